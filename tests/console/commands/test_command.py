import csv
import json
import os
import pty
import signal
import subprocess
import sys
import termios

import pytest

from thymos.configs.shipped import FOLDER

RUN_KEYS = {"time", "wall", "collisions", "falls", "lowest_battery", "secure_rate", "in_range", "goals"}


def objects(done):
    return [json.loads(line) for line in done.stdout.splitlines()]


def test_help_imports_nothing_heavy():
    code = (
        "import sys, thymos.console.cli; print(*{'numpy', 'numba', 'scipy', 'pydantic', 'py_trees'} & set(sys.modules))"
    )
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout.strip() == ""


def test_a_terminal_is_told_why_the_first_start_is_slow(command, tmp_path):
    screen, terminal = pty.openpty()
    nothing_kept = os.environ | {"NUMBA_CACHE_DIR": str(tmp_path)}
    with subprocess.Popen([command, "check", "companion"], stdout=terminal, stderr=terminal, env=nothing_kept) as check:
        os.close(terminal)
        with open(screen) as shown:
            first = shown.readline()
            check.kill()
    assert first.startswith("Compiling numerical code")


def test_a_run_gives_one_json_object_and_the_same_trace_in_every_process(thymos, tmp_path):
    run = "run", "--headless", "--duration", "2min", "--models", "off", "--json", "--trace"
    first, _ = (thymos(*run, trace, afresh=True) for trace in "ab")
    [summary] = objects(first)
    assert summary.keys() >= RUN_KEYS
    assert (first.returncode, summary["time"], summary["goals"]["find_people"]) == (0, 120, 1)
    assert "find_people: " in first.stderr
    assert (tmp_path / "a").read_bytes() == (tmp_path / "b").read_bytes()


def test_typed_lines_reach_the_robot_and_stay_text(thymos):
    done = thymos("run", "--headless", "--duration", "50s", typed="[bold]\x07x[/]\ngo to the kitchen\n")
    assert 'you: "[bold]x[/]"' in done.stdout
    assert "Here I am" in done.stdout
    assert "100%" in done.stdout


def test_a_terminal_gets_a_live_panel_and_its_settings_back(command):
    ours, theirs = pty.openpty()
    before = termios.tcgetattr(theirs)
    arguments = [command, "run", "--speed", "5", "--duration", "1h"]
    with subprocess.Popen(arguments, stdin=theirs, stdout=theirs, env=os.environ | {"TERM": "xterm"}) as process:
        screen = b""
        for awaited, keys in ((b"Ctrl-C ends", b"stox\x7fp\n"), (b"Stopping", b"")):
            while awaited not in screen:
                screen += os.read(ours, 4096)
            os.write(ours, keys)
        process.send_signal(signal.SIGINT)
        while b"mishaps" not in screen:
            screen += os.read(ours, 4096)
    assert all(word in screen for word in (b"battery", b"curiosity", b"of 1:00:00"))
    assert termios.tcgetattr(theirs) == before


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM])
def test_a_signal_stops_the_robot_before_the_program_ends(command, write, tmp_path, number):
    tree = write(
        "t.xml", "<Parallel><GoTo place='bathroom'/><Delay delay_msec='9000'><Say text='now'/></Delay></Parallel>"
    )
    arguments = [command, "run", "--tree", tree, "--speed", "4", "--duration", "1h", "--trace", tmp_path / "t.csv"]
    with subprocess.Popen(arguments, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, text=True) as process:
        next(line for line in process.stdout if "now" in line)
        process.send_signal(number)
        rest = process.stdout.read()
    assert process.returncode == 128 + number
    assert "stopped first" in rest
    xs = [float(row["x"]) for row in csv.DictReader((tmp_path / "t.csv").open())]
    assert abs(xs[-1] - xs[-2]) < 0.002 < 0.01 < abs(xs[-20] - xs[-21])


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["run", "--world", "nowhere.yaml"], "nowhere.yaml: this path does not exist."),
        (["run", "companon"], 'Did you mean "companion"?'),
        (["run", "--duration", "soon"], "--duration"),
        (["run", "--backend", "flatt"], 'Did you mean "flat"?'),
        (["test", "key.yaml"], 'key.yaml:2: unknown key "wrld". Did you mean "world"?'),
        (["test", "wall.yaml"], "wall.yaml:2: the start at (0.00, 0.00) is inside a wall"),
    ],
)
def test_bad_input_gets_one_clear_message(thymos, write, arguments, message):
    write("key.yaml", "format: 1\nwrld: home")
    write("wall.yaml", "format: 1\nstart: [0, 0, 0]")
    done = thymos(*arguments)
    assert (done.returncode, done.stdout, len(done.stderr.splitlines())) == (2, "", 1)
    assert message in done.stderr


def test_the_shipped_scenarios_pass_and_leave_their_traces(thymos, tmp_path):
    done = thymos("test", FOLDER / "scenarios", "--seeds", 2, "--json", "--trace", "out")
    results = objects(done)
    assert done.returncode == 0
    assert [result["passed"] for result in results] == [True] * 2 * len(list((FOLDER / "scenarios").iterdir()))
    assert results[0].keys() >= RUN_KEYS | {"scenario", "seed", "failures", "tree"}
    assert (tmp_path / "out/errand-1.csv").exists()


def test_each_unmet_expectation_is_a_failure_with_its_line(thymos, write):
    text = """
        format: 1
        tree: <GoTo x="0" y="0"/>
        expect:
          tree: SUCCESS
          collisions: 1
          faults: 1
          lowest_battery: 0.9
          goals: {chat: 1}
          said: hello
          reach: {place: kitchen}
    """
    done = thymos("test", write("s.yaml", text).name, "--json")
    [result] = objects(done)
    assert (done.returncode, result["passed"], result["tree"]) == (1, False, "FAILURE")
    assert [failure.split(":")[1] for failure in result["failures"]] == [str(line) for line in range(4, 11)]
    assert "inside a wall" in result["failures"][0]


def test_check_knows_each_kind_of_file(thymos, write, draw_map):
    files = [
        draw_map("### #?# #.#", free_thresh=0.25),
        write("r.yaml", "format: 1\nextends: rover\nbase: {radius: -1}"),
        write("w.yaml", "format: 1\nbounds: [0, 0, 4, 4]"),
        write("s.yaml", "format: 1\ntree: |\n  <Sequence>\n    <GoTo plase='a'/>\n  </Sequence>"),
        write("t.xml", "<Dock/>"),
        write("p/personality.yaml", "format: 1\nextends: companion").parent,
    ]
    done = thymos("check", *files, "--json")
    reports = objects(done)
    assert done.returncode == 1
    assert [report["kind"] for report in reports] == ["map", "robot", "world", "scenario", "tree", "personality"]
    assert [[(one["line"], one["level"]) for one in report["problems"]] for report in reports] == [
        [(6, "warning")],
        [(3, "error")],
        [],
        [(4, "error")],
        [],
        [],
    ]
    assert reports[0]["cells"] == {"free": 200, "occupied": 700, "unknown": 0}
