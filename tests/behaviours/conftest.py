import itertools

import pytest

from thymos.behaviours import load_tree
from thymos.behaviours.loading.builder import Options
from thymos.behaviours.tools.dry_run import DryRun
from thymos.core import InputError


@pytest.fixture
def play(write):
    """Each pass as its status's letter (K is SKIPPED), the stubs that ticked, and after ! those that were halted."""

    def play(xml, ticks, entries=None, dialect=None, **plays):
        run = DryRun(write("tree.xml", xml), (), plays, entries or {}, Options(dialect=dialect))
        play.board, passes = run.tree.blackboard, []
        for one in itertools.islice(run.passes(), ticks):
            assert [problem for problem in one.problems if problem.level == "error"] == []
            letter = "K" if one.status.name == "SKIPPED" else one.status.name[0]
            passes.append(letter + "".join(one.ticked) + "".join(f"!{name}" for name in one.halted))
        return " ".join(passes)

    return play


@pytest.fixture
def problems():
    def problems(xml, **keys):
        try:
            found = load_tree(xml, **keys).warnings
        except InputError as error:
            found = error.problems
        return [str(problem) for problem in found]

    return problems
