"""Opening a user's URDF or MJCF file, and measuring what is in it."""

import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import mujoco
import numpy as np
from scipy.spatial import ConvexHull

from ...configs.reading.text import encoding_of, located, noted, read_text
from ...core.arrays import Floats
from ...core.errors import InputError, Location, Problem, refuse


@contextmanager
def locating_errors(path: Path) -> Iterator[None]:
    """Turn MuJoCo's complaints into an error that names the file and the line."""
    try:
        yield
    except InputError:
        raise
    except ValueError as error:
        line = re.search(r"[Ll]ine(?: number)?[ =](\d+)", cause := " ".join(str(error).split()))
        raise refuse(Location(path, line and int(line[1])), f"MuJoCo cannot load this model: {cause}") from None


def open_model(path: Path) -> mujoco.MjSpec:
    """With a name for every body and joint."""
    text = read_text(path)
    if "<xacro:" in re.sub(r"<!--.*?-->", "", text, flags=re.S):
        raise refuse(Location(path), "this is a xacro file. Expand it first: xacro FILE > robot.urdf")
    if re.search(r"<robot[\s>]", text):
        text = re.sub(r"""(<mesh\s[^>]*?filename\s*=\s*["'])([^"']+)""", lambda m: m[1] + _mesh(m[2], path), text)
        text = re.sub(r"<mujoco>.*?</mujoco>", lambda m: "\n" * m[0].count("\n"), text, flags=re.S)
        spec = mujoco.MjSpec.from_string(text)
        spec.strippath = False
    else:
        plain = path.suffix == ".xml" and encoding_of(path.read_bytes()).startswith("utf-8")
        spec = mujoco.MjSpec.from_file(str(path)) if plain else mujoco.MjSpec.from_string(text)
        spec.modelfiledir = spec.modelfiledir if plain else f"{path.parent}/"
        for folder in {"", spec.meshdir, spec.texturedir}:  # MuJoCo opens what it includes for itself
            noted(path.parent / folder)
    spec.compiler.fusestatic = False
    spec.compiler.balanceinertia = True
    for kind, things in (("body", spec.bodies), ("joint", spec.joints)):
        for number, thing in enumerate(things):
            thing.name = thing.name or f"{kind} {number}"
    return spec


def robot_alone(spec: mujoco.MjSpec) -> mujoco.MjsBody | None:
    """Take out the file's own floor, scenery, motors, sensors and poses. Gives the robot's first body."""
    root = max(spec.worldbody.bodies, key=lambda body: len(body.find_all("joint")), default=None)
    scenery = [body for body in spec.worldbody.bodies if body is not root]
    for thing in (*spec.actuators, *spec.keys, *spec.sensors, *spec.worldbody.geoms, *scenery):
        spec.delete(thing)
    return root


def mend_inertias(spec: mujoco.MjSpec, where: Location) -> list[Problem]:
    """No solid has a radius of gyration beyond its own size. One that claims to gets the inertia of its box."""
    spec.compiler.boundmass = 1e-4
    spec.compiler.boundinertia = 1e-9
    model = spec.compile()
    mended = []
    for body in spec.bodies[1:]:
        geoms = np.flatnonzero(model.geom_bodyid == (index := model.body(body.name).id))
        if len(geoms):
            size = (
                np.linalg.norm(model.geom_pos[geoms] - model.body_ipos[index], axis=1) + model.geom_rbound[geoms]
            ).max()
            if model.body_inertia[index].max() > 2 * model.body_mass[index] * size**2:
                largest = geoms[model.geom_rbound[geoms].argmax()]
                squares = model.geom_aabb[largest, 3:] ** 2
                body.fullinertia = [np.nan, 0, 0, 0, 0, 0]
                body.inertia = model.body_mass[index] * (squares.sum() - squares) / 3
                body.iquat = model.geom_quat[largest]
                mended.append(body.name)
    message = f"{len(mended)} links have inertias too large for their size, so those of their shapes are used instead."
    return [Problem(where, message, "warning")] if mended else []


def runs_of_hinges(model: mujoco.MjModel) -> list[list[int]]:
    """Each unbroken run of hinges that goes out to an end."""
    hinges = np.flatnonzero(model.jnt_type == mujoco.mjtJoint.mjJNT_HINGE).tolist()
    runs = []
    for joint in hinges:
        runs.append(run := [joint])
        while (dof := model.dof_parentid[model.jnt_dofadr[run[0]]]) >= 0 and model.dof_jntid[dof] in hinges:
            run.insert(0, int(model.dof_jntid[dof]))
    return [run for run in runs if not any(run[-1] in other[:-1] for other in runs)]


def geoms_on(model: mujoco.MjModel, body: int) -> list[int]:
    """The solid shapes of a body, and of those that are fixed to it."""
    solid = (model.geom_contype | model.geom_conaffinity) != 0
    return np.flatnonzero(solid & (model.body_weldid[model.geom_bodyid] == body)).tolist()


def outline(model: mujoco.MjModel, data: mujoco.MjData, geom: int) -> Floats:
    """A mesh's vertices, or the corners of the box round any other shape."""
    if model.geom_type[geom] == mujoco.mjtGeom.mjGEOM_MESH:
        first = model.mesh_vertadr[mesh := model.geom_dataid[geom]]
        points = model.mesh_vert[first : first + model.mesh_vertnum[mesh]].astype(np.float64)
    else:
        signs = np.array(np.meshgrid(*[(-1, 1)] * 3)).reshape(3, -1).T
        points = model.geom_aabb[geom, :3] + signs * model.geom_aabb[geom, 3:]
    return data.geom_xpos[geom] + points @ data.geom_xmat[geom].reshape(3, 3).T


def surface(
    model: mujoco.MjModel, data: mujoco.MjData, geoms: list[int], count: int, random: np.random.Generator
) -> tuple[Floats, Floats]:
    """Points spread over the convex hull of some shapes, and the outward normal at each."""
    if not geoms:
        return np.zeros((0, 3)), np.zeros((0, 3))
    hulls = [ConvexHull(_skin(model, data, geom)) for geom in geoms]
    corners = np.vstack([hull.points[hull.simplices] for hull in hulls])
    areas = np.linalg.norm(np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]), axis=1)
    chosen = random.choice(len(areas), 4 * count, p=areas / areas.sum())
    points = np.einsum("pc,pcx->px", random.dirichlet(np.ones(3), 4 * count), corners[chosen])
    inside = [(points @ hull.equations[:, :3].T + hull.equations[:, 3] < -1e-6).all(axis=1) for hull in hulls]
    bare = np.flatnonzero(~np.any(inside, axis=0))[:count]
    return points[bare], np.vstack([hull.equations[:, :3] for hull in hulls])[chosen[bare]]


def _skin(model: mujoco.MjModel, data: mujoco.MjData, geom: int) -> Floats:
    kind = model.geom_type[geom]
    radius, half, _ = model.geom_size[geom]
    rounded = kind in (mujoco.mjtGeom.mjGEOM_SPHERE, mujoco.mjtGeom.mjGEOM_CAPSULE)
    if not rounded and kind != mujoco.mjtGeom.mjGEOM_CYLINDER:
        return outline(model, data, geom)
    around, up = np.meshgrid(np.arange(16) * np.pi / 8, np.linspace(-1.5, 1.5, 8) if rounded else [-1e-9, 1e-9])
    points = radius * np.stack([np.cos(up) * np.cos(around), np.cos(up) * np.sin(around), np.sin(up)], axis=-1)
    if kind != mujoco.mjtGeom.mjGEOM_SPHERE:
        points[..., 2] += np.sign(up) * half
    return data.geom_xpos[geom] + points.reshape(-1, 3) @ data.geom_xmat[geom].reshape(3, 3).T


def _mesh(reference: str, urdf: Path) -> str:
    """`package://name/meshes/a.stl` is looked for beside the URDF, in the folders above it, and in ROS's own."""
    package, _, inside = reference.removeprefix("package://").partition("/")
    places = [located(reference.removeprefix("file://"), urdf.parent)]
    if reference.startswith("package://"):
        shares = [
            Path(prefix, "share") for prefix in os.environ.get("AMENT_PREFIX_PATH", "").split(os.pathsep) if prefix
        ]
        above = list(urdf.absolute().parents[:3])
        places = [folder / inside for folder in above] + [folder / package / inside for folder in above + shares]
    found = next((place for place in places if place.is_file()), places[0]).absolute()
    noted(found)
    return str(found).replace("&", "&amp;").replace('"', "&quot;").replace("'", "&apos;")
