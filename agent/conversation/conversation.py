"""Taking each utterance in its turn, from the words to the reply. "Stop" waits for nothing."""

import re
import threading
from collections import deque
from functools import cached_property

from ...core.events import Notice
from ...core.pretrained import Unavailable
from ...core.seeds import stream
from ...core.worker import Job
from ...dialogue.generation.small_talk import UPSET
from ...dialogue.understanding import slots
from ...dialogue.understanding.fixed_phrases import REQUESTS, Understanding, plain
from ...dialogue.understanding.odd_input import in_words, oddity
from ...dialogue.understanding.router import Routed
from ...hal.messages import VISITOR, Image, Utterance
from ..tasks.requests import Request
from .context import Mind, Steps
from .curiosity import Curiosity
from .handlers.dispatch import Responder
from .permissions import Heard
from .replies import Reply

MOST_WAITING = 50  # utterances
LOADING = 30.0  # s for which a paced turn waits for the router
CONSOLES_FOR, OFFER_LASTS = 900.0, 60.0  # s
_AT_ONCE = ("stop", "emergency_stop", "pause")
_YES = r"(?:(?:yes|yeah|yep|yup|y|ok|okay|sure|please|do|go on|go ahead|thanks|thank you|i do|then) ?)+|of course"
_NO = r"(?:no|nope|nah|n|not now|don't|never mind)\b(?: \w+){0,2}"


def _typed(utterance: Utterance) -> bool:
    return utterance.speaker in (None, VISITOR)


class Conversation:
    def __init__(self, mind: Mind, curiosity: Curiosity, seed: int, paced: bool) -> None:
        self._mind, self._curiosity, self._seed, self._paced = mind, curiosity, seed, paced
        self._hearing, self._replies = mind.hearing, mind.replies
        self._turns: deque[tuple[Utterance, Steps[None]]] = deque()
        self._passed_on: list[Utterance] = []
        self._router: Job[None] | None = None
        self._intent, self._topic = "none", ""
        self._consoles_until = self._last_turn_at = 0.0
        self._begun = False

    @cached_property
    def _responder(self) -> Responder:
        self._begun = True
        return Responder(self._mind, self._curiosity, stream(self._seed, "talk"))

    @property
    def consoling(self) -> bool:
        """Whether someone has lately been unhappy, so that the negative style is put away."""
        return self._mind.calendar.now < self._consoles_until

    @property
    def busy(self) -> bool:
        waiting = self._mind.requests.waiting and not self._hearing.controls.paused
        return bool(self._turns or waiting or self._mind.memory.owes_a_reply)

    @property
    def reply(self) -> Reply:
        """To the last utterance."""
        replies, controls, intent = self._replies, self._hearing.controls, self._intent
        halted = intent in _AT_ONCE
        if not replies.said and (halted or intent == "release"):
            replies.line("reply_latched" if controls.latched else "reply_halted" if halted else "reply_released")
        intent = "remember" if intent == "introduce" else intent
        return Reply(
            " ".join(replies.said), intent, str(self._mind.inner_state.mood), "stop" if halted else replies.request
        )

    def is_urgent(self, text: str) -> bool:
        return self._hearing.by_rule(text).intent in _AT_ONCE

    def hear(self, utterance: Utterance, listening: bool, aside: bool = False) -> None:
        """`listening` is true when a skill waits for an answer. An `aside` is kept from every skill."""
        if (rule := self._hearing.by_rule(utterance.text)).intent in _AT_ONCE:
            self.cancel()
            self._begin(utterance, rule.intent)
            self._hearing.act(rule.intent, None, utterance)
            self._passed_on += [utterance] * (not aside)
        elif self._mind.private and utterance.speaker:
            self._passed_on.append(utterance)
        elif len(self._turns) < MOST_WAITING:
            self._turns.append((utterance, self._turn(utterance, rule, listening, aside)))
            self._go_on()

    def show(self, image: Image) -> None:
        """A photo from the operator, for it to ask about."""

        def turn() -> Steps[None]:
            self._begin(utterance, "photo")
            yield from self._responder.look_at(image)

        if len(self._turns) < MOST_WAITING:
            self._turns.append((utterance := Utterance("(shows a photo)"), turn()))

    def succeed(self, old: "Conversation") -> None:
        self._consoles_until, self._replies.history = old._consoles_until, old._replies.history
        if old._begun:
            self._responder.orders.planned = old._responder.orders.planned

    def attend(self) -> tuple[Utterance, ...]:
        """Call it on every cycle. It gives the words that skills are to hear in this one."""
        if models := self._mind.models:
            if self._paced and self._router is None:
                self._warm_up()
            while models.notices:
                self._mind.events.emit(Notice(models.notices.popleft()))
        self._go_on()
        if self._begun:
            self._responder.orders.attend()
        if not self._passed_on:
            return ()
        heard, self._passed_on = tuple(self._passed_on), []
        self._curiosity.last_speaker = heard[0].speaker
        return heard

    def close(self) -> None:
        self._mind.worker.close()
        if self._begun:
            self._responder.errands.silence()

    def _go_on(self) -> None:
        while self._turns and next(self._turns[0][1], True):
            self._turns.popleft()

    def cancel(self) -> None:
        """What was asked before "stop" must not move the robot after it."""
        self._turns.clear()
        self._mind.requests.waiting = None
        if self._begun:
            self._responder.orders.cancel()
            self._responder.errands.silence()

    def _warm_up(self) -> None:
        models, responder = self._mind.models, self._responder

        def prepare() -> None:
            assert models is not None
            responder.understander.prepare(models)
            if self._paced:
                threading.Thread(target=responder.chatting.warm_up, name="thymos-warm-up", daemon=True).start()

        self._router = self._mind.worker.submit(prepare, 0.0)

    def _begin(self, utterance: Utterance, intent: str) -> None:
        mind, self._intent = self._mind, intent
        mind.events.emit(Heard(utterance.text, utterance.speaker, intent))
        mind.inner_state.manners.spoken_to()
        if utterance.speaker and not _typed(utterance) and intent != "forget":
            mind.memory.meet(utterance.speaker)
        if _typed(utterance):
            mind.body.speech.cut_short()
        self._replies.begin(utterance.text, utterance.speaker)

    def _turn(self, utterance: Utterance, rule: Understanding, listening: bool, aside: bool) -> Steps[None]:
        mind, said = self._mind, utterance
        if (worded := in_words(utterance.text)) != utterance.text:
            utterance, rule = utterance._replace(text=worded), self._hearing.by_rule(worded)
        if rule.intent == "none" and (mind.models is None if listening else not _typed(utterance)):
            self._begin(said, "none")
        elif not _typed(utterance) or not self._settle_offer(utterance):
            routed = None if self._binds(rule, utterance.text) else (yield from self._route(utterance.text, listening))
            if isinstance(routed, Routed):
                if (yield from self._respond(routed, utterance, listening)):
                    return
            else:
                self._begin(said, rule.intent)
                self._topic = rule.intent
                if rule.intent != "none":
                    self._hearing.act(rule.intent, rule.about, utterance)
                elif not listening:
                    self._replies.line(routed or "not_understood")
        self._last_turn_at = mind.calendar.now
        self._passed_on += [said] * (not aside)

    def _binds(self, rule: Understanding, text: str) -> bool:
        """Whether a fixed phrase has the last word. The router may know better what a loose one is about."""
        intent, about, memory = rule.intent, rule.about or "", self._mind.memory
        if intent == "none" or (intent == "praise" and self._topic == "chat.how_are_you"):
            return False
        if self._mind.models is None:
            return True
        if intent == "go_to":
            return self._hearing.place_named(about) is not None
        if intent == "remember":
            return not re.match(r"(?:where|what|who|when|how|my name\W*$)", about, re.I)
        if intent == "introduce":
            return " and " not in text
        known = about in ("", "me", "myself") or plain(about) in memory.people
        return (
            known
            or intent not in ("recall", "forget")
            or (intent == "forget" and bool(memory.about(about)) and about[0].isupper())
        )

    def _settle_offer(self, utterance: Utterance) -> bool:
        """Whether the words answer "do you want me to" or "where to"."""
        if not self._begun:
            return False
        orders, words = self._responder.orders, plain(utterance.text)
        offer, where_to, orders.offer, orders.where_to = orders.offer, orders.where_to, None, False
        if self._mind.calendar.now - self._last_turn_at > OFFER_LASTS or not (offer or where_to):
            return False
        place = self._hearing.place_named(re.sub(r"^(?:no |to |i meant? )+| please$", "", words))
        if place and (where_to or (offer and offer.intent == "go_to")):
            offer = Request("go_to", f"go to the {place}", place)
        elif re.fullmatch(_NO, words):
            self._begin(utterance, "chat")
            self._replies.line("reply_will_not")
            return True
        elif not re.fullmatch(_YES, words):
            return False
        if offer:
            self._begin(utterance, offer.intent)
            orders.give(offer, utterance.speaker)
        return offer is not None

    def _route(self, text: str, listening: bool) -> Steps[Routed | str | None]:
        """Or the line to say if it cannot be routed."""
        mind, understander = self._mind, self._responder.understander
        if line := oddity(text):
            return line
        if (routed := understander.at_once(text, self._topic, mind.models is None)) or (models := mind.models) is None:
            return routed
        if self._router is None:
            self._warm_up()
        assert self._router is not None
        until = mind.calendar.now + (0.0 if listening else LOADING)
        while not self._router.ready():
            if mind.calendar.now >= until:
                return "reply_loading"
            yield
        try:
            self._router.result()
            return (yield from mind.think(lambda: understander.route(text, models)))
        except Unavailable as cause:
            mind.note_once(f"It has no language models: {cause}.")
            mind.models = None
            models.close()
            return "reply_no_models"

    def _respond(self, routed: Routed, utterance: Utterance, listening: bool) -> Steps[bool]:
        """Whether the words are to be kept from a skill that is listening, whose next line would be tactless."""
        mind, responder, last = self._mind, self._responder, self._topic
        if routed.feeling:
            mind.inner_state.mood.sense_emotion(routed.feeling)
        if upset := routed.feeling <= UPSET:
            self._consoles_until = mind.calendar.now + CONSOLES_FOR
        answering = not (
            slots.is_question(utterance.text)
            or upset
            or utterance.speaker == VISITOR
            or routed.intent in (*REQUESTS, *mind.requests.own, "praise", "scold")
        )
        if listening and answering:
            self._begin(utterance, "chat")
            return False
        self._begin(utterance, "chat" if answering and responder.takes_as_answer(routed) else routed.intent)
        self._topic = last if routed.intent == "repeat" else routed.topic
        if listening:
            mind.hearing.goals.leave_off()
        if routed.intent in _AT_ONCE:
            responder.orders.cancel()
        yield from responder.respond(routed, utterance, answering, last == routed.topic, self.consoling)
        self._last_turn_at = mind.calendar.now
        return listening
