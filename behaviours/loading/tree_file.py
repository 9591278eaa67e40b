"""A tree file with all that it includes: the trees that it defines, and which is the main one."""

import os
from dataclasses import dataclass, field
from pathlib import Path

from ...configs.reading.text import located, read_text
from ...configs.schemas.scenario import InlineTree
from ...configs.shipped import FOLDER
from ...core.errors import InputError, Location, Problem, suggest
from .dialect import guess_version, upgrade
from .xml_reader import Element, read_xml

MOST_INCLUDE_DEPTH = 32

_ROOT_CHILDREN = ("BehaviorTree", "include", "TreeNodesModel")


@dataclass(eq=False)
class Source:
    """The contents of a tree file and of all that it includes.

    `trees` holds <BehaviorTree> elements by ID, and `models` the entries of <TreeNodesModel>. `main` is the ID of the
    tree to run, if there is one. `dialect` overrides the version that the files state.
    """

    where: Location
    dialect: int | None = None
    trees: dict[str, Element] = field(default_factory=dict)
    models: dict[str, Element] = field(default_factory=dict)
    main: str | None = None
    problems: list[Problem] = field(default_factory=list)
    _read: set[Path] = field(default_factory=set)

    def _error(self, where: Location, message: str) -> None:
        self.problems.append(Problem(where, message))

    def _warn(self, where: Location, message: str) -> None:
        self.problems.append(Problem(where, message, "warning"))

    def _take(self, root: Element, chain: tuple[Path, ...]) -> None:
        for child in root.children:
            if child.tag == "include":
                self._include(child, chain)
            elif child.tag == "TreeNodesModel":
                self.models |= {model.attributes["ID"]: model for model in child.children if "ID" in model.attributes}
            elif child.tag != "BehaviorTree":
                advice = suggest(child.tag, _ROOT_CHILDREN, "elements of <root>")
                self._warn(child.where, f"<{child.tag}> means nothing directly under <root>, and is ignored. {advice}")
        definitions = [child for child in root.children if child.tag == "BehaviorTree"]
        for tree in definitions:
            name = tree.attributes.get("ID", "")
            if not name and len(definitions) > 1:
                self._error(tree.where, 'this <BehaviorTree> needs an ID="...", since the file has more than one.')
            if name in self.trees:
                self._warn(tree.where, f'this tree replaces the other called "{name}", at {self.trees[name].where}.')
            self.trees[name] = tree
        if definitions and self._version(root) == 3:
            upgrade(root, self.trees)

    def _version(self, root: Element) -> int:
        stated = root.attributes.get("BTCPP_format")
        if self.dialect and not (root.where.file and root.where.file.is_relative_to(FOLDER)):
            return self.dialect
        if stated is None:
            version = guess_version(root)
            advice = f'Add BTCPP_format="{version}" to <root>, or else {7 - version}.'
            self._warn(root.where, f"the file does not say its version, and is read as version {version}. {advice}")
            return version
        if stated.strip() not in ("3", "4"):
            self._error(root.at("BTCPP_format"), f'BTCPP_format is "{stated}", and only 3 and 4 are known.')
        return 3 if stated.strip() == "3" else 4

    def _include(self, include: Element, chain: tuple[Path, ...]) -> None:
        if not (written := include.attributes.get("path")):
            return self._error(include.where, '<include> needs a path="...".')
        folder = include.where.file.parent if include.where.file else Path()
        package = include.attributes.get("ros_pkg")
        if package and not Path(written).is_absolute() and (folder := _share_folder(package)) is None:
            return self._error(include.where, f'the package "{package}" is not in AMENT_PREFIX_PATH.')
        path = located(written, folder)
        try:
            text = read_text(path, include.where)
            if (real := path.resolve()) in chain:
                cycle = " -> ".join(file.name for file in (*chain[chain.index(real) :], real))
                return self._error(include.where, f"these includes form a cycle: {cycle}. Remove one <include>.")
            if len(chain) > MOST_INCLUDE_DEPTH:
                return self._error(include.where, f"includes are nested deeper than the limit of {MOST_INCLUDE_DEPTH}.")
            if real not in self._read:
                self._read.add(real)
                self._take(_read_root(text, Location(path, 1)), (*chain, real))
        except InputError as error:
            self.problems += error.problems


def read_source(tree: Path | InlineTree, dialect: int | None = None, main: str | None = None) -> Source:
    """Raises `InputError` if the file itself cannot be read. All other problems are in the result."""
    text, start = (read_text(tree), Location(tree, 1)) if isinstance(tree, Path) else (tree.xml, tree.where)
    root = _read_root(text, start)
    source = Source(root.where, dialect)
    source._take(root, (tree.resolve(),) if isinstance(tree, Path) else ())
    own = [child.attributes.get("ID", "") for child in root.children if child.tag == "BehaviorTree"]
    if main := main or root.attributes.get("main_tree_to_execute"):
        if main in source.trees:
            source.main = main
        else:
            advice = suggest(main, filter(None, source.trees), "trees")
            source._error(root.at("main_tree_to_execute"), f'there is no tree called "{main}". {advice}')
    elif len(only := own or list(source.trees)) == 1:
        source.main = only[0]
    return source


def _read_root(text: str, start: Location) -> Element:
    """A lone tree, or a lone node, stands for a file that holds only that."""
    root = read_xml(text, start)
    if root.tag == "root":
        return root
    if root.tag not in _ROOT_CHILDREN:
        root = Element("BehaviorTree", {}, root.where, children=[root])
    return Element("root", {"BTCPP_format": "4"}, root.where, children=[root])


def _share_folder(package: str) -> Path | None:
    if package == "thymos":
        return FOLDER
    prefixes = filter(None, os.environ.get("AMENT_PREFIX_PATH", "").split(os.pathsep))
    return next((share for prefix in prefixes if os.path.isdir(share := Path(prefix, "share", package))), None)
