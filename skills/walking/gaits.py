"""The gaits. Each is the groups of legs that swing together, a group to a step."""

from collections.abc import Sequence

Group = tuple[int, ...]

GAITS: dict[str, tuple[Group, ...]] = {
    "tripod": ((0, 2, 4), (1, 3, 5)),
    "ripple": ((2, 4), (1, 3), (0, 5)),
    "wave": ((2,), (1,), (0,), (5,), (4,), (3,)),
}


def next_groups(gait: str, swung_at: Sequence[int]) -> tuple[Group, Group]:
    """The two groups whose legs have stood longest. Since that needs no phase, the gait may change at any step."""
    first, second, *_ = sorted(GAITS[gait], key=lambda group: sum(swung_at[leg] for leg in group) / len(group))
    return first, second
