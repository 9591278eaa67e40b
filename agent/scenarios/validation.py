"""What is wrong with a scenario that shows only once its robot, world and tree are put together."""

from collections.abc import Iterator
from pathlib import Path

from ...behaviours.engine.values import convert
from ...configs.maps.ros_map import RosMap
from ...configs.maps.site import Site
from ...configs.schemas.robot import Robot
from ...configs.schemas.scenario import Scenario
from ...core.errors import InputError, Problem, nearest, suggest
from ...core.pretrained import installed
from ...hal.interface import Backend
from ...hal.sim.simulator import Simulator
from ...perception.scene.descriptions import is_same_name
from ...skills.navigation.dock_finder import nearest_view
from ..runtime.character import Character
from ..tasks.branches import WHAT_TO_ADD
from .arm_warnings import arm_warnings

BROKEN_CONTROLLER = "controller.raises"  # the fault that a scenario may ask for, beside the simulator's

FARTHEST_MARKER_VIEW = 1.5  # m before the dock
IN_A_WALL = 0.1  # m by which a marker on a wall may seem to be in it


def _unusable(folder: Path) -> list[str]:
    from ...dialogue.generation.style.corpus import read  # it brings in an optimiser, which is slow to import

    try:
        names = read(folder).names
    except InputError as error:
        return [str(error)]
    return [f'these styles have none called "{mood}".' for mood in ("positive", "negative") if mood not in names]


def _work_problems(scenario: Scenario, character: Character) -> Iterator[Problem]:
    personality = scenario.personality
    branches = character.work.branches
    for event in scenario.events:
        try:
            if event.task and event.task.steps:
                character.work.intake.checked_steps(event.task)
        except InputError as error:
            yield from error.problems
    if scenario.tree is not None:
        return
    residents = [] if isinstance(scenario.world, RosMap) else [one.name for one in scenario.world.residents]
    for duty in personality.duties.values():
        is_known = any(is_same_name(duty.to, name) for name in residents)
        if not is_known and (guess := nearest(duty.to, residents)):
            yield Problem(duty.where("to"), f'nobody here is called "{duty.to}". Did you mean "{guess}"?', "warning")
    if personality.duties and not branches.does_duties:
        message = "the root tree has no <DoDuty/>, so no duty is ever done."
        yield Problem(personality.where("duties"), message, "warning")
    if not all(map(branches.serves, personality.intents)):
        message = "the root tree has no <DoTasks/> or <ServeOwnIntents/>, so these requests are refused."
        yield Problem(personality.where("intents"), message, "warning")
    elif not branches.does_tasks and (branches.intents or personality.actions):
        message = f"the root tree has no <DoTasks/>, so actions and tasks with steps are refused. {WHAT_TO_ADD}"
        yield Problem(personality.where("tree"), message, "warning")


def _unseen_drops(scenario: Scenario) -> Iterator[Problem]:
    robot = scenario.robot or scenario.personality.robot
    by_camera = robot.depth_camera and robot.depth_camera.finds_drops
    can_see = robot.height_map if robot.legs else robot.cliff_sensors or by_camera
    if not isinstance(scenario.world, RosMap) and scenario.world.drops and not (can_see or robot.bolted):
        advice = "Give it a `height_map`" if robot.legs else "Give it `cliff_sensors: {}`"
        message = f'the robot "{robot.name}" cannot see drops, and may fall. {advice}, or put them in `keep_out`.'
        yield Problem(scenario.world.where("drops"), message, "warning")


def _why_marker_is_unseen(site: Site, robot: Robot) -> str | None:
    if not (site.dock and (marker := site.dock_marker)):
        return None
    if robot.camera is None:
        return None if robot.beacon else f'by "{robot.name}", which has no `camera`. It will dock by the map.'
    if not installed("camera"):
        return "without OpenCV. To add it: pip install 'thymos[camera]'"
    if (distance := nearest_view(marker, robot.camera)) > FARTHEST_MARKER_VIEW:
        heights = f"it is {marker.height:g} m up, and the camera's `mount` is {robot.camera.mount:g} m"
        return f"from nearer than {distance:.1f} m: {heights}. Bring them closer in height."
    if site.kind == "mapped" and site.grid.obstruction(site.dock.outward(marker.ahead - IN_A_WALL, marker.left).point):
        return f"there: {marker.ahead:g} m `ahead` of the docked robot's centre is behind a wall of the map."
    return None


def validate(scenario: Scenario, backend: Backend, character: Character) -> list[Problem]:
    site = backend.site
    world = scenario.world.warnings if isinstance(scenario.world, RosMap) else scenario.world.warnings()
    problems = [
        *world,
        *backend.warnings,
        *scenario.personality.warnings(),
        *scenario.warnings(),
        *character.tree.warnings,
        *arm_warnings((scenario.robot or scenario.personality.robot).arm),
    ]
    for section in (scenario, scenario.world, scenario.personality, scenario.robot or scenario.personality.robot):
        problems += () if isinstance(section, RosMap) else section.doubts()
    problems += _work_problems(scenario, character)
    for event in scenario.events:
        for key, value in event.entries.items():
            try:
                convert(value, character.tree.blackboard.entry(key).kind or object)
            except ValueError as error:
                problems.append(Problem(event.where("set", key), f'the entry "{key}": {error}.'))
        if not isinstance(backend, Simulator):
            if event.fault or event.push or event.carry or event.restart is not None:
                problems.append(Problem(event.where(), "faults, pushes, carrying and restarts need a simulator."))
            if event.move:
                problems.append(Problem(event.where("move"), "moving a thing needs a simulator."))
            continue
        faults = (*backend.faults, BROKEN_CONTROLLER)
        if event.push and not backend.arm:
            problems.append(Problem(event.where("push"), "a push needs a robot with an arm, in the `mujoco` backend."))
        elif event.push and backend.arm and event.push.link not in (links := (*backend.arm.links, "tool")):
            message = f'the arm has no link called "{event.push.link}". {suggest(event.push.link, links, "links")}'
            problems.append(Problem(event.push.where("link"), message))
        if event.fault and event.fault not in faults:
            message = f'there is no fault called "{event.fault}". {suggest(event.fault, faults, "faults")}'
            problems.append(Problem(event.where("fault"), message))
    for reach in scenario.expect.reach:
        if reach.place and site.place_named(reach.place) is None:
            message = f'there is no place called "{reach.place}". {suggest(reach.place, site.places, "places")}'
            problems.append(Problem(reach.where("place"), message))
    if (scenario.robot or scenario.personality.robot).gps and site.datum is None:
        message = "the robot has a GPS, and the world has no `datum`, so its fixes are not used."
        problems.append(Problem(scenario.where("world"), message, "warning"))
    if message := _why_marker_is_unseen(site, backend.robot):
        problems.append(Problem(scenario.where("world"), f"the dock's marker cannot be seen {message}", "warning"))
    problems += _unseen_drops(scenario)
    if folder := (talk := scenario.personality.talk).style:
        problems += [Problem(talk.where("style"), message) for message in _unusable(folder)]
    if scenario.models and not installed("talk"):
        message = "no language or vision models are installed, so the robot speaks its own lines."
        problems.append(
            Problem(scenario.where("models"), f"{message} To add them: pip install 'thymos[talk]'", "warning")
        )
    return problems
