"""The models that embed, judge and read text. Only the process that runs models imports this."""

import hashlib
import os
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from zipfile import BadZipFile

import numpy as np
import torch
from transformers import AutoModel, AutoModelForQuestionAnswering, AutoModelForSequenceClassification, AutoTokenizer

from ..core.arrays import Floats
from ..core.atomic_write import replacing
from ..core.pretrained import Tell, fetch
from ..core.torch_weights import load, load_model, load_slim
from .models import EMBEDDER, LAYERS

QUICK_EMBEDDER = "sentence-transformers/all-MiniLM-L12-v2"  # for styles, which weigh dozens of sentences for one
CRITIC = "distilbert/distilbert-base-uncased-finetuned-sst-2-english"
READER = "distilbert/distilbert-base-cased-distilled-squad"
BATCH = 64
MOST_TOKENS = 128
CACHED_FROM = 500  # texts at once
MOST_CACHED = 10_000  # texts


class Embedder:
    """A model that turns sentences into unit vectors. `words` is its vocabulary."""

    def __init__(self, tell: Tell, name: str = EMBEDDER) -> None:
        self._folder = fetch(name, tell)
        self._tokenizer = load(AutoTokenizer, self._folder)
        self._model = (load_slim if name == EMBEDDER else load_model)(AutoModel, self._folder)
        self.words: set[str] = set(self._tokenizer.get_vocab())
        self._last: dict[str, Floats] = {}  # the text that was last embedded by layer, with its unit vector

    def __call__(self, texts: Sequence[str]) -> Floats:
        new = [text for text in texts if text not in self._last]
        known = self._last | dict(zip(new, _unit(self._means(new, [-1])[:, 0]), strict=True))
        return np.array([known[text] for text in texts]).reshape(len(texts), self._model.config.hidden_size)

    def by_layer(self, texts: Sequence[str]) -> Floats:
        """For each, the mean of its tokens in each of the `LAYERS`, which end with the model's last."""
        means = self._means(texts, LAYERS)
        self._last = dict(zip(texts[-1:], _unit(means[-1:, -1]), strict=True))
        return means

    def cached(self, texts: Sequence[str]) -> Floats:
        """The router's examples take half a minute, and few of them change, so each is kept on the disk.

        Short lists are what people say, and are never kept.
        """
        if len(texts) < CACHED_FROM:
            return self(texts)
        key = hashlib.sha256(f"{self._folder} int8".encode()).hexdigest()[:24]
        file = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache", "thymos", f"{key}.npz")
        known: dict[str, Floats] = {}
        with suppress(OSError, ValueError, EOFError, KeyError, BadZipFile), np.load(file) as kept:
            known = dict(zip(kept["digests"].tolist(), kept["vectors"], strict=True))
        digests = [hashlib.sha256(text.encode()).hexdigest()[:24] for text in texts]
        new = {digest: text for digest, text in zip(digests, texts, strict=True) if digest not in known}
        known |= zip(new, self(list(new.values())).astype(np.float32), strict=True)
        if new:
            latest = list(dict.fromkeys([*digests, *reversed(known)]))[:MOST_CACHED]
            with suppress(OSError):
                file.parent.mkdir(parents=True, exist_ok=True)
                with replacing(file) as draft:
                    np.savez(draft, digests=latest, vectors=[known[digest] for digest in latest])
        return np.array([known[digest] for digest in digests], dtype=float)

    def _means(self, texts: Sequence[str], layers: Sequence[int]) -> Floats:
        means = np.zeros((len(texts), len(layers), self._model.config.hidden_size))
        order = np.argsort(list(map(len, texts)))
        for first in range(0, len(texts), BATCH):
            rows = order[first : first + BATCH]
            batch = [texts[row] for row in rows]
            tokens = self._tokenizer(batch, padding=True, truncation=True, max_length=MOST_TOKENS, return_tensors="pt")
            states = self._model(**tokens, output_hidden_states=True).hidden_states
            shares = (tokens["attention_mask"] / tokens["attention_mask"].sum(dim=1, keepdim=True))[..., None]
            means[rows] = torch.stack([(states[layer] * shares).sum(dim=1) for layer in layers], dim=1).numpy()
        return means


def _unit(rows: Floats) -> Floats:
    return rows / np.linalg.norm(rows, axis=1, keepdims=True)


class SentimentModel:
    """A sentiment model, which gives the log-odds that each sentence is positive.

    It takes sides even on a neutral one.
    """

    def __init__(self, tell: Tell) -> None:
        folder = fetch(CRITIC, tell)
        self._tokenizer = load(AutoTokenizer, folder)
        self._model = load_slim(AutoModelForSequenceClassification, folder)

    def __call__(self, texts: Sequence[str]) -> Floats:
        tokens = self._tokenizer(
            list(texts), padding=True, truncation=True, max_length=MOST_TOKENS, return_tensors="pt"
        )
        logits = self._model(input_ids=tokens["input_ids"], attention_mask=tokens["attention_mask"]).logits
        return (logits[:, 1] - logits[:, 0]).double().numpy()


class Reader:
    """A model that finds the answer to a question in a passage (extractive question answering)."""

    def __init__(self, tell: Tell) -> None:
        folder = fetch(READER, tell)
        self._tokenizer = load(AutoTokenizer, folder)
        self._model = load_slim(AutoModelForQuestionAnswering, folder)

    def __call__(self, question: str, passage: str) -> tuple[int, float]:
        """Where in the passage the answer begins, and the margin of its logits over those for no answer."""
        tokens = self._tokenizer(
            question[:300],
            passage,
            truncation="only_second",
            max_length=384,
            return_offsets_mapping=True,
            return_tensors="pt",
        )
        found = self._model(input_ids=tokens["input_ids"], attention_mask=tokens["attention_mask"])
        starts, ends = found.start_logits[0], found.end_logits[0]
        inside = torch.tensor([part == 1 for part in tokens.sequence_ids()])
        spans = torch.ones(len(starts), len(starts), dtype=torch.bool).triu().tril(30) & inside & inside[:, None]
        scores = (starts[:, None] + ends).masked_fill(~spans, -1e4)
        first = int(scores.argmax()) // len(starts)
        return int(tokens["offset_mapping"][0, first, 0]), float(scores.max() - starts[0] - ends[0])
