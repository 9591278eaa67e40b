"""Who may use the page, and how much."""

import ipaddress
import os
import secrets
import socket
import time
from collections.abc import Mapping
from typing import Literal
from urllib.parse import urlsplit

from ...core.errors import Location, refuse

Role = Literal["operator", "visitor"]

SHORTEST_TOKEN = 16
_VARIABLES: dict[Role, str] = {"operator": "THYMOS_TOKEN", "visitor": "THYMOS_VISITOR_TOKEN"}


def _address(host: str) -> ipaddress.IPv4Address | ipaddress.IPv6Address | None:
    try:
        return ipaddress.ip_address(host)
    except ValueError:
        return None


def is_loopback(host: str) -> bool:
    return host == "localhost" or bool((address := _address(host)) and address.is_loopback)


class Access:
    """The rules for who may reach the page: by which host names, and with which tokens.

    `tokens` has one for each role. It is empty on loopback, unless the environment gives one.
    """

    def __init__(self, host: str) -> None:
        self._local = is_loopback(host)
        own = socket.gethostname().lower()
        self._names = {host.lower(), own, f"{own}.local"}
        self.tokens: dict[Role, str] = {}
        if not self._local or any(map(os.environ.get, _VARIABLES.values())):
            self.tokens = {role: os.environ.get(name) or secrets.token_urlsafe(18) for role, name in _VARIABLES.items()}
            if min(map(len, self.tokens.values())) < SHORTEST_TOKEN or len(set(self.tokens.values())) < 2:
                names = " and ".join(_VARIABLES.values())
                raise refuse(Location(), f"{names} must differ, and have {SHORTEST_TOKEN} characters or more.")

    def is_direct(self, headers: Mapping[str, str]) -> bool:
        """Whether it was asked for by this machine's own name, and from no other site's page."""
        host = headers.get("host", "").lower()
        try:
            name = urlsplit(f"//{host}").hostname or ""
            origin = urlsplit(headers.get("origin", f"http://{host}").lower())
        except ValueError:
            return False
        known = is_loopback(name) or (not self._local and (name in self._names or _address(name) is not None))
        return known and origin.netloc == host

    def allows(self, role: Role, token: str) -> bool:
        """The operator's token is good for either role."""
        good = [self.tokens[one] for one in (role, "operator") if one in self.tokens]
        return not good or any(secrets.compare_digest(token.encode(errors="replace"), one.encode()) for one in good)


class RateLimiter:
    """A rate limiter (a token bucket), which allows `rate` uses a second after a first `burst` of them."""

    def __init__(self, rate: float, burst: float) -> None:
        self._rate = rate
        self._burst = burst
        self._left = burst
        self._at = time.monotonic()

    def spend(self) -> bool:
        now = time.monotonic()
        self._left = min(self._burst, self._left + (now - self._at) * self._rate)
        self._at = now
        if enough := self._left >= 1:
            self._left -= 1
        return enough
