"""Whether a model that has only their descriptions can tell the shipped personalities apart by twenty turns of talk.

Each personality hears the same turns, through a whole life. Names and words for jobs are then struck out. The judge is
a language model: it gives each block of five replies a likelihood after each description. An embedding model gives a
second opinion. Neither has a label. Each description's mean score is taken off, since some suit any text better.
"""

import argparse
import hashlib
import json
import random
import re
import tempfile
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any
from unittest import mock

import numpy as np
from conversation_driving import SharedModels, scenario_for

from thymos.agent import Life
from thymos.agent.models.model_client import ModelClient
from thymos.configs.schemas.personality import load_personality
from thymos.configs.shipped import shipped
from thymos.core.arrays import Floats

JUDGE = "HuggingFaceTB/SmolLM2-360M-Instruct"
BLOCK = 5  # turns
TURNS = (  # written before the voices. Those that are marked fit no topic of small talk.
    "Morning! Lovely to see you.",
    "How are you getting on today?",
    "I slept really well for once.",
    "We repainted the shed at the weekend.",  # no topic
    "It's blowing a gale out there.",
    "What do you think of brass bands?",
    "Would you rather be a lighthouse or a windmill?",  # no topic
    "I burnt my toast this morning.",
    "Tell me a joke.",
    "Ha, that's a good one.",
    "The ferry used to stop at every island.",  # no topic
    "Have you ever been to Lisbon?",
    "How far away is the nearest star?",  # no topic
    "You're good company, you know.",
    "I won a prize in the raffle!",
    "Should I go to the reunion?",
    "I have been sorting buttons into jars.",  # no topic
    "Thank you.",
    "I'm just popping out for a bit.",
    "Bye for now.",
)
_JOBS = r"\b(?:companion|butler|carer|courier|guide|scout|valet|nurse|postman)(?:s|ing)?\b"
_TOOLS_OF_THE_TRADE = (
    r"\b(?:pills?|medicines?|tours?|visitors?|museums?|exhibits?|galler(?:y|ies)|parcels?|packages?|deliver\w*|errands?"
    r"|trays?|drinks?|explor\w+|expeditions?|songs?|sing\w*|danc\w+)\b"
)


class Cache:
    """What a model has said, kept in a file so that it is never worked out twice."""

    def __init__(self, file: Path) -> None:
        self._file = file
        self._values: dict[str, Any] = json.loads(file.read_text()) if file.exists() else {}

    def get(self, question: object, work: Callable[[], Any]) -> Any:
        key = hashlib.sha256(json.dumps(question).encode()).hexdigest()
        if key not in self._values:
            self._values[key] = work()
            self._file.write_text(json.dumps(self._values))
        return self._values[key]


def description_of(name: str) -> str:
    """A release with no voices has only the character."""
    personality = load_personality(name)
    voice = getattr(personality, "voice", None)
    return f"{personality.character} {voice.manner if voice else ''}".strip()


def converse(name: str, models: bool, mood: str) -> list[str]:
    """The replies, with names and words for jobs struck out."""
    scenario = scenario_for({"personality": name, "people": []}, models)
    scenario["personality"] |= {"robot": {"extends": "rover", "camera": None}, "goals": _idle_goals(name)}
    scenario["personality"]["mood"] = {"threshold": 2.0 if mood == "positive" else -2.0}
    del scenario["drives"]
    with Life(scenario) as life:
        replies = [life.reply_to(turn).text for turn in TURNS]
    giveaways = rf"\b{load_personality(name).name}\b|{_JOBS}|{_TOOLS_OF_THE_TRADE}"
    return [re.sub(giveaways, "___", reply, flags=re.IGNORECASE) for reply in replies]


def _idle_goals(name: str) -> dict[str, Any]:
    """So that it only talks."""
    return {goal: {"tree": "stand_by"} for goal in load_personality(name).goals}


class LikelihoodJudge:
    """Scores replies by their log-likelihood after a description. The other speaker's turns are left out."""

    def __init__(self, cache: Cache) -> None:
        from transformers import AutoModelForCausalLM, AutoTokenizer

        self._cache = cache
        self._tokenizer: Any = AutoTokenizer.from_pretrained(JUDGE)
        self._model: Any = AutoModelForCausalLM.from_pretrained(JUDGE, dtype="float32").requires_grad_(False)
        self._read: dict[str, Any] = {}

    def score(self, description: str, replies: Sequence[str]) -> float:
        prompt = f"A character in a play is described like this: {description}\n\nHere are some of its lines:"
        text = "".join(f'\n"{reply}"' for reply in replies)
        return self._cache.get([JUDGE, prompt, text], lambda: self._likelihood(prompt, text))

    def _likelihood(self, prompt: str, text: str) -> float:
        """The text's first token is a line break, which is not scored."""
        if prompt not in self._read:
            self._read[prompt] = self._model(self._tokens(prompt), logits_to_keep=1).past_key_values
        tokens = self._tokens(text)
        logits = self._model(tokens, cache=self._read[prompt]).logits[0, :-1]
        self._read[prompt].crop(-tokens.shape[1])
        return float(logits.log_softmax(-1).gather(1, tokens[0, 1:, None]).sum())

    def _tokens(self, text: str) -> Any:
        return self._tokenizer(text, return_tensors="pt").input_ids


def accuracy(scores: Floats) -> tuple[int, int]:
    """How many transcripts, and how many blocks, go to their own description. The axes: speaker, block, description."""
    centred = scores - scores.mean(axis=(0, 1))
    speakers = np.arange(len(scores))
    transcripts = (centred.sum(axis=1).argmax(axis=1) == speakers).sum()
    blocks = (centred.argmax(axis=2) == speakers[:, None]).sum()
    return int(transcripts), int(blocks)


def report(judge: str, scores: Floats, names: Sequence[str]) -> None:
    transcripts, blocks = accuracy(scores)
    count, per_transcript, _ = scores.shape
    guesses = (scores - scores.mean(axis=(0, 1))).sum(axis=1).argmax(axis=1)
    mistakes = [
        f"{name} for {names[guess]}" for name, guess in zip(names, guesses, strict=True) if name != names[guess]
    ]
    print(f"{judge}: {transcripts} of {count} transcripts (chance 1),", end=" ")
    print(f"{blocks} of {count * per_transcript} blocks (chance {per_transcript}).", "; ".join(mistakes))


def write_blind(folder: Path, descriptions: dict[str, str], transcripts: dict[str, list[str]]) -> None:
    """For another judge: blind.md has all in a shuffled order with no names, and key.md says which is which."""
    chance = random.Random(json.dumps(transcripts))
    letters = dict(zip(chance.sample(list(descriptions), len(descriptions)), "ABCDEFGHIJ", strict=False))
    speakers = chance.sample(list(transcripts), len(transcripts))
    page = [
        "# Which description goes with which transcript?",
        "",
        "Names and words for jobs are struck out as ___.",
        "",
    ]
    page += [f"- **{letter}.** {descriptions[name]}" for name, letter in letters.items()]
    for number, name in enumerate(speakers, 1):
        page += ["", f"## Transcript {number}", ""]
        page += [f"- Person: {turn}\n  Robot: {reply}" for turn, reply in zip(TURNS, transcripts[name], strict=True)]
    (folder / "blind.md").write_text("\n".join(page) + "\n")
    key = [f"- Transcript {number}: {letters[name]} ({name})" for number, name in enumerate(speakers, 1)]
    (folder / "key.md").write_text("\n".join(key) + "\n")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--models", choices=("on", "off"), default="on", help="the robot's own")
    parser.add_argument("--mood", choices=("positive", "negative"), default="positive")
    parser.add_argument("--quick", action="store_true", help="ask only the embedding model")
    parser.add_argument("--blind", type=Path, metavar="FOLDER", help="write blind.md and key.md there")
    parser.add_argument("--cache", type=Path, default=Path(tempfile.gettempdir(), "voices-cache.json"))
    options = parser.parse_args()
    cache = Cache(options.cache)
    names = list(shipped("personality"))
    descriptions = {name: re.sub(_JOBS, "___", description_of(name)) for name in names}

    client = SharedModels()
    draft = client.drafts
    client.drafts = lambda *given: cache.get(given, lambda: draft(*given))
    try:
        with mock.patch("thymos.agent.runtime.assembly.ModelClient", return_value=client):
            transcripts = {name: converse(name, options.models == "on", options.mood) for name in names}
        blocks = [[transcripts[name][at : at + BLOCK] for at in range(0, len(TURNS), BLOCK)] for name in names]
        described = client.embed(list(descriptions.values()))
        cosines = np.array([client.embed([" ".join(block) for block in row]) @ described.T for row in blocks])
    finally:
        ModelClient.close(client)
    if options.blind:
        write_blind(options.blind, descriptions, transcripts)
    alike = sum(len({transcripts[name][turn] for name in names}) == 1 for turn in range(len(TURNS)))
    print(f"In {alike} of {len(TURNS)} turns, all reply in the same words.")
    report("Embeddings", cosines, names)
    if not options.quick:
        judge = LikelihoodJudge(cache)
        scores = [[[judge.score(one, block) for one in descriptions.values()] for block in row] for row in blocks]
        report("Likelihood", np.array(scores), names)


if __name__ == "__main__":
    main()
