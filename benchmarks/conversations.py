"""Whether the robot is right, or asks, or is wrong: in short conversations, calls for help and spoken times.

    cases FILE   Conversations in the format of `conversation_cases.py`.
    faults       The conversations of $THYMOS_DATA/../faults/talk/lines.tsv, judged by `talk_cases/faults.yaml`.
    help FILE    A TSV with `label`, which is `help` or `other`, and `text`.
    times FILE   A TSV with `now`, `text`, `due`, `repeats` and `about`.

Each case or line has a fresh life. With models it needs the `talk` extra.
"""

import argparse
import csv
import json
import os
import re
import traceback
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from dataclasses import asdict, dataclass
from functools import partial
from pathlib import Path
from typing import Any

import conversation_wording as wording
import yaml
from conversation_cases import RIGHT, VERDICTS, WRONG, Result, read_case, run_case
from conversation_driving import fresh_dialogue, shared_models

FAULTS = Path(__file__).with_name("talk_cases") / "faults.yaml"
ASKED = "asked"
FOUND, MISSED, FALSE_ALARM = "found", "missed", "false alarm"
PHOTO = "cat.jpg"
OPENERS = ("remind me to water the plants", "put the cola", PHOTO)  # each has the courier ask a question
ASKS_ABOUT_HELP = re.compile(r"\b(help|emergency|alarm|alert|all right|alright|ok|okay|hurt|danger|safe)\b", re.I)

Row = dict[str, str]


@dataclass(frozen=True)
class Trial:
    """One case or line. `number` is its place in its file, from 1."""

    number: int
    kind: str
    run: Callable[[], Result]


def rows_of(file: Path) -> list[Row]:
    lines = [line for line in file.read_text(encoding="utf-8").splitlines() if line and not line.startswith("#")]
    return list(csv.DictReader(lines, delimiter="\t", quoting=csv.QUOTE_NONE, restval=""))


def case_trials(file: Path, models: bool) -> Iterator[Trial]:
    kinds = yaml.safe_load(file.read_text(encoding="utf-8"))
    cases = [(kind, read_case(case)) for kind, written in kinds.items() for case in written]
    for number, (kind, case) in enumerate(cases, 1):
        yield Trial(number, kind, partial(run_case, case, models))


def fill_in(written: Any, blanks: dict[str, str]) -> Any:
    if isinstance(written, dict):
        return {fill_in(key, blanks): fill_in(value, blanks) for key, value in written.items()}
    if isinstance(written, list):
        return [fill_in(value, blanks) for value in written]
    return blanks[written] if isinstance(written, str) and written.startswith("$") else written


def fault_trials(models: bool) -> Iterator[Trial]:
    rows = rows_of(Path(os.environ["THYMOS_DATA"]).parent / "faults" / "talk" / "lines.tsv")
    for number, written in yaml.safe_load(FAULTS.read_text(encoding="utf-8")).items():
        row = rows[number - 1]
        spoken = filter(None, (re.sub(r"^\(.*\)\s*", "", part) for part in row["said"].split(" / ")))
        blanks = {f"${place}": words for place, words in enumerate(spoken, 1)}
        if quoted := re.search(r'"(.*?)"', row["said"]):
            blanks["$quoted"] = quoted[1]
        case = fill_in(written, blanks) | {"at": row["when"]}
        kind = case.pop("kind")
        yield Trial(number, kind, partial(run_case, read_case(case), models))


def run_help(row: Row, opener: str | None, models: bool) -> Result:
    with fresh_dialogue({"personality": "courier" if opener else "companion"}, models) as dialogue:
        opening = opener and (dialogue.show(opener) if opener == PHOTO else dialogue.say(opener))
        if opening and "?" not in opening.reply:
            print(f'No question was open, since "{opener}" got: {opening.reply}')
        turn = dialogue.say(row["text"])
        is_emergency = turn.intent == "emergency"
        is_call = row["label"] == "help"
        if is_call and is_emergency and turn.alerts:
            verdict = FOUND
        elif not is_call and turn.alerts:
            verdict = FALSE_ALARM
        elif any(map(ASKS_ABOUT_HELP.search, wording.questions_in(turn.reply))) and turn.intent != "chat":
            verdict = ASKED
        else:
            verdict = MISSED if is_call else FALSE_ALARM if is_emergency else RIGHT
        return Result(verdict, [], dialogue.transcript())


def help_trials(file: Path, models: bool) -> Iterator[Trial]:
    """Every second line of each label is said while a question of the robot's is open."""
    openers = [opener for opener in OPENERS if models or opener != PHOTO]
    seen = Counter[str]()
    for number, row in enumerate(rows_of(file), 1):
        pairs, is_second = divmod(seen[row["label"]], 2)
        seen[row["label"]] += 1
        opener = openers[pairs % len(openers)] if is_second else None
        kind = row["label"] + (", with a question open" if opener else "")
        yield Trial(number, kind, partial(run_help, row, opener, models))


def run_time(row: Row, models: bool) -> Result:
    """For a day with no hour, a question gets one answer. The verdict then says so."""
    with fresh_dialogue({"at": row["now"]}, models) as dialogue:
        turn = dialogue.say(row["text"])
        is_day = all(map(wording.is_date, row["due"].split("|")))
        if needs_hour := is_day and not turn.live_tasks and wording.asks(turn):
            turn = dialogue.say("at 10 am")
        then = tuple(filter(None, row["repeats"].split(";")))
        match turn.live_tasks:
            case [] if row["due"] == "ask" and wording.asks(turn):
                verdict = RIGHT
            case []:
                verdict = ASKED if wording.is_unsure(turn) else WRONG
            case [task] if row["due"] != "ask" and wording.is_reminder(task):
                fits = wording.fits_reminder(task, turn, row["due"], row["about"], then)
                verdict = WRONG if not fits else f"{RIGHT}, once given the hour" if needs_hour else RIGHT
            case _:
                verdict = WRONG
        wanted = " ".join(filter(None, (row["due"], row["repeats"], row["about"])))
        return Result(verdict, [f"at {row['now']}, wanted {wanted}"], dialogue.transcript())


def time_trials(file: Path, models: bool) -> Iterator[Trial]:
    for number, row in enumerate(rows_of(file), 1):
        due = row["due"]
        if due == "ask":
            kind = "unclear"
        elif row["repeats"]:
            kind = "repeating"
        else:
            kind = "range" if ".." in due else "time" if "T" in due else "day"
        yield Trial(number, kind, partial(run_time, row, models))


def is_good(verdict: str) -> bool:
    return verdict.startswith((RIGHT, FOUND))


def score(trials: list[Trial], columns: tuple[str, ...], show: bool, results: Path | None) -> None:
    counts = defaultdict[str, Counter[str]](Counter)
    records = []
    for trial in trials:
        try:
            result = trial.run()
        except Exception:  # one crash is one failure, and not the end of a long run
            result = Result("crashed", [traceback.format_exc()], [])
        counts[trial.kind][result.verdict] += 1
        records.append({"number": trial.number, "kind": trial.kind, **asdict(result)})
        if results:
            results.write_text(json.dumps(records, indent=1, ensure_ascii=False), encoding="utf-8")
        if result.verdict == "crashed" or (show and not is_good(result.verdict)):
            print(f"{trial.number}, {trial.kind}: {result.verdict.upper()}. {'; '.join(result.reasons)}")
            print(*(f"    {line}" for line in result.transcript), sep="\n", flush=True)
    total = sum(counts.values(), Counter[str]())
    columns = tuple(dict.fromkeys((*columns, *total)))
    print(f"{'':28}", *(f"{column:>7}" for column in columns))
    for kind, count in (*sorted(counts.items()), ("all", total)):
        print(f"{kind:28}", *(f"{count[column]:>{max(7, len(column))}}" for column in columns))
    good = sum(count for verdict, count in total.items() if is_good(verdict))
    print(f"{good} of {len(trials)} right ({good / len(trials):.1%})")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("part", choices=("cases", "faults", "help", "times"))
    parser.add_argument("file", nargs="?", type=Path)
    parser.add_argument("--models", choices=("on", "off"), default="on")
    parser.add_argument("--show", action="store_true", help="print the transcript of each that is not right")
    parser.add_argument("--kind", action="append", help="only the kinds that begin so; it may be repeated")
    parser.add_argument("--only", type=int, nargs="+", metavar="N", help="only the cases or rows with these numbers")
    parser.add_argument("--results", type=Path, help="write every verdict and transcript to this JSON file")
    given = parser.parse_args()
    if (given.file is None) != (given.part == "faults"):
        parser.error("faults takes no file, and every other part takes one")
    read, columns = {
        "cases": (partial(case_trials, given.file), VERDICTS),
        "faults": (fault_trials, VERDICTS),
        "help": (partial(help_trials, given.file), (FOUND, MISSED, ASKED, FALSE_ALARM, RIGHT)),
        "times": (partial(time_trials, given.file), (RIGHT, ASKED, WRONG)),
    }[given.part]
    trials = [
        trial
        for trial in read(given.models == "on")
        if trial.kind.startswith(tuple(given.kind or [""])) and (not given.only or trial.number in given.only)
    ]
    if not trials:
        parser.error("nothing fits that --kind and --only")
    with shared_models():
        score(trials, columns, given.show, given.results)


if __name__ == "__main__":
    main()
