"""The bodies of requests and responses: JSON, of a bounded size."""

import json
import math
import re
from collections.abc import Mapping
from typing import Any

from fastapi import Request, Response

from .refusals import REFUSAL_KINDS, ApiRefusal

LARGEST_BODY = 1_000_000  # bytes
MOST_VALUES = 2000  # in a task; each wrong key costs a search for the one that was meant
DEEPEST = 8  # lists and objects, one inside another


async def read_body(request: Request) -> bytes:
    too_large = ApiRefusal("too_large", f"a body has at most {LARGEST_BODY:,} bytes.")
    if int(request.headers.get("content-length", 0)) > LARGEST_BODY:
        raise too_large
    body = bytearray()
    async for part in request.stream():
        body += part
        if len(body) > LARGEST_BODY:
            raise too_large
    return bytes(body)


def parse_json(body: bytes) -> Any:
    try:
        return json.loads(body)
    except RecursionError:
        raise _too_deep() from None
    except ValueError as error:
        raise ApiRefusal("invalid", f"the body is not JSON: {error}.") from None


def require_plain(value: Any) -> None:
    """Refuse what no task has, before the robot spends time on it: great size or depth, NaN, half characters."""
    level = [value]
    count = 0
    for _ in range(DEEPEST + 1):
        count += len(level)
        if count > MOST_VALUES:
            raise ApiRefusal("invalid", f"a task has at most {MOST_VALUES:,} keys and values.")
        if any(isinstance(one, float) and not math.isfinite(one) for one in level):
            raise ApiRefusal("invalid", "a number must be finite: JSON has no NaN or Infinity.")
        if any(isinstance(one, str) and re.search("[\ud800-\udfff]", one) for one in level):
            raise ApiRefusal("invalid", "a text has half a character (an unpaired surrogate).")
        level = [inner for one in level for inner in _inside(one)]
    if level:
        raise _too_deep()


def encode_json(value: Any) -> bytes:
    """It is ASCII on one line, whatever text it holds."""
    return json.dumps(value).encode()


def json_response(value: Any, status: int = 200, headers: Mapping[str, str] | None = None) -> Response:
    return Response(encode_json(value) + b"\n", status, headers, "application/json")


def refusal_response(refusal: ApiRefusal) -> Response:
    kind = REFUSAL_KINDS[refusal.cause]
    response = json_response(refusal.as_json(), kind.status)
    if kind.retry_after:
        response.headers["Retry-After"] = str(kind.retry_after)
    if refusal.cause == "unauthorised":
        response.headers["WWW-Authenticate"] = "Bearer"
    return response


def _inside(value: Any) -> list[Any]:
    if isinstance(value, dict):
        return [*value, *value.values()]
    return value if isinstance(value, list) else []


def _too_deep() -> ApiRefusal:
    return ApiRefusal("invalid", f"the JSON is nested too deeply. A task has at most {DEEPEST} levels.")
