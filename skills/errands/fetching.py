"""Taking a thing, putting it down, and passing it to or from a person. Each fails with a cause for the planner."""

from collections.abc import Callable

from ...core.names import with_article
from ...perception.scene.descriptions import ThingDescription
from ...perception.scene.things import SeenThing
from ..body import Body
from ..skill import Cause, Outcome, Routine, Steps
from .arm_carrier import ArmCarrier, recall_load
from .carriers import UNKNOWN, Carrier, GripperCarrier, TrayCarrier, load_of
from .free_space import is_roomy
from .looking import look_over


def carrier_of(body: Body, errand: str = "") -> Carrier:
    if body.robot.carries_by_arm:
        return ArmCarrier(body, errand)
    gripper = body.robot.simple_gripper
    return GripperCarrier(body, gripper, errand) if gripper else TrayCarrier(body, errand)


def held_thing(body: Body) -> SeenThing | None:
    """What it carries. The load that is felt has the last word, since people can take things and give them."""
    things = body.beliefs.world.things
    held = things.held
    is_felt = body.beliefs.arm if body.robot.carries_by_arm else body.beliefs.carrier
    if is_felt and held and body.robot.carries_by_arm:
        recall_load(body, held)
    if is_felt is None or (held is not None) == (load_of(body) > 0):
        return held
    if held:
        things.lose(held)
        if body.robot.carries_by_arm:
            body.say(body.language.line("lost_hold", thing=held.label))
        return None
    thing = things.unseen_thing(UNKNOWN, (*body.beliefs.pose.point, 0.0), body.beliefs.time)
    things.note_taken(thing, load_of(body), body.beliefs.time)
    return thing


def differ(things: list[SeenThing], wanted: ThingDescription) -> bool:
    """Whether "the cup" may be any of several that a person would tell apart."""
    is_one = wanted.is_definite and wanted.count == 1 and not (wanted.number or wanted.superlative)
    return is_one and len({thing.called for thing in things if not wanted.means_several(thing.label)}) > 1


class _Handling(Routine):
    """A skill that needs to carry."""

    parts = frozenset({"base", "voice"})
    optional_parts = frozenset({"arm"})
    needs = frozenset({"carrier", "thing_detector"})


class TakeThing(_Handling):
    """Look over a spot until a thing is seen that fits, and get it on board.

    `is_barred` says which not to take. `bound_for` is where it is to go, for a body that must choose how to hold it.
    """

    def __init__(
        self,
        wanted: ThingDescription,
        spot: str,
        is_barred: Callable[[SeenThing], bool] = lambda _: False,
        bound_for: str = "",
    ) -> None:
        self._bound_for = bound_for
        self._wanted = wanted
        self._spot = spot
        self._is_barred = is_barred

    def run(self, body: Body) -> Steps:
        things = body.beliefs.world.things
        wanted = self._wanted
        if held := held_thing(body):
            return Outcome(False, f"the robot already carries the {held.label}", Cause.HAND_FULL)

        def fitting() -> list[SeenThing]:
            there = filter(wanted.fits, things.on(self._spot))
            return [thing for thing in there if wanted.number or not self._is_barred(thing)]

        if not fitting() and not (outcome := (yield from look_over(body, self._spot, fitting))) and not fitting():
            return outcome
        if not (found := fitting()):
            return Outcome(False, f"there is no {wanted.noun} {where_is(body, self._spot)}", Cause.THING_GONE)
        if differ(found, wanted):
            return Outcome(False, f"there is more than one {wanted.noun}", Cause.AMBIGUOUS)
        thing = min(found, key=lambda one: body.beliefs.pose.distance_to(one.position))
        try:
            outcome = yield from carrier_of(body).lift(thing, self._bound_for)
        finally:  # a halt may come just as the load does
            if load_of(body) > 0 and things.held is None:
                things.note_taken(thing, load_of(body), body.beliefs.time)
        reason = f"took the {thing.label}" if outcome else f"cannot take the {thing.label}: {outcome.reason}"
        return Outcome(outcome.succeeded, reason, outcome.cause)


class PutThing(_Handling):
    """Put what it carries on a free part of a top, or on the floor of a place. `errand` is noted with the thing."""

    def __init__(self, spot: str, errand: str = "") -> None:
        self._spot = spot
        self._errand = errand

    def run(self, body: Body) -> Steps:
        spot = self._spot
        if (thing := held_thing(body)) is None:
            return Outcome(False, "the robot carries nothing", Cause.HAND_EMPTY)
        if spot in body.site.furniture and not body.site.furniture[spot].holds_things:
            return Outcome(False, f"nothing can be put on the {spot}")
        carrier = carrier_of(body, self._errand)
        if spot in body.site.furniture and not (carrier.sees_room or is_roomy(body, spot)):
            yield from look_over(body, spot)
        if outcome := (yield from carrier.set_down(thing, spot)):
            return Outcome(True, f"put the {thing.label} {where_is(body, spot)}")
        if spot in body.site.furniture and carrier.sees_room and outcome.cause is Cause.OCCUPIED:
            yield from look_over(body, spot)  # so that the planner knows what to move
        return outcome


class GiveThing(_Handling):
    """Give what it carries to the person whom the robot has just met."""

    def __init__(self, errand: str = "") -> None:
        self._errand = errand

    def run(self, body: Body) -> Steps:
        if (thing := held_thing(body)) is None:
            return Outcome(False, "the robot carries nothing", Cause.HAND_EMPTY)
        if (company := body.beliefs.world.people.company) is None:
            return Outcome(False, "the robot is with nobody", Cause.PERSON_LEFT)
        carrier = carrier_of(body)
        try:
            outcome = yield from carrier.give(thing)
        finally:
            if carrier.has_given:
                thing.moved_for = self._errand
                thing.point = (*company.point, thing.point[2])
                body.beliefs.world.things.note_given(thing, company.name or company.phrase, body.beliefs.time)
        if outcome:
            return Outcome(True, f"gave the {thing.label} to {company.phrase}")
        return Outcome(False, f"cannot give the {thing.label} to {company.phrase}: {outcome.reason}", outcome.cause)


class ReceiveThing(_Handling):
    """Ask the person whom the robot has just met for a thing. It takes their word for what they give."""

    def __init__(self, wanted: ThingDescription) -> None:
        self._wanted = wanted

    def run(self, body: Body) -> Steps:
        things = body.beliefs.world.things
        if held := held_thing(body):
            return Outcome(False, f"the robot already carries the {held.label}", Cause.HAND_FULL)
        if (company := body.beliefs.world.people.company) is None:
            return Outcome(False, "the robot is with nobody", Cause.PERSON_LEFT)
        holder = company.name or company.phrase
        known = next((one for one in things.known if one.holder == holder and self._wanted.fits(one)), None)
        thing = known or things.unseen_thing(self._wanted.noun, (*company.point, 0.0), body.beliefs.time)
        thing.holder = holder
        if not (outcome := (yield from carrier_of(body).receive(thing.label))):
            things.lose(thing)
            return Outcome(False, f"cannot get the {thing.label} from {holder}: {outcome.reason}", outcome.cause)
        things.note_taken(thing, load_of(body), body.beliefs.time)
        return Outcome(True, f"got the {thing.label} from {holder}")


def where_is(body: Body, spot: str) -> str:
    return f"{'on' if spot in body.site.furniture else 'in'} {with_article(spot)}"
