"""What the robot has asked, so that the next words can be taken as the answer."""

from ...dialogue.understanding.request_kinds import Request


class OpenQuestions:
    """The robot's own questions. Each is open for one utterance only.

    - `offer`: the request in "do you want me to...?";
    - `asked_where`: whether it has asked "where to?";
    - `about_view`: its question about something that it saw.
    """

    def __init__(self) -> None:
        self.offer: Request | None = None
        self.asked_where = False
        self.about_view: str | None = None

    def open_offer(self, request: Request) -> None:
        self.offer = request

    def open_where(self) -> None:
        self.asked_where = True

    def close_offer(self) -> None:
        self.offer = None
        self.asked_where = False

    def set_about_view(self, question: str | None) -> None:
        self.about_view = question
