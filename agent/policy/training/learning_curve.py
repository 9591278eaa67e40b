"""The picture of how a training went."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from matplotlib.figure import Figure
from matplotlib.ticker import EngFormatter, PercentFormatter

from ....core.errors import Location, refuse
from .pipeline import DAYS_A_CHECK, Check
from .scoring import Score


def draw_curve(checks: Sequence[Check], baseline: Mapping[str, Score], title: str, path: Path) -> None:
    figure = Figure(figsize=(9, 6), layout="constrained")
    figure.suptitle(f"{title}: the same {DAYS_A_CHECK} simulated days at each check; lower is better", parse_math=False)
    grid = figure.subplots(2, len(baseline), sharex=True, squeeze=False)
    measures = {"time out of range": lambda s: s.out_of_range, "time insecure": lambda s: 1 - s.secure_rate}
    for row, (label, measure) in zip(grid, measures.items(), strict=True):
        for axes, household in zip(row, baseline, strict=True):
            axes.plot([one.steps for one in checks], [measure(one.scores[household]) for one in checks], ".-")
            axes.axhline(measure(baseline[household]), color="grey", linestyle="--")
            axes.set(title=f"{household} household", ylabel=label)
            axes.set_ylim(0, max(0.01, axes.get_ylim()[1]))
            axes.xaxis.set_major_formatter(EngFormatter())
            axes.yaxis.set_major_formatter(PercentFormatter(1.0))
    for axes in grid[-1]:
        axes.set_xlabel("training steps")
    figure.legend(["learned", "dominant motivation"], loc="outside lower center", ncols=2)
    try:
        figure.savefig(path, dpi=100)
    except OSError as error:
        raise refuse(Location(path), f"the learning curve cannot be written: {error.strerror}.") from None
