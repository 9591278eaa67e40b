"""Finding out what a person or some things are like, and wording it."""

from collections import Counter
from collections.abc import Generator, Sequence
from dataclasses import replace
from typing import Any

from ...core.names import with_article
from ...dialogue.generation.phrasebook import listing
from ...perception.scene.descriptions import ONESELF, PRONOUNS, describe_person, is_one_of, is_same_name
from ...skills import Outcome, Skill
from ...skills.errands.company import AskName, StudyCompanion
from ...skills.errands.likelihood import spots_in, tops_in
from ...skills.errands.meeting import MeetPerson
from ...skills.errands.surveys import SurveyThings
from .errands import Errands

Describing = Generator[Skill | None, Any, tuple[Outcome, str]]  # the outcome's reason is the answer; then a sentence


def in_words(errands: Errands, where: Sequence[str], of_people: bool = False) -> str:
    """As in " on the desk", to follow a noun."""
    site = errands.body.site
    beside = "at" if of_people else "on"
    spots = [f"{beside if spot in site.furniture else 'in'} {with_article(spot)}" for spot in where]
    return f" {listing(spots)}".rstrip()


def survey_of(errands: Errands, phrase: str, where: Sequence[str]) -> SurveyThings:
    """Of a whole building it takes only the tops."""
    body = errands.body
    return SurveyThings(
        errands.thing(phrase)[0], spots_in(body, where) if where else tops_in(body, ()) or spots_in(body, ())
    )


def describe_things(errands: Errands, phrase: str, where: Sequence[str]) -> Describing:
    survey = survey_of(errands, phrase, where)
    noun = survey.wanted.noun
    there = in_words(errands, where)
    if not (outcome := (yield survey)):
        return outcome, ""
    if survey.best:
        errands.focus_on(survey.best)
        sentence = errands.line("is_the_most", what=f"the {noun}", where=there, thing=survey.best.label)
        return Outcome(True, survey.best.label), sentence
    if survey.wanted.superlative:
        return Outcome(
            False, f"there is no {noun.removeprefix(survey.wanted.superlative).strip()}{there} to compare"
        ), ""
    if not survey.found:
        return Outcome(True, "nothing"), errands.line("saw_none", what=noun, where=there)
    counts = Counter(thing.called for thing in survey.found)
    things = listing([f"the {name}" if count == 1 else f"{count} of the {name}" for name, count in counts.items()])
    return Outcome(True, things), errands.line("did_see", things=things, where=there)


def describe_someone(errands: Errands, phrase: str, trait: str, where: Sequence[str]) -> Describing:
    """`trait` is what is asked about, such as "name" or "pose". With none, it tells all that it can see."""
    body = errands.body
    wanted = replace(describe_person(phrase, body.site), where=tuple(where), rather_not=errands.asker)
    if is_one_of(phrase, (*ONESELF, *PRONOUNS)):
        outcome = yield from errands.meet(phrase)
    else:
        outcome = yield MeetPerson(wanted)
    if not outcome:
        return outcome, ""
    there = in_words(errands, where, of_people=True)
    if trait == "name":
        outcome = yield AskName()
        if outcome and is_same_name(outcome.reason, errands.asker) and not (wanted.name or is_one_of(phrase, ONESELF)):
            outcome = (yield MeetPerson(wanted)) and (yield AskName())
        return outcome, errands.line("is_called", who=phrase, where=there, name=outcome.reason)
    study = StudyCompanion()
    if not (outcome := (yield study)) or (seen := study.appearance) is None:
        return outcome, ""
    wearing = seen.wears and f"wearing {'an' if seen.wears[0] in 'aeiou' else 'a'} {seen.wears}"
    traits = {"pose": [seen.posture], "posture": [seen.posture], "gesture": [seen.gesture or "making no gesture"]}
    chosen = traits.get(trait, [wearing]) if trait else [seen.posture, seen.gesture, wearing]
    if not (how := listing([one for one in chosen if one])):
        return Outcome(False, f"the robot cannot make out the {trait or 'looks'} of {phrase}"), ""
    return Outcome(True, how), errands.line("looks_so", who=phrase, where=there, how=how)
