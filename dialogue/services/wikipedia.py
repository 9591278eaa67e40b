"""Wikipedia's search and extracts, by MediaWiki's Action API."""

import re
from typing import Any, NamedTuple

from ...configs.schemas.talk import Wikipedia
from ...core.pretrained import Unavailable
from ..understanding.fixed_phrases import plain
from .http_client import get_json, parsing_answer


class Article(NamedTuple):
    """A Wikipedia article's title and opening text."""

    title: str
    opening: str


def look_up(settings: Wikipedia, subject: str, timeout: float) -> Article | None:
    """The subject is made plain first, so that it holds none of the search's operators."""
    search = {"generator": "search", "gsrsearch": plain(subject)[:250], "gsrlimit": 3, "gsrnamespace": 0}
    wanted = {"prop": "extracts|pageprops", "ppprop": "disambiguation", "exintro": 1, "explaintext": 1, "exlimit": 3}
    with parsing_answer():
        for page in sorted(_query(settings, search | wanted, timeout).get("pages", []), key=lambda page: page["index"]):
            if page.get("extract", "").strip() and "disambiguation" not in page.get("pageprops", {}):
                opening = page["extract"][:2000]
                for _ in range(2):  # pronunciations and dates, which may nest
                    opening = re.sub(r"\s*\([^()]*\)", "", opening)
                return Article(page["title"].strip(), " ".join(opening.split()))
    return None


def related(settings: Wikipedia, title: str, timeout: float) -> list[str]:
    search = {"list": "search", "srsearch": f"morelike:{title}", "srlimit": 4, "srnamespace": 0, "srprop": ""}
    with parsing_answer():
        return [page["title"][:80].strip() for page in _query(settings, search, timeout).get("search", [])[:4]]


def _query(settings: Wikipedia, keys: dict[str, Any], timeout: float) -> Any:
    query = {"action": "query", "format": "json", "formatversion": 2, **keys}
    answer = get_json(settings.url, query, timeout=timeout, contact=settings.contact)
    if "error" in answer:  # with the status 200
        raise Unavailable(f"it answered with the error {plain(answer['error']['code'])[:40]}")
    return answer.get("query", {})
