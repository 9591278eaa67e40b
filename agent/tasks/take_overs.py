"""What a stuck arm's call for a person means for the work: an alert, and a note on the task that was helped."""

from ...core.events import Event
from ...skills.teleoperation.take_over import TakeOverEnded, TakeOverWanted
from .agenda import Agenda
from .alerts import Alerts
from .task import WAS_HELPED


class TakeOvers:
    """Raises the alert, and takes it down once someone has helped. One that nobody answered stays for the staff."""

    def __init__(self, agenda: Agenda, alerts: Alerts) -> None:
        self._agenda = agenda
        self._alerts = alerts
        self._alert: str | None = None

    def note(self, event: Event) -> None:
        record = self._agenda.current
        if isinstance(event, TakeOverWanted):
            self._alert = self._alerts.add(event.alert, record.id if record else "", may_repeat=True)
        elif isinstance(event, TakeOverEnded) and event.helped:
            if self._alert:
                self._alerts.dismiss(self._alert)
            if record:
                record.notes[WAS_HELPED] = True
                self._agenda.queue.save(record)
