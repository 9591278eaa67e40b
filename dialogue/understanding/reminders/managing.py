"""Requests to list, change, snooze or cancel what has been set."""

import re
from dataclasses import replace
from itertools import pairwise

from ..circumstances import Circumstances
from ..meanings import (
    AboutReminders,
    CallOff,
    CancelOwnWork,
    Chat,
    Countermand,
    Feedback,
    Meaning,
    Unintelligible,
)
from ..sentences.clause_parts import is_bidding
from ..times.answers import time_in_answer
from ..times.grammar import TimeGrammar
from ..times.lengths import length_of
from ..times.sentence import Sentence, phrase
from ..times.spoken_time import SpokenTime
from . import asking
from . import managing_forms as forms
from .courtesies import OPENING, end_of_request
from .leads import counted_from, time_or_lead_in_answer
from .meanings import (
    Acknowledge,
    AskWhatRang,
    CancelReminders,
    ChangeReminder,
    KeepReminders,
    ListReminders,
    Selection,
    SetReminder,
    Snooze,
    UnclearAboutReminders,
    Undo,
)
from .second_times import second_time
from .selections import EXCEPT, LIGHT_WORDS, is_the_word_one, names_a_reminder, selection_in, subject_keys
from .subjects import subject_in

LONGEST_SELECTION = 14  # words

_EXCEPT = phrase(EXCEPT)
_IS_DONE = re.compile(r"(?i)\b(?:already|just|done|did|had|took|taken|rang|fed|i'?ve|i have \w+e[dn]|i \w+ed)\b")
_FOR_GOOD = re.compile(r"\b(?:stop|quit|never|any ?more|no longer|for good|delete|no more)\b")
_FOR_ONCE = re.compile(r"\b(?:skip|leave out|miss out|this time|this once)\b")


class ManagingReader:
    """Reads one sentence as a request about reminders that are already set. Its `aside` may tell which is meant."""

    def __init__(self, sentence: Sentence, aside: str, given: Circumstances) -> None:
        self._aside = aside
        self._given = given
        self._sentence = sentence
        self._today = given.moment.date()
        self._start = sentence.skip(OPENING, 0)
        self._end = end_of_request(sentence, self._start)
        meant = [one for one in given.last_meanings if not isinstance(one, Feedback | Unintelligible)]
        self._last = meant[-1] if meant else None
        self._lately = any(isinstance(one, AboutReminders) for one in meant[-2:])
        self._own = [step for step in given.steps if step.action == "remind" and step.is_own]
        self._hints = frozenset(
            key for key in subject_keys(aside) - LIGHT_WORDS if any(key in one.things for one in self._own)
        )

    def read(self) -> Meaning | None:
        readers = (
            *(self._undoing, self._keeping, self._cancelling, self._snoozing),
            *(self._shifting, self._moving, self._correcting, self._listing),
        )
        return next(filter(None, (read() for read in readers)), None)

    def follow_up(self) -> Meaning | None:
        """Of a time alone, just after one was set: "no, at eight", "and again at nine"."""
        last = self._last
        if (
            isinstance(last, SetReminder)
            and (found := self._match(forms.AS_WELL))
            and (time := self._time(found, last.kind == "timer"))
        ):
            is_counted = time.has_day and (time.shift or time.days_shift is not None)
            time = time if is_counted else second_time(last, time, self._given.moment)
            return replace(last, words=self._sentence.text, time=time, is_guess=False, then=None)
        if isinstance(last, SetReminder) and self._sentence.words[self._start : self._end] == ["dont"]:
            return CancelReminders(Selection(scope="that"))
        if self._given.has_just_rung and self._match(forms.ACKNOWLEDGES):
            return Acknowledge()
        if not isinstance(last, SetReminder | ChangeReminder | Snooze) or (
            self._aside and self._start == 0 and self._end == 1
        ):
            return None
        time = self._new_time(0)
        is_greeting = self._end - self._start == 1 and self._sentence.word(self._start) in (
            "morning",
            "evening",
            "night",
            "afternoon",
        )
        if time is None or time.flaw == "vague" or (is_greeting and self._start == 0):
            return None
        if isinstance(last, SetReminder) and not last.time.said:  # its "when?" has lapsed
            return replace(last, time=time)
        return ChangeReminder(Selection(scope="that"), time, number=self._number(self._start))

    def _undoing(self) -> Meaning | None:
        """After an errand is cancelled, "put it back" may be about the thing."""
        asides = Feedback | Unintelligible | Chat | ListReminders | KeepReminders
        last = next((one for one in reversed(self._given.last_meanings) if not isinstance(one, asides)), None)
        if not isinstance(last, CancelReminders | ChangeReminder | CallOff | Countermand):
            return None
        if not (found := self._match(forms.UNDOES)):
            return None
        said = found.groupdict()
        if said.get("which") and not self._is_a_reminder(*self._sentence.span(found, "which"), by_one=True, by_it=True):
            return Undo() if said.get("listed") else None
        if isinstance(last, ChangeReminder) and re.search(r"cancel|keep|still", found[0]):
            return None
        is_of_a_thing = isinstance(last, CallOff | Countermand) and re.fullmatch(
            r"(?:put|bring|move) \w+ back", found[0]
        )
        return None if is_of_a_thing and not (isinstance(last, CancelOwnWork) and last.every) else Undo()

    def _keeping(self) -> Meaning | None:
        found = self._match(forms.KEEPS)
        if found and names_a_reminder(self._sentence, *self._sentence.span(found, "which")):
            return KeepReminders()
        found = self._match(forms.CANNOT)
        is_named = found and names_a_reminder(self._sentence, *self._sentence.span(found, "which"))
        return UnclearAboutReminders() if is_named and not self._moving() else None

    def _cancelling(self) -> Meaning | None:
        sentence = self._sentence
        if found := self._match(forms.UNASKS):
            if found["which"] and sentence.search(asking.WAKES, sentence.span(found, "which")[0]):
                return None  # "don't wake me at 7, wake me at 8" is two requests
            selection = self._selection(found) if found["which"] else self._hinted(Selection(scope="that"))
            if selection.scope == "one" and not (selection.is_narrowed or selection.is_loose):
                selection = self._hinted(replace(selection, scope="that"))
            return self._cancel(replace(selection, kind="alarm") if found["wakes"] else selection)
        for pattern in forms.CANCELS:
            if not (found := self._match((pattern,))):
                continue
            start, end = sentence.span(found, "which")
            is_erasing = bool(found.groupdict().get("erases")) or found[0].startswith(("skip", "remove"))
            is_named = self._is_a_reminder(start, end, by_one=is_erasing or self._lately, by_it=is_erasing)
            if not (is_named or self._is_cancelled_by_its_subject(found)) or self._is_an_errand(found):
                continue
            if re.search(r"\b(?:and|then|,) (?:set|start|remind|wake|go|bring|tell|play|come)\b", found["which"]):
                return None
            if not (exception := sentence.search(_EXCEPT, start + 1, end)):
                return self._cancel(self._selection(found), may_silence=bool(found["silences"]))
            before, after = sentence.span(exception)
            if sentence.word(start) == "everything":
                return None  # errands too
            bounds = [after - 1, *(at for at in range(after, end) if sentence.word(at) == "and"), end]
            spared = tuple(self._selection_of(first + 1, last) for first, last in pairwise(bounds))
            return CancelReminders(replace(self._selection_of(start, before), spared=spared))
        return None

    def _cancel(self, selection: Selection, may_silence: bool = False) -> CancelReminders:
        words = " ".join(self._sentence.words)
        if _FOR_ONCE.search(words):
            return CancelReminders(selection, may_silence, once="skip")
        is_done = _IS_DONE.search(self._aside) and not _FOR_GOOD.search(f"{words} {self._aside.casefold()}")
        is_done = is_done and not re.search(r"(?i)\b(?:finished|stopped|quit|given up|retired|changed)\b", self._aside)
        return CancelReminders(selection, may_silence, once="done" if is_done else None)

    def _is_cancelled_by_its_subject(self, found: re.Match[str]) -> bool:
        """As in "skip the eye drops tomorrow". "Forget my son" is for the memory."""
        is_plain = re.match(r"cancel|skip|scrap|leave out|miss out|.* reminders$", found[0])
        is_loose = re.match(
            r"(?:forget(?: about)?|never ?mind(?: about)?|dont (?:bother with|worry about)) the ", found[0]
        )
        return bool(is_plain or is_loose) and self._is_a_subject(*self._sentence.span(found, "which"))

    def _is_an_errand(self, found: re.Match[str]) -> bool:
        if names_a_reminder(self._sentence, *self._sentence.span(found, "which")):
            return False
        keys = self._selection(found).keys
        return bool(keys) and any(keys <= step.keys for step in self._given.steps if step.action != "remind")

    def _snoozing(self) -> Meaning | None:
        has_rung = self._given.has_just_rung
        found = self._match(forms.SNOOZES) or (self._match(forms.MORE_TIME + forms.NOT_YET) if has_rung else None)
        if found is None or (
            found[0].startswith("in ") and isinstance(self._last, SetReminder) and not self._last.time.said
        ):
            return None
        if not found["time"]:
            return Snooze() if "snooze" in found[0] or has_rung else None
        words = re.sub(r" more$|^(?:give me|another(?= half)|(?:ask|tell) me(?: again)?) ", "", found["time"])
        time = time_in_answer(f"{words} minutes" if words.isdigit() and "until" not in found[0] else words, self._today)
        if time is None:
            return None
        earlier = self._last if isinstance(self._last, SetReminder) else SetReminder("")
        if "wake" in found[0] and not earlier.wakes:
            earlier = SetReminder("", "alarm", wakes=True)
        again = replace(earlier, words=self._sentence.text, time=earlier.time.amended(time), is_guess=False, then=None)
        return Snooze(SpokenTime() if time.flaw == "vague" else time, again if "again" in found[0] else None)

    def _shifting(self) -> Meaning | None:
        found = self._match(forms.SHIFTS)
        more = None if found or not self._lately else self._match(forms.MORE_TIME[:1])
        if more and (length := length_of(more["time"].replace("another half hour", "half an hour"))):
            return ChangeReminder(Selection(scope="that"), shift=length.seconds)
        if not found or not (length := length_of(found["length"])) or length.months:
            return None
        selection = self._selection(found) if found["which"] else Selection(scope="that")
        if found["which"]:
            if not self._may_be_moved(*self._sentence.span(found, "which")):
                return None
        elif found.groupdict().get("verb") == "wake" and any("alarm" in one.keys for one in self._own):
            selection = Selection("alarm")
        elif not (self._lately and self._own) or (isinstance(self._last, SetReminder) and not self._last.time.said):
            return None
        seconds = length.seconds + 86400 * length.days
        is_earlier = found.groupdict().get("earlier") or found.groupdict().get("sooner")
        return ChangeReminder(selection, shift=-seconds if is_earlier else seconds)

    def _moving(self) -> Meaning | None:
        """As "move the dentist one to Friday", "change my alarm from 7 to 8" and "make it 8 instead"."""
        sentence = self._sentence
        if not (verb := sentence.match(forms.MOVES, self._start)):
            return None
        start = sentence.span(verb)[1]
        is_correction = "instead" in sentence.words or sentence.word(start) in ("it", "that")
        if (verb["sets"] and not is_correction) or (
            verb[0] in ("put", "bring") and not is_correction and {"back", "forward", "off"}.isdisjoint(sentence.words)
        ):
            return None
        for split in range(start + 1, min(self._end, start + LONGEST_SELECTION)):
            is_linked = sentence.word(split) in ("to", "for", "until")
            if (is_linked or verb["makes"] or split == start + 1) and self._may_be_moved(start, split):
                if time := self._new_time(split + is_linked):
                    return ChangeReminder(
                        self._selection_of(start, split), time, number=self._number(split + is_linked)
                    )
                if sentence.words[split : split + 2] == ["to", "say"]:
                    subject = subject_in(sentence.written(split + 2, self._end))
                    return ChangeReminder(self._selection_of(start, split), subject=subject)
        grammar = TimeGrammar(sentence, self._today)
        is_pronoun = self._is_a_reminder(start, start + 1, by_one=False, by_it=True)
        if is_pronoun and sentence.word(self._end - 1) in ("later", "earlier", "sooner"):
            return ChangeReminder(self._selection_of(start, start + 1))
        is_reworded = verb[0].endswith("change") and sentence.word(start + 1) == "to" and self._end > start + 3
        if is_pronoun and is_reworded and is_bidding(words := sentence.written(start + 2, self._end)):
            return ChangeReminder(self._selection_of(start, start + 1), subject=subject_in(words))
        if is_pronoun and grammar.speaks_of_time(start + 1 + (sentence.word(start + 1) == "to"), self._end):
            return ChangeReminder(self._selection_of(start, start + 1), SpokenTime(flaw="unclear"))
        if verb["makes"] or verb["sets"] or not names_a_reminder(sentence, start, self._end):
            return None
        link = next((at for at in range(self._end - 1, start, -1) if sentence.word(at) == "to"), self._end)
        is_new_time = grammar.speaks_of_time(link + 1, self._end)
        return ChangeReminder(self._selection_of(start, link if is_new_time else self._end))

    def _correcting(self) -> Meaning | None:
        """As "the dentist reminder should be at 4"."""
        found = self._match(forms.SHOULD_BE)
        if not (found and self._is_a_reminder(*self._sentence.span(found, "which"), by_one=self._lately, by_it=True)):
            return None
        start = self._sentence.span(found, "time")[0]
        if found["says"]:
            return ChangeReminder(self._selection(found), subject=subject_in(self._sentence.written(start, self._end)))
        time = self._new_time(start)
        return time and ChangeReminder(self._selection(found), time, number=self._number(start))

    def _listing(self) -> Meaning | None:
        sentence = self._sentence
        if self._match(forms.ASKS_WHAT_RANG):
            return AskWhatRang()
        if found := self._match(forms.ASKS_WHAT):
            selection = self._selection(found) if found["which"] else Selection()
            return ListReminders(replace(selection, kind="alarm" if found["wakes"] else None))
        if self._lately and self._match(forms.ASKS_FOR_THE_NEXT):
            return ListReminders(Selection(scope="next"))
        if isinstance(self._last, AboutReminders) and self._own and self._match(forms.ASKS_OF_THAT):
            return ListReminders(Selection(scope="that"))
        if found := self._match(forms.TIME_LEFT):
            if found[0] in ("whats left", "what is left") and not any("timer" in one.keys for one in self._own):
                return ListReminders(Selection(scope="all")) if self._lately else None
            if not found["which"]:
                is_of_time = self._lately or re.search(r"(?:long|time|minute) .*(?:left|remaining)", found[0])
                return ListReminders(Selection(scope="next"), asks_time_left=True) if is_of_time else None
            span = sentence.span(found, "which")
            is_on_a_timer = self._lately and "left on" in found[0]
            if (
                is_on_a_timer
                or self._is_a_subject(*span, needs_article=True)
                or self._is_a_reminder(*span, by_one=self._lately, by_it=True)
            ):
                return ListReminders(self._selection(found), asks_time_left=True)
        for pattern in forms.LISTS:
            if (found := self._match((pattern,))) and names_a_reminder(sentence, *sentence.span(found, "which")):
                return ListReminders(self._selection(found), asks_how_many="how many" in found[0])
        return None

    def _is_a_reminder(self, start: int, end: int, by_one: bool, by_it: bool) -> bool:
        """It may be named `by_one`, as "the dentist one", or just after talk of reminders `by_it`."""
        sentence = self._sentence
        words = " ".join(sentence.words[start:end])
        if re.fullmatch(r"it|(?:that|this)(?: 1)?|them(?: all| both)?|(?:all|both)(?: of them)?", words):
            aside = Sentence(self._aside)
            is_in_aside = bool(self._hints) or names_a_reminder(aside, 0, len(aside))
            has_only_errands = bool(self._given.steps) and not (self._own or self._given.has_just_rung)
            is_the_last = isinstance(self._last, AboutReminders) and not (
                isinstance(self._last, Undo) and has_only_errands
            )
            return by_it and (is_the_last or is_in_aside)
        has_one = sentence.word(start) in ("the", "that", "my") and any(
            is_the_word_one(sentence, at, start) for at in range(start, end)
        )
        return names_a_reminder(sentence, start, end) or (by_one and has_one)

    def _may_be_moved(self, start: int, end: int) -> bool:
        return self._is_a_subject(start, end) or self._is_a_reminder(start, end, by_one=True, by_it=True)

    def _is_a_subject(self, start: int, end: int, needs_article: bool = False) -> bool:
        """A subject stands for its reminder, as "the eggs" do once a timer is set for them."""
        keys = selection_in(self._sentence, start, end, self._today).keys - LIGHT_WORDS
        is_definite = self._sentence.word(start) in ("the", "my") or not needs_article
        return is_definite and any(keys <= one.keys and not one.things.isdisjoint(keys) for one in self._own)

    def _new_time(self, start: int) -> SpokenTime | None:
        """Of all the words from there on. Both "8, not 7" and "not 7, 8" are 8."""
        words = re.sub(r"(?i)^(?:no,? )?not [^,]+,", "", self._sentence.written(start, self._end))
        new, *old = re.split(r"(?i),? (?:not|instead of|rather than) ", words, maxsplit=1)
        if old and time_in_answer(old[0], self._today):
            words = new
        return self._counted(words) or time_in_answer(words, self._today)

    def _counted(self, words: str) -> SpokenTime | None:
        """A lead alone is counted from the occasion of the one that was last set."""
        if not isinstance(last := self._last, SetReminder):
            return None
        lead = time_or_lead_in_answer(words, self._today)
        is_a_lead = lead and not (lead.clocks or lead.has_day) and (lead.shift or lead.days_shift is not None)
        return counted_from(lead, last.counted_from) if lead and is_a_lead else None

    def _number(self, start: int) -> float | None:
        """If all the words from there on are one number."""
        word = self._sentence.word(start)
        return int(word) if start + 1 == self._end and word.isdigit() else None

    def _match(self, patterns: tuple[re.Pattern[str], ...]) -> re.Match[str] | None:
        return next(filter(None, (self._sentence.match(one, self._start, self._end) for one in patterns)), None)

    def _time(self, found: re.Match[str], is_length: bool) -> SpokenTime | None:
        words = self._sentence.written(*self._sentence.span(found, "time"))
        return self._counted(words) or time_in_answer(words, self._today, is_length=is_length)

    def _selection(self, found: re.Match[str]) -> Selection:
        return self._selection_of(*self._sentence.span(found, "which"))

    def _selection_of(self, start: int, end: int) -> Selection:
        return self._hinted(selection_in(self._sentence, start, end, self._today))

    def _hinted(self, selection: Selection) -> Selection:
        """Words that name none in particular are about the one that their aside speaks of."""
        if not self._aside or selection.keys or selection.scope not in ("one", "that"):
            return selection
        if self._hints:
            return replace(selection, keys=self._hints, scope="one")
        aside = Sentence(self._aside)
        if names_a_reminder(aside, 0, len(aside)):
            return replace(selection, kind=selection_in(aside, 0, len(aside), self._today).kind, scope="one")
        is_clear = isinstance(self._last, AboutReminders) or selection.kind or selection.is_narrowed
        return selection if is_clear or self._given.has_just_rung else replace(selection, scope="one", is_loose=True)
