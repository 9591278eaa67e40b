"""The kinds of request that a tree can take up. All that the agent knows of each kind is declared here."""

from dataclasses import dataclass

from ...core.names import with_article

_CLOSERS = r"(?: (?:please|now|again|robot|at once|quickly|for (?:me|us)|(?:for )?a (?:bit|minute|moment|second)))*$"
_GOING = "go|going|get|head|heading|drive|move|walk|roll|come|coming|make your way|return|run|pop|off"
ANY_WORDS = ""
COMMAND = "spoken command"  # the intent of a task that is made of a command's steps; no own intent can have a space


@dataclass(frozen=True)
class RequestKind:
    """One thing that people may ask the robot to do.

    `deed` follows "I will", and may have the blank `{place}`. `verbs` is the pattern with which a plain order of this
    kind begins, after any politeness. Words that are routed here and do not match it are asked about first.
    """

    name: str
    deed: str
    verbs: str
    action: str = ""  # that does it, if that has another name
    needs_place: bool = False
    takes_place: bool = False  # a place that is named is passed to the tree
    reports_finish: bool = True  # false if its end needs no "that is done"
    arrives: bool = False  # it is done on arrival, and the robot then stays a while
    endless: bool = False  # it lasts too long for anyone to wait for its end
    pauses_if_untaken: bool = False  # it must be obeyed, even if the tree does not take it up


STOP_KIND = RequestKind("stop", "stop", ANY_WORDS, reports_finish=False, endless=True, pauses_if_untaken=True)
GO_TO_KIND = RequestKind(
    "go_to",
    "go to the {place}",
    rf"(?:{_GOING}|navigate|proceed|enter|reach|visit|check|approach"
    r"|(?:meet|take|lead|guide|join) (?:me|us)|wait|to|into)\b",
    action="go",
    needs_place=True,
    takes_place=True,
    reports_finish=False,
    arrives=True,
)
REQUEST_KINDS = {
    kind.name: kind
    for kind in (
        STOP_KIND,
        GO_TO_KIND,
        RequestKind(
            "come",
            "come to you",
            rf"(?:come|coming|get|move|pop|over|approach|join)\b.*"
            rf"\b(?:here|me|us|closer|nearer|over|back|am){_CLOSERS}",
            reports_finish=False,
            arrives=True,
        ),
        RequestKind(
            "charge",
            "go and charge",
            rf"(?:(?:{_GOING}|back)\b.*)?\b(?:(?:re)?charg\w+|dock|plug|top up|power up)\b"
            r"(?!.*\b(?:my|his|her|it)\b)",
            endless=True,
        ),
        RequestKind(
            "follow",
            "follow you",
            r"(?:follow(?:ing)?|accompany|(?:come|walk|stay|stick|keep|tag)\b.*\b(?:with|behind|after|along))\b"
            r"(?:.*\b(?:me|us)\b|$)",
            endless=True,
        ),
        RequestKind(
            "perform",
            "perform",
            r"(?:sing|dance|dancing|singing|perform|entertain)"
            r"(?:$| (?:for|with|to|me|us|a|some\w*|again|please|now)\b)"
            rf"|(?:do|give|show|put on|have|sing)\b.*\b(?:song|tune|danc\w+|show|trick|moves|performance){_CLOSERS}",
            reports_finish=False,
        ),
    )
}


def request_kind(intent: str) -> RequestKind:
    """A built-in kind, or else that of one of a personality's own intents."""
    return REQUEST_KINDS.get(intent) or RequestKind(intent, intent.replace("_", " "), ANY_WORDS, takes_place=True)


@dataclass(frozen=True)
class Request:
    """One thing that was asked for. `words` are those in which it was asked.

    `values` are what was said for the blanks of an action's phrase, and `wording` is that phrase with them in it.
    """

    intent: str
    words: str
    place: str | None = None
    values: tuple[tuple[str, object], ...] = ()
    wording: str = ""

    @property
    def kind(self) -> RequestKind:
        return request_kind(self.intent)

    @property
    def deed(self) -> str:
        """Words that follow "I will"."""
        return self.wording or self.kind.deed.replace("the {place}", with_article(str(self.place)))
