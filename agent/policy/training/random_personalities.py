"""Personalities that nobody wrote, and what their goals would be measured to cost, for the general training."""

import math
import random
from functools import cache

from ....configs.schemas.personality import Personality, Stimuli, load_personality
from ....core.calendar import Hours
from ...motivation.drives import BODILY
from .goal_measurement import GoalSample, Situation, Survey

HOUR = 3600.0  # s
MOST_OWN_NEEDS = 5  # beside energy and rest
MOST_OPTIONS = MOST_OWN_NEEDS + 3
SAMPLES = 12  # of each goal from each situation
DRIVING_LOAD = 0.6

_SITUATIONS: tuple[Situation, ...] = ("alone", "docked", "company")


def between(chance: random.Random, low: float, high: float) -> float:
    """As likely to be doubled as halved."""
    return math.exp(chance.uniform(math.log(low), math.log(high)))


@cache
def _template() -> Personality:
    """It gives the body and the defaults. None of its needs, goals or numbers is kept."""
    return load_personality("companion")


def any_personality(chance: random.Random) -> Personality:
    """Energy, rest, and one to five needs of its own, each met with company or without, and one perhaps both ways."""
    template = _template()
    need, goal = template.needs["rest"], template.goals["stand_by"]
    needs = {name: need.model_copy(update={"desired": (0.0, chance.uniform(0.45, 0.75))}) for name in BODILY}
    needs["rest"] = needs["rest"].model_copy(update={"rises_in": chance.uniform(3.0, 7.0) * HOUR})
    goals = {"charge": goal.model_copy(update={"meets": "energy"}), "rest": goal.model_copy(update={"meets": "rest"})}
    sociability = chance.choice((0.4, 0.7, 1.0))
    for number in range(chance.choice((1, 2, 3, 3, 4, 4, 4, MOST_OWN_NEEDS))):
        name = f"need_{number}"
        needs_company = chance.random() < sociability
        high = chance.uniform(0.25, 0.8)
        stimuli = {
            "human": chance.choice((0.0, 0.1, chance.uniform(-0.1, 0.15))) * needs_company,
            "encouragement": chance.choice((0.0, -0.1)),
        }
        keys = {
            "desired": (0.0 if chance.random() < 0.25 else chance.uniform(0.0, min(0.2, 0.35 * high)), high),
            "rises_in": between(chance, 1.8 if needs_company else 0.7, 7.0) * HOUR,
            "stimuli": Stimuli.model_construct(None, overheat=0.0, **stimuli),
        }
        needs[name] = need.model_copy(update=keys)
        ways = {"meets": name, "relief": chance.uniform(0.3 if needs_company else 0.15, 0.8)}
        goals[f"goal_{number}"] = goal.model_copy(update=ways | {"needs_company": needs_company})
        if number == 0 and chance.random() < 0.2:
            goals["rival"] = goal.model_copy(update=ways | {"needs_company": chance.random() < 0.5})
    lasts = between(chance, 3.5, 6.0) * HOUR
    assert template.robot.battery
    times = {"lasts_idle": lasts, "lasts_driving": lasts / 2, "charges_in": chance.uniform(0.5, 1.0) * HOUR}
    keys = {
        "needs": needs,
        "goals": goals | {"stand_by": goal},
        "quiet_hours": Hours(chance.uniform(20.0, 23.5) * HOUR, chance.uniform(6.0, 8.0) * HOUR),
        "robot": template.robot.model_copy(update={"battery": template.robot.battery.model_copy(update=times)}),
    }
    return template.model_copy(update=keys)


def any_survey(personality: Personality, chance: random.Random) -> Survey:
    """In place of a measurement. The times are spread around those of the shipped goals in `home`."""
    survey = Survey(personality.robot, [])
    for name, goal in personality.goals.items():
        if goal.meets is None:
            survey.trials[name] = {one: [_sample(45.0, 0.0, docked=one == "docked")] for one in _SITUATIONS}
        elif goal.meets == "energy":
            trips = [_sample(1.0, chance.uniform(10.0, 35.0), docked=True, level=0.05) for _ in range(SAMPLES)]
            survey.trials[name] = {"alone": trips, "company": trips, "docked": [_sample(1.0, 0.0, True, level=0.05)]}
        elif goal.meets == "rest":
            survey.trials[name] = {"alone": [_sample(3.0, 0.0, level=0.15)]}
        else:
            survey.trials[name] = _visits(chance) if goal.needs_company else _chores(chance)
    return survey


def _visits(chance: random.Random) -> dict[Situation, list[GoalSample]]:
    seconds = between(chance, 8.0, 60.0)
    needs_answer = chance.random() < 0.5
    answers = chance.uniform(0.65, 0.95) if needs_answer else chance.choice((0.0, 0.5))
    is_praised = not needs_answer
    trials: dict[Situation, list[GoalSample]] = {"empty": [_sample(2.0, 120.0)._replace(finished=False)]}
    for situation in _SITUATIONS:
        trials[situation] = []
        for number in range(SAMPLES):
            answered = number < answers * SAMPLES
            moving = chance.uniform(0.0, 6.0) if situation == "company" else between(chance, 10.0, 60.0)
            outcome = {
                "finished": answered or not needs_answer,
                "answered": answered,
                "praised": answered and is_praised,
            }
            trials[situation].append(_sample(seconds, moving)._replace(company=True, **outcome))
    return trials


def _chores(chance: random.Random) -> dict[Situation, list[GoalSample]]:
    seconds = between(chance, 5.0, 90.0)
    moving = between(chance, 8.0, 60.0)
    succeeds = chance.uniform(0.75, 1.1)
    trials = [_sample(seconds, moving * chance.uniform(0.5, 1.5)) for _ in range(SAMPLES)]
    return {"alone": [one._replace(finished=number < succeeds * SAMPLES) for number, one in enumerate(trials)]}


def _sample(still: float, moving: float, docked: bool = False, level: float = 0.0) -> GoalSample:
    return GoalSample(still + moving, moving, DRIVING_LOAD * moving, True, False, docked, False, False, level)
