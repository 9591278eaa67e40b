"""Questions about things that were seen, the best first."""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from itertools import permutations
from typing import Any, NamedTuple

from ...configs.schemas.talk import read_language
from ...core.arrays import Floats
from ...perception.scene.objects import Detection, area, relation
from .phrasebook import filled, listing

SURE = 0.98  # a detection's score, for a question to be built on it
LEAST_AREA = 0.002  # and its share of the picture
ALIKE = 0.8  # the cosine from which two questions are taken to be one
MOST = 24
FADING = 0.87  # of a question's worth, with each one before it about the same thing
_COUNTS = {2: "two", 3: "three", 4: "four", 5: "five"}


class Question(NamedTuple):
    """A question about a picture.

    `about` has the labels of the things that it takes to be there.
    """

    text: str
    about: tuple[str, ...]


def _with_article(name: str) -> str:
    return f"{'an' if name[0] in 'aeiou' else 'a'} {name}"


class Questioner:
    """A maker of questions and descriptions from detected things, by the templates in `questions.yaml`."""

    def __init__(self) -> None:
        self._templates: dict[str, Any] = read_language("questions.yaml")

    def called(self, label: str, count: int = 1) -> str:
        entry = self._templates["things"][label]
        return entry.get("called", label) if count == 1 else entry.get("many", entry.get("called", label) + "s")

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
        self, things: Sequence[Detection], embed: Callable[[Sequence[str]], Floats], asked: Collection[str] = ()
    ) -> list[Question]:
        """None of those that were `asked` before comes again, and the things that they name count for less."""
        groups = self._groups(things)
        if not groups:
            guesses = (self.called(thing.label) for thing in things if thing.label in self._templates["things"])
            texts = (filled(self._templates["unsure"], {"thing": _with_article(guess)}) for guess in guesses)
            return [Question(text, ()) for text in texts if text not in asked][:1]
        worths = {}
        for label, same in groups.items():
            familiar = sum(f"the {self.called(label)}" in question for question in asked)
            worths[label] = same[0].score ** 60 * area(same[0].box) ** 0.15 / (1 + familiar)
        drafts = sorted(self._drafts(groups, things, worths), key=lambda draft: -draft[0])
        fresh = [question for _, question in drafts if question.text not in asked][: 3 * MOST]
        earlier = list(asked)[-30:]
        vectors = embed([*earlier, *(question.text for question in fresh)])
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
            yield max(worths.values()) * 0.3 * FADING ** (3 * rank), Question(text, ())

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
