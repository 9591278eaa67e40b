"""Calls for help, by rule and by meaning."""

from ...models import Models
from ..circumstances import Circumstances
from ..meanings import Meaning


def call_for_help_in(text: str) -> Meaning | None:
    return None


def read_about_help(text: str, given: Circumstances) -> Meaning | None:
    return None


class HelpFinder:
    """Finds calls for help by their meaning."""

    def prepare(self, models: Models) -> None:
        return None

    def find(self, text: str, models: Models) -> Meaning | None:
        return None
