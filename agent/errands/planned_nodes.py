"""The nodes that plan: for any goal, and for bringing, putting and fetching."""

import re
from collections.abc import Generator
from dataclasses import replace
from typing import Literal

from ...behaviours.engine.blackboard import UNSET
from ...behaviours.engine.declaration import node
from ...behaviours.engine.node import Binding
from ...behaviours.engine.ports import Input
from ...configs.schemas.actions import BLANK
from ...configs.schemas.conditions import Condition, parse_conditions
from ...dialogue.generation.phrasebook import listing
from ...perception.scene.descriptions import (
    EVERY,
    IN_HAND,
    ONESELF,
    ThingDescription,
    describe_person,
    is_one_of,
    spots_called,
)
from ...perception.scene.things import ROBOT, SeenThing
from ...skills import Outcome
from ...skills.errands.fetching import where_is
from ...skills.errands.free_space import is_roomy
from ...skills.errands.likelihood import belongs_on, spots_in, tops_in
from .domain import name_of
from .errands import HERE, OFFERED
from .pursuit import Pursuing, Pursuit
from .wanted import WantedThing

NODE_GROUP = "Errands"
PARTS = ("base", "voice", "carrier", "thing_detector")
MOST_TRIPS = 50
_AWAY = ("away", "back", "where it belongs", "where they belong", "in its place", "its place", "their place")


@node
class Achieve(Pursuit):
    """Plans how to make the goal true, runs that plan as its children, and plans again when a step fails."""

    goal = Input(str, "Conditions parted by commas, such as on(cup, table), with({what}, Ada).")
    planner = Input(Literal["search", "graphplan"], "The search counts travel; Graphplan does not.", "search")

    def __init__(self, binding: Binding) -> None:
        super().__init__(binding)
        if self.wires["goal"].entry is None:
            parse_conditions(self.wires["goal"].literal)

    def pursue(self) -> Pursuing:
        try:
            conditions = parse_conditions(BLANK.sub(self._entry, self.goal))
        except ValueError as error:
            return Outcome(False, f"goal: {error}")
        if not conditions:
            return Outcome(False, "it has no goal")
        return (yield from self.achieve(self.goal_of(conditions), self.planner))

    def _entry(self, blank: re.Match[str]) -> str:
        """Someone's words stay one argument, whatever is in them."""
        if (value := self.board.entry(blank[1]).value) is UNSET:
            raise ValueError(f'nothing has written the entry "{blank[1]}"')
        return re.sub(r"[(),;]", " ", str(value))


class _Carrying(Pursuit):
    """Says what it has really done, if the task was asked for by word."""

    what = Input(str, "Such as the cola, something to drink, or two red cups.")

    def phrase_for(self, source: str) -> str:
        """`what`; but "this" is what a person holds out, unless an earlier step of the task was about a thing."""
        errands = self.errands
        if not is_one_of(self.what, IN_HAND):
            return self.what
        is_offered = errands.is_person(source) if source else "thing" not in errands.notes
        return OFFERED if is_offered else self.what

    def carry(
        self, condition: Condition, source: str, is_one_of_many: bool = False
    ) -> Generator[None, None, tuple[Outcome, WantedThing]]:
        errands = self.errands
        goal = self.goal_of([condition])
        phrase = condition.arguments[0]
        wanted = goal.wanted[name_of(phrase)]
        wanted.is_offered = phrase == OFFERED
        if wanted.is_offered:
            wanted.giver = source or "me"
        elif source and errands.is_person(source):
            wanted.giver = source
        elif not source and self._may_be_with_asker(wanted, condition) and (yield from self._asker_has(wanted)):
            wanted.giver = "me"
        else:
            wanted.first = errands.spots(source)
        if condition.predicate == "with" and not wanted.description.owner:  # Tom's pills are not for Jane
            to = condition.arguments[1]
            recipient = errands.asker if is_one_of(to, ONESELF) else describe_person(to, errands.body.site).name
            wanted.description = replace(wanted.description, owner=recipient)
        description = wanted.description
        if condition.predicate == "on" and (is_one_of_many or not description.is_definite):
            wanted.avoided = condition.arguments[1]
        if is_one_of_many:
            wanted.number = 0
        outcome = yield from self.achieve(goal)
        if not outcome and (held := errands.body.beliefs.world.things.held) and description.fits(held):
            return Outcome(False, f"{outcome.reason}. The robot still has the {held.label}", outcome.cause), wanted
        given = [one for one in errands.body.beliefs.world.things.known if one.holder and description.fits(one)]
        if not (outcome or wanted.thing or wanted.giver) and given:
            last = max(given, key=lambda one: one.seen_at)
            return Outcome(False, f"{outcome.reason}. The robot last gave one to {last.holder}", outcome.cause), wanted
        return outcome, wanted

    def _may_be_with_asker(self, wanted: WantedThing, condition: Condition) -> bool:
        """Of "my cup", if the robot knows of none, and of "this cup". Nobody asks to be brought what they have."""
        errands = self.errands
        description = wanted.description
        if not (errands.record and errands.record.is_spoken) or description.where or description.count != 1:
            return False
        if wanted.number or (condition.predicate == "with" and is_one_of(condition.arguments[1], ONESELF)):
            return False
        known = [one for one in errands.body.beliefs.world.things.known if description.fits(one)]
        determiner = description.phrase.casefold().partition(" ")[0]
        if determiner in IN_HAND:
            return not any(one.holder == ROBOT or one.moved_for == self.key for one in known)
        return determiner == "my" and not known

    def _asker_has(self, wanted: WantedThing) -> Generator[None, None, bool]:
        """It asks once in a step, however often that is interrupted. Silence is a no."""
        errands = self.errands
        note = f"asker has {self.key}"
        if note not in errands.notes:
            text = errands.line("have_you_got", thing=wanted.description.noun)
            outcome = yield from self.ask("ask who has it", text, "yes_no")
            errands.notes[note] = outcome.succeeded and outcome.reason == "yes"
        return errands.notes[note]

    def report(self, sentence: str, wanted: WantedThing | None) -> Outcome:
        errands = self.errands
        thing = wanted and wanted.thing
        sentences = [sentence, *self.side_effects]
        if wanted and thing and wanted.first and thing.came_from not in spots_in(errands.body, wanted.first):
            sentences.append(errands.line("was_elsewhere", where=where_is(errands.body, thing.came_from)))
        errands.tell(" ".join(filter(None, sentences)))
        return Outcome(True, sentence)


@node(needs=PARTS)
class Fetch(_Carrying):
    """Finds a thing and gets it on board, by a plan. It first puts down whatever it carries."""

    source = Input(str, "Where it is said to be, or who has it.", "", name="from")

    def pursue(self) -> Pursuing:
        phrase = self.phrase_for(self.source)
        if self.errands.thing(phrase)[0].count != 1:
            return Outcome(False, "the robot carries one thing at a time")
        outcome, wanted = yield from self.carry(Condition("holding", (phrase,)), self.source)
        if not (outcome and wanted.thing):
            return outcome
        self.errands.focus_on(wanted.thing)
        return self.report(self.errands.line("did_take", things=f"the {wanted.thing.label}"), wanted)


class _Delivering(_Carrying):
    """One trip for each thing that is wanted."""

    def deliver(self, phrase: str, source: str, to: str) -> Pursuing:
        errands = self.errands
        if phrase == OFFERED and is_one_of(to, ONESELF) and is_one_of(source, ("", *ONESELF)):
            return Outcome(False, f'the robot does not know what "{self.what}" means')
        description = errands.thing(phrase)[0]
        if self._is_recipient(to):
            condition = Condition("with", (phrase, errands.person(to)))
        elif outcome := (yield from self._spot_for(description, to)):
            condition = Condition("on", (phrase, outcome.reason))
        else:
            return outcome
        wanted = None
        while len(done := self._delivered()) < (count := self._count(description)):
            outcome, wanted = yield from self.carry(condition, source, is_one_of_many=count > 1)
            is_exhausted = count == MOST_TRIPS and not (outcome or wanted.thing or wanted.trouble or wanted.unseen)
            if is_exhausted and done:
                break
            in_place = list(filter(description.fits, errands.body.beliefs.world.things.on(condition.arguments[1])))
            has_moved_none = outcome and len(self._delivered()) == len(done) and self._count(description) == count
            if in_place and (is_exhausted or has_moved_none):
                where = where_is(errands.body, in_place[0].spot)
                return self.report(errands.line("was_there", things=f"the {in_place[0].label}", where=where), None)
            if not outcome or has_moved_none:
                after = f" (after {len(done)} had been delivered)" if done else ""
                return Outcome(outcome.succeeded, outcome.reason + after, outcome.cause)
        return self.report(self._sentence(done, condition), wanted)

    def _count(self, description: ThingDescription) -> int:
        """Whether "the keys" are one thing or several shows only when one is seen."""
        known = filter(description.fits, self.errands.body.beliefs.world.things.known)
        is_all = description.count == 1 and any(description.means_several(one.label) for one in known)
        return MOST_TRIPS if is_all or description.count == EVERY else description.count

    def _delivered(self) -> list[SeenThing]:
        return [one for one in self.errands.body.beliefs.world.things.known if one.moved_for == self.key]

    def _is_recipient(self, to: str) -> bool:
        """A bare word that names no place is a name, as speech gives it."""
        errands = self.errands
        if is_one_of(to, (*_AWAY, *HERE, "down", "there")):
            return False
        is_bare = len(to.split()) == 1 and not spots_called(to, errands.body.site)
        return is_bare or is_one_of(to, ("them",)) or errands.is_person(to)

    def _sentence(self, done: list[SeenThing], condition: Condition) -> str:
        errands = self.errands
        things = (
            listing([f"the {one.label}" for one in done])
            if len(done) < 2
            else f"{len(done)} things ({listing([one.called for one in done])})"
        )
        if condition.predicate == "on":
            return errands.line("did_put", things=things, where=where_is(errands.body, condition.arguments[1]))
        holder = done[-1].holder
        if is_one_of(condition.arguments[1], ONESELF) and errands.asker:
            return ""  # they have just been handed it
        area = errands.body.site.area_at(done[-1].position)
        return errands.line(
            "did_give", things=things, who=f"the person in the {area}" if holder == "someone" and area else holder
        )

    def _spot_for(self, description: ThingDescription, to: str) -> Pursuing:
        """On success the reason is the spot. In a room it is a top, where there is one."""
        errands = self.errands
        body = errands.body
        site = body.site
        held = body.beliefs.world.things.held
        if is_one_of(to, _AWAY):
            homes = [name for name in tops_in(body, ()) if belongs_on(body, description, name)]
            if held and description.fits(held) and held.came_from in site.destinations and (to == "back" or not homes):
                return Outcome(True, held.came_from)
            return (
                Outcome(True, homes[0])
                if homes
                else Outcome(False, f"the robot does not know where {description.phrase} belongs")
            )
        near = body.beliefs.pose.point if is_one_of(to, ("down",)) else errands.origin
        spots = [site.area_at(near)] if is_one_of(to, ("down", *HERE)) else list(errands.spots(to))
        if len(spots) > 1:
            if not (outcome := (yield from self.ask_which([f"the {spot}" for spot in spots]))):
                return outcome
            spots = [errands.spot(outcome.reason)]
        if not any(spots):
            return Outcome(False, "the robot knows of nowhere to put it")
        if spots[0] in site.furniture:
            return Outcome(True, spots[0])
        middle = near if is_one_of(to, ("down", *HERE)) else site.point_of(spots[0])

        def unfitness(top: str) -> tuple[bool, bool, float]:
            piece = site.furniture[top]
            return (
                not is_roomy(body, top),
                middle is not near and not belongs_on(body, description, top),
                piece.distance_to(middle),
            )

        tops = [top for top in tops_in(body, spots) if site.furniture[top].height <= body.robot.highest_top]
        return Outcome(True, min(tops, key=unfitness, default=spots[0]))


@node(needs=PARTS)
class Bring(_Delivering):
    """Finds a thing and takes it to a person or a spot, by a plan."""

    source = Input(str, "Where it is said to be, or who has it.", "", name="from")
    to = Input(str, "A person, a piece of furniture or a room.", "me")

    def pursue(self) -> Pursuing:
        to = "me" if is_one_of(self.to, ("", *HERE)) else self.to
        return self.deliver(self.phrase_for(self.source), self.source, to)


@node(needs=PARTS)
class Put(_Delivering):
    """Puts a thing somewhere, by a plan. It fetches the thing first, and makes room if there is none."""

    to = Input(str, "A piece of furniture or a room; or down, here, back or away.")

    def pursue(self) -> Pursuing:
        is_carrying = self.errands.body.beliefs.world.things.held is not None  # "put this down"
        return self.deliver(self.what if is_carrying else self.phrase_for(""), "", self.to)
