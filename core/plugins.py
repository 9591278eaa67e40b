"""Running a user's Python file."""

import importlib.machinery
import importlib.util
import inspect
import itertools
import sys
import traceback
from pathlib import Path
from types import ModuleType
from typing import TypeVar

from .errors import Location, ThymosError, refuse

T = TypeVar("T")


def run_plugin(path: Path) -> ModuleType:
    """Each load makes a new module, so that two robots share none of its state."""
    name = next(name for number in itertools.count() if (name := f"thymos_plugin_{number}") not in sys.modules)
    loader = _Uncached(name, str(path.absolute()))
    beside = [str(path.parent.absolute())]
    spec = importlib.util.spec_from_file_location(name, path, loader=loader, submodule_search_locations=beside)
    if spec is None or path.suffix.lower() != ".py":
        raise refuse(Location(path), "a plugin is a Python file, with a name that ends in .py.")
    sys.modules[name] = module = importlib.util.module_from_spec(spec)
    try:  # from the source, since cached bytecode would miss an edit that was made within a second
        loader.exec_module(module)
    except SyntaxError as error:
        raise refuse(Location(Path(error.filename or path), error.lineno), f"SyntaxError: {error.msg}.") from None
    except (Exception, SystemExit) as error:
        lines = [frame.lineno for frame in traceback.extract_tb(error.__traceback__) if frame.filename == spec.origin]
        cause = str(error) if isinstance(error, ThymosError) else f"{type(error).__name__}: {error}"
        raise refuse(Location(path, lines[-1] if lines else None), cause) from None
    return module


def class_in(path: Path, base: type[T]) -> type[T]:
    """The one class that a file makes from `base`."""
    module = run_plugin(path)
    found = [
        kind
        for kind in vars(module).values()
        if inspect.isclass(kind) and issubclass(kind, base) and kind.__module__ == module.__name__
    ]
    if len(found) != 1:
        raise refuse(Location(path), f"expected one class that descends from {base.__name__}, but found {len(found)}.")
    if missing := sorted(getattr(found[0], "__abstractmethods__", ())):
        raise refuse(Location(path), f"{found[0].__name__} has no `{'` or `'.join(missing)}`.")
    return found[0]


class _Uncached(importlib.machinery.SourceFileLoader):
    """A loader that always compiles a file's source, and never uses cached bytecode."""

    def path_stats(self, path: str) -> dict[str, float]:
        raise OSError
