"""What a picture model makes of a picture. It names things freely, and only those that it then confirms are kept."""

import re
from collections.abc import Collection, Sequence
from typing import Any, NamedTuple

from ...configs.schemas.talk import read_language
from ...core.arrays import Floats
from ...hal.messages import Image
from ...perception.scene.objects import Detection
from ..models import PictureModel
from ..understanding.commands.lexicon import COLOURS
from .noun_phrases import as_seen, head_of, names_in, singular
from .phrasebook import Phrasebook, listing
from .questions import SURE, Embed, NamedThing, Questioner, embedded

CONFIRMED = 3.5  # log-odds that a thing is there, for a question to be built on the picture model's word alone
PLAUSIBLE = 2.0  # the same, for one that is in its description, or that the detector has half seen
REFUTED = -2.0  # and below this, a detection is dropped unless it is `CERTAIN`
CERTAIN = 0.998  # a detection's score
SAME_THING, SAME_KIND = 0.75, 0.5  # cosines between names
SURE_OF_COLOUR = 0.7
MOST_CHECKED, MOST_NAMED, MOST_SENTENCES = 16, 6, 3

_OPENING = re.compile(
    r"(?i)(?:in (?:this|the) (?:image|picture|photo),? (?:(?:we|i) can see|there (?:is|are))"
    r"|(?:this|the) (?:image|picture|photo) (?:shows|depicts|features|is of|contains))\s+"
)


class SceneReading(NamedTuple):
    """What is in a picture: the detections that stand, what else has been `named`, and sentences that describe it."""

    things: list[Detection]
    named: list[NamedThing]
    sentences: list[str]


class SceneReader:
    """Reads pictures with a picture model. It blocks. With the models off it has no detections, and no embedder."""

    def __init__(self, questioner: Questioner) -> None:
        self._questioner = questioner
        self._kinds: dict[str, Any] = read_language("questions.yaml")["named"]
        self._examples = {like: kind for kind, entry in self._kinds.items() for like in entry["like"]}
        self._known = [*self._examples, *map(questioner.called, questioner.labels)]
        self._vectors: Floats | None = None

    def read(self, model: PictureModel, image: Image, things: Sequence[Detection], embed: Embed | None) -> SceneReading:
        questioner = self._questioner
        things = [thing for thing in things if thing.label in questioner.labels]
        sentences = _whole_sentences(model.caption(image))
        described = [name for sentence in sentences for name in names_in(sentence)]
        proposed = [name for text in model.names(image) for name in names_in(text)]
        if not any(thing.label == "person" for thing in things):
            proposed = [name for name in proposed if not self._kinds[self._listed_kind(name) or "other"].get("is_worn")]
        candidates = list(dict.fromkeys([*described, *proposed]))[:MOST_CHECKED]
        names = list(dict.fromkeys([*(thing.label for thing in things), *candidates]))
        odds = dict(zip(names, model.presence(image, names), strict=True))
        standing = _standing(things, odds, {questioner.label_of(name) for name in candidates})
        detected = {thing.label for thing in standing if thing.score >= SURE}

        def is_there(name: str) -> bool:
            return questioner.label_of(name) in detected or odds.get(name, 0.0) >= PLAUSIBLE

        confirmed = [name for name in candidates if odds[name] >= CONFIRMED]
        named = self._classified(confirmed, detected, embed)
        true = [sentence for sentence in sentences if all(map(is_there, names_in(sentence)))]
        return SceneReading(standing, self._with_colours(model, image, named), true)

    def _classified(self, names: list[str], detected: Collection[str], embed: Embed | None) -> list[NamedThing]:
        """One name for each thing. What the detector has a label for is left to it, if it is on."""
        label_of = self._questioner.label_of
        plain = [" ".join(word for word in name.split() if word not in COLOURS) or name for name in names]
        names = [name for name in dict.fromkeys(plain) if not (embed and (label_of(name) or label_of(head_of(name))))]
        if not names:
            return []
        vectors = embedded(embed, names) if embed else None
        kept: dict[int, NamedThing] = {}
        for index, name in enumerate(names):
            kind = self._listed_kind(name)
            is_repeat = any(_words_of(name) & _words_of(other.name) for other in kept.values())
            if embed and vectors is not None:
                kind = kind or self._nearest_kind(vectors[index], embed)
                is_repeat |= bool((vectors[list(kept)] @ vectors[index] >= SAME_THING).any())
            entry = self._kinds[kind := kind or "other"]
            if entry["ask"] and not is_repeat and ("person" in detected or not entry.get("is_worn")):
                kept[index] = NamedThing(entry.get("called", name), kind)
        return list(dict.fromkeys(kept.values()))[:MOST_NAMED]

    def _listed_kind(self, name: str) -> str | None:
        return next(filter(None, map(self._examples.get, (name, singular(name), head_of(name)))), None)

    def _nearest_kind(self, vector: Floats, embed: Embed) -> str:
        if self._vectors is None:
            self._vectors = embedded(embed, self._known)
        likeness = self._vectors @ vector
        if likeness[len(self._examples) :].max() >= SAME_THING:
            return "vague"
        nearest = int(likeness[: len(self._examples)].argmax())
        return self._examples[self._known[nearest]] if likeness[nearest] >= SAME_KIND else "other"

    def _with_colours(self, model: PictureModel, image: Image, named: list[NamedThing]) -> list[NamedThing]:
        names = [thing.name for thing in named if self._kinds[thing.kind].get("is_coloured")]
        if not names:
            return named
        answers = model.answers(image, [f"What color is the {name}?" for name in names])
        guesses = {
            name: colour
            for name, answer in zip(names, answers, strict=True)
            if (colour := answer.text.casefold().strip(" .")) in COLOURS and answer.sureness >= SURE_OF_COLOUR
        }
        odds = model.presence(image, [f"{colour} {name}" for name, colour in guesses.items()])
        colours = {name: guesses[name] for name, sure in zip(guesses, odds, strict=True) if sure >= CONFIRMED}
        return [thing._replace(colour=colours.get(thing.name)) for thing in named]


def description_of(reading: SceneReading, seen: str, phrasebook: Phrasebook) -> list[str]:
    """The robot's sentences for a reading, after it has said that it has `seen` these things."""
    sentences = []
    for sentence in reading.sentences:
        opening = _OPENING.match(sentence)
        if not opening:
            sentences.append(sentence)
        elif (scene := sentence[opening.end() :].rstrip(".")) != seen:
            sentences.append(phrasebook.line("picture_shows", scene=scene))
    told = set(map(head_of, names_in(" ".join(reading.sentences))))
    if others := listing([as_seen(thing.name) for thing in reading.named if head_of(thing.name) not in told]):
        sentences.append(phrasebook.line("picture_also" if seen or sentences else "picture_makes_out", things=others))
    return sentences


def _words_of(name: str) -> set[str]:
    return set(map(singular, name.split()))


def _standing(things: Sequence[Detection], odds: dict[str, float], named: Collection[str | None]) -> list[Detection]:
    """The picture model may refute a detection. If it has named a thing unprompted, a doubtful one becomes sure."""
    standing: list[Detection] = []
    sure = {thing.label for thing in things if thing.score >= SURE}
    for thing in things:
        if thing.label not in sure and thing.label in named and odds[thing.label] >= PLAUSIBLE:
            sure.add(thing.label)
            standing.append(thing._replace(score=SURE))
        elif odds[thing.label] >= REFUTED or thing.score >= CERTAIN:
            standing.append(thing)
    return standing


def _whole_sentences(caption: str) -> list[str]:
    """Not one that is cut short, nor one that repeats itself or an earlier one."""
    kept: list[str] = []
    for sentence in re.findall(r"[^.!?]+\.", " ".join(caption.split())):
        names = [name for part in re.split(r",| and ", sentence) for name in names_in(part)]
        if names and len(set(names)) == len(names) and not set(names) <= set(names_in(" ".join(kept))):
            kept.append(sentence.strip())
    return kept[:MOST_SENTENCES]
