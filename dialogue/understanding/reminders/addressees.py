"""The people whom a reminder is for, and its words as they are said to them."""

import re

from ..circumstances import Circumstances
from ..commands.parser import parse_command
from ..recipients import SEVERAL_PEOPLE, is_a_pronoun, names_in
from ..referents import is_a_person, with_first_names
from ..times.sentence import Sentence
from .meanings import Subject

LONGEST_LIST = 9  # words


def end_of_group(sentence: Sentence, start: int, given: Circumstances) -> int | None:
    """Where "Ada, Ben and me" or "both of them" ends, if such words begin there."""
    for end in range(min(start + LONGEST_LIST, len(sentence)), start, -1):
        words = sentence.written(start, end)
        names = names_in(words)
        is_a_list = re.search(r" (?:and|&) [^,]+$", words) and all(_is_one_person(name, given) for name in names)
        if is_a_list or words.casefold() in SEVERAL_PEOPLE:
            return end
    return None


def addressed(subject: Subject, name: str, given: Circumstances) -> str:
    """As it is said to that person, or to each in a list: "take her pills" becomes "take your pills"."""
    names = [one for one in names_in(name) if one != "Me"]
    whom = "them" if name.casefold() in SEVERAL_PEOPLE or len(names) > 1 else "".join(names)
    whom = whom.casefold() if is_a_pronoun(whom) else whom
    steps = parse_command(f"remind {whom} {subject}", with_first_names(given.lexicon, names)).steps
    is_whole = len(steps) == 1 and steps[0]["do"] == "remind"
    return steps[0]["text"] if is_whole else subject.text


def _is_one_person(name: str, given: Circumstances) -> bool:
    words = name.split()
    if len(words) == 1:
        return name in ("Me", "Him", "Her") or is_a_person(name, given.lexicon)
    return len(words) == 2 and words[0].casefold() in ("my", "the", "mr", "mrs") and is_a_person(name, given.lexicon)
