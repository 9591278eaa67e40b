"""Headlines from RSS and Atom feeds."""

import html
import io
import re
from collections.abc import Sequence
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
    titles = (html.unescape(re.sub(r"<[^<>]*>", "", entry.get("title", "")[:1000])) for entry in parsed.entries[:100])
    return [" ".join(title.split())[:200].rstrip(".") for title in titles]
