"""How often a robot repeats itself in a day with a chatty resident, with no models.

The day runs from 07:00 to 22:00 in five sittings. The robot is started afresh for each, with its memory. It makes its
own approaches, and Ada says something every six minutes. With `--squeeze N`, each sitting is N times shorter, while
needs rise and Ada speaks N times as fast, so that about as much is said in less of the processor's time.
"""

import argparse
import random
import re
import tempfile
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from thymos.agent import Heard, Life
from thymos.agent.runtime.commands import Hear
from thymos.configs.schemas.personality import load_personality
from thymos.configs.schemas.talk import shipped_small_talk
from thymos.core.events import Event
from thymos.skills import Said

SITTINGS = ("07:00", "10:00", "13:00", "16:00", "19:00")
SITTING = 3 * 3600.0 - 60  # s
SPEAKS_EVERY = 360.0  # s
HABITS = {  # how often she brings up each topic. The rest of the time, it is any topic that is not an unhappy one.
    "anything": 20, "agreement": 8, "hello": 6, "how_are_you": 5, "going_out": 4, "back": 4, "grumble": 4,
    "weather_remark": 3, "joke": 3, "contented": 3, "laughter": 3, "opinion": 3, "goodbye": 2, "compliment": 2,
}  # fmt: skip
ANY_OTHER = 30


def remarks(chance: random.Random) -> Iterator[str]:
    topics = shipped_small_talk()
    others = [name for name, topic in topics.items() if topic.heard and topic.feeling >= 0 and name not in HABITS]
    while True:
        name = chance.choices([*HABITS, chance.choice(others)], [*HABITS.values(), ANY_OTHER])[0]
        yield chance.choice(topics[name].heard)


def scenario_for(name: str, start: str, squeeze: float) -> dict[str, Any]:
    needs = {need: {"rises_in": one.rises_in / squeeze} for need, one in load_personality(name).needs.items()}
    return {
        "personality": {"extends": name, "needs": needs, "time_zone": "UTC"},
        "world": {"extends": "home", "people": [{"name": "Ada", "visits": ["living room"], "goes_out": 0}]},
        "date": "2027-03-03",
        "time_of_day": start,
        "models": False,
    }


def live_a_day(name: str, seed: int, squeeze: float) -> list[tuple[str, str, str]]:
    """The time, the speaker and the words of all that is said."""
    transcript = []
    chatter = remarks(random.Random(seed))

    def note(_: float, event: Event) -> None:
        if isinstance(event, Said | Heard):
            speaker = "robot" if isinstance(event, Said) else "Ada"
            transcript.append((f"{life.monitor.local_time:%d %H:%M}", speaker, event.text))

    with tempfile.TemporaryDirectory(prefix="thymos-") as state:
        for start in SITTINGS:
            with Life(scenario_for(name, start, squeeze), seed=seed, state=Path(state)) as life:
                life.listen(note)
                for _ in range(int(SITTING / SPEAKS_EVERY)):
                    life.commands.send(Hear(next(chatter), "Ada"))
                    life.run(SPEAKS_EVERY / squeeze)
    return transcript


def print_repeats(what: str, texts: list[str]) -> None:
    counts = Counter(texts)
    repeats = len(texts) - len(counts)
    commonest = "; ".join(f'{count} x "{text}"' for text, count in counts.most_common(3))
    print(f"{what}: {repeats} of {len(texts)} ({repeats / len(texts):.0%}) were said before that day. {commonest}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("personality", nargs="?", default="companion")
    parser.add_argument("--seed", type=int, default=0, help="0 is for the score; develop on 1000 and above")
    parser.add_argument("--squeeze", type=float, default=1.0)
    parser.add_argument("--transcript", type=Path, metavar="FILE")
    options = parser.parse_args()
    transcript = live_a_day(options.personality, options.seed, options.squeeze)
    if options.transcript:
        options.transcript.write_text("".join(f"{time} {speaker}: {text}\n" for time, speaker, text in transcript))
    said = [text for _, speaker, text in transcript if speaker == "robot"]
    print_repeats("Utterances", said)
    print_repeats("Sentences", [sentence for text in said for sentence in re.split(r"(?<=[.!?])\s+", text)])


if __name__ == "__main__":
    main()
