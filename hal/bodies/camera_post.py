"""The post that carries an arm's camera. It is a part of the arm's model, so plans miss it and pictures omit it."""

import math

import mujoco

from ...configs.schemas.arm_camera import ArmCamera

RADIUS = 0.012  # m
OVERHEAD = 0.035  # m by which its boom is above the camera's lens
FOOT = 0.1  # m above the floor, which is on top of a base
MASS = 0.1  # kg, of each tube


def add_post(spec: mujoco.MjSpec, camera: ArmCamera, group: int, arm_bit: int) -> None:
    """An upright, and a boom from its top to the camera. Only geoms of the contact type `arm_bit` can touch them."""
    if camera.post is None:
        return
    x, y, z = camera.mount[:3]
    foot = (*camera.post, min(FOOT, z))
    corner = (*camera.post, z + OVERHEAD)
    head = (x, y, z + OVERHEAD)
    post = spec.worldbody.add_body(name="thymos camera post")
    for start, end in ((foot, corner), (corner, head)):
        if math.dist(start, end) > RADIUS:
            post.add_geom(
                type=mujoco.mjtGeom.mjGEOM_CAPSULE,
                size=[RADIUS, 0, 0],
                fromto=[*start, *end],
                mass=MASS,
                group=group,
                contype=0,
                conaffinity=arm_bit,
                rgba=[0.2, 0.2, 0.22, 1],
            )
