"""The node that plans, runs its plan as its children, and plans again when a step fails."""

from collections import Counter
from collections.abc import Callable, Generator, Iterable, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any, Literal, NamedTuple

from ...behaviours.engine.node import Binding, Node
from ...behaviours.engine.status import FAILURE, RUNNING, SUCCESS, Result
from ...configs.schemas.actions import DeclaredAction, built_in_actions, built_in_operators
from ...configs.schemas.conditions import Condition
from ...configs.shipped import FOLDER
from ...perception.scene.descriptions import describe_thing
from ...skills import Outcome, Skill
from ...skills.errands.fetching import where_is
from ...skills.errands.likelihood import tops_in
from ...skills.errands.surveys import SurveyThings
from ...skills.runner import Runner
from ...skills.skill import Cause
from ..planning.planners import make_plan
from ..planning.problem import NoPlan, PlanStep
from ..tasks.steps import speaker_kind
from .domain import can_be_planned, chosen_parameters, filled, note_effects
from .errands import Errands, UnclearPhrase
from .goal import ErrandGoal, shown
from .wanted import WantedThing

Pursuing = Generator[None, None, Outcome]

LOOKING_OVER = FOLDER / "actions/look_over.xml"
MOST_SETBACKS = 12  # besides spots that prove to be empty
MOST_DEPTH = 4  # of plans within the actions of plans
_HOPELESS = (None, Cause.PERSON_NOT_FOUND, Cause.UNSURE, Cause.BREAKDOWN, Cause.BAD_REQUEST, Cause.NO_POWER)
_WORTH_ANOTHER_TRY = (Cause.NO_WAY, Cause.GRASP_FAILED, Cause.PERSON_LEFT)
_STALE = Outcome(False, "the plan is out of date")


class Branch(NamedTuple):
    """One child of a plan. `step` is None for one that the planner did not choose."""

    name: str
    tree: Path
    entries: dict[str, Any]
    step: PlanStep | None = None


class Pursuit(Node):
    """A subclass writes `pursue`, in which `achieve` brings conditions about.

    `side_effects` are sentences about what else was moved on the way.
    """

    uses = (Errands, Runner)

    def __init__(self, binding: Binding) -> None:
        super().__init__(binding)
        self.side_effects: list[str] = []
        self._prepare = binding.prepare
        self._makers: dict[Path, Callable[[], Node] | None] = {}
        self._steps: Pursuing | None = None
        self._began = 0.0
        self._own_key = ""

    @property
    def errands(self) -> Errands:
        return self.context.service(Errands)

    @property
    def key(self) -> str:
        """A step of a task keeps it through a restart, so that nothing is delivered twice."""
        record = self.errands.record
        is_whole_step = self.where.file is not None and Path(self.where.file).parent == FOLDER / "actions"
        if record and is_whole_step:
            return f"{record.id}/{record.steps_done}"
        return self._own_key

    def pursue(self) -> Pursuing:
        raise NotImplementedError

    def act(self) -> Result:
        if self._steps is None:
            self.side_effects = []
            self._began = self.errands.body.beliefs.time
            self._own_key = self.errands.agenda.queue.new_id()
            self._steps = self.pursue()
        self.status = RUNNING
        try:
            next(self._steps)
        except StopIteration as end:
            outcome: Outcome = end.value
        except UnclearPhrase as error:
            outcome = Outcome(False, str(error))
        else:
            return RUNNING
        self._steps = None
        self.errands.end_plan()
        self.reset_children()
        self.feedback_message = outcome.reason
        self.cause = outcome.cause
        if not outcome:  # a step that failed on the way is not the reason
            self._show([])
        return SUCCESS if outcome else FAILURE

    def halted(self) -> None:
        steps = self._steps
        self._steps = None
        if steps:
            self.errands.end_plan()
            steps.close()

    def goal_of(self, conditions: Iterable[Condition]) -> ErrandGoal:
        self.errands.barred = set()
        return ErrandGoal(self.errands, conditions, self._actions(), self.key)

    def achieve(self, goal: ErrandGoal, planner: Literal["search", "graphplan"] = "search") -> Pursuing:
        """It succeeds only when the goal holds by what has been seen or felt since the node began."""
        if sum(isinstance(one, Pursuit) for one in self._ancestors()) >= MOST_DEPTH:
            return Outcome(False, "its actions plan within each other without end")
        for wanted in goal.wanted.values():
            if wanted.description.superlative and not (outcome := (yield from self._compare(wanted))):
                return outcome
        failures = Counter[tuple[str, Cause | None]]()
        while failures.total() < MOST_SETBACKS:
            goal.locate()
            if unclear := next((one for one in goal.wanted.values() if one.rivals), None):
                if not (outcome := (yield from self.ask_which([f"the {one.called}" for one in unclear.rivals]))):
                    return outcome
                unclear.description = replace(describe_thing(outcome.reason, self.errands.body.site), is_definite=False)
                continue
            plan = yield from self.errands.body.worker.awaited(partial(make_plan, goal.problem(), planner))
            if isinstance(plan, NoPlan):
                causes = (one.cause for one in goal.wanted.values() if one.trouble and not one.thing)
                return Outcome(False, goal.explain(plan), next(causes, None))
            if not (branches := self._looks(goal, plan) or [self._branch(goal, step) for step in plan]):
                return Outcome(True, "the goal holds")
            branch, outcome = yield from self._run(branches, goal)
            if outcome is _STALE or self._was_search(goal, branch, outcome):
                continue
            failures[branch.name, outcome.cause] += 1
            if not (outcome or self._learn(goal, branch, outcome, failures[branch.name, outcome.cause])):
                return outcome
            if outcome and failures[branch.name, None] > 2:
                return Outcome(False, f"{branch.name} succeeds, and the goal is still not seen to hold")
        return Outcome(False, f"the robot gave up after {MOST_SETBACKS} setbacks")

    def ask_which(self, choices: Sequence[str]) -> Pursuing:
        """On success the reason is the choice. A resident who asked is gone back to."""
        errands = self.errands
        choices = list(dict.fromkeys(choices))
        shared = set.intersection(*(set(one.split()) for one in choices))
        by_difference = {" ".join(word for word in one.split() if word not in shared) or one: one for one in choices}
        text = errands.line("which_one", choices=" or ".join(choices))
        if not (outcome := (yield from self.ask("ask which", text, ";".join(by_difference)))):
            return Outcome(False, f"nobody said which was meant: {' or '.join(choices)}", Cause.AMBIGUOUS)
        return Outcome(True, by_difference[outcome.reason])

    def ask(self, name: str, text: str, expect: str) -> Pursuing:
        """Put a question to whoever gave the task, by a child of this `name`. On success the reason is the answer."""
        record = self.errands.record
        to = record.by if record and speaker_kind(record.by) == "resident" else ""
        entries = {"to": to, "text": text, "expect": expect}
        _, outcome = yield from self._run([Branch(name, built_in_actions()["ask"].tree, entries)], None)
        return Outcome(True, self.nodes[0].board["answer"]) if outcome else outcome

    def _ancestors(self) -> Iterable[object]:
        above = self.parent
        while above is not None:
            yield above
            above = above.parent

    def _actions(self) -> dict[str, DeclaredAction]:
        """Those with effects that this robot can do, and that whoever asked may ask for."""
        errands = self.errands
        kind = speaker_kind(errands.record.by) if errands.record else "operator"
        declared = built_in_operators() | {"go": built_in_actions()["go"]}
        declared |= {name: one for name, one in errands.agenda.checker.actions.items() if one.effects}
        allowed = {name: one for name, one in declared.items() if can_be_planned(one) and kind in one.who}
        return {name: one for name, one in allowed.items() if self._maker(one.tree, ["words", *one.parameters])}

    def _maker(self, tree: Path, given: Sequence[str]) -> Callable[[], Node] | None:
        if tree not in self._makers:
            self._makers[tree] = self._prepare(tree, given, optional=True)
        return self._makers[tree]

    def _branch(self, goal: ErrandGoal, step: PlanStep) -> Branch:
        action = self._actions()[step.operator]
        is_built_in = action is built_in_operators().get(step.operator)
        record = self.errands.record
        entries = {key: one.default_value for key, one in action.parameters.items() if not one.is_required}
        for key, name in zip(chosen_parameters(action), step.arguments, strict=True):
            wanted = goal.wanted.get(name) if action.parameters[key].type == "thing" else None
            entries[key] = (wanted.entry if wanted else name) if is_built_in else shown(name)
        return Branch(shown(step), action.tree, entries | {"words": record.words if record else ""}, step)

    def _looks(self, goal: ErrandGoal, plan: Sequence[PlanStep]) -> list[Branch]:
        spots = goal.unconfirmed_spots(plan, since=self._began)
        return [Branch(f"look_over({spot})", LOOKING_OVER, {"spot": spot}) for spot in spots]

    def _show(self, trees: Sequence[Node]) -> None:
        self.reset_children()
        for old in self.nodes:
            old.shut_down_all()
        self.nodes.clear()
        for tree in trees:
            self.adopt(tree)
        self.context.count_graft()

    def _run(
        self, branches: Sequence[Branch], goal: ErrandGoal | None
    ) -> Generator[None, None, tuple[Branch, Outcome]]:
        """Each in turn. Gives the first that fails, or else the last."""
        errands = self.errands
        trees = []
        for branch in branches:
            if (make := self._maker(branch.tree, list(branch.entries))) is None:
                return branch, Outcome(False, f"this robot lacks a part that it needs to {branch.name}")
            trees.append(tree := make())
            tree.name = branch.name
            for key, value in branch.entries.items():
                tree.board[key] = value
        self._show(trees)
        errands.key = goal.key if goal else None
        for index, (branch, tree) in enumerate(zip(branches, trees, strict=True)):
            errands.bound_for = _next_destination(branches[index:])
            errands.delivering = goal.key if goal and self._delivers(goal, branch.step) else ""
            carried = errands.body.beliefs.world.things.held
            while (result := tree.execute()) is RUNNING:
                yield
                is_on_the_way = branch.step and branch.step.operator == "go"
                wanted = goal.wanted.values() if goal and is_on_the_way else ()
                if goal and any(one.has_turned_up(errands.body, goal.key, errands.barred) for one in wanted):
                    return branch, _STALE
            if result is FAILURE:
                return branch, _outcome_of(tree)
            if goal and branch.step:
                self._note_success(goal, branch.step, carried and carried.label)
            elif goal:
                goal.note_searched(branch.entries["spot"])
        return branches[-1], Outcome(True)

    def _delivers(self, goal: ErrandGoal, step: PlanStep | None) -> bool:
        return (
            step is not None and len(step.arguments) > 1 and goal.destination_of(step.arguments[0]) == step.arguments[1]
        )

    def _note_success(self, goal: ErrandGoal, step: PlanStep, carried: str | None) -> None:
        errands = self.errands
        action = self._actions()[step.operator]
        note_effects(
            errands.notes, filled(action.effects, dict(zip(chosen_parameters(action), step.arguments, strict=True)))
        )
        held = errands.body.beliefs.world.things.held
        if step.operator in ("go", "meet"):
            goal.met = step.arguments[0] if step.operator == "meet" else ""
        if step.operator in ("pick_up", "take_from") and held:
            goal.full.discard(step.arguments[1])
            if wanted := goal.wanted.get(step.arguments[0]):
                wanted.number = held.number
                errands.focus_on(held)
        if step.operator == "put_down" and carried and step.arguments[0] not in goal.wanted:
            where = where_is(errands.body, step.arguments[1])
            self.side_effects.append(errands.line("made_room", thing=carried, where=where))

    def _was_search(self, goal: ErrandGoal, branch: Branch, outcome: Outcome) -> bool:
        """A spot that was only a guess, and has proved empty, is no setback."""
        step = branch.step
        wanted = goal.wanted.get(step.arguments[0]) if step and step.operator == "pick_up" else None
        if outcome or not (wanted and wanted.spot) or outcome.cause is None or wanted.spot in wanted.searched:
            return False
        on_it = self.errands.body.beliefs.world.things.on(wanted.spot)
        if any(wanted.description.fits(one) and not self.errands.is_spoken_for(one) for one in on_it):
            return False
        if outcome.cause not in (Cause.THING_GONE, Cause.NO_WAY, Cause.OUT_OF_REACH):
            return False
        wanted.searched.append(wanted.spot)
        wanted.unseen += [wanted.spot] * (outcome.cause is not Cause.THING_GONE)
        return True

    def _learn(self, goal: ErrandGoal, branch: Branch, outcome: Outcome, times: int) -> bool:
        """Take a failure into the beliefs. False if no other plan could help."""
        cause = outcome.cause
        step = branch.step
        goal.met = ""
        if step is None or cause in _HOPELESS:
            return False
        if cause is Cause.NO_HELP and step.operator != "put_down":
            return False
        if cause in _WORTH_ANOTHER_TRY and times < 2:
            return True
        if step.operator == "go":
            goal.closed.add(step.arguments[0])
            goal.note_searched(step.arguments[0], was_seen=False)
        elif step.operator == "put_down" and cause is not Cause.HAND_EMPTY:
            goal.full.add(step.arguments[1])
            return cause is Cause.OCCUPIED or not self._delivers(goal, step)
        elif step.operator == "pick_up" and cause not in (Cause.THING_GONE, Cause.HAND_FULL, Cause.AMBIGUOUS):
            self._bar(goal, step, outcome)
        return True

    def _bar(self, goal: ErrandGoal, step: PlanStep, failure: Outcome) -> None:
        """The thing that it has failed to take, which is the nearest of those that fit."""
        body = self.errands.body
        wanted = goal.wanted.get(step.arguments[0])
        description = describe_thing(wanted.entry if wanted else step.arguments[0], body.site)
        fitting = [one for one in body.beliefs.world.things.on(step.arguments[1]) if description.fits(one)]
        fitting = [one for one in fitting if one.number not in self.errands.barred]
        if thing := min(fitting, key=lambda one: body.beliefs.pose.distance_to(one.position), default=None):
            self.errands.barred.add(thing.number)
        if wanted:
            wanted.trouble = failure.reason
            wanted.cause = failure.cause
            if wanted.description.is_definite:  # there is no other to look for
                wanted.searched += body.site.destinations

    def _compare(self, wanted: WantedThing) -> Pursuing:
        """Settle which thing a superlative means."""
        body = self.errands.body
        if wanted.number:
            return Outcome(True)
        survey = SurveyThings(wanted.description, tops_in(body, wanted.description.where or wanted.first))
        if not (outcome := (yield from self._perform(survey))):
            return outcome
        if survey.best is None:
            return Outcome(False, f"{wanted.description.phrase} was not found", Cause.THING_GONE)
        wanted.number = survey.best.number
        wanted.description = replace(wanted.description, number=wanted.number)
        return Outcome(True)

    def _perform(self, skill: Skill) -> Pursuing:
        run = self.context.service(Runner).ask(skill, self.origin)
        try:
            while run.outcome is None:
                yield
        finally:
            run.cancel()
        return run.outcome


def _next_destination(branches: Sequence[Branch]) -> str:
    """Where, or with whom, the first thing that these steps let go of is left."""
    steps = (one.step for one in branches if one.step and one.step.operator in ("put_down", "hand_over"))
    return next((step.arguments[1] for step in steps), "")


def _outcome_of(tree: Node) -> Outcome:
    """That of the last node that failed with any words."""
    failed = [one for one in tree.iterate() if isinstance(one, Node) and one.last_result is FAILURE]
    told = next((one for one in reversed(failed) if one.feedback_message), None)
    return Outcome(False, told.feedback_message, told.cause) if told else Outcome(False, f"{tree.name} failed")
