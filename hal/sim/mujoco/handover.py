"""People's hands, which take what an arm holds out to them and put into its fingers what it asks for."""

import math
from collections.abc import Generator, Iterator, Mapping

import mujoco
import numpy as np
from scipy.spatial.transform import Rotation

from ....core.arrays import Floats
from ....core.geometry import Point, Pose
from ...bodies.arm_messages import Tether
from ...bodies.arm_model import TIP
from ...bodies.leg_messages import GRAVITY
from ...messages import CYCLE, Command
from ..things.carriers import Passing, SimulatedFingers
from ..things.loose_things import LooseThings
from ..things.restocking import Restocking
from .arm import OWN, SimulatedArm
from .thing_bodies import HAND, ThingBodies

ARMS_LENGTH = 0.9  # m from a person's middle, within which they take a thing unasked
HELD_OUT = 0.35  # m from the robot's middle
STILL_FOR = 0.3  # s before a gripper is seen to wait
TAKEN_UNASKED_AFTER = 2.0  # s
SPOKEN_LATELY = 30.0  # s for which a thing is left to the one who was spoken to
PULL, PULL_RATE = 8.0, 8.0  # N and N/s
PUSH = 6.0  # N, of a thing against the palm
GIVES_UP_AFTER = 4.0  # s
BROUGHT_FROM = 0.05  # m before the fingers' tips
HAND_SPEED = 0.08  # m/s
HOLDS_ON_FOR = 0.8  # s after the fingers have closed
LETS_GO_IN = 0.8  # s


class Handovers:
    """The forces of people's hands on a thing that passes between them and an arm.

    Whoever the robot has spoken to decides for themselves. If it says nothing, the nearest takes what it holds out.
    """

    def __init__(
        self,
        data: mujoco.MjData,
        arm: SimulatedArm,
        fingers: SimulatedFingers,
        bodies: ThingBodies,
        record: LooseThings,
        restocking: Restocking,
    ) -> None:
        self._data = data
        self._arm = arm
        self._fingers = fingers
        self._bodies = bodies
        self._record = record
        self._restocking = restocking
        self._people: Mapping[str, Point | None] = {}
        self._moved_at = 0.0
        self._spoken_at = -math.inf
        self._last_line = ""
        self._hand: Iterator[None] | None = None

    def advance(self, robot: Pose, people: Mapping[str, Point | None], command: Command) -> None:
        """Let a cycle pass. `people` has where each resident is."""
        fingers = self._fingers
        now = self._data.time
        self._people = people
        if command.speech:
            self._spoken_at = now
            self._last_line = command.speech.text
        motion = command.arm and command.arm.motion
        is_slack = isinstance(motion, Tether) and motion.speed == math.inf
        if not is_slack or robot.distance_to(self._tip) < HELD_OUT or abs(self._arm.speeds).max() > 0.1:
            self._moved_at = now
        fingers.is_waiting = now - self._moved_at > STILL_FOR
        if now - self._moved_at > TAKEN_UNASKED_AFTER and now - self._spoken_at > SPOKEN_LATELY:
            self._take_unasked()
        if fingers.passing and self._hand is None:
            is_taking = fingers.passing.number in fingers.held
            self._hand = self._take(fingers.passing) if is_taking else self._give(fingers.passing)
        if self._hand and next(self._hand, True):
            self._hand = fingers.passing = None
            self._moved_at = now
        self._restocking.advance(now)

    @property
    def _tip(self) -> Point:
        return float(self._arm.tip[0]), float(self._arm.tip[1])

    def _take_unasked(self) -> None:
        apart = {name: math.dist(point, self._tip) for name, point in self._people.items() if point}
        nearest = min(apart, key=apart.__getitem__, default=None)
        if nearest and apart[nearest] < ARMS_LENGTH and self._fingers.is_offering:
            self._fingers.unload(self._fingers.held[0], nearest)

    def _take(self, passing: Passing) -> Iterator[None]:
        """Pull, until it comes out of the fingers."""
        body = self._bodies.body_of(passing.number)
        force = self._data.xfrc_applied[body]
        for waited in np.arange(0.0, GIVES_UP_AFTER, CYCLE):
            if (person := self._people.get(passing.person)) is None:
                break
            way = np.subtract(person, self._tip) / max(math.dist(person, self._tip), 1e-6)
            force[:2] = min(PULL, PULL_RATE * waited) * way
            yield
            if body not in self._arm.gripped:
                self._record.give(passing.number, passing.person)
                self._restocking.note_served(passing.number, self._last_line, self._data.time)
                break
        force[:] = 0.0

    def _give(self, passing: Passing) -> Iterator[None]:
        """Hold it upright, press it against the palm, and let go once the fingers have closed."""
        data = self._data
        thing = self._record.described[passing.number]
        _, across, axis = data.site(OWN + TIP).xmat.reshape(3, 3).T.copy()
        narrow_side = math.pi / 2 if thing.size[1] <= thing.size[0] else 0.0
        attitude = Rotation.from_euler("z", math.atan2(across[1], across[0]) - narrow_side).as_quat(scalar_first=True)
        middle = self._arm.tip + (BROUGHT_FROM + max(thing.size[:2]) / 2) * axis
        body = self._bodies.hold_out(passing.number, passing.person, middle, attitude)
        hand = data.model.body(HAND).mocapid[0]
        data.mocap_pos[hand] = middle
        data.mocap_quat[hand] = attitude
        grasp = data.model.equality(HAND)
        grasp.obj2id[0] = body
        data.eq_active[grasp.id] = True
        data.xfrc_applied[body, 2] = weight = thing.mass * GRAVITY
        is_gripped = yield from self._press_in(body, data.mocap_pos[hand], axis)
        data.eq_active[grasp.id] = False
        self._bodies.let_go(passing.number)
        if is_gripped:
            for share in np.linspace(1.0, 0.0, round(LETS_GO_IN / CYCLE)):
                data.xfrc_applied[body, 2] = share * weight
                yield
        else:
            self._record.give(passing.number, passing.person)
        data.xfrc_applied[body] = 0.0

    def _press_in(self, body: int, hand: Floats, axis: Floats) -> Generator[None, None, bool]:
        """Whether the fingers have closed on it in time."""
        gripped_for = 0.0
        for _ in range(round(2 * GIVES_UP_AFTER / CYCLE)):
            if body in self._arm.gripped:
                gripped_for += CYCLE
            elif not self._fingers.is_waiting and body not in self._arm.holding:
                break
            else:
                hand -= HAND_SPEED * CYCLE * max(0.0, 1 - self._arm.force / PUSH) * axis
            if gripped_for >= HOLDS_ON_FOR:
                return True
            yield
        return False
