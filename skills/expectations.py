"""What a skill that looks for people may expect of them, and what it reports back."""

from collections.abc import Mapping

from ..perception.scene.people import Person


class PeopleExpectations:
    """Knows nothing, and learns nothing. The agent gives a body one that knows its household.

    An empty name stands for whoever will do. An area is a room, or a place that is in none.
    """

    def whereabouts(self, name: str) -> Mapping[str, float]:
        """The chance that they are in each area now, if they are in at all. Empty if nothing is known."""
        return {}

    def is_off_limits(self, person: Person) -> bool:
        """Whether they are to be left in peace. Nobody is, while the robot is at work."""
        return False

    def is_favourite(self, person: Person) -> bool:
        """Whether theirs is the company that the robot would choose now."""
        return False

    def note_looked_in(self, area: str) -> None:
        """The robot has looked all round an area."""

    def note_vain_search(self, name: str) -> None:
        """The robot has looked everywhere, and they were not there."""
