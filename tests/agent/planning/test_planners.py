"""The planners, against a simulator and a brute-force search that share no code with them."""

import heapq
import itertools
import math
import os
import random
import subprocess
import sys
from dataclasses import replace

import pytest

from thymos.agent.planning import graphplan, search
from thymos.agent.planning.grounding import ground
from thymos.agent.planning.planners import make_plan
from thymos.agent.planning.problem import NoPlan, Operator, PlanningProblem, PlanStep, Variable
from thymos.agent.planning.rete import ReteNetwork

both = pytest.mark.parametrize("planner", ["search", "graphplan"])


def atoms(text, variables=()):
    """From "on cup table, hand_empty"."""
    found = [part.split() for part in text.split(",") if part.strip()]
    return tuple((name, *(Variable(term) if term in variables else term for term in terms)) for name, *terms in found)


def operator(name, parameters, **parts):
    types = dict(atoms(parameters))
    return Operator(name, types, **{part: atoms(text, types) for part, text in parts.items()})


ERRANDS = [
    operator("go", "p place", adds="at p"),
    operator("meet", "p person", adds="at p"),
    operator(
        "pick_up",
        "t thing, s spot",
        requires="at s, on t s, hand_empty",
        adds="holding t, has_room s",
        removes="on t s, hand_empty",
    ),
    operator(
        "put_down",
        "t thing, s spot",
        requires="at s, holding t, has_room s",
        adds="on t s, hand_empty",
        removes="holding t, has_room s",
    ),
    operator(
        "hand_over", "t thing, p person", requires="at p, holding t", adds="with t p, hand_empty", removes="holding t"
    ),
    operator(
        "take_from",
        "t thing, p person",
        requires="at p, with t p, hand_empty",
        adds="holding t",
        removes="with t p, hand_empty",
    ),
]
WASH = operator("wash", "t thing", requires="holding t, at sink", adds="clean t")


def errand(facts, goal, *, roomy="", where=None, people=(), extra=(), goal_not=""):
    """Places lie on a line, at `where` [s] from the start. One that is at infinity cannot be reached."""
    facts, lasting = atoms(facts), frozenset(("has_room", spot) for spot in roomy.split())
    every = [*facts, *lasting, *atoms(goal)]
    things = sorted({atom[1] for atom in every if atom[0] in ("on", "with", "holding")})
    spots = sorted({atom[-1] for atom in every if atom[0] in ("on", "has_room")})
    hand = [] if any(fact[0] == "holding" for fact in facts) else [("hand_empty",)]
    line = {"start": 0, **(where or {})}
    return PlanningProblem(
        [*ERRANDS, *extra],
        {"thing": things, "spot": spots, "person": list(people), "place": [*spots, "sink", "start"]},
        frozenset([*facts, *lasting, *hand, ("at", "start")]),
        frozenset(atoms(goal)),
        frozenset(atoms(goal_not)),
        lasting,
        lambda one, other: 0 if one == other else abs(line.get(one, 1) - line.get(other, 1)),
    )


def do(problem, state, step):
    """The state after a step, and its time; None if it cannot be done."""
    rule = next(rule for rule in problem.operators if rule.name == step.operator)
    names = dict(zip(rule.parameters, step.arguments, strict=True))
    assert all(names[parameter] in problem.objects[kind] for parameter, kind in rule.parameters.items())

    def facts(patterns):
        return {tuple(names[term] if isinstance(term, Variable) else term for term in atom) for atom in patterns}

    if not facts(rule.requires) <= state or facts(rule.forbids) & state:
        return None
    time, removed = rule.cost, facts(rule.removes) - problem.lasting
    for there in [fact for fact in facts(rule.adds) if fact[0] == "at"]:
        for here in [fact for fact in state if fact[0] == "at"]:
            time += problem.travel(here[1], there[1])
            removed.add(here)
    return (state - removed | facts(rule.adds), time) if time < math.inf else None


def replay(problem, plan):
    """The time that a plan takes. It must work."""
    assert isinstance(plan, list), plan
    state, total = problem.facts, 0.0
    for step in plan:
        outcome = do(problem, state, step)
        assert outcome is not None, f"{step} cannot be done, in {list(map(str, plan))}"
        state, total = outcome[0], total + outcome[1]
    assert problem.goal <= state and not problem.goal_not & state
    return total


def every_step(problem):
    for rule in problem.operators:
        for names in itertools.product(*(problem.objects[kind] for kind in rule.parameters.values())):
            yield PlanStep(rule.name, names)


def least_time(problem):
    """By Dijkstra's algorithm over every state; None if there is no plan."""
    steps, order = list(every_step(problem)), itertools.count()
    frontier, closed = [(0.0, next(order), problem.facts)], set()
    while frontier:
        time, _, state = heapq.heappop(frontier)
        if problem.goal <= state and not problem.goal_not & state:
            return time
        if state not in closed:
            closed.add(state)
            for after, more in filter(None, (do(problem, state, step) for step in steps)):
                heapq.heappush(frontier, (time + more, next(order), after))
    return None


def words(plan):
    return [" ".join([step.operator, *step.arguments]) for step in plan if step.operator not in ("go", "meet")]


def random_errand(seed, things, spots, goals):
    rng = random.Random(seed)
    names = [f"s{number}" for number in range(spots)]
    lying = {f"t{number}": rng.choice(names) for number in range(things)}
    roomy = [spot for spot in names if rng.random() < 0.3]
    free = [f"has_room {spot}" for spot in names if spot not in lying.values()]
    wanted = [
        f"on {thing} {spot}"
        for thing, spot in zip(rng.sample(sorted(lying), goals), rng.sample(names, goals), strict=True)
    ]
    facts = ", ".join([f"on {thing} {spot}" for thing, spot in lying.items()] + free)
    return errand(facts, ", ".join(wanted), roomy=" ".join(roomy), where={spot: rng.uniform(-30, 30) for spot in names})


def random_domain(seed):
    """Operators with any conditions and effects at all, and one-way or missing routes."""
    rng = random.Random(seed)
    objects = {"item": ["a", "b", "c"], "place": ["x", "y", "z"]}

    def some(least, most, items, places):
        shapes = [("flag",), ("mark", items), ("tag", items), ("near", items, places), ("open", places)]
        chosen = rng.sample(shapes, rng.randint(least, most))
        return tuple((name, *map(rng.choice, terms)) for name, *terms in chosen)

    items, places = [Variable("i"), Variable("i"), Variable("j"), "a"], [Variable("p"), Variable("p"), "x"]
    rules = [operator("go", "p place", adds="at p")] if rng.random() < 0.8 else []
    for number in range(rng.randint(2, 4)):
        parts = [some(*sizes, items, places) for sizes in [(1, 2), (0, 1), (1, 2), (0, 2)]]
        parts[3] += parts[0][:1]
        parts[rng.choice([0, 0, 0, 1, 2])] += (("at", rng.choice(places)),)
        rules.append(Operator(f"act{number}", {"i": "item", "j": "item", "p": "place"}, *parts, rng.randint(1, 3)))
    facts = frozenset(atom for _ in range(2) for atom in some(2, 4, *objects.values()))
    times = {pair: rng.choice([1, 1.5, 2, math.inf]) for pair in itertools.permutations("xyz", 2)}
    goal, goal_not = set(some(1, 2, *objects.values())), set(some(0, 1, *objects.values()))
    rng.choice([goal, goal_not, set(), set()]).add(("at", rng.choice("xyz")))
    start = {("at", "x")} if rng.random() < 0.9 else set()
    lasting = frozenset(fact for fact in sorted(facts) if rng.random() < 0.15)
    return PlanningProblem(
        rules, objects, facts | start, frozenset(goal), frozenset(goal_not), lasting, lambda *pair: times.get(pair, 0)
    )


@both
def test_the_three_blocks_of_the_paper_are_moved_as_it_says(planner):
    move = operator(
        "move", "b block, s side, t side", requires="in b s, free t", adds="in b t, free s", removes="in b s, free t"
    )
    problem = PlanningProblem(
        [move],
        {"block": ["red", "green", "blue"], "side": ["left", "right", "front", "back"]},
        frozenset(atoms("in green right, in blue left, in red back, free front")),
        frozenset(atoms("in red left, in blue right, in green front")),
    )
    assert words(make_plan(problem, planner)) == [
        "move green right front",
        "move blue left right",
        "move red back left",
    ]


@both
def test_a_goal_that_holds_needs_no_steps(planner):
    assert make_plan(errand("on cup desk", "on cup desk"), planner) == []


@both
def test_a_full_hand_is_emptied_and_a_blocker_is_moved(planner):
    problem = errand("holding pen, on cup desk, on vase stand", "on cup stand", roomy="desk")
    assert words(make_plan(problem, planner)) == [
        "put_down pen desk", "pick_up vase stand", "put_down vase desk", "pick_up cup desk", "put_down cup stand",
    ]  # fmt: skip


def test_a_swap_goes_by_way_of_the_nearest_spot_with_room():
    where = {"left": 10, "right": 12, "near": 14, "far": 2}
    problem = errand("on cup left, on vase right", "on cup right, on vase left", roomy="near far", where=where)
    plan = make_plan(problem)
    assert replay(problem, plan) == least_time(problem)
    assert PlanStep("go", ("near",)) in plan and PlanStep("go", ("far",)) not in plan


@both
def test_an_operator_of_the_users_own_is_used(planner):
    problem = errand("on cup desk, on pen desk", "clean cup, with cup Ada", people=["Ada"], extra=[WASH])
    plan = make_plan(problem, planner)
    replay(problem, plan)
    assert words(plan) == ["pick_up cup desk", "wash cup", "hand_over cup Ada"]


@both
def test_objects_that_seemed_not_to_matter_are_taken_in_when_they_do(planner):
    """Each of three alike coins is used up by one payment, and the goal names none of them."""
    pay = operator("pay", "c coin, d debt", requires="have c", adds="paid d", removes="have c")
    objects = {"coin": ["c1", "c2", "c3"], "debt": ["d1", "d2", "d3"]}
    facts, goal = frozenset(atoms("have c1, have c2, have c3")), frozenset(atoms("paid d1, paid d2, paid d3"))
    problem = PlanningProblem([pay], objects, facts, goal)
    assert replay(problem, make_plan(problem, planner)) == 3


@both
def test_a_place_with_no_direct_way_is_reached_through_another(planner):
    doors = [{"start", "sink"}, {"sink", "desk"}]
    problem = replace(errand("on cup desk", "holding cup"), travel=lambda *ends: 1 if set(ends) in doors else math.inf)
    assert list(map(str, make_plan(problem, planner))) == ["go(sink)", "go(desk)", "pick_up(cup, desk)"]


@both
@pytest.mark.parametrize(
    "problem, unreachable, lacking",
    [
        (errand("on pen desk", "on cup desk, holding pen", roomy="desk"), "on cup desk", "holding cup"),
        (errand("on pen desk", "holding cup", people=["Ada"]), "holding cup", "holding cup"),
        (errand("on cup desk", "clean cup"), "clean cup", "clean cup"),
        (errand("on cup attic", "on cup desk", roomy="desk", where={"attic": math.inf}), "on cup desk", "at attic"),
        (errand("on cup desk", "on cup attic", roomy="attic", where={"attic": math.inf}), "on cup attic", "at attic"),
        (errand("on cup desk", "clean cup", extra=[WASH], where={"sink": math.inf}), "clean cup", "at sink"),
        (errand("on cup desk, on vase stand", "on cup stand"), "on cup stand", "has_room stand"),
        (errand("on cup desk, holding pen", "holding cup"), "holding cup", "hand_empty"),
        (errand("on cup desk, clean cup", "", goal_not="clean cup"), "clean cup", ""),
        (errand("on cup desk", "on cup bed, on cup sofa", roomy="bed sofa"), "", ""),
        (errand("on cup desk, on pen desk", "holding cup, holding pen"), "", ""),
        (errand("on cup desk, on pen desk, has_room stand", "on cup stand, on pen stand", roomy="desk"), "", ""),
        (errand("on cup desk", "at desk, at sink"), "", ""),
    ],
)
def test_an_impossible_goal_has_its_cause(planner, problem, unreachable, lacking):
    assert make_plan(problem, planner) == NoPlan(atoms(unreachable), atoms(lacking))


def test_graphplan_ends_when_any_two_goals_can_be_met_but_not_all_three():
    """No mutex shows this. Only the failures that stop growing after the graph has levelled off do."""
    pay = operator("pay", "c coin, d debt", requires="have c", adds="paid d", removes="have c")
    objects = {"coin": ["c1", "c2"], "debt": ["d1", "d2", "d3"]}
    facts, goal = frozenset(atoms("have c1, have c2")), frozenset(atoms("paid d1, paid d2, paid d3"))
    assert graphplan.graphplan(ground(PlanningProblem([pay], objects, facts, goal))) == NoPlan()


@both
def test_a_planner_at_its_limit_says_that_it_gave_up(planner, monkeypatch):
    monkeypatch.setattr(search, "GREEDY_WORK", 200)
    monkeypatch.setattr(graphplan, "MOST_WORK", 20)
    assert make_plan(errand("on cup desk", "on cup bed", roomy="bed"), planner) == NoPlan(gave_up=True)


def test_an_unknown_planner_is_refused_with_the_known_ones():
    with pytest.raises(ValueError, match="search, graphplan"):
        make_plan(errand("on cup desk", "holding cup"), "strips")


def test_on_small_errands_both_agree_with_brute_force_and_the_search_is_nearly_always_optimal():
    possible, excesses = [], []
    for seed in range(25):
        problem = random_errand(seed, things=3, spots=3, goals=2)
        if seed % 5 == 4:
            problem = replace(problem, facts=problem.facts - problem.lasting, lasting=frozenset())
        best = least_time(problem)
        possible.append(best is not None)
        for planner in ("search", "graphplan"):
            plan = make_plan(problem, planner)
            if best is None:
                assert isinstance(plan, NoPlan) and not plan.gave_up
            else:
                time = replay(problem, plan)
                excesses += [time - best] if planner == "search" else []
    assert any(possible) and not all(possible)
    assert sum(excess > 1e-6 for excess in excesses) <= 2


def test_both_agree_with_brute_force_on_whether_a_random_domain_has_a_plan():
    possible = []
    for seed in range(60):
        problem = random_domain(seed)
        possible.append(least_time(problem) is not None)
        for planner in ("search", "graphplan"):
            plan = make_plan(problem, planner)
            if possible[-1]:
                replay(problem, plan)
            else:
                assert isinstance(plan, NoPlan) and not plan.gave_up, seed
    assert 10 < sum(possible) < 50


@pytest.mark.parametrize("seed", range(5))
def test_six_things_among_two_hundred_are_put_on_full_spots(seed):
    problem = random_errand(seed, things=200, spots=30, goals=6)
    plan = make_plan(problem)
    replay(problem, plan)
    assert len(words(plan)) <= 6 * 4


def test_rete_finds_each_match_once_in_whatever_order_the_facts_come():
    for seed in range(30):
        problem = random_domain(seed)
        unconditional = replace(
            problem, travel=lambda *ends: 0, operators=[replace(rule, forbids=()) for rule in problem.operators]
        )
        facts = random.Random(seed).sample(sorted(problem.facts), len(problem.facts))
        network = ReteNetwork(problem.operators, problem.objects)
        found = [step for fact in facts for step in network.add([fact])]
        assert sorted(found) == sorted(step for step in every_step(problem) if do(unconditional, problem.facts, step))


def some_plans():
    problems = [random_errand(1, 20, 8, 2), *map(random_domain, range(30))]
    return repr([make_plan(problem, planner) for problem in problems for planner in ("search", "graphplan")])


def test_plans_do_not_depend_on_the_order_of_hashes():
    code = "import runpy, sys; print(runpy.run_path(sys.argv[1])['some_plans'](), end='')"
    environment = os.environ | {"PYTHONHASHSEED": "4321"}
    assert subprocess.check_output([sys.executable, "-c", code, __file__], env=environment, text=True) == some_plans()
