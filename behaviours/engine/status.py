"""The results that a tick can give. py_trees calls IDLE "INVALID", and has no SKIPPED."""

from enum import Enum
from typing import Final

from py_trees.common import Status


class Skip(Enum):
    """The result of a node that did not run. It is given to the parent, and never kept as a node's status."""

    SKIPPED = "SKIPPED"


Result = Status | Skip

IDLE: Final = Status.INVALID
RUNNING: Final = Status.RUNNING
SUCCESS: Final = Status.SUCCESS
FAILURE: Final = Status.FAILURE
SKIPPED: Final = Skip.SKIPPED

BY_NAME: dict[str, Result] = {result.name: result for result in (SUCCESS, FAILURE, RUNNING, SKIPPED)}
