"""Finding the fact that a correction is about, and how it then reads."""

from collections.abc import Sequence

from ....dialogue.understanding.facts.corrections.amending import amended, has_value
from ....dialogue.understanding.facts.entities import entity_of
from ....dialogue.understanding.facts.meanings import AmendFact
from ....dialogue.understanding.facts.remarks.doubts import is_its_topic
from ....dialogue.understanding.facts.rewording import redated
from ....dialogue.understanding.facts.tokens import words_of
from .knowledge import Knowledge, Known

MOST_SEARCHED = 12  # of the latest facts, for the old value of a correction that names nothing else


def corrections_of(meaning: AmendFact, knowledge: Knowledge, spoken_of: Sequence[Known]) -> dict[Known, str]:
    """Each fact that may be meant, with its new sentence. `spoken_of` are the facts of the last turns."""
    corrected: dict[Known, str] = {}
    for known in _candidates(meaning, knowledge, spoken_of):
        claim = known.told.claim
        if claim and claim.is_negated and claim.parts("place") and not meaning.old:
            continue  # "no, the shed" may be where it is, or where it is not
        sentence = redated(known.told.sentence, known.told.day, knowledge.today).sentence
        if new := amended(sentence, meaning.value, meaning.old):
            corrected[known] = new
    for likelier in ([one for one in corrected if has_value(one.told.sentence, meaning.old)], spoken_of):
        corrected = {one: new for one, new in corrected.items() if one in likelier} or corrected
    return corrected


def _candidates(meaning: AmendFact, knowledge: Knowledge, spoken_of: Sequence[Known]) -> Sequence[Known]:
    if topic := meaning.about or meaning.source:
        found = [
            one
            for one in knowledge.with_words(words_of(topic))
            if is_its_topic(topic, knowledge.speaker, knowledge.statement(one), one.told.claim, knowledge.forms)
        ]
        if found or meaning.about or entity_of(words_of(topic), knowledge.speaker).is_person:
            return found
    if meaning.old:
        recent = [*spoken_of, *knowledge.latest(MOST_SEARCHED)]
        return [one for one in recent if has_value(one.told.sentence, meaning.old)]
    return spoken_of
