"""A calendar month of duties and reminders, with the robot switched off between them, across a change of summer time.

What was done is judged by the simulator's truth: the words must have been said with Edith near.
"""

import argparse
import random
import tempfile
from collections import Counter
from datetime import date, datetime, time, timedelta
from pathlib import Path
from zoneinfo import ZoneInfo

from thymos.agent import AlertRaised, Life, Task
from thymos.agent.scenarios.witness import Witness

ZONE = ZoneInfo("Europe/London")
DUTIES = {"night": time(1, 30), "morning": time(8), "evening": time(19)}  # summer time skips or repeats the first
WORLD = {"bounds": [-3, -3, 4, 3], "dock": [-2.5, 0, 3.14], "people": [{"name": "Edith", "at": [2, 0, 3.14]}]}
PERSONALITY = {
    "extends": "companion",
    "time_zone": ZONE.key,
    "duties": {
        name: {"at": f"{at:%H:%M}", "remind": f"Your {name} pills.", "to": "Edith"} for name, at in DUTIES.items()
    },
}
LIVES_FOR = 150.0  # s after the time that it was switched on for


class Household:
    """Switches one robot on and off. `heard` counts each line that Edith heard, by its day."""

    def __init__(self, state: Path, seed: int) -> None:
        self.heard = Counter[tuple[date, str]]()
        self.said: list[str] = []
        self.alerts: list[str] = []
        self.tasks: list[Task] = []
        self.starts = 0
        self._state = state
        self._seed = seed

    def switch_on(self, timestamp: float, seconds: float, words: str = "", repeats: bool = False) -> None:
        moment = datetime.fromtimestamp(timestamp, ZONE)
        keys = {"personality": PERSONALITY, "world": WORLD, "date": moment.date(), "time_of_day": f"{moment:%H:%M:%S}"}
        self.starts += 1
        with Life(keys, state=self._state, seed=self._seed + self.starts) as life:
            witness = Witness(life)
            life.listen(lambda _, event: self.alerts.append(event.task) if isinstance(event, AlertRaised) else None)
            if words:
                life.hear(words)
            if repeats:
                step = {"do": "remind", "text": "drink some water", "to": "Edith"}
                life.submit([step], id="water", repeats="FREQ=DAILY;BYHOUR=19;BYMINUTE=0")
            life.run(seconds)
        self.tasks = life.tasks()
        self.said += [line.text for line in witness.said]
        self.heard.update((moment.date(), line.text) for line in witness.said if "Edith" in line.near)

    def times_heard(self, day: date, words: str) -> int:
        return sum(count for (when, text), count in self.heard.items() if when == day and words in text)


def live_month(first: date, household: Household, chance: random.Random) -> list[date]:
    """Each time, it is on in time, or late but within the hour, or too late, or not at all."""
    days = [day for day in (first + timedelta(n) for n in range(31)) if day.month == first.month]
    household.switch_on(datetime.combine(first, time(0, 5), ZONE).timestamp(), 5, repeats=True)
    for day in days:
        for name, at in DUTIES.items():
            lateness = chance.choice([-20, -20, chance.uniform(0, 3000), chance.uniform(3700, 7000), None])
            words = f"remind me at 7 pm to ring number {day.day}x" if name == "morning" else ""
            if lateness is not None or words:
                due = datetime.combine(day, at, ZONE).timestamp()
                household.switch_on(due + (7200 if lateness is None else lateness), LIVES_FOR, words)
        print(".", end="", flush=True)
    household.switch_on(datetime.combine(days[-1], time(23), ZONE).timestamp(), 60)
    return days


def judge(household: Household, days: list[date]) -> Counter[str]:
    verdicts = Counter[str]()

    def add(kind: str, tasks: list[Task], times: int, is_reported: bool) -> None:
        found = ([task.status for task in tasks], times)
        if found == (["done"], 1):
            verdicts[f"{kind}: done once"] += 1
        elif found == (["missed"], 0) and is_reported:
            verdicts[f"{kind}: reported as missed"] += 1
        else:
            verdicts["WRONG"] += 1
            print(f"\n{kind}: {found}, {tasks}")

    for day in days:
        of_day = [task for task in household.tasks if task.due and task.due.date() == day and not task.repeats]
        for name in DUTIES:
            tasks = [task for task in of_day if task.words == name]
            is_alerted = all(household.alerts.count(task.id) == 1 for task in tasks)
            add("duties", tasks, household.times_heard(day, f"Your {name} pills"), is_alerted)
        series = [task for task in of_day if task.id.startswith("water@")]
        add("repeating reminders", series, household.times_heard(day, "drink some water"), is_reported=True)
        about = f"ring number {day.day}x"
        given = sum(f"reminder: {about}" in text for text in household.said)
        is_told = sum("missed" in text and about in text for text in household.said) == 1
        add("spoken reminders", [task for task in of_day if about in task.words], given, is_told)
    return verdicts


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seed", type=int, default=1000)
    seed = parser.parse_args().seed
    for first in (date(2027, 3, 1), date(2027, 10, 1)):
        with tempfile.TemporaryDirectory() as state:
            household = Household(Path(state), seed)
            verdicts = judge(household, live_month(first, household, random.Random(f"{seed}/{first}")))
        print(f"\n{first:%B %Y}, {household.starts} starts, {verdicts.pop('WRONG', 0)} wrong")
        for verdict, count in sorted(verdicts.items()):
            print(f"  {verdict}: {count}")


if __name__ == "__main__":
    main()
