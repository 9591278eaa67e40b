"""The flags of `thymos tree` and its subcommands."""

from typing import Annotated

import typer
from typer import Argument, Option

from .options import (
    DialectOption,
    DrawingFormat,
    JsonOption,
    ListingFormat,
    MainOption,
    OutOption,
    PalettesOption,
    TreeArgument,
)

trees = typer.Typer(help="Try, draw and look up behaviour trees.", no_args_is_help=True, rich_markup_mode=None)


@trees.command("try")
def try_(
    file: TreeArgument,
    ticks: Annotated[int | None, Option(metavar="N", min=1, help="By default, to the tree's end, or 50.")] = None,
    play: Annotated[list[str] | None, Option(metavar="NAME=RRS", help="A stub's statuses, by name or type.")] = None,
    entries: Annotated[list[str] | None, Option("--set", metavar="KEY=VALUE", help="A blackboard entry.")] = None,
    palette: PalettesOption = None,
    main: MainOption = None,
    dialect: DialectOption = None,
    json: JsonOption = False,
) -> None:
    """Tick a tree with no robot, one pass and 0.1 s a tick.

    Leaves that are unknown, or need a robot, become stubs that succeed.
    """
    from .commands.tree import open_tree, try_tree
    from .terminal.output import json_lines

    with json_lines(json) as lines:
        code = try_tree(open_tree(file, palette or [], dialect, main, play or [], entries or []), ticks, lines)
    raise typer.Exit(code)


@trees.command()
def show(
    file: TreeArgument,
    form: Annotated[DrawingFormat | None, Option("--format", help="By default, text.")] = None,
    out: OutOption = None,
    palette: PalettesOption = None,
    main: MainOption = None,
    dialect: DialectOption = None,
) -> None:
    """Draw a tree, with its subtrees expanded."""
    from .commands.tree import open_tree, show_tree

    show_tree(open_tree(file, palette or [], dialect, main, [], []), form, out)


@trees.command()
def nodes(
    personality: Annotated[str | None, Argument(metavar="[PERSONALITY]", help="Include this one's own nodes.")] = None,
    form: Annotated[
        ListingFormat | None, Option("--format", help="By default, table. A palette is for Groot2.")
    ] = None,
    out: OutOption = None,
) -> None:
    """List the nodes and their ports."""
    from .commands.tree import list_nodes

    list_nodes(personality, form, out)
