"""Answering a question about a picture: from the detections if they settle it, and else with the picture model."""

from collections.abc import Mapping, Sequence
from types import MappingProxyType
from typing import NamedTuple

from ...hal.messages import Image
from ...perception.scene.objects import Detection
from ..models import PictureModel
from ..understanding.facts.meanings import VisualQuestion
from .noun_phrases import singular, with_article
from .questions import SURE, Questioner

LIKELY = 0.95  # a detection's score
ALL_BUT_SEEN, GLIMPSED, UNSEEN = 5.0, 1.5, -1.5  # log-odds that a likely detection adds, a lesser one, and none
SURE_OF_PRESENCE, SURE_OF_YES_OR_NO = 0.5, 1.5  # log-odds, either way
SURE_OF_WORDS, WORTH_A_GUESS = 0.5, 0.25  # the sureness of an answer


class VisualAnswer(NamedTuple):
    """The line that answers a question about a picture, with what fills its blanks."""

    line: str
    blanks: Mapping[str, str] = MappingProxyType({})


def from_detections(
    question: VisualQuestion, things: Sequence[Detection], questioner: Questioner
) -> VisualAnswer | None:
    """None if they leave a doubt. That the detector has found nothing is never an answer."""
    label = questioner.label_of(question.subject)
    found = [thing for thing in things if thing.label == label]
    sure = [thing for thing in found if thing.score >= SURE]
    if not (phrase := questioner.describe(sure)):
        return None
    if question.form == "presence":
        return VisualAnswer("picture_has", {"thing": phrase})
    if question.form == "count" and len(sure) == len(found):
        return VisualAnswer("picture_count", {"things": phrase})
    if question.form == "colour" and len(found) == 1 and (colour := found[0].colour) and colour in phrase.split():
        return VisualAnswer("picture_answer", {"answer": colour})
    return None


def from_model(
    question: VisualQuestion,
    image: Image,
    things: Sequence[Detection] | None,
    questioner: Questioner,
    model: PictureModel,
) -> VisualAnswer:
    """It blocks. `things` is None if there is no detector. What a question takes for granted is checked first."""
    if subject := question.subject:
        odds = _odds_of(subject, image, things, questioner, model)
        blanks = {"thing": with_article(subject)}
        if odds <= -SURE_OF_PRESENCE:
            return VisualAnswer("picture_has_not" if question.form == "presence" else "picture_lacks", blanks)
        if odds < SURE_OF_PRESENCE:
            return VisualAnswer("picture_may_have", blanks)
        if question.form == "presence":
            return VisualAnswer("picture_seems_to_have", blanks)
    if question.form == "yes_or_no":
        [odds] = model.odds(image, [question.words])
        if abs(odds) < SURE_OF_YES_OR_NO:
            return VisualAnswer("picture_unsure")
        return VisualAnswer("picture_yes" if odds > 0 else "picture_no")
    [answer] = model.answers(image, [question.words])
    words = answer.text.strip(" .")
    if not words or answer.sureness < WORTH_A_GUESS:
        return VisualAnswer("picture_unsure")
    words = words[0].lower() + words[1:] if words[1:].islower() else words
    return VisualAnswer("picture_answer" if answer.sureness >= SURE_OF_WORDS else "picture_guess", {"answer": words})


def _odds_of(
    name: str, image: Image, things: Sequence[Detection] | None, questioner: Questioner, model: PictureModel
) -> float:
    """The log-odds that there is such a thing, by both models."""
    label = questioner.label_of(name)
    scores = [thing.score for thing in things or () if thing.label == label]
    if scores and max(scores) >= SURE:
        return float("inf")
    [odds] = model.presence(image, [singular(name) if label and name != label else name])
    if label is None or things is None:
        return odds
    if not scores:
        return odds + UNSEEN
    return odds + (ALL_BUT_SEEN if max(scores) >= LIKELY else GLIMPSED)
