"""Checking a user's file without running it: what kind it is, and all that is wrong with it."""

import os
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any, get_args

from ...behaviours.engine.context import Context
from ...behaviours.loading.builder import Options
from ...behaviours.loading.registry import load_registry
from ...behaviours.tree import Tree
from ...configs.maps.ros_map import is_ros_map, read_map
from ...configs.reading.document import Table, read_document
from ...configs.reading.text import located, require_file
from ...configs.schemas.line_names import misspelt_lines
from ...configs.schemas.lines import load_lines
from ...configs.schemas.personality import Personality, load_personality
from ...configs.schemas.robot import Robot, load_robot
from ...configs.schemas.scenario import Scenario, load_scenario
from ...configs.schemas.talk import read_small_talk
from ...configs.schemas.voice import is_voice, load_voice
from ...configs.schemas.world import World, load_world
from ...configs.shipped import Kind, shipped
from ...core.clock import Clock
from ...core.errors import InputError, Location, Problem, nearest, refuse
from ...core.events import Events
from ...hal.backend import find_backend
from ...hal.hardware import Hardware
from ..policy.learned import load_policy
from ..runtime.character import vocabularies_of
from ..runtime.life import Life

YAML = (".yaml", ".yml")
_EMPTY_FLOOR = {"bounds": [-50, -50, 50, 50]}
_KEYS = {
    "scenario": Scenario.key_names(),
    "world": World.key_names(),
    "robot": Robot.key_names(),
    "personality": Personality.key_names(),
}


@dataclass(frozen=True)
class FileReport:
    """What checking one file found. `missing` is true when there was nothing to check. `cells` is for maps."""

    path: str
    kind: str
    problems: tuple[Problem, ...]
    cells: dict[str, int] | None = None
    missing: bool = False

    @property
    def ok(self) -> bool:
        return all(problem.level != "error" for problem in self.problems)


def files_in(folder: Path, suffixes: Iterable[str]) -> list[Path]:
    """The files below a folder, bar hidden ones, in order."""
    found = []
    for parent, folders, names in os.walk(folder):
        folders[:] = [name for name in folders if not name.startswith(".")]
        found += [Path(parent, name) for name in names if name[0] != "." and Path(name).suffix.lower() in suffixes]
    return sorted(found)


def kind_of(path: Path, document: Table) -> str:
    """Files do not declare their kind, so it is told from their name, or else from their keys."""
    if is_ros_map(document):
        return "map"
    if path.stem.lower() in _KEYS:
        return path.stem.lower()
    if is_voice(path, document):
        return "voice"
    if set(document) - {"format"} == {"lines"} and isinstance(document["lines"], dict):
        return "lines"
    if set(document) - {"format"} == {"small_talk"}:
        return "small_talk"
    parent = document.get("extends")
    extended = [
        kind for kind in ("robot", "personality", "world") if isinstance(parent, str) and parent in shipped(kind)
    ]
    return max(
        extended or _KEYS,
        key=lambda kind: sum(2 if key in _KEYS[kind] else bool(nearest(key, _KEYS[kind])) for key in document),
    )


def may_be_scenario(file: Path) -> bool:
    try:
        document = read_document(file)
    except InputError:
        return True  # to be reported, not passed over
    if "format" not in document and "expect" not in document:
        return False  # some other tool's YAML
    return kind_of(file, document) == "scenario"


def is_hardware(scenario: Scenario) -> bool:
    """If so, even building its life would wake a real robot."""
    return issubclass(find_backend(scenario.backend or "flat", scenario.where("backend")), Hardware)


def inspect(reference: str, options: Options, robot: Robot | None) -> list[FileReport]:
    """One report for a shipped name, a file or a personality's folder; one for each file in any other folder."""
    path = Path(reference)
    if not os.path.exists(path):
        path = next((shipped(kind)[reference] for kind in get_args(Kind) if reference in shipped(kind)), path)
    if os.path.isdir(path):
        own = [file for name in ("personality.yaml", "world.yaml") if (file := located(name, path)).is_file()]
        if own:
            return [_inspect_file(own[0], reference, options, robot)]
        if files := files_in(path, (*YAML, ".xml")):
            return [_inspect_file(file, str(file), options, robot) for file in files]
        problem = Problem(Location(path), "this folder has no YAML or XML files.")
        return [FileReport(reference, "unknown", (problem,), missing=True)]
    try:
        require_file(path)
    except InputError as error:
        return [FileReport(reference, "unknown", error.problems, missing=True)]
    return [_inspect_file(path, reference, options, robot)]


def _inspect_file(path: Path, shown: str, options: Options, robot: Robot | None) -> FileReport:
    kind = "unknown"
    try:
        if path.suffix.lower() == ".xml":
            kind = "tree"
            return FileReport(shown, kind, _check_tree(path, options, robot))
        if path.suffix.lower() == ".npz":
            kind = "policy"
            load_policy(path)
            return FileReport(shown, kind, ())
        if path.suffix.lower() in (".pgm", ".png"):
            raise refuse(Location(path), "this is an image. Check the map's YAML file, which names it.")
        document = read_document(path)
        kind = kind_of(path, document)
        if kind == "map":
            ros_map = read_map(document)
            return FileReport(shown, kind, ros_map.warnings, ros_map.cell_counts())
        return FileReport(shown, kind, _check(kind, path))
    except InputError as error:
        return FileReport(shown, kind, error.problems)


def _check(kind: str, path: Path) -> tuple[Problem, ...]:
    if kind == "scenario":
        scenario = load_scenario(path)
        return _warnings(scenario.model_copy(update={"backend": None}) if is_hardware(scenario) else scenario)
    if kind == "personality":
        return _warnings({"personality": path, "world": _EMPTY_FLOOR}, places_known=False)
    if kind == "world":
        world = load_world(path)
        return (*world.warnings(), *world.doubts()) if isinstance(world, World) else world.warnings
    if kind == "robot":
        if (robot := load_robot(path)).legs or robot.arm or robot.controllers:
            return _warnings({"robot": robot, "world": _EMPTY_FLOOR, "tree": "<AlwaysSuccess/>"})
        return tuple(robot.doubts())
    if kind == "small_talk":
        read_small_talk(path.absolute())
    elif kind == "voice":
        load_voice(path)
    else:
        return tuple(misspelt_lines(load_lines(path)))
    return ()


def _warnings(scenario: Scenario | dict[str, Any], places_known: bool = True) -> tuple[Problem, ...]:
    """A life that is built and never run has met every check that a run would."""

    def relevant(problems: Iterable[Problem]) -> tuple[Problem, ...]:
        return tuple(one for one in problems if places_known or not one.message.startswith("there is no place called"))

    try:
        with Life(scenario) as life:
            return relevant(life.warnings)
    except InputError as error:
        return relevant(error.problems)


def owner_of(tree: Path) -> Personality | None:
    """The personality in whose folder a tree lies."""
    files = (located("personality.yaml", folder) for folder in tree.resolve().parents[:3])
    return next((load_personality(Path(os.path.relpath(file))) for file in files if file.is_file()), None)


def _check_tree(path: Path, options: Options, robot: Robot | None) -> tuple[Problem, ...]:
    owner = owner_of(path)
    clock = Clock()
    context = Context(clock, Events(clock))
    if owner:
        context = Context(clock, Events(clock), robot=owner.robot, vocabularies=vocabularies_of(owner))
    if robot:
        context.robot = robot
    return tuple(Tree(path, load_registry(owner.plugins if owner else ()), context, options=options).warnings)
