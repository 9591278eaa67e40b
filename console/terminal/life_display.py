"""The account of a life in the terminal: a line for each thing that happens, over a panel of how things stand."""

import math
import sys
from typing import Self

from rich.console import Console, Group, RenderableType
from rich.live import Live
from rich.text import Text

from ...agent import DutyBegan, DutyEnded, GoalChosen, GoalEnded, Heard, Life, State, Summary, TaskChanged
from ...agent.tasks.task import DUTY
from ...core.calendar import format_time_of_day
from ...core.clock import format_time
from ...core.events import Event, Fault, Notice
from ...skills import Said, SkillEnded
from .output import counted, printable, say

PROGRESS_LINES = 10  # where there is no terminal to draw on
DRIVE_WIDTH = 37  # characters


class LifeDisplay:
    """The terminal's display of a running life.

    `duration` [s] is how long the life is to run. `live` says whether there is a terminal to draw the panel on.
    """

    def __init__(self, life: Life, duration: float) -> None:
        self._life = life
        self._duration = duration
        self._console = Console(file=sys.stdout, highlight=False)
        self.live = sys.stdout.isatty() and not self._console.is_dumb_terminal
        self._panel = Live(console=self._console, auto_refresh=False, transient=True)
        self._last_choice: GoalChosen | None = None
        self._last_line = ""
        self._progress = 0
        life.listen(self._tell)

    def __enter__(self) -> Self:
        if self.live:
            self._panel.start()
        return self

    def __exit__(self, *_: object) -> None:
        self._panel.stop()

    def refresh(self, typed: str | None) -> None:
        """`typed` is the line being written, or None if the keyboard is not ours to show."""
        share = self._life.time / self._duration
        if self.live:
            self._panel.update(self._draw(self._life.state(), share, typed), refresh=True)
        elif int(share * PROGRESS_LINES + 1e-9) > self._progress:
            self._progress = int(share * PROGRESS_LINES + 1e-9)
            self._line(self._life.time, "", f"[{'#' * self._progress:-<{PROGRESS_LINES}}] {share:.0%}", "dim")

    def _tell(self, time: float, event: Event) -> None:
        if isinstance(event, GoalChosen):
            if event != self._last_choice:  # standing by, again and again, is told once
                state = self._life.state()
                drives = ", ".join(f"{name} {level:.2f}" for name, level in state.drives.items())
                self._line(time, "goal", event, "bold")
                if not self.live:
                    self._line(time, "", f"battery {state.battery:.0%}, mood {state.mood}; {drives}", "dim")
                    self._line(time, "", _options(event), "dim")
            self._last_choice = event
        elif isinstance(event, GoalEnded) and event.ending != "finished":
            self._last_choice = None
            self._line(time, "goal", event, "yellow")
        elif isinstance(event, DutyBegan | DutyEnded):
            self._last_choice = None
            self._line(time, "duty", event, "bold" if isinstance(event, DutyBegan) else "yellow")
        elif isinstance(event, TaskChanged) and event.task.by != DUTY:
            self._last_choice = None
            self._line(time, "task", event, "bold" if event.task.status in ("running", "done") else "yellow")
        elif isinstance(event, Said):
            self._line(time, "sings" if event.sung else "says", event.text, "cyan")
        elif isinstance(event, Heard):
            self._line(time, "hears", event, "green")
        elif isinstance(event, SkillEnded) and not (event.outcome or event.interrupted):
            self._line(time, "skill", event, "yellow")
        elif isinstance(event, Fault):
            self._line(time, "FAULT", event, "bold red")
        elif isinstance(event, Notice):
            self._line(time, "note", event, "magenta")

    def _line(self, time: float, label: str, text: object, style: str) -> None:
        line = f"{label:<6}{printable(text)}"
        if label == "skill" and line == self._last_line:  # a tree that retries at once would flood the screen
            return
        self._last_line = line
        if self.live:
            self._console.print(Text.assemble((f"{format_time(time):>8}  ", "dim"), (line, style)))
        else:
            say(f"{format_time(time):>8}  {line}")

    def _draw(self, state: State, share: float, typed: str | None) -> RenderableType:
        width = self._console.width
        paused = "PAUSED  " if state.paused else ""
        power = f" {state.battery:.0%}{' charging' if state.charging else ''}"
        rows = [
            Text(self._glyphs("\N{BOX DRAWINGS LIGHT HORIZONTAL}", "-") * width, "dim"),
            Text(f"{format_time(self._life.time)}  {paused}{printable(_activity(state))}", "bold"),
            Text.assemble(
                f"{'battery':<19}",
                self._bar(state.battery, 10, state.battery < 0.2),
                power,
                f"   mood {state.mood}   time {format_time_of_day(state.time_of_day)}",
            ),
        ]
        drives = [
            Text.assemble(f"{name[:18]:<19}", self._bar(level, 10, level >= 0.8), f" {level:.2f}   ")
            for name, level in state.drives.items()
        ]
        across = max(1, width // DRIVE_WIDTH)
        rows += [Text.assemble(*drives[first : first + across]) for first in range(0, len(drives), across)]
        if self._duration < math.inf:
            rows.append(
                Text.assemble(self._bar(share, max(10, width - 22)), f" {share:4.0%} of {format_time(self._duration)}")
            )
        if typed is not None:
            hint = "" if typed else ' try "go to the kitchen", "come here" or "stop"; Ctrl-C ends'
            rows.append(Text.assemble("> ", printable(typed[-(width - 4) :]), (" ", "reverse"), (hint, "dim")))
        for row in rows:
            row.no_wrap = True
            row.overflow = "crop"
        return Group(*rows)

    def _bar(self, share: float, width: int, alarming: bool = False) -> Text:
        full = round(min(1.0, share) * width)
        filled, empty = self._glyphs("\N{FULL BLOCK}\N{LIGHT SHADE}", "#-")
        return Text.assemble((filled * full, "red" if alarming else "blue"), (empty * (width - full), "dim"))

    def _glyphs(self, fine: str, plain: str) -> str:
        return plain if self._console.options.ascii_only else fine


def _activity(state: State) -> str:
    if name := state.goal or state.duty:
        return f"{name}: {state.why}"
    return f'asked to "{state.request}"' if state.request else ""


def _options(choice: GoalChosen) -> str:
    ranked = sorted(choice.values.items(), key=lambda option: (option[0] in choice.closed, -option[1]))
    options = (f"{goal} {'closed' if goal in choice.closed else f'{value:.2f}'}" for goal, value in ranked)
    return f"{choice.policy} values: {', '.join(options)}"


def summarise(summary: Summary) -> str:
    speed = f" ({summary.time / summary.wall:.0f} times real time)" if summary.time > 1.5 * summary.wall > 0 else ""
    goals = ", ".join(f"{goal} {count}" for goal, count in summary.goals.items())
    duties = ", ".join(f"{duty} {count}" for duty, count in summary.duties.items())
    mishaps = [counted(summary.collisions, "collision"), counted(summary.faults, "fault")]
    if summary.falls or summary.strikes:
        mishaps += [counted(summary.falls, "fall"), counted(summary.strikes, "torso strike")]
    if summary.overruns:
        mishaps.append(counted(summary.overruns, "overrun"))
    mishaps.append(f"bumped by people {summary.bumped}")
    return "\n".join(
        [
            f"Lived {format_time(summary.time)} in {summary.wall:.1f} s{speed}, moving {summary.moving:.1%} of it.",
            *([f"  goals finished  {goals} (policy: {summary.policy})"] if any(summary.goals.values()) else []),
            *([f"  duties done     {duties}"] if duties else []),
            f"  needs           secure {summary.secure_rate:.2%} of the time, in range {summary.in_range:.2%}",
            f"  lowest battery  {summary.lowest_battery:.0%}",
            f"  mishaps         {', '.join(mishaps)}",
        ]
    )
