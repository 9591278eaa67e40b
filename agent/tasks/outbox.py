"""Sending alerts to webhooks, again and again until each has been taken."""

import http.client
import json
import threading
import time
import urllib.error
import urllib.request
from collections import deque
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Literal
from urllib.parse import urlsplit

from ...core.clock import Clock
from ...core.events import Events, Notice
from ..memory.writer import StoreWriter

TIMEOUT = 10.0  # s
FIRST_RETRY, LONGEST_RETRY = 2.0, 300.0  # s; it doubles
LONGEST_URGENT_RETRY = 10.0  # s
CLOSES_WITHIN = 3.0  # s that the end of a run waits for the outbox
TRIES_AT_CLOSE = 3

Delivery = Literal["unsent", "sending", "failing", "delivered"]


class _NoRedirects(urllib.request.HTTPRedirectHandler):
    """A redirected POST would become a GET, and pass for delivered."""

    def redirect_request(self, *_: object, **__: object) -> None:
        return None


class _Post(threading.Thread):
    """One POST. `trouble` is why it failed, once the thread has ended."""

    def __init__(self, url: str, message: Mapping[str, object]) -> None:
        super().__init__(name="thymos-webhook", daemon=True)
        self.trouble: str | None = "it was cut off"
        self._url = url
        self._message = message

    def run(self) -> None:
        headers = {"Content-Type": "application/json", "Idempotency-Key": str(self._message["id"])}
        try:
            request = urllib.request.Request(self._url, json.dumps(self._message).encode(), headers)
            urllib.request.build_opener(_NoRedirects).open(request, timeout=TIMEOUT).close()
            self.trouble = None
        except urllib.error.HTTPError as error:
            self.trouble = f"it answered {error.code}"
            error.close()
        except (OSError, ValueError, http.client.HTTPException) as error:
            self.trouble = str(getattr(error, "reason", None) or type(error).__name__)


class _Webhook:
    def __init__(self, clock: Clock) -> None:
        self.waiting: deque[str] = deque()
        self.post: _Post | None = None
        self.failed: set[str] = set()  # those of the waiting alerts that a try has left undelivered
        self.failures = 0
        self.retry = clock.timer(0.0)


class Outbox:
    """The alerts that each webhook has yet to take. `message` gives an alert's JSON by its id.

    An alert may arrive twice, if the power is cut just as it is taken. Its id tells the receiver so.
    """

    def __init__(
        self,
        rows: Iterable[tuple[str, str]],
        message: Callable[[str], dict[str, object]],
        writer: StoreWriter,
        clock: Clock,
        events: Events,
    ) -> None:
        self._message = message
        self._writer = writer
        self._clock = clock
        self._events = events
        self._webhooks: dict[str, _Webhook] = {}
        self._urgent: set[str] = set()
        self._urls: Sequence[str] = ()
        self._sender: Mapping[str, object] = {}
        for alert, url in rows:
            self._webhook(url).waiting.append(alert)

    def address_to(self, urls: Sequence[str], sender: Mapping[str, object]) -> None:
        """What waited for a webhook that is no longer named goes to those that are. `sender` joins each message."""
        self._urls = list(dict.fromkeys(urls))
        self._sender = sender
        for gone in [url for url in self._webhooks if url not in urls] if urls else ():
            self._writer.write([("DELETE FROM outbox WHERE webhook = ?", (gone,))])
            for alert in self._webhooks.pop(gone).waiting:
                self.post(alert)

    def holds(self, alert: str) -> bool:
        return any(alert in webhook.waiting for webhook in list(self._webhooks.values()))

    def delivery_of(self, alert: str) -> Delivery:
        """For an alert that was posted. It is delivered once any webhook has taken it."""
        webhooks = [self._webhook(url) for url in self._urls]
        if not self.holds(alert) or any(alert not in one.waiting for one in webhooks):
            return "delivered"
        if not webhooks:
            return "unsent"
        return "failing" if all(alert in one.failed for one in webhooks) else "sending"

    def post(self, alert: str, is_urgent: bool = False) -> None:
        """An urgent one goes before the others, and does not wait for the next retry."""
        for url in self._urls:
            webhook = self._webhook(url)
            if alert in webhook.waiting:
                continue
            place = len(webhook.waiting)
            if is_urgent:
                self._urgent.add(alert)
                webhook.retry = self._clock.timer(0.0)
                first = 1 if webhook.post else 0
                place = next((at for at in range(first, place) if webhook.waiting[at] not in self._urgent), place)
            webhook.waiting.insert(place, alert)
            self._writer.write([("INSERT INTO outbox VALUES (?, ?)", (alert, url))])

    def attend(self) -> None:
        for url, webhook in self._webhooks.items():
            if webhook.post and not webhook.post.is_alive():
                self._settle(url, webhook, webhook.post.trouble)
            if webhook.waiting and not webhook.post and webhook.retry.expired and url in self._urls:
                webhook.post = _Post(url, {**self._message(webhook.waiting[0]), **self._sender})
                webhook.post.start()

    def close(self) -> None:
        """A last few tries. What is left stays on the disk for the next run."""
        end = time.monotonic() + CLOSES_WITHIN
        tried = {url: webhook.failures for url, webhook in self._webhooks.items() if url in self._urls}
        while time.monotonic() < end:
            hopeful = [
                self._webhooks[url] for url in tried if self._webhooks[url].failures < tried[url] + TRIES_AT_CLOSE
            ]
            if not any(webhook.waiting for webhook in hopeful):
                return
            for webhook in hopeful:
                webhook.retry = self._clock.timer(0.0)
            self.attend()
            time.sleep(0.005)

    def _webhook(self, url: str) -> _Webhook:
        return self._webhooks.setdefault(url, _Webhook(self._clock))

    def _settle(self, url: str, webhook: _Webhook, trouble: str | None) -> None:
        """One that is refused goes to the back, so that it cannot hold up the rest."""
        webhook.post = None
        if trouble is None:
            webhook.failures = 0
            taken = webhook.waiting.popleft()
            webhook.failed.discard(taken)
            return self._writer.write([("DELETE FROM outbox WHERE alert = ? AND webhook = ?", (taken, url))])
        if trouble.startswith("it answered 4"):
            webhook.failed.add(webhook.waiting[0])
            webhook.waiting.rotate(-1)
        else:
            webhook.failed.update(webhook.waiting)
        longest = LONGEST_RETRY if self._urgent.isdisjoint(webhook.waiting) else LONGEST_URGENT_RETRY
        webhook.retry = self._clock.timer(min(longest, FIRST_RETRY * 2 ** min(webhook.failures, 10)))
        webhook.failures += 1
        if webhook.failures == 1:  # the rest of the address is often a secret
            host = urlsplit(url).hostname
            self._events.emit(Notice(f"An alert has not reached the webhook at {host}: {trouble}. It is tried again."))
