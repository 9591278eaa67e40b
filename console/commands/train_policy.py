"""`thymos train policy`: learning which goal to pursue when, and comparing that with the baselines."""

import os
import shlex
import time
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING

from ...configs.schemas.personality import POLICY_FILE, load_personality
from ...configs.schemas.world import load_world
from ...configs.shipped import FOLDER, find
from ...core.errors import Location, ThymosError, refuse
from ..terminal.output import JsonLines, complain, json_lines, say
from ..terminal.signals import Stopped, stop_on_signals

if TYPE_CHECKING:
    from ...agent.policy.training.scoring import Score

_NEEDED = ("torch", "stable_baselines3", "gymnasium", "matplotlib")


def train_policy(name: str, world: str, out: Path | None, steps: int, seed: int, reward: str, as_json: bool) -> int:
    if not all(map(find_spec, _NEEDED)):
        raise ThymosError("Training needs more libraries. Install them with: pip install 'thymos[train]'")
    file = find("personality", name)
    own = file.name == "personality.yaml" and not file.resolve().is_relative_to(FOLDER.resolve())
    out = out or (file.with_name(POLICY_FILE) if own else Path(f"{Path(name).stem}.npz"))
    _check_destination(out)
    flags = ["--world", Path(world).name, "--steps", str(steps), "--seed", str(seed), "--reward", reward]
    try:
        with json_lines(as_json) as lines, stop_on_signals(None):
            made_by = shlex.join(["thymos", "train", "policy", Path(name).name or ".", *flags])
            _train(name, world, out, steps, seed, reward, made_by, lines)
            if load_personality(name).policy == out.absolute():
                say(f"{name} now runs on it.")
            else:
                say(f"To use it, add --policy {out} to `thymos run`, or name it as the personality's `policy`.")
    except Stopped as stop:
        complain("Interrupted. No policy was written.")
        return 128 + stop.number
    return 0


def _check_destination(out: Path) -> None:
    """Before the training, which is too long to lose."""
    if out.suffix.lower() != ".npz" or out.is_dir():
        raise refuse(Location(out), "a policy is a file whose name ends in .npz.")
    if not (out.parent.is_dir() and os.access(out.parent, os.W_OK)):
        raise refuse(Location(out), "the policy cannot be written: its folder is missing or read-only.")


def _train(
    name: str, world: str, out: Path, steps: int, seed: int, reward: str, made_by: str, lines: JsonLines | None
) -> None:
    began = time.monotonic()
    personality = load_personality(name)
    home = load_world(world)
    from ...agent import Life
    from ...agent.policy.baselines import DominantMotivation
    from ...agent.policy.training.goal_measurement import measure
    from ...agent.policy.training.learning_curve import draw_curve
    from ...agent.policy.training.pipeline import FINAL_LIVES, Check, Course
    from ...agent.policy.training.rewards import REWARDS
    from ...agent.policy.training.scoring import DAYS_A_LIFE

    def tell(share: float, words: str = "") -> None:
        say(f"  [{'#' * int(20 * share):-<20}] {share:4.0%} {time.monotonic() - began:5.0f} s  {words}".rstrip())

    told = [0.0]
    checks = list[Check]()

    def measuring(share: float) -> None:
        if int(5 * share) > int(5 * told[-1]):
            told.append(share)
            tell(share)

    def learning(check: Check) -> None:
        checks.append(check)
        outside = ", ".join(f"{household} {one.out_of_range:.1%}" for household, one in check.scores.items())
        tell(min(1.0, check.steps / steps), f"out of range: {outside}")

    Life({"personality": personality.model_copy(update={"policy": "dominant"}), "world": home}).close()  # any mistake
    say(f"Measuring each goal in {world}.")
    survey = measure(personality, home, seed, progress=measuring)
    for warning in dict.fromkeys(survey.warnings):
        complain(warning)
    for goal in personality.goals:
        trials = survey.all_of(goal)
        seconds, finished = (sum(getattr(one, key) for one in trials) / len(trials) for key in ("seconds", "finished"))
        say(f"  {goal:<20} takes {seconds:4.0f} s, and succeeds in {finished:4.0%} of {len(trials)} tries")
    say(f"Learning, for {steps:,} steps.")
    course = Course(personality, survey, seed)
    policy = course.learn(steps, REWARDS[reward], made_by, learning)
    say(f"Comparing, over {FINAL_LIVES * DAYS_A_LIFE} new days in each household.")
    say(
        f"  {'household':<11}{'policy':<10}{'out of range':>16}{'secure':>9}{'lowest battery':>16}{'goals an hour':>15}"
    )
    scores = {}
    for household, chooser, score in course.compare(policy):
        scores[household, chooser] = score
        busy = sum(rate for goal, rate in score.goals_an_hour.items() if personality.goals[goal].meets)
        outside = f"{score.out_of_range:.1%} +- {score.spread:.1%}"
        rest = f"{score.secure_rate:>9.4f}{score.lowest_battery:>16.0%}{busy:>15.1f}"
        say(f"  {household:<11}{chooser:<10}{outside:>16}{rest}")
        if lines:
            lines.write(household=household, policy=chooser, **score._asdict())
    _warn_if_baseline_wins(scores)
    policy.save(out)
    draw_curve(checks, course.check(DominantMotivation()), personality.name, picture := out.with_suffix(".png"))
    say(f"Saved the policy as {out}, and its learning curve as {picture}, after {time.monotonic() - began:.0f} s.")


def _warn_if_baseline_wins(scores: dict[tuple[str, str], "Score"]) -> None:
    for (household, chooser), ours in scores.items():
        theirs = scores[household, "dominant"]
        behind = ours.out_of_range > theirs.out_of_range + 0.005 or ours.secure_rate < theirs.secure_rate - 0.001
        if chooser == "learned" and behind:
            advice = "Train with more --steps, or give the personality `policy: dominant`."
            complain(f"warning: the dominant motivation does better in the {household} household. {advice}")
