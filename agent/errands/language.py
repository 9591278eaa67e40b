"""A personality's words, as skills use them."""

import re

from ...dialogue.generation.phrasebook import Phrasebook
from ...dialogue.understanding.answers import yes_or_no
from ...dialogue.understanding.slots import name_in


class PersonalityLanguage:
    """The `Language` of a body: lines from a phrasebook, and the conversation's own reading of answers."""

    def __init__(self, phrasebook: Phrasebook) -> None:
        self._phrasebook = phrasebook

    def line(self, key: str, /, **blanks: str) -> str:
        """Jane's pills are not "the Jane's pills"."""
        return re.sub(r"\b[Tt]he (?=[A-Z][\w-]*['\u2019]s )", "", self._phrasebook.line(key, **blanks))

    def yes_or_no(self, text: str, must_be_sure: bool = False) -> str | None:
        return yes_or_no(text, must_be_sure)

    def name_in(self, text: str) -> str | None:
        """Only one with a capital, since "I am fine" names nobody."""
        text = re.sub(r"\b(Mrs?|Ms|Dr|Prof)\.", r"\1", text)
        name = name_in(text)
        return name if name and name in text else None
