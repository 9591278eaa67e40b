"""The base of every node: BehaviorTree.CPP's life cycle, as a py_trees behaviour."""

from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, ClassVar, Literal, NamedTuple, Protocol

import py_trees
from py_trees.behaviour import Behaviour
from py_trees.common import Status

from ...core.errors import Location, ThymosError, describe_exception
from ...core.events import Event
from ...skills.skill import Cause
from .blackboard import Blackboard
from .conditions import Conditions
from .context import Context
from .ports import Wire
from .status import IDLE, RUNNING, SKIPPED, SUCCESS, Result

Category = Literal["Action", "Condition", "Control", "Decorator", "SubTree"]
MANY = 1_000_000


class Prepare(Protocol):
    """Reads and checks the tree in a file, and gives what makes a fresh copy of it at any later time.

    `given` are the entries that each copy will be given. An `optional` tree that this robot cannot run gives None,
    and is not reported.
    """

    def __call__(self, path: Path, given: Collection[str], optional: bool = False) -> Callable[[], "Node"] | None: ...


class Binding(NamedTuple):
    """All that is needed to make one node: one use of a node type in a tree.

    `graft` builds the tree in another file, to be a child of this node.
    """

    type_name: str
    name: str
    where: Location
    attributes: Mapping[str, str]
    context: Context
    blackboard: Blackboard
    wires: Mapping[str, Wire]
    children: list["Node"]
    graft: Callable[[Path], "Node"]
    prepare: Prepare


@dataclass(frozen=True)
class NodeChanged(Event):
    """The event that a node gave another result than it last did.

    `path` names the node, and `status` is the name of its new result.
    """

    path: str
    status: str

    def __str__(self) -> str:
        return f"{self.path} is {self.status}"


class NodeError(ThymosError):
    """An exception in a node. It aborts the tick, and is not a FAILURE that a parent could turn into success."""

    def __init__(self, node: "Node", error: Exception) -> None:
        super().__init__(f"{node.origin} broke: {describe_exception(error)}")


class Node(Behaviour):
    """The base class of every node in a tree.

    Subclasses write `act`, and `halted` if they keep state. Parents call `execute` and `reset`. `nodes` are its
    children, `wires` its ports by name, `board` its blackboard, and `where` its place in the file.
    """

    category: ClassVar[Category] = "Action"
    takes: ClassVar[tuple[int, int]] = (0, 0)  # the least and most children
    uses: ClassVar[tuple[type, ...]] = ()  # services
    children: list[Any]

    def __init__(self, binding: Binding) -> None:
        Behaviour.__init__(self, binding.name)
        self.type_name = binding.type_name
        self.where = binding.where
        self.context = binding.context
        self.wires = binding.wires
        self.board = binding.blackboard
        self.attributes = binding.attributes
        self.conditions: Conditions | None = None
        self.drawn_as: str | None = None
        self.stands_in = False  # it is a stub or a placeholder, whatever its type's name says
        self.last_result: Result = IDLE
        self.cause: Cause | None = None  # of its last failure, if that was a skill's
        self._path = ""
        self.nodes: list[Node] = []
        self.children = self.nodes
        for child in binding.children:
            self.adopt(child)

    def adopt(self, child: "Node") -> None:
        self.nodes.append(child)
        child.parent = self

    def show_only(self, child: "Node") -> None:
        """Have this as the one child, in place of any other. It is for a node that grafts trees as it runs."""
        if self.nodes != [child]:
            self.nodes.clear()
            self.adopt(child)
            self.context.count_graft()

    def shut_down_all(self) -> None:
        """Shut down the py_trees behaviours at and under this node."""
        nodes: list[Node] = [self]
        for node in nodes:
            nodes += node.nodes
            try:
                node.shutdown()
            except Exception as error:
                self.context.fault(NodeError(node, error))

    @property
    def kept_place(self) -> int | None:
        """Where a node that keeps its place through a halt would go on. None for any other."""
        return None

    def go_on_from(self, place: int) -> None:
        """Take a `kept_place` from another copy of this node."""

    @property
    def path(self) -> str:
        """The names of the subtrees and named nodes above this one, and its own."""
        if not self._path:
            names = [self.name]
            above = self.parent
            while isinstance(above, Node):
                if above.name != above.type_name:
                    names.append(above.name)
                above = above.parent
            self._path = "/".join(reversed(names))
        return self._path

    @property
    def origin(self) -> str:
        return ": ".join(filter(None, [str(self.where), self.path]))

    def act(self) -> Result:
        raise NotImplementedError

    def halted(self) -> None:
        """Called when the node is interrupted while RUNNING, after its children have been."""

    def execute(self) -> Result:
        try:
            if self.conditions is None:
                result = self.act()
            else:
                result = self.conditions.before(self.status, self.reset) or self.act()
                self.conditions.after(result)
        except Exception as error:
            self.status = RUNNING  # so that halting an ancestor reaches all that this tick had started
            raise error if isinstance(error, NodeError) else NodeError(self, error) from error.__cause__ or error
        if result is not SKIPPED:
            self.status = result
        if result is not self.last_result:
            self.last_result = result
            self.context.events.emit(NodeChanged(self.path, result.name))
        if self.context.visited is not None:
            self.context.visited.append((self, result))
        return result

    def reset(self) -> None:
        """Make the node IDLE, halting it if it is RUNNING."""
        if self.status is RUNNING:
            for child in self.nodes:
                child.reset()
            try:
                self.halted()
                if self.conditions:
                    self.conditions.run("_onHalted")
            except Exception as error:  # the halting of the other nodes must go on
                self.context.fault(error if isinstance(error, NodeError) else NodeError(self, error))
        self.status = IDLE

    def reset_children(self) -> None:
        for child in self.nodes:
            if child.status is not IDLE:
                child.reset()

    def wake(self) -> Result:
        """RUNNING, with a request for another pass at once."""
        self.context.woken = True
        return RUNNING

    def execute_visited(self) -> tuple[Result, Iterator[Behaviour]]:
        """`execute`, and the nodes that ran. Each shows the status that it gave while it is being looked at."""
        self.context.visited = visited = []
        try:
            result = self.execute()
        finally:
            self.context.visited = None

        def replay() -> Iterator[Behaviour]:
            for node, given in visited:
                kept = node.status
                node.status = IDLE if given is SKIPPED else given
                try:
                    yield node
                finally:
                    node.status = kept

        return result, replay()

    def tick(self) -> Iterator[Behaviour]:
        """One pass, for a py_trees parent or tree."""
        if self.status is not RUNNING:
            self.reset()
        result, visited = self.execute_visited()
        yield from (node for node in visited if node is not self)
        if result is SKIPPED:  # py_trees has no word for it, and a skipped step holds nothing up
            self.stop(SUCCESS)
        yield self

    def update(self) -> Status:
        return self.status

    def stop(self, new_status: Status = IDLE) -> None:
        self.reset()
        self.status = new_status

    def tip(self) -> Behaviour | None:
        node = self
        while running := next((child for child in node.nodes if child.status is RUNNING), None):
            node = running
        if self.status is IDLE:
            return None
        return node if node is self else node.tip()


class Control(Node):
    """The base class of nodes that have one child or more, and choose which of them run."""

    category = "Control"
    takes = (1, MANY)


class Decorator(Node, py_trees.decorators.Decorator):
    """The base class of nodes that have exactly one child."""

    category = "Decorator"
    takes = (1, 1)

    @property
    def child(self) -> Node:
        return self.nodes[0]

    @property
    def decorated(self) -> Node:  # pyright: ignore[reportIncompatibleVariableOverride]
        return self.nodes[0]

    def run_child(self) -> Result:
        """Tick the child, and reset it if it finished."""
        self.status = RUNNING
        result = self.child.execute()
        if result is not RUNNING and result is not SKIPPED:
            self.child.reset()
        return result
