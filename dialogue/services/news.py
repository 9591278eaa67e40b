"""Headlines from RSS and Atom feeds."""

import html
import io
import re
from collections.abc import Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from itertools import chain, zip_longest
from typing import Any

from ...core.pretrained import Unavailable, require
from .http_client import get


def headlines(feeds: Sequence[str], timeout: float) -> list[str]:
    """Each feed's first, then each one's second. It fails only if they all do."""
    with ThreadPoolExecutor() as pool:
        jobs = [pool.submit(_titles, feed, timeout) for feed in feeds]
    read = [job.result() for job in [job for job in jobs if not job.exception()] or jobs]
    return list(dict.fromkeys(filter(None, chain.from_iterable(zip_longest(*read)))))


def _titles(feed: str, timeout: float) -> list[str]:
    require("talk")
    import feedparser

    parsed: Any = feedparser.parse(io.BytesIO(get(feed, timeout=timeout)))
    if not (parsed.get("version") or parsed.entries):
        raise Unavailable("its answer is not a feed")
    is_atom = parsed.get("version", "").startswith("atom")
    titles = (_as_text(entry.get("title_detail", {}), is_atom) for entry in parsed.entries[:100])
    return [" ".join(title.split())[:200].rstrip(".") for title in titles]


def _as_text(title: Mapping[str, str], is_atom: bool) -> str:
    """Only HTML has tags. Atom declares a title's type; for RSS feedparser guesses it, and entities may be left."""
    value = title.get("value", "")[:1000]
    if "html" in title.get("type", ""):
        return html.unescape(re.sub(r"</?[A-Za-z][^<>]*>", "", value))
    return value if is_atom else re.sub(r"&#?\w+;", lambda entity: html.unescape(entity[0]), value)
