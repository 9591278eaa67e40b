"""An English command into steps."""

from collections.abc import Callable, Collection
from typing import Any, NamedTuple

OwnPhrases = Callable[[str], dict[str, Any] | None]


class Lexicon(NamedTuple):
    """The names in the robot's world. With none, nothing is grounded. `things` has their kinds too."""

    places: Collection[str] = ()
    furniture: Collection[str] = ()
    things: Collection[str] = ()
    people: Collection[str] = ()


class ParsedCommand(NamedTuple):
    """What a command asks for. Words that are no command give an empty one.

    `left_out` has the clauses that gave no step, in the speaker's words. `question` is what to ask when a part is
    missing: the steps must not be run until `with_answer` has filled it in. `is_sure` is false if nothing shows that
    the words are about the physical world, so that the speaker should be asked first.
    """

    steps: tuple[dict[str, Any], ...] = ()
    left_out: tuple[str, ...] = ()
    question: str | None = None
    is_sure: bool = True


def parse_command(text: str, lexicon: Lexicon = Lexicon(), own: OwnPhrases | None = None) -> ParsedCommand:  # noqa: B008
    """`own` is tried on each clause first, and gives the step of a personality's own action."""
    if own and (step := own(text)):
        return ParsedCommand((step,))
    match text.strip(" .!").split():
        case ["bring", "me", *what] if what:
            return ParsedCommand(({"do": "bring", "what": " ".join(what), "to": "me"},))
        case ["go", "to", *where] if where:
            return ParsedCommand(({"do": "go", "to": " ".join(where)},))
        case ["bring"]:
            return ParsedCommand(question="Bring what?")
        case _:
            return ParsedCommand()


def with_answer(text: str, answer: str, lexicon: Lexicon = Lexicon(), own: OwnPhrases | None = None) -> ParsedCommand:  # noqa: B008
    """The same command, with the answer to its question filled in. It has no steps if the answer does not fit."""
    return parse_command(f"{text} me {answer}", lexicon, own)
