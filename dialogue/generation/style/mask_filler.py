"""A masked language model, which says what words fit a gap."""

from collections.abc import Sequence

import numpy as np
import torch
from transformers import AutoModelForMaskedLM, AutoTokenizer

from ....core.arrays import Floats
from ....core.pretrained import Tell, fetch
from ....core.torch_weights import load, load_model
from .words import Words, join

FILLER = "FacebookAI/roberta-base"


class MaskFiller:
    """A masked language model (RoBERTa), which scores words for a gap in a sentence.

    `ids` has the token of each word that is one token.
    """

    def __init__(self, tell: Tell) -> None:
        folder = fetch(FILLER, tell)
        self._tokenizer = load(AutoTokenizer, folder)
        self._model = load_model(AutoModelForMaskedLM, folder)
        space = "\N{LATIN CAPITAL LETTER G WITH DOT ABOVE}"
        self.ids: dict[str, int] = {
            token[1:]: number for token, number in self._tokenizer.get_vocab().items() if token[0] == space
        }
        self._table = self._model.get_input_embeddings().weight
        self._centre = self._table.mean(dim=0)

    def vectors(self, words: Sequence[str]) -> Floats:
        """Unit ones, in which opposites lie close together. A word that is not one token has zeros."""
        known = torch.tensor([word in self.ids for word in words])[:, None]
        rows = self._table[[self.ids.get(word, 0) for word in words]] - self._centre
        return (torch.nn.functional.normalize(rows) * known).numpy()

    def fits(self, words: Words, gaps: Sequence[tuple[int, int]], choices: Sequence[str]) -> Floats:
        """The log-probability of each choice in each gap."""
        mask = self._tokenizer.mask_token
        texts = ["Well, " + join((*words[:start], mask, *words[end:])) for start, end in gaps]
        tokens = self._tokenizer(texts, padding=True, return_tensors="pt")
        hidden = self._model.roberta(**tokens).last_hidden_state[tokens["input_ids"] == self._tokenizer.mask_token_id]
        odds = self._model.lm_head(hidden).log_softmax(dim=-1)
        return odds[:, [self.ids[choice] for choice in choices]].numpy().astype(np.float64)

    def surprises(self, sentences: Sequence[Words]) -> Floats:
        """How far out of place each sentence's words are [nats], in one pass with nothing masked.

        The model was also trained to mend words that were swapped at random, so it doubts a word that does not belong.
        Punctuation is not counted, since the model doubts that in sound sentences too.
        """
        texts = [join(["I" if word == "i" else word for word in words]) for words in sentences]
        texts = [text[:1].upper() + text[1:] for text in texts]  # or it doubts a first word for its case alone
        tokens = self._tokenizer(texts, padding=True, return_offsets_mapping=True, return_tensors="pt")
        spans = tokens.pop("offset_mapping").tolist()
        is_word = [[text[start:end].isalpha() for start, end in row] for text, row in zip(texts, spans, strict=True)]
        odds = self._model(**tokens).logits.log_softmax(dim=-1)
        own = odds.gather(-1, tokens["input_ids"][..., None])[..., 0]
        return -(own * torch.tensor(is_word)).sum(dim=1).numpy().astype(np.float64)
