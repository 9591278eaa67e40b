"""The manual is run, so that it cannot drift from the product."""

import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
import typer

from thymos.agent.scenarios.file_check import inspect
from thymos.behaviours.loading.builder import Options
from thymos.configs.shipped import FOLDER
from thymos.console.cli import app

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]
ROOM_SERVICE = [file.read_text() for file in ROOT.glob("docs/examples/room_service/*.*")]


def blocks(page):
    """The text before each fenced block, its language, and its body."""
    parts = re.split(r"^```(\w+)\n(.*?)^```$", page.read_text(), flags=re.S | re.M)
    return list(zip(parts[:-1:3], parts[1::3], parts[2::3], strict=True))


def test_the_tutorial_works_as_written(tmp_path, command):
    environment = os.environ | {"PATH": f"{Path(command).parent}{os.pathsep}{os.environ['PATH']}"}
    for before, language, body in blocks(ROOT / "docs/tutorial.md"):
        if language != "console":
            verb, name = re.search(r"(Save this as|Add this to)\s`([^`]+)`:\s*$", before).groups()
            with (tmp_path / name).open("w" if verb.startswith("Save") else "a") as file:
                file.write(body)
        for line, expected in re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", body, re.M) if language == "console" else ():
            done = subprocess.run(
                line, shell=True, cwd=tmp_path, env=environment, input="", capture_output=True, text=True
            )
            pattern = re.escape(expected).replace(r"\.\.\." + "\\\n", r"(?s:.*)").replace(r"\.\.\.", ".*")
            assert re.fullmatch(pattern, done.stdout), f"{line}\n{done.stdout}{done.stderr}"
            assert done.stderr == ""


SNIPPETS = [
    body for page in PAGES if page.stem != "tutorial" for _, language, body in blocks(page) if language == "python"
]


@pytest.mark.parametrize("snippet", SNIPPETS, ids=range(len(SNIPPETS)))
def test_each_python_example_runs(snippet, tmp_path):
    (tmp_path / "example.py").write_text(snippet)
    done = subprocess.run([sys.executable, "example.py"], cwd=tmp_path, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr


def examples(*languages):
    pages = [page for page in PAGES if page.stem != "tutorial"]
    found = [(page.stem, body) for page in pages for _, language, body in blocks(page) if language in languages]
    return [(stem, body) for stem, body in found if body not in ROOM_SERVICE]


def test_the_delivery_service_is_shown_as_it_is_and_passes_its_scenario(thymos):
    assert len([body for *_, body in blocks(ROOT / "docs/tasks.md") if body in ROOM_SERVICE]) == 3
    done = thymos("test", ROOT / "docs/examples/room_service")
    assert (done.returncode, done.stderr) == (0, ""), done.stdout


@pytest.fixture
def home(tmp_path, write, draw_map, monkeypatch):
    """A folder with the files that the examples name."""
    draw_map("#" * 22 + " " + f"#{'.' * 20}# " * 16 + "#" * 22, origin="[-0.5, -0.5, 0]").rename(
        tmp_path / "house.yaml"
    )
    for name in ("tidy", "trees/round", "trees/water", "any_tree", "navigate_to_pose_w_replanning_and_recovery"):
        write(f"{name}.xml", "<Grasp/>" if name == "any_tree" else "<AlwaysSuccess/>")
    write("walkers.txt", "0 1 5 5"), write("notes.md", "The keys are in the hall."), write("Music/none.txt", "")
    write("ur5e.xml", (FOLDER / "robots/arm.xml").read_text().replace("<joint ", '<joint actuatorfrcrange="-90 90" '))
    shutil.copy(FOLDER / "robots/hexapod.xml", tmp_path / "phantomx.urdf")
    monkeypatch.setenv("HOME", str(tmp_path))
    return tmp_path


@pytest.mark.parametrize(("page", "body"), examples("yaml", "xml"), ids=lambda text: text[:16])
def test_each_file_in_the_manual_is_sound(page, body, home):
    whole = body.startswith(("format:", "<"))
    file = home / f"example.{'xml' if body.startswith('<') else 'yaml'}"
    file.write_text(body if whole else f"format: 1\nextends: companion\n{body}")
    [report] = inspect(str(file), Options(), None)
    assert report.ok, report.problems


def commands(body):
    for line in re.findall(r"thymos [^#;&<\n]+", re.sub(r"#.*", "", body)):
        yield shlex.split(line)[1:]


@pytest.mark.parametrize(("page", "body"), examples("sh"), ids=lambda text: text[:16])
def test_each_command_in_the_manual_works(page, body, home, thymos):
    """Each is cut short. One that needs models, ROS or Ray, trains or serves is only parsed: others' tests run it."""
    if "footman" in body and "thymos new" not in body:
        thymos("new", "footman")
    for words in commands(body):
        command, rest = typer.main.get_command(app), list(words)
        while hasattr(command, "commands"):
            command = command.commands[rest.pop(0)]
        command.make_context("thymos", rest)
        if not {"train", "ask", "restyle", "replay", "--backend", "--ray"} & set(words):
            brief = ["--duration", "1s", "--models", "off", "--port", "0"]
            flags = {"run": brief, "chat": brief[2:4], "map": ["--duration", "20s"], "test": ["--seeds", "2"]}
            done = thymos(*words, *flags.get(words[0], ()))
            assert done.returncode == 0, f"{words}\n{done.stdout}{done.stderr}"


def test_the_node_reference_is_current(thymos):
    assert thymos("tree", "nodes", "--format", "markdown").stdout == (ROOT / "docs/nodes.md").read_text()


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_every_link_leads_somewhere(page):
    for target, anchor in re.findall(r"\]\(([^)#:]*)(?:#([^)]*))?\)", page.read_text()):
        path = page.parent / target if target else page
        assert path.exists()
        if anchor:
            headings = re.findall(r"^#+ (.*)", path.read_text(), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_every_source_path_that_is_named_exists(page):
    folders = "agent|behaviours|configs|console|core|dialogue|hal|perception|skills|tests|benchmarks"
    named = re.findall(rf"`((?:{folders})/[\w./]*)`", page.read_text())
    assert [path for path in named if not (ROOT / path).exists()] == []
