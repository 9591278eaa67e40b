"""Asking an internet service, within a time and a size. Every failure is `Unavailable`."""

import json
import threading
import time
import urllib.request
from collections.abc import Generator, Iterator, Mapping
from contextlib import closing, contextmanager, suppress
from http.client import HTTPException, IncompleteRead
from importlib.metadata import version
from queue import Empty, SimpleQueue
from typing import Any
from urllib.error import HTTPError
from urllib.parse import urlencode

from ...core.pretrained import Unavailable

MOST_BYTES = 3_000_000
LONGEST_ERROR = 20_000  # bytes of its body that are read
LONGEST_CAUSE = 300  # characters
_TOO_SLOW = "it took too long"


class HttpRefusal(Unavailable):
    """The failure in which a service answers with an error. `cause` is what its body says of it, if anything."""

    def __init__(self, status: int, cause: str) -> None:
        super().__init__(f"it answered with error {status}" + (f": {cause}" if cause else ""))
        self.status = status
        self.cause = cause


class _WebOnly(urllib.request.HTTPRedirectHandler):
    """A handler that follows redirects only to HTTP and HTTPS addresses."""

    def redirect_request(self, req: Any, fp: Any, code: int, msg: str, headers: Any, newurl: str) -> Any:
        if newurl.startswith(("http://", "https://")):
            return super().redirect_request(req, fp, code, msg, headers, newurl)
        return None


def get(url: str, query: Mapping[str, object] | None = None, *, timeout: float, contact: str | None = None) -> bytes:
    url += ("&" if "?" in url else "?") + urlencode(query) if query else ""
    return b"".join(_parts(_request(url, contact), timeout, timeout, timeout, by_line=False))


def post_for_lines(
    url: str, body: object, key: str | None, *, silence: float, longest: float, keep_open: float
) -> Generator[str, None, None]:
    """Send JSON, and give each line of the answer as it comes. A `key` is not passed on to where a redirect leads.

    It waits for `silence` [s] for each line, and for `longest` in all. A connection that is still silent then stays
    open until `keep_open`.
    """
    request = _request(url, None)
    request.data = json.dumps(body).encode()
    request.add_header("Content-Type", "application/json")
    if key:
        request.add_unredirected_header("Authorization", f"Bearer {key}")
    try:
        with closing(_parts(request, silence, longest, max(silence, keep_open), by_line=True)) as lines:
            yield from (line.decode(errors="replace") for line in lines)
    except HttpRefusal as refusal:
        raise HttpRefusal(refusal.status, refusal.cause.replace(key, "(the key)") if key else refusal.cause) from None


def cause_in(answer: Any) -> str:
    """The message in the JSON of an error. OpenAI, Ollama, vLLM and Open-Meteo each keep it in a place of their own."""
    if isinstance(answer, dict):
        return next(filter(None, (cause_in(answer.get(key)) for key in ("error", "message", "reason", "detail"))), "")
    if not isinstance(answer, str):
        return ""
    printable = "".join(one if one.isprintable() else " " for one in answer[:LONGEST_CAUSE])
    return " ".join(printable.split()).rstrip(".")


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


def _request(url: str, contact: str | None) -> urllib.request.Request:
    agent = f"Thymos/{version('thymos')}" + (f" ({contact})" if contact else "")
    return urllib.request.Request(url, headers={"User-Agent": agent})


def _parts(
    request: urllib.request.Request, silence: float, longest: float, keep_open: float, by_line: bool
) -> Generator[bytes, None, None]:
    """A thread reads, since a socket's time-out covers neither a name's look-up nor a trickle."""
    arrived = SimpleQueue[bytes | Unavailable]()  # an empty part is the end
    is_unwanted = threading.Event()

    def fetch() -> None:
        try:
            with urllib.request.build_opener(_WebOnly).open(request, timeout=keep_open) as response:
                read = response.readline if by_line else response.read
                room = MOST_BYTES
                while room >= 0 and not is_unwanted.is_set() and (part := read(room + 1)):
                    room -= len(part)
                    arrived.put(part if room >= 0 else Unavailable("its answer is too long"))
            arrived.put(b"")
        except HTTPError as error:
            arrived.put(_refusal(error))
        except (OSError, HTTPException, ValueError) as error:
            is_slow = isinstance(getattr(error, "reason", error), TimeoutError)
            is_cut = isinstance(error, IncompleteRead | ConnectionResetError)
            arrived.put(Unavailable(_TOO_SLOW if is_slow else "it broke off" if is_cut else "it cannot be reached"))

    threading.Thread(target=fetch, name="thymos-http", daemon=True).start()
    deadline = time.monotonic() + longest
    try:
        while (left := deadline - time.monotonic()) > 0:
            if isinstance(part := arrived.get(timeout=min(silence, left)), Unavailable):
                raise part
            if not part:
                return
            yield part
    except Empty:
        pass
    finally:
        is_unwanted.set()
    raise Unavailable(_TOO_SLOW)


def _refusal(error: HTTPError) -> HttpRefusal:
    with closing(error), suppress(OSError, HTTPException, ValueError, RecursionError):
        return HttpRefusal(error.code, cause_in(json.loads(error.read(LONGEST_ERROR))))
    return HttpRefusal(error.code, "")
