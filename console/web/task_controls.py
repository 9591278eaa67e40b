"""What the operator's page does to tasks and alerts, and the actions that its form is made from."""

from collections.abc import Mapping
from typing import Any

from ...agent.tasks.desk import TaskDesk
from ...configs.schemas.actions import DeclaredAction, Parameter
from ...core.errors import ThymosError
from .page_messages import AddTaskMessage, CancelTaskMessage, DismissMessage, MoveTaskMessage, WorkMessage


def describe_actions(actions: Mapping[str, DeclaredAction]) -> list[dict[str, Any]]:
    return [
        {"name": name, "about": action.about, "parameters": [_describe(*one) for one in action.parameters.items()]}
        for name, action in actions.items()
    ]


def change_work(desk: TaskDesk, message: WorkMessage) -> dict[str, Any]:
    """It waits for the disk, so it is for neither the robot's loop nor the server's."""
    match message:
        case AddTaskMessage():
            task, _ = desk.submit(message.task)
            return {"words": task.words}
        case CancelTaskMessage():
            if (status := desk.cancel(message.task).status) != "cancelled":
                raise ThymosError(f"it is too late to cancel that task, which has ended as {status}.")
        case MoveTaskMessage():
            _move(desk, message)
        case DismissMessage():
            for alert in message.alerts:
                desk.dismiss(alert)
    return {}


def _describe(name: str, parameter: Parameter) -> dict[str, Any]:
    return {
        "name": name,
        "type": parameter.type,
        "about": parameter.about,
        "required": parameter.is_required,
        "default": "" if parameter.is_required else parameter.default_value,
        "choices": list(parameter.choices),
    }


def _waiting(desk: TaskDesk) -> list[str]:
    return [task.id for task in desk.unfinished() if task.status in ("queued", "paused")]


def _move(desk: TaskDesk, message: MoveTaskMessage) -> None:
    """By the queue as it is now, since the page's copy may be behind."""
    waiting = _waiting(desk)
    if message.task not in waiting:
        raise ThymosError("only a task that is waiting its turn can be moved.")
    place = waiting.index(message.task)
    wanted = {"first": 0, "up": max(0, place - 1), "down": min(place + 1, len(waiting) - 1)}[message.to]
    if wanted == place:
        return
    others = [id for id in waiting if id != message.task]
    desk.move(message.task, others[wanted] if wanted < len(others) else None)
    if _waiting(desk) == waiting:
        raise ThymosError("a spoken order to move goes before all other work. Cancel it to let the rest go first.")
