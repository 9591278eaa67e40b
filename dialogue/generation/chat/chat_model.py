"""The model under `talk.model`, whether it runs on a server or in the models' process."""

import threading
from collections.abc import Generator, Sequence
from contextlib import closing

from ....configs.schemas.talk import ChatServer, LocalChatModel
from ....core.pretrained import Unavailable
from ...models import Models
from .messages import ChatMessage, Completion, ReplyPiece, ToolSchema
from .reply_reader import ReplyReader
from .server_client import ChatServerClient

TIMEOUTS_IN_A_REPLY = 10  # a whole reply may take this many times `talk.timeout`


class SentenceStream:
    """A reply on its way from one thread to another. Whoever takes its sentences may `abandon` it."""

    def __init__(self) -> None:
        self.is_abandoned = False
        self._sentences: list[str] = []
        self._lock = threading.Lock()

    def add(self, sentences: list[str]) -> None:
        with self._lock:
            self._sentences += sentences

    def take(self) -> list[str]:
        with self._lock:
            taken = self._sentences
            self._sentences = []
        return taken

    def abandon(self) -> None:
        self.is_abandoned = True


class ChatModel:
    """Asks the model. It blocks, and any thread may use it. `timeout` is the longest silence [s]."""

    def __init__(self, settings: ChatServer | LocalChatModel, timeout: float) -> None:
        self._settings = settings
        self._timeout = timeout
        self._longest = TIMEOUTS_IN_A_REPLY * timeout
        self._server = ChatServerClient(settings, timeout, self._longest) if isinstance(settings, ChatServer) else None
        self._one_at_a_time = threading.Lock()
        # Whether its text begins with reasoning that has no opening tag. None until a whole reply has shown it.
        self._begins_reasoning = settings.reasons if isinstance(settings, ChatServer) else False

    def complete(
        self,
        messages: Sequence[ChatMessage],
        tools: Sequence[ToolSchema],
        models: Models | None,
        seed: int,
        stream: SentenceStream,
    ) -> Completion:
        """Raises `Unavailable`, perhaps after some sentences. No call of a reply that was cut short is given."""
        reader = ReplyReader([tool["function"]["name"] for tool in tools], is_plain=self._begins_reasoning is False)
        pieces = self._server.pieces(messages, tools) if self._server else self._local(messages, tools, models, seed)
        with closing(pieces):
            for piece in pieces:
                if stream.is_abandoned:
                    raise Unavailable("it is no longer wanted")
                was_reasoning = reader.has_unopened_reasoning
                reader.add(piece)
                if reader.has_unopened_reasoning and not was_reasoning:
                    self._begins_reasoning = True
                    stream.take()
                stream.add(reader.take_sentences())
                if reader.is_rambling:
                    return reader.completion()
                if reader.finish:
                    break
        if reader.finish in (None, "length", "content_filter", "abort", "error"):
            raise Unavailable("its reply was cut short")
        if self._begins_reasoning is None and messages[-1]["role"] == "user":
            self._begins_reasoning = False
        stream.add(reader.take_sentences(is_whole=True))
        return reader.completion()

    def _local(
        self, messages: Sequence[ChatMessage], tools: Sequence[ToolSchema], models: Models | None, seed: int
    ) -> Generator[ReplyPiece, None, None]:
        if models is None:
            raise Unavailable("a model that is not on a server needs the models to be on")
        name = self._settings.name
        if not self._one_at_a_time.acquire(timeout=self._timeout):
            raise Unavailable("it is busy with another reply")
        try:
            for text, finish in models.reply(name, messages, tools, seed, self._timeout, self._longest):
                yield ReplyPiece(text, finish=finish)
        finally:
            self._one_at_a_time.release()
