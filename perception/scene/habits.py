"""Where things tend to be."""

from collections.abc import Callable

FADING = 0.8  # of what is known of a subject, each time that it is found anew
MOST_SUBJECTS = 500


class Habits:
    """For each subject, a weight for each spot where it has been found."""

    def __init__(self, weights: dict[str, dict[str, float]] | None = None) -> None:
        self.weights = weights or {}

    def note(self, subject: str, spot: str) -> None:
        before = self.weights.pop(subject, {})
        spots = {one: round(weight * FADING, 3) for one, weight in before.items() if weight > 0.05}
        self.weights[subject] = spots | {spot: spots.get(spot, 0.0) + 1.0}
        if len(self.weights) > MOST_SUBJECTS:
            del self.weights[next(iter(self.weights))]

    def weight(self, is_meant: Callable[[str], bool], spot: str) -> float:
        return sum(spots[spot] for subject, spots in self.weights.items() if spot in spots and is_meant(subject))
