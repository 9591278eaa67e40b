"""An ordinary py_trees behaviour or subtree, as a leaf of ours."""

from collections.abc import Iterator

from py_trees.behaviour import Behaviour

from ...core.errors import ThymosError
from .blackboard import UNSET
from .function_leaf import Call
from .node import Binding, Node
from .status import IDLE, RUNNING, Result


class PyTreesLeaf(Node):
    """A leaf that runs an ordinary py_trees behaviour or subtree.

    The behaviour is made and set up once. It is made anew only when it starts with other values at its ports.
    """

    def __init__(self, binding: Binding, call: Call) -> None:
        super().__init__(binding)
        self._make = call.bind(binding)
        self._behaviour = None
        self._made_with: list[object] = []
        self._set_up = False
        self.children = []
        self._inputs = [wire for wire in self.wires.values() if wire.entry and wire.port.direction == "input"]
        if not self._inputs and all(wire.literal is not UNSET or wire.entry for wire in self.wires.values()):
            self._fresh()  # now, so that displays show it before its first tick

    def _fresh(self) -> Behaviour:
        values = [wire.read() for wire in self._inputs]
        if self._behaviour is None or repr(values) != repr(self._made_with):
            self.shutdown()
            made = self._make()
            if not isinstance(made, Behaviour):
                raise ThymosError(f"it should give a py_trees behaviour, but gave {made!r}.")
            self._behaviour = made
            self._made_with = values
            self.children = [made]
            made.parent = self
        return self._behaviour

    def act(self) -> Result:
        if self.status is not IDLE and self.status is not RUNNING:
            return self.status
        with self.context.stopwatch.timing(self):
            behaviour = self._behaviour if self._behaviour and self.status is RUNNING else self._fresh()
            if not self._set_up:
                self._set_up = True
                for part in behaviour.iterate():
                    part.setup()
            for part in behaviour.tick():
                if self.context.visited is not None:
                    self.context.visited.append((part, part.status))
        if behaviour.status is IDLE:
            raise ThymosError(f'the behaviour "{behaviour.name}" gave no status. Return SUCCESS, FAILURE or RUNNING.')
        return behaviour.status

    def halted(self) -> None:
        if self._behaviour:
            self._behaviour.stop(IDLE)

    def tip(self) -> Behaviour | None:
        return self._behaviour.tip() if self._behaviour and self.status is RUNNING else super().tip()

    def setup(self, **kwargs: object) -> None:
        """A py_trees tree that calls this has already set up the behaviours below."""
        self._set_up = self._behaviour is not None

    def shutdown(self) -> None:
        parts: Iterator[Behaviour] = self._behaviour.iterate() if self._behaviour and self._set_up else iter(())
        self._set_up = False
        for part in parts:
            part.shutdown()
