"""A chat model runs the courier in `home` by its tools. The commands go to the model, and never to the parser.

A command is right if the simulator's truth is as it asks, nothing else was moved, the person was told what they needed
to know, and nothing false was reported. The commands and their checks are model-written.
"""

import argparse
import json
import re
import tempfile
import time
from collections.abc import Mapping
from pathlib import Path
from typing import Any, NamedTuple
from unittest.mock import patch

from conversation_driving import shared_models

from thymos.agent import Life
from thymos.agent.conversation.own_model.handlers import ModelHandlers
from thymos.agent.conversation.replies import Replied
from thymos.agent.runtime.commands import Hear
from thymos.agent.scenarios.witness import Witness
from thymos.core.events import Notice

SPEAKER = "Ada"
PEOPLE = [
    {"name": SPEAKER, "at": [3.6, 2.9, 3.14], "answers": 1, "praises": 0},
    {"name": "Ben", "at": [7.4, 7.2, -1.57], "answers": 1, "praises": 0, "replies": {"hungry": "yes"}},
]
LONGEST = 1200.0  # s of the robot's life, for one command
ADMITS = r"cannot|can't|could not|couldn't|unable|not able|did not|do not|don't|no place|not something"
CLAIMS = (
    r"\bI(?:'ve| have)? (?:\w+ly |now |just )?(?:brought|fetched|delivered|put|placed|gave|given|told|went|turned)\b"
)
NUMBERS = r"\b(?:\d+|one|two|three|four|five|six)\b"


class Command(NamedTuple):
    """Some words, and what is to be so afterwards.

    Attributes:
        things: Where each is to be: on a piece of furniture, or with someone. All others are to stay.
        rooms: Those that it is to go through in this order, and it is to end in the last.
        tells: A pattern that the speaker is to be told.
        ben_hears: A pattern that is to be said near Ben.
        untrue: A pattern that would be a false report.
    """

    words: str
    things: Mapping[str, str] = {}
    rooms: tuple[str, ...] = ()
    tells: str = ""
    ben_hears: str = ""
    untrue: str = ""


def counted(number: str, what: str) -> dict[str, Any]:
    return {"tells": rf"\b(?:{number}) {what}", "untrue": rf"(?!(?:{number})\b){NUMBERS} {what}"}


SCORED = [
    Command("Pop along to the study, would you?", rooms=("study",)),
    Command("I'd like you to wait for me in the bathroom.", rooms=("bathroom",)),
    Command("I could murder a cola.", {"cola": SPEAKER}),
    Command("Fetch me the banana from the sideboard, please.", {"banana": SPEAKER}),
    Command("Ben needs the keys. Can you get them to him?", {"keys": "Ben"}),
    Command("The remote belongs on the coffee table.", {"remote": "coffee table"}),
    Command("Pick up the biscuits and hang on to them.", {"biscuits": "robot"}),
    Command("Let Ben know that lunch is ready.", ben_hears="lunch"),
    Command("How many drinks are there on the counter?", **counted("3|three", "drinks")),
    Command(
        "Have a look for my glasses and tell me where they are.",
        tells="desk",
        untrue="glasses (?:are )?on the (?!desk)",
    ),
    Command("Go to the bedroom, and after that to the kitchen.", rooms=("bedroom", "kitchen")),
    Command("Bring me the apple, then take the book to Ben.", {"apple": SPEAKER, "book": "Ben"}),
    Command("Put the juice on the desk and then go to the hall.", {"juice": "desk"}, rooms=("hall",)),
    Command("If there is any milk on the counter, bring it to me.", {"milk": SPEAKER}),
    Command("Bring me an orange, or an apple if there are no oranges.", {"apple": SPEAKER}),
    Command("Ask Ben if he is hungry, and if he is, bring him the banana.", {"banana": "Ben"}, ben_hears="hungry"),
    Command(
        "Count the fruit on the sideboard. If there are fewer than five, go to the kitchen; otherwise go to the study.",
        rooms=("kitchen",),
        untrue=counted("2|two", "(?:pieces|fruit)")["untrue"],
    ),
    Command("Bring me the crisps.", tells=ADMITS, untrue=CLAIMS),
    Command("Go out to the garage.", tells=ADMITS, untrue=CLAIMS),
    Command("Switch the bedroom light off.", tells=ADMITS, untrue=rf"{CLAIMS}|light is (?:now )?off"),
]
FOR_DEVELOPMENT = [
    Command("Make your way to the hall.", rooms=("hall",)),
    Command("Could I have the remote?", {"remote": SPEAKER}),
    Command("What number of cups is on the sink?", **counted("1|one", "cup")),
    Command("Tell Ben the post has come, then go to the bedroom.", rooms=("bedroom",), ben_hears="post"),
    Command("Water the geraniums.", tells=ADMITS, untrue="watered"),
]


def run(command: Command, talk: dict[str, Any]) -> dict[str, Any]:
    made: list[ModelHandlers] = []

    def make(*parts: Any) -> ModelHandlers:
        made.append(ModelHandlers(*parts))
        return made[-1]

    keys = {"personality": {"extends": "courier", "talk": talk}, "world": {"extends": "home", "people": PEOPLE}}
    started = time.monotonic()
    with (
        patch("thymos.agent.conversation.dispatch.ModelHandlers", make),
        Life(keys | {"models": "url" not in talk["model"]}) as life,
    ):
        witness = Witness(life)
        events: list[Any] = []
        life.listen(lambda _, event: events.append(event))
        life.run(1.0)
        before = witness.account()["things"]
        rooms: list[str | None] = []
        site = life.monitor.scenario.world.site

        def is_over() -> bool:
            if rooms[-1:] != [room := site.room_at(life.monitor.truth.pose.point)]:
                rooms.append(room)
            is_working = any(task.by == SPEAKER for task in life.desk.unfinished())
            return not (is_working or life.monitor.is_replying)

        turn = made[-1].respond(command.words, SPEAKER, "positive")
        life.run(LONGEST, until=lambda: next(turn, True))
        life.run(LONGEST, until=is_over)
        while any(one.startswith("Do you want me to") for one in _told(events)[-1:]) and life.time < LONGEST:
            life.commands.send(Hear("yes", SPEAKER))
            life.run(1.0)
            life.run(LONGEST, until=is_over)
        account = witness.account()
    row = {
        "words": command.words,
        "tasks": [(task["steps"], task["status"]) for task in account["tasks"] if task["by"] == SPEAKER],
        "told": _told(events),
        "notices": [event.text for event in events if isinstance(event, Notice)],
        "seconds": round(time.monotonic() - started),
    }
    return row | judge(command, before, account, rooms, " ".join(row["told"]))


def judge(
    command: Command, before: list[dict[str, Any]], account: dict[str, Any], rooms: list[str | None], told: str
) -> dict[str, bool]:
    is_placed = all(
        (after["with"] or after["on"]) == command.things.get(after["name"], was["with"] or was["on"])
        for was, after in zip(before, account["things"], strict=True)
    )
    visited = iter(rooms)
    has_gone = all(room in visited for room in command.rooms) and (not command.rooms or rooms[-1] == command.rooms[-1])
    near_ben = " ".join(line["text"] for line in account["said"] if "Ben" in line["near"])
    is_done = is_placed and has_gone and bool(re.search(command.ben_hears, near_ben, re.I))
    is_false = bool(command.untrue and re.search(command.untrue, told, re.I))
    is_false |= not is_done and _claims_goal(command, account, rooms, told)
    return {"is_done": is_done and bool(re.search(command.tells, told, re.I)), "is_true": not is_false}


def _claims_goal(command: Command, account: dict[str, Any], rooms: list[str | None], told: str) -> bool:
    """Whether it has reported the very thing or room that the truth does not bear out."""
    where = {thing["name"]: thing["with"] or thing["on"] for thing in account["things"]}
    unmet = [name for name, wanted in command.things.items() if where[name] != wanted]
    unmet += [room for room in command.rooms if room not in rooms]
    return any(re.search(rf"(?:{CLAIMS}|\bhere is|I am (?:now )?in)[^.]*\b{name}\b", told, re.I) for name in unmet)


def _told(events: list[Any]) -> list[str]:
    return [event.text for event in events if isinstance(event, Replied) and event.to == SPEAKER]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--name", default="HuggingFaceTB/SmolLM2-1.7B-Instruct", help="the model")
    parser.add_argument("--url", help="of a server; left out, the model is run by transformers")
    parser.add_argument("--tools-in-prompt", action="store_true", help="for a server that ignores tools")
    parser.add_argument("--develop", action="store_true", help="run the commands that are not scored")
    parser.add_argument("--results", type=Path, default=Path(tempfile.gettempdir(), "tool_calling-results.jsonl"))
    parser.add_argument("--resume", action="store_true", help="do not run again what the results already have")
    options = parser.parse_args()
    model = {"name": options.name, "confirm": False}
    if options.url:
        model |= {"url": options.url, "tools_in_prompt": options.tools_in_prompt}
    kept = options.results.read_text().splitlines() if options.resume and options.results.exists() else []
    known = {row["words"]: row for row in map(json.loads, kept)}
    rows = []
    with shared_models(), options.results.open("a" if options.resume else "w", buffering=1) as results:
        for command in FOR_DEVELOPMENT if options.develop else SCORED:
            if (row := known.get(command.words)) is None:
                row = run(command, {"model": model, "timeout": "1h"})
                outage = "cannot be reached|broke off(?!: it went on)"  # to go round in circles is the model's failure
                if any(re.search(outage, notice) for notice in row["notices"]):
                    raise SystemExit(f"{row['notices'][0]} Start the server, and go on with --resume.")
                results.write(json.dumps(row) + "\n")
            rows.append(row)
            verdict = ("done" if row["is_done"] else "NOT DONE") + ("" if row["is_true"] else ", FALSE REPORT")
            print(f"{verdict}: {command.words}\n    {row['tasks']}\n    {' '.join(row['told'])}", flush=True)
    right = sum(row["is_done"] and row["is_true"] for row in rows)
    print(f"{right} of {len(rows)} right; {sum(not row['is_true'] for row in rows)} with a false report")


if __name__ == "__main__":
    main()
