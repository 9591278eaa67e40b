"""A goal and the robot's beliefs, as a planning problem; and why there is no plan, in words."""

import math
import re
from collections.abc import Iterable, Mapping, Sequence

from ...configs.schemas.actions import DeclaredAction
from ...configs.schemas.conditions import Condition
from ...core.geometry import Point
from ...perception.scene.descriptions import describe_person, is_same_name
from ...perception.scene.things import ROBOT, SeenThing
from ...skills.errands.company import companion
from ...skills.errands.fetching import held_thing
from ...skills.errands.free_space import free_points, is_roomy
from ...skills.errands.likelihood import tops_in
from ...skills.navigation.standing import point_before
from ..planning.problem import AT, Atom, NoPlan, PlanningProblem, PlanStep
from .domain import argument_types, name_of, operator_of, own_facts
from .errands import Errands
from .wanted import WantedThing

START = "the start"
AT_A_PLACE, AT_FURNITURE = 0.4, 1.0  # m from it, and from the robot's side


class ErrandGoal:
    """What is to be brought about, and all that has been learnt in trying. Raises `UnclearPhrase`.

    Attributes:
        key: What a thing is marked with once it has been delivered for this goal.
        wanted: Its things, by the planner's names for them.
        full: Spots that have proved to have no room, and `closed` places to which there proved to be no way.
        met: The person whom the plan has last gone up to.
    """

    def __init__(
        self, errands: Errands, conditions: Iterable[Condition], actions: Mapping[str, DeclaredAction], key: str
    ) -> None:
        self.key = key
        self.wanted: dict[str, WantedThing] = {}
        self.full: set[str] = set()
        self.closed: set[str] = set()
        self.met = ""
        self._errands = errands
        self._body = errands.body
        self._people: set[str] = set()
        self._types = argument_types(actions.values())
        self.conditions = [one._replace(arguments=self._grounded(one)) for one in conditions]
        self._operators = [operator_of(name, action, self._name_for) for name, action in actions.items()]

    def destination_of(self, name: str) -> str:
        """The spot or the person that a thing is to end with."""
        ends = (one for one in self.conditions if one.holds and one.predicate in ("on", "with"))
        return next((one.arguments[1] for one in ends if one.arguments[0] == name), "")

    def locate(self) -> None:
        barred = set(self._errands.barred)
        held_thing(self._body)
        for name, wanted in sorted(self.wanted.items(), key=lambda pair: not pair[1].number):
            wanted.locate(self._body, self.destination_of(name), self.key, barred)
            barred |= {wanted.thing.number} if wanted.thing else set()

    def problem(self) -> PlanningProblem:
        """As of the last `locate`. A thing that has not been seen is taken to be where it is likeliest."""
        body = self._body
        names = {wanted.thing.number: name for name, wanted in self.wanted.items() if wanted.thing}
        known = [one for one in body.beliefs.world.things.known if one.number not in self._errands.barred]
        things = {names.get(one.number) or f"{one.label} #{one.number}": one for one in known}
        things = {name: one for name, one in things.items() if one.holder in ("", ROBOT) or name in self.wanted}
        facts = {self._fact_of(name, thing) for name, thing in things.items()}
        for name, wanted in self.wanted.items():
            if wanted.spot:
                facts.add(("on", name, wanted.spot))
            elif wanted.giver and not wanted.thing:
                facts.add(("with", name, wanted.giver))
        if body.beliefs.world.things.held is None:
            facts.add(("hand_empty",))
        roomy, tight = self._room()
        facts |= {*own_facts(self._errands.notes), *tight, (AT, here := self._here())}
        people = sorted(self._people | {fact[2] for fact in facts if fact[0] == "with"})
        objects = {"thing": sorted({*things, *self.wanted}), "place": body.site.destinations, "person": people}
        goal, goal_not = (
            frozenset((one.predicate, *one.arguments) for one in self.conditions if one.holds == holds)
            for holds in (True, False)
        )
        points = {name: self._point_of(name) for name in (*objects["place"], *people)} | {here: body.beliefs.pose.point}
        speed = 0.8 * body.robot.base.max_speed

        def travel(start: str, end: str) -> float:
            first, last = points.get(start), points.get(end)
            return body.ways.distance(first, last) / speed if first and last else math.inf

        return PlanningProblem(self._operators, objects, frozenset(facts), goal, goal_not, frozenset(roomy), travel)

    def unconfirmed_spots(self, plan: Sequence[PlanStep], since: float) -> list[str]:
        """Where the robot must look before it relies on a plan.

        A plan may pick a thing up from where it is only guessed to be, since that looks. It may not count on the guess
        in any other way. And a goal is met only by what has been seen `since` the pursuit began.
        """
        operators = {one.name: one for one in self._operators}
        used = {name for step in plan for name in step.arguments}
        used |= {name for step in plan for atom in operators[step.operator].requires for name in atom[1:]}
        used |= {name for one in self.conditions if one.holds for name in one.arguments}
        used -= {step.arguments[0] for step in plan if step.operator == "pick_up"}
        spots = {wanted.spot for name, wanted in self.wanted.items() if wanted.spot and name in used}
        looked_at = self._body.beliefs.world.things.looked_at
        for condition in (one for one in self.conditions if one.predicate == "on" and not plan):
            thing = self.wanted[condition.arguments[0]].thing
            spot = condition.arguments[1]
            if not (thing and thing.seen_at >= since) and looked_at.get(spot, -math.inf) < since:
                spots.add(spot)
        return sorted(spots)

    def note_searched(self, spot: str, was_seen: bool = True) -> None:
        for wanted in self.wanted.values():
            wanted.searched += [] if spot in wanted.searched else [spot]
            wanted.unseen += [] if was_seen else [spot]

    def explain(self, failure: NoPlan) -> str:
        for predicate, *arguments in failure.lacking:
            if (
                predicate in ("holding", "on")
                and (wanted := self.wanted.get(arguments[0]))
                and not (wanted.thing or wanted.spot or wanted.giver)
            ):
                return wanted.why_missing
        for predicate, *arguments in (*failure.lacking, *failure.unreachable):
            if predicate == AT:
                return f"the robot cannot get to the {arguments[0]}"
            if predicate == "has_room":
                piece = self._body.site.furniture.get(arguments[0])
                if piece and not piece.holds_things:
                    return f"nothing can be put on the {arguments[0]}"
                return f"there is no room on the {arguments[0]}, and none can be made"
            if predicate == "hand_empty":
                return "the robot has nowhere to put what it carries"
            return f"none of this robot's actions brings about {shown(Condition(predicate, tuple(arguments)))}"
        goal = ", ".join(map(shown, self.conditions))
        return f"no plan was found in time for {goal}" if failure.gave_up else f"these cannot all be true: {goal}"

    def _grounded(self, condition: Condition) -> tuple[str, ...]:
        return tuple(self._name_for(condition.predicate, index, word) for index, word in enumerate(condition.arguments))

    def _name_for(self, predicate: str, index: int, phrase: str) -> str:
        errands = self._errands
        kind = self._types.get((predicate, index), "")
        if kind == "thing":
            if name_of(phrase) not in self.wanted:
                self.wanted[name_of(phrase)] = WantedThing(*errands.thing(phrase), began=self._body.clock.now)
            return name_of(phrase)
        if kind == "person" or (predicate == AT and errands.is_person(phrase)):
            self._people.add(phrase)
            return phrase
        return errands.spot(phrase) if kind in ("place", "spot") else name_of(phrase)

    def _fact_of(self, name: str, thing: SeenThing) -> Atom:
        if thing.holder == ROBOT:
            return "holding", name
        if not thing.holder:
            return "on", name, thing.spot
        is_delivered = thing.moved_for == self.key and self.destination_of(name) in self._people
        return "with", name, self.destination_of(name) if is_delivered else thing.holder

    def _room(self) -> tuple[set[Atom], set[Atom]]:
        """Where there is room for many things, and where for one. A floor counts only if the goal names it."""
        body = self._body
        tops = [name for name in tops_in(body, ()) if body.site.furniture[name].height <= body.robot.highest_top]
        named = {one.arguments[1] for one in self.conditions if one.predicate == "on"}
        floors = [name for name in body.site.places if name not in body.site.furniture and (name in named or not tops)]
        roomy = {name for name in tops if is_roomy(body, name)} - self.full
        tight = {name for name in set(tops) - roomy - self.full if len(free_points(body, name))}
        return {("has_room", name) for name in {*roomy, *floors} - self.full}, {("has_room", name) for name in tight}

    def _here(self) -> str:
        """The robot is taken to be somewhere only if the goal is to be there. Any other move is cheap to make."""
        body = self._body
        pose = body.beliefs.pose
        beside = body.robot.base.outer_radius + AT_FURNITURE
        if self.met and companion(body):
            return self.met
        for name in (one.arguments[0] for one in self.conditions if one.predicate == AT):
            if name in body.site.places:
                if pose.distance_to(body.site.places[name].point) < AT_A_PLACE:
                    return name
            elif (piece := body.site.furniture.get(name)) and piece.distance_to(pose.point) < beside:
                return name
        return START

    def _point_of(self, name: str) -> Point | None:
        body = self._body
        if name in self.closed:
            return None
        if name in body.site.places or name in body.site.furniture:
            return point_before(body, name)
        person = describe_person(name, body.site)
        known = (one.point for one in body.beliefs.world.people.known.values() if is_same_name(one.name, person.name))
        guess = point_before(body, person.where[0]) if person.where else next(known, None)
        is_reachable = guess and math.isfinite(body.ways.distance(body.beliefs.pose.point, guess))
        return guess if is_reachable else body.beliefs.pose.point


def shown(words: object) -> str:
    """Without the numbers by which things are told apart."""
    return re.sub(r" #\d+", "", str(words))
