import json

import pytest

PLUGIN = """
    import threading
    from thymos.behaviours import node
    from thymos.skills import Skill

    @node
    def waits():
        threading.Event().wait()

    @node
    def spins():
        while True:
            try:
                sum(range(1000))
            except Exception:
                pass

    @node
    def waits_when_halted():
        try:
            while True:
                yield
        finally:
            threading.Event().wait()

    @node
    class WaitsInAStep(Skill):
        def __init__(self): ...

        def step(self, body):
            threading.Event().wait()

    @node
    def leaks():
        threading.Thread(target=threading.Event().wait, name="client").start()
"""


@pytest.fixture
def scenario(write):
    write("nodes.py", PLUGIN)

    def scenario(leaf, expect="{}"):
        personality = "personality: {extends: companion, plugins: [nodes.py]}"
        return write(f"{leaf}.yaml", f"format: 1\n{personality}\ntree: <{leaf}/>\nduration: 1s\nexpect: {expect}").name

    return scenario


@pytest.mark.parametrize(
    ("leaves", "jobs"), [(["Waits", "Spins", "WaitsWhenHalted", "WaitsInAStep"], 1), (["Waits"], 2)]
)
def test_a_leaf_that_never_returns_fails_its_run_by_name_and_the_others_go_on(
    thymos, scenario, monkeypatch, leaves, jobs
):
    monkeypatch.setenv("THYMOS_LEAF_TIMEOUT", "0.5")
    done = thymos("test", *map(scenario, [*leaves, "AlwaysSuccess"]), "--jobs", jobs, "--json")
    *stuck, sound = map(json.loads, done.stdout.splitlines())
    assert done.returncode == 1 and sound["passed"]
    for leaf, row in zip(leaves, stuck, strict=True):
        (failure,) = row["failures"]
        assert f"{leaf}.yaml:3" in failure and "blocked the loop for over 0.5 s" in failure


def test_a_thread_that_is_left_running_is_traced_to_its_leaf_and_the_exit_code_is_kept(thymos, scenario):
    done = thymos("test", scenario("Leaks", expect="{tree: FAILURE}"))
    assert done.returncode == 1 and "0 passed, 1 failed" in done.stdout
    assert "Leaks.yaml:3" in done.stderr and 'the thread "client"' in done.stderr


@pytest.mark.parametrize("seconds", ["0", "soon", "nan"])
def test_a_bad_timeout_is_refused(thymos, scenario, monkeypatch, seconds):
    monkeypatch.setenv("THYMOS_LEAF_TIMEOUT", seconds)
    done = thymos("test", scenario("AlwaysSuccess"))
    assert done.returncode == 2 and f'THYMOS_LEAF_TIMEOUT is "{seconds}"' in done.stderr
