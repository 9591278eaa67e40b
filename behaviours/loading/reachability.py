"""Finding branches that can never run, from the results that each node can give."""

from ...core.errors import Problem
from ..engine.conditions import BEFORE
from ..engine.node import Node
from ..engine.status import FAILURE, RUNNING, SKIPPED, SUCCESS, Result
from ..nodes.blackboard import Scripted
from ..nodes.branches import Switch

Results = frozenset[Result]  # the ways in which a node can end; empty if it never does

_SUCCEEDS = frozenset({SUCCESS})
_FAILS = frozenset({FAILURE})
_SKIPS = frozenset({SKIPPED})
_ANY_END = _SUCCEEDS | _FAILS | _SKIPS
_LEAVES = {"AlwaysFailure": _FAILS} | dict.fromkeys(
    ("AlwaysSuccess", "Script", "Sleep", "SetBlackboard", "UnsetBlackboard"), _SUCCEEDS
)
_CONTINUES_ON: dict[str, Result] = dict.fromkeys(
    ("Sequence", "AsyncSequence", "SequenceWithMemory", "SequenceStar", "ReactiveSequence"), SUCCESS
)
_CONTINUES_ON |= {"PipelineSequence": SUCCESS} | dict.fromkeys(
    ("Fallback", "AsyncFallback", "ReactiveFallback"), FAILURE
)
_MAPS: dict[str, dict[Result, Result]] = {
    "Inverter": {SUCCESS: FAILURE, FAILURE: SUCCESS},
    "ForceSuccess": {FAILURE: SUCCESS},
    "ForceFailure": {SUCCESS: FAILURE},
    "KeepRunningUntilFailure": {SUCCESS: RUNNING, SKIPPED: RUNNING},
    "SubTree": {},
    "Delay": {},
}
_COUNTED = {"Repeat": ("num_cycles", SUCCESS), "RetryUntilSuccessful": ("num_attempts", FAILURE)}


def dead_branches(root: Node) -> list[Problem]:
    analysis = _Analysis()
    order = [root]
    for node in order:
        order += node.nodes
    for node in reversed(order):  # children before their parents
        analysis.visit(node)
    return analysis.problems


def _literal(node: Node, port: str) -> object:
    return None if node.wires[port].entry else node.wires[port].literal


class _Analysis:
    """The search for dead branches in one tree. It must visit children before their parents."""

    def __init__(self) -> None:
        self.problems: list[Problem] = []
        self._possible: dict[Node, Results] = {}

    def visit(self, node: Node) -> None:
        results = _ANY_END if node.stands_in else self._own(node)
        forced = set[Result]()
        for attribute, result in BEFORE.items() if node.conditions else ():
            if node.conditions and (script := node.conditions.scripts.get(attribute)):
                if (always := script.constant()) is None:
                    forced.add(result)
                elif always != (attribute == "_while"):
                    self._dead(
                        node, f'{attribute}="{script.text}" is always {str(always).lower()}. Remove one or the other.'
                    )
                    results = frozenset({result})
                    break
        self._possible[node] = results | forced

    def _dead(self, node: Node, why: str) -> None:
        self.problems.append(Problem(node.where, f"{node.name} can never run: {why}", "warning"))

    def _never(self, node: Node, result: Result) -> str:
        if not self._possible[node]:
            verb = "ends"
        elif result is SUCCESS:
            verb = "succeeds"
        else:
            verb = "fails"
        return f"{node.name} on line {node.where.line} never {verb}."

    def _own(self, node: Node) -> Results:
        kind = node.type_name
        can = [self._possible[child] for child in node.nodes]
        constant = node.compiled.constant() if isinstance(node, Scripted) and node.compiled else None
        if kind in _CONTINUES_ON:
            return self._sequential(node, _CONTINUES_ON[kind])
        if kind in _MAPS:
            return frozenset(_MAPS[kind].get(result, result) for result in can[0]) - {RUNNING}
        if kind == "ScriptCondition" and constant is not None:
            return _SUCCEEDS if constant else _FAILS
        if kind in _COUNTED:
            port, continues_on = _COUNTED[kind]
            if isinstance(times := _literal(node, port), int) and times != -1 and times <= 0:
                self._dead(node.nodes[0], f"{port} is {times}. For ever is -1.")
                return frozenset({continues_on})
            return can[0] - {continues_on} if times == -1 else can[0] | (set() if times else {continues_on})
        if kind == "Precondition" and constant is False:
            self._dead(node.nodes[0], "the Precondition's script is always false.")
        elif kind in ("IfThenElse", "WhileDoElse"):
            for branch, result in zip(node.nodes[1:], (SUCCESS, FAILURE), strict=False):
                if result not in can[0]:
                    self._dead(branch, self._never(node.nodes[0], result))
        elif kind == "RecoveryNode" and (FAILURE not in can[0] or _literal(node, "number_of_retries") == 0):
            self._dead(
                node.nodes[1], "there are no retries." if FAILURE in can[0] else self._never(node.nodes[0], FAILURE)
            )
        elif (
            kind == "TryCatch"
            and _literal(node, "catch_on_halt") is False
            and not any(FAILURE in one for one in can[:-1])
        ):
            self._dead(node.nodes[-1], "nothing before it can fail.")
        elif isinstance(node, Switch):
            self._cases(node)
        return _LEAVES.get(kind, _ANY_END if can else _SUCCEEDS | _FAILS)

    def _sequential(self, node: Node, continues_on: Result) -> Results:
        ends = set[Result]()
        for index, child in enumerate(node.nodes):
            ends |= self._possible[child] - {continues_on, SKIPPED}
            if self._possible[child].isdisjoint({continues_on, SKIPPED}):
                if index + 1 < len(node.nodes):
                    self._dead(node.nodes[index + 1], f"{self._never(child, continues_on)} Move it up, or remove it.")
                return frozenset(ends)
        return frozenset(
            {*ends, continues_on} | (_SKIPS if all(SKIPPED in self._possible[child] for child in node.nodes) else set())
        )

    def _cases(self, node: Switch) -> None:
        cases = [_literal(node, f"case_{number}") for number in range(1, len(node.nodes))]
        variable = _literal(node, "variable")
        for index, case in enumerate(cases):
            if any(node.matches(earlier, case) for earlier in cases[:index]):
                self._dead(node.nodes[index], f'an earlier case is also "{case}".')
            elif variable is not None and case is not None and not node.matches(variable, case):
                self._dead(
                    node.nodes[index], f'the variable is the literal "{variable}". For an entry, write {{{variable}}}.'
                )
