"""What was made of an utterance."""

from dataclasses import dataclass
from typing import Literal

from ...dialogue.understanding import meanings
from ...dialogue.understanding.meanings import Meaning, SpokenCommand
from ...dialogue.understanding.request_kinds import REQUEST_KINDS

KnowledgeSource = Literal["notes", "memory"]


@dataclass(frozen=True)
class Understood:
    """What was made of one utterance.

    - `intent` and `text` are what is announced as heard;
    - `feeling` is the speaker's, from -1 to 1, and `sympathy` is the line to say first, if one is called for;
    - `query` is what to search by, if the words were routed, and `sources` are where to search before the handler;
    - `interrupts_listener` holds if a skill was listening, and its next line would be tactless;
    - `is_for_conversation` holds if the words are no answer to a skill, which goes on listening;
    - `topic` is the router's, if it was asked;
    - `rest` is what its other clauses mean;
    - `remark` is a statement among the words, which is kept in silence.
    """

    meaning: Meaning
    intent: str
    text: str
    feeling: float = 0.0
    sympathy: str | None = None
    query: str | None = None
    sources: tuple[KnowledgeSource, ...] = ()
    interrupts_listener: bool = False
    is_for_conversation: bool = False
    topic: str = ""
    rest: tuple["Understood", ...] = ()
    remark: Meaning | None = None

    @property
    def gives_work(self) -> bool:
        """Whether the words ask for a task that queues, and so are no answer to anything that a skill has asked."""
        if isinstance(self.meaning, meanings.Order):
            return self.meaning.request.intent not in REQUEST_KINDS
        return isinstance(
            self.meaning, SpokenCommand | meanings.OrderForLater | meanings.AboutReminders | meanings.CallOff
        )
