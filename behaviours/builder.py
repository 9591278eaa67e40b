"""Elements into nodes. It goes on past each problem, so that one reading reports them all."""

from collections.abc import Mapping
from pathlib import Path

from ..configs.scenario import InlineTree
from ..core.errors import InputError, Location, Problem, refuse, suggest
from .base import MANY, Binding, Node
from .blackboard import Blackboard
from .context import Context
from .decorators import SubTree
from .leaves import AlwaysFailure
from .ports import Wire, key_in
from .registry import Registry
from .source import LONG_FORMS, Source, read_source
from .values import as_number, convert
from .wiring import NOT_PORTS, Wiring
from .xml_reader import MOST_DEPTH, MOST_NODES, Element


class Builder:
    def __init__(self, registry: Registry, context: Context) -> None:
        self._registry, self._context = registry, context
        self.problems: list[Problem] = []
        self._wiring = Wiring(context, self.problems)
        self._open_trees: list[Element] = []
        self._open_files: list[Path] = []
        self._count = 0

    def build_file(self, tree: Path | InlineTree, board: Blackboard, depth: int = 0) -> Node:
        """The main tree of a file. Raises `InputError` only when there is no sense in going on."""
        source = read_source(tree)
        self.problems += source.problems
        if source.main is None:
            if any(problem.level == "error" for problem in source.problems):
                raise InputError(*source.problems)
            names = ", ".join(source.trees)
            advice = (
                f'Add main_tree_to_execute="..." to <root>, with one of: {names}.' if names else "Add a <BehaviorTree>."
            )
            raise refuse(source.where, f"the file does not say which tree to run. {advice}")
        return self._definition(source, source.trees[source.main], board, depth)

    def _error(self, where: Location, message: str) -> None:
        self.problems.append(Problem(where, message))

    def _definition(self, source: Source, tree: Element, board: Blackboard, depth: int) -> Node:
        if len(tree.children) != 1:
            advice = " Put them in a Sequence." if tree.children else ""
            self._error(
                tree.where, f"a <BehaviorTree> has exactly one child, and this has {len(tree.children)}.{advice}"
            )
        self._open_trees.append(tree)
        built = []
        for child in tree.children:
            built.append(self._node(source, child, board, depth + 1))
        self._open_trees.pop()
        return built[0] if built else self._placeholder(tree, board)

    def _node(self, source: Source, element: Element, board: Blackboard, depth: int) -> Node:
        self._count += 1
        if depth > MOST_DEPTH:
            raise refuse(element.where, f"with its subtrees, the tree is deeper than the limit of {MOST_DEPTH}.")
        if self._count > MOST_NODES:
            raise refuse(element.where, f"with its subtrees, the tree has more than the limit of {MOST_NODES:,} nodes.")
        if element.tag == "SubTree":
            return self._subtree(source, element, board, depth)
        children = []
        for child in element.children:
            children.append(self._node(source, child, board, depth + 1))
        tag = element.attributes.get("ID", "") if element.tag in LONG_FORMS else element.tag
        if (kind := self._registry.get(tag)) is None:
            self._error(element.where, self._unknown(source, element, tag))
            return self._placeholder(element, board)
        if element.tag not in LONG_FORMS and "ID" in element.attributes:
            self._error(element.at("ID"), f'<{tag}> takes no ID. To label it, write name="...".')
        wires = self._wiring.wire(element, kind, board)
        least, most = kind.takes
        if not least <= len(children) <= most:
            self._error(element.where, f"{tag} takes {_how_many(least, most)}, and this one has {len(children)}.")
            return self._placeholder(element, board)
        return kind.make(self._binding(element, tag, board, wires, children, depth))

    def _unknown(self, source: Source, element: Element, tag: str) -> str:
        if not tag:
            return f'<{element.tag}> needs an ID="..." that names its node.'
        if tag in source.trees:
            return f'"{tag}" is a tree. Write <SubTree ID="{tag}"/>.'
        advice = suggest(tag, [*self._registry, "SubTree"], "nodes")
        return (
            f'there is no node called "{tag}". {advice if advice.endswith("?") else "`thymos tree nodes` lists them."}'
        )

    def _subtree(self, source: Source, element: Element, board: Blackboard, depth: int) -> Node:
        name = element.attributes.get("ID", "")
        if element.children:
            self._error(element.where, "a SubTree has no children: it runs the <BehaviorTree> that its ID names.")
        if not name or (tree := source.trees.get(name)) is None:
            advice = suggest(name, filter(None, source.trees), "trees")
            self._error(
                element.where, f'there is no tree called "{name}" in this file or those that it includes. {advice}'
            )
            return self._placeholder(element, board)
        if tree in self._open_trees:
            cycle = [*self._open_trees[self._open_trees.index(tree) :], tree]
            names = " -> ".join(member.attributes["ID"] for member in cycle)
            self._error(element.where, f"these trees contain each other: {names}. Use Repeat to loop.")
            return self._placeholder(element, board)
        child = self._definition(source, tree, self._scope(element, board), depth)
        binding = self._binding(element, "SubTree", board, {}, [child], depth)
        return SubTree(binding._replace(name=element.attributes.get("name") or name))

    def _scope(self, element: Element, parent: Blackboard) -> Blackboard:
        given = {name: text for name, text in element.attributes.items() if name not in NOT_PORTS and name[0] != "_"}
        try:
            open_to_parent = convert(element.attributes.get("_autoremap", "false"), bool)
        except ValueError as error:
            self._error(element.at("_autoremap"), f"_autoremap: {error}.")
            open_to_parent = False
        aliases = {name: key for name, text in given.items() if text.strip() != "=" and (key := key_in(text, name))}
        board = Blackboard(parent, aliases, open_to_parent)
        for name in given.keys() - aliases.keys():
            number = as_number(given[name])
            board.local(name).write(given[name] if number is None else number)
        return board

    def _binding(
        self, element: Element, tag: str, board: Blackboard, wires: Mapping[str, Wire], children: list[Node], depth: int
    ) -> Binding:
        def graft(path: Path) -> Node:
            if path.resolve() in self._open_files:
                self._error(element.where, f"{tag} would put {path.name} inside itself.")
                return self._placeholder(element, board)
            self._open_files.append(path.resolve())
            try:
                return self.build_file(path, Blackboard(board), depth + 3)  # a graft takes about three levels of stack
            except InputError as error:
                self.problems += error.problems
                return self._placeholder(element, board)
            finally:
                self._open_files.pop()

        name = element.attributes.get("name") or tag
        return Binding(tag, name, element.where, self._context, board, wires, children, graft)

    def _placeholder(self, element: Element, board: Blackboard) -> Node:
        return AlwaysFailure(self._binding(element, element.tag, board, {}, [], 0))


def _how_many(least: int, most: int) -> str:
    if most == 0:
        return "no children"
    if least == most:
        return "exactly one child" if least == 1 else f"exactly {least} children"
    if most == MANY:
        return "at least one child" if least == 1 else f"at least {least} children"
    return f"{least} to {most} children"
