"""The `thymos` command. Each subcommand imports its work only when it runs, so that help comes at once."""

import os
import sys
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer
from typer import Argument, Option

app = typer.Typer(
    help="Give a service robot a life of its own. Exit codes: 0 done, 1 a check or scenario failed, 2 bad input.",
    no_args_is_help=True,
    add_completion=False,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
)

Json = Annotated[bool, Option("--json", help="Write only JSON to standard output, one object a line.")]


class Switch(StrEnum):
    ON = "on"
    OFF = "off"


def _version(asked: bool) -> None:
    if asked:
        from importlib.metadata import version

        print(f"thymos {version('thymos')}")
        raise typer.Exit


@app.callback()
def _top(
    version: Annotated[bool, Option("--version", callback=_version, is_eager=True, help="Show the version.")] = False,
) -> None:
    pass


@app.command()
def run(
    personality: Annotated[str, Argument(help="A shipped name, or a personality's folder.")] = "companion",
    robot: Annotated[str | None, Option(metavar="R", help="A shipped name or a file. By default, its own.")] = None,
    world: Annotated[str, Option(metavar="W", help="A shipped name, a world file, or a ROS map.")] = "home",
    backend: Annotated[str, Option(metavar="NAME", help="What the body is.")] = "flat",
    tree: Annotated[Path | None, Option(metavar="FILE", help="Run this tree in place of the root, to its end.")] = None,
    headless: Annotated[bool, Option("--headless", help="Run flat out, unless --speed is given.")] = False,
    duration: Annotated[str | None, Option(metavar="8h", help="Simulated time. By default, until Ctrl-C.")] = None,
    speed: Annotated[str | None, Option(metavar="10|max", help="Times real time. By default, 1.")] = None,
    seed: Annotated[int, Option(metavar="N", help="Decides all chance.")] = 0,
    models: Annotated[Switch | None, Option(help="With off, the robot speaks only its own lines.")] = None,
    trace: Annotated[Path | None, Option(metavar="FILE.csv", help="Write the true motion and the drives.")] = None,
    json: Json = False,
) -> None:
    """Bring a robot to life, and type to it.

    It knows "go to the kitchen", "come here", "charge", "stop", "pause" and "carry on".
    """
    from .running import run_life

    keys = {"personality": personality, "robot": robot, "world": world, "backend": backend, "tree": tree}
    pace = speed or ("max" if headless else "1")
    raise typer.Exit(run_life({**keys, "models": models is Switch.ON}, duration, pace, seed, trace, json))


@app.command()
def test(
    paths: Annotated[list[Path], Argument(metavar="SCENARIO_OR_FOLDER...")],
    seeds: Annotated[int, Option(metavar="N", min=1, help="Run each with the seeds 0 to N-1.")] = 1,
    trace: Annotated[Path | None, Option(metavar="DIR", help="Write DIR/<scenario>-<seed>.csv for each run.")] = None,
    json: Json = False,
) -> None:
    """Run scenarios, and say which expectations were not met."""
    from .testing import run_scenarios

    raise typer.Exit(run_scenarios(paths, seeds, trace, json))


@app.command()
def check(paths: Annotated[list[str], Argument(metavar="PATH...")], json: Json = False) -> None:
    """Find the mistakes in files, without running them.

    Each PATH is a personality, robot, world, map, tree or scenario, a folder of them, or a shipped name.
    """
    from .checking import check_paths

    raise typer.Exit(check_paths(paths, json))


def main() -> None:
    try:
        app(prog_name="thymos")
    except BrokenPipeError:  # the reader has gone, as `head` does
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(141)
    except Exception as error:
        from ..core.errors import ThymosError
        from .output import complain

        if not isinstance(error, ThymosError):
            raise
        complain(error)
        sys.exit(2)
