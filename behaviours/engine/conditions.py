"""The scripts that any node can carry, such as `_skipIf` and `_onSuccess`."""

from collections.abc import Callable, Mapping

from ..script.compiler import Code
from .status import FAILURE, IDLE, RUNNING, SKIPPED, SUCCESS, Result

BEFORE: dict[str, Result] = {"_failureIf": FAILURE, "_successIf": SUCCESS, "_skipIf": SKIPPED, "_while": SKIPPED}
ATTRIBUTES = (*BEFORE, "_onSuccess", "_onFailure", "_post", "_onHalted")


class Conditions:
    """The pre-conditions and post-conditions of one node.

    `scripts` holds them by the attribute's name, such as `_skipIf`.
    """

    def __init__(self, scripts: Mapping[str, Code]) -> None:
        self.scripts = scripts
        self._before = [(scripts[name], name != "_while", result) for name, result in BEFORE.items() if name in scripts]

    def before(self, status: Result, halt: Callable[[], None]) -> Result | None:
        """The result that a node of this status gives in place of running, if any. `halt` interrupts the node."""
        if status is IDLE:
            for script, trigger, result in self._before:
                if script.holds() is trigger:
                    return result
        elif status is RUNNING and "_while" in self.scripts and not self.scripts["_while"].holds():
            halt()
            return SKIPPED
        return None

    def after(self, result: Result) -> None:
        if result is SUCCESS or result is FAILURE:
            self.run("_onSuccess" if result is SUCCESS else "_onFailure")
            self.run("_post")

    def run(self, name: str) -> None:
        if script := self.scripts.get(name):
            script.run()
