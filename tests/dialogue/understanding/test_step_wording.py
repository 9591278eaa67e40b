import pytest

from thymos.configs.schemas.actions import built_in_actions
from thymos.dialogue.understanding.action_phrases import wording_of
from thymos.dialogue.understanding.step_wording import step_in_words


@pytest.mark.parametrize(
    ("step", "words"),
    [
        ({"do": "go", "to": "kitchen"}, "go to the kitchen"),
        ({"do": "go", "to": "room 4"}, "go to room 4"),
        ({"do": "bring", "what": "my pen", "from": "the desk"}, "bring your pen from the desk to you"),
        ({"do": "put", "what": "the can", "to": "the bin"}, "put the can in the bin"),
        ({"do": "count", "what": "drinks", "in": "the desk", "to": "Jane"}, "count the drinks on the desk for Jane"),
        ({"do": "describe", "what": "the name of the person"}, "tell you the name of the person"),
        ({"do": "follow", "what": "me", "seconds": 120}, "follow you for 2 minutes"),
        ({"do": "say", "text": "My turn.", "to": "Jane"}, 'say "My turn." to Jane'),
        ({"do": "turn", "degrees": -90}, "turn 90 degrees to the right"),
        ({"do": "open", "what": "my door"}, "open your door"),
    ],
)
def test_a_step_reads_as_english(step, words):
    values = {key: value for key, value in step.items() if key != "do"}
    assert wording_of(step["do"], built_in_actions().get(step["do"]), values) == words


def test_every_built_in_action_has_a_wording_with_all_its_keys_and_with_the_fewest():
    for name, action in built_in_actions().items():
        required = [key for key, parameter in action.parameters.items() if parameter.is_required]
        for keys in (action.parameters, required):
            assert step_in_words(name, dict.fromkeys(keys, "5")), (name, list(keys))
