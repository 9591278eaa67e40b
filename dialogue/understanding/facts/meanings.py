"""What people can mean by words about the robot's memory."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from ..meanings import Personal

PictureKind = Literal["shown", "taken", "seen"]


@dataclass(frozen=True)
class TellFacts(Personal):
    """Keep some facts.

    Attributes:
        clauses: One for each statement, with its pronouns as they were said. With none, the robot asks what to keep.
        corrects: Whether they began with "no", "actually" or the like.
        bidden: The words as they were written, if the robot was told to remember them.
        name: That by which the speaker introduced themselves in the same breath.
        is_a_change: Whether the words tell of a change of plan, as "instead" does.
        taken_back: The sentence that was wrong, as "Sid likes figs" is by "it is Ruth who likes figs, not Sid".
    """

    heard_as = "remember"

    clauses: tuple[str, ...] = ()
    corrects: bool = False
    bidden: str | None = None
    name: str | None = None
    is_a_change: bool = False
    taken_back: str = ""


@dataclass(frozen=True)
class AmendFact(Personal):
    """Put a new `value` into a fact. With none, the robot asks what it should be.

    Attributes:
        clause: The sentence to keep if there is no such fact.
        about: The subject of the fact, if the words name it. If not, it is the fact that was last spoken of.
        old: The value that is taken back, as the "2" of "at 3, not 2".
        source: Who has made the change, as in "Michelle has moved it".
        said: The words, to be kept as a remark if the fact cannot be found.
    """

    heard_as = "remember"

    value: str
    clause: str | None = None
    about: str = ""
    old: str = ""
    source: str = ""
    said: str = ""


@dataclass(frozen=True)
class KeepRemark(Personal):
    """Keep a statement word for word.

    Attributes:
        is_informative: If not, it is kept only for the doubt that it casts on something said earlier.
        is_correction: Whether it sounds as if it puts something right.
        is_private: Whether it was told as a secret.
        is_acknowledged: Whether the robot is to say that it has kept it.
        is_overheard: If so, it is kept only if it casts doubt on a fact.
    """

    heard_as = "remember"

    words: str
    is_informative: bool = True
    is_correction: bool = False
    is_private: bool = False
    is_acknowledged: bool = False
    is_overheard: bool = False


@dataclass(frozen=True)
class KeepSecret(Personal):
    """Tell nobody else what the speaker has said `since` a time [s on the calendar], or ever about a `topic`.

    If it `is_from_visitors`, the household may still be told.
    """

    heard_as = "remember"

    since: float | None
    topic: str = ""
    is_from_visitors: bool = False


@dataclass(frozen=True)
class AskFact(Personal):
    """A question that only the memory or the notes can answer."""

    words: str


@dataclass(frozen=True)
class AskAbout(Personal):
    """All that is known about a person or a thing, or with "", the latest facts. `most` is how many to tell."""

    subject: str = ""
    most: int = 5


class VisualQuestion(NamedTuple):
    """A question that a look can answer, in the `words` for a model. `subject` is what it is about, if anything."""

    form: Literal["presence", "count", "colour", "yes_or_no", "open", "description"]
    words: str
    subject: str = ""


@dataclass(frozen=True)
class AskAboutView(Personal):
    """A question about what the camera sees. If it follows another, it `may_be_last_view` that is meant."""

    heard_as = "photo"

    question: VisualQuestion
    may_be_last_view: bool = False


@dataclass(frozen=True)
class AskAboutChanges(Personal):
    """What is new, gone or moved, in one room or with "" in any."""

    heard_as = "photo"

    room: str = ""


@dataclass(frozen=True)
class AskAboutPicture(Personal):
    """What was in the latest picture of one of these kinds. `sought` is the dog of "was there a dog in it?".

    With `is_earlier`, it is the picture before the latest. `question` is for a second look, if it can have one.
    """

    heard_as = "photo"

    kinds: tuple[PictureKind, ...]
    sought: str = ""
    is_of_detail: bool = False
    is_earlier: bool = False
    question: VisualQuestion | None = None


@dataclass(frozen=True)
class AskToForget(Personal):
    """Forget a person, a thing or a fact, or with "", what was last told. With None, the words did not say what."""

    heard_as = "forget"

    subject: str | None
    is_sure: bool = True


@dataclass(frozen=True)
class ForgetPerson(Personal):
    """Forget someone, now that any doubt is settled. `spared` are the facts that may be about something else."""

    heard_as = "forget"

    name: str
    spared: frozenset[str] = frozenset()


@dataclass(frozen=True)
class ForgetFacts(Personal):
    """Forget these sentences, each with its teller, now that any doubt is settled."""

    heard_as = "forget"

    told: tuple[tuple[str, str], ...]
