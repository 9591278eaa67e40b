"""Taking photos, telling what is in them and what has changed, and taking the answer to a question about one."""

from collections.abc import Mapping
from functools import partial
from itertools import count
from pathlib import Path

import PIL.Image

from ....core.pretrained import Unavailable
from ....core.worker import Pending
from ....dialogue.generation import picture_answers
from ....dialogue.generation.noun_phrases import as_seen
from ....dialogue.generation.phrasebook import listing
from ....dialogue.generation.questions import Question
from ....dialogue.generation.scene_reading import description_of
from ....dialogue.understanding import meanings
from ....dialogue.understanding.facts.meanings import AskAboutChanges, AskAboutPicture, AskAboutView, VisualQuestion
from ....dialogue.understanding.facts.photos.answers import is_about_a_loss, kept_answer, may_answer
from ....dialogue.understanding.facts.photos.questions import is_among
from ....dialogue.understanding.facts.photos.visual_questions import visual_question
from ....dialogue.understanding.fixed_phrases import plain
from ....dialogue.understanding.meanings import Meaning
from ....hal.messages import Image
from ...errands.recollection import how_long_ago
from ..changes import SAME_HEADING, SAME_VIEWPOINT, NoticedChange
from ..context import ConversationContext
from ..handler_group import Handler, HandlerGroup
from ..open_questions import OpenQuestion
from ..permissions import role_of
from ..recall.fact_search import FactSearch
from ..visual_curiosity import HeldPicture
from .picture_replies import PictureReplies, PictureReply

QUESTION_ABOUT_PHOTO_LASTS = 300.0  # s
VIEW_LASTS = 60.0  # s for which further questions are about the same view, unless the robot has moved
MOST_CHANGES_TOLD = 3


class CameraHandlers(HandlerGroup):
    """The handlers that use the robot's eyes. None waits for a model within its turn."""

    def __init__(self, context: ConversationContext, paced: bool) -> None:
        self._context = context
        self._curiosity = context.curiosity
        self._replies = context.replies
        self._search = FactSearch(context)
        self._pending = PictureReplies(context, paced)
        self._asked: OpenQuestion | None = None
        if paced and (context.curiosity.can_recognise or context.curiosity.lane.is_on):
            _ = context.curiosity.questioner  # its file is read now, since that would stall the loop

    @property
    def handlers(self) -> Mapping[type[Meaning], Handler]:
        return {
            meanings.TakePhoto: self.take_photo,
            meanings.DescribeView: self.describe_view,
            meanings.DescribePhoto: self.describe_photo,
            AskAboutView: self.ask_about_view,
            AskAboutPicture: self.ask_about_picture,
            AskAboutChanges: self.ask_about_changes,
            meanings.Answer: self.answer,
        }

    @property
    def owes_a_reply(self) -> bool:
        return self._pending.is_owed

    def attend(self) -> None:
        self._pending.attend()

    def stop(self, speaker: str | None) -> None:
        if role_of(speaker).is_trusted:
            self._pending.cancel()

    def take_photo(self, meaning: meanings.TakePhoto, speaker: str | None) -> Pending[None]:
        """It raises `Unavailable` if there is no picture, or if that cannot be saved."""
        if self._context.body.robot.camera is None:
            return self._replies.line("reply_no_camera")
        if (album := self._curiosity.album) is None:
            return self._replies.line("reply_photo_unsaved")
        image = yield from self._curiosity.take_photo()
        file = yield from self._context.think(lambda: _save(image, album))
        self._replies.line("reply_photo", file=f"{album.name}/{file.name}")
        picture = self._curiosity.hold(image, "taken")
        self._pending.begin(speaker, lambda _: self._recognise(picture), is_silent=True)

    def describe_view(self, meaning: meanings.DescribeView, speaker: str | None) -> None:
        if self._context.body.robot.camera is None:
            return self._replies.line("reply_no_camera")

        def describe(reply: PictureReply) -> Pending[None]:
            yield from self._describe((yield from self._look()), reply)

        self._pending.begin(speaker, describe)

    def describe_photo(self, meaning: meanings.DescribePhoto, speaker: str | None) -> None:
        self._pending.begin(speaker, partial(self._describe, self._curiosity.hold(meaning.image, "shown")))

    def ask_about_view(self, meaning: AskAboutView, speaker: str | None) -> None:
        if self._context.body.robot.camera is None:
            return self._replies.line("reply_no_camera")

        def answer(reply: PictureReply) -> Pending[None]:
            view = (self._last_view() if meaning.may_be_last_view else None) or (yield from self._look())
            yield from self._answer(meaning.question, view, reply)

        self._pending.begin(speaker, answer)

    def ask_about_picture(self, meaning: AskAboutPicture, speaker: str | None) -> None:
        """It looks again if it still holds the picture, and otherwise tells what it remembers."""
        curiosity = self._curiosity
        last = curiosity.last_picture(meaning.kinds, meaning.is_earlier)
        picture = curiosity.held.get(last[0]) if last and not meaning.is_earlier else None

        def answer(reply: PictureReply) -> Pending[None]:
            if picture and meaning.question and (curiosity.can_recognise or curiosity.lane.is_on):
                return (yield from self._answer(meaning.question, picture, reply))
            if picture and picture.things is None:
                yield from self._recognise(picture)
            reply.say(self._recollection(meaning, speaker))

        self._pending.begin(speaker, answer)

    def ask_about_changes(self, meaning: AskAboutChanges, speaker: str | None) -> None:
        curiosity = self._curiosity
        robot = self._context.body.robot

        def tell(reply: PictureReply) -> Pending[None]:
            if robot.thing_detector is None:
                yield from self._recognise((yield from self._look()), must_see=True)
            noticed = curiosity.changes.latest(meaning.room)[:MOST_CHANGES_TOLD]
            if not noticed:
                return reply.line("change_none")
            sentences = [curiosity.tell_of_change(one) for one in noticed]
            if unasked := next((one for one in noticed if not one.is_asked), None):
                sentences += self._ask_about_change(unasked, reply)
            reply.say(" ".join(filter(None, sentences)))

        if robot.thing_detector is None and robot.camera is None:
            return self._replies.line("reply_no_camera")
        self._pending.begin(speaker, tell)

    def answer(self, meaning: meanings.Answer, speaker: str | None) -> None:
        """An answer eases curiosity as much as if the robot had gone to ask."""
        inner_state = self._context.inner_state
        self._curiosity.learnt.keep(meaning.question, meaning.text, speaker)
        for name in self._curiosity.asking_goals:
            goal = inner_state.personality.goals[name]
            if goal.meets:
                inner_state.drives.ease(goal.meets, goal.relief)
        if is_about_a_loss(meaning.question, meaning.text):
            line = "reply_kept_gently" if self._replies.said else "reply_answer_of_loss"
        else:
            line = "reply_kept_gently" if self._replies.said else "thanks_for_answer"
        self._context.writer.when_written(lambda safe: self._replies.line(line if safe else "not_stored"))

    def _look(self) -> Pending[HeldPicture]:
        return self._curiosity.hold((yield from self._curiosity.take_photo()), "seen")

    def _last_view(self) -> HeldPicture | None:
        view = self._curiosity.held.get("seen")
        if view is None or self._context.clock.now - view.time > VIEW_LASTS:
            return None
        x, y, yaw = view.pose.inward(*self._context.body.beliefs.pose)
        return view if max(abs(x), abs(y)) < SAME_VIEWPOINT and abs(yaw) < SAME_HEADING / 2 else None

    def _recognise(self, picture: HeldPicture, must_see: bool = False) -> Pending[str]:
        """Words for what the detector finds, which are remembered. Unless it `must_see`, there may be no detector."""
        curiosity = self._curiosity
        if not (must_see or curiosity.can_recognise):
            return ""
        is_new = picture.things is None
        things = yield from curiosity.detect(picture)
        seen = curiosity.questioner.describe(things)
        if is_new:
            curiosity.note_picture(picture, seen)
        return seen

    def _describe(self, picture: HeldPicture, reply: PictureReply) -> Pending[None]:
        """What the detector finds is said at once. The picture model's description and a question follow."""
        curiosity = self._curiosity
        began = self._context.body.beliefs.time
        if seen := (yield from self._recognise(picture, must_see=not curiosity.lane.is_on)):
            reply.line("reply_see", things=seen)
        reading = yield from curiosity.read(picture)
        questions = yield from curiosity.questions_about(reading.things, reading.named)
        if curiosity.held.get(picture.kind) is not picture and reply.is_overtaken:
            return  # there is a newer picture, or this one has been forgotten
        sentences = description_of(reading, seen, self._replies.phrasebook)
        named = [as_seen(thing.name) for thing in reading.named]
        things = listing([*curiosity.questioner.phrases(reading.things)[:5], *named[:3]])
        changes = [one for one in curiosity.changes.latest() if one.time >= began and not one.is_asked]
        if changes and picture.kind == "seen":
            sentences += [curiosity.tell_of_change(changes[0]), *self._ask_about_change(changes[0], reply)]
            curiosity.note_picture(picture, things)
        else:
            names = [
                *(curiosity.name_of(thing.label) for thing in reading.things),
                *(one.name for one in reading.named),
            ]
            sentences.append(curiosity.learnt.bring_up(reply.speaker, set(names) - {"person"}))
            question = questions[0] if questions and not reply.is_overtaken else None
            curiosity.note_picture(picture, things, question.text if question else "")
            if question:
                sentences.append(self._ask(question, reply.speaker) if things else question.text)
        if not (seen or any(sentences)):
            return reply.line("reply_see_nothing")
        reply.say(" ".join(filter(None, sentences)))

    def _answer(self, question: VisualQuestion, picture: HeldPicture, reply: PictureReply) -> Pending[None]:
        curiosity = self._curiosity
        questioner = curiosity.questioner
        if question.form == "description":
            return (yield from self._describe(picture, reply))
        seen = yield from self._recognise(picture, must_see=not curiosity.lane.is_on)
        answer = picture_answers.from_detections(question, picture.things or [], questioner)
        ask = partial(picture_answers.from_model, question, picture.image, picture.things, questioner)
        try:
            answer = answer or (yield from curiosity.lane.run(ask))
        except Unavailable as cause:
            reply.line("picture_cannot_tell", why=str(cause))
            return reply.line("reply_see", things=seen) if seen else None
        reply.line(answer.line, **answer.blanks)

    def _recollection(self, meaning: AskAboutPicture, speaker: str | None) -> str:
        context = self._context
        line = self._replies.phrasebook.line
        if (last := self._curiosity.last_picture(meaning.kinds, meaning.is_earlier)) is None:
            return line("reply_no_picture")
        kind, picture = last
        if not picture.things:
            return line("reply_picture_unclear")
        when = how_long_ago(max(0.0, context.memory.now - picture.time))
        sentences = [line(f"reply_picture_{kind}", things=picture.things, when=when)]
        if is_among(meaning.sought, picture.things):
            return line("reply_picture_yes", seen=sentences[0])
        answers = [fact for fact in context.memory.facts if (kept_answer(fact.words) or "?")[0] == picture.question]
        knowledge = self._search.knowledge_of(speaker)
        known = knowledge.sentences_of(answers[-1:])
        sentences += map(self._search.wording_for(knowledge).sentence, known[:1])
        if meaning.is_of_detail:
            sentences.append(line("reply_picture_no_more"))
        return " ".join(sentences)

    def _ask_about_change(self, noticed: NoticedChange, reply: PictureReply) -> list[str]:
        """What it once learnt of that thing, and the question. Someone who has gone on to other talk is not asked."""
        if reply.is_overtaken:
            return []
        learnt = self._curiosity.learnt.bring_up(reply.speaker, [self._curiosity.name_of(noticed.change.label)])
        return [learnt, self._ask(self._curiosity.ask_about_change(noticed), reply.speaker)]

    def _ask(self, question: Question, speaker: str | None) -> str:
        """Opens it, in place of the last of its kind, and gives its words."""
        if self._asked:
            self._context.open_questions.close(self._asked)
        self._asked = _about_view(question.text)
        self._context.open_questions.open(speaker, self._asked, self._context.clock.now)
        self._curiosity.note_asked(question)
        return question.text


def question_for_the_camera(context: ConversationContext, text: str, speaker: str | None) -> AskAboutView | None:
    """A bare "is there a cat?", if the robot can look, and the thing is a loose one that the detector knows."""
    curiosity = context.curiosity
    if not (
        text[:9].casefold() in ("is there ", "are there") and context.body.robot.camera and curiosity.can_recognise
    ):
        return None
    question = visual_question(plain(text))
    if question is None or question.form != "presence" or not role_of(speaker).is_trusted:
        return None
    is_on_the_map = question.subject in (*context.destinations, "toilet")
    return AskAboutView(question) if curiosity.questioner.label_of(question.subject) and not is_on_the_map else None


def _about_view(question: str) -> OpenQuestion:
    def read(text: str) -> Meaning | None:
        return meanings.Answer(question, text) if may_answer(question, text) else None

    return OpenQuestion(question, read, QUESTION_ABOUT_PHOTO_LASTS, stays_open=True, is_loose=True)


def _save(image: Image, album: Path) -> Path:
    try:
        album.mkdir(exist_ok=True)
        file = next(file for number in count(1) if not (file := album / f"{number:04}.jpg").exists())
        PIL.Image.fromarray(image).save(file, quality=92)
    except OSError as error:
        raise Unavailable(f"the photo cannot be saved ({error.strerror})") from None
    return file
