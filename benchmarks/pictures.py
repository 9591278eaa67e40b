"""Questions about public photos, and answers to "Is there a ...?". It needs the `talk` extra and THYMOS_DATA.

Each photo is shown to a life, and each "Is there a ...?" is typed to it. `run` keeps the replies for `score`.
"""

import argparse
import json
import os
import random
import re
import time
from collections import Counter
from functools import partial
from pathlib import Path

import numpy as np

from thymos.agent import Life
from thymos.agent.conversation.replies import Replied
from thymos.agent.conversation.visual_curiosity import Curiosity
from thymos.agent.models.picture_lane import LocalPictureModel
from thymos.agent.runtime.commands import ShowPhoto
from thymos.configs.schemas.talk import LANGUAGE
from thymos.dialogue.generation.noun_phrases import head_of, is_plural, with_article
from thymos.dialogue.generation.questions import Questioner
from thymos.hal.devices.cameras import read_picture

PHOTOS = Path(os.environ["THYMOS_DATA"], "photos")
LABELS = json.loads((PHOTOS / "labels.json").read_text())
THERE = {name: sorted({one["label"] for one in LABELS[name]["objects"]}) for name in sorted(LABELS)}
DEVELOPED_ON = list(THERE)[:5]
OTHER_EMBEDDER, ALIKE = "sentence-transformers/all-MiniLM-L6-v2", 0.8  # the robot chooses by another model


def absent_from(name: str) -> dict[str, str]:
    """As many labels as the photo has, with how each was drawn: in turn by co-occurrence, frequency and chance."""
    chance = random.Random(name)
    there = set(THERE[name])
    others = [set(labels) for other, labels in THERE.items() if other != name]
    frequent = Counter(label for labels in others for label in labels)
    together = Counter(label for labels in others for label in labels for _ in labels & there)
    ways = {
        "co-occurring": lambda label: (together[label], frequent[label]),
        "frequent": lambda label: frequent[label],
        "random": lambda _: 0,
    }
    left = sorted(set(Questioner().labels) - there)
    chance.shuffle(left)
    drawn = {}
    for turn in range(len(there)):
        way = list(ways)[(turn + list(THERE).index(name)) % len(ways)]
        left.remove(label := max(left, key=ways[way]))
        drawn[label] = way
    return drawn


def run(file: Path, most: int | None) -> None:
    """A row for each photo that the file does not yet have."""
    done = {json.loads(line)["photo"] for line in file.read_text().splitlines()} if file.exists() else set()
    keys = {"models": True, "world": {}, "robot": {"extends": "rover", "camera": None}}
    with Life(keys | {"tree": "<Sleep msec='99000000'/>"}) as life, file.open("a") as out:
        curiosity = life.tree.root.context.service(Curiosity)
        model = LocalPictureModel(partial(life.models.client.for_pictures().call, "ask_picture_model"))
        replies = []
        life.listen(lambda _, event: isinstance(event, Replied) and replies.append(event.text))
        for name in [name for name in THERE if name not in done][:most]:
            replies.clear()
            began = time.monotonic()
            life.commands.send(ShowPhoto(image := read_picture(PHOTOS / name)))
            life.run(0.2)
            life.run(60, until=lambda: not life.monitor.is_replying)
            row = {"photo": name, "described": " ".join(replies), "seconds": time.monotonic() - began}
            picture = curiosity.held["shown"]
            things, named, _ = picture.reading or (picture.things, [], [])
            asked = curiosity.questioner.ask(things, life.models.client.embed, named=named)  # as `thymos ask` does
            row["questions"] = [question._asdict() for question in asked]
            drawn = dict.fromkeys(THERE[name], "present") | absent_from(name)
            row["is_there"] = [
                {
                    "label": label,
                    "drawn": way,
                    "reply": life.reply_to(f"{'Are' if is_plural(label) else 'Is'} there {_some(label)}?").text,
                    "detector": max((one.score for one in picture.things if one.label == label), default=0.0),
                    "model": odds,
                }
                for (label, way), odds in zip(drawn.items(), model.presence(image, list(drawn)), strict=True)
            ]
            print(json.dumps(row), file=out, flush=True)


def score(file: Path, show: bool) -> None:
    rows = [json.loads(line) for line in file.read_text().splitlines()]
    if show:
        for row in rows:
            print(row["photo"], THERE[row["photo"]], row["described"], sep="\n  ")
            print(" ", " ".join(question["text"] for question in row["questions"]))
            print(" ", "; ".join(f"{one['label']} ({one['drawn']}): {one['reply']}" for one in row["is_there"]))
    for title, some in (("all", rows), ("untouched", [row for row in rows if row["photo"] not in DEVELOPED_ON])):
        print(f"{title}, {len(some)} photos")
        _score_questions(some)
        _score_answers([one for row in some for one in row["is_there"]])


def _some(label: str) -> str:
    return f"any {label}" if is_plural(label) else with_article(label)


def _score_questions(rows: list[dict]) -> None:
    """A name beyond the labels is judged by picture_names.tsv, which is model-labelled from the photos."""
    from thymos.dialogue.neural import Embedder

    lines = Path(__file__).with_name("picture_names.tsv").read_text().splitlines()
    judged = {(photo, name): verdict == "there" for photo, name, verdict in (one.split("\t") for one in lines[1:])}
    labels = set(Questioner().labels)
    in_the_file = set(re.findall(r"[a-z]+", (LANGUAGE / "questions.yaml").read_text()))
    embed = Embedder(print, OTHER_EMBEDDER)
    tally = Counter()
    for row in rows:
        photo = row["photo"]
        vectors = embed([question["text"] for question in row["questions"]])
        tally["distinct"] += (np.tril(vectors @ vectors.T, -1).max(axis=1, initial=0) < ALIKE).sum()
        for question in row["questions"]:
            beyond = set(question["about"]) - labels
            is_grounded = all(
                judged.get((photo, name)) if beyond else name in THERE[photo] for name in question["about"]
            )
            tally["grounded"] += is_grounded
            tally["about something beyond the 80 labels"] += bool(beyond)
            tally["  and grounded"] += bool(beyond) and is_grounded
            tally["  and by a word that is nowhere in questions.yaml"] += any(
                in_the_file.isdisjoint((name.split()[-1], head_of(name))) for name in beyond
            )
            tally["about nothing in particular"] += not question["about"]
            tally["not yet judged"] += any((photo, name) not in judged for name in beyond)
    counts = [len(row["questions"]) for row in rows]
    print(f"  {sum(counts)} questions, {np.mean(counts):.1f} an image ({min(counts)} to {max(counts)})")
    for what, count in tally.items():
        print(f"  {what}: {count} ({count / sum(counts):.1%})")


def _score_answers(cases: list[dict]) -> None:
    """An unsure reply is not right."""
    answerers = {
        "detector alone, at 0.9": lambda one: one["detector"] >= 0.9,
        "detector alone, at 0.98": lambda one: one["detector"] >= 0.98,
        "picture model alone": lambda one: one["model"] > 0,
        "product": lambda one: {"Yes": True, "No": False}.get(re.split(r"\W", one["reply"])[0]),
    }
    for who, answer in answerers.items():
        right = Counter(one["drawn"] for one in cases if answer(one) is (one["drawn"] == "present"))
        ways = ", ".join(f"{way} {right[way]}/{of}" for way, of in Counter(one["drawn"] for one in cases).items())
        unsure = sum(answer(one) is None for one in cases)
        print(f"  {who}: {right.total()} of {len(cases)} ({right.total() / len(cases):.1%}); {ways}; unsure {unsure}")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("part", choices=("run", "score"))
    parser.add_argument("file", type=Path, help="of JSON lines")
    parser.add_argument("--most", type=int, help="run only this many more photos")
    parser.add_argument("--show", action="store_true", help="print all that was said too")
    given = parser.parse_args()
    run(given.file, given.most) if given.part == "run" else score(given.file, given.show)
