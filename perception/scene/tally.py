"""Making up one's mind from looks that are sometimes wrong."""

FADING = 0.9  # of a look's weight, with each later look
ENOUGH = 2.5  # the weight of three looks in a row


class Tally:
    """Votes for what something is, of which the recent weigh more. None is a look that told nothing."""

    def __init__(self, settled: str | None = None) -> None:
        self._votes: dict[str | None, float] = {settled: 2 * ENOUGH} if settled else {}

    @property
    def weight(self) -> float:
        return sum(self._votes.values())

    @property
    def leader(self) -> str | None:
        return max((one for one in self._votes if one is not None), key=self._votes.__getitem__, default=None)

    def add(self, vote: str | None) -> None:
        self._votes = {one: weight * FADING for one, weight in self._votes.items() if weight > 0.05}
        self._votes[vote] = self._votes.get(vote, 0.0) + 1.0

    def verdict(self, share: float) -> str | None:
        """The leader, if enough looks agree, and they are at least this share of all."""
        leader = self.leader
        return leader if leader and self._votes[leader] >= max(ENOUGH, share * self.weight) else None
