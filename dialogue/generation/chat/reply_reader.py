"""Taking a reply apart as it comes, into reasoning, sentences and calls."""

import re
from collections.abc import Collection

from ....core.pretrained import Unavailable
from .messages import Completion, ReplyPiece, ToolCall
from .tool_prompt import start_of_calls, written_calls

MOST_CHARACTERS = 20_000  # of a reply's text and calls together
MOST_SENTENCES = 8
_OPENS_REASONING = re.compile(r"<(?:think|thinking|reasoning)>|\[THINK\]", re.I)
_CLOSES_REASONING = re.compile(r"</(?:think|thinking|reasoning)>|\[/THINK\]", re.I)
_LIKE_REASONING = re.compile(r"\b(?:the user|let me think|(?:I|we) (?:need to|should|must))\b", re.I)
_ABBREVIATION = r"(?<!\bMr)(?<!\bMrs)(?<!\bMs)(?<!\bDr)(?<!\bSt)(?<!\be\.g)(?<!\bi\.e)(?<!\b[A-Z])"
_END_OF_SENTENCE = re.compile(rf"""{_ABBREVIATION}[.!?…]["'\u201d)*]{{0,3}}(?=\s)|\n|(?<=[a-z]{{4}})[.!?]$""")
_NOT_SPOKEN = re.compile(r"\[[^\[\]]{0,200}\]|</?[\w|][^<>]{0,80}>|^\s*(?:[-*•]|\d{1,2}[.)])\s|[*`#]|^\s*\(.*\)\s*$")


class ReplyReader:
    """One reply, so far.

    A chat template may open the reasoning itself, so that the text has only the closing tag. Until that comes,
    reasoning cannot be told from speech. So no sentence is given early unless the reasoning is over, or the model
    `is_plain`: known to write none into its text.
    """

    def __init__(self, tool_names: Collection[str], is_plain: bool) -> None:
        self.finish: str | None = None
        self._tool_names = tool_names
        self._is_plain = is_plain
        self._reasons_apart = False
        self._text = ""  # since the last closing tag
        self._given = 0  # characters of that
        self._room = MOST_SENTENCES
        self._size = 0
        self._has_closed = False
        self._has_closed_unopened = False
        self._calls: list[ToolCall] = []
        self._positions: dict[int | None, int] = {}  # in `_calls`, by the server's index

    @property
    def has_unopened_reasoning(self) -> bool:
        return self._has_closed_unopened

    @property
    def is_rambling(self) -> bool:
        """Whether it has said all that will be spoken, and begun no call."""
        return not (self._room or self._calls) and self._speech() == self._visible()

    def add(self, piece: ReplyPiece) -> None:
        self._size += len(piece.text) + sum(1 + len("".join(call)) for _, call in piece.calls)
        if self._size > MOST_CHARACTERS:
            raise Unavailable("its answer is too long")
        self.finish = self.finish or piece.finish
        self._reasons_apart |= piece.is_reasoning
        self._text += piece.text
        while closing := _CLOSES_REASONING.search(self._text):
            self._has_closed_unopened |= not _OPENS_REASONING.search(self._text, 0, closing.start())
            self._has_closed = True
            self._text = self._text[closing.end() :]
            self._given = 0
            self._room = MOST_SENTENCES
        for index, part in piece.calls:
            self._add_to_call(index, part)

    def take_sentences(self, is_whole: bool = False) -> list[str]:
        """Those that may now be spoken, and have not been given before."""
        speech = self._speech()
        is_plain = self._is_plain and not _LIKE_REASONING.search(speech)
        if not (is_whole or is_plain or self._has_closed or self._reasons_apart):
            return []
        ends = [found.end() for found in _END_OF_SENTENCE.finditer(speech, self._given)]
        sentences = []
        for end in [*ends, len(speech)] if is_whole else ends:
            sentences.append(_as_spoken(speech[self._given : end]))
            self._given = end
        sentences = [one for one in sentences if any(map(str.isalnum, one))][: self._room]
        self._room -= len(sentences)
        return sentences

    def completion(self) -> Completion:
        """Calls that are written as text count only if the server has found none."""
        speech = self._speech()
        return Completion(speech.strip(), self._calls or written_calls(self._visible()[len(speech) :]))

    def _visible(self) -> str:
        return _OPENS_REASONING.split(self._text, maxsplit=1)[0]

    def _speech(self) -> str:
        visible = self._visible()
        return visible[: start_of_calls(visible, self._tool_names)]

    def _add_to_call(self, index: int | None, part: ToolCall) -> None:
        """Ollama may give every call the index 0, so a new id or a second name also begins a call."""
        position = self._positions.get(index)
        if position is not None:
            call = self._calls[position]
            is_another = part.id != call.id if part.id and call.id else bool(part.name and call.name)
            if not is_another:
                joined = ToolCall(call.name or part.name, call.arguments + part.arguments, call.id or part.id)
                self._calls[position] = joined
                return
        self._positions[index] = len(self._calls)
        self._calls.append(part)


def _as_spoken(text: str) -> str:
    printable = "".join(one if one.isprintable() else " " for one in text)
    return " ".join(_NOT_SPOKEN.sub("", printable).split()).replace("\u2019", "'")
