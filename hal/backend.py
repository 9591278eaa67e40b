"""Finding a backend by its name, and opening it."""

from importlib.metadata import entry_points

from ..configs.reading.fields import existing
from ..core.errors import Location, refuse, suggest
from ..core.plugins import class_in
from .hardware import Hardware
from .interface import Backend, Setup


def backend_names() -> list[str]:
    return sorted(entry_points(group="thymos.backends").names)


def find_backend(name: str, named_at: Location = Location()) -> type[Backend] | type[Hardware]:  # noqa: B008
    """One from the entry-point group `thymos.backends`, or the `Hardware` in a Python file."""
    for entry in entry_points(group="thymos.backends", name=name):
        return entry.load()
    if name.lower().endswith(".py"):
        return class_in(existing(name), Hardware)
    raise refuse(named_at, f'there is no backend called "{name}". {suggest(name, backend_names(), "backends")}')


def open_backend(name: str, setup: Setup, named_at: Location = Location()) -> Backend:  # noqa: B008
    """Hardware is opened in a process of its own."""
    if issubclass(kind := find_backend(name, named_at), Hardware):
        from .control.remote import Remote

        return Remote(setup, kind, name)
    return kind(setup)
