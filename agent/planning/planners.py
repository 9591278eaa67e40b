"""The way in to the planners."""

from dataclasses import replace
from functools import cache
from typing import Literal

from .causes import prove_impossible
from .graphplan import graphplan
from .grounding import ground
from .invariants import exclusive_goals
from .narrowing import narrower_problems, without_idle_operators
from .problem import NoPlan, PlanningProblem, PlanStep
from .search import search_plan

PLANNERS = {"search": search_plan, "graphplan": graphplan}


def make_plan(problem: PlanningProblem, planner: Literal["search", "graphplan"] = "search") -> list[PlanStep] | NoPlan:
    """The steps that bring the goal about, or why there are none. The list is empty if the goal holds already.

    It plans among the few objects that seem to matter, and takes in more until it has a plan or has tried them all.
    Its work is bounded by counts and not by the clock, so one problem always has one answer.
    """
    if planner not in PLANNERS:
        raise ValueError(f'There is no planner "{planner}". The planners are: {", ".join(PLANNERS)}.')
    problem = replace(problem, facts=problem.facts | problem.lasting, travel=cache(problem.travel))
    if problem.goal <= problem.facts and problem.goal_not.isdisjoint(problem.facts):
        return []
    problem = without_idle_operators(problem)
    if problem.goal & problem.goal_not or exclusive_goals(problem):
        return prove_impossible(problem) or NoPlan()
    result: list[PlanStep] | NoPlan = NoPlan()
    for attempt, narrower in enumerate(narrower_problems(problem)):
        result = PLANNERS[planner](ground(narrower))
        if not isinstance(result, NoPlan):
            break
        if attempt == 0 and (proof := prove_impossible(problem)) is not None:
            return proof
    return result
