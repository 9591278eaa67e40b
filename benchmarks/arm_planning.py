"""The arm's two path planners side by side, in random clutter on a table.

python benchmarks/arm_planning.py plans      success, time to plan, length and duration
python benchmarks/arm_planning.py runs       some of those moves in MuJoCo, by the arm's camera, judged by its contacts
python benchmarks/arm_planning.py blind      an arm with no camera, which must learn of a box by hitting it
python benchmarks/arm_planning.py paper      the figures of Zhou and others
"""

import math
import time
from functools import cache, partial
from typing import Any, NamedTuple

import mujoco
import numpy as np
from seeded_runs import Row, run_seeds, seed_options

from thymos.agent import Life
from thymos.configs.schemas.robot import load_robot
from thymos.configs.schemas.world import load_world
from thymos.hal.bodies.arm_dynamics import Dynamics
from thymos.hal.bodies.arm_messages import PATH_STEP
from thymos.hal.bodies.arm_model import ARM_BIT, TOOL, ArmModel, read_arm
from thymos.skills import ArmHit, Reach, Stow
from thymos.skills.contact.endings import Refusal
from thymos.skills.contact.planning import potential_field
from thymos.skills.contact.planning.planner import Planner
from thymos.skills.contact.planning.scene import Cuboid, PlanningScene
from thymos.skills.contact.skill import ArmSkill

PLANNERS = ("sampling", "potential_field")
TABLES = {"arm": 0.15, "butler": 0.45}  # m high
TABLE = [0.58, 0.0, 0.56, 1.2]
DOWN = np.array([0.0, 0.0, -1.0])
SPACING, NOISE = 0.01, 0.002  # m, of the points that the planner is given
CAN = Cuboid(np.array([0.0, 0.0, 0.02]), np.diag([1.0, -1.0, -1.0]), np.array([0.03, 0.03, 0.06]))


class Problem(NamedTuple):
    robot: str
    world: dict[str, Any]
    scene: PlanningScene
    goal: np.ndarray


def robot_keys(robot: str, planner: str, sees: bool = False) -> dict[str, Any]:
    arm = {"planner": planner} if sees else {"planner": planner, "camera": None}
    return {"extends": robot, "localisation": "odometry", "arm": arm}


@cache
def planner_of(robot: str, planner: str) -> tuple[Planner, ArmModel]:
    settings = load_robot(robot_keys(robot, planner, sees=True))
    arm = read_arm(settings.arm)
    return Planner(arm, settings), arm


def skin(obstacle: dict[str, Any], bottom: float) -> np.ndarray:
    """Points on a box's sides and top."""
    x, y, length, width = obstacle["box"]
    spans = [(x - length / 2, x + length / 2), (y - width / 2, y + width / 2), (bottom, obstacle["height"])]
    axes = [np.linspace(low, high, 2 + int((high - low) / SPACING)) for low, high in spans]
    points = np.stack(np.meshgrid(*axes, indexing="ij"), axis=-1)
    inner = np.zeros(points.shape[:3], bool)
    inner[1:-1, 1:-1, :-1] = True
    return points[~inner]


class Judge:
    """The true shapes in a model of their own, which shares nothing with the planner's."""

    def __init__(self, arm: ArmModel, world: dict[str, Any], held: Cuboid | None) -> None:
        spec = arm.nominal()
        box = mujoco.mjtGeom.mjGEOM_BOX
        for solid in (*world["obstacles"], *world["furniture"].values()):
            x, y, length, width = solid["box"]
            half = solid["height"] / 2
            size = [length / 2, width / 2, half]
            spec.worldbody.add_geom(type=box, pos=[x, y, half], size=size, contype=0, conaffinity=ARM_BIT)
        if held:
            centre = held.centre - DOWN * arm.config.tool.length
            spec.body(TOOL).add_geom(type=box, pos=centre, size=held.half, mass=0, contype=ARM_BIT, conaffinity=ARM_BIT)
        self._dynamics = Dynamics(arm, spec)

    def follow(self, poses: np.ndarray) -> tuple[bool, float, float]:
        """Whether anything touches, how far the tool goes [m], and how far it tilts from pointing down [degrees]."""
        dynamics = self._dynamics
        touched = False
        rows = []
        for pose in poses:
            dynamics.place(pose)
            mujoco.mj_collision(dynamics.model, dynamics.data)
            touched |= bool((dynamics.data.contact.dist < 0).any())
            rows.append([*dynamics.point, dynamics.frame[:, 2] @ DOWN])
        table = np.array(rows)
        length = np.linalg.norm(np.diff(table[:, :3], axis=0), axis=1).sum()
        return touched, float(length), math.degrees(math.acos(min(1.0, table[:, 3].min())))


def problem(seed: int) -> Problem:
    """From one low pose among 4 to 8 boxes to another, such that the straight move would hit something.

    The seeds take turns: `arm`; `butler`; `butler` with a can in its hand.
    """
    random = np.random.default_rng(seed)
    robot = "butler" if seed % 3 else "arm"
    held = CAN if seed % 3 == 2 else None
    planner, arm = planner_of(robot, PLANNERS[0])
    top = TABLES[robot]
    while True:
        boxes = [
            {
                "box": random.uniform([0.38, -0.5, 0.04, 0.04], [0.7, 0.5, 0.14, 0.14]).tolist(),
                "height": top + random.uniform(0.1, 0.45),
            }
            for _ in range(random.integers(4, 9))
        ]
        world = {"bounds": [-2, -2, 2, 2], "furniture": {"table": {"box": TABLE, "height": top}}, "obstacles": boxes}
        points = np.vstack([skin(box, top) for box in boxes])
        points += random.normal(0, NOISE, points.shape)
        scene = PlanningScene(arm.home, 0.3 * bool(held), site=load_world(world).site, obstacles=points, held=held)
        judge = Judge(arm, world, held)
        poses = []
        for point in random.uniform([0.33, -0.45, top + 0.1], [0.6, 0.45, top + 0.16], (12, 3)):
            if planner.can_reach(scene, point, [DOWN]):
                pose = planner.pose_for(scene, point, [DOWN])
                if judge.follow(pose[None])[0]:  # wholly inside a box, whose inside has no points
                    continue
                if poses and judge.follow(np.linspace(poses[0], pose, 40))[0] and planner.is_free(scene, arm.home):
                    return Problem(robot, world, scene._replace(pose=poses[0]), pose)
                poses.append(pose)


def plans(seed: int, verbose: bool) -> Row:
    robot, world, scene, goal = problem(seed)
    row: Row = {}
    for name in PLANNERS:
        planner, arm = planner_of(robot, name)
        fresh = scene._replace(obstacles=scene.obstacles.copy())  # so that indexing the points is timed too
        began = time.process_time()
        try:
            paths = planner.to_pose(fresh, goal)
        except Refusal:
            paths = []
        row[name] = {"found": bool(paths), "planning": time.process_time() - began}
        if paths:
            poses = np.vstack(paths)[:, 0]
            touched, length, tilt = Judge(arm, world, scene.held).follow(poses)
            row[name] |= {"touched": touched, "length": length, "seconds": len(poses) * PATH_STEP}
            row[name] |= {"turning": float(np.linalg.norm(np.diff(poses, axis=0), axis=1).sum())}
            row[name] |= {"tilt": tilt if scene.held else 0.0}
    summary = "; ".join(f"{name} {row[name]['found']} {row[name]['planning']:.2f} s" for name in row)
    return row | {"summary": summary, "test": grasp_test_time(robot, scene, seed)}


def grasp_test_time(robot: str, scene: PlanningScene, seed: int) -> float:
    """The mean [s] of `can_reach` with a line of 8 cm, at points over the table."""
    planner = planner_of(robot, PLANNERS[0])[0]
    top = TABLES[robot]
    points = np.random.default_rng(seed).uniform([0.33, -0.45, top + 0.2], [0.6, 0.45, top + 0.25], (5, 3))
    planner.is_free(scene, scene.pose)
    began = time.process_time()
    for point in points:
        planner.can_reach(scene, point, [DOWN], [point + 0.08 * DOWN], np.array([0.0, 1.0, 0.0]))
    return (time.process_time() - began) / len(points)


def report_plans(rows: list[Row]) -> None:
    both = [row for row in rows if all(row[name]["found"] for name in PLANNERS)]
    print(f"can_reach takes {1000 * np.mean([row['test'] for row in rows]):.1f} ms")
    for name in PLANNERS:
        found = [row[name] for row in rows if row[name]["found"]]
        median, most, worst = np.percentile([1000 * row[name]["planning"] for row in rows], [50, 95, 100])
        print(f"{name}: {len(found)} of {len(rows)} found, of which {sum(one['touched'] for one in found)} touch")
        print(f"  planning: median {median:.0f} ms, 95th percentile {most:.0f} ms, worst {worst:.0f} ms")
        print(f"  the can's worst tilt: {max(one['tilt'] for one in found):.1f} degrees")
        length, turning, seconds = (
            np.mean([row[name][key] for row in both]) for key in ("length", "turning", "seconds")
        )
        print(
            f"  on the {len(both)} that both found: the tool goes {length:.2f} m, {turning:.2f} rad, in {seconds:.2f} s"
        )


class Visit(ArmSkill):
    """Go to a problem's start and then to its goal, by what the arm's own camera shows."""

    def __init__(self, task: Problem) -> None:
        self._task = task

    def attempt(self, body: Any, arm: Any) -> Any:
        for pose in (self._task.scene.pose, self._task.goal):
            yield from arm.go(partial(arm.planner.to_pose, pose=pose))


def runs(seed: int, verbose: bool) -> Row:
    """The hand is empty in these."""
    task = problem(seed)
    row: Row = {}
    for name in PLANNERS:
        keys = {
            "robot": robot_keys(task.robot, name, sees=True),
            "world": task.world,
            "start": [0, 0, 0],
            "tree": "<AlwaysSuccess/>",
        }
        with Life(keys, seed=seed) as life:
            row[name] = {"done": bool(life.perform(Visit(task), 90)), "collisions": life.summary().collisions}
    return row | {"summary": str(row)}


def report_runs(rows: list[Row]) -> None:
    for name in PLANNERS:
        done, collisions = (sum(row[name][key] for row in rows) for key in ("done", "collisions"))
        print(f"{name}: {done} of {len(rows)} arrived, with {collisions} collisions")


def blind(seed: int, verbose: bool) -> Row:
    """A board or a post stands in the way of a swing to one side, and of the way back."""
    random = np.random.default_rng(seed)
    robot = "butler" if seed % 2 else "arm"
    planner, arm = planner_of(robot, PLANNERS[0])
    lift = 0.25 if robot == "butler" else 0.0
    while True:
        side = random.choice([-1, 1])
        box = random.uniform([0.3, 0.25, 0.05, 0.03], [0.45, 0.38, 0.3, 0.08]) * (1, side, 1, 1)
        world = {"bounds": [-2, -2, 2, 2], "furniture": {}}
        world["obstacles"] = [{"box": box.tolist(), "height": lift + random.uniform(0.45, 0.75)}]
        point = random.uniform([-0.05, 0.48, lift + 0.2], [0.12, 0.58, lift + 0.35]) * (1, side, 1)
        scene = PlanningScene(arm.home, obstacles=skin(world["obstacles"][0], 0.0), opening=0.0)
        if _on_the_base(robot, box) or not (
            planner.is_free(scene, arm.home) and planner.can_reach(scene, point, [DOWN])
        ):
            continue
        goal = planner.pose_for(scene, point, [DOWN])
        if Judge(arm, world, None).follow(np.linspace(arm.home, goal, 60))[0]:
            break
    keys = {"robot": robot_keys(robot, PLANNERS[0]), "world": world, "start": [0, 0, 0], "tree": "<AlwaysSuccess/>"}
    with Life(keys, seed=seed) as life:
        if verbose:
            print(world, point)
            life.listen(lambda now, event: print(now, event) if isinstance(event, ArmHit) else None)
        there = life.perform(Reach(point.tolist(), DOWN.tolist()), 120)
        collisions = life.summary().collisions
        back = life.perform(Stow(), 120)
        row = {"there": bool(there), "back": bool(back), "out": collisions, "all": life.summary().collisions}
    return row | {"summary": f"{robot} {row} {there.reason}"}


def _on_the_base(robot: str, box: np.ndarray) -> bool:
    return robot == "butler" and math.hypot(*np.maximum(abs(box[:2]) - box[2:] / 2, 0)) < 0.3


def report_blind(rows: list[Row]) -> None:
    print(f"{sum(row['there'] for row in rows)} of {len(rows)} arrived, and {sum(row['back'] for row in rows)} stowed")
    for key, what in (("out", "on the way out"), ("all", "out and back")):
        print(f"runs with 0, 1, 2, ... collisions {what}: {np.bincount([row[key] for row in rows]).tolist()}")


def paper() -> None:
    """Their Table 5 as rest-to-rest cubics under Table 1, and their two scenes for a point, under our gains."""
    angles = [
        [0, 2.46, 5.05, 7.80, 8.67, 11.02, 14.50, 18.01, 21.52, 23.96],
        [0, -9.41, -11.60, -12.52, -14.87, -15.11, -12.85, -10.33, -7.56, -4.64],
        [0, 29.06, 39.94, 47.88, 60.99, 68.87, 68.52, 67.19, 64.86, 61.91],
        [0, -19.65, -28.34, -35.36, -46.12, -53.76, -55.66, -56.86, -57.31, -57.28],
    ]
    moves = abs(np.diff([*angles, angles[0]])).T
    seconds = np.maximum(1.5 * moves / (120, 120, 120, 150, 150), np.sqrt(6 * moves / (50, 50, 50, 75, 75)))
    print(f"Table 5 takes {seconds.max(axis=1).sum():.2f} s in closed form; their genetic algorithm found 8.72 s")
    scenes = {"Table 2": ([1, 18, 0], [60, 60, 0], [50, 50, 0]), "Table 8": ([60, 0, 15], [45, 10, 15], [49, 6, 16])}
    for name, centimetres in scenes.items():
        point, goal, obstacle = np.array(centimetres) / 100
        way = [point]
        while math.dist(way[-1], goal) > potential_field.STEP and len(way) < 100:
            distance = math.dist(way[-1], obstacle)
            pull = potential_field.force(
                goal - way[-1], np.array([distance - 0.01]), (way[-1] - obstacle)[None] / distance
            )
            way.append(way[-1] + potential_field.STEP * pull / np.linalg.norm(pull))
        nearest = min(math.dist(one, obstacle) for one in way)
        print(f"{name}: {len(way) + 1} points, the nearest {100 * nearest:.1f} cm from the obstacle's centre")


if __name__ == "__main__":
    parts = {"plans": (plans, report_plans), "runs": (runs, report_runs), "blind": (blind, report_blind)}
    parser = seed_options(__doc__, "arm-planning", 150)
    parser.add_argument("part", choices=[*parts, "paper"])
    options = parser.parse_args()
    if options.part == "paper":
        paper()
    else:
        options.results = options.results.with_stem(f"{options.results.stem}-{options.part}")
        run, report = parts[options.part]
        report(run_seeds(run, options))
