"""Version 3 of the XML: telling it from version 4, and rewriting it as that."""

from collections.abc import Collection, Iterator

from ..engine.ports import key_in
from .xml_reader import LONG_FORMS, Element

RENAMED = {"RetryUntilSuccesful": "RetryUntilSuccessful", "SubTreePlus": "SubTree"}
RENAMED_PORTS = {
    "success_threshold": "success_count",
    "threshold": "success_count",
    "failure_threshold": "failure_count",
}
ONLY_IN_3 = {
    "SequenceStar": "SequenceWithMemory",
    **RENAMED,
    **{f"BlackboardCheck{kind}": "Precondition" for kind in ("Int", "Double", "String", "Bool")},
}
_ONLY_IN_4 = {"Script", "ScriptCondition", "Precondition", "SequenceWithMemory", "RunOnce", "ParallelAll", "TryCatch"}
_PORTS_OF_4 = {
    "_autoremap",
    "_skipIf",
    "_successIf",
    "_failureIf",
    "_while",
    "_onSuccess",
    "_onFailure",
    "_post",
    "_onHalted",
}


def _below(element: Element) -> Iterator[Element]:
    waiting = [child for child in element.children if child.tag != "TreeNodesModel"]
    while waiting:
        yield (found := waiting.pop())
        waiting += found.children


def guess_version(root: Element) -> int:
    """For a file that does not say: 3, unless it uses something that only 4 has and nothing that only 3 has."""
    elements = list(_below(root))
    if any(element.type_name in ONLY_IN_3 for element in elements):
        return 3
    for element in elements:
        remaps = element.tag == "SubTree" and any("{" in value for value in element.attributes.values())
        counts = element.tag == "Parallel" and not {"success_count", "failure_count"}.isdisjoint(element.attributes)
        if remaps or counts or element.tag in _ONLY_IN_4 or not _PORTS_OF_4.isdisjoint(element.attributes):
            return 4
    return 3


def upgrade(root: Element, trees: Collection[str]) -> None:
    """Rewrite a file of version 3 in place. `trees` are the IDs that it can see, which version 3 accepts as tags."""
    for element in _below(root):
        element.version = 3
        attributes = element.attributes
        name = element.type_name
        if element.tag == "SubTree" or (name in trees and not element.children and element.tag != "BehaviorTree"):
            attributes["ID"] = attributes.get("ID", name)
            element.tag = "SubTree"
            for port, text in attributes.items():
                if port not in ("ID", "name") and port[0] != "_" and text and not key_in(text, port):
                    attributes[port] = f"{{{text}}}"
        elif name in RENAMED:
            if element.tag in LONG_FORMS:
                del attributes["ID"]
            element.tag = RENAMED[name]
            _rename(element, {"__autoremap": "_autoremap"})
        elif name == "Parallel":
            if "threshold" in attributes:  # that release failed only once success was out of reach
                attributes.setdefault("failure_threshold", "-1")
            _rename(element, RENAMED_PORTS)
        elif name == "RoundRobin":
            attributes.setdefault("wrap_around", "true")
        elif name == "SetBlackboard" and (key := key_in(attributes.get("output_key", ""), "output_key")):
            attributes["output_key"] = key


def _rename(element: Element, names: dict[str, str]) -> None:
    element.attributes = {names.get(name, name): text for name, text in element.attributes.items()}
    element.lines = {names.get(name, name): line for name, line in element.lines.items()}
