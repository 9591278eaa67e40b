"""Loading the language models before anyone has to wait for them."""

import threading
from contextlib import suppress
from typing import Any

from ...configs.schemas.talk import LocalChatModel, Talk
from ...core.pretrained import Unavailable
from ...dialogue.generation.small_talk import opening
from .model_client import ModelClient


def warm_up(client: ModelClient, talk: Talk, manner: str) -> None:
    """Call once each model that this personality talks with, from a thread of its own."""
    hello = {"role": "user", "content": "Hello."}
    calls: list[tuple[Any, ...]] = [("positivity", ["Hello."])]
    if not talk.model:  # with one, the default writer is loaded only if that fails
        calls.append(("drafts", [*opening(manner), hello], 0, 0))
    elif isinstance(talk.model, LocalChatModel):
        calls.append(("begin_reply", talk.model.name, [hello], [], 0))
    if talk.notes or talk.wikipedia:
        calls.append(("read", "Who?", "Me."))
    calls.append(("restyle", "Good.", "negative", str(talk.style) if talk.style else None))

    def call_each() -> None:
        for call in calls:
            with suppress(Unavailable):
                client.call(*call)

    threading.Thread(target=call_each, name="thymos-warm-up", daemon=True).start()
