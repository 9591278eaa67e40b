"""What the robot has asked, so that the next words can be taken as the answer."""

from ...dialogue.understanding.meanings import SpokenCommand
from ...dialogue.understanding.request_kinds import Request

OFFER_LASTS = 60.0  # s


class OpenQuestions:
    """The robot's own questions. Each is open for one utterance only.

    - `offer`: the request in "do you want me to...?";
    - `asked_where`: whether it has asked "where to?";
    - `about_view`: its question about something that it saw.

    A question about a command is open to its own speaker alone.
    """

    def __init__(self) -> None:
        self.offer: Request | None = None
        self.asked_where = False
        self.about_view: str | None = None
        self._commands: dict[str | None, tuple[SpokenCommand, float]] = {}

    def open_offer(self, request: Request) -> None:
        self.offer = request

    def open_where(self) -> None:
        self.asked_where = True

    def close_offer(self) -> None:
        self.offer = None
        self.asked_where = False

    def set_about_view(self, question: str | None) -> None:
        self.about_view = question

    def open_command(self, command: SpokenCommand, speaker: str | None, now: float) -> None:
        """It waits for the answer to its `question`, or if it has none, for a yes."""
        self._commands = {who: one for who, one in self._commands.items() if self.command_of(who, now)}
        self._commands[speaker] = command, now

    def command_of(self, speaker: str | None, now: float) -> SpokenCommand | None:
        command, asked_at = self._commands.get(speaker, (None, now))
        return command if now - asked_at <= OFFER_LASTS else None

    def close_command(self, speaker: str | None) -> None:
        self._commands.pop(speaker, None)

    def close_all(self) -> None:
        """Those whose answer could move the robot."""
        self.close_offer()
        self._commands.clear()
