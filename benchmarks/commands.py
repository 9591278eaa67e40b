"""How well commands are parsed into steps: agreement with HuRIC, requests that must not move the robot, and speed.

HuRIC's lines are split in two by a hash of their text. Only lines of the development half are ever printed.
"""

import argparse
import hashlib
import json
import os
import statistics
import time
from pathlib import Path
from typing import Any

from thymos.dialogue.understanding.commands.parser import Lexicon, parse_command

DATA = Path(os.environ["THYMOS_DATA"])
SAME_ACTION = {"put": "bring", "close": "open"}


def huric_lines(held_out: bool) -> list[dict[str, Any]]:
    rows = [json.loads(line) for line in (DATA / "commands/huric.jsonl").read_text().splitlines()]
    return [row for row in rows if hashlib.sha256(row["text"].encode()).digest()[0] % 2 == held_out]


def agrees(steps: tuple[dict[str, Any], ...], labels: list[dict[str, str]]) -> bool:
    """The same steps in order, and each head word of the label among the words of that key's value."""
    if len(steps) != len(labels):
        return False
    for step, label in zip(steps, labels, strict=True):
        if SAME_ACTION.get(step["do"], step["do"]) != SAME_ACTION.get(label["do"], label["do"]):
            return False
        if any(head not in str(step.get(key, "")).lower().split() for key, head in label.items() if key != "do"):
            return False
    return True


def huric(held_out: bool, show: bool) -> None:
    rows = huric_lines(held_out)
    missed = [row for row in rows if not agrees(parse_command(row["text"]).steps, row["steps"])]
    half = "held-out" if held_out else "development"
    print(f"HuRIC, {half} half: {len(rows) - len(missed)} of {len(rows)} agree ({1 - len(missed) / len(rows):.1%})")
    for row in missed if show and not held_out else ():
        print(f"  {row['text']}\n    labelled {row['steps']}\n    parsed   {parse_command(row['text'])}")


def arena() -> Lexicon:
    names = json.loads((DATA / "commands/gpsr-arena.json").read_text())
    things = [name for kind in names["categories"].values() for name in (kind["one"], *kind["objects"])]
    return Lexicon(names["rooms"], list(names["furniture"]), things, names["names"])


def requests(show: bool) -> None:
    """Of the lines that are not orders to go somewhere, those that the parser takes for commands."""
    rows = [line.split("\t") for line in (DATA / "requests/requests.tsv").read_text().splitlines()]
    for name, texts in (
        ("`none` lines", [text for intent, text in rows if intent == "none"]),
        ("lines of other intents", [text for intent, text in rows if intent not in ("none", "go_to")]),
    ):
        parsed = {text: parse_command(text, arena()) for text in texts}
        taken = {text: command for text, command in parsed.items() if any(command[:3])}
        print(f"{name}: {sum(bool(one.steps) for one in taken.values())} of {len(texts)} give steps", end="; ")
        print(f"{sum(not one.steps for one in taken.values())} give a question or a refusal")
        for text, command in taken.items() if show else ():
            print(f"  {text}\n    {command}")


def speed() -> None:
    lexicon = arena()
    times = []
    for text in (DATA / "commands/gpsr-practice.txt").read_text().splitlines():
        start = time.perf_counter()
        parse_command(text, lexicon)
        times.append(1000 * (time.perf_counter() - start))
    print(f"a command takes {statistics.median(times):.1f} ms (median), and at most {max(times):.1f} ms")


if __name__ == "__main__":
    options = argparse.ArgumentParser(description=__doc__)
    options.add_argument("--show", action="store_true", help="print what went wrong")
    options.add_argument("--held-out", action="store_true", help="score HuRIC's held-out half too")
    given = options.parse_args()
    huric(False, given.show)
    if given.held_out:
        huric(True, show=False)
    requests(given.show)
    speed()
