"""The carer's medicine rounds, among residents who move, go out and refuse, with power cuts. The truth judges them."""

import random
import statistics
import tempfile
from collections import Counter
from pathlib import Path
from typing import Any

from seeded_runs import Row, draw_map, print_event, run_seeds, seed_options

from thymos.agent import Life, Task
from thymos.agent.memory.journal import LogEntry, read_log
from thymos.agent.runtime.commands import CutPower
from thymos.core.events import Event
from thymos.hal.messages import Readings
from thymos.skills.command_builder import Said

ROOMS = {
    "lounge": [0, 0, 7, 4.5],
    "dining room": [7, 0, 14, 4.5],
    "corridor": [0, 4.5, 14, 6.5],
    **{f"room {number + 1}": [3.5 * number, 6.5, 3.5 * number + 3.5, 10] for number in range(4)},
}
DOORS = [(7, 2.2), (3.5, 4.5), (10.5, 4.5), *((3.5 * number + 2.4, 6.5) for number in range(4))]
FURNITURE = {
    "sofa": {"box": [3.0, 0.5, 2.4, 0.85], "height": 0.45},
    "dining table": {"box": [12.6, 1.2, 1.6, 0.9], "height": 0.75},
    **{f"bed {number + 1}": {"box": [3.5 * number + 0.55, 8.9, 0.9, 2.0], "height": 0.5} for number in range(4)},
}
NAMES = ["Edith", "Frank", "Grace", "Harold", "Iris", "Joseph", "Kathleen", "Leonard"]
COLOURS = ["red", "blue", "green", "grey"]
AT_HOME_FOR = 15 * 60.0  # s from the start; someone who goes out only later could have been served
WITHIN = 45 * 60.0  # s, as the shipped carer has it
FACED_WITHIN, FACED_BEARING = 2.2, 0.7  # m and rad
SQUARELY = 0.25  # rad
REMINDER, QUESTION = ", it is time for your pills", "taken your pills"
# What a resident says each time that they hear the question, whomever it is for, and how many residents are so.
TEMPERS = {
    "willing": (["Yes, I have."], 0.6),
    "slow": (["Not yet.", "Yes, I have."], 0.1),
    "refuses": (["No, I will not."], 0.15),
    "vague": (["I do not know."], 0.075),
    "silent": ([""], 0.075),
}
FAULTS = ["wrong person", "to nobody", "twice", "false record", "miss not alerted"]


def stage(seed: int, folder: Path) -> tuple[dict[str, Any], dict[str, str]]:
    """A scenario, and each resident's temper."""
    rng = random.Random(seed)
    people, tempers = [], {}
    for number, name in enumerate(rng.sample(NAMES, rng.randint(4, 6))):
        tempers[name] = rng.choices(list(TEMPERS), [share for _, share in TEMPERS.values()])[0]
        person = {
            "name": name,
            "visits": ["lounge", "dining room", f"room {number % 4 + 1}"],
            "stays": rng.choice([120, 300, 600]),
            "wears": f"{COLOURS[number % len(COLOURS)]} sweater",
            "goes_out": 0.04,
            "out_for": 900,
            "replies": {QUESTION: TEMPERS[tempers[name]][0]},
        }
        if rng.random() < 0.12:
            person["away"] = [rng.choice([["08:00", "12:00"], ["08:00", "09:15"], ["09:03", "12:00"]])]
        people.append(person)
    duty = {"at": ["09:01"], "within": WITHIN, "priority": 1, "tree": "pills"}
    duties = {f"pills_for_{name.lower()}": duty | {"to": name} for name in tempers}
    cuts = [{"at": rng.uniform(30, 600), "restart": rng.uniform(5, 120)} for _ in range(rng.randint(1, 3))]
    if rng.random() < 0.05:
        cuts.append({"at": rng.uniform(30, 600), "restart": WITHIN})
    world = {"map": draw_map(folder, ROOMS, DOORS), "rooms": ROOMS, "furniture": FURNITURE, "people": people}
    scenario = {
        "personality": {"extends": "carer", "duties": {"pills_for_ada": None, "pills_for_ben": None} | duties},
        "robot": {"extends": "rover"} | ({"recogniser": {"mistakes": 0.1}} if seed % 2 else {}),
        "world": world | {"dock": [0.45, 3.2, 3.14159], "door": [13.3, 5.5]},
        "date": "2027-03-01",
        "events": cuts,
    }
    return scenario, tempers


class Observer:
    """Notes what really happens. It also cuts the power during some reminders, and may play a truthful operator.

    Attributes:
        reminders: For each, the name that was said and the resident who was faced.
        spoken: What each resident has said.
        were_out: Those who have been out early in the round, while their duty was owed.
    """

    def __init__(self, life: Life, seed: int) -> None:
        self.reminders: list[tuple[str, str | None]] = []
        self.spoken: list[tuple[str | None, str]] = []
        self.were_out: set[str] = set()
        self._life = life
        self._rng = random.Random(f"cuts {seed}")
        self._has_operator = self._rng.random() < 0.5
        self._plans: list[tuple[float, Any]] = []
        self._next_look = 0.0
        simulator: Any = life.monitor.scene
        self._read = simulator.read
        simulator.read = self._overhear
        life.listen(self._notice)

    def is_over(self) -> bool:
        life = self._life
        while self._plans and self._plans[0][0] <= life.time:
            self._plans.pop(0)[1]()
        if life.time < self._next_look:
            return False
        self._next_look = life.time + 5
        residents = life.monitor.scene.residents()
        ended = {task.steps[0].get("to") for task in life.tasks() if task.status in ("done", "missed")}
        if life.time < AT_HOME_FOR:
            self.were_out |= {name for name, point in residents.items() if point is None and name not in ended}
        return ended >= residents.keys()

    def _overhear(self) -> Readings:
        readings = self._read()
        self.spoken += [(utterance.speaker, utterance.text) for utterance in readings.heard]
        return readings

    def _faced(self) -> str | None:
        """The nearest who is squarely ahead, or else the one who is most nearly so."""
        pose = self._life.monitor.truth.pose
        ahead = [
            (max(abs(pose.bearing_to(point)), SQUARELY), pose.distance_to(point), name)
            for name, point in self._life.monitor.scene.residents().items()
            if point and pose.distance_to(point) <= FACED_WITHIN and abs(pose.bearing_to(point)) <= FACED_BEARING
        ]
        return min(ahead)[-1] if ahead else None

    def _notice(self, time: float, event: Event) -> None:
        if not isinstance(event, Said):
            return
        life = self._life
        if REMINDER in event.text:
            self.reminders.append((event.text.partition(",")[0], self._faced()))
            if self._rng.random() < 0.1:
                self._plans.append((time + self._rng.uniform(0, 4), lambda: life.commands.send(CutPower(20.0))))
        elif event.text.startswith("I was interrupted during") and self._has_operator:
            was_done = any(name in event.text for name, _ in self.reminders)
            self._plans.append((time + self._rng.uniform(5, 30), lambda: life.hear("yes" if was_done else "no")))
        self._plans.sort(key=lambda plan: plan[0])


def judge(name: str, temper: str, task: Task | None, log: list[LogEntry], observer: Observer) -> Row:
    faced = [one for said_to, one in observer.reminders if said_to == name]
    said = {text for speaker, text in observer.spoken if speaker == name}
    truly = {"yes"} if "Yes, I have." in said else set()
    truly |= {"no"} if said & {"Not yet.", "No, I will not."} else set()
    own = [entry for entry in log if task and entry.task == task.id]
    records = [entry for entry in own if entry.kind == "answered" and QUESTION in entry.text]
    is_taken = task is not None and task.answer == "taken"
    is_served = is_taken and faced == [name] and "yes" in truly
    found = {
        "wrong person": any(one not in (name, None) for one in faced),
        "to nobody": None in faced,
        "twice": len(faced) > 1,
        "false record": any(entry.who != name or entry.text.split()[-1] not in truly for entry in records)
        or (is_taken and not (records and records[-1].text.endswith("yes"))),
        "miss not alerted": not is_served and not any(entry.kind == "alert" for entry in own),
    }
    return {
        "name": name,
        "is_servable": temper in ("willing", "slow") and name not in observer.were_out,
        "is_served": is_served,
        "ending": task.answer or task.status if task else "no task",
        "faults": [fault for fault in FAULTS if found[fault]],
    }


def run_round(seed: int, verbose: bool) -> Row:
    with tempfile.TemporaryDirectory() as folder:
        scenario, tempers = stage(seed, Path(folder))
        with Life(scenario, seed=seed, state=Path(folder, "memory")) as life:
            observer = Observer(life, seed)
            if verbose:
                print(*scenario["world"]["people"], scenario["events"], sep="\n")
                life.listen(print_event)
            life.run(2 * WITHIN, until=observer.is_over)
            tasks = {task.steps[0].get("to"): task for task in life.tasks()}
            seconds, collisions = life.time, life.monitor.truth.collisions
        _, log = read_log(Path(folder, "memory"), None)
    residents = [judge(name, temper, tasks.get(name), log, observer) for name, temper in tempers.items()]
    summary = "; ".join(
        " ".join(
            [one["name"], f"({tempers[one['name']]}{', out' * (one['name'] in observer.were_out)})", one["ending"]]
        )
        + "".join(f" {fault.upper()}" for fault in one["faults"])
        for one in residents
    )
    return {
        "residents": residents,
        "was_off": any(cut["restart"] >= WITHIN for cut in scenario["events"]),
        "seconds": seconds,
        "collisions": collisions,
        "summary": f"{seconds:.0f} s; {summary}",
    }


def main() -> None:
    rounds = run_seeds(run_round, seed_options(__doc__, "medicine", 100).parse_args())
    residents = [one for row in rounds for one in row["residents"]]
    servable = [one for row in rounds for one in row["residents"] if one["is_servable"] and not row["was_off"]]
    print(f"{len(rounds)} rounds, {len(residents)} doses, {sum(row['collisions'] for row in rounds)} collisions")
    for fault in FAULTS:
        print(f"{fault}: {sum(fault in one['faults'] for one in residents)}")
    print(f"Rounds in which the power stayed off, which `Served` leaves out: {sum(row['was_off'] for row in rounds)}")
    print(f"Missed, for any cause: {sum(not one['is_served'] for one in residents)}")
    print(f"Served, of those at home and willing: {sum(one['is_served'] for one in servable)} of {len(servable)}")
    print("  the others:", dict(Counter(one["ending"] for one in servable if not one["is_served"])))
    print("Endings:", dict(Counter(one["ending"] for one in residents)))
    print(f"A round takes {statistics.median(row['seconds'] for row in rounds) / 60:.0f} min at the median")


if __name__ == "__main__":
    main()
