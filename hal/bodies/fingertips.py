"""The design of a tactile fingertip, after Raković and others: magnets in silicone, over eight Hall sensors.

A fingertip's frame is at the middle of the finger's face, with y into the finger and z towards its end. It is the
tool's frame for the left finger, and that turned half round for the right. A wrench is a force [N] and then a moment
over `LEVER`, so that all six numbers are newtons.
"""

import mujoco
import numpy as np

from ...core.arrays import Floats

SIDES = (1, -1)  # of the left and the right finger, along the tool's y
SIGNALS = 24  # of each fingertip: x, y and z of each Hall sensor in turn
COUNTS_PER_NEWTON = 25.0
FULL_SCALE = 2047  # counts, either way
PITCH = 0.01  # m between the sensors, which lie on a square of three by three with no middle
LEVER = 0.02  # m
STUD = "thymos stud"
STUD_RADIUS, POST_RADIUS = 0.008, 0.003  # m
STUD_FRICTION = 1.2


def designed_response() -> Floats:
    """What each signal reads [N] for each number of a wrench. A force moves all magnets alike, and a moment not."""
    places = [(x, 0.0, z) for x in (-PITCH, 0.0, PITCH) for z in (-PITCH, 0.0, PITCH) if x or z]
    return np.vstack([np.hstack([np.eye(3), np.cross(np.eye(3), place).T / LEVER]) for place in places])


def add_stud(spec: mujoco.MjSpec, ball: tuple[float, ...], foot: float) -> None:
    """A ball on a post that rises from the height `foot`."""
    stud = spec.worldbody.add_body(name=STUD, pos=ball)
    looks = {"rgba": [0.2, 0.2, 0.22, 1], "density": 1000}
    rubber = {"priority": 3, "condim": 3, "friction": [STUD_FRICTION, 0.005, 0.0001], "solref": [0.025, 1]}
    stud.add_geom(name=STUD, type=mujoco.mjtGeom.mjGEOM_SPHERE, size=[STUD_RADIUS, 0, 0], **rubber, **looks)
    post = [0, 0, min(foot - ball[2], -STUD_RADIUS), 0, 0, 0]
    stud.add_geom(type=mujoco.mjtGeom.mjGEOM_CYLINDER, size=[POST_RADIUS, 0, 0], fromto=post, **looks)
