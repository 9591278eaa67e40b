"""Telling back what was said, with no claim that it is the answer."""

from contextlib import suppress
from typing import NamedTuple

from ....core.pretrained import Unavailable
from ....core.worker import Pending
from ....dialogue.understanding.facts.questions import FactQuestion
from ....dialogue.understanding.facts.remarks.quoting import Bearing, Enquiry
from ...memory.remarks import Remark
from ..context import ConversationContext
from .knowledge import Knowledge, Known

MOST_EMBEDDED = 4  # of the likeliest statements, so that the reply is not held up
LEAST_SIMILARITY = 0.4  # the cosine from which a statement is taken to bear on a question


class Quotable(NamedTuple):
    """A fact or a remark, and how well it bears on a question."""

    said: Known | Remark
    bearing: Bearing

    @property
    def rank(self) -> tuple[int, float]:
        """The greatest is the best: it lacks the fewest words, and is the latest."""
        return -self.bearing.missed, self.said.time


def enquiry_of(question: FactQuestion, knowledge: Knowledge, as_said: str) -> Enquiry:
    return Enquiry(question, knowledge.speaker, knowledge.today, knowledge.forms, as_said)


def quotables(question: FactQuestion, knowledge: Knowledge, as_said: str = "") -> list[Quotable]:
    """The best first. `as_said` is the question with its pronouns."""
    enquiry = enquiry_of(question, knowledge, as_said)
    if not enquiry.is_for_memory:
        return []
    stems = enquiry.stems
    candidates = [*knowledge.with_words(term.word for term in enquiry.terms), *knowledge.remarks_with(stems)]
    bearings = ((said, enquiry.bearing_of(knowledge.statement(said))) for said in candidates)
    found = [Quotable(said, bearing) for said, bearing in bearings if bearing]
    return sorted(found, key=lambda one: one.rank)[::-1]


def best_quotable(
    question: FactQuestion, knowledge: Knowledge, context: ConversationContext, by_meaning: bool, as_said: str
) -> Pending[Quotable | None]:
    """By their words, or else, with `by_meaning` and models, by their embeddings."""
    found = quotables(question, knowledge, as_said)
    if sure := [one for one in found if not one.bearing.is_doubtful]:
        return sure[0]
    found = found[:MOST_EMBEDDED]
    if (client := context.models.client) is None:
        return next((one for one in found if one.bearing.is_close), None)
    if found and by_meaning:
        texts = [question.text, *(knowledge.statement(one.said).words for one in found)]
        with suppress(Unavailable):
            vectors = yield from context.think(lambda: client.embed(texts))
            similarities = vectors[1:] @ vectors[0]
            return found[int(similarities.argmax())] if similarities.max() >= LEAST_SIMILARITY else None
    return None
