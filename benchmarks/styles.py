"""Style transfer, judged by classifiers that have no part in it. It needs the `talk` and `benchmark` extras."""

import argparse
import os
import random
import subprocess
import sys
import time
from pathlib import Path

import sacrebleu
import torch
from transformers import AutoModelForSequenceClassification, AutoTokenizer

YELP = Path(os.environ["THYMOS_DATA"], "yelp")
MOODS = ("negative", "positive")
JUDGE, JUDGED_BY = "sentence-transformers/all-MiniLM-L6-v2", 4  # it learns from one line in so many
ENTAILER = "facebook/bart-large-mnli"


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
        return [MOODS[label] for label in self._logits(lines).argmax(dim=1).tolist()]


@torch.no_grad()
def entailed_moods(lines: list[str]) -> list[str]:
    tokenizer, model = (
        AutoTokenizer.from_pretrained(ENTAILER),
        AutoModelForSequenceClassification.from_pretrained(ENTAILER),
    )
    claims, column = [f"The sentiment of this is {mood}." for mood in MOODS], model.config.label2id["entailment"]
    pairs = (tokenizer([line] * 2, claims, padding=True, return_tensors="pt") for line in lines)
    return [MOODS[model(**pair).logits[:, column].argmax()] for pair in pairs]


def score(label: str, sources: dict[str, list[str]], flags: list[object], judge: object, show: int) -> None:
    """Each line is sent to the other mood. One that comes back unchanged counts as a failure."""
    began, before, after, wanted = time.monotonic(), [], [], []
    for mood, other in (MOODS, MOODS[::-1]):
        before, wanted = before + sources[mood], wanted + [other] * len(sources[mood])
        after += thymos("restyle", "--to", other, *flags, lines=sources[mood])
    seconds, changed = (time.monotonic() - began) / len(before), [a != b for a, b in zip(before, after, strict=True)]
    verdicts = judge(before + after)
    sound = sum(a != b for a, b in zip(verdicts, wanted, strict=False)) / len(before)
    right = [new and a == b for new, a, b in zip(changed, verdicts[len(before) :], wanted, strict=True)]
    for index in range(0, len(before), len(before) // show) if show else ():
        print("ok  " if right[index] else "FAIL", before[index], "=>", after[index])
    bleu = sacrebleu.corpus_bleu(after, [before], force=True).score
    print(
        f"{label}, {len(before)} lines: {sum(right) / len(before):.1%} in the wanted mood, "
        f"{changed.count(False)} dropped, BLEU {bleu:.1f}, {seconds:.2f} s each; "
        f"the judge is right on {sound:.1%} of the sources"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="+", choices=["trained", "untrained", "everyday"])
    parser.add_argument("--work", type=Path, required=True, help="a folder that keeps the style and the judge")
    parser.add_argument("--each", type=int, default=500, help="lines of each mood")
    parser.add_argument("--tuning", action="store_true", help="use held-out training lines, and not the test's")
    parser.add_argument("--show", type=int, default=0, help="how many rewrites to print")
    given = parser.parse_args()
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
        score("trained", sources, ["--style", work / "style"], Judge(work), given.show)
    if "untrained" in given.parts:
        score("untrained", sources, [], Judge(work), given.show)
    if "everyday" in given.parts:
        rows = [line.split("\t") for line in Path(__file__).with_name("opinions.tsv").read_text().splitlines()[1:]]
        score(
            "everyday",
            {mood: [text for kind, text in rows if kind == mood] for mood in MOODS},
            [],
            entailed_moods,
            given.show,
        )


if __name__ == "__main__":
    main()
