"""The kinds of request that a tree can take up. All that the agent knows of each kind is declared here."""

from dataclasses import dataclass


@dataclass(frozen=True)
class RequestKind:
    """One thing that people may ask the robot to do. `deed` follows "I will", and may have the blank `{place}`."""

    name: str
    deed: str
    needs_place: bool = False
    takes_place: bool = False  # a place that is named is passed to the tree
    reports_finish: bool = True  # false if its branch has words of its own for the end
    reports_interruption: bool = True
    arrives: bool = False  # it is done on arrival, though its branch then waits there
    endless: bool = False  # it lasts too long for anyone to wait for its end
    pauses_if_untaken: bool = False  # it must be obeyed, even if the tree does not take it up


STOP_KIND = RequestKind(
    "stop", "stop", reports_finish=False, reports_interruption=False, endless=True, pauses_if_untaken=True
)
GO_TO_KIND = RequestKind(
    "go_to", "go to the {place}", needs_place=True, takes_place=True, reports_finish=False, arrives=True
)
REQUEST_KINDS = {
    kind.name: kind
    for kind in (
        STOP_KIND,
        GO_TO_KIND,
        RequestKind("come", "come to you", reports_finish=False, arrives=True),
        RequestKind("charge", "go and charge", endless=True),
        RequestKind("follow", "follow you", endless=True),
        RequestKind("perform", "perform", reports_finish=False),
    )
}


def request_kind(intent: str) -> RequestKind:
    """A built-in kind, or else that of one of a personality's own intents."""
    return REQUEST_KINDS.get(intent) or RequestKind(intent, intent.replace("_", " "), takes_place=True)


@dataclass(frozen=True)
class Request:
    """One thing that was asked for. `words` are those in which it was asked."""

    intent: str
    words: str
    place: str | None = None

    @property
    def kind(self) -> RequestKind:
        return request_kind(self.intent)

    @property
    def deed(self) -> str:
        """Words that follow "I will"."""
        return self.kind.deed.format(place=self.place)
