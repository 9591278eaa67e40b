"""A controller, with the life-cycle of the plugins of Muratore and others' XBot."""

from abc import ABC, abstractmethod
from importlib.metadata import entry_points
from pathlib import Path
from typing import Any, ClassVar

from ...core.errors import Location, refuse, suggest
from ...core.plugins import class_in
from ..hardware import Anatomy

GROUP = "thymos.controllers"


class Controller(ABC):
    """A plugin that steps `rate` times a second, beside the loop.

    With the `part` "base" it stands between the loop and the wheels.
    """

    rate: ClassVar[float] = 20.0
    part: ClassVar[str | None] = None

    def load(self, settings: dict[str, Any]) -> None:  # noqa: B027
        """Called once, with its `settings` from the robot file."""

    def start(self) -> None:  # noqa: B027
        """Called before the first step of each run."""

    @abstractmethod
    def step(self, readings: Any, command: Any) -> Any:
        """Given the latest `Readings` and the loop's `Command`. One of the base gives the `Command` to use instead."""

    def stop(self) -> None:  # noqa: B027
        """Called after the last step of each run."""

    def close(self) -> None:  # noqa: B027
        """Called once, before it is reloaded or the life ends."""


class JointController(Controller):
    """A built-in controller of legs or an arm. The host gives it the robot's `anatomy` before it calls `load`."""

    anatomy: Anatomy


def find_controller(plugin: str | Path, named_at: Location) -> type[Controller]:
    if isinstance(plugin, Path):
        return class_in(plugin, Controller)
    for entry in entry_points(group=GROUP, name=plugin):
        return entry.load()
    advice = suggest(plugin, entry_points(group=GROUP).names, "installed ones")
    raise refuse(named_at, f'there is no controller called "{plugin}", and it is no .py file. {advice}')
