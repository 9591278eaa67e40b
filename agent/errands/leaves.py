"""The leaves that a plan is made of, and those that find things out."""

import re
from collections.abc import Callable
from functools import wraps
from typing import Annotated, Any, ParamSpec

from ...behaviours.engine.declaration import node
from ...behaviours.engine.ports import Out
from ...configs.maps.marked_place import MarkedPlace
from ...perception.scene.descriptions import describe_person, in_singular, split_where
from ...skills import Outcome
from ...skills.errands.escorting import GuideCompanion
from ...skills.errands.fetching import GiveThing, PutThing, ReceiveThing, TakeThing, where_is
from ...skills.errands.surveys import FindThing, LookOver, SurveyPeople
from .camera_survey import CameraSurvey
from .describing import describe_someone, describe_things, in_words, survey_of
from .errands import Doing, Errands, UnclearPhrase

NODE_GROUP = "Errands"
CARRYING = ("base", "voice", "carrier", "thing_detector")
MEETING = ("base", "voice", "person_detector")
_TRAIT = re.compile(r"(?i)(?:the )?(name|pose|posture|gesture|clothes|clothing|outfit|colou?r) of (.+)")

Ports = ParamSpec("Ports")
Where = Annotated[str, "A room, a place or a piece of furniture. Left out, anywhere."]


def _grounding(leaf: Callable[Ports, Doing]) -> Callable[Ports, Doing]:
    """A phrase that means nothing here is a failure with its cause, and no fault."""

    @wraps(leaf)
    def guarded(*arguments: Ports.args, **keys: Ports.kwargs) -> Doing:
        try:
            return (yield from leaf(*arguments, **keys))
        except UnclearPhrase as error:
            return Outcome(False, str(error))

    return guarded


@node(needs=CARRYING)
@_grounding
def take_thing(
    errands: Errands,
    what: Annotated[str, "Such as the cola."],
    from_: Annotated[str, "The piece of furniture, or the room on whose floor it lies."],
) -> Doing:
    """Looks for a thing on one spot, and gets it on board. It looks nowhere else."""
    return (yield TakeThing(errands.thing(what)[0], errands.spot(from_), errands.is_spoken_for, errands.bound_for))


@node(needs=CARRYING)
@_grounding
def put_thing(errands: Errands, on: Annotated[str, "A piece of furniture, or a place for its floor."]) -> Doing:
    """Puts what the robot carries on a free part of a top. It fails if there is none."""
    return (yield PutThing(errands.spot(on), errands.delivering))


@node(needs=CARRYING)
def give_thing(errands: Errands) -> Doing:
    """After Meet: gives that person what the robot carries."""
    return (yield GiveThing(errands.delivering))


@node(needs=CARRYING)
@_grounding
def receive_thing(errands: Errands, what: Annotated[str, "Such as the cola."]) -> Doing:
    """After Meet: asks that person for a thing."""
    return (yield ReceiveThing(errands.thing(what)[0]))


@node(needs=["base", "thing_detector"])
@_grounding
def look_over(errands: Errands, spot: Annotated[str, "A piece of furniture, or a room for its floor."]) -> Doing:
    """Looks at all of a spot, so that the robot knows what is there."""
    return (yield LookOver(errands.spot(spot)))


@node(needs=MEETING)
@_grounding
def find(
    errands: Errands,
    what: Annotated[str, "A thing, a name, or a person's looks."],
    answer: Annotated[Out[str], "Where it was found."],
    in_: Annotated[str, "Where to look first."] = "",
) -> Doing:
    """Searches, the likeliest spots first, and goes up to what it finds. At a task's end it tells the asker where."""
    body = errands.body
    if errands.is_person(what):
        outcome = yield from errands.meet(what, in_)
        if outcome and (company := body.beliefs.world.people.company):
            answer.set(area := body.site.area_at(company.point))
            if errands.is_last_step:
                errands.tell(errands.line("did_find", what=company.phrase, where=f"in the {area}" if area else "here"))
        return outcome
    search = FindThing(errands.thing(what)[0], errands.spots(in_) or errands.round_last_visited)
    if not (outcome := (yield search)) or search.found is None:
        return outcome
    errands.focus_on(search.found)
    answer.set(search.found.spot)
    if not (errands.is_last_step and errands.record and errands.record.is_spoken):
        return outcome
    text = errands.line("did_find", what=f"the {search.found.label}", where=where_is(body, search.found.spot))
    return (yield from errands.report(text, "me"))


@node(needs=MEETING)
@_grounding
def count(
    errands: Errands,
    what: Annotated[str, "Things or people, such as drinks, or people wearing red shirts."],
    answer: Annotated[Out[int], "How many it saw."],
    report: Annotated[Out[str], "The same as a sentence."],
    in_: Where = "",
) -> Doing:
    """Looks all over somewhere, and counts. It fails if it cannot see all of it."""
    body = errands.body
    noun, named = split_where(what, body.site)
    where = errands.spots(in_) or named or errands.last_visited
    if errands.is_person(what):
        wanted = describe_person(noun, body.site)
        detector = body.robot.person_detector
        if wanted.name or (wanted.traits and not (detector and detector.describes)):
            return Outcome(False, f"the robot cannot count {noun} by looking")
        people = SurveyPeople(where or list(body.site.rooms or body.site.places), needs_looks=bool(wanted.traits))
        if not (outcome := (yield people)):
            return outcome
        number = sum(not wanted.traits or bool(one.appearance and wanted.fits(one.appearance)) for one in people.found)
    else:
        things = survey_of(errands, noun, where)
        noun = things.wanted.noun
        if not (outcome := (yield things)):
            return outcome
        number = len(things.found)
    answer.set(number)
    report.set(
        errands.line(
            "did_count",
            number=str(number),
            what=in_singular(noun) if number == 1 else noun,
            where=in_words(errands, where, errands.is_person(what)),
        )
    )
    return Outcome(True, f"counted {number}")


@node(needs=MEETING)
@_grounding
def describe(
    errands: Errands,
    camera: CameraSurvey,
    what: Annotated[str, "Such as things, the heaviest drink, the person, or the name of the person."],
    answer: Annotated[Out[Any], "What it found out, in a few words."],
    report: Annotated[Out[str], "The same as a sentence."],
    in_: Where = "",
) -> Doing:
    """Goes to look, and says what is there, which thing is the most so, or who or how a person is."""
    trait, subject = (match[1].casefold(), match[2]) if (match := _TRAIT.fullmatch(what.strip())) else ("", what)
    subject, named = split_where(subject, errands.body.site)
    where = errands.spots(in_) or named or errands.last_visited
    if errands.is_person(subject):
        outcome, sentence = yield from describe_someone(errands, subject, trait, where)
    elif camera.serves(errands, subject):
        outcome, sentence = yield from camera.describe(errands, where)
    else:
        outcome, sentence = yield from describe_things(errands, subject, where)
    if outcome:
        answer.set(outcome.reason)
        report.set(sentence)
    return outcome


@node(needs=["voice"])
def report(
    errands: Errands,
    text: Annotated[str, "What was found out."],
    to: Annotated[str, "Whom to find and tell. Whoever typed the task is told at once."] = "me",
) -> Doing:
    """Takes a result to whoever asked, or to someone else."""
    return (yield from errands.report(text, to or "me"))


@node(needs=MEETING)
@_grounding
def guide_person(
    errands: Errands,
    who: Annotated[str, "A name, or a person's looks."],
    to: Annotated[str, "A room, a place or a piece of furniture."],
    from_: Annotated[str, "Where to find them."] = "",
) -> Doing:
    """Finds someone and shows them the way. It goes back if they fall behind, and succeeds when they are there."""
    destination = errands.spot(to)
    if not (outcome := (yield from errands.meet(who or "me", from_))):
        return outcome
    return (yield GuideCompanion(destination, to.place.point if isinstance(to, MarkedPlace) else None))
