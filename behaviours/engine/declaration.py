"""`@node`: making a node type from a function or a class, whose signature is its ports."""

import inspect
import keyword
import re
import sys
from collections.abc import Callable, Generator, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import partial
from typing import Annotated, Any, TypeVar, get_args, get_origin, get_type_hints, overload

from py_trees.behaviour import Behaviour

from ...core.errors import ThymosError
from ...core.service import Service
from ...skills.runner import Runner
from ...skills.skill import Skill
from .blackboard import UNSET
from .function_leaf import Call, FunctionLeaf
from .node import Binding, Category, Node
from .ports import Direction, InOut, Input, Out, Port
from .py_trees_leaf import PyTreesLeaf
from .values import without_none

MARK = "__thymos_node__"
NAME = re.compile(r"[^\W\d_][^\s<>&\"'/\\:*?|.]*")

Target = TypeVar("Target", bound=Callable[..., Any])


@dataclass(frozen=True)
class NodeType:
    """A kind of node: its tag, its ports, and how to make one.

    `make` is None for a type that can only be checked. `takes` is the least and the most children. `needs` are parts of
    the robot, and `uses` are services. Of the groups of ports in `one_of`, exactly one must be given. `source` is the
    function or class that was declared.
    """

    name: str
    category: Category
    ports: Mapping[str, Port]
    make: Callable[[Binding], Node] | None
    summary: str = ""
    takes: tuple[int, int] = (0, 0)
    needs: frozenset[str] = frozenset()
    uses: tuple[type, ...] = ()
    one_of: tuple[tuple[str, ...], ...] = ()
    source: Any = field(default=None, compare=False)

    @property
    def group(self) -> str:
        """Its heading in the node reference. Each module of built-in nodes declares one, as `NODE_GROUP`."""
        return sys.modules[self.source.__module__].NODE_GROUP if self.built_in else "Your own"

    @property
    def built_in(self) -> bool:
        return getattr(self.source, "__module__", "").startswith("thymos.")

    @property
    def standard(self) -> bool:
        """Whether it is a part of the dialect, with one meaning in every project."""
        return self.group in ("BehaviorTree.CPP", "Nav2") and not self.uses


@overload
def node(target: Target, /) -> Target: ...
@overload
def node(*, name: str = "", needs: Iterable[str] = (), one_of: Iterable[str] = ()) -> Callable[[Target], Target]: ...
def node(target: Any = None, /, *, name: str = "", needs: Iterable[str] = (), one_of: Iterable[str] = ()) -> Any:
    """Make a function or a class usable in trees. It is returned unchanged, and can still be called.

    `name` is its tag, by default its own name in CamelCase. `needs` lists the parts that the robot must have.
    `one_of` lists alternative sets of ports, such as `["place", "x y"]`.
    """
    if target is None:
        return partial(node, name=name, needs=needs, one_of=one_of)
    if not (inspect.isfunction(target) or inspect.isclass(target)):
        raise ThymosError('@node goes on a function or a class. Give a tag as @node(name="Tag").')
    tag = name or "".join(word[:1].upper() + word[1:] for word in target.__name__.split("_"))
    if not NAME.fullmatch(tag):
        raise ThymosError(f'"{tag}" cannot be the name of a node: start with a letter, and use letters and digits.')
    about = {
        "name": tag,
        "summary": " ".join(inspect.cleandoc(target.__doc__ or "").partition("\n\n")[0].split()),
        "one_of": tuple(tuple(group.split()) for group in one_of),
        "source": target,
    }
    parts = frozenset([needs] if isinstance(needs, str) else needs)
    if inspect.isclass(target) and issubclass(target, Node):
        members = [member for kind in reversed(target.__mro__) for member in vars(kind).values()]
        ports = {member.port.name: member.port for member in members if isinstance(member, Input)}
        declared = NodeType(
            category=target.category,
            ports=ports,
            make=target,
            takes=target.takes,
            needs=parts,
            uses=target.uses,
            **about,
        )
    else:
        declared = _from_signature(target, parts, about)
    setattr(target, MARK, declared)
    return target


def _from_signature(target: Any, needs: frozenset[str], about: dict[str, Any]) -> NodeType:
    tag = about["name"]
    is_class = inspect.isclass(target)
    if inspect.iscoroutinefunction(target) or inspect.isasyncgenfunction(target):
        raise ThymosError(f"{tag} is async, and a tree has no event loop. Write a generator, and yield to wait.")
    if is_class and not issubclass(target, Skill | Behaviour):
        raise ThymosError(f"the class {tag} must descend from Skill, Routine or py_trees' Behaviour.")
    try:
        hints = get_type_hints(target.__init__ if is_class else target, include_extras=True)
    except NameError as error:
        raise ThymosError(f"a type in the signature of {tag} cannot be found: {error}.") from None
    ports = {}
    parameters = {}
    services = {}
    for parameter in inspect.signature(target).parameters.values():
        if parameter.kind not in (parameter.POSITIONAL_OR_KEYWORD, parameter.KEYWORD_ONLY):
            raise ThymosError(f'the parameter "{parameter}" of {tag} cannot be a port: name each one.')
        if parameter.name == "name" and is_class and issubclass(target, Behaviour):
            continue
        if parameter.name not in hints and type(parameter.default) in (int, float, bool, str):
            hints[parameter.name] = type(parameter.default)
        if parameter.name not in hints:
            raise ThymosError(
                f'the parameter "{parameter.name}" of {tag} needs a type, as in `{parameter.name}: float`.'
            )
        hint = hints[parameter.name]
        if inspect.isclass(hint) and issubclass(hint, Service):
            services[parameter.name] = hint
        else:
            port = _port(parameter, hint, tag)
            ports[port.name] = port
            parameters[parameter.name] = port.name
    gives = target if is_class else hints.get("return")
    if get_origin(gives) in (Generator, Iterator):  # what it yields may be a skill
        gives = get_args(gives)[0]
    uses = tuple(services.values())
    if inspect.isclass(gives) and issubclass(gives, Skill):
        needs = needs.union(gives.parts, gives.needs)
        uses = (*uses, Runner)
    category = "Condition" if gives is bool and not inspect.isgeneratorfunction(target) else "Action"
    is_py_trees = inspect.isclass(gives) and issubclass(gives, Behaviour)
    named = is_py_trees and is_class and "name" in inspect.signature(target).parameters
    call = Call(target, parameters, services, named)
    if is_py_trees:
        make = partial(PyTreesLeaf, call=call)
    else:
        make = partial(FunctionLeaf, call=call, is_condition=category == "Condition")
    return NodeType(category=category, ports=ports, make=make, needs=needs, uses=uses, **about)


def _port(parameter: inspect.Parameter, hint: Any, tag: str) -> Port:
    name = (
        parameter.name[:-1] if keyword.iskeyword(parameter.name[:-1]) and parameter.name[-1] == "_" else parameter.name
    )
    if name in ("name", "ID") or not NAME.fullmatch(name):
        raise ThymosError(
            f'{tag} cannot have a port called "{name}": ports start with a letter, and are not name or ID.'
        )
    description = ""
    if get_origin(hint) is Annotated:
        hint, *notes = get_args(hint)
        description = next((note for note in notes if isinstance(note, str)), "")
    hint = without_none(hint)
    direction: Direction = "input"
    if (wrapper := get_origin(hint) or hint) in (Out, InOut):
        direction = "output" if wrapper is Out else "inout"
        hint = without_none((get_args(hint) or [Any])[0])
    return Port(
        name,
        hint,
        UNSET if parameter.default is parameter.empty else parameter.default,
        description,
        direction,
        optional=direction == "inout",
    )
