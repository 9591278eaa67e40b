"""Finding node types: in installed packages, ours included, and in a personality's Python files."""

import importlib.util
import itertools
import sys
import traceback
from collections.abc import Iterable
from enum import Enum
from importlib.metadata import entry_points
from pathlib import Path
from types import ModuleType

from ..configs.robot import PARTS
from ..core.errors import Location, ThymosError, refuse, suggest
from .declaration import MARK, NodeType

Registry = dict[str, NodeType]

GIVE_WAY = (
    "thymos.behaviours.arm_leaves",
    "thymos.agent.talk_nodes",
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
        register(registry, vars(_run_plugin(path)).values(), path)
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


def _run_plugin(path: Path) -> ModuleType:
    """Each load makes a new module, so that two robots share none of its state."""
    name = next(name for number in itertools.count() if (name := f"thymos_plugin_{number}") not in sys.modules)
    spec = importlib.util.spec_from_file_location(name, path, submodule_search_locations=[str(path.parent)])
    if spec is None or spec.loader is None:
        raise refuse(Location(path), "a plugin is a Python file, with a name that ends in .py.")
    sys.modules[name] = module = importlib.util.module_from_spec(spec)
    try:
        spec.loader.exec_module(module)
    except SyntaxError as error:
        raise refuse(Location(Path(error.filename or path), error.lineno), f"SyntaxError: {error.msg}.") from None
    except (Exception, SystemExit) as error:
        lines = [frame.lineno for frame in traceback.extract_tb(error.__traceback__) if frame.filename == spec.origin]
        cause = str(error) if isinstance(error, ThymosError) else f"{type(error).__name__}: {error}"
        raise refuse(Location(path, lines[-1] if lines else None), cause) from None
    return module
