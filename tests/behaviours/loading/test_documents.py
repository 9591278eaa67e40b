"""Files, includes, subtrees and versions."""

import contextlib

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from thymos.behaviours import load_tree
from thymos.behaviours.loading.registry import load_registry
from thymos.core import InputError, ThymosError


def document(main, version="BTCPP_format='4'", extra="", **others):
    trees = "".join(
        f"<BehaviorTree ID='{name}'>{body}</BehaviorTree>" for name, body in {"Main": main, **others}.items()
    )
    return f"<root {version} main_tree_to_execute='Main'>{trees}{extra}</root>"


def board(xml, dialect=None, **entries):
    tree = load_tree(xml, blackboard=entries, dialect=dialect)
    assert tree.tick().name == "SUCCESS"
    return tree.blackboard


COPY = "<Script code='out := word'/>"


def test_two_instances_of_a_subtree_keep_their_own_literals():
    calls = (
        "<SubTree ID='S' word='one' out='{a}' _autoremap='true'/><SubTree ID='S' word='2' out='{b}' _autoremap='true'/>"
    )
    entries = board(document(f"<Sequence>{calls}</Sequence>", S=COPY), word="outer")
    assert (entries["a"], entries["b"], entries["word"]) == ("one", 2, "outer")


def test_a_subtree_sees_only_what_it_is_given():
    inner = "<Script code='private := 1; _hidden := 1; @top := 1; same := 1'/>"
    closed = board(document("<SubTree ID='S' same='{=}'/>", S=inner))
    opened = board(document("<SubTree ID='S' _autoremap='true'/>", S=inner))
    keys = ("private", "_hidden", "top", "same")
    assert ([key in closed for key in keys], [key in opened for key in keys]) == ([0, 0, 1, 1], [1, 0, 1, 1])


def test_a_subtrees_own_conditions_run_in_its_parents_scope():
    assert board(document("<SubTree ID='S' x='5' _post='y := x'/>", S="<AlwaysSuccess/>"), x=1)["y"] == 1


def test_a_model_gives_a_subtrees_defaults_and_demands_the_rest(problems):
    ports = "<input_port name='word' default='usual'/><output_port name='out'/>"
    model = f"<TreeNodesModel><SubTree ID='S'>{ports}</SubTree></TreeNodesModel>"
    assert board(document("<SubTree ID='S' out='{a}'/>", extra=model, S=COPY))["a"] == "usual"
    assert 'mean "word"' in problems(document("<SubTree ID='S' out='{a}' wrd='x'/>", extra=model, S=COPY))[0]
    assert 'needs out="..."' in problems(document("<SubTree ID='S'/>", extra=model, S=COPY))[0]


@pytest.mark.parametrize(
    ("version", "dialect", "value"),
    [
        ("", None, "entry"),
        ("BTCPP_format='3'", None, "entry"),
        ("BTCPP_format='4'", None, "k"),
        ("", 4, "k"),
        ("BTCPP_format='4'", 3, "entry"),
    ],
)
def test_a_bare_subtree_value_is_a_key_in_version_3_and_a_literal_in_4(version, dialect, value):
    xml = document("<SubTree ID='S' word='k'/>", version, S="<SetBlackboard output_key='@out' value='{word}'/>")
    assert board(xml, dialect, k="entry")["out"] == value


def test_version_3s_spellings_run():
    main = """<SequenceStar><RetryUntilSuccesful num_attempts='1'>
        <SubTree ID='S' __shared_blackboard='true'/></RetryUntilSuccesful>
        <Parallel success_threshold='1' failure_threshold='2'><AlwaysFailure/>
        <SubTreePlus ID='S' __autoremap='true'/></Parallel>
        <BlackboardCheckInt value_A='{_n}' value_B='3'><Action ID='S'/></BlackboardCheckInt></SequenceStar>"""
    assert board(document(main, "", S="<SetBlackboard output_key='{_n}' value='3'/>"))["_n"] == 3


def test_each_included_file_has_its_own_version_and_may_be_included_twice(write):
    old = "<BehaviorTree ID='Old'><SequenceStar><AlwaysSuccess/></SequenceStar></BehaviorTree>"
    write("lib/old.xml", f"<root BTCPP_format='3'>{old}</root>")
    write("lib/both.xml", "<root BTCPP_format='4'><include path='old.xml'/></root>")
    main = write(
        "main.xml", document("<SubTree ID='Old'/>", extra="<include path='lib/both.xml'/><include path='lib/old.xml'/>")
    )
    tree = load_tree(main)
    assert (tree.tick().name, tree.warnings) == ("SUCCESS", ())


def test_an_include_can_name_a_ros_package(write, tmp_path, monkeypatch):
    write("share/pkg/t.xml", "<BehaviorTree ID='T'><AlwaysSuccess/></BehaviorTree>")
    monkeypatch.setenv("AMENT_PREFIX_PATH", str(tmp_path))
    assert (
        load_tree(document("<SubTree ID='T'/>", extra="<include ros_pkg='pkg' path='t.xml'/>")).tick().name == "SUCCESS"
    )


def test_a_cycle_of_includes_is_named(write, problems):
    write("b.xml", "<root>\n<include path='a.xml'/></root>")
    [problem] = problems(write("a.xml", document("<AlwaysSuccess/>", extra="<include path='b.xml'/>")))
    assert "b.xml:2: these includes form a cycle: a.xml -> b.xml -> a.xml" in problem


def test_what_the_cpp_parser_accepts_is_read_with_its_lines_kept(problems):
    xml = """\n <?xml version="1.0"?><Sequence><!-- a -- b <x y="&"/> -->
        <Control ID="Sequence"><Script code="a := 1 < 2 && 2 &gt; 1"name="b"/></Control>
        <Sleep
           msec="{a}" oops="<"/></Sequence>"""
    assert problems(xml) == ['line 5: Sleep has no port "oops". The ports are: msec.']


@pytest.mark.parametrize(
    "xml",
    [
        '<!DOCTYPE r [<!ENTITY a "x"><!ENTITY b "&a;&a;">]><root>&b;</root>',
        '<!DOCTYPE r [<!ENTITY a SYSTEM "tree.xml">]><root>&a;</root>',
        "<Inverter>" * 300 + "<AlwaysSuccess/>" + "</Inverter>" * 300,
        "<Sequence>" + " " * 6_000_000 + "</Sequence>",
        document(
            "<SubTree ID='T0'/>",
            T40="<AlwaysSuccess/>",
            **{f"T{n}": f"<Sequence><SubTree ID='T{n + 1}'/><SubTree ID='T{n + 1}'/></Sequence>" for n in range(40)},
        ),
        document(
            "<SubTree ID='T0'/>", T900="<AlwaysSuccess/>", **{f"T{n}": f"<SubTree ID='T{n + 1}'/>" for n in range(900)}
        ),
    ],
    ids=["entities", "external entity", "depth", "size", "doubling subtrees", "chained subtrees"],
)
def test_a_file_past_a_limit_is_refused(xml):
    with pytest.raises(InputError, match=r"limit of|entities are not allowed"):
        load_tree(xml)


@pytest.mark.parametrize("nested", ["decorators", "subtrees"])
def test_the_deepest_tree_that_is_allowed_ticks_and_halts(nested):
    chain = {f"T{n}": f"<SubTree ID='T{n + 1}' _while='1'/>" for n in range(254)}
    xml = document("<SubTree ID='T0'/>", T254="<Sleep msec='9999'/>", **chain)
    tree = load_tree(xml if nested == "subtrees" else "<Inverter>" * 255 + "<Sleep msec='9999'/>" + "</Inverter>" * 255)
    assert tree.tick().name == "RUNNING"
    tree.halt()
    assert {node.status.name for node in tree.root.iterate()} == {"INVALID"}


KINDS = {name: kind for name, kind in load_registry().items() if kind.standard}
VALUES = st.sampled_from(
    ["", "0", "1", "-1", "2.5", "true", "x", "{x}", "{y}", "{@}", "=", "1;2", "x:=1", "SKIPPED", "json:[", "9" * 400]
)


@st.composite
def elements(draw, depth=0):
    tag = draw(st.sampled_from([*KINDS, "SubTree", "Action", "include", "BehaviorTree", "TreeNodesModel"]))
    ports = [*(KINDS[tag].ports if tag in KINDS else ["ID", "path", "_autoremap"]), "_while", "_post"]
    attributes = "".join(
        f' {port}="{draw(VALUES)}"' for port in ports if draw(st.integers(0, 9)) < (1 if port[0] == "_" else 8)
    )
    count = (KINDS[tag].takes[0] if tag in KINDS else 0) + (draw(st.integers(0, 9)) == 0)
    children = "".join(draw(elements(depth + 1)) if depth < 2 else "<AlwaysSuccess/>" for _ in range(count))
    return f"<{tag}{attributes}>{children}</{tag}>"


PIECES = st.sampled_from(
    [*"<>/\"'=&; \n\0", "root", "Sequence", "<!--", "-->", "<?xml ", "?>", "<![CDATA[", "a", "&#0;", "\ud800"]
)


@settings(max_examples=400)
@given(
    elements() | st.text().map("<".__add__) | st.lists(PIECES).map(lambda pieces: "<" + "".join(pieces)),
    st.sampled_from([3, 4]),
)
def test_any_text_gives_a_tree_or_our_own_error(text, dialect):
    with contextlib.suppress(ThymosError):
        assert load_tree(text, dialect=dialect).tick().name in ("SUCCESS", "FAILURE", "RUNNING", "SKIPPED")


def test_the_oldest_parallel_fails_only_when_success_is_out_of_reach():
    xml = "<Parallel threshold='1'><AlwaysFailure/><AlwaysSuccess/></Parallel>"
    assert load_tree(xml, dialect=3).tick().name == "SUCCESS"
