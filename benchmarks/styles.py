"""Style transfer, judged by classifiers that have no part in it.

It needs the `talk` and `benchmark` extras, and the Link Grammar parser (`apt install link-grammar`).
"""

import argparse
import math
import os
import random
import re
import shutil
import subprocess
import sys
import time
from collections import Counter
from itertools import compress
from pathlib import Path

import sacrebleu
import torch
from transformers import AutoModelForCausalLM, AutoModelForSequenceClassification, AutoTokenizer

from thymos.dialogue.generation.style.words import is_punctuation, join, split

YELP = Path(os.environ["THYMOS_DATA"], "yelp")
MOODS = ("negative", "positive")
JUDGE, JUDGED_BY = "sentence-transformers/all-MiniLM-L6-v2", 4  # it learns from one line in so many
ENTAILER = "facebook/bart-large-mnli"
PARSER = "link-parser"
LANGUAGE_MODEL = "distilbert/distilgpt2"
BATCH = 32


def thymos(*arguments: object, lines: list[str] | None = None) -> list[str]:
    command = [sys.executable, "-c", "from thymos.console.cli import main; main()", *map(str, arguments)]
    done = subprocess.run(command, input="\n".join(lines or []), stdout=subprocess.PIPE, text=True, check=True)
    return done.stdout.splitlines()


def yelp(part: str, mood: str) -> list[str]:
    return next(YELP.glob(f"{part}.{mood[:3]}*")).read_text().splitlines()


def shares(mood: str) -> tuple[list[str], list[str], list[str]]:
    """The training lines, with no line twice: for the rewrite, for the judge, and for tuning."""
    lines = list(dict.fromkeys(yelp("train", mood)))
    random.Random(0).shuffle(lines)
    judged = 500 + len(lines) // JUDGED_BY
    return lines[judged:], lines[500:judged], lines[:500]


class Judge:
    """A transformer that is fine-tuned on lines which the rewrite never sees."""

    def __init__(self, work: Path) -> None:
        self._tokenizer, kept = AutoTokenizer.from_pretrained(JUDGE), work / "judge"
        torch.manual_seed(0)
        self._model = model = AutoModelForSequenceClassification.from_pretrained(kept if kept.exists() else JUDGE)
        if kept.exists():
            return
        rows = [(line, label) for label, mood in enumerate(MOODS) for line in shares(mood)[1]]
        random.Random(0).shuffle(rows)
        balance = len(rows) / 2 / torch.bincount(torch.tensor([label for _, label in rows]))
        optimiser = torch.optim.AdamW(model.train().parameters(), 1e-4, fused=True)
        schedule = torch.optim.lr_scheduler.OneCycleLR(
            optimiser, 1.5e-4, 1 + len(rows) // 32, pct_start=0.1, cycle_momentum=False
        )
        for first in range(0, len(rows), 32):
            lines, labels = zip(*rows[first : first + 32], strict=True)
            torch.nn.functional.cross_entropy(self._logits(list(lines)), torch.tensor(labels), balance).backward()
            optimiser.step(), schedule.step(), optimiser.zero_grad()
        model.eval().save_pretrained(kept)

    def _logits(self, lines: list[str]) -> torch.Tensor:
        return self._model(**self._tokenizer(lines, padding=True, return_tensors="pt")).logits

    @torch.no_grad()
    def __call__(self, lines: list[str]) -> list[str]:
        verdicts = {}
        for batch in batches(lines):
            verdicts |= zip(batch, self._logits(batch).argmax(dim=1).tolist(), strict=True)
        return [MOODS[verdicts[line]] for line in lines]


class Grammar:
    """Two measures that have no part in the rewrite, nor in its gate: a parser's, and a language model's."""

    def __init__(self) -> None:
        self._gpt_tokenizer = AutoTokenizer.from_pretrained(LANGUAGE_MODEL, pad_token="<|endoftext|>")
        self._gpt = AutoModelForCausalLM.from_pretrained(LANGUAGE_MODEL)
        self._known: dict[str, tuple[float, int]] = {}

    def __call__(self, lines: list[str]) -> str:
        written = [as_written(line) for line in lines]
        for batch in batches([line for line in written if line not in self._known]):
            self._known |= zip(batch, zip(*self._surprises(batch), strict=True), strict=True)
        nats, tokens = map(sum, zip(*(self._known[line] for line in written), strict=True))
        return f"{parsed_share(written):.1%} parse, perplexity {math.exp(nats / tokens):.0f}"

    @torch.no_grad()
    def _surprises(self, lines: list[str]) -> tuple[list[float], list[int]]:
        """Each line's surprise [nats], and its count of tokens."""
        tokens = self._gpt_tokenizer([f"<|endoftext|>{line}" for line in lines], padding=True, return_tensors="pt")
        odds = self._gpt(**tokens).logits[:, :-1].log_softmax(dim=-1)
        counted = tokens.attention_mask[:, 1:]
        nats = -odds.gather(-1, tokens.input_ids[:, 1:, None])[..., 0] * counted
        return nats.sum(dim=1).tolist(), counted.sum(dim=1).tolist()


def parsed_share(lines: list[str]) -> float:
    """The share of the lines in which the Link Grammar parser can link every word."""
    settings = ["!graphics=0", "!null=0", "!spell=0", "!panic=0", "!timeout=2"]
    typed = "\n".join([*settings, *(line.lstrip("!% ") for line in lines), ""])
    done = subprocess.run([PARSER, "en"], input=typed, capture_output=True, text=True, check=True)
    return len(re.findall("Linkage 1,|Unique linkage,", done.stdout)) / len(lines)


def kept_share(source: str, rewrite: str) -> float:
    """The share of the source's words that are in the rewrite."""
    old, new = (Counter(word for word in split(line) if not is_punctuation(word)) for line in (source, rewrite))
    return (old & new).total() / max(1, old.total())


def batches(lines: list[str]) -> list[list[str]]:
    """Each line once, beside others of its length."""
    distinct = sorted(dict.fromkeys(lines), key=len)
    return [distinct[first : first + BATCH] for first in range(0, len(distinct), BATCH)]


def as_written(line: str) -> str:
    """Yelp's lines are in lower case, with spaces before their punctuation, which no model takes for good English."""
    text = join([{"i": "I", "_num_": "3"}.get(word, word) for word in split(line)])
    return text[:1].upper() + text[1:]


@torch.no_grad()
def entailed_moods(lines: list[str]) -> list[str]:
    tokenizer, model = (
        AutoTokenizer.from_pretrained(ENTAILER),
        AutoModelForSequenceClassification.from_pretrained(ENTAILER),
    )
    claims, column = [f"The sentiment of this is {mood}." for mood in MOODS], model.config.label2id["entailment"]
    pairs = (tokenizer([line] * 2, claims, padding=True, return_tensors="pt") for line in lines)
    return [MOODS[model(**pair).logits[:, column].argmax()] for pair in pairs]


def score(label: str, sources: dict[str, list[str]], flags: list[object], judge: object, work: Path, show: int) -> None:
    """Each line is sent to the other mood. The rewrites are kept in `work`, to be read."""
    began, before, after, wanted = time.monotonic(), [], [], []
    for mood, other in (MOODS, MOODS[::-1]):
        before, wanted = before + sources[mood], wanted + [other] * len(sources[mood])
        after += thymos("restyle", "--to", other, *flags, lines=sources[mood])
    print(f"{label}, {len(before)} lines, {(time.monotonic() - began) / len(before):.2f} s each")
    (work / f"{label}.tsv").write_text(
        "".join("\t".join(row) + "\n" for row in zip(wanted, before, after, strict=True))
    )
    report(before, after, wanted, judge, Grammar(), show)


def report(before: list[str], after: list[str], wanted: list[str], judge: object, grammar: Grammar, show: int) -> None:
    """A line that comes back unchanged counts as a failure."""
    changed = [a != b for a, b in zip(before, after, strict=True)]
    verdicts = judge(before + after)
    sound = sum(a != b for a, b in zip(verdicts, wanted, strict=False)) / len(before)
    right = [new and a == b for new, a, b in zip(changed, verdicts[len(before) :], wanted, strict=True)]
    for index in range(0, len(before), len(before) // show) if show else ():
        print("ok  " if right[index] else "FAIL", before[index], "=>", after[index])
    bleu = sacrebleu.corpus_bleu(after, [before], force=True).score
    print(f"  {sum(right) / len(before):.1%} in the wanted mood, {changed.count(False)} dropped, BLEU {bleu:.1f}")
    for mood in MOODS:
        print(f"  to {mood}: {sum(compress(right, (one == mood for one in wanted))) / wanted.count(mood):.1%}")
    faithful = [kept_share(a, b) >= 0.5 for a, b in zip(before, after, strict=True)]
    print(f"  {sum(compress(right, faithful)) / len(before):.1%} are in the wanted mood and keep half of their words")
    print(f"  the judge is right on {sound:.1%} of the sources")
    print(f"  all sources: {grammar(before)}; all results: {grammar(after)}")
    old, new = list(compress(before, changed)), list(compress(after, changed))
    print(f"  the {len(new)} that were rewritten, before: {grammar(old)}; after: {grammar(new)}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="+", choices=["trained", "untrained", "everyday"])
    parser.add_argument("--work", type=Path, required=True, help="a folder that keeps the style and the judge")
    parser.add_argument("--each", type=int, default=500, help="lines of each mood")
    parser.add_argument("--tuning", action="store_true", help="use held-out training lines, and not the test's")
    parser.add_argument("--show", type=int, default=0, help="how many rewrites to print")
    given = parser.parse_args()
    if shutil.which(PARSER) is None:
        parser.error(f"Grammar is measured by {PARSER}, which is not installed. Run `apt install link-grammar`.")
    (work := given.work).mkdir(exist_ok=True)
    sources = {mood: (shares(mood)[2] if given.tuning else yelp("test", mood))[: given.each] for mood in MOODS}
    if "trained" in given.parts:
        if not (work / "style").exists():
            for mood in MOODS:
                (work / f"{mood}.txt").write_text("\n".join(shares(mood)[0]))
            print(
                *thymos("train", "style", "--out", work / "style", *(f"{mood}={work / mood}.txt" for mood in MOODS)),
                sep="\n",
            )
        score("trained", sources, ["--style", work / "style"], Judge(work), work, given.show)
    if "untrained" in given.parts:
        score("untrained", sources, [], Judge(work), work, given.show)
    if "everyday" in given.parts:
        rows = [line.split("\t") for line in Path(__file__).with_name("opinions.tsv").read_text().splitlines()[1:]]
        score(
            "everyday",
            {mood: [text for kind, text in rows if kind == mood] for mood in MOODS},
            [],
            entailed_moods,
            work,
            given.show,
        )


if __name__ == "__main__":
    main()
