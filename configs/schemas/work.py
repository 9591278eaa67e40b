"""The `work` section of a personality: what a job well done does for its needs."""

from collections.abc import Collection, Iterator

from ...core.errors import Problem, suggest
from ..reading.fields import Share
from ..reading.section import Section


class WorkReward(Section):
    """A task that is done takes the share `relief` off the need that work `meets`, if the personality has it."""

    meets: str = "esteem"
    relief: Share = 0.3

    def problems_with(self, needs: Collection[str], bodily: Collection[str]) -> Iterator[Problem]:
        if self.meets in bodily:
            yield Problem(self.where("meets"), f"work cannot meet {self.meets}, which is a need of the body.")
        elif "meets" in self.model_fields_set and self.meets not in needs:
            advice = suggest(self.meets, needs, "needs")
            yield Problem(self.where("meets"), f'work meets "{self.meets}", which is not a need. {advice}')
