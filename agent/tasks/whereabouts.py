"""Where a task has brought the robot, and to whom, so that it goes on in the same place after an interruption."""

from typing import Any

from ...configs.reading.fields import Place
from ...core.service import Service
from ...hal.messages import Utterance
from ...perception.scene.descriptions import is_same_name
from ...perception.scene.identities import Company
from ...skills.body import Body
from ...skills.runner import Runner
from .task import TaskRecord

SAME_SPOT = 0.7  # m


class Whereabouts(Service):
    """Keeps each task's `spot` up to date, and knows whom the robot has just found by name."""

    def __init__(self, body: Body, runner: Runner) -> None:
        self._beliefs = body.beliefs
        self._runner = runner
        self._met: tuple[Company, TaskRecord | None] | None = None  # with the task that had the body then
        self._driving: tuple[TaskRecord, int] | None = None  # a task that has the base, and its step

    def attend(self, current: TaskRecord | None) -> None:
        """On every cycle."""
        company = self._beliefs.world.people.company
        if company is not (self._met and self._met[0]):
            self._met = company and (company, current)

    def note_origin(self, record: TaskRecord) -> None:
        """Where the robot is when a task is given, which is what "here" means."""
        if "here" not in record.notes:
            record.notes["here"] = [round(value, 2) for value in self._beliefs.pose.point]

    def addressee(self, record: TaskRecord | None) -> Company | None:
        """The person whom this task has come to."""
        if self._met is None:
            return None
        company, met_for = self._met
        return company if met_for is record and self._beliefs.pose.distance_to(company.pose.point) < SAME_SPOT else None

    def is_bystanders(self, utterance: Utterance, record: TaskRecord | None) -> bool:
        """Whether these are the words of someone other than the addressee, or the operator."""
        addressee = self.addressee(record)
        name = addressee and addressee.name
        return bool(name and utterance.speaker and not is_same_name(utterance.speaker, name))

    def follow(self, record: TaskRecord) -> bool:
        """Before each tick of a running tree. A spot is where it stands after driving. True if that changed."""
        pose = self._beliefs.pose
        before = record.spot
        if before and pose.distance_to((before["x"], before["y"])) > SAME_SPOT:
            record.spot = None
        if any("base" in run.skill.parts and not run.cancelled for run in self._runner.running):
            self._driving = record, record.steps_done
        elif self._driving and self._driving[0] is record:
            record.spot = {"x": pose.x, "y": pose.y, "yaw": pose.yaw, "step": self._driving[1], "with": ""}
            self._driving = None
        if record.spot and (addressee := self.addressee(record)) and addressee.phrase != record.spot["with"]:
            record.spot = record.spot | {"with": addressee.phrase}
        return record.spot is not before

    def way_back(self, record: TaskRecord) -> dict[str, Any] | None:
        """For a task that goes on: the entries of the tree that takes it back, or None if there is no need.

        A step that did its own driving, and has kept no place in its tree, does that driving again.
        """
        self._driving = None
        spot = record.spot
        if spot is None or (spot["step"] == record.steps_done and not record.checkpoint.get("places")):
            return None
        place = Place(spot["x"], spot["y"], spot["yaw"])
        is_there = self._beliefs.pose.distance_to(place.point) <= SAME_SPOT
        if not is_there:  # someone else may be standing there by now
            self._beliefs.world.people.company = None
        return None if is_there and not spot["with"] else {"spot": place, "is_there": is_there, "who": spot["with"]}
