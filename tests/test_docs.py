"""The manual is run, so that it cannot drift from the product."""

import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]


def blocks(page):
    """The text before each fenced block, its language, and its body."""
    return re.findall(r"(.*?)^```(\w+)\n(.*?)^```$", page.read_text(), re.S | re.M)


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
