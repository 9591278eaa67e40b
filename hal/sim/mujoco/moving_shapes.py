"""The shapes of the robot, for drawing it elsewhere."""

import mujoco
import numpy as np
from scipy.spatial import ConvexHull

from ..simulator import Shape

MOST_TRIANGLES = 3000  # of a mesh; a finer one is drawn as its hull
_KINDS = {2: "sphere", 3: "capsule", 4: "ellipsoid", 5: "cylinder", 6: "box", 7: "mesh"}  # by `mjtGeom`


def moving_bodies(model: mujoco.MjModel, torso: int) -> list[int]:
    """The robot's."""
    return [body for body, root in enumerate(model.body_rootid) if root == model.body_rootid[torso]]


def shapes_of(model: mujoco.MjModel, bodies: list[int]) -> list[Shape]:
    shapes = []
    for geom in map(model.geom, range(model.ngeom)):
        if (body := int(geom.bodyid[0])) in bodies and (kind := _KINDS.get(int(geom.type[0]))):
            colour = geom.rgba if geom.matid[0] < 0 else model.mat_rgba[geom.matid[0]]
            triangles = _triangles(model, int(geom.dataid[0])) if kind == "mesh" else np.zeros(0)
            parts = geom.size, np.append(geom.pos, geom.quat), colour[:3], triangles.ravel()
            shapes.append(Shape(bodies.index(body), kind, *(part.astype(float).round(4).tolist() for part in parts)))
    return shapes


def _triangles(model: mujoco.MjModel, mesh: int) -> np.ndarray:
    corners = model.mesh_vert[model.mesh_vertadr[mesh] :][: model.mesh_vertnum[mesh]]
    faces = model.mesh_face[model.mesh_faceadr[mesh] :][: model.mesh_facenum[mesh]]
    if len(faces) > MOST_TRIANGLES:
        corners = corners[:: 1 + len(corners) // 1000]
        faces = ConvexHull(corners, qhull_options="QJ").simplices
    return corners[faces]
