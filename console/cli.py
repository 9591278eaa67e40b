"""The `thymos` command. Each subcommand imports its work only when it runs, so that help comes at once."""

import os
import sys
import threading
from pathlib import Path
from typing import Annotated

import typer
from typer import Argument, Option

from .hands_cli import hands
from .options import (
    BackendOption,
    DialectOption,
    HostOption,
    JsonOption,
    OnOff,
    PalettesOption,
    PersonalityArgument,
    PortOption,
    RecordingArgument,
    RewardName,
    RobotOption,
    SeedOption,
    StateOption,
    WorldOption,
)
from .tree_cli import trees

app = typer.Typer(
    help="Give a service robot a life of its own. Exit codes: 0 done, 1 a check or scenario failed, 2 bad input.",
    no_args_is_help=True,
    add_completion=False,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
)


def _version(asked: bool) -> None:
    if asked:
        from importlib.metadata import version

        print(f"thymos {version('thymos')}")
        raise typer.Exit


@app.callback()
def _top(
    version: Annotated[bool, Option("--version", callback=_version, is_eager=True, help="Show the version.")] = False,
) -> None:
    if sys.stderr.isatty() and "--help" not in sys.argv:
        from .terminal.compile_notice import announce_compiling

        announce_compiling()


@app.command()
def run(
    personality: PersonalityArgument = "companion",
    robot: Annotated[str | None, Option(metavar="R", help="A shipped name or a file. By default, its own.")] = None,
    world: Annotated[
        str | None, Option(metavar="W", help="A shipped name, a file, or a ROS map. By default, home.")
    ] = None,
    backend: BackendOption = None,
    tree: Annotated[Path | None, Option(metavar="FILE", help="Run this tree in place of the root, to its end.")] = None,
    dialect: DialectOption = None,
    headless: Annotated[
        bool, Option("--headless", help="No page or API unless --port is given, and flat out unless --speed is.")
    ] = False,
    duration: Annotated[str | None, Option(metavar="8h", help="Simulated time. By default, until Ctrl-C.")] = None,
    speed: Annotated[str | None, Option(metavar="10|max", help="Times real time. By default, 1.")] = None,
    seed: SeedOption = 0,
    models: Annotated[OnOff | None, Option(help="By default on, unless it runs flat out.")] = None,
    policy: Annotated[str | None, Option(metavar="FILE|eager|dominant|random", help="By default, its own.")] = None,
    state: StateOption = None,
    time_of_day: Annotated[
        str | None, Option(metavar="21:30|now", help="By default 09:00, or where it left off.")
    ] = None,
    trace: Annotated[Path | None, Option(metavar="FILE.csv", help="Write the true motion and the drives.")] = None,
    json: JsonOption = False,
    record: Annotated[Path | None, Option(metavar="FILE.mcap", help="Write all that happens, to replay it.")] = None,
    host: HostOption = "127.0.0.1",
    port: PortOption = None,
    date: Annotated[
        str | None, Option(metavar="2027-03-01", help="The first day. By default today, or where it left off.")
    ] = None,
) -> None:
    """Bring a robot to life, watch it on a web page, and talk to it.

    With no models it still knows "go to the kitchen", "come here", "charge", "stop", "pause", "carry on", "why",
    "well done", "bad robot", "my name is", "remember that", "what do you know about", "forget me", "where is",
    and commands such as "bring me the cola".
    """
    from ..core.pretrained import installed
    from .commands.run import Page, run_life

    who = {"extends": personality, "policy": policy} if policy else personality
    keys = {"personality": who, "robot": robot, "world": world, "backend": backend, "tree": tree, "dialect": dialect}
    keys |= {
        "models": models is OnOff.ON or (models is None and not headless and speed != "max" and installed("talk")),
        "time_of_day": time_of_day,
        "date": date,
    }
    page = None if headless and port is None else Page(host, port, personality, may_open=not headless)
    speed = speed or ("max" if headless else "1")
    raise typer.Exit(run_life(keys, duration, speed, seed, trace, json, state=state, record=record, page=page))


@app.command()
def chat(
    personality: PersonalityArgument = "companion",
    world: WorldOption = "home",
    state: StateOption = None,
    models: Annotated[OnOff, Option(help="With off, the robot speaks only its own lines.")] = OnOff.ON,
    voice: Annotated[bool, Option("--voice", help="Listen and speak. Piped lines then name WAV files.")] = False,
    wavs: Annotated[Path | None, Option(metavar="DIR", help="Write each reply here, and do not play it.")] = None,
    json: JsonOption = False,
) -> None:
    """Talk with a simulated robot, a line at a time. Ctrl-D ends it."""
    from .commands.chat import chat_with

    keys = {"personality": personality, "world": world, "models": models is OnOff.ON}
    raise typer.Exit(chat_with(keys | {"time_of_day": "now"}, state, voice, wavs, json))


@app.command()
def plan(
    personality: PersonalityArgument = "companion",
    world: Annotated[str | None, Option(metavar="W", help="Check the places against it. By default, none.")] = None,
    json: JsonOption = False,
) -> None:
    """Show the steps that each line of standard input asks for. Nothing runs, and no model is loaded."""
    from .commands.plan import plan_lines

    plan_lines(personality, world, json)


@app.command()
def log(
    state: Annotated[Path, Option(metavar="DIR", help="The folder in which the robot keeps its memory.")],
    day: Annotated[str | None, Option(metavar="2027-03-01", help="By default, the last that has entries.")] = None,
    csv: Annotated[bool, Option("--csv", help="Write CSV, for a spreadsheet.")] = False,
    json: JsonOption = False,
) -> None:
    """Show what the robot was asked, did, said, was told and missed on one day. It may be running."""
    from .commands.log import show_log

    show_log(state, day, csv, json)


@app.command()
def restyle(
    to: Annotated[str, Option(metavar="NAME", help="positive, negative, or one of the trained styles.")],
    style: Annotated[Path | None, Option(metavar="DIR", help="What `thymos train style` wrote.")] = None,
) -> None:
    """Rewrite each line of standard input. One that cannot be rewritten comes out as it was."""
    from .commands.restyle import restyle_lines

    restyle_lines(to, style)


@app.command()
def ask(
    images: Annotated[list[Path], Argument(metavar="IMAGE...")],
    json: JsonOption = False,
    question: Annotated[list[str] | None, Option(metavar="TEXT", help="Answer this instead. Repeatable.")] = None,
    quick: Annotated[bool, Option("--quick", help="Use only the detector, and no picture model.")] = False,
) -> None:
    """Describe pictures and ask questions about them, the best first."""
    from .commands.ask import ask_about

    raise typer.Exit(ask_about(images, json, question or [], quick))


@app.command()
def test(
    paths: Annotated[list[Path], Argument(metavar="SCENARIO_OR_FOLDER...")],
    seeds: Annotated[int, Option(metavar="N", min=1, help="Run each with this many seeds.")] = 1,
    seed: Annotated[int, Option(metavar="N", min=0, help="The first seed.")] = 0,
    jobs: Annotated[int, Option(metavar="N", min=1, max=1024, help="Run in this many processes.")] = 1,
    ray: Annotated[str | None, Option(metavar="ADDRESS", help="Run on a Ray cluster, and send it the files.")] = None,
    junit: Annotated[Path | None, Option(metavar="FILE", help="Write the results as JUnit XML.")] = None,
    trace: Annotated[Path | None, Option(metavar="DIR", help="Write DIR/<scenario>-<seed>.csv for each run.")] = None,
    json: JsonOption = False,
    record: Annotated[Path | None, Option(metavar="DIR", help="Write DIR/<scenario>-<seed>.mcap for each.")] = None,
) -> None:
    """Run scenarios, and say which expectations were not met."""
    from .commands.test import Batch, run_scenarios

    raise typer.Exit(run_scenarios(paths, Batch(range(seed, seed + seeds), trace, record, jobs, ray, junit), json))


@app.command()
def replay(file: RecordingArgument, host: HostOption = "127.0.0.1", port: PortOption = None) -> None:
    """Show a recording in the web page, with a slider for its time."""
    from .commands.replay import replay_recording

    replay_recording(file, host, port)


@app.command()
def report(
    file: RecordingArgument,
    out: Annotated[Path | None, Option(metavar="FILE.html", help="By default, beside the recording.")] = None,
) -> None:
    """Plot a recording's drives, mood, goals, route and faults, in one page that needs nothing else."""
    from .commands.report import save_report

    save_report(file, out)


@app.command()
def check(
    paths: Annotated[list[str], Argument(metavar="PATH...")],
    palette: PalettesOption = None,
    robot: Annotated[str | None, Option(metavar="R", help="Check lone trees against this robot's parts.")] = None,
    dialect: DialectOption = None,
    json: JsonOption = False,
) -> None:
    """Find the mistakes in files, without running them.

    Each PATH is a personality, robot, world, map, tree, scenario or policy, a folder, or a shipped name.
    """
    from .commands.check import check_paths

    raise typer.Exit(check_paths(paths, palette or [], dialect, robot, json))


@app.command("map")
def map_(
    out: Annotated[Path, Option(metavar="FILE.yaml", help="The map to write. Its image and graph go beside it.")],
    extend: Annotated[
        Path | None, Option(metavar="OLD.yaml", help="A ROS map to add to. Its frame is kept, and its files too.")
    ] = None,
    close_loops: Annotated[bool, Option(help="Correct the drift when the robot comes back to a place.")] = True,
    robot: RobotOption = "rover",
    world: Annotated[
        str | None, Option(metavar="W", help="The world to explore, by default home. Its map is not shown.")
    ] = None,
    backend: BackendOption = None,
    duration: Annotated[str, Option(metavar="1h", help="The longest to explore for.")] = "1h",
    speed: Annotated[str, Option(metavar="10|max", help="Times real time.")] = "max",
    seed: SeedOption = 0,
    trace: Annotated[Path | None, Option(metavar="FILE.csv", help="Write the true motion.")] = None,
    json: JsonOption = False,
) -> None:
    """Explore, and save a ROS map. Ctrl-C saves what there is so far."""
    from .commands.run import run_life

    keys = {"robot": robot, "world": world, "backend": backend, "tree": "explore", "mapping": True, "battery": 1.0}
    keys |= {"extend_map": extend, "close_loops": close_loops}
    raise typer.Exit(run_life(keys, duration, speed, seed, trace, json, out))


@app.command()
def bridge(
    robot: RobotOption = "rover",
    world: WorldOption = "home",
    backend: Annotated[str | None, Option(metavar="flat|mujoco", help="By default, the simplest that will do.")] = None,
    duration: Annotated[str | None, Option(metavar="8h", help="Simulated time. By default, until Ctrl-C.")] = None,
    speed: Annotated[str, Option(metavar="10", help="Times real time, at most. It waits for a slow controller.")] = "1",
    seed: SeedOption = 0,
    clock: Annotated[list[str] | None, Option(metavar="scan=150ms,50ppm", help="Give a sensor a wrong clock.")] = None,
    json: JsonOption = False,
) -> None:
    """Serve a simulated robot as ROS 2 topics, for `thymos run --backend ros2` or any other node."""
    from .commands.bridge import serve_robot

    serve_robot({"robot": robot, "world": world, "backend": backend}, duration, speed, seed, json, clock or ())


@app.command()
def doctor(
    robot: RobotOption = "rover",
    seconds: Annotated[float, Option(metavar="S", min=1, max=600, help="How long to listen.")] = 3.0,
    json: JsonOption = False,
) -> None:
    """Say which of a robot's ROS 2 topics are missing, slow or wrong, and how to mend each. Nothing moves."""
    from .commands.doctor import examine_robot

    raise typer.Exit(examine_robot(robot, seconds, json))


@app.command()
def marker(
    world: Annotated[str, Argument(metavar="WORLD")], out: Annotated[Path, Option(metavar="FILE")] = Path("marker.pdf")
) -> None:
    """Write a world's `dock_marker` as a PDF, to print at its true size."""
    from .commands.marker import write_marker

    write_marker(world, out)


@app.command()
def new(folder: Annotated[Path, Argument(metavar="FOLDER")]) -> None:
    """Write a commented personality, with nodes of its own and a scenario that passes."""
    from .commands.new import write_personality

    write_personality(folder)


training = typer.Typer(help="Teach a personality.", no_args_is_help=True, rich_markup_mode=None)
app.add_typer(training, name="train")


@training.command("policy")
def policy_(
    personality: Annotated[str | None, Argument(help="A shipped name, or a personality's folder.")] = None,
    world: Annotated[str, Option(metavar="W", help="Where its goals are measured.")] = "home",
    out: Annotated[Path | None, Option(metavar="FILE.npz", help="By default, policy.npz in its folder.")] = None,
    steps: Annotated[int, Option(metavar="N", min=1000, help="How long to learn for.")] = 480_000,
    seed: Annotated[int, Option(metavar="N", min=0, max=2**31, help="Decides all chance.")] = 0,
    reward: Annotated[RewardName, Option(help="Time in range, or the paper's reward for each goal.")] = RewardName.TIME,
    json: JsonOption = False,
    general: Annotated[bool, Option("--general", help="Train the general policy afresh, for no personality.")] = False,
) -> None:
    """Refine the general policy for one personality, and compare the result with the rules."""
    from .commands.train_policy import train_general_policy, train_policy

    if general == (personality is not None):
        raise typer.BadParameter("name the personality to refine the policy for, or else give --general.")
    if personality is None:
        raise typer.Exit(train_general_policy(out, steps, seed, reward.value))
    raise typer.Exit(train_policy(personality, world, out, steps, seed, reward.value, json))


@training.command("style")
def style_(
    texts: Annotated[list[str], Argument(metavar="NAME=FILE.txt...", help="Each style's sentences, one a line.")],
    out: Annotated[Path, Option(metavar="DIR", help="Where to keep the styles.")],
) -> None:
    """Learn two or more styles from sentences that need not be pairs."""
    from .commands.train_style import train_style

    raise typer.Exit(train_style(out, texts))


app.add_typer(trees, name="tree")
app.add_typer(hands, name="hands")


def main() -> None:
    try:
        _run()
    except SystemExit as ending:
        if threading.active_count() > 1:
            from .terminal.exiting import end_despite_threads

            end_despite_threads(ending.code if isinstance(ending.code, int) else int(ending.code is not None))
        raise


def _run() -> None:
    try:
        app(prog_name="thymos")
    except BrokenPipeError:  # the reader has gone, as `head` does
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(141)
    except Exception as error:
        from ..core.errors import ThymosError
        from .terminal.output import complain

        if not isinstance(error, ThymosError):
            raise
        complain(error)
        sys.exit(2)
