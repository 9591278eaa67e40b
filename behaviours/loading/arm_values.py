"""Checking the literals of an arm's leaves at load, by making the skill that a run would make."""

import inspect
from collections.abc import Iterator, Mapping
from typing import Any

from ...configs.schemas.arm import ArmSettings
from ...core.errors import Problem, ThymosError
from ...skills import Press, Teleoperate
from ...skills.runner import Runner
from ..engine.blackboard import UNSET
from ..engine.declaration import NodeType
from ..engine.ports import Wire
from ..engine.values import blank
from ..nodes import arm as arm_leaves
from .xml_reader import Element

# Released trees with a bad value in these leaves or ports could be loaded, and still can.
_LENIENT_LEAVES = ("Press", "Wipe", "Comply", "HandOver", "Guide", "Replay", "LearnThresholds")
_LENIENT_PORTS = ("direction",)
_BOUNDED_BY = {"stiffness": "mass", "damping": "mass"}  # ports whose range depends on an earlier port


def arm_value_problems(
    element: Element, kind: NodeType, wires: Mapping[str, Wire], arm: ArmSettings | None
) -> Iterator[Problem]:
    """The literals are added one at a time, so that each bad one is found, and on its own line."""
    if kind.uses != (Runner,) or inspect.getmodule(kind.source) is not arm_leaves:
        return
    accepted = {name: blank(port.kind) if port.required else port.default for name, port in kind.ports.items()}
    unknown = set[str]()
    for name, wire in wires.items():
        if wire.entry or wire.literal is UNSET or _BOUNDED_BY.get(name) in unknown:
            unknown.add(name)
            continue
        try:
            kind.source(**accepted | {name: wire.literal})
            accepted[name] = wire.literal
        except ThymosError as error:
            unknown.add(name)
            is_lenient = kind.name in _LENIENT_LEAVES or name in _LENIENT_PORTS
            yield Problem(element.at(name), f"{kind.name}: {error}", "warning" if is_lenient else "error")
    skill = kind.source(**accepted)
    if arm and isinstance(skill, Press | Teleoperate) and "force" not in unknown and (why := skill.excess_force(arm)):
        yield Problem(element.at("force"), f"{kind.name} will fail: {why}.", "warning")
    if "shape" not in unknown and (why := _ignored_slack(accepted, arm)):
        yield Problem(element.at("slack"), f'{kind.name}: {why}. Write shape="minimum_energy".', "warning")


def _ignored_slack(values: Mapping[str, Any], arm: ArmSettings | None) -> str | None:
    shape = values.get("shape") or (arm.shape if arm else None)
    if not values.get("slack") or shape == "minimum_energy":
        return None
    if shape is None:
        return "slack is ignored, unless the robot file's `shape` is minimum_energy"
    return f"slack is ignored by the shape {shape}"
