"""Goal policies side by side, in the same lives: at the level of goals, and in the `flat` simulator."""

import argparse
import json
import tempfile
from collections.abc import Callable, Sequence
from datetime import date, timedelta
from pathlib import Path
from typing import Any

import numpy as np
from households import MAPS, NEW_NEEDS, companions_survey, furnished, household, with_new_needs

from thymos.agent import GoalChosen, Life
from thymos.agent.motivation.goals import open_policy
from thymos.agent.policy.baselines import Policy
from thymos.agent.policy.look_ahead_rule import LookAheadRule
from thymos.agent.policy.training.random_personalities import any_survey
from thymos.agent.policy.training.randomisation import LifeSetting
from thymos.agent.policy.training.simulated_home import HouseholdVariant, ResidentHabits
from thymos.agent.policy.training.tally import LifeTally, total
from thymos.configs.schemas.personality import load_personality
from thymos.configs.schemas.world import Resident
from thymos.core.calendar import DAY
from thymos.core.seeds import array_stream, stream

DAYS_A_LIFE, SETTLING_IN = 14, 2  # days; the first are lived and not scored
DAYS_A_SHORT_LIFE = 7
RESAMPLES = 4000
A_MONDAY = date(2027, 3, 1)
OUTINGS = (["09:00", "10:45"], ["09:15", "10:30"], ["08:45", "11:00"])  # of both residents, on each map
NARROW = {"needs": {"esteem": {"desired": [0.1, 0.3]}}}

Lives = list[list[LifeTally]]  # each life's days


def policy_called(name: str) -> Policy:
    if name == "look-ahead":
        return LookAheadRule()
    return open_policy(load_personality({"extends": "companion", "policy": None if name == "learned" else name}), 0)[0]


def row(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def ratio(above: Sequence[float], below: Sequence[float], form: str = ".1%") -> str:
    """That of two sums over the lives, with its 95% interval from resampling the lives."""
    picks = array_stream(0, "bootstrap").integers(len(above), size=(RESAMPLES, len(above)))
    with np.errstate(all="ignore"):
        ratios = np.array(above)[picks].sum(axis=1) / np.array(below)[picks].sum(axis=1)
        low, high = np.nanpercentile(ratios, [2.5, 97.5])
        return f"{np.sum(above) / np.sum(below):{form}} ({low:{form}} to {high:{form}})"


def lived(label: str, policy: str, settings: list[LifeSetting], days: int, cache: Path) -> Lives:
    """Each life is kept in `cache` as it ends. Delete that folder after any change."""
    chooser = policy_called(policy)
    lives = []
    for setting in settings:
        file = cache / f"{label}-{Path(policy).stem}-{setting.seed}.json"
        if not file.exists():
            life = setting.begin()
            life.follow(chooser, days * DAY, looks_ahead=chooser.name in ("learned", LookAheadRule.name))
            file.write_text(json.dumps([vars(day) for day in life.tallies[:days]]))
        lives.append([LifeTally(**day) for day in json.loads(file.read_text())])
    return lives


def settled(lives: Lives) -> list[LifeTally]:
    return [total(life[SETTLING_IN:]) for life in lives]


def less_than(ours: list[LifeTally], theirs: list[LifeTally], measure: Callable[[LifeTally], float]) -> str:
    return ratio(
        [measure(b) - measure(a) for a, b in zip(ours, theirs, strict=True)], list(map(measure, theirs)), ".0%"
    )


def days(arguments: argparse.Namespace) -> None:
    companion = load_personality("companion")
    survey = companions_survey(arguments.cache / "survey.json")
    seeds = range(arguments.first_seed, arguments.first_seed + (arguments.lives or 84))
    settings = [LifeSetting(companion, survey, household(seed, companion, arguments.tasks), seed) for seed in seeds]
    label = "tasks" if arguments.tasks else "routines"
    results = {}
    for policy in dict.fromkeys(["eager", *arguments.policies]):
        results[policy] = lived(label, policy, settings, DAYS_A_LIFE, arguments.cache)
        print(f"{policy}, over {len(settings) * (DAYS_A_LIFE - SETTLING_IN)} days:")
        report_range(settled(results[policy]), settled(results["eager"]), len(companion.needs))
        report_security(results[policy])
        report_approaches(results[policy])


def report_range(ours: list[LifeTally], eagers: list[LifeTally], needs: int) -> None:
    times = [needs * one.time for one in ours]
    row("out of range", ratio([one.outside for one in ours], times))
    row("the best case's", ratio([one.least_outside for one in ours], times))
    row("less than eager", less_than(ours, eagers, lambda one: one.outside))
    row("less than eager, above the best case", less_than(ours, eagers, lambda one: one.outside - one.least_outside))
    row("less time insecure than eager", less_than(ours, eagers, lambda one: one.insecure))
    row("goals an hour", ratio([one.goals for one in ours], [one.time / 3600 for one in ours], ".1f"))
    row("driving", ratio([one.moving for one in ours], [one.time for one in ours]))


def report_security(lives: Lives) -> None:
    """Security is possible at a moment if the best case is secure then, and on a day if it is secure throughout."""
    ours = settled(lives)
    row("secure", ratio([one.time - one.insecure for one in ours], [one.time for one in ours], ".2%"))
    possible = [one.time - one.least_insecure for one in ours]
    secure = [time - one.needlessly_insecure for time, one in zip(possible, ours, strict=True)]
    row("secure in the moments when that is possible", ratio(secure, possible, ".2%"))
    good = [total(day for day in life[SETTLING_IN:] if not day.least_insecure) for life in lives]
    row(
        "secure on the days when it is",
        ratio([one.time - one.insecure for one in good], [one.time for one in good], ".2%"),
    )
    row("tasks late for want of charge", f"{total(ours).late} of {total(ours).tasks}")


def report_approaches(lives: Lives) -> None:
    first = [float(life[0].unwelcome) for life in lives]
    later = [total(life[7:14]).unwelcome / 7 for life in lives]
    row("unwelcome approaches a day", f"{np.mean(first):.2f} on the first day, {np.mean(later):.2f} in the second week")
    row("the second week's, as a share of the first day's", ratio(later, first, ".0%"))


def personalities(arguments: argparse.Namespace) -> None:
    """Every other life has tasks."""
    row(
        "personality",
        "eager",
        "learned",
        "less than eager",
        "goals an hour: eager",
        "learned",
        "secure: eager",
        "learned",
    )
    lives = arguments.lives or 10
    all_ours: list[LifeTally] = []
    all_theirs: list[LifeTally] = []
    for number, name in enumerate(NEW_NEEDS):
        personality = with_new_needs(name)
        settings = []
        for seed in range(first := arguments.first_seed + number * lives, first + lives):
            survey = any_survey(personality, stream(seed, "benchmark survey"))
            settings.append(LifeSetting(personality, survey, household(seed, personality, seed % 2 == 1), seed))
        policies = ("eager", arguments.policies[0])
        theirs, ours = (settled(lived(name, one, settings, DAYS_A_SHORT_LIFE, arguments.cache)) for one in policies)
        sums = total(theirs), total(ours)
        outside = [f"{one.outside / one.time / len(personality.needs):.1%}" for one in sums]
        busy = [f"{3600 * one.goals / one.time:.1f}" for one in sums]
        secure = [f"{1 - one.insecure / one.time:.1%}" for one in sums]
        row(name, *outside, less_than(ours, theirs, lambda one: one.outside), *busy, *secure)
        all_ours += ours
        all_theirs += theirs
    row("all: less time out of range than eager", less_than(all_ours, all_theirs, lambda one: one.outside))
    row("all: less time insecure than eager", less_than(all_ours, all_theirs, lambda one: one.insecure))


def embodied(arguments: argparse.Namespace) -> None:
    """A Thursday morning in `flat`, after three days at the level of goals with the same residents."""
    companion = load_personality("companion")
    survey = companions_survey(arguments.cache / "survey.json")
    row("map", "policy", "out of range", "secure", "goals an hour", "for the house emptying", "collisions")
    for seed, (file, outing) in enumerate(zip(MAPS, OUTINGS, strict=True), arguments.first_seed):
        world = furnished(file, seed)
        away = Resident.read({"name": "anyone", "away": outing}).away
        people = tuple(one.model_copy(update={"away": away, "goes_out": 0.0}) for one in world.residents)
        for policy in dict.fromkeys(["eager", *arguments.policies]):
            before = LifeSetting(companion, survey, HouseholdVariant(tuple(map(ResidentHabits, people))), seed).begin()
            before.follow(policy_called(policy), 3 * DAY)
            keys: dict[str, Any] = {"date": A_MONDAY + timedelta(3), "time_of_day": "07:45"}
            keys["personality"] = {"extends": "companion", "policy": None if policy == "learned" else policy}
            keys["world"] = world.model_copy(update={"people": people})
            keys["drives"] = {
                name: level for name, level in before.inner_state.drives.levels.items() if name != "energy"
            }
            with Life(keys, seed=seed) as life:
                life._agent.character.inner_state.household.profiles |= before.inner_state.household.profiles
                events: list[object] = []
                life.listen(lambda _, event, events=events: isinstance(event, GoalChosen) and events.append(event))
                result = life.run(3600 * arguments.hours)
            busy = (sum(result.goals.values()) - result.goals["stand_by"]) / arguments.hours
            foreseen = sum("house to empty" in str(event) for event in events)
            figures = f"{1 - result.in_range:.1%}", f"{result.secure_rate:.4f}", f"{busy:.1f}"
            row(Path(file).parent, policy, *figures, foreseen, result.collisions)


def character(arguments: argparse.Namespace) -> None:
    """The same weights, in a home where someone is always in."""
    survey = companions_survey(arguments.cache / "survey.json")
    home = HouseholdVariant((ResidentHabits(Resident.read({"name": "Ada", "goes_out": 0})),))
    row("the companion", "performances an hour")
    for condition in ("as shipped", "esteem narrowed", "scolded five times"):
        personality = load_personality({"extends": "companion", **(NARROW if condition == "esteem narrowed" else {})})
        lives = [LifeSetting(personality, survey, home, arguments.first_seed + seed).begin() for seed in range(20)]
        for life in lives:
            for _ in range(5 * (condition == "scolded five times")):
                life.inner_state.reward(-1.0, "perform")
            life.follow(policy_called("learned"), DAY)
        hours = [total(life.tallies).time / 3600 for life in lives]
        row(condition, ratio([life.finished["perform"] for life in lives], hours, ".2f"))


def main() -> None:
    parts = {"days": days, "personalities": personalities, "embodied": embodied, "character": character}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("part", choices=parts)
    parser.add_argument("--policies", nargs="+", default=["learned"], help="beside eager; also look-ahead, or a file")
    parser.add_argument("--tasks", action="store_true", help="give each household rounds and requests")
    parser.add_argument("--lives", type=int, help="by default 84, or 10 for each personality")
    parser.add_argument("--hours", type=float, default=3.5, help="of each embodied life")
    parser.add_argument(
        "--first-seed", type=int, default=0, help="below 1000 is for the score; develop on 1000 and above"
    )
    parser.add_argument("--cache", type=Path, help="a folder that keeps the survey and each life, to go on from")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        arguments.cache = arguments.cache or Path(scratch)
        arguments.cache.mkdir(exist_ok=True)
        parts[arguments.part](arguments)


if __name__ == "__main__":
    main()
