"""Finding node types: in installed packages, ours included, and in a personality's Python files."""

from collections.abc import Iterable
from enum import Enum
from importlib.metadata import entry_points
from pathlib import Path
from types import ModuleType

from ...configs.schemas.robot import PARTS
from ...core.errors import Location, ThymosError, refuse, suggest
from ...core.plugins import run_plugin
from ..engine.declaration import MARK, NodeType

Registry = dict[str, NodeType]


def load_registry(plugins: Iterable[Path] = (), nodes: Iterable[object] = ()) -> Registry:
    """Every node type in the entry-point group `thymos.nodes`, in the given files, and among `nodes`.

    A user's node wins over a built-in one of the same name, so a release can add nodes without breaking any tree.
    """
    registry: Registry = {}
    for entry in entry_points(group="thymos.nodes"):
        try:
            module = entry.load()
        except Exception as error:
            raise ThymosError(f'the installed nodes "{entry.value}" cannot be loaded: {error}') from error
        register(registry, vars(module).values() if isinstance(module, ModuleType) else [module])
    for path in plugins:
        register(registry, vars(run_plugin(path)).values(), path)
    for given in nodes:
        if not (isinstance(given, ModuleType) or MARK in getattr(given, "__dict__", {})):
            raise ThymosError(f"{given!r} is not a node. Put @node on it.")
        register(registry, vars(given).values() if isinstance(given, ModuleType) else [given])
    return registry


def enums_in(registry: Registry) -> dict[str, object]:
    """The members of each enum that is a port's type, for scripts to name."""
    kinds = [port.kind for declared in registry.values() for port in declared.ports.values()]
    enums = [kind for kind in kinds if isinstance(kind, type) and issubclass(kind, Enum)]
    return {member.name: member.value for kind in enums for member in kind if isinstance(member.value, int | str)}


def register(registry: Registry, candidates: Iterable[object], file: Path | None = None) -> None:
    """Add whichever of the candidates `@node` has marked."""
    for candidate in list(candidates):
        declared = getattr(candidate, "__dict__", {}).get(MARK)
        if not isinstance(declared, NodeType):
            continue
        where = Location(file, getattr(getattr(candidate, "__code__", None), "co_firstlineno", None) if file else None)
        known = registry.get(declared.name, declared)
        is_clash = known.source is not declared.source and known.built_in == declared.built_in
        if is_clash or declared.name == "SubTree":
            raise refuse(where, f'there is already a node called "{declared.name}". Give this one another name.')
        if known.built_in or not declared.built_in:
            registry[declared.name] = declared
        for part in sorted(declared.needs.difference(PARTS)):
            raise refuse(where, f'{declared.name} needs "{part}", which is not a part. {suggest(part, PARTS, "parts")}')
