"""The one way by which a model's words reach the person, through the checks of claims and of medical advice."""

import json
from typing import Any

from ....dialogue.generation.chat.claims import ClaimVerdict, DoneDeed, Evidence, verdict_on
from ....dialogue.generation.chat.medical import gives_medical_advice
from ....dialogue.generation.small_talk import sentences_of
from ....dialogue.understanding.slots import key_words
from ..context import ConversationContext
from ..permissions import role_of
from .briefing import state_in_words
from .tools import CheckedCall

LONGEST_SENTENCE = 400  # characters


class ModelSpeech:
    """The speech of one run, and the evidence for it.

    `objection` is what was wrong with the reply in hand. Nothing after such a sentence is spoken: it may build on it.
    """

    def __init__(self, context: ConversationContext, speaker: str | None, asked: str) -> None:
        self.has_spoken = False
        self.objection = ClaimVerdict.NOTHING
        self._context = context
        self._speaker = speaker
        self._asked = asked
        self._exchange = context.replies.said
        self._is_cut_off = False
        self._said: set[str] = set()
        self._done: list[DoneDeed] = []
        self._tried = ""
        self._failed: set[str] = set()  # the tools whose last call did not succeed

    @property
    def has_standing_promise(self) -> bool:
        return any(deed.action in ("scheduled", "remember") for deed in self._done)

    def resume(self) -> None:
        """The speaker has answered a question of this run's, and what follows is the reply to that."""
        self._exchange = self._context.replies.said

    def begin_reply(self) -> None:
        self.objection = ClaimVerdict.NOTHING
        self._is_cut_off = False

    def offer(self, sentence: str, has_refusal: bool) -> None:
        if self._is_cut_off or self.objection is not ClaimVerdict.NOTHING or sentence in self._said:
            return
        if len(sentence) > LONGEST_SENTENCE:
            self._is_cut_off = True
        elif gives_medical_advice(sentence):
            self._is_cut_off = True
            self.line("help_no_advice")
        elif (verdict := verdict_on(sentence, self._evidence(has_refusal))) is not ClaimVerdict.NOTHING:
            self.objection = verdict
        else:
            self._said.add(sentence)
            self.say(sentence)

    def may_pass_on(self, text: str) -> bool:
        """Whether a tool may speak this. The speaker's own message is theirs to give."""
        if key_words(text) <= key_words(self._asked):
            return True
        evidence = self._evidence(has_refusal=False)
        evidence = evidence._replace(where=f"{evidence.where} {self._asked}")  # they may have said where things are
        return not any(
            gives_medical_advice(one) or verdict_on(one, evidence) is ClaimVerdict.UNFOUNDED
            for one in sentences_of(text)
        )

    def note_result(self, checked: CheckedCall, result: dict[str, Any]) -> None:
        name = checked.call.name
        status = result.get("status", "done")
        text = json.dumps([checked.values if checked.deed else {}, result], ensure_ascii=False)
        if status not in ("done", "scheduled"):
            self._tried += text
            self._failed.add(name)
            return
        self._failed.discard(name)
        self._done.append(DoneDeed("scheduled" if status == "scheduled" else name, text))
        for task in result.get("tasks", ()):
            if task["status"] == "done":
                self._done += [DoneDeed(step["do"], json.dumps([step, task.get("answer")])) for step in task["steps"]]

    def line(self, key: str, **blanks: str) -> None:
        self.say(self._context.replies.phrasebook.line(key, **blanks))

    def say(self, text: str) -> None:
        """Once other words have been heard, it is a report, and no part of the reply to them."""
        replies = self._context.replies
        is_for_visitor = not role_of(self._speaker).is_trusted and bool(self._done or self._failed)
        self.has_spoken = True
        replies.tell(text, self._speaker, is_report=is_for_visitor or replies.said is not self._exchange)

    def _evidence(self, has_refusal: bool) -> Evidence:
        context = self._context
        site = context.body.site
        lexicon = context.circumstances(()).lexicon
        return Evidence(
            done=self._done,
            where=context.self_report.location(),
            tried=self._tried,
            state=state_in_words(context),
            asked=self._asked,
            has_failure=has_refusal or bool(self._failed),
            spots={*site.places, *site.rooms, *site.furniture},
            names={*lexicon.things, *lexicon.people},
        )
