"""Questions about things that were seen, the best first."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sequence
from itertools import permutations, zip_longest
from typing import Any, NamedTuple

import numpy as np

from ...configs.schemas.talk import read_language
from ...core.arrays import Floats
from ...perception.scene.objects import Detection, area, relation
from .noun_phrases import is_plural, singular
from .phrasebook import filled, listing

SURE = 0.98  # a detection's score, for a question to be built on it
LEAST_AREA = 0.002  # and its share of the picture
ALIKE = 0.8  # the cosine from which two questions are taken to be one
MOST = 24
FADING = 0.87  # of a question's worth, with each one before it about the same thing
MOST_OF_A_NAME = 5  # questions about one thing that only the picture model has named
EMBEDDED_AT_ONCE = 12  # texts, which is as long as another reply may have to wait for the embedder
_COUNTS = {2: "two", 3: "three", 4: "four", 5: "five"}
_PLURAL_VERBS = {"is": "are", "was": "were", "has": "have", "does": "do"}


class Question(NamedTuple):
    """A question about a picture.

    `about` has the detector's labels, or the picture model's names, of the things that it takes to be there.
    """

    text: str
    about: tuple[str, ...]


class NamedThing(NamedTuple):
    """Something beyond the detector's labels. `kind` is one of those under `named` in `questions.yaml`."""

    name: str
    kind: str
    colour: str | None = None


Embed = Callable[[Sequence[str]], Floats]


def embedded(embed: Embed, texts: Sequence[str]) -> Floats:
    """A few at a time."""
    starts = range(0, len(texts), EMBEDDED_AT_ONCE)
    return np.concatenate([embed(texts[first : first + EMBEDDED_AT_ONCE]) for first in starts] or [np.zeros((0, 1))])


def _mentions(questions: Collection[str], names: Iterable[str]) -> int:
    return sum(f"the {name}" in question for name in names for question in questions)


def _with_article(name: str) -> str:
    return f"{'an' if name[0] in 'aeiou' else 'a'} {name}"


class Questioner:
    """A maker of questions and descriptions from detected things, by the templates in `questions.yaml`."""

    def __init__(self) -> None:
        self._templates: dict[str, Any] = read_language("questions.yaml")

    def called(self, label: str, count: int = 1) -> str:
        entry = self._templates["things"][label]
        return entry.get("called", label) if count == 1 else entry.get("many", entry.get("called", label) + "s")

    @property
    def labels(self) -> Collection[str]:
        return self._templates["things"].keys()

    def label_of(self, name: str) -> str | None:
        """The detector's label that a name stands for, in the singular or the plural."""
        for label, entry in self._templates["things"].items():
            if not {name, singular(name)}.isdisjoint((label, self.called(label), *entry.get("also", ()))):
                return label
        return None

    def describe(self, things: Sequence[Detection]) -> str:
        """As in "a red cup and two spoons". Empty if there is nothing to be sure of."""
        return listing(self.phrases(things)[:5])

    def phrases(self, things: Sequence[Detection]) -> list[str]:
        """One for each kind of thing."""
        parts = []
        for label, same in self._groups(things).items():
            coloured = "coloured" in self._kinds(label) and same[0].colour
            one = f"{same[0].colour} {self.called(label)}" if coloured else self.called(label)
            many = f"{_COUNTS.get(len(same), 'several')} {self.called(label, 2)}"
            parts.append(many if len(same) > 1 else _with_article(one))
        return parts

    def ask(
        self, things: Sequence[Detection], embed: Embed, asked: Collection[str] = (), named: Sequence[NamedThing] = ()
    ) -> list[Question]:
        """None of those that were `asked` before comes again, and the things that they name count for less."""
        groups = self._groups(things)
        if not (groups or named):
            guesses = (self.called(thing.label) for thing in things if thing.label in self._templates["things"])
            texts = (filled(self._templates["unsure"], {"thing": _with_article(guess)}) for guess in guesses)
            return [Question(text, ()) for text in texts if text not in asked][:1]
        worths = {}
        for label, same in groups.items():
            familiar = _mentions(asked, [self.called(label)])
            worths[label] = same[0].score ** 60 * area(same[0].box) ** 0.15 / (1 + familiar)
        drafts = sorted(self._drafts(groups, things, worths), key=lambda draft: -draft[0])
        of_labels = [question for _, question in drafts if question.text not in asked]
        of_names = [question for question in self._about_named(named) if question.text not in asked]
        are_names_due = _mentions(asked, map(self.called, groups)) > _mentions(asked, (one.name for one in named))
        pairs = zip_longest(of_names, of_labels) if are_names_due else zip_longest(of_labels, of_names)
        in_turns = [question for pair in pairs for question in pair if question]
        fresh = (in_turns if groups else [*of_names, *of_labels])[: 2 * MOST]
        earlier = list(asked)[-30:]
        vectors = embedded(embed, [*earlier, *(question.text for question in fresh)])
        kept = list(range(len(earlier)))
        for index in range(len(earlier), len(vectors)):
            if not (vectors[kept] @ vectors[index] >= ALIKE).any():
                kept.append(index)
        return [fresh[index - len(earlier)] for index in kept[len(earlier) :]][:MOST]

    def _groups(self, things: Sequence[Detection]) -> dict[str, list[Detection]]:
        """By label, with the largest first."""
        known = [
            thing for thing in things if thing.label in self._templates["things"] and area(thing.box) >= LEAST_AREA
        ]
        groups: dict[str, list[Detection]] = {}
        for thing in sorted([thing for thing in known if thing.score >= SURE], key=lambda thing: -area(thing.box)):
            groups.setdefault(thing.label, []).append(thing)
        return groups

    def _drafts(
        self, groups: Mapping[str, list[Detection]], things: Sequence[Detection], worths: Mapping[str, float]
    ) -> Iterator[tuple[float, Question]]:
        templates = self._templates
        names = {label: self._name(same) for label, same in groups.items()}
        for label, same in groups.items():
            kinds = self._kinds(label)
            colour = same[0].colour
            generic = [text for kind in kinds if colour or kind != "coloured" for text in templates["kinds"][kind]]
            texts = [*generic[:1], *templates["things"][label].get("ask", ()), *generic[1:]]
            if colour and "coloured" in kinds:
                texts.insert(2, texts.pop())
            count = _COUNTS.get(len(same)) if len(same) == sum(thing.label == label for thing in things) else None
            if len(same) > 1:
                several = next(templates["several"][kind] for kind in (*kinds, "other") if kind in templates["several"])
                texts[1:1] = [text for text in several if count or "{count}" not in text]
            blanks = {"it": names[label], "colour": colour or "", "count": count or "", "many": self.called(label, 2)}
            for rank, text in enumerate(texts):
                yield worths[label] * FADING**rank, Question(filled(text, blanks), (label,))
        paired = set[frozenset[str]]()
        used = set[str]()
        for how, wordings in templates["relations"].items():
            for pair, texts in wordings.items():
                for one, other in permutations(groups, 2):
                    fit = all(
                        kind == "any" or kind in self._kinds(label)
                        for kind, label in zip(pair.split(), (one, other), strict=True)
                    )
                    so = relation(groups[one][0].box, groups[other][0].box)
                    if (
                        fit
                        and so
                        and how in (so, "near")
                        and frozenset((one, other)) not in paired
                        and texts[0] not in used
                    ):
                        paired.add(frozenset((one, other)))
                        used.add(texts[0])
                        text = filled(texts[0], {"it": names[one], "other": names[other]})
                        yield (
                            min(worths[one], worths[other]) * (0.5 if "any" in pair else 0.95),
                            Question(text, (one, other)),
                        )
        for rank, text in enumerate(templates["scene"]):
            yield max(worths.values(), default=1.0) * 0.3 * FADING ** (3 * rank), Question(text, ())

    def _about_named(self, named: Sequence[NamedThing]) -> Iterator[Question]:
        """One about each thing in turn. No wording is used twice."""
        unused = {kind: list(entry["ask"]) for kind, entry in self._templates["named"].items()}
        for turn in range(MOST_OF_A_NAME):
            for thing in named:
                wordings = unused[thing.kind]
                if thing.colour and turn == 1:
                    wordings = list(self._templates["kinds"]["coloured"])
                if wordings:
                    verbs = {one: many if is_plural(thing.name) else one for one, many in _PLURAL_VERBS.items()}
                    blanks = {"it": f"the {thing.name}", "colour": thing.colour or "", **verbs}
                    text = filled(wordings.pop(0), blanks)
                    yield Question(text[0].upper() + text[1:], (thing.name,))

    def _kinds(self, label: str) -> list[str]:
        return self._templates["things"][label]["kinds"]

    def _name(self, same: list[Detection]) -> str:
        name = self.called(same[0].label)
        middles = [thing.box[0] + thing.box[2] for thing in same]
        if len(same) == 1:
            return f"the {name}"
        if middles[0] < min(middles[1:]) - 0.15 or middles[0] > max(middles[1:]) + 0.15:
            return f"the {name} on the {'left' if middles[0] == min(middles) else 'right'}"
        return f"the nearest {name}"
