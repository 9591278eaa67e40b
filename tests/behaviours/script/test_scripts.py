import contextlib
import enum
import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from thymos.behaviours import load_tree, node
from thymos.behaviours.engine.blackboard import Blackboard
from thymos.behaviours.engine.context import Context
from thymos.behaviours.script.compiler import Code
from thymos.behaviours.script.parser import ScriptError
from thymos.core import Clock
from thymos.core.events import Events


def run(text):
    return Code(text, Blackboard(), Context(Clock(), Events(Clock()))).run()


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("7/2", 3.5),
        ("1 + 2 * 3 - -1", 8),
        ("8 - 2 - 1", 5),
        ("0x1F + 1.5e1", 46),
        ("1 | 2 == 3", 1),
        ("6 & 3 ^ 1", 3),
        ("~5", -6),
        ("!0 && !false", 1),
        ("1 < 2 < 3", 1),
        ("3 > 2 > 2", 0),
        ("0.1 + 0.2 == 0.3", 1),
        ("'5' == 5", 1),
        ("'abc' < 'abd'", 1),
        ("'a' + 'b'", "ab"),
        ("'a'..1", "a1"),
        ("'a'..(1+1)", "a2.000000"),
        ("1..'st'", "1st"),
        ("0 ? 'x' : 0 ? 'y' : 'z'", "z"),
        ("x := 1; 0 && (x := 2); x", 2),
        ("x := 1; 1 ? 5 : (x := 2); x", 1),
        ("x := 4; x += 2; x *= 3; x /= 2; x -= 1;", 8),
        ("x := 1; x = '3'; x", 3),
        ("@x := y := 2; x + y", 4),
        ("1/0", math.inf),
    ],
)
def test_a_script_has_its_value(text, value):
    assert run(text) == value


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("x = 1", "Create it with x :="),
        ("y + 1", 'nothing has written the entry "y"'),
        ("x := 1; x = 2.5", "of type int"),
        ("x := 'a'; x = 1", "holds text"),
        ("'a' * 2", "needs a number"),
        ("1.5 & 1", "whole numbers"),
        ("5 % 2", "no %"),
        ("__import__('os')", "no function calls"),
        ("a.b", "no fields"),
        (".5", "digits on both sides"),
        ("{a} > 1", "without braces"),
        ("'open", "not closed"),
        ("1 +", "the script ends"),
        ("1 = 1", "write =="),
        ("(" * 9999, "limit"),
        ("1" + "+1" * 9999, "limit"),
        ("s := 'x';" + "s += s;" * 40, "limit"),
    ],
    ids=lambda text: text[:20],
)
def test_a_bad_script_says_why(text, cause):
    with pytest.raises(ScriptError) as error:
        run(text)
    assert cause in str(error.value)


def test_the_enums_of_ports_can_be_named():
    class Gait(enum.Enum):
        WALK, TROT = 1, 2

    @node
    def is_trotting(gait: Gait) -> bool:
        return gait is Gait.TROT

    xml = (
        "<Sequence><Script code='g := TROT'/><IsTrotting gait='{g}' _failureIf='g "
        "== WALK'/><IsTrotting gait='TROT'/></Sequence>"
    )
    assert load_tree(xml, nodes=[is_trotting]).tick().name == "SUCCESS"


arithmetic = st.recursive(
    st.integers(0, 99).map(lambda n: (str(n), n)),
    lambda inner: st.tuples(inner, st.sampled_from("+-*"), inner).map(
        lambda t: (
            f"({t[0][0]}{t[1]}{t[2][0]})",
            {"+": t[0][1] + t[2][1], "-": t[0][1] - t[2][1], "*": t[0][1] * t[2][1]}[t[1]],
        )
    ),
    max_leaves=7,
)


@given(arithmetic)
def test_arithmetic_agrees_with_pythons(case):
    assert run(case[0]) == case[1]


WORDS = "x y 1 0 2.5 1e999 0xF 'a' '' '7' true := = += /= ; ? : || && == < | ^ & + - .. * / ~ ! ( ) @x . ' ²"


@settings(max_examples=600)
@given(
    st.text() | st.lists(st.sampled_from(WORDS.split()), max_size=9).map(lambda words: "x:=1;y:='b';" + " ".join(words))
)
def test_any_text_gives_a_value_or_our_own_error(text):
    with contextlib.suppress(ScriptError):
        assert isinstance(run(text), int | float | str)
