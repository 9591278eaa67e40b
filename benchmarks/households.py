"""The households and personalities in which goal policies are compared. None is used in training or tuning."""

import json
import os
from pathlib import Path

from thymos.agent.policy.training.goal_measurement import GoalSample, Survey, measure
from thymos.agent.policy.training.randomisation import any_household
from thymos.agent.policy.training.simulated_home import HouseholdVariant
from thymos.configs.maps.ros_map import RosMap
from thymos.configs.schemas.personality import Personality, load_personality
from thymos.configs.schemas.robot import load_robot
from thymos.configs.schemas.world import World, load_world
from thymos.core.seeds import stream
from thymos.hal.sim.furnishing import furnish

MAPS = ("aws_small_house/map.yaml", "aws_bookstore/map.yaml", "aws_small_warehouse/map.yaml")
SURVEY_SEED, TRIES = 1000, 6  # the tries are of each goal from each situation

WITH_COMPANY, ALONE = True, False
NEW_NEEDS = {  # each need's range, `rises_in`, the relief of its goal, and whether that needs company
    "gardener": {"watering": (0.0, 0.5, "5h", 0.8, ALONE), "showing_off": (0.1, 0.6, "6h", 0.5, WITH_COMPANY)},
    "watchman": {"vigilance": (0.0, 0.35, "80min", 0.6, ALONE), "reporting": (0.05, 0.7, "4h", 0.7, WITH_COMPANY)},
    "jester": {"laughter": (0.15, 0.5, "2h", 0.4, WITH_COMPANY), "mischief": (0.1, 0.7, "90min", 0.5, ALONE)},
    "tutor": {
        "teaching": (0.1, 0.55, "3h", 0.6, WITH_COMPANY),
        "quizzing": (0.1, 0.45, "5h", 0.4, WITH_COMPANY),
        "study": (0.0, 0.6, "2h", 0.3, ALONE),
    },
    "hermit": {"solitude": (0.2, 0.6, "1h", 0.25, ALONE), "gossip": (0.0, 0.8, "9h", 0.9, WITH_COMPANY)},
    "puppy": {
        "play": (0.05, 0.4, "100min", 0.7, WITH_COMPANY),
        "petting": (0.05, 0.5, "2.5h", 0.6, WITH_COMPANY),
        "sniffing": (0.0, 0.5, "45min", 0.5, ALONE),
    },
    "coach": {"exercise": (0.2, 0.75, "4h", 0.5, WITH_COMPANY), "hydration": (0.0, 0.3, "6h", 0.75, WITH_COMPANY)},
    "librarian": {
        "order": (0.1, 0.4, "3h", 0.35, ALONE),
        "dusting": (0.0, 0.6, "6h", 0.9, ALONE),
        "recommending": (0.1, 0.65, "3.5h", 0.55, WITH_COMPANY),
    },
    "nurse": {
        "checking_in": (0.0, 0.45, "2.5h", 0.8, WITH_COMPANY),
        "comforting": (0.15, 0.7, "5h", 0.45, WITH_COMPANY),
        "hygiene": (0.0, 0.4, "4h", 0.6, ALONE),
        "records": (0.0, 0.7, "3h", 1.0, ALONE),
    },
    "polymath": {  # more needs than any personality in training has
        "debate": (0.1, 0.6, "4h", 0.5, WITH_COMPANY),
        "music": (0.1, 0.6, "5h", 0.6, WITH_COMPANY),
        "news": (0.05, 0.5, "6h", 0.7, WITH_COMPANY),
        "chess": (0.1, 0.7, "3h", 0.5, WITH_COMPANY),
        "sketching": (0.1, 0.55, "2h", 0.4, ALONE),
        "stargazing": (0.0, 0.65, "7h", 0.8, ALONE),
        "tinkering": (0.05, 0.45, "2.5h", 0.5, ALONE),
    },
}


def furnished(file: str, seed: int) -> World:
    """A bare map as `thymos run` furnishes it, with two residents."""
    bare = load_world(Path(os.environ["THYMOS_DATA"], "maps", file))
    assert isinstance(bare, RosMap)
    return furnish(bare, load_robot("rover").base, None, seed)


def household(seed: int, personality: Personality, has_tasks: bool) -> HouseholdVariant:
    """Drawn as those of the training are, from a stream of its own."""
    return any_household(stream(seed, "benchmark household"), personality, has_tasks)


def companions_survey(cache: Path) -> Survey:
    """Its goals as measured in `home`. Training replays no measurement, only made-up trials."""
    companion = load_personality("companion")
    if not cache.exists():
        cache.write_text(json.dumps(measure(companion, load_world("home"), SURVEY_SEED, TRIES).trials))
    survey = Survey(companion.robot, [])
    for goal, situations in json.loads(cache.read_text()).items():
        survey.trials[goal] = {name: [GoalSample(*one) for one in samples] for name, samples in situations.items()}
    return survey


def with_new_needs(name: str) -> Personality:
    """Only a simulation at the level of goals lives it, so the trees of its goals are never run."""
    needs: dict[str, object] = {"energy": {}, "rest": {"rises_in": "5h"}}
    goals: dict[str, object] = {"charge": {"tree": "charge", "meets": "energy"}, "stand_by": {"tree": "stand_by"}}
    goals["rest"] = {"tree": "rest", "meets": "rest"}
    for need, (low, high, rises_in, relief, needs_company) in NEW_NEEDS[name].items():
        needs[need] = {"desired": [low, high], "rises_in": rises_in}
        goals[f"see_to_{need}"] = {"tree": "stand_by", "meets": need, "relief": relief, "needs_company": needs_company}
    return load_personality({"name": name, "needs": needs, "goals": goals, "quiet_hours": ["22:00", "07:00"]})
