"""How long a search for a named person takes, with and without what the robot has learnt of their routine.

Edith keeps to one room in each of four parts of the day, which the seed chooses. The robot learns only by searching
for her at those hours on two days. On the third it searches again from its dock, three times over: with no memory, with
the rooms that it has learnt averaged over the hours, and with all that it has learnt. On any day, one time in five she
is in another room.
"""

import random
import shutil
import tempfile
from pathlib import Path

import numpy as np
from seeded_runs import Row, run_seeds, seed_options

from thymos.agent import Life
from thymos.agent.companionship.company_choice import CompanyChoice
from thymos.agent.motivation.household.model import HouseholdModel
from thymos.configs.schemas.world import load_world
from thymos.skills.errands.meeting import MeetPerson

HOURS = (8, 12, 16, 20)
ELSEWHERE = 0.2
GIVES_UP_AFTER = 400.0  # s
ARMS = ("no memory", "rooms only", "rooms by the hour")
ROOMS = [room for room in load_world("home").rooms if room != "hall"]


def blind_to_the_hour(life: Life) -> None:
    household: HouseholdModel = life._agent.character.inner_state.household
    midnight = household.now() // 86400 * 86400
    shares = [household.whereabouts(midnight + 3600 * hour, "Edith") for hour in HOURS]
    mean = {room: float(np.mean([share[room] for share in shares])) for room in shares[0]}
    life.tree.root.context.service(CompanyChoice).whereabouts = lambda name: mean


def search(seed: int, day: int, hour: int, room: str, state: Path | None, is_blind: bool = False) -> float | None:
    """The seconds that it took, or None unless the robot says that it is with her, and is."""
    edith = {"name": "Edith", "visits": [room], "stays": "2h", "goes_out": 0, "answers": 1}
    scenario = {
        "world": {"extends": "home", "people": [edith]},
        "date": f"2027-03-0{day}",
        "time_of_day": f"{hour}:05",
        "tree": '<Sleep msec="1000000"/>',
        "models": False,
    }
    with Life(scenario, seed=1000 * seed + 24 * day + hour, state=state) as life:
        life.run(0.2)
        if is_blind:
            blind_to_the_hour(life)
        began = life.time
        outcome = life.perform(MeetPerson("Edith"), GIVES_UP_AFTER)
        simulator = life.monitor.scene
        is_with_her = simulator.truth().pose.distance_to(simulator.residents()["Edith"]) < 2.0
        return life.time - began if outcome and is_with_her else None


def run(seed: int, verbose: bool) -> Row:
    chance = random.Random(seed)
    usual = {hour: chance.choice(ROOMS) for hour in HOURS}

    def room_at(hour: int) -> str:
        others = [room for room in ROOMS if room != usual[hour]]
        return chance.choice(others) if chance.random() < ELSEWHERE else usual[hour]

    seconds: dict[str, list[float | None]] = {arm: [] for arm in ARMS}
    with tempfile.TemporaryDirectory() as folder:
        learnt = Path(folder, "learnt")
        for day in (1, 2):
            for hour in HOURS:
                search(seed, day, hour, room_at(hour), learnt)
        for hour in HOURS:
            room = room_at(hour)
            for arm in ARMS:
                state = None if arm == "no memory" else shutil.copytree(learnt, Path(folder, f"{arm} {hour}"))
                seconds[arm].append(search(seed, 3, hour, room, state, is_blind=arm == "rooms only"))
            if verbose:
                print(hour, room, f"(usually {usual[hour]})", {arm: times[-1] for arm, times in seconds.items()})
    summary = "; ".join(f"{arm} {[time and round(time) for time in times]}" for arm, times in seconds.items())
    return seconds | {"summary": summary}


def main() -> None:
    rows = run_seeds(run, seed_options(__doc__, "person-search", 6).parse_args())
    times = {arm: np.array([[time or GIVES_UP_AFTER for time in row[arm]] for row in rows]) for arm in ARMS}
    draws = np.random.default_rng(0).integers(len(rows), size=(2000, len(rows)))
    for arm in ARMS:
        found = sum(time is not None for row in rows for time in row[arm])
        saved = (times[ARMS[0]] - times[arm]).mean(axis=1)
        low, high = np.percentile(saved[draws].mean(axis=1), [2.5, 97.5])
        print(
            f"{arm}: found {found} of {times[arm].size}; mean {times[arm].mean():.1f} s, median "
            f"{np.median(times[arm]):.1f} s; {saved.mean():.1f} s saved (95%: {low:.1f} to {high:.1f})"
        )


if __name__ == "__main__":
    main()
