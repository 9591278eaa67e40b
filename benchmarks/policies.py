"""Goal policies side by side, on the same seeds: in the `flat` simulator, and over 1,000 days at the level of goals."""

import argparse
import statistics
import tempfile
from collections.abc import Callable, Iterable, Mapping
from concurrent.futures import ProcessPoolExecutor
from itertools import product
from typing import Any

from households import FIRST_SEED, MAPS, household

from thymos.agent import Life, Summary
from thymos.agent.motivation.goals import open_policy
from thymos.agent.motivation.inner_state import InnerState
from thymos.agent.policy.baselines import DominantMotivation, Policy
from thymos.agent.policy.training.goal_level_simulator import HouseholdVariant
from thymos.agent.policy.training.goal_measurement import Survey, measure
from thymos.agent.policy.training.scoring import DAYS_A_LIFE, Score, live, score
from thymos.configs.schemas.personality import load_personality

POLICIES = ("learned", "dominant", "random")
NARROW = {"needs": {"esteem": {"desired": [0.1, 0.3]}}}
WAKING = {"quiet_hours": []}


class Eager(DominantMotivation):
    """The baseline, made to act earlier: the best that a fixed margin can do."""

    def __init__(self, margin: float) -> None:
        self._margin = margin

    def values(self, inner_state: InnerState, closed: dict[str, str]) -> dict[str, float]:
        goals = inner_state.personality.goals
        return {g: v + self._margin * goals[g].needs_company for g, v in super().values(inner_state, closed).items()}


def companion(policy: str, **keys: Any) -> dict[str, Any]:
    return {"extends": "companion", **WAKING, **({} if policy == "learned" else {"policy": policy}), **keys}


def row(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def busy(goals: Mapping[str, float]) -> float:
    return sum(goals.values()) - goals["stand_by"]


def spread(values: Iterable[float], form: str) -> str:
    values = list(values)
    return f"{statistics.fmean(values):{form}} ± {statistics.stdev(values):{form}}"


def spread_out(work: Callable[..., Any], jobs: list[tuple[Any, ...]]) -> dict[tuple[Any, ...], Any]:
    with ProcessPoolExecutor() as pool:
        return dict(zip(jobs, pool.map(work, *zip(*jobs, strict=True)), strict=True))


def cases(kind: str, seeds: int) -> list[tuple[str, int]]:
    return [(file, FIRST_SEED + 10 * n + seed) for n, file in enumerate(MAPS[kind]) for seed in range(seeds)]


def embodied_life(kind: str, policy: str, file: str, seed: int, hours: float) -> Summary:
    with Life({"personality": companion(policy), "world": household(kind, file, seed)}, seed=seed) as life:
        return life.run(3600 * hours)


def embodied(arguments: argparse.Namespace) -> None:
    print(
        "household, policy, hours, out of range, secure_rate, worst, lowest battery, goals an hour, moving, collisions"
    )
    for kind, policy in product(MAPS, arguments.policies):
        jobs = [(kind, policy, file, seed, arguments.hours) for file, seed in cases(kind, arguments.seeds)]
        lives: list[Summary] = list(spread_out(embodied_life, jobs).values())
        hours = sum(one.time for one in lives) / 3600
        row(
            kind,
            lives[0].policy,
            f"{hours:.0f}",
            spread((1 - one.in_range for one in lives), ".1%"),
            spread((one.secure_rate for one in lives), ".4f"),
            f"{min(one.secure_rate for one in lives):.4f}",
            f"{min(one.lowest_battery for one in lives):.0%}",
            f"{sum(busy(one.goals) for one in lives) / hours:.1f}",
            f"{statistics.fmean(one.moving for one in lives):.0%}",
            sum(one.collisions for one in lives),
        )
        print("    each life's time out of range:", *(f"{1 - one.in_range:.1%}" for one in lives), flush=True)


def surveyed(kind: str, file: str, seed: int) -> Survey:
    return measure(
        load_personality("companion"), household(kind, file, seed), seed, tries=16 if kind == "ordinary" else 6
    )


def pooled(surveys: list[Survey]) -> Survey:
    """One map's few trials, replayed for a year, would make a run of bad luck into the residents' character."""
    for other in surveys[1:]:
        for goal, situations in other.trials.items():
            for situation, trials in situations.items():
                surveys[0].trials[goal].setdefault(situation, []).extend(trials)
    return surveys[0]


def five_days(survey: Survey, name: str, seed: int, keys: dict[str, Any]) -> Score:
    eager = name.startswith("eager")
    personality = load_personality(companion("dominant" if eager else name, **keys))
    policy: Policy = Eager(float(name.split()[1])) if eager else open_policy(personality, seed)[0]
    return score([live(personality, policy, survey, HouseholdVariant(tuple(survey.residents)), seed, DAYS_A_LIFE)])


def days(arguments: argparse.Namespace) -> None:
    """Each test household is measured afresh, so that these are not the durations that the policy was trained on."""
    print("household, policy, days, out of range, secure_rate, lowest battery, goals an hour, performances an hour")
    for kind in MAPS:
        survey = pooled(list(spread_out(surveyed, [(kind, file, seed) for file, seed in cases(kind, 1)]).values()))
        runs = [(name, name, {}) for name in arguments.policies]
        if kind == "ordinary":
            runs += [("learned, esteem narrowed", "learned", NARROW)]
        for label, name, keys in runs:
            count = arguments.days // DAYS_A_LIFE // (5 if keys else 1)
            with ProcessPoolExecutor() as pool:
                jobs = [pool.submit(five_days, survey, name, FIRST_SEED + n, keys) for n in range(count)]
                lives = [job.result() for job in jobs]
            row(
                kind,
                label,
                count * DAYS_A_LIFE,
                spread((one.out_of_range for one in lives), ".1%"),
                spread((one.secure_rate for one in lives), ".5f"),
                f"{min(one.lowest_battery for one in lives):.0%}",
                f"{statistics.fmean(busy(one.goals_an_hour) for one in lives):.1f}",
                spread((one.goals_an_hour["perform"] for one in lives), ".2f"),
            )


def performances(condition: str, file: str, seed: int, hours: float) -> float:
    """An hour's performances after a restart. Before it, the robot lived for a minute, and may have been scolded."""
    keys = {"personality": companion("learned", **(NARROW if condition == "esteem narrowed" else {}))}
    keys |= {"world": household("ordinary", file, seed)}
    with tempfile.TemporaryDirectory() as state:
        with Life(keys, seed=seed, state=state) as life:
            for _ in range(5 * (condition == "scolded five times")):
                life.hear("I don't like your performing")
            life.run(60)
        with Life(keys, seed=seed, state=state) as life:
            return life.run(3600 * hours).goals["perform"] / hours


def character(arguments: argparse.Namespace) -> None:
    print("condition, hours, performances an hour")
    for condition in ("as shipped", "esteem narrowed", "scolded five times"):
        jobs = [(condition, file, seed, arguments.hours) for file, seed in cases("ordinary", arguments.seeds)]
        row(condition, f"{len(jobs) * arguments.hours:.0f}", spread(spread_out(performances, jobs).values(), ".2f"))


def main() -> None:
    parts = {"embodied": embodied, "days": days, "character": character}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("part", choices=parts)
    parser.add_argument("--policies", nargs="+", default=POLICIES, help='also a file, or for days "eager 0.1"')
    parser.add_argument("--hours", type=float, default=4, help="of each embodied life")
    parser.add_argument("--seeds", type=int, default=2, help="for each map")
    parser.add_argument("--days", type=int, default=1000)
    arguments = parser.parse_args()
    parts[arguments.part](arguments)


if __name__ == "__main__":
    main()
