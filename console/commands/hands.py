"""`thymos hands`: naming, teaching and sending what a tracker sees of an operator's hands."""

import http.client
import json
import secrets
import time
from collections import Counter
from collections.abc import Iterator
from contextlib import closing, suppress
from itertools import count, islice
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

import numpy as np

from ...configs.schemas.teleoperation import FEWEST_HANDS, GESTURES, TaughtSigns
from ...core.arrays import Floats
from ...core.errors import Location, ThymosError, refuse, suggest
from ...core.pretrained import require
from ...perception.hands.sign_recogniser import recogniser_for
from ..terminal.output import say

SENDS_EVERY = 0.05  # s, while a photo is shown
PATIENCE = 5.0  # s for the robot's answer
LESSON = 150  # hands that are kept of a sign; a webcam takes about five seconds for them
MOST_CONFUSED = 0.1  # the share of them that may be taken for another gesture's


def show_signs(source: str, model: Path, signs: Path | None) -> None:
    recogniser = recogniser_for(TaughtSigns.read(signs) if signs else None)
    last = None
    with suppress(KeyboardInterrupt):
        for name, hands in _tracked(source, model):
            seen = ", ".join(f"{side} {recogniser.read(hand) or 'no sign'}" for side, hand in sorted(hands.items()))
            if name or seen != last:
                say(f"{name}: {seen or 'no hand'}" if name else seen or "no hand")
            last = seen


def teach_sign(gesture: str, signs: Path, source: str, model: Path) -> None:
    if gesture not in GESTURES:
        raise ThymosError(f'there is no gesture "{gesture}". {suggest(gesture, GESTURES, "gestures")}')
    known = TaughtSigns.read(signs).hands if signs.exists() else {}
    say(f'Show your sign for "{gesture}" with one hand.')
    lone = (next(iter(hands.values())) for _, hands in _tracked(source, model) if len(hands) == 1)
    examples = np.array(list(islice(lone, LESSON)))
    if len(examples) < FEWEST_HANDS:
        raise ThymosError(f"one hand was found in {len(examples)} pictures, and a sign needs {FEWEST_HANDS}.")
    _require_distinct(gesture, examples, TaughtSigns(known))
    TaughtSigns(known | {gesture: examples}).write(signs)
    say(f'Kept {len(examples)} hands for "{gesture}" in {signs}.')


def send_hands(url: str, source: str, model: Path, signing: str, hold: float) -> None:
    with closing(_RobotConnection(url)) as robot, suppress(KeyboardInterrupt):
        last = None
        for name, hands in _tracked(source, model):
            keys = {"signing_hand" if side == signing else "moving_hand": hand for side, hand in hands.items()}
            until = time.monotonic() + (hold if name else 0.0)
            while True:
                if (news := robot.send(keys)) != last:
                    say(last := news)
                if time.monotonic() >= until:
                    break
                time.sleep(SENDS_EVERY)


def _tracked(source: str, model: Path) -> Iterator[tuple[str, dict[str, Floats]]]:
    """Each picture's hands, with the photo's name, which is empty for a webcam."""
    require("hands")
    from ...hal.devices.hand_tracker import HandTracker, pictures_from

    if not model.is_file():
        raise refuse(Location(model), "there is no such file. Download MediaPipe's hand landmarker, and give --model.")
    with closing(HandTracker(model, is_video=source.isdecimal())) as tracker:
        for name, picture in pictures_from(int(source) if source.isdecimal() else Path(source)):
            yield name, tracker.hands_in(picture)


def _require_distinct(gesture: str, examples: Floats, known: TaughtSigns) -> None:
    """The new sign must not be one that another gesture has."""
    before = Counter(recogniser_for(known, without=gesture).read_all(examples))
    rival, times = next(((name, times) for name, times in before.most_common() if name), ("", 0))
    if times > MOST_CONFUSED * len(examples):
        raise ThymosError(f'that is too like the sign for "{rival}". Choose another, or teach "{rival}" another first.')


class _RobotConnection:
    """The HTTP API of a running robot, with the time of the latest feedback that it has given."""

    def __init__(self, url: str) -> None:
        try:
            address = urlsplit(url)
            if address.scheme not in ("http", "https") or not address.hostname:
                raise ValueError
            kind = http.client.HTTPSConnection if address.scheme == "https" else http.client.HTTPConnection
            self._connection = kind(address.hostname, address.port, timeout=PATIENCE)
        except (ValueError, http.client.InvalidURL):
            raise ThymosError("that is not an address. Give the one that `thymos run` printed for its page.") from None
        self._path = f"/api/tool?{address.query}"
        self._name = f"hands {secrets.token_hex(4)}"
        self._numbers = count()
        self._seen: float | None = None

    def send(self, hands: dict[str, Floats]) -> str:
        """Gives how things stand, in words."""
        order = None
        if self._seen is not None:
            order = {"sender": self._name, "number": next(self._numbers), "seen": self._seen}
            order |= {key: hand.round(4).tolist() for key, hand in hands.items()}
        answer = self._ask(order)
        self._seen = answer["time"] if answer.get("active") else None
        if "detail" in answer:
            return f"Not used: {answer['detail']}"
        if not answer.get("active"):
            return "The robot is not waiting for an operator."
        parts = (f"Mode: {answer['mode'] or 'standby'}", f"sign: {answer['sign'] or 'none'}", answer["hindrance"])
        return "; ".join(filter(None, parts))

    def close(self) -> None:
        self._connection.close()

    def _ask(self, order: dict[str, Any] | None) -> dict[str, Any]:
        try:
            self._connection.request("POST" if order else "GET", self._path, json.dumps(order) if order else None)
            response = self._connection.getresponse()
            answer = json.loads(response.read())
        except (OSError, http.client.HTTPException) as error:
            raise ThymosError(f"the robot does not answer: {getattr(error, 'strerror', None) or error}.") from None
        except ValueError:
            answer = None
        if not isinstance(answer, dict) or not answer.keys() & {"active", "error"}:
            raise ThymosError("what answers at that address is not a robot's API.")
        if answer.get("error") == "unauthorised":
            raise ThymosError("the robot wants the operator's token. Give the whole address that it printed.")
        return answer
