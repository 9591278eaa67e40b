"""What a simulated robot makes of how people look, and of who they are."""

from collections.abc import Sequence

from ....configs.schemas.robot import PersonDetector, Robot
from ....configs.schemas.world import Resident
from ....core.geometry import Pose
from ....core.seeds import stream
from ...messages import Appearance
from ..simulator import Looks

UNTOLD_NEAR, UNTOLD_FAR = 0.05, 0.2  # the chance that it cannot tell, close by and at the end of its range
FACES_WITHIN = 1.0  # rad
CLOTHES = ("red shirt", "blue shirt", "white shirt", "black jacket", "grey sweater", "yellow coat")
GESTURES = ("waving", "pointing to the left", "pointing to the right", "raising left arm", "raising right arm")
POSTURES = ("standing", "sitting", "lying")
STRANGERS = ("Alex", "Noor")


class AppearanceSensor:
    """The describing part of a person detector, and the recogniser. A mistake is often another resident's looks."""

    def __init__(self, robot: Robot, detector: PersonDetector, residents: Sequence[Resident], seed: int) -> None:
        self._detector = detector
        self._recogniser = robot.recogniser
        self._random = stream(seed, "appearances")
        self._clothes = [*CLOTHES, *(str(person.wears) for person in residents if person.wears)]
        self._gestures = [*GESTURES, *(str(person.gesture) for person in residents if person.gesture)]
        self._names = [*STRANGERS, *(str(person.name) for person in residents)]

    def appearance(self, robot: Pose, person: Pose, name: str | None, looks: Looks) -> Appearance:
        """`name` is None for a stranger."""
        distance = robot.distance_to(person.point)
        recogniser = self._recogniser
        if recogniser and distance <= recogniser.range and abs(person.bearing_to(robot.point)) <= FACES_WITHIN:
            name = self._told(name, self._names, distance / recogniser.range, recogniser.mistakes)
        else:
            name = None
        if not self._detector.describes:
            return Appearance(name=name)
        far = distance / self._detector.range
        mistakes = self._detector.mistakes
        return Appearance(
            self._told(looks.wears, self._clothes, far, mistakes),
            self._told(looks.gesture, self._gestures, far, mistakes),
            self._told(looks.posture, POSTURES, far, mistakes),
            name,
        )

    def _told(self, truth: str | None, choices: Sequence[str], far: float, mistakes: float) -> str | None:
        if self._random.random() < UNTOLD_NEAR + (UNTOLD_FAR - UNTOLD_NEAR) * far:
            return None
        if self._random.random() < mistakes:
            return self._random.choice([choice for choice in choices if choice != truth])
        return truth and str(truth)
