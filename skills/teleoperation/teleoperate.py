"""The skill by which a person moves the arm's tool from afar."""

from contextlib import suppress
from functools import partial
from typing import TYPE_CHECKING

from ...configs.schemas.arm import ArmSettings
from ...core.errors import ThymosError
from ...core.geometry import Vector
from ..body import Body
from ..contact.endings import BrokenOff, Refusal
from ..contact.skill import within
from ..contact.teaching import motion_name
from ..contact.touching import why_too_hard
from ..skill import Cause, Outcome, Routine, Steps, until

if TYPE_CHECKING:
    from ..contact.arm import Arm

USUAL_FORCE, MOST_FORCE = 0.5, 0.7  # of the arm's `max_force`
LARGEST_USUAL_FORCE = 30.0  # N


class Teleoperate(Routine):
    """Let the operator move the tool and work the gripper, until they say that it is done or give up.

    It fails if no order comes for `wait` seconds. `speed` [m/s] is the tool's top speed with no delay, and `force` [N]
    is where the guard holds it. With `adapt`, the tool is slower and softer the later the orders are. With a `motion`,
    what was done is kept under that name.
    """

    parts = frozenset({"arm"})

    def __init__(
        self,
        motion: str = "",
        wait: float = 60.0,
        speed: float | None = None,
        force: float | None = None,
        adapt: bool = True,
        why: str = "",
    ) -> None:
        self._motion = motion and motion_name(motion)
        self._wait = within("wait", wait, 0.1)
        self._speed = None if speed is None else within("speed", speed, 0.005, 0.15)
        self._force = None if force is None else within("force", force, 3)
        self._adapt = adapt
        self._why = why

    def excess_force(self, arm: ArmSettings) -> str | None:
        """Why its force is too much for that arm, if it is."""
        return why_too_hard(self._force or 0.0, MOST_FORCE * arm.max_force, arm)

    def run(self, body: Body) -> Steps:
        if (arm := body.arm) is None:
            return Outcome(False, "this backend cannot move an arm: use `mujoco`")
        if "arm" not in body.demand.owned:
            raise ThymosError('it moves the arm without owning it. Use it from a Routine that has `parts = {"arm"}`.')
        return (yield from self.operate(body, arm, lifts=False))

    def operate(self, body: Body, arm: "Arm", lifts: bool, target: Vector | None = None) -> Steps:
        """It begins even while something presses on the arm. Any skill that had the arm gets it back."""
        from .reach_limits import ReachLimits  # they need MuJoCo, which is slow to import
        from .session import SessionTerms, ToolSession

        most = arm.config.max_force
        force = self._force or min(USUAL_FORCE * most, LARGEST_USUAL_FORCE)
        if why := self.excess_force(arm.config):
            return Outcome(False, why, Cause.BAD_REQUEST)
        terms = SessionTerms(self._why, self._motion, self._wait, self._speed, force, self._adapt, lifts, target)
        former = arm.user
        arm.take(self)
        try:
            limits = yield from body.worker.awaited(partial(ReachLimits, arm.model))
            while body.beliefs.arm is None:
                yield
            outcome = yield from until(lambda: arm.user is not self, ToolSession(body, arm, limits, terms).run())
            if outcome is None:
                return Outcome(False, "another skill took the arm")
            if arm.way_out is not None and arm.orders.motion is not None:
                with suppress(BrokenOff, Refusal):  # the arm then tidies itself when it can
                    yield from arm.back_out()
            return outcome
        finally:
            if arm.user is self and former is not None:
                arm.take(former)
            arm.leave(self)
