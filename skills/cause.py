"""The causes with which skills fail."""

from enum import StrEnum


class Cause(StrEnum):
    """Why a skill failed, for a planner to act on."""

    THING_GONE = "thing_gone"
    AMBIGUOUS = "ambiguous"
    OUT_OF_REACH = "out_of_reach"
    TOO_HEAVY = "too_heavy"
    TOO_WIDE = "too_wide"
    GRASP_FAILED = "grasp_failed"
    HAND_FULL = "hand_full"
    HAND_EMPTY = "hand_empty"
    OCCUPIED = "occupied"
    NO_WAY = "no_way"
    PERSON_NOT_FOUND = "person_not_found"
    PERSON_LEFT = "person_left"
    NO_HELP = "no_help"
    UNSURE = "unsure"
    BREAKDOWN = "breakdown"
    BAD_REQUEST = "bad_request"
    NO_POWER = "no_power"
