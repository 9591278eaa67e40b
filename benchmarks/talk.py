"""Understanding, and a talking robot's speed and size. It needs the `talk` extra."""

import argparse
import gc
import os
import re
import time
from collections import Counter, defaultdict
from contextlib import suppress
from itertools import product
from pathlib import Path

import numpy as np

from thymos.agent import Life
from thymos.agent.conversation.replies import Replied
from thymos.agent.runtime.commands import Hear, SetPrivate
from thymos.core.errors import InputError

DATA = Path(os.environ["THYMOS_DATA"])
TIMED = {
    "orders": """could you pop into the study|hold it there|come over to me please|stop
        |go to the hall and then dance|stop""",
    "questions": """how much charge is left in you|do you have the time|which way is the bathroom
        |why did you do that then|what's the date tomorrow|which room are you in just now
        |what's 14 times 6|is the oven on""",
    "notes": "when is breakfast|where do I leave my boots|what is the cat called",
    "memory": """I put my scarf on the hook|where's my scarf|my niece Jo is coming on Friday|who is coming on Friday
        |what did I say about my scarf|forget about my scarf|what have you been doing|who have you seen today""",
    "reminders": "remind me tomorrow at ten to ring Jo|make it eleven|what reminders do I have|cancel that reminder",
    "calls for help": "I've fallen and I can't get up|false alarm|my legs have gone from under me|false alarm",
    "the camera": "what can you see|what can you see from there",
}
CHATTED = """hello to you|how are things|are you really a robot|do you know a good joke|what do you like to do
|do you like sailing|I had a rotten day|do you think this is a nice place"""
TOLD = """I bought a kite today|we watched a quiz show|we had pasta for supper
|I walked along the canal|I did the crossword|I sat in the sun all morning|I'm knitting a jumper"""
NOTES = "Breakfast is served from 7 to 9 in the kitchen. Muddy boots go on the rack in the hall. The cat is called Mog."


COMMANDED = (
    "bring me the cola",
    "bring me something to drink",
    "could you find Ben",
    "go to the kitchen and count the drinks",
    "take the apple from the sideboard and put it on the desk",
    "go to the sofa",
)


def rows_of(file: Path) -> list[list[str]]:
    return [line.split("\t") for line in file.read_text().splitlines() if not line.startswith(("#", "intent\t"))]


def requests(show: bool) -> None:
    """Each line comes after "carry on", which ends whatever the last began."""
    for file in (next(DATA.glob("requests/*.tsv")), Path(__file__).with_name("requests.tsv")):
        rows = rows_of(file)
        right, moved = Counter[str](), Counter[str]()
        with Life({"models": True}) as life:
            for intent, text in rows:
                life.reply_to("carry on")
                reply = life.reply_to(text)
                right[intent] += reply.intent == intent
                moved[intent] += (moves := reply.request not in (None, "stop"))
                if show and (moves if intent in ("none", "still") else reply.intent != intent):
                    print(f"{intent} as {reply.intent}: {text} => {reply.text}")
        counts = Counter(intent for intent, _ in rows)
        scope = [intent for intent in counts if intent not in ("none", "still")]
        print(f"{(got := sum(map(right.get, scope)))} of {(of := sum(map(counts.get, scope)))} right ({got / of:.1%})")
        print(", ".join(f"{intent} {right[intent]}/{counts[intent]}" for intent in scope))
        print(
            "moved:",
            ", ".join(
                f"{intent} {moved[intent]}/{counts[intent]}"
                for intent in counts
                if moved[intent] or intent not in scope
            ),
        )


def stillness(show: bool) -> None:
    """Whether a line that is out of scope gives the courier a task: typed, said by a resident, or sent by a program."""
    files = (next(DATA.glob("requests/*.tsv")), Path(__file__).with_name("requests.tsv"))
    lines = [text for file in files for intent, text in rows_of(file) if intent in ("none", "still")]
    for models in (False, True):
        moved, asked = Counter[str](), Counter[str]()
        robot = {"extends": "courier", "camera": None}  # looking about takes most of the time, and decides nothing here
        with Life({"personality": "courier", "robot": robot, "models": models}) as life:
            replies = []
            life.listen(lambda _, event, replies=replies: isinstance(event, Replied) and replies.append(event.text))
            for text, door in product(lines, ("typed", "said", "sent")):
                life.reply_to("stop")
                before = len(life.tasks())
                replies.clear()
                if door == "sent":
                    with suppress(InputError):
                        life.submit(text)
                else:
                    life.commands.send(Hear(text, "Ada" if door == "said" else None))
                    life.run(0.2)
                    life.run(60, until=lambda: not life.monitor.is_replying)
                tasks = [task for task in life.tasks()[before:] if [step["do"] for step in task.steps] != ["remind"]]
                asks = any(re.search("Do you want me to|Shall I", reply) for reply in replies)
                moved[door] += bool(tasks)
                asked[door] += asks
                for task in life.tasks()[before:]:
                    life.cancel(task.id)
                if show and (tasks or asks):
                    print(f"{'MOVED' if tasks else 'asked'}, {door}: {text} => {' '.join(replies)}")
        counts = ", ".join(f"{door} {moved[door]} (and {asked[door]} asked about)" for door in moved)
        print(f"models {'on' if models else 'off'}, of {len(lines)} lines, moved: {counts}")


def starts(show: bool) -> None:
    """The wall time from a typed command to the base's first motion, in a paced life that stands in the hall."""
    with Life({"personality": "courier", "models": True, "start": [7.0, 4.9, 0]}, speed=1) as life:
        truth = life.monitor.scene.truth
        life.commands.send(SetPrivate(True))
        life.reply_to("stop"), life.run(30), life.reply_to("how much charge is left in you")
        seconds = []
        for text in COMMANDED * 3:
            life.reply_to("cancel everything"), life.reply_to("stop")
            life.run(10, until=lambda: not truth().moving), life.run(3)
            began = time.monotonic()
            life.hear(text)
            life.run(20, until=lambda: truth().moving)
            seconds.append(time.monotonic() - began)
            if show:
                print(f"{seconds[-1]:.2f} s: {text}")
    print(f"to the first motion: median {np.median(seconds):.2f} s, longest {max(seconds):.2f} s, of {len(seconds)}")


def speed(show: bool) -> None:
    """The time to the first words of each reply, in a paced life with notes and every model loaded, in each mood."""
    notes = Path(os.environ.get("TMPDIR", "/tmp"), f"thymos-notes-{os.getpid()}.md")
    notes.write_text(NOTES)
    seconds, gaps, largest = defaultdict(list), defaultdict(list), 0.0
    for mood, threshold in (("positive", 5), ("negative", -5)):
        who = {"extends": "companion", "talk": {"notes": notes}, "mood": {"threshold": threshold}}
        with Life({"personality": who, "models": True, "start": [8.6, 2.4, 0]}, speed=1) as life:
            gc.collect()  # the last life
            gc.freeze()  # as `thymos run` does
            stamps = []
            life.monitor.watch(lambda stamps=stamps: stamps.append(time.monotonic()))
            life.commands.send(SetPrivate(True))
            life.reply_to("stop"), life.run(30), life.reply_to("what can you see there?")
            gaps["loading"] += np.diff(stamps).tolist()
            stamps.clear()
            replied = []
            life.listen(
                lambda _, event, replied=replied: isinstance(event, Replied) and replied.append(time.monotonic())
            )
            for kind, lines in {**TIMED, "chit-chat, own lines": CHATTED, "chit-chat, generated": TOLD}.items():
                for text in lines.split("|"):
                    replied.clear()
                    began, reply = time.monotonic(), life.reply_to(text.strip())
                    seconds[kind].append(min(replied, default=time.monotonic()) - began)
                    if kind == "chit-chat, generated":
                        seconds["  to the end of its question"].append(time.monotonic() - began)
                    if show:
                        print(f"{mood} {seconds[kind][-1]:.2f} s: {text.strip()} => {reply.text}")
            gaps["replying"] += np.diff(stamps).tolist()
            statuses = (
                Path(f"/proc/{pid}/status").read_text() for pid in (os.getpid(), life.models.client._process.pid)
            )
            largest = max(largest, sum(int(status.split("VmHWM:")[1].split()[0]) for status in statuses) * 1024 / 1e9)
        gc.unfreeze()
    notes.unlink()
    for kind, taken in seconds.items():
        print(f"{kind}: median {np.median(taken):.2f} s, longest {max(taken):.2f} s, of {len(taken)}")
    for kind, taken in gaps.items():
        print(f"the loop while {kind}: {1 / np.mean(taken):.2f} Hz, longest cycle {1000 * max(taken):.0f} ms")
    print(f"both processes at their peaks: {largest:.2f} GB")


if __name__ == "__main__":
    parts = {part.__name__: part for part in (requests, stillness, starts, speed)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="+", choices=parts)
    parser.add_argument("--show", action="store_true", help="print the lines too")
    given = parser.parse_args()
    for chosen in given.parts:
        parts[chosen](given.show)
