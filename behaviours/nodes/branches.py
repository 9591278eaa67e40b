"""Controls that choose one child, or catch a failure."""

from enum import Enum

from py_trees import composites

from ...core.errors import ThymosError
from ..engine.declaration import node
from ..engine.node import MANY, Control, Node
from ..engine.ports import Input
from ..engine.status import FAILURE, IDLE, RUNNING, SKIPPED, SUCCESS, Result
from ..engine.values import as_number
from ..script.operators import EQUAL_WITHIN, plain

NODE_GROUP = "BehaviorTree.CPP"


class _Choosing(Control, composites.Selector):
    """The base class of controls that choose among their children. py_trees draws them as selectors."""

    memory = False


@node
class IfThenElse(_Choosing):
    """Tests its first child once, then runs the second if that succeeded, or else the third."""

    takes = (2, 3)
    memory = True
    _branch = 0

    def act(self) -> Result:
        self.status = RUNNING
        if self._branch == 0:
            test = self.nodes[0].execute()
            if test is SKIPPED:
                raise ThymosError("its test was skipped, so it has no branch to take.")
            if test is RUNNING or (test is FAILURE and len(self.nodes) == 2):
                return test
            self._branch = 1 if test is SUCCESS else 2
        if (result := self.nodes[self._branch].execute()) is not RUNNING:
            self.reset_children()
            self._branch = 0
        return result

    def halted(self) -> None:
        self._branch = 0


@node
class WhileDoElse(_Choosing):
    """Tests its first child on every tick, and runs the second while that succeeds, or else the third."""

    takes = (2, 3)

    def act(self) -> Result:
        self.status = RUNNING
        test, *branches = self.nodes
        result = test.execute()
        if result is SKIPPED:
            raise ThymosError("its test was skipped, so it has no branch to take.")
        if result is not RUNNING:
            chosen = 0 if result is SUCCESS else 1
            if 1 - chosen < len(branches):
                branches[1 - chosen].reset()
            result = branches[chosen].execute() if chosen < len(branches) else FAILURE
        if result is not RUNNING:
            self.reset_children()
        return result


class Switch(_Choosing):
    """The base class of Switch2 to Switch6, which run the child whose case matches a variable."""

    variable = Input(object, "The value to match.", None)
    _running: Node | None = None

    def matches(self, value: object, case: object) -> bool:
        """As text, or else as numbers."""
        numbers = []
        for one in (plain(value), plain(case)):
            numbers.append(self.context.enums.get(one, as_number(one)) if isinstance(one, str) else one)
        if isinstance(numbers[0], int | float) and isinstance(numbers[1], int | float):
            return abs(numbers[0] - numbers[1]) <= EQUAL_WITHIN
        if isinstance(value, bool) and isinstance(case, str):
            return str(value).lower() == case.lower()
        names = (value, plain(value), value.name if isinstance(value, Enum) else value)
        return value is not None and case is not None and (case in names or numbers[1] == plain(value))

    def act(self) -> Result:
        value = self.variable
        cases = enumerate(self.nodes[:-1], 1)
        child = next((one for n, one in cases if self.matches(value, self.wires[f"case_{n}"].read())), self.nodes[-1])
        if self._running and self._running is not child:
            self._running.reset()
        result = child.execute()
        self._running = child if result is RUNNING else None
        if result is SUCCESS or result is FAILURE:
            self.reset_children()
        return result

    def halted(self) -> None:
        self._running = None


def _switch(count: int) -> type:
    cases = {f"case_{n}": Input(object, f"The value that picks child {n}.", None) for n in range(1, count + 1)}
    summary = f"Runs the child whose case matches, of {count}; one more child is the default. It matches on every tick."
    return node(
        type(
            f"Switch{count}",
            (Switch,),
            {"takes": (count + 1, count + 1), "__doc__": summary, "__module__": __name__, **cases},
        )
    )


Switch2, Switch3, Switch4, Switch5, Switch6 = map(_switch, range(2, 7))


@node
class TryCatch(_Choosing):
    """Runs all but its last child as a sequence. If that fails it runs the last, and then fails all the same."""

    takes = (2, MANY)
    memory = True
    catch_on_halt = Input(bool, "Also tick the last child, once, when halted.", False)
    _index = _skipped = 0

    def act(self) -> Result:
        *tries, catch = self.nodes
        if self.status is IDLE:
            self._index = self._skipped = 0
        self.status = RUNNING
        while self._index < len(tries):
            result = tries[self._index].execute()
            if result is RUNNING:
                return RUNNING
            if result is FAILURE:
                self.reset_children()
                self._index = len(self.nodes)
            else:
                self._index += 1
                if result is SKIPPED:
                    self._skipped += 1
        if self._index == len(tries):
            result = SKIPPED if self._skipped == len(tries) else SUCCESS
        elif catch.execute() is RUNNING:
            return RUNNING
        else:
            result = FAILURE
        self.reset_children()
        self._index = self._skipped = 0
        self.status = IDLE
        return result

    def halted(self) -> None:
        if self._index < len(self.nodes) and self.catch_on_halt:
            try:
                self.nodes[-1].execute()
            finally:
                self.nodes[-1].reset()
