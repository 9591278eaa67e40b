"""The grip reflex, at 500 Hz: fingers that close softly, and then hold just over the force at which the thing slips.

The fingers come to rest on a thing with hardly any force. As it is lifted they start to slide, which shakes their
skin, and the shear over the pressure is then the friction. From there on the grip follows the shear. A thing may come
up with no slide, so once its load is steady the grip is eased to the very start of one, which makes the friction sure.
"""

import math

from numba import njit

from ...configs.schemas.arm import Tool
from ...core.arrays import Floats
from ...core.small_vectors import Records, Triple, dot, records, triple
from ...hal.bodies.arm_messages import ARM_TICK, ArmCommand, ArmReadings, GripState
from ...hal.bodies.arm_model import FIRM_GRIP
from ...hal.bodies.fingertips import LEVER
from ...hal.bodies.gripper_shape import FINGER_WIDTH, finger_length
from ...perception.contact.fingertips import FingertipReader

SHUT = 0.003  # m between the fingers, within which they hold nothing
CLOSING = 8.0  # N that bring the fingers in
CATCHING = 1.5  # N more, while a finger has lost touch with what it held
TOUCH = 0.12  # N, from which a fingertip is touching
LEAST_GRIP, LEAST_UNCALIBRATED = 0.3, 1.0  # N
UNCALIBRATED = 1.3  # times the margin
SLIPPING, BRACED = 1.3, 3.0  # times the margin, while the thing slides and while the arm's alarm is on
LEAST_FRICTION, MOST_FRICTION = 0.1, 1.5
SETTLES_IN, LOST_AFTER = 0.08, 0.06  # s after the fingers have met a thing, and after they have ceased to feel it
STRAIGHTENS_IN = 1.2  # s
ZEROES_IN = 0.3  # s for which the fingers must have been open, for the fingertips to be zeroed as they close
QUICK, STEADY, SLOW = 0.5, 0.15, 0.02  # the shares of a reading that go into three running means
SHAKING = 0.3  # the same, for the skin's vibration
NOISE_ALLOWED, SHAKE_ALLOWED = 1.0, 0.035  # of one signal's noise, and of the pressure: more vibration is a slip
DOUBT_RATE = 6.0  # 1/s at which the friction is doubted during a slip
PROBE_RATE = 5.0  # 1/s at which the grip may grow until a slip has shown the friction
EASE_RATE = 15.0  # 1/s at which it eases
FORGET_RATE = 2.0  # 1/s at which a shear that was borne ceases to answer that doubt
TEST_RATE = 2.5  # 1/s at which the grip eases in a test of the friction
CALM, CALM_NOISE = 0.04, 0.5  # of the load, and of one signal's noise: a load that moves by less is steady
TESTS_AFTER = 0.06  # s of a steady load
NEAR_SLIP = 0.9  # the share of the friction that a test must have used, to count
RISE, EASED_IN_VAIN = 0.02, 0.08  # a test ends if the friction used has not risen by the one in an easing by the other
RECOVERS_IN = 0.08  # s after a test, in which a slip is its doing
BALANCED = 0.7  # the least share of one finger's pressure that the other must have, for a test
UNTESTED = 0.5  # the share of the spare grip that is used at lift-off, before the first test
RETEST = 2.0  # times the load of the last test, from which there is another
LEAD = 0.015  # s by which a growing load is foreseen
TRIM_RATE = 5.0  # 1/s at which the drive's error is learned
LEAST_TRIM, MOST_TRIM = 0.6, 1.7
PATCH_SHARE = 0.9  # of the distance to the contact's corners, at which friction is taken to resist a twist


@njit(cache=True)
def _feel(tip: Records, wrench: Floats, half_length: float) -> None:
    """Bring one fingertip's running means up to date. Those of its shear have a third part, for the twist."""
    shear_x, pressure, shear_z = wrench[0], wrench[1], wrench[2]
    jerk_x = shear_x - 2 * tip.shear_x + tip.older_x
    jerk_z = shear_z - 2 * tip.shear_z + tip.older_z
    tip.shaking += SHAKING * ((jerk_x**2 + jerk_z**2) / 12 - tip.shaking)  # for white noise, its variance
    tip.older_x, tip.older_z, tip.shear_x, tip.shear_z = tip.shear_x, tip.shear_z, shear_x, shear_z
    tip.pressure += QUICK * (pressure - tip.pressure)
    if tip.pressure > TOUCH:  # the centre of pressure
        tip.x += SLOW * (min(max(LEVER * wrench[5] / tip.pressure, -FINGER_WIDTH / 2), FINGER_WIDTH / 2) - tip.x)
        tip.z += SLOW * (min(max(-LEVER * wrench[3] / tip.pressure, -half_length), half_length) - tip.z)
    radius = PATCH_SHARE * math.hypot(FINGER_WIDTH / 2, half_length - abs(tip.z))
    twist = (LEVER * wrench[4] - tip.z * shear_x + tip.x * shear_z) / radius
    for axis, part in enumerate((shear_x, shear_z, twist)):
        tip.quick[axis] += QUICK * (part - tip.quick[axis])
        tip.steady[axis] += STEADY * (part - tip.steady[axis])
    tip.steady_pressure += STEADY * (pressure - tip.steady_pressure)


@njit(cache=True)
def _size(shear: Triple) -> float:
    return math.sqrt(dot(shear, shear))


@njit(cache=True)
def _load(left: Floats, right: Floats, held_for: float) -> float:
    """The shear that each finger bears. At first, what is opposed is left out: the thing is only coming straight."""
    if held_for < STRAIGHTENS_IN:
        return _size((left[0] - right[0], left[1] + right[1], left[2] - right[2])) / 2
    return (_size(triple(left)) + _size(triple(right))) / 2


@njit(cache=True)
def _gauge_friction(grip: Records, tips: Records) -> None:
    """Any shear that has been borne shows that there is that much friction. A slip shows that there is no more."""
    ratio = twisted_ratio = shaking = 0.0
    for tip in tips:
        shaking += tip.shaking / (grip.quiet + (SHAKE_ALLOWED * tip.steady_pressure) ** 2) / 2
        if tip.steady_pressure > TOUCH:
            ratio = max(ratio, math.hypot(tip.steady[0], tip.steady[1]) / tip.steady_pressure)
            twisted_ratio = max(twisted_ratio, _size(triple(tip.steady)) / tip.steady_pressure)
    grip.slipping = shaking > 1 and twisted_ratio > LEAST_FRICTION
    if grip.slipping:
        grip.gauged = True
    grip.borne = max(twisted_ratio, grip.borne * (1 - FORGET_RATE * ARM_TICK))  # the shaking outlasts the slip
    # The twist is too rough a figure to raise the friction by, and the slip that ends a test tells nothing new.
    if grip.slipping and grip.borne < grip.friction and grip.recovers_in <= 0:
        grip.friction = max(grip.borne, grip.friction * (1 - DOUBT_RATE * ARM_TICK))
    grip.friction = min(max(grip.friction, ratio, LEAST_FRICTION), MOST_FRICTION)


@njit(cache=True)
def _test_friction(grip: Records, load: float, pressure: float, least: float, may_test: bool) -> None:
    """Begin or end a test, in which the grip eases under a steady load until the thing starts to slide.

    It needs no shaking of the skin to end: from the start of a slide, the shear over the pressure rises no further.
    """
    change = load - grip.calm_load
    is_calm = may_test and not grip.slipping and abs(change) < CALM * load + CALM_NOISE * math.sqrt(grip.quiet)
    grip.calm_for += ARM_TICK
    grip.recovers_in -= ARM_TICK
    if not is_calm:
        grip.calm_load, grip.calm_for = load, 0.0
    used = load / max(pressure, TOUCH)
    if not grip.testing or used > grip.most_used * (1 + RISE):
        grip.most_used, grip.rose_at = used, grip.wanted
    if not grip.testing:
        is_due = load > RETEST * grip.tested_load and load > least * grip.friction / NEAR_SLIP
        grip.testing = is_due and grip.calm_for > TESTS_AFTER
        return
    grip.friction = min(max(grip.friction, used), MOST_FRICTION)
    if is_calm and grip.wanted > max(least, grip.rose_at * (1 - EASED_IN_VAIN)) and used < MOST_FRICTION:
        return
    grip.testing, grip.calm_for = False, 0.0
    if grip.most_used > NEAR_SLIP * grip.friction and (is_calm or grip.slipping or change < 0):
        grip.tested_load, grip.gauged, grip.recovers_in = load, True, RECOVERS_IN


@njit(cache=True)
def _margin(grip: Records, usual: float, alarm: bool) -> float:
    if alarm:
        return usual * BRACED
    if grip.slipping and grip.recovers_in <= 0:
        return usual * SLIPPING
    if not grip.tested_load and grip.held_for < STRAIGHTENS_IN:  # the friction is as yet only the least that it can be
        return 1 + UNTESTED * (usual - 1)
    return usual


@njit(cache=True)
def _squeeze(grips: Records, tips: Records, wrenches: Floats, margin: float, least: float, alarm: bool) -> float:
    """The force [N] that each finger's drive is to give."""
    grip, left, right = grips[0], tips[0], tips[1]
    _feel(left, wrenches[0], grip.half_length)
    _feel(right, wrenches[1], grip.half_length)
    harder, softer = max(left.pressure, right.pressure), min(left.pressure, right.pressure)
    grip.lost_for = 0.0 if softer > TOUCH else grip.lost_for + ARM_TICK
    if not grip.held_for and softer > TOUCH:
        grip.wanted, grip.asked, grip.friction, grip.gauged = least, least, LEAST_FRICTION, False
        grip.borne, grip.tested_load, grip.calm_for, grip.testing = 0.0, 0.0, 0.0, False
    elif not grip.held_for or (grip.lost_for > LOST_AFTER and harder < TOUCH):
        grip.held_for, grip.slipping = 0.0, False
        return CLOSING + max(harder, 0.0) / 2  # one finger may have to push the thing over to the other
    grip.held_for += ARM_TICK
    felt = (left.steady_pressure + right.steady_pressure) / 2
    if grip.held_for > SETTLES_IN:
        _gauge_friction(grip, tips)
        steady_load = _load(left.steady, right.steady, grip.held_for)
        _test_friction(grip, steady_load, felt, least, not alarm and softer > BALANCED * harder)
        load = _load(left.quick, right.quick, grip.held_for)
        growth = (load - steady_load) * STEADY / ARM_TICK
        load += 0.0 if grip.slipping else LEAD * max(growth, 0.0)
        needed = max(least, _margin(grip, margin, alarm) * load / grip.friction)
        if grip.testing:
            grip.wanted *= 1 - TEST_RATE * ARM_TICK
        elif needed < grip.wanted:
            grip.wanted += EASE_RATE * ARM_TICK * (needed - grip.wanted)
        else:
            grip.wanted = min(needed, FIRM_GRIP if grip.gauged else grip.wanted * (1 + PROBE_RATE * ARM_TICK))
    asked = max(grip.wanted, (harder - softer) / 2 + least + 0.1 * (harder - softer))  # neither finger may lose touch
    grip.asked += STEADY * (asked - grip.asked)
    is_steady = not (grip.slipping or grip.lost_for or grip.testing)
    if grip.held_for > SETTLES_IN and is_steady and asked < FIRM_GRIP / MOST_TRIM:
        grip.trim = min(max(grip.trim + TRIM_RATE * ARM_TICK * (1 - felt / grip.asked), LEAST_TRIM), MOST_TRIM)
    return min(grip.trim * asked + (CATCHING if grip.lost_for else 0.0), FIRM_GRIP)


class GripReflex:
    """The control law of a gripper with tactile fingertips. Call it on each tick.

    It gives the force [N] for each finger, or None for the drive's own firm grip. It is firm unless it can feel: the
    fingertips must have been zeroed while open, and once one has died, the grip stays firm until the fingers open.
    """

    def __init__(self, tool: Tool) -> None:
        assert tool.fingertips
        self._config = tool.fingertips
        self._reader = FingertipReader()
        fields = "half_length quiet trim held_for lost_for wanted asked friction gauged slipping borne"
        fields += " calm_load calm_for testing tested_load most_used rose_at recovers_in"
        self._grip = records(1, fields)
        self._grip["half_length"] = finger_length(tool) / 2
        self._grip["quiet"] = (NOISE_ALLOWED * self._config.noise) ** 2
        self._grip["trim"] = 1.0
        fields = "shear_x shear_z older_x older_z shaking pressure steady_pressure x z"
        self._tips = records(2, fields, "quick steady")
        self._open_for = 0.0
        self._numb = self._feeling = False
        _squeeze(self._grip, self._tips, self._reader.wrenches, 1.0, 1.0, False)  # which compiles it

    def __call__(self, readings: ArmReadings, orders: ArmCommand, alarm: bool) -> float | None:
        reader = self._reader
        self._feeling = False
        if readings.opening < SHUT:
            self._open_for = 0.0
            return None
        reader.update(readings.fingertips, orders.fingertips)
        if not orders.gripping:
            self._open_for += ARM_TICK
            self._numb = False
            return None
        if self._open_for:
            if self._open_for > ZEROES_IN:
                reader.zero()
            self._open_for = 0.0
            self._grip["held_for"] = 0.0
            self._tips.fill(0)
            return CLOSING if self._can_feel(orders) else None
        self._numb |= reader.dead or orders.firm
        if not self._can_feel(orders):
            return None
        self._feeling = True
        margin = self._config.margin
        if orders.fingertips is None:
            return _squeeze(self._grip, self._tips, reader.wrenches, UNCALIBRATED * margin, LEAST_UNCALIBRATED, alarm)
        return _squeeze(self._grip, self._tips, reader.wrenches, margin, LEAST_GRIP, alarm)

    def restart(self) -> None:
        """Time has passed unseen, so whatever is held is held firmly."""
        self._numb = True

    def report(self) -> GripState:
        reader = self._reader
        grip = self._grip[0]
        signals = reader.take_mean()
        forces = reader.forces(signals) if signals is not None and reader.zeroed else None
        holding = self._feeling and bool(grip["held_for"])
        return GripState(signals, forces, float(grip["friction"]) if holding and grip["gauged"] else None, reader.dead)

    def _can_feel(self, orders: ArmCommand) -> bool:
        trusted = orders.fingertips is not None or self._config.uncalibrated == "gentle"
        return trusted and self._reader.zeroed and not (self._numb or self._reader.dead)
