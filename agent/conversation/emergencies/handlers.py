"""The handlers of calls for help."""

from collections.abc import Mapping

from ....dialogue.generation.phrasebook import listing
from ....dialogue.understanding import meanings, slots
from ....dialogue.understanding.emergencies import help_meanings
from ....dialogue.understanding.emergencies.help_meanings import CallForHelp, HelpIsStillNeeded
from ....dialogue.understanding.emergencies.reader import answer_whether_over
from ....dialogue.understanding.meanings import Meaning
from ....dialogue.understanding.request_kinds import STOP_KIND, Request
from ....hal.messages import is_visitor
from ....perception.scene.descriptions import is_same_name
from ....skills.errands.company import companion
from ...tasks.help.call import WITH_A_PERSON, HelpCall, call_of
from ...tasks.help.calls import LONGEST_QUOTE, caller_of
from ...tasks.task import OPERATOR, TaskRecord
from ..accounts.records import time_in_words
from ..accounts.wording import capitalised
from ..context import ConversationContext
from ..handler_group import Handler, HandlerGroup
from ..open_questions import OpenQuestion
from ..permissions import role_of
from .doubts import HelpDoubts
from .progress import HelpProgress

MOST_VISITORS_CALLS = 10  # further cries join the last, so that the visitors' page cannot flood the alerts
MOST_CALLS_TOLD = 3
SEEN_LATELY = 600.0  # s
_DANGERS_WITH_A_LINE = ("fire", "gas", "self_harm")


class EmergencyHandlers(HandlerGroup):
    """Raises the alert for a call for help, sends the robot, and ends the call when it is over."""

    def __init__(self, context: ConversationContext) -> None:
        self._context = context
        self._calls = context.work.help_calls
        self._progress = HelpProgress(context)
        self._doubts = HelpDoubts(context)

    @property
    def handlers(self) -> Mapping[type[Meaning], Handler]:
        return {
            CallForHelp: self.call,
            help_meanings.MayNeedHelp: self.doubt,
            help_meanings.UnwellAndWantsCompany: self.doubt_and_come,
            help_meanings.NeedsNoHelp: lambda _meaning, _speaker: self._context.replies.line("help_not_needed"),
            help_meanings.HelpIsOver: self.over,
            help_meanings.HelpMayBeOver: self.ask_whether_over,
            HelpIsStillNeeded: self.still_open,
            help_meanings.SomeoneIsWithCaller: self.attended,
            help_meanings.WantsReassurance: self.reassure,
            help_meanings.HelpIsNeededAt: self.needed_at,
            help_meanings.AskAboutCall: self.account,
            help_meanings.AskWhoWasTold: self.who_was_told,
            help_meanings.AskEmergencyNumber: lambda _meaning, _speaker: self._context.replies.line(
                "help_which_number"
            ),
            help_meanings.AskMedicalAdvice: lambda _meaning, _speaker: self._context.replies.line("help_no_advice"),
        }

    @property
    def owes_a_reply(self) -> bool:
        return self._progress.owes_a_reply

    def attend(self) -> None:
        for call, speaker in self._doubts.take_unanswered():
            self.call(call, speaker)
        self._progress.attend()

    def call(self, meaning: CallForHelp, speaker: str | None) -> Meaning | None:
        """Words that also tell the robot to stop are obeyed, since it may be the robot that hurts."""
        record = self._own_call(speaker) or self._new_call(meaning.words, speaker)
        before = call_of(record)
        barred = tuple(dict.fromkeys([*before.barred, *self._places_in(meaning.scene)]))
        room = next(iter(self._places_in(meaning.whereabouts)), before.room)
        dangers = tuple(dict.fromkeys([*before.dangers, meaning.danger]))
        is_news = not before.alerts or room != before.room or meaning.danger not in (*before.dangers, "unknown")
        heard_from = tuple(self._context.body.beliefs.pose.point) if before.name else ()
        self._calls.change(record, barred=barred, dangers=dangers, heard_from=heard_from)
        self._calls.raise_alert(record, self._alert_text(record, meaning, room), is_news)
        self._send(record, room, speaker, is_halted=bool(meaning.halt))
        opening = self._opening(meaning)
        self._progress.answer(record, speaker, opening, says_movement=meaning.halt != "stop", is_repeat=not is_news)
        if meaning.halt == "latch":
            return meanings.CallEmergency()
        return meanings.Order(Request(STOP_KIND.name, meaning.words)) if meaning.halt else None

    def doubt(self, meaning: help_meanings.DoubtAboutHelp, speaker: str | None) -> Meaning | None:
        """From someone who has called already, it is more of the same call."""
        if self._own_call(speaker):
            return meaning.call
        self._doubts.ask(meaning, speaker)
        return None

    def doubt_and_come(self, meaning: help_meanings.UnwellAndWantsCompany, speaker: str | None) -> Meaning:
        return self.doubt(meaning, speaker) or meanings.Order(Request("come", meaning.call.words))

    def over(self, meaning: help_meanings.HelpIsOver, speaker: str | None) -> Meaning | None:
        """While the robot is stopped, "carry on" only lets it go on."""
        context = self._context
        is_stopped = context.overrides.asked_to_pause or context.overrides.is_waiting or context.work.agenda.is_held
        records = self._calls_open_to(speaker)
        is_attending = context.work.agenda.is_called_for_help
        if meaning.says_carry_on and (is_stopped or not (records and is_attending)):
            return meanings.AskToResume()
        if not records:
            return self._say_none_is_open(speaker)
        if meaning.about_oneself and records[0].speaker != speaker:
            return context.replies.line("help_only_you")
        was_posted = call_of(records[0]).was_posted
        for record in records:
            self._progress.forget(record)
            self._calls.close(record, speaker or OPERATOR, meaning.words)
        line = "help_misheard" if meaning.was_misheard else "help_over"
        context.replies.line(f"{line}_sending" if was_posted else line)
        if others := self._calls_open_to(speaker):
            callers = listing([caller_of(one) for one in others])
            self._ask_whether_over(meaning.words, speaker, "help_ask_other_over", who=callers)
        return None

    def ask_whether_over(self, meaning: help_meanings.HelpMayBeOver, speaker: str | None) -> None:
        if not self._calls_open_to(speaker):
            return self._say_none_is_open(speaker)
        self._ask_whether_over(meaning.words, speaker, "help_ask_over")

    def attended(self, meaning: help_meanings.SomeoneIsWithCaller, speaker: str | None) -> HelpIsStillNeeded:
        """The call stays open, since the one who has come may need help too."""
        return HelpIsStillNeeded()

    def still_open(self, meaning: HelpIsStillNeeded, speaker: str | None) -> None:
        if not self._calls_open_to(speaker):
            return self._say_none_is_open(speaker)
        self._context.replies.line("help_attended")

    def reassure(self, meaning: help_meanings.WantsReassurance, speaker: str | None) -> None:
        """Only the caller is told that the robot is coming, or staying."""
        record = self._own_call(speaker)
        heard = self._context.replies.phrasebook.line("help_again")
        self._context.replies.say(f"{heard} {self._progress.movement(record, speaker)}" if record else heard)

    def needed_at(self, meaning: help_meanings.HelpIsNeededAt, speaker: str | None) -> None:
        if not (records := self._calls_open_to(speaker)):
            return self._say_none_is_open(speaker)
        record = records[-1]
        text = self._alert_text(record, CallForHelp(meaning.words), meaning.place)
        self._calls.raise_alert(record, text, is_news=meaning.place != call_of(record).room)
        self._send(record, meaning.place, speaker, is_halted=False)
        self._progress.answer(record, speaker)

    def who_was_told(self, meaning: help_meanings.AskWhoWasTold, speaker: str | None) -> None:
        if not (records := self._calls_open_to(speaker)):
            return self._say_none_is_open(speaker)
        self._context.replies.say(self._progress.who_was_told(records[-1]))

    def account(self, meaning: help_meanings.AskAboutCall, speaker: str | None) -> None:
        """Who called, when, and in what words. The robot cannot tell how they are."""
        context = self._context
        if not (records := self._calls_open_to(speaker)):
            return self._say_none_is_open(speaker)
        for record in (self._calls.records if role_of(speaker).is_trusted else records)[-MOST_CALLS_TOLD:]:
            when = capitalised(time_in_words(context, record.created))
            who = "you" if record.speaker == speaker else caller_of(record)
            context.replies.line("help_account", when=when, who=who, words=record.words.rstrip("."))
        self.who_was_told(help_meanings.AskWhoWasTold(), speaker)

    def _ask_whether_over(self, said: str, speaker: str | None, line: str, **blanks: str) -> None:
        question = self._context.replies.phrasebook.line(line, **blanks)
        self._context.ask(speaker, OpenQuestion(question, lambda text: answer_whether_over(text, said)))

    def _own_call(self, speaker: str | None) -> TaskRecord | None:
        return next((one for one in self._calls.records if one.speaker == speaker), None)

    def _calls_open_to(self, speaker: str | None) -> list[TaskRecord]:
        """Their own, or else everyone's. A visitor learns nothing of other people's."""
        if own := self._own_call(speaker):
            return [own]
        return list(self._calls.records) if role_of(speaker).is_trusted else []

    def _say_none_is_open(self, speaker: str | None) -> None:
        self._context.replies.line("help_none_open" if role_of(speaker).is_trusted else "help_none_of_yours")

    def _new_call(self, words: str, speaker: str | None) -> TaskRecord:
        visitors_calls = [one for one in self._calls.records if is_visitor(one.by)]
        if is_visitor(speaker) and len(visitors_calls) >= MOST_VISITORS_CALLS:
            return visitors_calls[-1]
        name = speaker if speaker and not role_of(speaker).types else ""
        return self._calls.open(words, speaker or OPERATOR, HelpCall(name))

    def _places_in(self, words: str) -> list[str]:
        """Rooms go before the furniture in them."""
        site = self._context.body.site
        return sorted(slots.places_in(words, site.destinations), key=lambda place: place not in site.places)

    def _send(self, record: TaskRecord, room: str, speaker: str | None, is_halted: bool) -> None:
        """Set the robot going, if it can go. A search that is under way goes on, and so does a stay."""
        context = self._context
        call = call_of(record)
        if why := "I have been told to stop" if is_halted else self._why_it_cannot_go(call, room, speaker):
            return self._calls.change(record, room=room, stage="standing_by", why=why, finding="")
        has_lost_them = call.finding in WITH_A_PERSON and companion(context.body) is None
        if room != call.room or call.stage == "standing_by" or has_lost_them:
            self._calls.change(record, room=room, stage="seeking", why="", finding="", spot=())
        may_end_stop = role_of(speaker).is_trusted and context.overrides.steering is None
        if may_end_stop and context.work.agenda.is_held:
            context.work.requests.end_stop("interrupted")

    def _why_it_cannot_go(self, call: HelpCall, room: str, speaker: str | None) -> str:
        """As words that follow "because". Empty if it can."""
        context = self._context
        if not context.work.branches.does_tasks:
            return "I have not been set up to"
        if not context.work.branches.answers_calls:
            return "I cannot move about"
        if is_visitor(speaker) and not context.permissions.may_ask_for("come", speaker):
            return "I may not leave here for a visitor"
        if room in call.barred:
            return f"I keep out of the {room}"
        if not room and context.body.robot.person_detector is None:
            return "I cannot see people, and have not been told which room you are in"
        return ""

    def _opening(self, meaning: CallForHelp) -> str:
        phrasebook = self._context.replies.phrasebook
        if meaning.went_unanswered:
            return phrasebook.line("help_unanswered")
        return phrasebook.line(f"help_{meaning.danger}") if meaning.danger in _DANGERS_WITH_A_LINE else ""

    def _alert_text(self, record: TaskRecord, meaning: CallForHelp, room: str) -> str:
        who = caller_of(record)
        where = f", for the {room}" if room else self._last_seen(call_of(record).name)
        words = " ".join(meaning.words.split())[:LONGEST_QUOTE]
        if meaning.went_unanswered:
            return f'Possible call for help from {who}{where}: "{words}". They were asked twice, and have not answered.'
        return f'Call for help from {who}{where}: "{words}"'

    def _last_seen(self, name: str) -> str:
        body = self._context.body
        known = (one for one in body.beliefs.world.people.known.values() if is_same_name(one.name, name))
        seen = next((one for one in known if 0 <= body.beliefs.time - one.seen_at < SEEN_LATELY), None)
        area = seen and body.site.area_at(seen.point)
        return f", last seen in the {area}" if area else ""
