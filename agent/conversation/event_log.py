"""Which events go into the staff's log, beside the changes of tasks."""

from ...core.events import Event, Notice
from ...skills import Said
from ..memory.journal import Journal
from ..tasks.alerts import AlertRaised
from ..tasks.task import OPERATOR
from .conversation import Heard


def log_event(journal: Journal, event: Event) -> None:
    if isinstance(event, Said):
        journal.add("said", event.text)
    elif isinstance(event, Heard):
        text = "(asks it to forget)" if event.intent == "forget" else event.text
        journal.add("heard", text, event.speaker or OPERATOR)
    elif isinstance(event, Notice) and not isinstance(event, AlertRaised):  # which is logged as it is stored
        journal.add("notice", event.text)
