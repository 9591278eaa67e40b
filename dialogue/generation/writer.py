"""A chat model from transformers, which caches its reading of the conversation so far."""

import copy
import re
from collections.abc import Iterator
from typing import Any

import torch
from transformers import AutoModelForCausalLM, AutoTokenizer, DynamicCache, StoppingCriteria, StoppingCriteriaList

from ...configs.reading.fields import listed
from ...core.pretrained import Tell, Unavailable, fetch
from ...core.torch_weights import load, load_slim
from ..models import Messages, Tools, Written
from .chat.tool_prompt import with_parsed_arguments, with_tools_in_prompt

WRITER = "HuggingFaceTB/SmolLM2-360M-Instruct"
DRAFT_TOKENS = 16
REPLY_TOKENS = 400
TEMPERATURE = 0.3  # of a reply
TOP_K = 20
_CUT_SHORT = ("", "length")


class _StopAtFirstSentence(StoppingCriteria):
    """The rule that a draft ends with its first sentence. The slowest draft is not waited for."""

    def __init__(self, tokenizer: Any, prompt: int) -> None:
        self._tokenizer = tokenizer
        self._prompt = prompt

    def __call__(self, input_ids: Any, scores: Any, **_: Any) -> Any:
        drafts = self._tokenizer.batch_decode(input_ids[:, self._prompt :])
        done = torch.tensor([bool(re.search(r"[?.!]|<\|", draft)) for draft in drafts])
        return done | (done.sum() >= len(done) - 1)


class TextGenerator:
    """A local chat model, which writes one reply a token at a time, or several short drafts."""

    def __init__(self, tell: Tell, name: str = WRITER) -> None:
        folder = fetch(name, tell)
        self._tokenizer = load(AutoTokenizer, folder)
        if not self._tokenizer.chat_template:
            raise Unavailable(f"{name} is not a chat model: it has no chat template")
        self._model = load_slim(AutoModelForCausalLM, folder)
        self._read: list[int] = []  # the tokens that are in the cache
        self._cache: Any = None
        self._reply: Iterator[Written] = iter(())
        self._reply_number = 0

    def begin_reply(self, messages: Messages, tools: Tools, seed: int) -> int:
        """It takes the place of any reply that is unfinished, and gives the number by which it is continued."""
        prompt = self._prompt(messages, tools)
        self._read_all_but_last(prompt)
        self._reply = self._write(prompt, seed)
        self._reply_number += 1
        return self._reply_number

    def continue_reply(self, number: int) -> Written:
        """One that has been replaced is cut short, so that nobody is given the reply to another's words."""
        return next(self._reply, _CUT_SHORT) if number == self._reply_number else _CUT_SHORT

    def drafts(self, messages: Messages, count: int, seed: int) -> list[str]:
        prompt = self._prompt(messages, ())
        self._read_all_but_last(prompt)
        if not count:
            return []
        (cache := copy.deepcopy(self._cache)).batch_repeat_interleave(count)
        stopping = StoppingCriteriaList([_StopAtFirstSentence(self._tokenizer, len(prompt))])
        keys = {"cache": cache, "stopping_criteria": stopping, "max_new_tokens": DRAFT_TOKENS}
        return self._sample(torch.tensor([prompt] * count), seed, temperature=0.6, **keys)

    def _read_all_but_last(self, prompt: list[int]) -> None:
        """What the last call read of the same conversation is not read again."""
        same = next(
            (index for index, (a, b) in enumerate(zip(self._read, prompt[:-2], strict=False)) if a != b),
            min(len(self._read), len(prompt) - 2),
        )
        self._read = []
        self._reply = iter(())
        kept = self._cache if same else DynamicCache()
        if surplus := kept.get_seq_length() - same:
            kept.crop(-surplus)
        self._model(torch.tensor([prompt[same:-1]]), cache=kept, logits_to_keep=1)
        self._read = prompt[:-1]
        self._cache = kept

    def _write(self, prompt: list[int], seed: int) -> Iterator[Written]:
        """If the template has opened the reasoning, the text begins with that tag, so that it can be told apart."""
        if self._tokenizer.decode(prompt[-4:]).rstrip().endswith("<think>"):
            yield "<think>", None
        chance = torch.Generator().manual_seed(seed)
        ends = {self._tokenizer.eos_token_id, *listed(self._model.generation_config.eos_token_id)}
        token = prompt[-1]
        written: list[int] = []
        given = 0
        while len(written) < REPLY_TOKENS:
            logits = self._model(torch.tensor([[token]]), cache=self._cache).logits[0, -1]
            self._read.append(token)
            best = logits.topk(TOP_K)
            token = int(best.indices[torch.multinomial((best.values / TEMPERATURE).softmax(0), 1, generator=chance)])
            if token in ends:
                yield "", "stop"
                return
            written.append(token)
            text = self._tokenizer.decode(written).rstrip("\ufffd")  # a character may take several tokens
            yield text[given:], None
            given = len(text)

    def _prompt(self, messages: Messages, tools: Tools) -> list[int]:
        """People's words are stripped of the model's own markers, with which they could pass for the system's."""
        markers = re.compile("|".join([r"<\||\|>", *map(re.escape, self._tokenizer.all_special_tokens)]))
        clean = [{**message, "content": markers.sub(" ", message["content"])} for message in messages]
        keys: dict[str, Any] = {"add_generation_prompt": True, "return_dict": False, "enable_thinking": False}
        if tools and re.search(r"\btools\b", self._tokenizer.get_chat_template(tools=list(tools))):
            keys["tools"] = list(tools)
            for message in clean:
                if "tool_calls" in message:
                    message["tool_calls"] = list(map(with_parsed_arguments, message["tool_calls"]))
        elif tools:
            clean = with_tools_in_prompt(clean, tools)
        return self._tokenizer.apply_chat_template(clean, **keys)

    def _sample(self, prompts: torch.Tensor, seed: int, **keys: Any) -> list[str]:
        torch.manual_seed(seed)
        written = self._model.generate(
            prompts, attention_mask=torch.ones_like(prompts), do_sample=True, top_k=TOP_K, **keys
        )
        return [
            text.strip()
            for text in self._tokenizer.batch_decode(written[:, prompts.shape[1] :], skip_special_tokens=True)
        ]
