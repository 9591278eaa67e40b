"""Asking an internet service, within a time and a size. Every failure is `Unavailable`."""

import json
import threading
import urllib.request
from collections.abc import Iterator, Mapping
from concurrent.futures import Future
from contextlib import contextmanager
from http.client import HTTPException
from importlib.metadata import version
from typing import Any
from urllib.error import HTTPError
from urllib.parse import urlencode

from ...core.pretrained import Unavailable

MOST_BYTES = 3_000_000
_TOO_SLOW = "it took too long"


class BadRequest(Unavailable):
    """The failure in which a service answers with HTTP's error 400."""


class _WebOnly(urllib.request.HTTPRedirectHandler):
    """A handler that follows redirects only to HTTP and HTTPS addresses."""

    def redirect_request(self, req: Any, fp: Any, code: int, msg: str, headers: Any, newurl: str) -> Any:
        if newurl.startswith(("http://", "https://")):
            return super().redirect_request(req, fp, code, msg, headers, newurl)
        return None


def get(
    url: str,
    query: Mapping[str, object] | None = None,
    *,
    timeout: float,
    body: object = None,
    key: str | None = None,
    contact: str | None = None,
    keep_open: float = 0.0,
) -> bytes:
    """With a `body`, it is a POST of JSON. A `key` is not passed on to where a redirect leads.

    The connection stays open for `keep_open` seconds, even though its answer is no longer waited for.
    """
    url += ("&" if "?" in url else "?") + urlencode(query) if query else ""
    agent = f"Thymos/{version('thymos')}" + (f" ({contact})" if contact else "")
    request = urllib.request.Request(url, None if body is None else json.dumps(body).encode(), {"User-Agent": agent})
    if body is not None:
        request.add_header("Content-Type", "application/json")
    if key:
        request.add_unredirected_header("Authorization", f"Bearer {key}")
    answer = Future[bytes]()

    def fetch() -> None:
        try:
            with urllib.request.build_opener(_WebOnly).open(request, timeout=max(timeout, keep_open)) as response:
                answer.set_result(response.read(MOST_BYTES + 1))
        except HTTPError as error:
            error.close()
            answer.set_exception(
                (BadRequest if error.code == 400 else Unavailable)(f"it answered with error {error.code}")
            )
        except (OSError, HTTPException, ValueError) as error:
            slow = isinstance(getattr(error, "reason", error), TimeoutError)
            answer.set_exception(Unavailable(_TOO_SLOW if slow else "it cannot be reached"))

    # A socket's time-out covers neither a name's look-up nor a trickle.
    threading.Thread(target=fetch, daemon=True).start()
    try:
        if len(content := answer.result(timeout)) > MOST_BYTES:
            raise Unavailable("its answer is too long")
    except TimeoutError:
        raise Unavailable(_TOO_SLOW) from None
    return content


def get_json(url: str, query: Mapping[str, object] | None = None, **keys: Any) -> Any:
    with parsing_answer():
        return json.loads(get(url, query, **keys))


@contextmanager
def parsing_answer() -> Iterator[None]:
    """Around code that takes an answer to have the documented shape."""
    try:
        yield
    except (LookupError, TypeError, ValueError, AttributeError, OverflowError, RecursionError):
        raise Unavailable("its answer makes no sense to me") from None
