"""The blackboard that a <SubTree> gives to its tree."""

from ...core.errors import Problem, nearest
from ..engine.blackboard import Blackboard
from ..engine.ports import key_in
from ..engine.values import as_number, convert
from .palette import DIRECTIONS
from .xml_reader import Element


def scope(element: Element, model: Element | None, parent: Blackboard, problems: list[Problem]) -> Blackboard:
    """Literals become entries of the new blackboard alone, so two instances of a tree never see each other's."""

    def flag(name: str) -> bool:
        try:
            return convert(element.attributes.get(name, "false"), bool)
        except ValueError as error:
            problems.append(Problem(element.at(name), f"{name}: {error}."))
            return False

    if element.version == 3 and flag("__shared_blackboard"):
        return parent
    given = element.ports
    open_to_parent = flag("_autoremap")
    known = [port.attributes.get("name", "") for port in model.children] if model and model.tag == "SubTree" else []
    for name in given:
        if name not in known and (meant := nearest(name, known)) and meant not in given:
            problems.append(
                Problem(element.at(name), f'its model has no port "{name}". Did you mean "{meant}"?', "warning")
            )
    for port in model.children if model and model.tag == "SubTree" and not open_to_parent else ():
        if port.tag in DIRECTIONS and (name := port.attributes.get("name")) and name not in given:
            if default := port.attributes.get("default"):
                given[name] = default
            else:
                message = f'the SubTree "{element.attributes["ID"]}" needs {name}="...": its model gives no default.'
                problems.append(Problem(element.where, message))
    aliases = {name: key for name, text in given.items() if text.strip() != "=" and (key := key_in(text, name))}
    board = Blackboard(parent, aliases, open_to_parent)
    for name, text in given.items():
        if name not in aliases:
            board.local(name).write(text if (number := as_number(text)) is None else number)
    return board
