"""The vision-language model. Only the process that runs it imports this."""

import hashlib
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np
import PIL.Image
import torch
from transformers import AutoModelForImageTextToText, AutoTokenizer, DynamicCache

from ..core.pretrained import Tell, fetch
from ..core.torch_weights import load, load_slim
from ..hal.messages import Image
from .generation.noun_phrases import ends_a_name, is_plural, names_in, plural, with_article
from .models import PICTURE_MODEL, PictureAnswer

KEPT_PICTURES = 8  # that stay encoded, at 3 MB each
LONGEST_QUESTION = 300  # characters
QUESTIONS_A_PASS = 24
LONGEST_CAPTION, LONGEST_ANSWER, LONGEST_NAME = 40, 12, 4  # tokens
MOST_NAMES = 24
LEAST_CHANCE = 0.02  # of a name's first token
LEANS_TO_NO = 1.0  # log-odds by which the two wordings of `presence` fall short, as found on 13 pictures

_PICTURE = "<|im_start|>User:<fake_token_around_image><global-img>{patches}<fake_token_around_image>"
_END = "<end_of_utterance>"
_DESCRIBE = "Describe this picture in one sentence."
_OPENINGS = (  # of a description, in the manner of the model's own, each up to the name of a thing
    " In this image we can see a",
    " In this image we can see",
    " In the background there is a",
    " In the background there are",
    " At the bottom there is",
    " On the left side there is a",
    " On the right side there is a",
    " In this image we can see a person wearing a",
)

_Prefix = list[tuple[torch.Tensor, torch.Tensor]]  # each layer's keys and values for a picture


@dataclass(eq=False)
class _Branch:
    """One text that follows the picture. Many share a cache, and each `sees` only its own places in that.

    `sureness` is the probability of the least likely word that has been `written`.
    """

    sees: list[int]
    unread: list[int]
    written: list[int] = field(default_factory=list)
    sureness: float = 1.0


class VisionLanguageModel:
    """SmolVLM, as a `PictureModel`.

    The vision encoder is most of the cost, so a picture is encoded once, and its keys and values are kept. Questions
    are packed into one sequence after it, with a mask that hides them from each other.
    """

    def __init__(self, tell: Tell) -> None:
        folder = fetch(PICTURE_MODEL, tell)
        self._tokenizer = load(AutoTokenizer, folder)
        self._model = load_slim(AutoModelForImageTextToText, folder)
        self._prefixes: dict[bytes, _Prefix] = {}  # the one that was used last is last
        self._yes = [self._tokens(word)[0] for word in (" Yes", " yes")]
        self._no = [self._tokens(word)[0] for word in (" No", " no")]
        self._end = self._tokens(_END)[0]

    def presence(self, image: Image, names: Sequence[str]) -> list[float]:
        """The mean of two wordings. Asked with no word on how to answer, the model says yes to almost anything."""
        questions = []
        for name in names:
            verb = "Are" if is_plural(name) else "Is"
            questions.append(f"{verb} there {with_article(name)} in the image?\nAnswer yes or no.")
            questions.append(f"Are there any {plural(name)}?\nGive a very brief answer.")
        return (np.reshape(self._odds(image, questions), (-1, 2)).mean(axis=1) + LEANS_TO_NO).tolist()

    def odds(self, image: Image, questions: Sequence[str]) -> list[float]:
        return self._odds(image, [f"{question}\nAnswer yes or no." for question in questions])

    @torch.inference_mode()
    def answers(self, image: Image, questions: Sequence[str]) -> list[PictureAnswer]:
        cache, branches = self._asked(image, [f"{question}\nGive a very brief answer." for question in questions])
        self._write(cache, branches, LONGEST_ANSWER)
        return [PictureAnswer(self._text(branch.written), branch.sureness) for branch in branches]

    @torch.inference_mode()
    def caption(self, image: Image) -> str:
        cache, branches = self._asked(image, [_DESCRIBE])
        self._write(cache, branches, LONGEST_CAPTION)
        return self._text(branches[0].written)

    @torch.inference_mode()
    def names(self, image: Image) -> list[str]:
        """The likeliest ways to go on from each of the `_OPENINGS`. Asked for a list, the model repeats itself."""
        cache, [asked] = self._asked(image, [_DESCRIBE])
        self._read(cache, [asked])
        openings = [_Branch([*asked.sees], self._tokens(opening)) for opening in _OPENINGS]
        chances, best_openings = self._read(cache, openings).softmax(dim=1).max(dim=0)
        branches = [
            _Branch([*openings[best_openings[token]].sees], [token], [token])
            for token in chances.topk(3 * MOST_NAMES).indices.tolist()
            if chances[token] >= LEAST_CHANCE and names_in(self._text([token]))
        ][:MOST_NAMES]
        self._write(cache, branches, LONGEST_NAME, is_name=True)
        return [self._text(branch.written) for branch in branches if not branch.unread]

    @torch.inference_mode()
    def _odds(self, image: Image, prompts: Sequence[str]) -> list[float]:
        odds: list[float] = []
        for first in range(0, len(prompts), QUESTIONS_A_PASS):
            logits = self._read(*self._asked(image, prompts[first : first + QUESTIONS_A_PASS]))
            odds += (logits[:, self._yes].logsumexp(dim=1) - logits[:, self._no].logsumexp(dim=1)).tolist()
        return odds

    def _tokens(self, text: str) -> list[int]:
        return self._tokenizer.encode(text, add_special_tokens=False)

    def _text(self, tokens: list[int]) -> str:
        return self._tokenizer.decode(tokens, skip_special_tokens=True).strip()

    def _asked(self, image: Image, questions: Sequence[str]) -> tuple[DynamicCache, list[_Branch]]:
        """Without its angle brackets, a question can hold none of the model's special tokens."""
        key = hashlib.sha256(repr(image.shape).encode() + image.tobytes()).digest()
        prefix = self._prefixes.pop(key, None) or self._encode(image)
        self._prefixes = dict([*self._prefixes.items(), (key, prefix)][-KEPT_PICTURES:])
        cache = DynamicCache()
        for layer, (keys, values) in enumerate(prefix):
            cache.update(keys, values, layer)
        prompts = [f"{one[:LONGEST_QUESTION].replace('<', ' ')}{_END}\nAssistant:" for one in questions]
        return cache, [_Branch(list(range(cache.get_seq_length())), self._tokens(prompt)) for prompt in prompts]

    def _encode(self, image: Image) -> _Prefix:
        """As the model's processor does without image splitting: one square, scaled to between -1 and 1."""
        config = self._model.config
        side = config.vision_config.image_size
        square = PIL.Image.fromarray(image).resize((side, side), PIL.Image.Resampling.LANCZOS)
        pixels = torch.from_numpy(np.asarray(square, np.float32) / 127.5 - 1).permute(2, 0, 1)
        patches = (side // config.vision_config.patch_size // config.scale_factor) ** 2
        tokens = torch.tensor([self._tokens(_PICTURE.format(patches="<image>" * patches))])
        cache = self._model.model(input_ids=tokens, pixel_values=pixels[None, None], use_cache=True).past_key_values
        return [(layer.keys, layer.values) for layer in cache.layers]

    def _write(self, cache: DynamicCache, branches: list[_Branch], most_tokens: int, is_name: bool = False) -> None:
        """Greedily, a token of every branch in each pass. One that is cut short is left with a token `unread`."""
        for _ in range(most_tokens):
            if not (branches := [branch for branch in branches if branch.unread]):
                return
            chances, tokens = self._read(cache, branches).softmax(dim=1).max(dim=1)
            for branch, token, chance in zip(branches, tokens.tolist(), chances.tolist(), strict=True):
                piece = self._tokenizer.decode(token)
                is_within_a_word = piece.isalpha()
                if token == self._end or (is_name and not is_within_a_word and ends_a_name(piece.strip())):
                    continue
                branch.written.append(token)
                branch.unread = [token]
                if piece.strip().isalnum():
                    branch.sureness = min(branch.sureness, chance)

    def _read(self, cache: DynamicCache, branches: list[_Branch]) -> torch.Tensor:
        """Adds each branch's unread tokens to the cache, and gives a row of logits for the token that follows them."""
        known = cache.get_seq_length()
        tokens = [token for branch in branches for token in branch.unread]
        is_visible = torch.zeros(len(tokens), known + len(tokens), dtype=torch.bool)
        positions: list[int] = []
        ends = []
        for branch in branches:
            for _ in branch.unread:
                row = len(positions)
                positions.append(len(branch.sees))
                branch.sees.append(known + row)
                is_visible[row, branch.sees] = True
            branch.unread = []
            ends.append(len(positions) - 1)
        inputs = torch.tensor([tokens]), is_visible[None, None], torch.tensor([positions])
        return self._model.lm_head(self._model.model.text_model(*inputs, cache).last_hidden_state[0, ends])
