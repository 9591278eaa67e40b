"""Declared actions as a planner's operators."""

from collections.abc import Callable, Iterable, Mapping

from ...configs.schemas.actions import DeclaredAction
from ...configs.schemas.conditions import PREDICATES, Condition
from ..planning.problem import Atom, Operator, Variable

PLANNED_TYPES = ("thing", "place", "person")


def can_be_planned(action: DeclaredAction) -> bool:
    """The planner chooses things, places and people. Any other parameter must have a default."""
    return bool(action.effects) and all(
        one.type in PLANNED_TYPES or not one.is_required for one in action.parameters.values()
    )


def chosen_parameters(action: DeclaredAction) -> list[str]:
    named = {argument for one in (*action.requires, *action.effects) for argument in one.arguments}
    planned = {name: one for name, one in action.parameters.items() if one.type in PLANNED_TYPES}
    return [name for name, one in planned.items() if one.is_required or name in named]


def argument_types(actions: Iterable[DeclaredAction]) -> dict[tuple[str, int], str]:
    """The type of each predicate's each argument. That of a personality's own is the type of the parameter in it."""
    types = {}
    for action in actions:
        for condition in (*action.requires, *action.effects):
            for index, argument in enumerate(condition.arguments):
                if argument in chosen_parameters(action):
                    types[condition.predicate, index] = action.parameters[argument].type
    return types | {(name, index): kind for name, kinds in PREDICATES.items() for index, kind in enumerate(kinds)}


def operator_of(name: str, action: DeclaredAction, ground: Callable[[str, int, str], str]) -> Operator:
    """`ground` gives the planner's name for a constant, from its predicate, its position and its words."""
    chosen = chosen_parameters(action)
    defaults = {key: str(one.default_value) for key, one in action.parameters.items() if key not in chosen}

    def atoms(conditions: Iterable[Condition], holds: bool) -> tuple[Atom, ...]:
        return tuple(
            (one.predicate, *(
                Variable(word) if word in chosen else ground(one.predicate, index, defaults.get(word, word))
                for index, word in enumerate(one.arguments)
            ))
            for one in conditions
            if one.holds == holds
        )  # fmt: skip

    parameters: Mapping[str, str] = {key: action.parameters[key].type for key in chosen}
    return Operator(
        name,
        parameters,
        requires=atoms(action.requires, True),
        forbids=atoms(action.requires, False),
        adds=atoms(action.effects, True),
        removes=atoms(action.effects, False),
        cost=action.takes,
    )


def filled(conditions: Iterable[Condition], values: Mapping[str, object]) -> list[Condition]:
    """With a step's values in place of its action's parameters."""
    return [one._replace(arguments=tuple(str(values.get(word, word)) for word in one.arguments)) for one in conditions]


def name_of(phrase: str) -> str:
    """A thing's phrase as a planner names it, so that "The cup" and "cup" are one."""
    words = phrase.casefold().split()
    return " ".join(words[1:] if len(words) > 1 and words[0] in ("the", "a", "an") else words)


def note_effects(notes: dict[str, object], effects: Iterable[Condition]) -> None:
    """Those that the robot cannot see for itself are taken on trust, until the task ends."""
    facts = set(own_facts(notes))
    for effect in effects:
        if effect.predicate not in PREDICATES:
            atom = (effect.predicate, *map(name_of, effect.arguments))
            facts = facts | {atom} if effect.holds else facts - {atom}
    notes["facts"] = sorted(map(list, facts))


def own_facts(notes: Mapping[str, object]) -> list[Atom]:
    facts = notes.get("facts")
    return [tuple(fact) for fact in facts] if isinstance(facts, list) else []
