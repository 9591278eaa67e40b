"""Answers about what others have said and done: calls for help, visits and messages."""

import re
from functools import cached_property
from itertools import groupby

from ....dialogue.generation.phrasebook import listing
from ....dialogue.understanding.accounts import meanings as account
from ....dialogue.understanding.accounts.mentioned import PRONOUNS
from ....dialogue.understanding.accounts.message_keys import keys_asked_about
from ....dialogue.understanding.accounts.periods import Period, today
from ....dialogue.understanding.step_wording import said_back
from ....hal.messages import is_visitor
from ....perception.scene.descriptions import is_same_name
from ...memory.mentions import mentions
from ...tasks.reports import sentence
from ...tasks.task import FINAL_STATUSES, OPERATOR
from ..context import ConversationContext
from .deeds import DeedAnswers
from .records import TimedTask, entries_in, is_by, period_in_words, tasks_in, time_in_words
from .visits import VISIT_ENDS_AFTER, LoggedVisit, Message, messages_of, visits_in
from .wording import DeedWording, capitalised

MOST_TOLD = 3  # calls or visits in one answer
MOST_QUOTED = 2  # of one visitor's questions, and of their remarks
MOST_MESSAGES = 6  # of one sender; and senders, in one answer

_Dated = tuple[float, str]  # a POSIX time, and the words that tell what happened then


class EventAnswers:
    """The answers for one speaker. Each is a list of sentences, which is empty if nothing is on record."""

    def __init__(self, context: ConversationContext, speaker: str | None) -> None:
        self._context = context
        self._by = speaker or OPERATOR
        self._own_name = speaker or context.memory.operator
        self._line = context.replies.phrasebook.line
        self._wording = DeedWording(context.work.intake.checker, context.replies.phrasebook, speaker)
        self._deeds = DeedAnswers(context, speaker)

    def help_calls(self, meaning: account.AskHelpCalls) -> list[str]:
        alerts = [] if meaning.who else self._other_alerts(meaning.period)
        return self._latest([*self._calls(meaning.who, meaning.period), *alerts])

    def what_happened(self, meaning: account.AskWhatHappened) -> list[str]:
        """To one person: their calls for help. In the house: all calls, alerts, visits and failures."""
        period = meaning.period or today(self._context.calendar.local)
        if meaning.who:
            return self._latest(self._calls(meaning.who, period))
        visits = [self._told(one) for one in visits_in(self._context, period)]
        others = [*visits[-MOST_TOLD:], *self._deeds.failures(period)[-1:]]
        return [
            *self._latest([*self._calls("", period), *self._other_alerts(period)]),
            *(words for _, words in sorted(others)),
        ]

    def what_was_said(self, meaning: account.AskWhatWasSaid) -> list[str]:
        """The last that is on record: an answer to the robot's question, a visitor's words, or a request."""
        who = "" if meaning.who in PRONOUNS else meaning.who
        period = meaning.period
        found = self._deeds.answers_from(who, period)
        if meaning.who:
            visits = [one for one in visits_in(self._context, period) if one.is_of(who)]
            found += [(one.entries[-1].time, self._told(one)[1]) for one in visits]
            found += self._calls(who, period)
        if who:
            requests = [one for one in tasks_in(self._context, "asked", period) if is_by(self._context, one.task, who)]
            found += [(one.time, self._request(one)) for one in requests if one.task.steps[0]["do"] != "remind"][-1:]
        return [max(found)[1]] if found else []

    def visitors(self, meaning: account.AskVisitors) -> list[str]:
        visits = visits_in(self._context, meaning.period)
        if meaning.is_of_delivery:
            deliveries = ((one, [entry.words for entry in one.noted("delivered")]) for one in visits)
            return self._latest([self._as_said(one, said) for one, said in deliveries if said])
        who = "" if meaning.who in PRONOUNS else meaning.who
        return self._latest([self._told(one) for one in visits if one.is_of(who)])

    def enquiries(self, meaning: account.AskEnquiries) -> list[str]:
        """A question may be about someone whom it does not name, so that the others are told if none does."""
        visits = visits_in(self._context, meaning.period)
        name = meaning.who or self._own_name
        naming = [one for one in visits if any(_names(words, name) for words in one.words_about_others)]
        asking = naming or [one for one in visits if one.noted("enquired")]
        found = []
        for visit in asking:
            questions = list(dict.fromkeys(one.words for one in visit.noted("enquired")))
            questions.sort(key=lambda words: not _names(words, name))
            is_told = questions and (not naming or _names(questions[0], name))
            found.append(
                self._of_visit(visit, self._quoting("visitor_asked", questions)) if is_told else self._told(visit)
            )
        told = self._latest(found)
        if told and name:
            told.insert(0, self._line("did_indeed" if naming else "not_by_name"))
        return [*told, self._line("told_nothing")] if any(one.noted("enquired") for one in asking) else told

    def messages(self, meaning: account.AskMessages) -> list[str]:
        """Someone whose name it does not know is told them all, with whom each is for."""
        to = meaning.to or self._own_name
        found = self._messages_in(meaning.period, or_own=bool(meaning.to))
        found = [one for one in found if self._is_from(one, meaning.who)]
        theirs = [one for one in found if not to or _may_be_for(one, to)]
        if found and not theirs:
            names = listing(list(dict.fromkeys(one.to.title() for one in found))[-MOST_TOLD:])
            return [self._line("messages_for_others", who=meaning.to or "you", others=names)]
        by_sender = groupby(sorted(theirs), key=lambda one: (one.by, one.time // VISIT_ENDS_AFTER))
        return self._latest([self._from_one_sender(list(own)) for _, own in by_sender], MOST_MESSAGES)

    def word_on(self, question: str) -> _Dated | None:
        """The latest message for the speaker, or remark of a visitor's, that has all that a question is about."""
        if (wanted := keys_asked_about(question)) is None:
            return None
        name = self._own_name
        found = [
            self._from_one_sender([one])
            for one in self._messages_in(None, or_own=False)
            if (not name or _may_be_for(one, name)) and wanted.are_in(one.text, self._person(one.by, one.time))
        ]
        for visit in self._visits:
            if remarks := [one for one in visit.remarks if wanted.are_in(one, self._visitor(visit))]:
                found.append(self._as_said(visit, remarks[-1:]))
        return max(found, default=None)

    def no_record(self, meaning: account.AskAboutEvents) -> list[str]:
        """With the last visitor who did not say who they were, since they may be the one who is asked about."""
        who = "" if meaning.who in PRONOUNS else said_back(meaning.who)
        period = meaning.period
        if isinstance(meaning, account.AskWhatHappened):
            period = period or today(self._context.calendar.local)
        told = [self._line(_no_record_line(meaning, bool(who)), who=who, period=period_in_words(period))]
        is_resident = any(is_same_name(one.name, who) for one in self._context.memory.people.values())
        if who and not is_resident and isinstance(meaning, account.AskVisitors | account.AskWhatWasSaid):
            visits = visits_in(self._context, meaning.period or today(self._context.calendar.local))
            if anonymous := [one for one in visits if one.is_anonymous]:
                told += [self._told(anonymous[-1])[1], self._line("visitor_gave_no_name")]
        return told

    def _messages_in(self, period: Period | None, or_own: bool) -> list[Message]:
        """From visitors and from the household. With `or_own`, also those that the speaker has sent."""
        found = [message for visit in visits_in(self._context, period) for message in visit.messages]
        for task, time in tasks_in(self._context, "asked", period):
            if not is_visitor(task.by) and (task.by != self._by or or_own):
                found += messages_of(task, time)
        return found

    def _latest(self, found: list[_Dated], most: int = MOST_TOLD) -> list[str]:
        told = [words for _, words in sorted(found)[-most:]]
        return [*told, self._line("saw_others")] if len(found) > most else told

    def _calls(self, who: str, period: Period | None) -> list[_Dated]:
        calls = tasks_in(self._context, "called", period)
        if who and who not in PRONOUNS:
            calls = [one for one in calls if self._is_sender(one.task.by, one.time, who) or _names(one.task.words, who)]
        return [(one.time, self._call(one)) for one in calls[-MOST_TOLD - 1 :]]

    def _call(self, call: TimedTask) -> str:
        task, time = call
        called = self._line("called_for_help", **self._when_and_who(task.by, time), words=task.words)
        if task.status not in FINAL_STATUSES:
            return f"{capitalised(called)} {self._line('call_still_open')}"
        why = re.sub(r"\bthe operator\b", self._person(OPERATOR, time), task.reason)
        why = re.sub(rf"^{re.escape(self._by)}\b", "you", why)
        return f"{capitalised(called)} {sentence(why)}"

    def _other_alerts(self, period: Period | None) -> list[_Dated]:
        calls = {one.name for one in entries_in(self._context, ("called",), None)}
        alerts = [one for one in entries_in(self._context, ("alert",), period) if one.name not in calls]
        lines = ((one, self._line("raised_alert", when=self._when(one.time), words=one.words)) for one in alerts)
        return [(one.time, capitalised(line)) for one, line in lines]

    def _request(self, request: TimedTask) -> str:
        task, time = request
        return capitalised(self._line("was_asked", **self._when_and_who(task.by, time), deed=self._wording.to_do(task)))

    def _told(self, visit: LoggedVisit) -> _Dated:
        """Who they were and what they said, and then any message."""
        questions = list(dict.fromkeys(one.words for one in visit.noted("enquired")))
        messages = [one.text for one in visit.messages]
        updates = visit.words_after(messages)  # which must not be told before the messages
        remarks = [one for one in visit.remarks if one not in updates]
        deeds = [*self._quoting("visitor_said", remarks), *self._quoting("visitor_asked", questions)]
        left = self._left(visit.messages)
        if not (deeds or left) and visit.tasks:
            deeds.append(self._line("visitor_ordered", deed=self._wording.to_do(visit.tasks[-1])))
        later = self._later(visit, [*remarks[:MOST_QUOTED], *messages])
        if deeds and left:
            return self._of_visit(visit, deeds, self._line("visitor_also", what=", and ".join(left)), *later)
        return self._of_visit(visit, deeds or left or [self._line("visitor_only_spoke")], *later)

    def _as_said(self, visit: LoggedVisit, remarks: list[str]) -> _Dated:
        return self._of_visit(visit, self._quoting("visitor_said", remarks), *self._later(visit, remarks[:MOST_QUOTED]))

    def _later(self, visit: LoggedVisit | None, told: list[str]) -> list[str]:
        """A sentence with the visitor's later words, since it cannot tell which of the earlier ones still hold."""
        later = visit.words_after(told)[-MOST_MESSAGES:] if visit else []
        return [self._line("visitor_said_later", words=_quoted(later))] if later else []

    def _of_visit(self, visit: LoggedVisit, deeds: list[str], *more: str) -> _Dated:
        when = self._when(visit.time)
        told = self._line("visitor_came", when=when, who=self._visitor(visit), what=", and ".join(deeds))
        return visit.time, " ".join([capitalised(told), *more])

    def _quoting(self, line: str, texts: list[str]) -> list[str]:
        """The first few, in words that follow "a visitor". Empty for none."""
        more = self._line("visitor_asked_more") if len(texts) > MOST_QUOTED else ""
        return [self._line(line, words=_quoted(texts[:MOST_QUOTED], more))] if texts else []

    def _left(self, messages: list[Message]) -> list[str]:
        """One sender's, in words that follow their name, for each whom they are for."""
        texts: dict[str, list[str]] = {}
        for message in messages[-MOST_MESSAGES:]:
            to = message.to.title() if _is_a_name(message.to) else re.sub(r"^(?:my|our) ", "their ", message.to)
            texts.setdefault("you" if _names(message.to, self._own_name) else to, []).append(message.text)
        return [
            self._line("left_messages" if len(own) > 1 else "left_message", to=to and f" for {to}", words=_quoted(own))
            for to, own in texts.items()
        ]

    def _from_one_sender(self, messages: list[Message]) -> _Dated:
        when_and_who = self._when_and_who(messages[0].by, messages[0].time)
        told = self._line("visitor_came", **when_and_who, what=", and ".join(self._left(messages)))
        later = self._later(self._visit_of(messages[0].by, messages[0].time), [one.text for one in messages])
        return messages[0].time, " ".join([capitalised(told), *later])

    def _is_from(self, message: Message, who: str) -> bool:
        return not who or who in PRONOUNS or self._is_sender(message.by, message.time, who)

    def _is_sender(self, by: str, time: float, who: str) -> bool:
        if visit := self._visit_of(by, time):
            return visit.is_of(who)
        return is_same_name(self._context.memory.operator if by == OPERATOR else by, who)

    def _when_and_who(self, by: str, time: float) -> dict[str, str]:
        return {"when": self._when(time), "who": self._person(by, time)}

    def _person(self, by: str, time: float) -> str:
        if by == self._by:
            return "you"
        if is_visitor(by):
            return self._visitor(self._visit_of(by, time))
        return (self._context.memory.operator or "the operator") if by == OPERATOR else by

    def _visitor(self, visit: LoggedVisit | None) -> str:
        if not (visit and visit.role):
            return (
                self._line("named_visitor", name=visit.name) if visit and visit.name else self._line("unnamed_visitor")
            )
        role = f'"{visit.role}"' if re.match(r"(?:his|her|their|your) ", visit.role) else visit.role
        who = f"{visit.name} {role}" if role.startswith(("from ", "with ")) else f"{visit.name}, {role},"
        return self._line("described_visitor", who=who if visit.name else role)

    def _visit_of(self, by: str, time: float) -> LoggedVisit | None:
        return next((one for one in self._visits if one.covers(by, time)), None) if is_visitor(by) else None

    @cached_property
    def _visits(self) -> list[LoggedVisit]:
        return visits_in(self._context, None)

    def _when(self, time: float) -> str:
        return time_in_words(self._context, time)


def _no_record_line(meaning: account.AskAboutEvents, is_of_someone: bool) -> str:
    match meaning:
        case account.AskHelpCalls():
            return "no_call_from" if is_of_someone else "no_calls"
        case account.AskWhatHappened():
            return "nothing_happened_to" if is_of_someone else "nothing_happened"
        case account.AskWhatWasSaid():
            return "nothing_said_by" if is_of_someone else "nothing_said"
        case account.AskVisitors():
            return "no_delivery" if meaning.is_of_delivery else "no_visit_from" if is_of_someone else "no_visitors"
        case account.AskMessages():
            return "no_message_from" if is_of_someone else "no_messages"
        case _:
            return "no_enquiries"


def _names(words: str, name: str) -> bool:
    """By any part of the name but a title, so that "Is the Colonel in?" names Colonel Bartlett."""
    parts = [part for part in name.split() if not re.fullmatch(r"(?i)mrs?|ms|miss|the|my", part)]
    return any(mentions(words, part) or mentions(words, f"{part}s") for part in parts)


def _may_be_for(message: Message, name: str) -> bool:
    """One for nobody by name, as for "my mum" or "the owner", may be for anyone."""
    return not _is_a_name(message.to) or _names(message.to, name)


def _is_a_name(phrase: str) -> bool:
    return bool(phrase) and not re.match(r"(?i)(?:my|our|the|your|him|her|them|everyone|mum|mom|dad|gran\w*)\b", phrase)


def _quoted(texts: list[str], more: str = "") -> str:
    return listing([*(f'"{text.rstrip(".")}"' for text in texts), *filter(None, [more])])
