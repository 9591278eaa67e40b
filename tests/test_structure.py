"""The shape of the source, read from its syntax. `lint-imports` checks the layers; these check the files in them."""

import ast
import graphlib
from collections import defaultdict
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
FOLDERS = ["agent", "behaviours", "configs", "console", "core", "dialogue", "hal", "perception", "skills"]
OF_NAMED_TUPLES = {"_asdict", "_field_defaults", "_fields", "_make", "_replace"}
OF_LIBRARIES = {  # for which the library offers no public name
    "os._exit",
    "pool._processes",
    "self._last_obs",
    "self._update_features_extractor",
    "self._update_learning_rate",
    "self.q_net._predict",
}
RELEASED_TWICE = {"Charge"}  # a skill, and a message of the HAL


@pytest.fixture(scope="module")
def source():
    """Each module's syntax tree. A package is listed under its `__init__`, so that relative imports resolve."""
    paths = [path.relative_to(ROOT) for folder in FOLDERS for path in sorted((ROOT / folder).rglob("*.py"))]
    return parsed({".".join(["thymos", *path.with_suffix("").parts]): (ROOT / path).read_text() for path in paths})


def parsed(texts):
    return {name: ast.parse(text) for name, text in texts.items()}


def nodes_of(tree, kind):
    return [node for node in ast.walk(tree) if isinstance(node, kind)]


def imported(module, tree):
    """Each absolute name that a module imports, wherever it does so: in a function, or for types alone."""
    for node in nodes_of(tree, ast.Import):
        yield from (alias.name for alias in node.names)
    for node in nodes_of(tree, ast.ImportFrom):
        package = module.split(".")[: -node.level] if node.level else []
        yield from (".".join(filter(None, [*package, node.module, alias.name])) for alias in node.names)


def import_circle(source):
    def module_of(name):
        parent = name.rpartition(".")[0]
        return next((one for one in (name, f"{name}.__init__", parent, f"{parent}.__init__") if one in source), None)

    graph = {module: set(map(module_of, imported(module, tree))) - {None} for module, tree in source.items()}
    try:
        graphlib.TopologicalSorter(graph).prepare()
    except graphlib.CycleError as error:
        return error.args[1]
    return []


def is_private(name):
    return name.startswith("_") and not name.endswith("__")


def is_on_self(node):
    return isinstance(node.value, ast.Name) and node.value.id in ("self", "cls")


def defined_in(tree):
    """The names that a module gives to its own functions, variables and attributes."""
    names = {node.name for node in nodes_of(tree, ast.FunctionDef | ast.AsyncFunctionDef | ast.ClassDef)}
    names |= {node.id for node in nodes_of(tree, ast.Name) if isinstance(node.ctx, ast.Store)}
    stored = [node for node in nodes_of(tree, ast.Attribute) if isinstance(node.ctx, ast.Store)]
    return names | {node.attr for node in stored if is_on_self(node)}


def inherited(module, source):
    """The names that the classes of a module take from base classes in other modules."""
    homes = {name.rpartition(".")[2]: name.rpartition(".")[0] for name in imported(module, source[module])}
    names = set()
    for kind in nodes_of(source[module], ast.ClassDef):
        for base in kind.bases:
            if (home := homes.get(ast.unparse(base))) in source:
                for parent in nodes_of(source[home], ast.ClassDef):
                    if parent.name == ast.unparse(base):
                        names |= defined_in(parent) | inherited(home, source)
    return names


def private_uses(source):
    found = []
    for module, tree in source.items():
        own, of_bases = defined_in(tree), inherited(module, source)
        found += [f"{module}: {name}" for name in imported(module, tree) if any(map(is_private, name.split(".")))]
        for method in nodes_of(tree, ast.FunctionDef):
            if is_private(method.name) and method.name in of_bases:
                found.append(f"{module}: {method.name}")
        for node in nodes_of(tree, ast.Attribute):
            if not is_private(node.attr) or node.attr in OF_NAMED_TUPLES or ast.unparse(node) in OF_LIBRARIES:
                continue
            if node.attr not in own or node.attr in of_bases:
                found.append(f"{module}: {ast.unparse(node)}")
    return sorted(set(found))


def public_classes(source):
    for module, tree in source.items():
        yield from ((module, node) for node in tree.body if isinstance(node, ast.ClassDef) and node.name[0] != "_")


def test_no_files_import_each_other_in_a_circle(source):
    assert import_circle(source) == []


def test_no_module_uses_the_private_names_of_another(source):
    assert private_uses(source) == []


def test_no_two_classes_share_a_name(source):
    homes = defaultdict(list)
    for module, kind in public_classes(source):
        homes[kind.name].append(module)
    assert {name for name, modules in homes.items() if len(modules) > 1} == RELEASED_TWICE


def test_each_package_and_class_says_what_it_is(source):
    assert [module for module, tree in source.items() if not ast.get_docstring(tree)] == []
    opening = {f"{module}.{kind.name}": ast.get_docstring(kind) or "" for module, kind in public_classes(source)}
    assert [name for name, text in opening.items() if not text or text.startswith("`")] == []


@pytest.mark.parametrize(
    "back",
    ["from .a import A", "if TYPE_CHECKING:\n    from . import a", "def late():\n    import thymos.a"],
)
def test_a_circle_is_found_however_it_is_written(back):
    assert set(import_circle(parsed({"thymos.a": "from .b import B", "thymos.b": back}))) == {"thymos.a", "thymos.b"}


@pytest.mark.parametrize(
    "use",
    [
        "from .a import _hidden",
        "def peek(a):\n    return a._kept",
        "def poke(a):\n    a._kept = 2",
        "from .a import A\nclass B(A):\n    def poke(self):\n        self._kept = 2",
        "from .a import A\nclass B(A):\n    def _hook(self): ...",
    ],
)
def test_a_private_use_is_found_however_it_is_written(use):
    owner = "_hidden = 1\nclass A:\n    def _hook(self):\n        self._kept = _hidden"
    assert private_uses(parsed({"thymos.a": owner})) == []
    assert len(private_uses(parsed({"thymos.a": owner, "thymos.b": use}))) == 1
