"""Nodes that read, write and watch the blackboard."""

from typing import Any, ClassVar, NewType

from ...core.errors import ThymosError
from ..engine.blackboard import UNSET, Entry
from ..engine.declaration import node
from ..engine.node import Binding, Decorator, Node
from ..engine.ports import Bidirectional, Input, Output
from ..engine.status import FAILURE, IDLE, RUNNING, SKIPPED, SUCCESS, Result
from ..engine.values import convert
from ..script.compiler import Code
from ..script.operators import EQUAL_WITHIN

NODE_GROUP = "BehaviorTree.CPP"

ScriptText = NewType("ScriptText", str)
WrittenKey = NewType("WrittenKey", str)  # a bare key that is written
WatchedKey = NewType("WatchedKey", str)  # a key, bare or in braces, that is read


class Scripted(Node):
    """A node whose `script_port` holds a script. One that comes from the blackboard is parsed when it changes."""

    script_port: ClassVar[str] = "code"

    def __init__(self, binding: Binding) -> None:
        super().__init__(binding)
        literal = self.wires[self.script_port].literal
        self.compiled = literal if isinstance(literal, Code) else None

    def script(self) -> Code:
        wire = self.wires[self.script_port]
        if self.compiled is None or (wire.entry and wire.read() != self.compiled.text):
            self.compiled = Code(wire.read(), self.board, self.context)
        return self.compiled


@node
class Script(Scripted):
    """Runs a script, and succeeds."""

    code = Input(ScriptText, "The script.")

    def act(self) -> Result:
        self.script().run()
        return SUCCESS


@node
class ScriptCondition(Scripted):
    """Succeeds if a script's value is true."""

    category = "Condition"
    code = Input(ScriptText, "The script.")

    def act(self) -> Result:
        return SUCCESS if self.script().holds() else FAILURE


@node
class Precondition(Scripted, Decorator):
    """Runs its child if a script holds. The script is not tested again while the child runs."""

    script_port = "if"
    test = Input(ScriptText, "The script.", name="if")
    otherwise = Input(Result, "The result when it does not hold.", FAILURE, name="else")

    def act(self) -> Result:
        running = self.status is RUNNING and self.child.status is RUNNING
        return self.run_child() if running or self.script().holds() else self.otherwise


@node
class SetBlackboard(Node):
    """Writes an entry."""

    value = Input(object, "A literal, or {key} to copy an entry.")
    output_key = Input(WrittenKey, "The entry's name, without braces.")

    def act(self) -> Result:
        self.board.entry(self.output_key).write(self.value)
        return SUCCESS


@node
class UnsetBlackboard(Node):
    """Removes an entry."""

    key = Input(str, "The entry's name, without braces.")

    def act(self) -> Result:
        self.board.entry(self.key).unset()
        return SUCCESS


class _Watching(Node):
    """The base class of nodes that watch an entry for writes."""

    entry = Input(WatchedKey, "The entry to watch.")
    _writes = 0

    def updated(self) -> bool:
        wire = self.wires["entry"]
        entry: Entry = wire.entry or self.board.entry(wire.literal)
        before = self._writes
        self._writes = entry.writes
        return before != entry.writes and entry.value is not UNSET


@node
class WasEntryUpdated(_Watching):
    """Succeeds if an entry has been written since this node last looked."""

    def act(self) -> Result:
        return SUCCESS if self.updated() else FAILURE


@node
class SkipUnlessUpdated(_Watching, Decorator):
    """Runs its child if an entry has been written since it last looked, and is skipped otherwise."""

    meanwhile: ClassVar[Result] = SKIPPED

    def act(self) -> Result:
        return self.run_child() if self.child.status is RUNNING or self.updated() else self.meanwhile


@node
class WaitValueUpdate(SkipUnlessUpdated):
    """Waits for an entry to be written, then runs its child."""

    meanwhile = RUNNING


class _Loop(Decorator):
    """The base class of the loops over a queue. `item` is the type of the queue's items."""

    item: ClassVar[type]
    if_empty = Input(Result, "The result once the queue is empty.", SUCCESS)
    _items: list[Any]  # what is left of a literal queue, last first

    def act(self) -> Result:
        queue = self.wires["queue"]
        if self.status is IDLE and queue.entry is None:
            self._items = queue.read()[::-1]
        if self.child.status is not RUNNING:
            if (item := self._pop(queue.entry)) is UNSET:
                return self.if_empty
            self.wires["value"].write(item)
        if (result := self.run_child()) is SKIPPED:
            self.child.reset()
        return FAILURE if result is FAILURE else RUNNING

    def _pop(self, entry: Entry | None) -> Any:
        if entry is None:
            return self._items.pop() if self._items else UNSET
        try:
            items = [] if entry.value is UNSET else convert(entry.value, list)
            if not items:
                return UNSET
            entry.value = items[1:]
            return convert(items[0], self.item)
        except ValueError as error:
            raise ThymosError(f'its queue is the entry "{entry.key}": {error}.') from None


def _loop(tag: str, item: type) -> type:
    members = {
        "__doc__": "Runs its child for each item of a queue, and fails as soon as the child does.",
        "__module__": __name__,
        "item": item,
        "queue": Bidirectional(
            list[item], "Items parted by ;, which start over each time, or an entry, which is used up."
        ),
        "value": Output(item, "The item."),
    }
    return node(type(tag, (_Loop,), members))


LoopInt = _loop("LoopInt", int)
LoopBool = _loop("LoopBool", bool)
LoopDouble = _loop("LoopDouble", float)
LoopString = _loop("LoopString", str)


class _BlackboardCheck(Decorator):
    """The base class of version 3's decorators that compare two values."""

    return_on_mismatch = Input(Result, "The result when they differ.", FAILURE)

    def act(self) -> Result:
        first, second = self.wires["value_A"].read(), self.wires["value_B"].read()
        both_real = isinstance(first, float) and isinstance(second, float)
        if first is not None and (abs(first - second) <= EQUAL_WITHIN if both_real else first == second):
            return self.run_child()
        self.child.reset()
        return self.return_on_mismatch


def _check(tag: str, kind: type) -> type:
    ports = {name: Input(kind, "A value to compare.", None) for name in ("value_A", "value_B")}
    return node(
        type(
            tag,
            (_BlackboardCheck,),
            {"__doc__": "Version 3: runs its child while two values are equal.", "__module__": __name__, **ports},
        )
    )


CheckInt = _check("BlackboardCheckInt", int)
CheckDouble = _check("BlackboardCheckDouble", float)
CheckString = _check("BlackboardCheckString", str)
CheckBool = _check("BlackboardCheckBool", bool)
