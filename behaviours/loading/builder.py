"""Building nodes from XML elements. It goes on past each problem, so that one reading reports them all."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field, replace
from functools import partial
from pathlib import Path

from ...configs.schemas.scenario import InlineTree
from ...core.errors import InputError, Location, Problem, describe_exception, nearest, raise_errors, refuse, suggest
from ...skills.runner import Runner
from ..engine.blackboard import Blackboard
from ..engine.context import Context
from ..engine.declaration import NodeType
from ..engine.node import MANY, Binding, Node
from ..engine.ports import Wire
from ..nodes.decorators import SubTree
from .dialect import ONLY_IN_3
from .palette import from_model
from .reachability import dead_branches
from .registry import Registry
from .size_limits import check_size, measure
from .stubs import PassThrough, Stub, StubSet
from .subtree_scope import scope
from .tree_file import Source, read_source
from .wiring import Wiring
from .xml_reader import LONG_FORMS, Element

MOST_HINTS = 200  # searching for the nearest name is slow, and a longer list of errors is not read


@dataclass(frozen=True)
class Options:
    """The choices that change how a tree is loaded.

    `palette` declares nodes that can be checked and not run. With `stubs`, what cannot run becomes a stub. `dialect`
    overrides the version of the files, and `main` their choice of tree. A `library` needs no main tree.
    """

    palette: Mapping[str, NodeType] = field(default_factory=dict)
    stubs: StubSet | None = None
    dialect: int | None = None
    main: str | None = None
    library: bool = False


class Builder:
    """The builder of one tree's nodes, from its files.

    `problems` collects every error and warning that it meets.
    """

    def __init__(self, registry: Registry, context: Context, options: Options) -> None:
        self._registry = registry
        self._context = context
        self._options = options
        self.problems: list[Problem] = []
        self.wiring = Wiring(context, self.problems)
        self._open_trees: list[Element] = []
        self._open_files: list[Path] = []
        self._built: set[Element] = set()
        self._hints: dict[str, str | None] = {}
        self._count = 0
        self._grafted: dict[Path, Source] = {}  # each file is read once, so that a running tree never reads the disk

    def build_file(self, tree: Path | InlineTree, board: Blackboard, depth: int = 0) -> Node:
        """The main tree of a file. Raises `InputError` only when there is no sense in going on."""
        options = self._options if depth == 0 else Options()
        if depth and isinstance(tree, Path):
            source = self._grafted[tree] = self._grafted.get(tree) or read_source(tree)
        else:
            source = read_source(tree, options.dialect, options.main)
        self.problems += source.problems
        if source.main is not None:
            measure(source, source.trees[source.main], {})
            root = self._definition(source, source.trees[source.main], board, depth)
        elif any(problem.level == "error" for problem in source.problems):
            raise InputError(*source.problems)
        elif options.library and (source.trees or source.models):
            root = self._placeholder(Element("root", {}, source.where), board)
        else:
            names = ", ".join(source.trees)
            advice = (
                f'Add main_tree_to_execute="..." to <root>, with one of: {names}.' if names else "Add a <BehaviorTree>."
            )
            raise refuse(source.where, f"the file does not say which tree to run. {advice}")
        if not self._options.stubs:
            self._check_unused(source)
        return root

    def _check_unused(self, source: Source) -> None:
        """Trees that the main one never reaches are built apart, only for their problems."""
        apart = Builder(self._registry, replace(self._context, services=()), self._options)
        apart._built = self._built
        apart._count = self._count
        sizes = dict[Element, int]()
        for tree in source.trees.values():
            if tree not in self._built:
                measure(source, tree, sizes)
                apart._definition(source, tree, Blackboard(), 0)
        self.problems += apart.problems

    def _error(self, where: Location, message: str) -> None:
        self.problems.append(Problem(where, message))

    def _definition(self, source: Source, tree: Element, board: Blackboard, depth: int) -> Node:
        if tree not in self._built:
            self._built.add(tree)
            self._check_definition(tree)
        self._open_trees.append(tree)
        built = []
        for child in tree.children:
            built.append(self._node(source, child, board, depth + 1))
        self._open_trees.pop()
        return built[0] if built else self._placeholder(tree, board)

    def _check_definition(self, tree: Element) -> None:
        if len(tree.children) != 1:
            advice = " Put them in a Sequence." if tree.children else ""
            self._error(
                tree.where, f"a <BehaviorTree> has exactly one child, and this has {len(tree.children)}.{advice}"
            )
        if (same := self._registry.get(tree.attributes.get("ID", ""))) and same.standard:
            self._error(tree.where, f'a tree cannot be called "{same.name}", as a built-in node is. Rename it.')
        elements = list(tree.children)
        named = dict[str, Element]()
        for element in elements:
            elements += element.children
            name = element.attributes.get("name") if element.tag == "SubTree" and element.version == 4 else None
            if name and (first := named.setdefault(name, element)) is not element:
                self._error(
                    element.where, f'the SubTree on line {first.where.line} is also named "{name}". Rename one.'
                )

    def _node(self, source: Source, element: Element, board: Blackboard, depth: int) -> Node:
        self._count += 1
        check_size(element.where, self._count, depth)
        conditions = self.wiring.conditions(element, board)
        if element.tag == "SubTree":
            built = self._subtree(source, element, board, depth)
        else:
            children = []
            for child in element.children:
                children.append(self._node(source, child, board, depth + 1))
            built = self._make(source, element, board, children, depth)
        built.conditions = conditions
        return built

    def _make(self, source: Source, element: Element, board: Blackboard, children: list[Node], depth: int) -> Node:
        tag = element.type_name
        stubs = self._options.stubs
        kind = None if tag in ONLY_IN_3 and element.version == 4 else self._registry.get(tag)
        declared = self._options.palette.get(tag)
        if declared and not (kind and (kind.standard or kind.ports.keys() == declared.ports.keys())):
            kind = declared
        if stubs and tag and self._needs_stub(kind, element, stubs):
            return self._stub(source, element, kind, board, children, stubs)
        if kind is None:
            self._error(element.where, self._unknown(source, element))
            self.wiring.wire_unknown_ports(element, board)
            return self._placeholder(element, board, children)
        if element.tag not in LONG_FORMS and "ID" in element.attributes:
            self._error(element.at("ID"), f'<{tag}> takes no ID. To label it, write name="...".')
        before = len(self.problems)
        wires = self.wiring.wire(element, kind, board)
        if not kind.takes[0] <= len(children) <= kind.takes[1]:
            self._error(element.where, f"{tag} takes {_how_many(*kind.takes)}, and this one has {len(children)}.")
        if kind.make is None or any(problem.level == "error" for problem in self.problems[before:]):
            return self._placeholder(element, board, children)
        try:
            built = kind.make(self._binding(element, board, wires, children, depth))
        except InputError:
            raise
        except Exception as error:
            self._error(element.where, f"{tag} cannot be made: {describe_exception(error)}")
            return self._placeholder(element, board, children)
        built.drawn_as = kind.category
        if tag == "TryCatch" and wires["catch_on_halt"].literal is True:
            self._check_catch(element.children[-1])
        return built

    def _check_catch(self, catch: Element) -> None:
        if (kind := self._registry.get(catch.type_name)) and Runner in kind.uses:
            message = f"on a halt {kind.name} gets one tick, which is too few to start its skill. Use a function leaf."
            self.problems.append(Problem(catch.where, message, "warning"))

    def _needs_stub(self, kind: NodeType | None, element: Element, stubs: StubSet) -> bool:
        if kind is None:  # a built-in node in the wrong case is a mistake in the file, not another project's node
            meant = self._registry.get(self._nearest(element.type_name) or "") if element.children else None
            tag = element.type_name
            return not (meant and meant.standard and meant.name != tag and meant.name.lower() == tag.lower())
        if kind.make is None or not all(map(self._context.has, kind.uses)):
            return True
        return not element.children and stubs.has_play(element.attributes.get("name", ""), kind.name)

    def _stub(
        self,
        source: Source,
        element: Element,
        kind: NodeType | None,
        board: Blackboard,
        children: list[Node],
        stubs: StubSet,
    ) -> Node:
        tag = element.type_name
        before = len(self.problems)
        if kind and tag not in source.models:
            self.wiring.wire(element, kind, board)
            self.problems[before:] = [replace(problem, level="warning") for problem in self.problems[before:]]
        self.wiring.wire_unknown_ports(element, board)
        binding = self._binding(element, board, {}, children, 0)
        built = PassThrough(binding) if children else Stub(binding, stubs)
        if children:
            what = "its child" if len(children) == 1 else "its children in order"
            hint = f' Did you mean "{match}"?' if kind is None and (match := self._nearest(tag)) else ""
            self.problems.append(
                Problem(element.where, f"{tag} is not known here, so it only runs {what}.{hint}", "warning")
            )
        elif kind is None and (meant := self._misspelt_leaf(tag)):
            message = f'{tag} is not known here, so it is a stub. Did you mean "{meant}"?'
            self.problems.append(Problem(element.where, message, "warning"))
        described = from_model(source.models[tag]) if tag in source.models else kind
        if described:
            built.drawn_as = described.category
        elif element.tag in LONG_FORMS:
            built.drawn_as = element.tag
        elif len(children) == 1:
            built.drawn_as = "Decorator"
        built.stands_in = True
        return built

    def _misspelt_leaf(self, tag: str) -> str | None:
        meant = self._registry.get(self._nearest(tag) or "")
        close = meant and meant.standard and not meant.takes[1] and abs(len(tag) - len(meant.name)) <= 1
        return meant.name if meant and close else None

    def _nearest(self, tag: str) -> str | None:
        if tag not in self._hints and len(self._hints) < MOST_HINTS:
            self._hints[tag] = nearest(tag, [*self._registry, *self._options.palette, "SubTree"])
        return self._hints.get(tag)

    def _unknown(self, source: Source, element: Element) -> str:
        if not (tag := element.type_name):
            return f'<{element.tag}> needs an ID="..." that names its node.'
        if tag in ONLY_IN_3:
            return f'{tag} is from version 3. Write {ONLY_IN_3[tag]}, or put BTCPP_format="3" on <root>.'
        if tag in source.trees:
            return f'"{tag}" is a tree. Write <SubTree ID="{tag}"/>.'
        if tag in source.models:
            return f"{tag} is in the file's model, but no plugin defines it. To check it as declared, use --palette."
        if (match := self._nearest(tag)) and match.lower() == tag.lower():
            return f'there is no node called "{tag}": tags are case-sensitive. Did you mean "{match}"?'
        advice = f'Did you mean "{match}"?' if match else "`thymos tree nodes` lists them."
        return f'there is no node called "{tag}". {advice}'

    def _subtree(self, source: Source, element: Element, board: Blackboard, depth: int) -> Node:
        name = element.attributes.get("ID", "")
        if element.children:
            self._error(element.where, "a SubTree has no children: it runs the <BehaviorTree> that its ID names.")
        if not name or (tree := source.trees.get(name)) is None:
            others = (other for other, tree in source.trees.items() if other and tree not in self._open_trees)
            advice = suggest(name, others, "other trees") if len(self.problems) < MOST_HINTS else ""
            self._error(
                element.where, f'the subtree "{name}" is missing from this file and its includes. {advice}'.strip()
            )
        elif tree in self._open_trees:
            names = " -> ".join(
                one.attributes["ID"] for one in [*self._open_trees[self._open_trees.index(tree) :], tree]
            )
            self._error(element.where, f"these subtrees form a cycle: {names}. Use Repeat to loop.")
        else:
            child = self._definition(source, tree, scope(element, source.models.get(name), board, self.problems), depth)
            binding = self._binding(element, board, {}, [child], depth)
            return SubTree(binding._replace(name=element.attributes.get("name") or name))
        self.wiring.wire_unknown_ports(element, board)
        return self._placeholder(element, board)

    def _graft(self, element: Element, board: Blackboard, depth: int, path: Path) -> Node:
        if path.resolve() in self._open_files:
            self._error(element.where, f"{element.type_name} would put {path.name} inside itself.")
            return self._placeholder(element, board)
        self._open_files.append(path.resolve())
        try:
            return self.build_file(path, Blackboard(board), depth + 4)  # a graft takes as much stack as four levels
        except InputError as error:
            self.problems += error.problems
            return self._placeholder(element, board)
        finally:
            self._open_files.pop()

    def _prepare(
        self,
        element: Element,
        board: Blackboard,
        depth: int,
        path: Path,
        given: Collection[str],
        optional: bool = False,
    ) -> Callable[[], Node] | None:
        before = len(self.problems)
        checked = self._graft(element, board, depth, path)
        for key in given:
            self.wiring.dataflow.wrote(checked.board.entry(key))
        self.problems += dead_branches(checked)
        if optional and any(problem.level == "error" for problem in self.problems[before:]):
            del self.problems[before:]
            return None
        grafted = self._grafted

        def make() -> Node:
            builder = Builder(self._registry, self._context, self._options)
            builder._grafted = grafted
            made = builder._graft(element, board, depth, path)
            raise_errors(builder.problems)  # a plugin's node may fail to be made at any time
            return made

        return make

    def _binding(
        self, element: Element, board: Blackboard, wires: Mapping[str, Wire], children: list[Node], depth: int
    ) -> Binding:
        tag = element.type_name
        shown = {key: text for key, text in element.attributes.items() if key not in ("ID", "name")}
        return Binding(
            tag,
            element.attributes.get("name") or tag,
            element.where,
            shown,
            self._context,
            board,
            wires,
            children,
            partial(self._graft, element, board, depth),
            partial(self._prepare, element, board, depth),
        )

    def _placeholder(self, element: Element, board: Blackboard, children: list[Node] | None = None) -> Node:
        """Holds the place of a node that cannot be made, in a tree that is then only checked."""
        built = Node(self._binding(element, board, {}, children or [], 0))
        built.stands_in = True
        return built


def _how_many(least: int, most: int) -> str:
    if most == 0:
        return "no children"
    if least == most:
        return "exactly one child" if least == 1 else f"exactly {least} children"
    if most == MANY:
        return "at least one child" if least == 1 else f"at least {least} children"
    return f"{least} to {most} children"
