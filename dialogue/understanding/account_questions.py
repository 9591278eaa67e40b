"""Questions about what the robot has done and seen."""

from .circumstances import Circumstances
from .meanings import Meaning


def read_account_question(text: str, given: Circumstances) -> Meaning | None:
    return None
