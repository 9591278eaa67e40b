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

GIVE_WAY = (
    "thymos.behaviours.nodes.arm",
    "thymos.behaviours.nodes.hardware",
    "thymos.agent.tasks.nodes",
)  # users may have had these names for their own nodes first


def load_registry(plugins: Iterable[Path] = (), nodes: Iterable[object] = ()) -> Registry:
    """Every node type in the entry-point group `thymos.nodes`, in the given files, and among `nodes`."""
    registry: Registry = {}
    for entry in sorted(entry_points(group="thymos.nodes"), key=lambda entry: not entry.module.startswith("thymos.")):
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
        if (ours := registry.get(declared.name)) and getattr(ours.source, "__module__", "") in GIVE_WAY:
            del registry[declared.name]
        if declared.name == "SubTree" or registry.setdefault(declared.name, declared).source is not declared.source:
            raise refuse(where, f'there is already a node called "{declared.name}". Give this one another name.')
        for part in sorted(declared.needs.difference(PARTS)):
            raise refuse(where, f'{declared.name} needs "{part}", which is not a part. {suggest(part, PARTS, "parts")}')
