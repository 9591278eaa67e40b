"""A chat model from transformers, which caches its reading of the conversation so far."""

import copy
import re
from typing import Any

import torch
from transformers import AutoModelForCausalLM, AutoTokenizer, DynamicCache, StoppingCriteria, StoppingCriteriaList

from ...core.pretrained import Tell, Unavailable, fetch
from ...core.torch_weights import load, load_slim
from ..models import Messages

WRITER = "HuggingFaceTB/SmolLM2-360M-Instruct"
DRAFT_TOKENS = 16
REPLY_TOKENS = 80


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
    """A local chat model, which writes one whole reply or several short drafts."""

    def __init__(self, tell: Tell, name: str = WRITER) -> None:
        folder = fetch(name, tell)
        self._tokenizer = load(AutoTokenizer, folder)
        if not self._tokenizer.chat_template:
            raise Unavailable(f"{name} is not a chat model: it has no chat template")
        self._model = load_slim(AutoModelForCausalLM, folder)
        self._read: list[int] = []
        self._cache: Any = None

    def reply(self, messages: Messages, seed: int, seconds: float | None) -> str:
        """One, of any length. After `seconds` it gives up, so as not to hold up the next."""
        prompt = torch.tensor([self._prompt(messages)])
        return self._sample(prompt, seed, temperature=0.4, max_new_tokens=REPLY_TOKENS, max_time=seconds)[0]

    def drafts(self, messages: Messages, count: int, seed: int) -> list[str]:
        """Several short ones. What the last call read of the same conversation is not read again."""
        prompt = self._prompt(messages)
        same = next(
            (index for index, (a, b) in enumerate(zip(self._read, prompt[:-2], strict=False)) if a != b),
            min(len(self._read), len(prompt) - 2),
        )
        self._read = []
        kept = self._cache if same else DynamicCache()
        if surplus := kept.get_seq_length() - same:
            kept.crop(-surplus)
        self._model(torch.tensor([prompt[same:-1]]), cache=kept, logits_to_keep=1)
        self._read = prompt[:-1]
        self._cache = kept
        if not count:
            return []
        (cache := copy.deepcopy(kept)).batch_repeat_interleave(count)
        stopping = StoppingCriteriaList([_StopAtFirstSentence(self._tokenizer, len(prompt))])
        keys = {"cache": cache, "stopping_criteria": stopping, "max_new_tokens": DRAFT_TOKENS}
        return self._sample(torch.tensor([prompt] * count), seed, temperature=0.6, **keys)

    def _prompt(self, messages: Messages) -> list[int]:
        """People's words are stripped of the model's own markers, with which they could pass for the system's."""
        markers = re.compile("|".join([r"<\||\|>", *map(re.escape, self._tokenizer.all_special_tokens)]))
        clean = [{**message, "content": markers.sub(" ", message["content"])} for message in messages]
        return self._tokenizer.apply_chat_template(clean, add_generation_prompt=True, return_dict=False)

    def _sample(self, prompts: torch.Tensor, seed: int, **keys: Any) -> list[str]:
        torch.manual_seed(seed)
        written = self._model.generate(
            prompts, attention_mask=torch.ones_like(prompts), do_sample=True, top_k=20, **keys
        )
        return [
            text.strip()
            for text in self._tokenizer.batch_decode(written[:, prompts.shape[1] :], skip_special_tokens=True)
        ]
