"""A personality's `talk` and `intents`, and the files of examples, small talk and questions."""

import os
from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path
from typing import Annotated, Any, Literal
from urllib.parse import urlsplit

from pydantic import AfterValidator, BeforeValidator, Field, PlainValidator

from ...core.errors import Problem
from ..reading.document import place_of, read_document
from ..reading.fields import Identifier, Span, existing, folder, listed, resolve
from ..reading.section import Section, check_format, show
from ..reading.text import noted, read_text
from ..shipped import FOLDER, find
from .lines import Choices, MoodChoices

LANGUAGE = FOLDER / "language"
INTENTS = frozenset({
    "go_to", "come", "follow", "stop", "emergency_stop", "release", "pause", "resume", "charge", "perform", "status",
    "why", "introduce", "remember", "remind", "recall", "forget", "praise", "scold", "lookup", "related", "weather",
    "time", "news", "directions", "music", "photo", "repeat", "chat", "none",
})  # fmt: skip


def _url(value: str) -> str:
    parts = urlsplit(value)
    if parts.scheme not in ("http", "https") or not parts.hostname or not value.isascii() or " " in value:
        raise ValueError(f"expected an address that starts with http:// or https://, but found {show(value)}.")
    return value


Url = Annotated[str, AfterValidator(_url)]
Folder = Annotated[Path, PlainValidator(folder)]


class ChatServer(Section):
    """A server that speaks OpenAI's chat completions.

    Attributes:
        key_variable: The environment variable that holds its key.
        confirm: Whether the model's deeds are put to the person first.
        reasons: Whether the model reasons before it replies. None leaves that to be found out.
        tools_in_prompt: For a server that would ignore the tools without saying so.
        pictures: Whether pictures are sent to it, in place of the robot's own picture model.
    """

    url: Url
    name: str
    key_variable: str | None = None
    confirm: bool = True
    reasons: bool | None = None
    tools_in_prompt: bool = False
    pictures: bool = False


def _transformers_model(value: Any) -> str:
    if os.path.isdir(path := resolve(value)):
        return str(noted(path).absolute())
    if str(value).count("/") != 1 or ":" in str(value) or str(value)[0] in "./~":
        raise ValueError(
            f"expected a model's folder, its owner/name, or {{url: ..., name: ...}}, but found {show(value)}."
        )
    return str(value)


class LocalChatModel(Section):
    """A transformers chat model, by its folder or its name on the hub. `confirm` is as for a server."""

    name: Annotated[str, PlainValidator(_transformers_model)]
    confirm: bool = True


def _chat_model(value: Any) -> ChatServer | LocalChatModel:
    if isinstance(value, ChatServer | LocalChatModel):
        return value
    if not isinstance(value, dict):
        return LocalChatModel.read({"name": _transformers_model(value)})
    return (LocalChatModel if value.keys() <= LocalChatModel.model_fields.keys() else ChatServer).read(value)


class Weather(Section):
    """The settings for forecasts: the robot's own `place`, the units, and the servers to ask."""

    place: str
    units: Literal["celsius", "fahrenheit"] = "celsius"
    url: Url = "https://api.open-meteo.com/v1/forecast"
    places_url: Url = "https://geocoding-api.open-meteo.com/v1/search"


class Wikipedia(Section):
    """The settings for looking things up in Wikipedia. `contact` goes into the User-Agent, as Wikimedia asks."""

    contact: Annotated[str, Field(pattern=r"^[ -~]{3,200}$")]
    url: Url = "https://en.wikipedia.org/w/api.php"


class ChatTopic(MoodChoices):
    """One topic of small talk: what may be `heard`, and the replies in each mood.

    `feeling` is the speaker's, from -1 to 1. A `fixed` topic is never restyled. A voice may put a `voiced` one in its
    own words. `spent` is said once each of the replies has been said that day.
    """

    heard: Annotated[tuple[str, ...], BeforeValidator(listed)]
    feeling: Annotated[float, Field(ge=-1, le=1)] = 0.0
    fixed: bool = False
    voiced: bool = False
    spent: Choices | None = None


class _SmallTalk(Section):
    """A file of small talk: its topics, by name."""

    format: int
    small_talk: dict[Identifier, ChatTopic]


def read_language(file: Path | str) -> Any:
    check_format(document := read_document(LANGUAGE / file))
    return document


def read_small_talk(file: Path | str) -> dict[str, ChatTopic]:
    return _SmallTalk.read(read_language(file)).small_talk


@cache
def shipped_small_talk() -> Mapping[str, ChatTopic]:
    files = sorted((LANGUAGE / "small_talk").glob("*.yaml"))
    return {name: topic for file in files for name, topic in read_small_talk(file).items()}


def _own_small_talk(value: Any) -> dict[str, ChatTopic]:
    return read_small_talk(existing(value).absolute())


def _notes(value: Any) -> str:
    return "\n\n".join(read_text(resolve(one), place_of(one)) for one in listed(value))


class Talk(Section):
    """A personality's `talk`: the models, files and services that its conversation uses.

    `timeout` is in seconds. `picture_model` is when that model is used: for what people ask, for what the robot
    looks at of its own accord too, or not at all.
    """

    model: Annotated[ChatServer | LocalChatModel, PlainValidator(_chat_model)] | None = None
    timeout: Span = 6.0
    picture_model: Literal["asked", "always", "never"] = "asked"
    small_talk: Annotated[dict[str, ChatTopic], PlainValidator(_own_small_talk)] = Field(default_factory=dict)
    notes: Annotated[str, PlainValidator(_notes)] = ""
    style: Folder | None = None
    music: Folder | None = None
    weather: Weather | None = None
    wikipedia: Wikipedia | None = None
    news: Annotated[tuple[Url, ...], BeforeValidator(listed)] = ()


class Intent(Section):
    """A request of a personality's own."""

    examples: Choices
    tree: Annotated[Path, PlainValidator(lambda reference: find("tree", reference))]

    def problems(self) -> Iterator[Problem]:
        if not all(any(map(str.isalpha, example)) for example in self.examples):
            yield Problem(self.where("examples"), "each example is something that a person might say, in words.")
