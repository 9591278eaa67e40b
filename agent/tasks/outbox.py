"""Sending alerts to webhooks, again and again until each has been taken."""

import http.client
import json
import threading
import time
import urllib.error
import urllib.request
from collections import deque
from collections.abc import Callable, Iterable, Mapping, Sequence
from urllib.parse import urlsplit

from ...core.clock import Clock
from ...core.events import Events, Notice
from ..memory.writer import StoreWriter

TIMEOUT = 10.0  # s
FIRST_RETRY, LONGEST_RETRY = 2.0, 300.0  # s; it doubles
CLOSES_WITHIN = 3.0  # s that the end of a run waits for the outbox
TRIES_AT_CLOSE = 3


class _NoRedirects(urllib.request.HTTPRedirectHandler):
    """A redirected POST would become a GET, and pass for delivered."""

    def redirect_request(self, *_: object, **__: object) -> None:
        return None


class _Delivery(threading.Thread):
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
        self.delivery: _Delivery | None = None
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

    def post(self, alert: str) -> None:
        for url in self._urls:
            if alert not in (waiting := self._webhook(url).waiting):
                waiting.append(alert)
                self._writer.write([("INSERT INTO outbox VALUES (?, ?)", (alert, url))])

    def attend(self) -> None:
        for url, webhook in self._webhooks.items():
            if webhook.delivery and not webhook.delivery.is_alive():
                self._settle(url, webhook, webhook.delivery.trouble)
            if webhook.waiting and not webhook.delivery and webhook.retry.expired and url in self._urls:
                webhook.delivery = _Delivery(url, {**self._message(webhook.waiting[0]), **self._sender})
                webhook.delivery.start()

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
        webhook.delivery = None
        if trouble is None:
            webhook.failures = 0
            taken = webhook.waiting.popleft()
            return self._writer.write([("DELETE FROM outbox WHERE alert = ? AND webhook = ?", (taken, url))])
        if trouble.startswith("it answered 4"):
            webhook.waiting.rotate(-1)
        webhook.retry = self._clock.timer(min(LONGEST_RETRY, FIRST_RETRY * 2 ** min(webhook.failures, 10)))
        webhook.failures += 1
        if webhook.failures == 1:  # the rest of the address is often a secret
            host = urlsplit(url).hostname
            self._events.emit(Notice(f"An alert has not reached the webhook at {host}: {trouble}. It is tried again."))
