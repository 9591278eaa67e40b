"""Moving the tool for an operator: as a mass on a spring, which is softer and slower the later their orders are."""

import math
from typing import TYPE_CHECKING, NamedTuple

import numpy as np
from scipy.spatial.transform import Rotation

from ...core.arrays import Floats
from ...core.geometry import clamp
from ...hal.bodies.arm_messages import Impedance, Tether
from ...hal.messages import CYCLE
from .reach_limits import ReachLimits

if TYPE_CHECKING:
    from ..contact.arm import Arm

LIGHTEST, HEAVIEST = 4.0, 60.0  # kg, of the mass that the tool is made to have
MASS_KEPT = 0.7  # of the arm's own; one that is made much lighter bounces ever harder off a hard surface
STIFFNESS = 800.0  # N/m, with no delay
DAMPING_RATIO = 0.9
POSITION_DAMPING = 320.0  # N s/m; with less, drives that hold a position chatter on a firm surface
SPEED = 0.06  # m/s, with no delay, unless the arm is too heavy for it
STOPS_IN = 0.0055  # s; a momentum of this times `max_force` meets a hard surface with about three quarters of that
TURN_RATE = 0.4  # rad/s, with no delay
OWN_DELAY = 0.2  # s from a contact until the tool has stopped, if the operator answered at once
LEVER = 0.1  # m; the guard holds a turn at the moment of its force on this lever
HOLDS_FROM = 0.85  # of the limit; the damper adds the rest
LIMIT_SHOWS_FOR = 1.0  # s, since a tool that goes along a limit meets it only in some cycles
GUARD_HOLDS = "the force guard holds it"


class Softening(NamedTuple):
    """How the tool behaves at one round trip: its impedance, top speed [m/s] and top rate of turn [rad/s]."""

    impedance: Impedance
    speed: float
    turn_rate: float


def softened(round_trip: float, speed: float, mass: float = LIGHTEST, least_damping: float = 0.0) -> Softening:
    """The force that builds up before an operator can answer is stiffness x speed x delay. This keeps it the same."""
    share = math.sqrt(OWN_DELAY / (OWN_DELAY + round_trip))
    stiffness = share * STIFFNESS
    damping = max(least_damping, 2 * DAMPING_RATIO * math.sqrt(mass * stiffness))
    return Softening(Impedance(mass, stiffness, damping), share * speed, share * TURN_RATE)


def shortened(step: Floats, longest: float) -> Floats:
    length = math.hypot(*step)
    return step if length <= longest else step * (longest / length)


def with_retreat_only(step: Floats, load: Floats, limit: float) -> Floats:
    """Over the limit, a step loses its part against the load. It may still go with the load, or across it."""
    size = math.hypot(*load)
    against = min(0.0, float(step @ load))
    return step if size < limit else step - against * load / size**2


class ToolSteering:
    """The goal of the tool's spring, and the limits on how it moves.

    With no `speed`, it goes as fast as the arm's mass along its way allows.

    Attributes:
        goal: Where the spring is anchored [m].
        attitude: That the tool is to have.
        hindrance: Why a recent step was not taken whole, or empty.
    """

    def __init__(self, arm: "Arm", limits: ReachLimits, speed: float | None, force_limit: float) -> None:
        self._arm = arm
        self._is_speed_given = speed is not None
        self._top_speed = min(speed or SPEED, arm.config.max_speed)
        self._least_damping = POSITION_DAMPING if arm.config.control == "position" else 0.0
        self._round_trip = 0.0
        self._mass = LIGHTEST
        self._holds_at = HOLDS_FROM * force_limit
        self._limits = limits
        self._limit_met = ""
        self._limit_shows_for = 0.0
        self.softening = softened(0.0, self._top_speed, self._mass, self._least_damping)
        self.goal = arm.state.point
        self.attitude = arm.state.frame
        self.hindrance = ""

    def start(self) -> None:
        """From wherever the tool is. Any contact of the tool's is expected; the links are still watched."""
        arm = self._arm
        most = arm.config.max_force
        self._allow_for_mass(None)
        self.attitude = arm.state.frame
        load = shortened(arm.state.force, self._holds_at)  # which the spring is to bear, so that the tool stays put
        self.goal = arm.state.point - load / self.softening.impedance.stiffness
        arm.expect(-most, most, most)
        arm.start(self._tether())

    def adapt(self, round_trip: float) -> None:
        """The goal moves with the stiffness, so that a force which is being held stays as it is."""
        before = self.softening.impedance.stiffness
        self._round_trip = round_trip
        self.softening = softened(round_trip, self._top_speed, self._mass, self._least_damping)
        self.goal = self.goal - self._arm.state.force * (1 / self.softening.impedance.stiffness - 1 / before)

    def can_step(self, distance: float, angle: float) -> bool:
        """Whether that is within one cycle at the top speeds."""
        return distance <= self.softening.speed * CYCLE and angle <= self.softening.turn_rate * CYCLE

    def move(self, shift: Floats, turn: Floats) -> None:
        """One cycle's step [m, rad], as far as the speed, the force and the arm's reach allow."""
        state = self._arm.state
        if shift.any():
            self._allow_for_mass(shift)
        wanted = np.append(
            shortened(shift, self.softening.speed * CYCLE), shortened(turn, self.softening.turn_rate * CYCLE)
        )
        shift = with_retreat_only(wanted[:3], state.force, self._holds_at)
        twisting = np.zeros(3) if state.moment is None else state.moment / LEVER
        turn = with_retreat_only(wanted[3:], twisting, self._holds_at)
        leash = self._holds_at / self.softening.impedance.stiffness  # the spring can never pull harder than the limit
        shift = state.point + shortened(self.goal + shift - state.point, leash) - self.goal
        is_held = wanted.any() and np.linalg.norm(np.append(shift, turn) - wanted) > 0.3 * np.linalg.norm(wanted)
        is_loaded = max(math.hypot(*state.force), math.hypot(*twisting)) > self._holds_at / 2
        self.hindrance = GUARD_HOLDS if is_held and is_loaded else ""
        if wanted.any():
            step, trouble = self._limits.allowed(state.angles, np.append(shift, turn))
            shift, turn = step[:3], step[3:]
            if trouble:
                self._limit_met = trouble
                self._limit_shows_for = LIMIT_SHOWS_FOR
        if self._limit_shows_for > 0:
            self._limit_shows_for -= CYCLE
            self.hindrance = self.hindrance or self._limit_met
        self.goal = self.goal + shift
        if turn.any():
            self.attitude = Rotation.from_rotvec(turn).as_matrix() @ self.attitude
        self._arm.order(motion=self._tether())

    def _allow_for_mass(self, way: Floats | None) -> None:
        """The first touch of a hard surface is over before any controller can answer, so only momentum decides it."""
        arm = self._arm
        mobility = self._limits.mobility(arm.state.angles) + 1e-6 * np.eye(3)
        self._mass = clamp(MASS_KEPT / float(np.linalg.eigvalsh(mobility)[0]), LIGHTEST, HEAVIEST)
        if way is not None and not self._is_speed_given:
            along = way / math.hypot(*way)
            mass = 1 / float(along @ mobility @ along) + arm.orders.payload
            self._top_speed = min(SPEED, arm.config.max_speed, STOPS_IN * arm.config.max_force / mass)
        self.adapt(self._round_trip)

    def _tether(self) -> Tether:
        return Tether(self.goal, self.softening.impedance, self.softening.speed, attitude=self.attitude)
