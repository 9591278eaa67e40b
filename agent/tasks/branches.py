"""Which kinds of task the root tree has a node for."""

from collections.abc import Collection, Iterable

from ...dialogue.understanding.request_kinds import REQUEST_KINDS, STOP_KIND, Request, request_kind
from .task import TaskRecord

DUTIES_BRANCH, TASKS_BRANCH = "<DoDuty/>", "<DoTasks/>"  # any other branch goes by its intent
WHAT_TO_ADD = "Add <DoTasks/> to it, under the safety branch and above <DoDuty/>."


class Branches:
    """What the nodes declared as the tree was built.

    `own_intents` has the action of each of the personality's `intents`. `intents` are those with a branch of their own.
    `actions` are those that `DoTasks` can do, if there is one, and with `answers_calls` it can go to a call for help.
    """

    def __init__(self, own_intents: dict[str, str]) -> None:
        self.own_intents = own_intents
        self.intents: set[str] = set()
        self.actions: set[str] = set()
        self.does_tasks = False
        self.does_duties = False
        self.answers_calls = False
        self._actions_of = {name: kind.action or name for name, kind in REQUEST_KINDS.items()} | own_intents

    def declare_intents(self, intents: Iterable[str]) -> None:
        self.intents.update(intents)

    def declare_actions(self, actions: Iterable[str]) -> None:
        self.does_tasks = True
        self.actions.update(actions)

    def declare_calls(self) -> None:
        self.answers_calls = True

    def declare_duties(self) -> None:
        self.does_duties = True

    def branch_for(self, record: TaskRecord) -> str:
        if record.source == "duty":
            return DUTIES_BRANCH
        return record.intent if record.intent in self.intents else TASKS_BRANCH

    def serves(self, intent: str) -> bool:
        return intent in self.intents or self._actions_of.get(intent, intent) in self.actions

    def possible_requests(self, places: Collection[str]) -> list[Request]:
        """Each request that the tree could set about, of those that need no more than a place."""
        return [
            Request(intent, "", place)
            for intent in sorted(filter(self.serves, self._actions_of.keys() - {STOP_KIND.name}))
            for place in (places if request_kind(intent).needs_place else [None])
        ]
