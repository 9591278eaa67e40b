"""The compiled core of following a path: the tracking law, and predicting where a manoeuvre leads.

A track has a row of x, y, heading, curvature, distance along and speed for each point. A state is x, y, yaw, speed and
turn rate. A manoeuvre is a speed and a turn rate to hold, the seconds to hold them, and the share of the path's own
speed at which the tracking law then takes over.
"""

import math

import numpy as np
from numba import njit

from ...core.arrays import Floats
from ...core.distance_field import Field, sample

# The places in a `model` array.
MAX_SPEED, MAX_TURN, ACCEL, TURN_ACCEL, SPEED_LAG, TURN_LAG, HALF_LENGTH, HALF_WIDTH, RADIUS, SPACE, LIMIT, STOP_AT = (
    range(12)
)

LATENCY = 0.1  # s from a reading to the middle of the cycle in which its command acts
HEADING_GAIN = 3.0  # 1/s
SPIN_ABOVE, SPIN_UNTIL = 0.8, 0.25  # rad of heading error
SLOWEST = 0.05  # m/s
BRAKING = 0.6  # the share of the limits that stopping is planned with
STEP = 0.1  # s
STEPS = 30  # in a prediction
CELL = 0.03  # m
TOUCHING = 0.03  # m from a return
DOUBT = 0.12  # m/s at which a mover's predicted place grows uncertain


@njit("f8(f8, f8, f8, f8)", cache=True)
def turn_rate(error: float, most: float, accel: float, lag: float) -> float:
    """The rate at which to turn on the spot, so as to stop with no heading error."""
    limit = min(most, math.sqrt(2 * BRAKING * accel * abs(error)))
    return max(-limit, min(limit, HEADING_GAIN / (1 + 3 * lag) * error))


@njit("Tuple((f8, f8, i8, b1, f8, f8))(f8[:, ::1], f8[::1], UniTuple(f8, 5), i8, b1, f8)", cache=True)
def pursue(
    track: Floats, model: Floats, state: tuple[float, ...], index: int, spinning: bool, pace: float
) -> tuple[float, float, int, bool, float, float]:
    """The tracking law. Gives speed, turn, the new index and `spinning`, and the distances along and to the left."""
    x, y, yaw, speed, turn = state
    ahead_by, swing = speed * (LATENCY + model[SPEED_LAG]), turn * (LATENCY + model[TURN_LAG])
    x, y, yaw = x + ahead_by * math.cos(yaw + swing / 2), y + ahead_by * math.sin(yaw + swing / 2), yaw + swing
    while True:
        cos, sin, dx, dy = (
            math.cos(track[index, 2]),
            math.sin(track[index, 2]),
            x - track[index, 0],
            y - track[index, 1],
        )
        ahead = cos * dx + sin * dy
        if index + 1 == len(track) or ahead <= (track[index + 1, 4] - track[index, 4]) / 2:
            break
        index += 1
    left, along = cos * dy - sin * dx, track[index, 4] + ahead
    aim = track[index, 2] - math.atan(left / (0.25 + (0.4 + 2 * model[TURN_LAG]) * abs(speed)))
    error = (aim - yaw + math.pi) % math.tau - math.pi
    spinning = abs(error) > (SPIN_UNTIL if spinning else SPIN_ABOVE)
    if along >= model[STOP_AT]:
        return 0.0, 0.0, index, spinning, along, left
    if spinning:
        return 0.0, turn_rate(error, model[MAX_TURN], model[TURN_ACCEL], model[TURN_LAG]), index, spinning, along, left
    stopping = math.sqrt(2 * BRAKING * model[ACCEL] * (model[STOP_AT] - along))
    wanted = pace * max(SLOWEST, min(track[index, 5], stopping, model[LIMIT])) * math.cos(error) ** 4
    wanted = min(wanted, max(speed, 0.0) + (0.15 + model[SPEED_LAG]) * model[ACCEL])
    steering = (wanted + max(speed, 0.0)) / 2 * track[index, 3] + HEADING_GAIN / (1 + 3 * model[TURN_LAG]) * error
    return wanted, max(-model[MAX_TURN], min(model[MAX_TURN], steering)), index, spinning, along, left


@njit("f8[:, ::1](f8[:, :], f8, f8, f8)", cache=True)
def within(points: Floats, x: float, y: float, reach: float) -> Floats:
    near, count = np.empty((len(points), 2)), 0
    for k in range(len(points)):
        near[count, 0], near[count, 1] = points[k, 0], points[k, 1]
        count += (points[k, 0] - x) ** 2 + (points[k, 1] - y) ** 2 < reach**2
    return near[:count]


@njit("f8[:, ::1](f8[:, :], f8[:, :], f8, f8, f8, f8)", cache=True)
def touchable(returns: Floats, marks: Floats, x: float, y: float, yaw: float, reach: float) -> Floats:
    """The robot's returns and the map's marks that are within reach of its pose, on the map, one in each `CELL`."""
    cos, sin, span = math.cos(yaw), math.sin(yaw), int(reach / CELL) + 2
    points, count = np.empty((len(returns) + len(marks), 2)), 0
    taken = np.zeros((2 * span + 1, 2 * span + 1), np.bool_)
    for k in range(len(points)):
        if k < len(returns):
            px, py = x + cos * returns[k, 0] - sin * returns[k, 1], y + sin * returns[k, 0] + cos * returns[k, 1]
        else:
            px, py = marks[k - len(returns), 0], marks[k - len(returns), 1]
        if (px - x) ** 2 + (py - y) ** 2 < reach**2:
            row, column = math.floor(py / CELL) - math.floor(y / CELL), math.floor(px / CELL) - math.floor(x / CELL)
            if not taken[span + row, span + column]:
                taken[span + row, span + column], points[count, 0], points[count, 1] = True, px, py
                count += 1
    return points[:count]


@njit("f8(f8, f8, f8, f8)", cache=True)
def _respond(velocity: float, command: float, lag: float, accel: float) -> float:
    change = (command - velocity) * (1 - math.exp(-STEP / lag) if lag > 0.01 else 1.0)
    return velocity + max(-accel * STEP, min(accel * STEP, change))


@njit("f8(f8[:, ::1], f8[::1], f8, f8, f8)", cache=True)
def _gap(points: Floats, model: Floats, x: float, y: float, yaw: float) -> float:
    """Between the robot's outline and the nearest point, up to 0.25 m."""
    reach = (math.hypot(model[HALF_LENGTH], model[HALF_WIDTH]) + model[RADIUS] + 0.25) ** 2
    cos, sin, least = math.cos(yaw), math.sin(yaw), (0.25 + model[RADIUS]) ** 2
    for k in range(len(points)):
        dx, dy = points[k, 0] - x, points[k, 1] - y
        if dx * dx + dy * dy < reach:
            ahead = max(abs(cos * dx + sin * dy) - model[HALF_LENGTH], 0.0)
            aside = max(abs(cos * dy - sin * dx) - model[HALF_WIDTH], 0.0)
            least = min(least, ahead * ahead + aside * aside)
    return math.sqrt(least) - model[RADIUS]


@njit(
    "f8[:, ::1](f8[:, ::1], f8[:, ::1], f8[::1], UniTuple(f8, 5), UniTuple(f8, 2), i8, b1, f8[:, ::1], f8[:, ::1], "
    "f4[:, ::1], UniTuple(f8, 4))",
    cache=True,
)
def predict(
    manoeuvres: Floats,
    track: Floats,
    model: Floats,
    state: tuple[float, ...],
    in_flight: tuple[float, float],
    first_index: int,
    first_spinning: bool,
    points: Floats,
    movers: Floats,
    room: Field,
    lattice: tuple[float, float, float, float],
) -> Floats:
    """For each manoeuvre: its cost, the seconds until it would touch something still, and the least gap to a mover.

    The command `in_flight` acts first. `room` is the map's clearance, and `lattice` its origin's pose and cell size.
    """
    results = np.empty((len(manoeuvres), 3))
    outer = math.hypot(model[HALF_LENGTH], model[HALF_WIDTH]) + model[RADIUS]
    cos, sin = math.cos(lattice[2]) / lattice[3], math.sin(lattice[2]) / lattice[3]
    tightest = mapped_least = 0.0
    for number in range(len(manoeuvres)):
        x, y, yaw, speed, turn = state
        index, spinning, cost, touches, nearest = first_index, first_spinning, 0.0, np.inf, np.inf
        last = in_flight
        for step in range(STEPS):
            now = step * STEP
            if step > 0 or number == 0:
                dx, dy = x - lattice[0], y - lattice[1]
                mapped = (
                    sample(room, cos * dx + sin * dy - 0.5, cos * dy - sin * dx - 0.5, 0.0)[0] if len(room) else 9.0
                )
                gap = _gap(points, model, x, y, yaw) if touches == np.inf else 0.25
                if step == 0:  # a robot that is already too close may do anything that gets it no closer
                    tightest, mapped_least = (
                        min(TOUCHING, gap - 0.004),
                        min(model[HALF_WIDTH] + model[RADIUS], mapped - 0.004),
                    )
                elif touches == np.inf and (gap < tightest or mapped < mapped_least):
                    touches = now
                    cost += 3 + 60 * (0.3 + abs(speed)) * math.exp(-now / 0.7)
                    speed = turn = 0.0
                elif step > 0:
                    cost += 4 * STEP * max(0.0, 0.15 - gap) * (0.3 + abs(speed)) / 0.15 * math.exp(-now / 1.5)
            speed_to, turn_to, index, spinning, along, left = pursue(
                track, model, (x, y, yaw, speed, turn), index, spinning, manoeuvres[number, 3]
            )
            if now < manoeuvres[number, 2]:
                speed_to, turn_to = manoeuvres[number, 0], manoeuvres[number, 1]
            cost += (
                2 * (math.hypot(max(0.0, track[-1, 4] - along), left) + 0.3 * abs(left)) / (model[MAX_SPEED] * STEPS)
            )
            if touches == np.inf:  # for half of a step it is still the command before that acts
                new_speed = _respond(speed, (speed_to + last[0]) / 2, model[SPEED_LAG], model[ACCEL])
                new_turn = _respond(turn, (turn_to + last[1]) / 2, model[TURN_LAG], model[TURN_ACCEL])
                distance, angle = (speed + new_speed) / 2 * STEP, (turn + new_turn) / 2 * STEP
                x, y = x + distance * math.cos(yaw + angle / 2), y + distance * math.sin(yaw + angle / 2)
                yaw, speed, turn, last = yaw + angle, new_speed, new_turn, (speed_to, turn_to)
                cost += 0.05 * abs(angle) + 0.5 * max(0.0, -distance)
            now += STEP
            for k in range(len(movers)):
                apart = math.hypot(movers[k, 0] + movers[k, 2] * now - x, movers[k, 1] + movers[k, 3] * now - y)
                gap = apart - outer - movers[k, 4]
                nearest = min(nearest, gap)
                if gap < model[SPACE] + DOUBT * now + 0.1:
                    weight = STEP * math.exp(-now / 2)
                    cost += weight * 4 * (max(0.0, model[SPACE] - gap) / (model[SPACE] + 0.1)) ** 2
                    # Being walked into while standing is bad. Meeting someone while moving is far worse.
                    danger = min(1.0, max(0.0, 1 - gap / (0.1 + DOUBT * now)))
                    cost += weight * danger * (80 if abs(speed) > 0.02 or abs(turn) > 0.1 else 30)
        results[number, 0], results[number, 1], results[number, 2] = cost, touches, nearest
    return results
