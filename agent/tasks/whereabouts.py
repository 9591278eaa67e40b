"""Where a task has brought the robot, and to whom, so that it goes on in the same place after an interruption."""

from typing import Any

from ...configs.reading.fields import Place
from ...core.geometry import Pose
from ...core.service import Service
from ...dialogue.understanding.fixed_phrases import plain
from ...hal.messages import Utterance
from ...skills.body import Body
from ...skills.runner import Runner
from .task import TaskRecord

SAME_SPOT = 0.7  # m
KNOWN_FOR = 60.0  # s for which it takes the person before it to be the one who said so
EARSHOT = 2.5  # m


def is_same_name(one: str, other: str) -> bool:
    """Edith is Edith Clark."""
    words = set(plain(one).split())
    other_words = set(plain(other).split())
    return words <= other_words or other_words <= words


class Whereabouts(Service):
    """Keeps each task's `spot` up to date, and knows whom the robot has just found by name."""

    def __init__(self, body: Body, runner: Runner) -> None:
        self._beliefs = body.beliefs
        self._runner = runner
        self._met: tuple[str, Pose, float, TaskRecord | None] | None = None
        self._driving: tuple[TaskRecord, int] | None = None  # a task that has the base, and its step

    @property
    def people_near(self) -> int:
        return sum(self._beliefs.pose.distance_to(one.point) < EARSHOT for one in self._beliefs.people)

    def note_meeting(self, name: str, record: TaskRecord | None) -> None:
        self._met = name, self._beliefs.pose, self._beliefs.time, record

    def is_still_with(self, name: str) -> bool:
        """Whether there is no need to ask them again who they are."""
        if self._met is None:
            return False
        met, pose, time, _ = self._met
        has_stayed = self._beliefs.time - time < KNOWN_FOR and self._beliefs.pose.distance_to(pose.point) < 0.3
        return plain(met) == plain(name) and has_stayed and self.people_near > 0

    def addressee(self, record: TaskRecord | None) -> str:
        """The person whom this task has come to, or else nothing."""
        if self._met is None:
            return ""
        name, pose, _, met_for = self._met
        return name if met_for is record and self._beliefs.pose.distance_to(pose.point) < SAME_SPOT else ""

    def is_bystanders(self, utterance: Utterance, record: TaskRecord | None) -> bool:
        """Whether these are the words of someone other than the addressee, or the operator."""
        addressee = self.addressee(record)
        return bool(addressee and utterance.speaker and not is_same_name(utterance.speaker, addressee))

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
        if record.spot and (addressee := self.addressee(record)) and addressee != record.spot["with"]:
            record.spot = record.spot | {"with": addressee}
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
            self._met = None
        return None if is_there and not spot["with"] else {"spot": place, "is_there": is_there, "who": spot["with"]}
