"""Loading the router, and finding the topic of some words by it."""

import threading

from ...core.pretrained import Unavailable
from ...core.worker import Job, Pending
from ...dialogue.understanding.emergencies.classifier import shipped_classifier
from ...dialogue.understanding.emergencies.finder import find_call
from ...dialogue.understanding.meanings import Meaning, Unintelligible
from ...dialogue.understanding.odd_input import oddity
from ...dialogue.understanding.router import Routed
from ...dialogue.understanding.topic_finder import TopicFinder
from ..models.model_client import ModelClient
from ..models.warm_up import warm_up
from .context import ConversationContext

LOADING = 30.0  # s for which a paced turn waits for the router


class Routing:
    """The router as the loop has it: still loading, ready, or not to be had."""

    def __init__(self, context: ConversationContext, topics: TopicFinder, paced: bool) -> None:
        self._context = context
        self._topics = topics
        self._paced = paced
        self._loading = threading.Lock()
        self._is_loaded = False
        self._preparing: Job[None] | None = None
        shipped_classifier()  # read now, and not in the loop at the first cry

    def prepare(self) -> Job[None]:
        """Begin to load the router, if that has not begun. In a paced life the other models follow it."""
        client = self._context.models.client
        talk = self._context.talk
        voice = self._context.inner_state.personality.voice

        def load() -> None:
            assert client is not None
            self._load(client)
            if self._paced:
                warm_up(client, talk, voice.manner if voice else "")

        self._preparing = self._preparing or self._context.worker.submit(load, 0.0)
        return self._preparing

    def route(self, text: str, last_topic: str, may_wait: bool) -> Pending[Routed | Unintelligible | None]:
        """None if it has no models, and no rule fits. Only with `may_wait` does it wait for the router to load."""
        context = self._context
        client = context.models.client
        if line := oddity(text):
            return Unintelligible(line)
        routed = self._topics.at_once(text, last_topic, by_rules_alone=client is None)
        if routed or client is None:
            return routed
        preparing = self.prepare()
        until = context.clock.now + (LOADING if may_wait else 0.0)
        while not preparing.ready():
            if context.clock.now >= until:
                return Unintelligible("reply_loading")
            yield
        try:
            preparing.result()
            return (yield from context.think(lambda: self._topics.route(text, client)))
        except Unavailable as cause:
            context.models.give_up(f"It has no language models: {cause}.")
            return Unintelligible("reply_no_models")

    def call_for_help(self, text: str) -> Pending[Meaning | None]:
        """By meaning, or else by wording. A paced life waits neither for the models to load, nor for other jobs."""
        context = self._context
        if (client := context.models.client) is None or oddity(text):
            return find_call(text, None)
        preparing = self.prepare()
        while not (self._paced or preparing.ready()):
            yield
        if not self._is_loaded:
            return find_call(text, None)
        finding = context.worker.beside(lambda: find_call(text, client))
        while not finding.ready():
            yield
        try:
            return finding.result()
        except Unavailable:
            return find_call(text, None)

    def route_and_wait(self, text: str) -> Routed | None:
        """For a thread other than the loop's. None if it has no models."""
        if (client := self._context.models.client) is None:
            return None
        try:
            self._load(client)
            return self._topics.route(text, client)
        except Unavailable:
            return None

    def _load(self, client: ModelClient) -> None:
        with self._loading:
            if not self._is_loaded:
                self._topics.prepare(client)
                self._is_loaded = True
