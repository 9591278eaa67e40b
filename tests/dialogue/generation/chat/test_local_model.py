import json

import pytest

from thymos.core.pretrained import fetch
from thymos.dialogue.generation.chat.messages import Completion, ToolCall, assistant_message, tool_schema

pytestmark = pytest.mark.xdist_group("models")

GO = tool_schema("go", "Go.", {"type": "object", "properties": {"to": {"type": "string"}}, "required": ["to"]})
MESSAGES = [
    {"role": "system", "content": "Be kind."},
    {"role": "user", "content": "Hello."},
    assistant_message(Completion("", [ToolCall("go", '{"to": "hall"}', "a")])),
    {"role": "tool", "tool_call_id": "a", "content": "{}"},
]
# It opens the reasoning only if it has been given the tools, and the call's arguments as an object.
TEMPLATE = (
    "One two three four {% if tools[0].function.name == 'go' and "
    "messages[2].tool_calls[0].function.arguments.to == 'hall' %}<think>\n{% endif %}"
)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("model")
    for file in fetch("HuggingFaceTB/SmolLM2-135M-Instruct", print).iterdir():
        if file.name == "tokenizer_config.json":
            (folder / file.name).write_text(json.dumps(json.loads(file.read_text()) | {"chat_template": TEMPLATE}))
        else:
            (folder / file.name).symlink_to(file)
    return str(folder)


def test_a_template_gets_the_tools_and_reasoning_that_it_opens_is_marked(models, folder):
    assert next(models.reply(folder, MESSAGES, [GO], 0, 60, 600)) == ("<think>", None)


def test_a_reply_that_another_has_replaced_gets_none_of_its_words(models, folder):
    first, second = (models.reply(folder, MESSAGES, [GO], seed, 60, 600) for seed in (0, 1))
    next(first), next(second)
    assert list(first) == [("", "length")] and next(second)[0]
