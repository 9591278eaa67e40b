import json


def test_try_gives_a_json_line_for_each_tick_and_warns_apart(thymos, write):
    tree = write(
        "t.xml", "<ReactiveSequence><Clear name='c'/><Theirs><Grasp _while='n == 2'/></Theirs></ReactiveSequence>"
    )
    done = thymos(
        "tree",
        "try",
        tree,
        "--ticks",
        2,
        "--play",
        "c=SF",
        "--play",
        "Grasp=R",
        "--play",
        "Grsp=S",
        "--set",
        "n=2",
        "--json",
    )
    assert [json.loads(line) for line in done.stdout.splitlines()] == [
        {"status": "RUNNING", "ticked": ["c", "Grasp"], "halted": []},
        {"status": "FAILURE", "ticked": ["c"], "halted": ["Grasp"]},
    ]
    assert "Theirs is not known here" in done.stderr
    assert 'Did you mean "Grasp"?' in done.stderr


def test_try_fails_when_a_script_does(thymos, write):
    done = thymos("tree", "try", write("t.xml", "<Script code='x = 1'/>"))
    assert done.returncode == 1
    assert "t.xml:1: Script broke" in done.stderr


def test_try_points_out_a_misspelt_built_in_leaf(thymos, write):
    assert 'Did you mean "Sleep"?' in thymos("tree", "try", write("t.xml", "<Sleeep msec='1'/>")).stderr


def test_check_takes_a_palette_and_a_robot(thymos, write):
    palette = write("p.xml", "<root><TreeNodesModel><Action ID='Grasp'/></TreeNodesModel></root>")
    tree, mute = (
        write("t.xml", "<Sequence><Grasp/><Say text='a'/></Sequence>"),
        write("r.yaml", "format: 1\nbase: {radius: 1}"),
    )
    assert thymos("check", tree, "--palette", palette).returncode == 0
    assert 'Say needs a voice, and the robot "robot" has none' in thymos("check", tree, "--robot", mute).stdout


def test_no_command_writes_over_someones_work(thymos, write, tmp_path):
    tree = write("mine/t.xml", "<BehaviorTree><Dock/></BehaviorTree>")
    assert thymos("new", "mine").returncode == thymos("tree", "nodes", "--out", tree).returncode == 2
    assert [path.read_text() for path in (tmp_path / "mine").iterdir()] == ["<BehaviorTree><Dock/></BehaviorTree>"]


def test_a_new_personality_has_no_warnings_whatever_it_is_called(thymos):
    thymos("new", "no: it's #1")
    assert thymos("check", "no: it's #1").stdout == "no: it's #1 (personality): ok\n"


def test_a_plugins_skills_can_be_played_and_its_prints_spoil_no_output(thymos, tmp_path):
    thymos("new", "p")
    with (tmp_path / "p/nodes.py").open("a") as plugin:
        plugin.write("print('hello')")
    assert "FAILURE" in thymos("tree", "try", "p/trees/rounds.xml", "--play", "GoTo=RF").stdout
    assert thymos("tree", "nodes", "p", "--format", "palette").stdout.startswith("<root")
