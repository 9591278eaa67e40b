"""`thymos train policy`: refining the general policy for one personality, or training it from nothing."""

import os
import shlex
import time
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING

from ...configs.schemas.personality import POLICY_FILE, Personality, load_personality
from ...configs.schemas.world import load_world
from ...configs.shipped import FOLDER, find
from ...core.errors import Location, ThymosError, refuse
from ..terminal.output import JsonLines, complain, json_lines, say
from ..terminal.signals import Stopped, stop_on_signals

if TYPE_CHECKING:
    from ...agent.policy.general import Weights
    from ...agent.policy.training.goal_measurement import Survey
    from ...agent.policy.training.pipeline import Check, Course

INTERRUPTED = "Interrupted. No policy was written."

_NEEDED = ("torch", "stable_baselines3", "gymnasium", "matplotlib")


def train_policy(name: str, world: str, out: Path | None, steps: int, seed: int, reward: str, as_json: bool) -> int:
    _require_libraries()
    file = find("personality", name)
    own = file.name == "personality.yaml" and not file.resolve().is_relative_to(FOLDER.resolve())
    out = out or (file.with_name(POLICY_FILE) if own else Path(f"{Path(name).stem}.npz"))
    _check_destination(out)
    flags = ["--world", Path(world).name, *_flags(steps, seed, reward)]
    try:
        with json_lines(as_json) as lines, stop_on_signals(None):
            made_by = shlex.join(["thymos", "train", "policy", Path(name).name or ".", *flags])
            _refine(name, world, out, steps, seed, reward, made_by, lines)
            if load_personality(name).policy == out.absolute():
                say(f"{name} now runs on it.")
            else:
                say(f"To use it, add --policy {out} to `thymos run`, or name it as the personality's `policy`.")
    except Stopped as stop:
        complain(INTERRUPTED)
        return 128 + stop.number
    return 0


def train_general_policy(out: Path | None, steps: int, seed: int, reward: str) -> int:
    """From nothing, on made-up personalities."""
    _require_libraries()
    out = out or Path(POLICY_FILE)
    _check_destination(out)
    made_by = shlex.join(["thymos", "train", "policy", "--general", *_flags(steps, seed, reward)])
    from ...agent.policy.training.pipeline import Course

    try:
        with stop_on_signals(None):
            progress = _Progress()
            course = Course.general(steps, seed)
            _save(course, *_learn(course, None, reward, made_by, progress), "The general policy", out, progress)
    except Stopped as stop:
        complain(INTERRUPTED)
        return 128 + stop.number
    return 0


def _require_libraries() -> None:
    if not all(map(find_spec, _NEEDED)):
        raise ThymosError("Training needs more libraries. Install them with: pip install 'thymos[train]'")


def _flags(steps: int, seed: int, reward: str) -> list[str]:
    return ["--steps", str(steps), "--seed", str(seed), "--reward", reward]


def _check_destination(out: Path) -> None:
    """Before the training, which is too long to lose."""
    if out.suffix.lower() != ".npz" or out.is_dir():
        raise refuse(Location(out), "a policy is a file whose name ends in .npz.")
    if not (out.parent.is_dir() and os.access(out.parent, os.W_OK)):
        raise refuse(Location(out), "the policy cannot be written: its folder is missing or read-only.")


class _Progress:
    def __init__(self) -> None:
        self._began = time.monotonic()
        self._fifths = 0

    @property
    def seconds(self) -> float:
        return time.monotonic() - self._began

    def tell(self, share: float, words: str = "") -> None:
        say(f"  [{'#' * int(20 * share):-<20}] {share:4.0%} {self.seconds:5.0f} s  {words}".rstrip())

    def tell_each_fifth(self, share: float) -> None:
        if int(5 * share) > self._fifths:
            self._fifths = int(5 * share)
            self.tell(share)


def _refine(
    name: str, world: str, out: Path, steps: int, seed: int, reward: str, made_by: str, lines: JsonLines | None
) -> None:
    progress = _Progress()
    personality = load_personality(name)
    if not any(goal.meets for goal in personality.goals.values()):
        raise refuse(personality.where("goals"), "no goal meets a need, so there is nothing for a policy to learn.")
    from ...agent.policy.general import SHIPPED_POLICY
    from ...agent.policy.learned import load_policy
    from ...agent.policy.training.pipeline import Course

    survey = _measure(personality, world, seed, progress)
    course = Course.of(personality, survey, steps, seed)
    best, checks = _learn(course, load_policy(SHIPPED_POLICY).weights, reward, made_by, progress)
    if best.steps == 0:
        say("No check was better than the general policy, so its weights are kept as they were.")
    _compare(best, personality, survey, seed, lines)
    _save(course, best, checks, personality.name, out, progress)


def _measure(personality: Personality, world: str, seed: int, progress: _Progress) -> "Survey":
    home = load_world(world)
    from ...agent import Life
    from ...agent.policy.training.goal_measurement import measure

    Life({"personality": personality.model_copy(update={"policy": "dominant"}), "world": home}).close()  # any mistake
    say(f"Measuring each goal in {world}.")
    survey = measure(personality, home, seed, progress=progress.tell_each_fifth)
    for warning in dict.fromkeys(survey.warnings):
        complain(warning)
    for goal in personality.goals:
        trials = survey.all_of(goal)
        seconds, finished = (sum(getattr(one, key) for one in trials) / len(trials) for key in ("seconds", "finished"))
        say(f"  {goal:<20} takes {seconds:4.0f} s, and succeeds in {finished:4.0%} of {len(trials)} tries")
    return survey


def _learn(
    course: "Course", start: "Weights | None", reward: str, made_by: str, progress: _Progress
) -> "tuple[Check, list[Check]]":
    """The best check, and all of them."""
    from ...agent.policy.training.rewards import REWARDS

    checks: list[Check] = []

    def report(check: "Check") -> None:
        checks.append(check)
        words = f"out of range {check.score.out_of_range:.1%}, cost {check.score.cost:.1f} a day"
        progress.tell(min(1.0, check.steps / course.steps), words)

    say(f"Learning, for {course.steps:,} steps.")
    return course.learn(start, REWARDS[reward], made_by, report), checks


def _compare(best: "Check", personality: Personality, survey: "Survey", seed: int, lines: JsonLines | None) -> None:
    from ...agent.policy.training.pipeline import FINAL_LIVES, compare
    from ...agent.policy.training.scoring import DAYS_A_LIFE

    say(f"Comparing, over {FINAL_LIVES * DAYS_A_LIFE} new days in each household.")
    say(
        f"  {'household':<11}{'policy':<10}{'out of range':>16}{'secure':>9}{'lowest battery':>16}{'goals an hour':>15}"
    )
    scores = {}
    for household, chooser, score in compare(best.policy, personality, survey, seed):
        scores[household, chooser] = score
        busy = sum(rate for goal, rate in score.goals_an_hour.items() if personality.goals[goal].meets)
        outside = f"{score.out_of_range:.1%} +- {score.spread:.1%}"
        rest = f"{score.secure_rate:>9.4f}{score.lowest_battery:>16.0%}{busy:>15.1f}"
        say(f"  {household:<11}{chooser:<10}{outside:>16}{rest}")
        if lines:
            lines.write(household=household, policy=chooser, **score._asdict())
    for (household, chooser), ours in scores.items():
        theirs = scores[household, "eager"]
        if chooser == "learned" and ours.out_of_range > theirs.out_of_range + max(0.005, ours.spread):
            advice = "Train with more --steps, or give the personality `policy: eager`."
            complain(f"warning: the eager rule does better in the {household} household. {advice}")


def _save(course: "Course", best: "Check", checks: "list[Check]", title: str, out: Path, progress: _Progress) -> None:
    from ...agent.policy.eager import Eager
    from ...agent.policy.training.learning_curve import draw_curve

    best.policy.save(out)
    draw_curve(checks, course.validate(Eager()), title, picture := out.with_suffix(".png"))
    say(f"Saved the policy of step {best.steps:,} as {out}, after {progress.seconds:.0f} s. Its curve is {picture}.")
