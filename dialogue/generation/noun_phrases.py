"""The names of things in a picture model's words. Its sentences are simple, so the small words show where each ends."""

import re

from ..understanding.commands.words import word_set

LONGEST_NAME = 3  # words

_SMALL_WORDS = word_set(
    """a an the this that these those some few many several lot lots group couple pair bunch two three four five six one
    another other each both all its his her their it he she they we i you there here which who where is are was were be
    been has have had can see seen and or but with without of in on at to from by for into onto over under near beside
    behind between above below along across through around inside outside next up down off out as like also very so
    while when not no placed parked attached covered filled made kept arranged painted written sits stands lies holds"""
)
_NOUNS_IN_ING = word_set("building ceiling painting railing fencing awning ring wing string swing clothing drawing")
_MODIFIERS_IN_ING = word_set("dining living parking washing shopping cutting chopping frying sewing swimming")
_NO_THINGS = word_set(
    """image picture photo photograph background foreground middle centre center left right side top bottom front back
    corner object thing item view scene part color colour close closeup close-up blur blurred blurry area surface shape
    something nothing dark darkness watermark text logo reflection shadow body type kind piece set design pattern
    white black grey gray brown red orange yellow green blue purple pink cream wooden metal small large big
    tall long dry clear few line dot"""
)
_IRREGULAR = {"people": "person", "men": "man", "women": "woman", "children": "child", "shelves": "shelf"}
_IRREGULAR |= {"knives": "knife", "leaves": "leaf", "buses": "bus", "mice": "mouse", "feet": "foot", "geese": "goose"}
_UNCOUNTED = word_set(
    """grass water snow sand sky food broccoli hair smoke fog mud soil gravel furniture luggage bread rice meat cheese
    sheep coffee tea milk ice hay land ground fencing clothing graffiti traffic equipment"""
)


def ends_a_name(word: str) -> bool:
    """Whether it can be no part of a thing's name: a mark, a small word or a participle."""
    word = word.casefold()
    is_participle = word.endswith("ing") and word not in _NOUNS_IN_ING | _MODIFIERS_IN_ING | {"thing"}
    return not re.fullmatch(r"[a-z]+(?:-[a-z]+)*", word) or word in _SMALL_WORDS or is_participle


def names_in(text: str) -> list[str]:
    """Each once and in order: "cup" and "wooden table" of "we can see a cup standing on a wooden table"."""
    runs: list[list[str]] = [[]]
    for word in re.findall(r"[\w'-]+|\S", text.casefold()):
        if ends_a_name(word):
            runs.append([])
        elif word not in ("color", "colour"):
            runs[-1].append(word)
    names = (run for run in runs if 0 < len(run) <= LONGEST_NAME and singular(run[-1]) not in _NO_THINGS)
    return list(dict.fromkeys(" ".join(run) for run in names if len(run[-1]) > 1))


def singular(name: str) -> str:
    rest, space, head = name.rpartition(" ")
    if head in _IRREGULAR:
        return rest + space + _IRREGULAR[head]
    head = re.sub(r"(?<=[^aeiou]{2})ies$", "y", head)
    return rest + space + re.sub(r"(?:(?<=ch)|(?<=sh)|(?<=ss)|(?<=x))es$|(?<![su])s$", "", head)


def plural(name: str) -> str:
    rest, space, head = name.rpartition(" ")
    if is_plural(name) or head in _UNCOUNTED:
        return name
    irregular = {one: many for many, one in _IRREGULAR.items()}.get(head)
    regular = re.sub(r"(?<=[^aeiou])y$", "ie", head) + ("es" if head.endswith(("s", "x", "ch", "sh")) else "s")
    return rest + space + (irregular or regular)


def head_of(name: str) -> str:
    """The "table" of "wooden tables"."""
    return singular(name).rpartition(" ")[2]


def is_plural(name: str) -> bool:
    return singular(name) != name


def as_seen(name: str) -> str:
    """For a list of what is in a picture, which has only one sky."""
    return f"the {name}" if name in ("sky", "ground", "floor", "ceiling") else with_article(name)


def with_article(name: str) -> str:
    """As in "an apple", "trees" and "grass"."""
    if is_plural(name) or head_of(name) in _UNCOUNTED:
        return name
    return f"{'an' if name[0] in 'aeiou' else 'a'} {name}"
