"""The two task planners on errands of growing size and on impossible goals, and Rete beside plain matching."""

import argparse
import gc
import heapq
import itertools
import math
import random
import statistics
import time
from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any

from thymos.agent.planning.matching import PatternMatcher, by_predicate, substitute
from thymos.agent.planning.planners import PLANNERS, make_plan
from thymos.agent.planning.problem import Atom, NoPlan, Operator, PlanningProblem, PlanStep, Variable
from thymos.agent.planning.rete import ReteNetwork

SPEED = 0.5  # [m/s]
HOUSE = (20.0, 12.0)  # [m]
SIZES = [(4, 4, 1), (5, 5, 2), (5, 5, 3), (20, 10, 2), (50, 15, 3), (200, 30, 1), (200, 30, 3), (200, 30, 6)]
MOST_THINGS_FOR_BRUTE_FORCE = 5

WHAT, WHERE = Variable("what"), Variable("where")
THERE, LYING, HELD = ("at", WHERE), ("on", WHAT, WHERE), ("holding", WHAT)
ROOM, GIVEN, EMPTY = ("has_room", WHERE), ("with", WHAT, WHERE), ("hand_empty",)
AT_SPOT, AT_PERSON = {"what": "thing", "where": "spot"}, {"what": "thing", "where": "person"}
OPERATORS = [
    Operator("go", {"where": "place"}, adds=(THERE,)),
    Operator("meet", {"where": "person"}, adds=(THERE,)),
    Operator("pick_up", AT_SPOT, (THERE, LYING, EMPTY), (), (HELD, ROOM), (LYING, EMPTY), 4.0),
    Operator("put_down", AT_SPOT, (THERE, HELD, ROOM), (), (LYING, EMPTY), (HELD, ROOM), 4.0),
    Operator("hand_over", AT_PERSON, (THERE, HELD), (), (GIVEN, EMPTY), (HELD,), 8.0),
    Operator("take_from", AT_PERSON, (THERE, GIVEN, EMPTY), (), (HELD,), (GIVEN, EMPTY), 8.0),
]


def errand(seed: int, things: int, spots: int, goals: int) -> PlanningProblem:
    """Half of the spots are stands for one thing, and most are taken. Two goals in three are on a stand."""
    rng = random.Random(seed)
    names = [f"spot{number}" for number in range(spots)]
    stands, tables = names[: spots // 2], names[spots // 2 :]
    points = {name: (rng.uniform(0, HOUSE[0]), rng.uniform(0, HOUSE[1])) for name in [*names, "start"]}
    taken = [stand for stand in stands if rng.random() < 0.8]
    lying = {f"thing{number}": (taken[number:] or [rng.choice(tables)])[0] for number in range(things)}
    targets = rng.sample(stands, math.ceil(2 * goals / 3)) + rng.choices(tables, k=goals // 3)
    goal = set()
    left = sorted(lying)
    for target in targets:
        thing = rng.choice([thing for thing in left if lying[thing] != target] or left)
        left.remove(thing)
        goal.add(("on", thing, target))
    lasting = frozenset(("has_room", table) for table in tables)
    facts = {("on", thing, spot) for thing, spot in lying.items()} | {("at", "start"), EMPTY}
    facts |= {("has_room", stand) for stand in stands if stand not in lying.values()}
    objects = {"thing": list(lying), "spot": names, "place": list(points), "person": []}

    def travel(here: str, there: str) -> float:
        return math.dist(points[here], points[there]) / SPEED

    return PlanningProblem(OPERATORS, objects, lasting | facts, frozenset(goal), lasting=lasting, travel=travel)


def impossible_errands(seed: int) -> Iterator[tuple[str, PlanningProblem]]:
    problem = errand(seed, 200, 30, 3)
    (_, thing, target), (_, other, _), _ = sorted(problem.goal)
    nowhere = frozenset(fact for fact in problem.facts if thing not in fact)
    full = frozenset(fact for fact in problem.facts if fact[0] != "has_room")

    def walled_off(here: str, there: str) -> float:
        return math.inf if target in (here, there) else problem.travel(here, there)

    yield "The thing is nowhere", replace(problem, facts=nowhere)
    yield "No operator gives it", replace(problem, goal=problem.goal | {("clean", thing)})
    yield "There is no way there", replace(problem, travel=walled_off)
    yield "There is no room anywhere", replace(problem, facts=full, lasting=frozenset())
    yield (
        "One thing on two spots",
        replace(problem, goal=frozenset(("on", thing, spot) for spot in ("spot28", "spot29"))),
    )
    yield "Two things in one hand", replace(problem, goal=frozenset([("holding", thing), ("holding", other)]))


def follow(problem: PlanningProblem, state: frozenset[Atom], step: PlanStep) -> tuple[frozenset[Atom], float, float]:
    """The state after a step, the step's whole time and its travel [s]."""
    operator = next(operator for operator in problem.operators if operator.name == step.operator)
    names = dict(zip(operator.parameters, step.arguments, strict=True))
    requires, adds, removes = (
        {substitute(atom, names) for atom in atoms} for atoms in (operator.requires, operator.adds, operator.removes)
    )
    assert requires <= state, step
    travel = 0.0
    if operator.adds == (THERE,):
        removes = {fact for fact in state if fact[0] == "at"}
        travel = problem.travel(min(removes)[1], names["where"])
    return state - (removes - problem.lasting) | adds, operator.cost + travel, travel


def replay(problem: PlanningProblem, plan: list[PlanStep]) -> tuple[float, float]:
    """A plan's whole time and its travel [s]."""
    state, total, travelled = problem.facts, 0.0, 0.0
    for step in plan:
        state, seconds, travel = follow(problem, state, step)
        total += seconds
        travelled += travel
    assert problem.goal <= state
    return total, travelled


def plain_matches(problem: PlanningProblem, facts: frozenset[Atom]) -> Iterator[PlanStep]:
    matcher, index = PatternMatcher(problem), by_predicate(facts)
    for operator in problem.operators:
        for partial in matcher.join(operator, operator.requires, index, {}):
            for binding in matcher.complete(operator, partial):
                yield PlanStep(operator.name, tuple(binding[name] for name in operator.parameters))


def least_time(problem: PlanningProblem) -> float:
    """By Dijkstra's algorithm over all the states."""
    order = itertools.count()
    frontier, closed = [(0.0, next(order), problem.facts)], set()
    while not problem.goal <= frontier[0][2]:
        total, _, state = heapq.heappop(frontier)
        if state not in closed:
            closed.add(state)
            for step in plain_matches(problem, state):
                after, seconds, _ = follow(problem, state, step)
                if after not in closed:
                    heapq.heappush(frontier, (total + seconds, next(order), after))
    return frontier[0][0]


def timed(function: Callable[..., Any], *arguments: Any) -> tuple[Any, float]:
    """The result, and the processor's time [ms]."""
    began = time.process_time()
    result = function(*arguments)
    return result, 1e3 * (time.process_time() - began)


def errands(seeds: range, planners: list[str]) -> None:
    print(
        "| Things, spots, goals | Planner | Solved | Median ms | Worst ms | Travel s | Steps | Optimal | Worst excess |"
    )
    for size in SIZES:
        problems = [errand(seed, *size) for seed in seeds]
        best = [least_time(problem) if size[0] <= MOST_THINGS_FOR_BRUTE_FORCE else None for problem in problems]
        for planner in planners:
            times, travels, lengths, excesses = [], [], [], []
            for problem, least in zip(problems, best, strict=True):
                plan, taken = timed(make_plan, problem, planner)
                times.append(taken)
                if not isinstance(plan, NoPlan):
                    total, travel = replay(problem, plan)
                    travels.append(travel)
                    lengths.append(len(plan))
                    excesses += [total / least - 1] if least else []
            means = f"{statistics.mean(travels):.0f} | {statistics.mean(lengths):.1f}" if travels else " | "
            optimal = f"{sum(excess < 1e-9 for excess in excesses)} | {max(excesses):.0%}" if excesses else " | "
            speed = f"{statistics.median(times):.0f} | {max(times):.0f}"
            print(
                f"| {size} | {planner} | {len(travels)} of {len(seeds)} | {speed} | {means} | {optimal} |", flush=True
            )


def impossible(seeds: range, planners: list[str]) -> None:
    print("| Impossible, among 200 things | Planner | Proved | Worst ms | Lacking |")
    cases = [dict(impossible_errands(seed)) for seed in seeds]
    for name, planner in itertools.product(cases[0], planners):
        results, times = zip(*(timed(make_plan, case[name], planner) for case in cases), strict=True)
        proofs = [result for result in results if isinstance(result, NoPlan) and not result.gave_up]
        lacking = ", ".join(sorted({fact[0] for proof in proofs for fact in proof.lacking}))
        print(f"| {name} | {planner} | {len(proofs)} of {len(seeds)} | {max(times):.0f} | {lacking} |", flush=True)


def fact_levels(problem: PlanningProblem) -> list[list[Atom]]:
    """The facts that are new at each level of the planning graph."""
    network = ReteNetwork(problem.operators, problem.objects)
    operators = {operator.name: operator for operator in problem.operators}
    levels, known = [sorted(problem.facts)], set(problem.facts)
    for level in levels:
        added = {
            substitute(atom, dict(zip(operators[name].parameters, arguments, strict=True)))
            for name, arguments in network.add(level)
            for atom in operators[name].adds
        }
        if added - known:
            levels.append(sorted(added - known))
        known |= added
    return levels


def match_by_rete(problem: PlanningProblem, levels: list[list[Atom]]) -> set[PlanStep]:
    network = ReteNetwork(problem.operators, problem.objects)
    return {step for level in levels for step in network.add(level)}


def match_plainly(problem: PlanningProblem, levels: list[list[Atom]]) -> set[PlanStep]:
    so_far = itertools.accumulate(map(frozenset, levels), frozenset.union)
    return {step for facts in so_far for step in plain_matches(problem, facts)}


def matching(seed: int) -> None:
    print("| Things, spots (none pruned) | Steps matched | Rete ms | Plain ms |")
    for things, spots in [(5, 5), (20, 10), (50, 15), (200, 30)]:
        problem = errand(seed, things, spots, 1)
        levels = fact_levels(problem)
        steps, rete = timed(match_by_rete, problem, levels)
        same, plain = timed(match_plainly, problem, levels)
        assert steps == same
        print(f"| {things}, {spots} | {len(steps)} | {rete:.1f} | {plain:.1f} |", flush=True)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--first-seed", type=int, default=0)
    parser.add_argument("--seeds", type=int, default=20, help="how many errands of each size")
    parser.add_argument("--planners", nargs="+", choices=list(PLANNERS), default=list(PLANNERS))
    options = parser.parse_args()
    chosen = range(options.first_seed, options.first_seed + options.seeds)
    gc.freeze()  # a full collection of all that is imported would be charged to one plan or another
    errands(chosen, options.planners)
    impossible(chosen, options.planners)
    matching(options.first_seed)
