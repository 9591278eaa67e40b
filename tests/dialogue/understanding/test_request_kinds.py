import pytest

from thymos.configs.schemas.talk import INTENTS, read_language
from thymos.dialogue.understanding import slots
from thymos.dialogue.understanding.request_kinds import REQUEST_KINDS

MOVING = sorted(REQUEST_KINDS.keys() - {"stop"})


@pytest.mark.parametrize("intent", MOVING)
def test_no_kind_of_request_takes_just_any_words_for_an_order(intent):
    assert slots.stance("knitting is hard", intent) == "unclear"


def test_each_kind_of_request_is_a_reserved_intent_with_examples():
    assert REQUEST_KINDS.keys() <= INTENTS & read_language("examples.yaml")["examples"].keys()
