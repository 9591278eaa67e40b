"""Facts that do not answer a question, but are worth telling to whoever asks it."""

from collections.abc import Sequence
from datetime import date

from ....dialogue.understanding.facts.claims import IS, IS_NAMED
from ....dialogue.understanding.facts.days import date_of, is_relative
from ....dialogue.understanding.facts.entities import Entity, is_same
from ....dialogue.understanding.facts.questions import FactQuestion, QuestionReading
from ....dialogue.understanding.facts.remarks.indirect_questions import INTOLERANCES, consumer_in
from ....dialogue.understanding.facts.rewording import day_meant, is_weekly, is_yearly, redated
from ....dialogue.understanding.facts.stored import search_keys
from ....dialogue.understanding.facts.tokens import words_of
from .knowledge import Knowledge, Known

MOST_RELATED = 3  # facts; of someone who has more, a few picked at random would be beside the point


def allergies_bearing_on(question: str, knowledge: Knowledge) -> list[Known]:
    """Of whoever is asked about in "can Sid eat this?"."""
    if (consumer := consumer_in(question, knowledge.speaker)) is None:
        return []
    found = _said_of(consumer, knowledge.with_words(INTOLERANCES), knowledge)
    return [one for one in found if one.told.claim and not one.told.claim.is_negated and _is_an_intolerance(one)]


def facts_of_its_subject(question: FactQuestion, knowledge: Knowledge) -> list[Known]:
    """The few that hold of the very person or thing of an open question about the present."""
    for reading in filter(_has_a_plain_subject, question.readings):
        subject = reading.claim.subject
        if "'s" in words_of(question.text) and len(subject.path) == 1:
            continue  # Ruth's birthday is not Ruth
        found = _said_of(subject, knowledge.with_words(subject.path[-1]), knowledge)
        found = [one for one in found if not redated(one.told.sentence, one.told.day, knowledge.today).has_passed]
        if 0 < len(found) <= MOST_RELATED and not knowledge.later_word_on(found):
            return found
    return []


def days_until(known: Known, today: date) -> int | None:
    """None unless the fact names one day, which has not passed."""
    claim = known.told.claim
    if claim is None or claim.is_negated or len(days := claim.parts("day")) != 1:
        return None
    comes_again = is_weekly(claim, days[0]) or (is_yearly(claim) and not is_relative(days[0].said))
    day = date_of(days[0].said, today) if comes_again else day_meant(claim, days[0], known.told.day)
    return (day - today).days if day and day >= today else None


def _said_of(subject: Entity, candidates: Sequence[Known], knowledge: Knowledge) -> list[Known]:
    forms = knowledge.forms(subject)
    claims = [(one, one.told.claim) for one in candidates if one.told.claim and one.told.claim.relation != IS_NAMED]
    return [one for one, claim in claims if any(is_same(form, claim.subject) for form in forms)]


def _is_an_intolerance(known: Known) -> bool:
    return not INTOLERANCES.isdisjoint(search_keys(known.told.sentence))


def _has_a_plain_subject(reading: QuestionReading) -> bool:
    """In "where is my car key?", the reading that has "my car" for its subject has not."""
    claim = reading.claim
    is_open = reading.wanted not in ("yes_no", "subject", "owner", "plans", "reason") and claim.tense != "past"
    is_cut_short = claim.relation == IS and bool(claim.parts("object"))
    is_of_the_moment = claim.relation == IS and claim.subject.is_person and reading.wanted in ("place", "manner")
    return is_open and bool(claim.subject.path) and not (claim.subject.is_speaker or is_cut_short or is_of_the_moment)
