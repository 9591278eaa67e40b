"""Ports: how a node declares its inputs and outputs, and how they are wired to literals and entries."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, Generic, Literal, Protocol, TypeVar, overload

from ...core.errors import ThymosError
from .blackboard import UNSET, Entry
from .values import blank, convert

T = TypeVar("T")
Direction = Literal["input", "output", "inout"]


@dataclass(frozen=True)
class Port:
    """The declaration of one input or output of a node type.

    `kind` is the type of its values. An input with no default is required. A default of the form `{key}` is a
    blackboard key.
    """

    name: str
    kind: Any = Any
    default: Any = UNSET
    description: str = ""
    direction: Direction = "input"
    implied: str = ""  # an entry that is read, if it is there, when the port is left out
    optional: bool = False  # it may be left out, though it has no default

    @property
    def required(self) -> bool:
        return self.default is UNSET and self.direction != "output" and not self.optional


def key_in(text: str, port: str) -> str | None:
    """The blackboard key that an attribute names, or None for a literal."""
    text = text.strip()
    if text in ("=", "{=}"):
        return port
    return text[1:-1] if len(text) > 2 and text[0] == "{" and text[-1] == "}" else None


class Wire:
    """One node's port, joined to an entry or else to a literal."""

    __slots__ = ("_may_assume_zero", "entry", "literal", "port")

    def __init__(
        self,
        port: Port,
        entry: Entry | None = None,
        literal: Any = UNSET,
        may_assume_zero: Callable[[Entry], bool] | None = None,
    ) -> None:
        self.port = port
        self.entry = entry
        self.literal = literal
        self._may_assume_zero = may_assume_zero

    def read(self) -> Any:
        """The value now. An entry that nothing has written gives the port's default."""
        entry = self.entry
        port = self.port
        if entry is None or entry.value is UNSET:
            if self.literal is UNSET:
                if entry and self._may_assume_zero and self._may_assume_zero(entry):
                    return blank(port.kind)
                source = f'the entry "{entry.key}", which nothing has written' if entry else "nothing"
                raise ThymosError(f'its port "{port.name}" reads {source}.')
            return list(self.literal) if type(self.literal) is list else self.literal
        try:
            return None if entry.value is None and port.default is None else convert(entry.value, port.kind)
        except ValueError as error:
            raise ThymosError(f'its port "{port.name}" reads the entry "{entry.key}": {error}.') from None

    def write(self, value: Any) -> None:
        if self.entry:
            self.entry.write(value)
        elif self.port.direction == "inout":  # with no entry, the node keeps the value to itself
            self.literal = value


class Out(Generic[T]):
    """An output port, as a function sees it. A parameter of this type declares one."""

    def __init__(self, wire: Wire) -> None:
        self._wire = wire

    def set(self, value: T) -> None:
        """Write the entry that the port is wired to, if it is wired."""
        self._wire.write(value)


class InOut(Out[T]):
    """A port that is both read and written, as a function sees it. A parameter of this type declares one."""

    def get(self, default: T = UNSET) -> T:
        """The entry's value, or `default` if nothing has written it."""
        wire = self._wire
        empty = (wire.entry.value if wire.entry else wire.literal) is UNSET
        return default if empty and default is not UNSET else wire.read()


class HasWires(Protocol):
    """What a declared port needs of its node: the node's wires, by the names of their ports."""

    wires: Mapping[str, Wire]


class Input(Generic[T]):
    """An input port, declared on a node class. Reading the attribute reads the port."""

    direction: Direction = "input"

    def __init__(
        self, kind: type[T] | Any, description: str, default: Any = UNSET, name: str = "", implied: str = ""
    ) -> None:
        self._declared = kind, default, description
        self._name = name
        self._implied = implied

    def __set_name__(self, owner: type, name: str) -> None:
        self.port = Port(self._name or name, *self._declared, self.direction, self._implied)

    @overload
    def __get__(self, node: None, owner: type) -> "Input[T]": ...
    @overload
    def __get__(self, node: HasWires, owner: type) -> T: ...
    def __get__(self, node: HasWires | None, owner: type) -> Any:
        return self if node is None else node.wires[self.port.name].read()


class Output(Input[T]):
    """An output port, declared on a node class. Setting the attribute writes the port."""

    direction = "output"

    def __set__(self, node: HasWires, value: T) -> None:
        node.wires[self.port.name].write(value)


class Bidirectional(Output[T]):
    """A port that is both read and written, declared on a node class."""

    direction = "inout"
