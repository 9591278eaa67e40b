"""Telling what is somewhere by photos, for a robot that has a camera and no detector of things."""

import math
from collections.abc import Sequence

from ...core.pretrained import Unavailable
from ...core.service import Service
from ...dialogue.generation.phrasebook import listing
from ...skills import GoTo, Outcome
from ...skills.navigation.goto_steps import Move
from ..conversation.visual_curiosity import Curiosity
from .describing import Describing, in_words
from .errands import Errands

TURNS_WITHIN = 20.0  # s, from one photo to the next


class CameraSurvey(Service):
    """It knows the kinds of thing that the picture model does, and not where they lie or how many there are."""

    def __init__(self, curiosity: Curiosity) -> None:
        self._curiosity = curiosity

    def serves(self, errands: Errands, phrase: str) -> bool:
        """Whether it is wanted, and all that is asked is what is there."""
        robot = errands.body.robot
        wanted = errands.thing(phrase)[0]
        return robot.thing_detector is None and robot.camera is not None and not (wanted.words or wanted.superlative)

    def describe(self, errands: Errands, where: Sequence[str]) -> Describing:
        """In a room it turns all the way round. At a piece of furniture it takes one photo."""
        body = errands.body
        assert body.robot.camera
        if not self._curiosity.can_recognise:
            return Outcome(False, "the robot cannot tell what things are without its models"), ""
        seen: list[str] = []
        for spot in where or [None]:
            if spot and not (outcome := (yield GoTo(spot))):
                return outcome, ""
            photos = 1 if spot in body.site.furniture else math.ceil(math.tau / body.robot.camera.fov)
            for taken in range(photos):
                if taken and not (outcome := (yield Move(TURNS_WITHIN, math.tau / photos))):
                    return outcome, ""
                try:
                    seen += yield from self._curiosity.things_in((yield from self._curiosity.take_photo()))
                except Unavailable as cause:
                    return Outcome(False, f"the robot cannot see: {cause}"), ""
        there = in_words(errands, where)
        if not (things := listing(list(dict.fromkeys(seen)))):
            return Outcome(True, "nothing that it knows"), errands.line("recognised_nothing", where=there)
        return Outcome(True, things), errands.line("did_see", things=things, where=there)
