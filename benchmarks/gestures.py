"""Hand signs on the Sign Language Digits Dataset, split by person, with each sign in turn left untaught.

THYMOS_DATA=DIR python benchmarks/gestures.py [--develop]
"""

import argparse
import os
from collections.abc import Mapping
from pathlib import Path

import numpy as np

from thymos.configs.schemas.teleoperation import GESTURES
from thymos.perception.hands.sign_recogniser import BENDS, BENDS_AND_SPANS, SignMethod, SignRecogniser, shipped_examples

NAMES = np.array(sorted(GESTURES, key=GESTURES.get))  # by digit
FEW = 10  # people who teach, in the smaller lesson


def score(examples: Mapping[str, np.ndarray], method: SignMethod, hands: np.ndarray, signs: np.ndarray) -> str:
    read = np.array(SignRecogniser(examples, method).read_all(hands))
    rejected = []
    for untaught in NAMES:
        others = SignRecogniser({name: one for name, one in examples.items() if name != untaught}, method)
        rejected.append(np.array(others.read_all(hands[signs == untaught])) == "")
    right, unread = np.mean(read == signs), np.mean(read == "")
    worst = min(range(len(NAMES)), key=lambda digit: rejected[digit].mean())
    return (
        f"{right:.1%} | {unread:.1%} | {1 - right - unread:.1%} | {np.concatenate(rejected).mean():.1%} "
        f"| {rejected[worst].mean():.0%} (the digit {worst})"
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--develop", action="store_true", help="use only the even-numbered people, half of them to test"
    )
    develop = parser.parse_args().develop
    with np.load(Path(os.environ["THYMOS_DATA"], "hands/landmarks.npz")) as file:
        hands, signs, people = file["landmarks"].astype(float), NAMES[file["sign"]], file["person"]
    teachers, scored = (people % 4 == 0, people % 4 == 2) if develop else (people % 2 == 0, people % 2 == 1)
    taught = {name: hands[teachers & (signs == name)] for name in NAMES}
    print(f"{len(set(people[teachers]))} people teach; {scored.sum()} hands of {len(set(people[scored]))} are scored.")
    print("| Signs | Features | Right | No sign | Wrong | Untaught signs rejected | Of the worst |")
    for lesson, examples in (
        ("taught", taught),
        (f"taught by {FEW} hands each", {name: one[:FEW] for name, one in taught.items()}),
        ("shipped", shipped_examples()),
    ):
        for features, method in (("bends and spans", BENDS_AND_SPANS), ("the paper's bends", BENDS)):
            print(f"| {lesson} | {features} | {score(examples, method, hands[scored], signs[scored])} |")


if __name__ == "__main__":
    main()
