"""Files as editors, spreadsheets and other systems write them."""

import json
import subprocess
import unicodedata

import pytest

from thymos.agent import Life
from thymos.behaviours import load_tree
from thymos.configs import load_scenario
from thymos.configs.maps.tracks import read_tracks
from thymos.core import InputError
from thymos.hal.bodies.model_files import open_model

ENCODINGS = ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"]


@pytest.fixture
def read(write):
    return lambda text: load_scenario(write("s.yaml", f"format: 1\n{text}"))


@pytest.mark.parametrize("end", ["\r\n", "\r"])
@pytest.mark.parametrize("encoding", ENCODINGS)
def test_any_unicode_and_line_end_gives_the_same(tmp_path, encoding, end):
    (tmp_path / "s.yaml").write_bytes(f"format: 1{end}world:{end}  places: {{Küche: [1, 2]}}{end}".encode(encoding))
    assert list(load_scenario(tmp_path / "s.yaml").world.places) == ["Küche"]


def test_a_code_page_is_read_if_it_is_declared_and_named_if_it_is_not(tmp_path):
    script = "<Script code=\"a := 'Küche'\"/>"
    (file := tmp_path / "t.xml").write_bytes(f'<?xml version="1.0" encoding="windows-1252"?>{script}'.encode("cp1252"))
    (tree := load_tree(file)).tick()
    assert tree.blackboard["a"] == "Küche"
    file.write_bytes(f"\n{script}".encode("cp1252"))
    with pytest.raises(InputError, match=r't\.xml:2: .*"ü" in a Windows code page'):
        load_tree(file)


@pytest.mark.parametrize("written", ["My Robots/Größe.yaml", "my robots\\größe.YAML", "MY ROBOTS/Gro\u0308ße.yaml"])
def test_a_path_opens_what_windows_or_macos_would(read, write, written):
    write("My Robots/Größe.yaml", "format: 1\nextends: Rover\nbase: {radius: 0.3}")
    assert read(f"robot: {written}").robot.base.radius == 0.3


def test_a_path_that_two_files_fit_is_not_guessed(read, write, tmp_path):
    write("Wide.yaml", "format: 1"), write("WIDE.yaml", "format: 1")
    if len(list(tmp_path.iterdir())) == 1:
        pytest.skip("this file system does not tell letter case")
    with pytest.raises(InputError, match="does not exist"):
        read("robot: wide.yaml")


def test_a_word_may_be_in_any_case(read):
    scenario = read("backend: MuJoCo\nmodels: Off\nrobot: {extends: rover, localisation: Map}\nexpect: {tree: success}")
    assert (scenario.backend, scenario.models) == ("mujoco", False)
    assert (scenario.robot.localisation, scenario.expect.tree) == ("map", "SUCCESS")


def test_yamls_own_traps_do_not_spring(read):
    scenario = read(
        "world:\n  places: {no: [1e-3, 0], 22:00: [1, 1], null: [2, 2]}\n  people: [{name: Off, visits: [no]}]\n"
        "time_of_day: 22:00\nblackboard: {who: Nan, where: no, when: 22:00, small: 1e-3, on: True}"
    )
    assert list(scenario.world.places) == ["no", "22:00", "null"] and scenario.world.places["no"].x == 0.001
    assert (scenario.world.residents[0].name, scenario.time_of_day) == ("Off", 79200)
    assert scenario.blackboard == {"who": "Nan", "where": "no", "when": "22:00", "small": 0.001, "on": True}


@pytest.mark.parametrize(
    "text",
    [
        "battery: 0,5",
        "blackboard: {speed: 0,5}",
        "events: [{at: 1,5s, say: hi}]",
        "start: [1,5, 2,5]",
        "duration: 1,5h",
    ],
)
def test_a_decimal_comma_is_named(read, text):
    with pytest.raises(InputError, match=r"s\.yaml:2: .*Write decimals with a point"):
        read(text)


@pytest.mark.parametrize(
    ("place", "doubted"), [("[2,5, 1]", True), ("[2, 1,5]", True), ("[2,5,1]", False), ("[2,5, 1.57]", False)]
)
def test_a_decimal_comma_that_leaves_a_valid_list_is_warned_of(read, place, doubted):
    with Life(read(f"world:\n  places: {{hall: {place}}}")) as life:
        assert [one.where.line for one in life.warnings if "two numbers" in one.message] == [3] * doubted


def test_a_place_is_found_however_its_accent_is_encoded_and_its_exact_name_wins(live):
    places = {unicodedata.normalize("NFD", "café"): [1, 0], "Hall": [2, 0], "hall": [3, 0]}
    site = live(world={"places": places}).monitor.site
    assert [site.places[site.place_named(name)].x for name in ("Café", "Hall", "hall")] == [1, 2, 3]


@pytest.mark.parametrize(
    "text",
    [
        "10 1 3.5 4\n",
        "10, 1, 3.5, 4\n",
        "sep=;\nFrame;ID;X;Y\n10;1;3,5;4\n;;;\n",
        '"id","frame","y","x"\n"1","10","4","3.5"\n',
        "10,0\t1,0\t3,5\t4\n",
        "frame,id,x,y,remark\n10,1,3.5,4,fine # a comment\n",
    ],
)
def test_walkers_may_come_from_a_spreadsheet(write, text):
    assert [walker.tolist() for walker in read_tracks(write("t.csv", text)).walkers] == [[[10, 3.5, 4]]]


@pytest.mark.parametrize("row", ["1,000;1;3;4", "1.200;1;3,5;4", "#DIV/0!;1;3;4"])
def test_a_doubtful_row_is_not_guessed(write, row):
    with pytest.raises(InputError, match=rf"t\.csv:1: .*{row}"):
        read_tracks(write("t.csv", row))


@pytest.mark.parametrize("text", ["world:\n  map:", "robot:\n  lidar:\n  extends: rover"])
def test_a_forgotten_value_is_warned_of(read, text):
    with Life(read(text)) as life:
        assert [one.where.line for one in life.warnings if "has no value" in one.message] == [3]


def test_a_no_break_space_is_named(read):
    with pytest.raises(InputError, match="no-break space"):
        read("duration:\xa05s\nbattery: 1")


@pytest.mark.parametrize(("name", "encoding"), [("ARM.XML", "utf-8"), ("arm.xml", "utf-16")])
def test_a_model_and_its_meshes_open_however_it_was_saved(tmp_path, write, name, encoding):
    write("part.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nf 1 3 2\nf 1 2 4\nf 1 4 3\nf 2 3 4\n")
    (tmp_path / name).write_text('<mujoco><asset><mesh file="part.obj"/></asset></mujoco>', encoding)
    assert open_model(tmp_path / name).compile().nmesh == 1


def test_a_plugins_suffix_may_be_in_capitals(read, write):
    write("NODES.PY", "from thymos.behaviours import node\n@node\ndef fine() -> bool: return True")
    with Life(read("personality: {extends: companion, plugins: [NODES.PY]}\ntree: <Fine/>")) as life:
        assert life.run().tree == "SUCCESS"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_piped_lines_may_come_from_windows(command, encoding):
    typed = "my name is Zoë\r\nwhy".encode(encoding)
    done = subprocess.run([command, "chat", "--models", "off", "--json"], input=typed, capture_output=True)
    assert [json.loads(line)["heard"] for line in done.stdout.splitlines()] == ["my name is Zoë", "why"]
