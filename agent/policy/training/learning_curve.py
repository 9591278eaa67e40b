"""The picture of how a training went."""

from collections.abc import Sequence
from pathlib import Path

from matplotlib.figure import Figure
from matplotlib.ticker import EngFormatter, PercentFormatter

from ....core.errors import Location, refuse
from .pipeline import Check
from .scoring import Score


def draw_curve(checks: Sequence[Check], baseline: Score, title: str, path: Path) -> None:
    figure = Figure(figsize=(9, 6), layout="constrained")
    figure.suptitle(f"{title}: the same simulated lives at each check; lower is better", parse_math=False)
    measures = {
        "cost a day": lambda score: score.cost,
        "time out of range": lambda score: score.out_of_range,
        "time insecure": lambda score: 1 - score.secure_rate,
    }
    column = figure.subplots(len(measures), sharex=True)
    for axes, (label, measure) in zip(column, measures.items(), strict=True):
        axes.plot([one.steps for one in checks], [measure(one.score) for one in checks], ".-")
        axes.axhline(measure(baseline), color="grey", linestyle="--")
        axes.set_ylabel(label)
        if label.startswith("time"):
            axes.yaxis.set_major_formatter(PercentFormatter(1.0))
    column[-1].xaxis.set_major_formatter(EngFormatter())
    column[-1].set_xlabel("training steps")
    figure.legend(["learned", "eager"], loc="outside lower center", ncols=2)
    try:
        figure.savefig(path, dpi=100)
    except OSError as error:
        raise refuse(Location(path), f"the learning curve cannot be written: {error.strerror}.") from None
