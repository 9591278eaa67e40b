"""What programs are written against. A line of `interface.txt` may be added, and never changed or removed.

Run this file to print the interface as it is now.
"""

import importlib
import inspect
import re
from pathlib import Path

import pytest
import typer

from thymos.agent import Life
from thymos.behaviours.engine.values import written
from thymos.behaviours.loading.registry import load_registry
from thymos.console.api.routes import HttpApi
from thymos.console.cli import app
from thymos.console.web.server import Server

ROOT = Path(__file__).parents[2]
FOLDERS = ["agent", "behaviours", "configs", "console", "core", "dialogue", "hal", "perception", "skills"]
ONLY_GIVEN = {
    "Body",
    "InOut",
    "KeyValueStore",
    "LocalTime",
    "Out",
    "Tree",
}  # users are handed these, and never make one


def exported():
    for folder in FOLDERS:
        package = importlib.import_module(f"thymos.{folder}")
        yield from ((f"{package.__name__}.{name}", getattr(package, name)) for name in package.__all__)


def parameters(name, function):
    for place, one in enumerate(one for one in inspect.signature(function).parameters.values() if one.name != "self"):
        how = f"argument {place}" if one.kind is one.POSITIONAL_OR_KEYWORD else one.kind.description
        default = "" if one.default is one.empty else "=..." if type(one.default) is object else f"={one.default!r}"
        yield f"{name}({one.name}{default}) {how}"


def python():
    for name, thing in exported():
        yield name
        ours = [kind for kind in getattr(thing, "__mro__", ()) if kind.__module__.startswith("thymos.")]
        made = any({"__init__", "__new__"} & set(vars(kind)) for kind in ours) and thing.__name__ not in ONLY_GIVEN
        if made or inspect.isfunction(thing):
            yield from parameters(name, thing)
        if ours and not any(kind.__name__ == "Routine" for kind in ours[1:]):
            for key in {key for kind in ours for key in vars(kind) if key[0] != "_"} - set(
                getattr(thing, "_fields", ())
            ):
                yield f"{name}.{key}"
                if inspect.isfunction(member := getattr(thing, key)):
                    yield from parameters(f"{name}.{key}", member)


def flags(name, command):
    yield name
    for place, one in enumerate(command.params):
        default = "" if one.default is None or one.required else f" = {getattr(one.default, 'value', one.default)}"
        yield f"{name} {one.opts[0] if one.opts[0][0] == '-' else f'argument {place}'}{default}"
    for word, inner in getattr(command, "commands", {}).items():
        yield from flags(f"{name} {word}", inner)


def routes():
    with Server("127.0.0.1", 0) as server, Life() as life:
        yield from (f"route {route.path}" for route in server._app(None).routes)
        for route in HttpApi(life, server.access).routes:
            if route.path == "/mcp":  # its methods are the protocol's affair
                yield "route /mcp"
            else:
                yield from (f"route {method} {route.path_format}" for method in route.endpoint.handlers)


def nodes():
    for name, kind in load_registry().items():
        yield f"<{name}>"
        for port in kind.ports.values():
            default = f" = {written(port.default)}" if isinstance(port.default, str | int | float | tuple) else ""
            yield f"<{name}> {port.direction} {port.name}{default}{' required' * port.required}".rstrip()


def interface():
    return sorted({*python(), *flags("thymos", typer.main.get_command(app)), *routes(), *nodes()})


def test_the_interface_is_the_pinned_one():
    pinned, now = set(Path(__file__).with_name("interface.txt").read_text().splitlines()), set(interface())
    assert not pinned - now, "programs rely on these"
    assert not now - pinned, "add these to interface.txt if they are to be kept for good"


def test_the_reference_names_all_that_is_exported():
    quoted = set(re.findall(r"`(\w+)", (ROOT / "docs/python.md").read_text()))
    assert not {name.rpartition(".")[2] for name, _ in exported()} - quoted


@pytest.mark.parametrize("folder", FOLDERS)
def test_each_package_says_that_it_is_typed(folder):
    assert Path(importlib.import_module(f"thymos.{folder}").__file__).with_name("py.typed").is_file()


if __name__ == "__main__":
    print(*interface(), sep="\n")
