"""Who may do what. Every meaning is checked here, and nowhere else, before its handler gets it."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from ...dialogue.understanding import meanings
from ...dialogue.understanding.meanings import Meaning
from ...hal.messages import VISITOR
from ..runtime.overrides import Overrides

SILENCE = ""  # a refusal for which there are no words
_HELD_BY_EMERGENCY_STOP = (meanings.AskToPause, meanings.AskToResume, meanings.Order)


@dataclass(frozen=True)
class SpeakerRole:
    """What a kind of speaker may do. `refused` has the line with which each meaning that is barred is refused."""

    types: bool  # their words are always meant for the robot; those of others are only within earshot
    is_trusted: bool  # they share in the memory and in the conversation so far, and may end a pause
    paused_line: str = "paused"
    refused: Mapping[type[Meaning], str] = field(default_factory=dict)


OPERATOR_ROLE = SpeakerRole(types=True, is_trusted=True)
RESIDENT_ROLE = SpeakerRole(types=False, is_trusted=True, refused={meanings.AskToRelease: SILENCE})
VISITOR_ROLE = SpeakerRole(
    types=True,
    is_trusted=False,
    paused_line="paused_for_visitor",
    refused={
        meanings.Personal: "not_for_visitors",
        meanings.AskToRelease: "unable",
        meanings.Remind: "unable",
        meanings.TakePhoto: "unable",
        meanings.DescribeView: "unable",
    },
)


def role_of(speaker: str | None) -> SpeakerRole:
    if speaker is None:
        return OPERATOR_ROLE
    return VISITOR_ROLE if speaker == VISITOR else RESIDENT_ROLE


def refusal(meaning: Meaning, speaker: str | None, overrides: Overrides) -> str | None:
    """The personality's line with which this is refused, or `SILENCE`. None if it may be done."""
    role = role_of(speaker)
    for barred, line in role.refused.items():
        if isinstance(meaning, barred):
            return line
    if isinstance(meaning, meanings.SpokenCommand):
        return _refusal_of_command(meaning, role, overrides)
    if isinstance(meaning, meanings.AskToResume) and overrides.asked_to_pause and not role.is_trusted:
        return role.paused_line
    if isinstance(meaning, _HELD_BY_EMERGENCY_STOP) and overrides.latched:
        return "latched"
    return None


def _refusal_of_command(command: meanings.SpokenCommand, role: SpeakerRole, overrides: Overrides) -> str | None:
    if command.seeks_people and not role.is_trusted:
        return "no_people_for_visitors"
    if meanings.Remind in role.refused and any(step["do"] == "remind" for step in command.steps):
        return role.refused[meanings.Remind]
    return "latched" if overrides.latched and command.delay is None else None
