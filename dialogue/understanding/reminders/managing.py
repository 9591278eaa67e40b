"""Requests to list, change, snooze or cancel what has been set."""

import re
from dataclasses import replace

from ..circumstances import Circumstances
from ..meanings import AboutReminders, Feedback, Meaning, Unintelligible
from ..times.answers import time_in_answer
from ..times.grammar import TimeGrammar
from ..times.lengths import LENGTH, length_of
from ..times.sentence import Sentence, phrase
from ..times.spoken_time import SpokenTime
from .courtesies import OPENING, end_of_request
from .meanings import (
    AskWhatRang,
    CancelReminders,
    ChangeReminder,
    KeepReminders,
    ListReminders,
    Selection,
    SetReminder,
    Snooze,
    UnclearAboutReminders,
)
from .selections import is_the_word_one, names_a_reminder, selection_in, subject_keys
from .subjects import subject_in

LONGEST_SELECTION = 14  # words
_IT = r"(?P<which>.+?)"
_NEED_NOT = (
    r"(?:dont|do not|no need to|theres no need to|you (?:dont|do not) (?:need|have) to|(?:dont|do not) need to"
    r"|you neednt|neednt|i (?:dont|do not) (?:need|want) you to|stop|quit|never|dont bother(?: to)?)"
)
_ERASE = r"cancel|delete|scrap|scratch|ditch|call off|get rid of|forget(?: about)?|never ?mind(?: about)?"
_REMOVE = (
    r"remove|clear|erase|drop|wipe|unset|disable|skip|take off|i (?:dont|do not|no longer) (?:need|want)|no more"
    r"|dont bother with"
)
_SILENCE = r"stop|end|kill|silence|dismiss|(?:turn|switch|shut) off"
_MOVE = r"move|change|reschedule|switch|shift|push|put|bring|postpone|delay|reset|update|alter"
_SHIFT = rf"(?:by |for )?(?P<length>{LENGTH})"
_ASKS_FOR = r"(?:tell me|do you know|let me know|remind me|check|i want to know)"
_NOUN = r"(?:reminder|timer|alarm)"


def _whole(*patterns: str) -> tuple[re.Pattern[str], ...]:
    return tuple(phrase(f"(?:{pattern})(?= $)") for pattern in patterns)


_KEEPS = _whole(rf"(?:(?:dont|do not|never) (?:{_ERASE}|remove|stop|change|move|turn off|set|start)|keep|leave) {_IT}")
_UNASKS = _whole(
    rf"{_NEED_NOT} (?:(?P<wakes>wake|waking)|remind|reminding) (?:me|us)(?: up)?(?: {_IT})?",
    rf"i (?:dont|do not|no longer) need (?P<wakes>waking)?(?:reminding)?(?<=ing)(?: {_IT})?",
)
_CANCELS = _whole(
    rf"(?:i (?:want|need|would like) to |id like to )?(?:(?P<erases>{_ERASE})|{_REMOVE}"
    rf"|(?P<silences>{_SILENCE})) {_IT}",
    rf"(?:(?:turn|switch|shut|take) )?{_IT} (?P<silences>off)",
)
_SNOOZES = _whole(
    rf"(?:hit |press )?snooze(?: (?:it|that|(?:the |my |that )?{_NOUN}))?(?: (?:for |until |by )?(?P<time>.+))?",
    r"(?:not now (?:, )?)?(?:(?:remind|wake) me(?: of that| about that)? again"
    r"|(?:tell|ask) me again(?= in| at))(?: (?P<time>.+))?",
)
_MORE_TIME = _whole(r"(?:give me )?(?P<time>\d+ more minute|another \d+ minute|\d+ minute more)")
_SHIFTS = _whole(
    rf"(?:add|put(?= another| \d+ more)) {_SHIFT}(?: more)?(?: (?:to|on|onto) {_IT})?",
    rf"(?P<earlier>take|knock) {_SHIFT} (?:off|from)(?: {_IT})?",
    rf"(?:{_MOVE}|make|set) (?:back )?{_IT} (?:back |(?P<earlier>forward) )?{_SHIFT} (?:later"
    r"|(?P<sooner>earlier|sooner))",
    rf"(?:{_MOVE}|set) {_IT} (?:back|off|(?P<earlier>forward)) {_SHIFT}",
    rf"(?:extend|postpone|delay|snooze|push back|(?P<earlier>shorten|bring forward)) {_IT} {_SHIFT}",
)
_MOVES = phrase(
    rf"(?:i (?:want|need|would like) to |id like to )?(?:{_MOVE}|(?P<makes>make)|(?P<sets>set))(?: the time (?:of|on"
    r"|for))?"
)
_TIME_LEFT = _whole(
    rf"(?:{_ASKS_FOR} )?(?:how (?:long|much time|much longer|many minute|much)|whats left|what is left"
    r"|time left)(?: (?:is|are|left|remaining|remains|there|do i have|have i got|to go|has|have|got))*"
    rf"(?: (?:on|for|until|before|of|in))?(?: {_IT})??(?: (?:is|got|left|to go|goes off|rings|ends|is up|has left))*",
    r"(?:hows|how is|check(?: on)?) (?P<which>(?:the|my) (?:\w+ )?timers?)(?: (?:doing|going))?",
)
_LISTS = _whole(
    rf"(?:{_ASKS_FOR} )?(?:what|which|how many|any) (?P<which>{_NOUN}s?(?: (?:and|or) {_NOUN}s?)?(?: .+)?)",
    r"(?:list|show(?: me)?|read(?: me| out)?|tell me(?: about)?|what are|check|go through"
    r"|(?:do i|do you|have i|have you|did i|did you) (?:still )?(?:have|got|set)(?: an?)?"
    rf"|(?:is|are) there(?: an?)?) {_IT}",
    rf"(?:{_ASKS_FOR} )?(?:whens|whats|(?:when|what time|what)(?: is| are| does| will| did i set| have i set)?|is"
    rf"|are) {_IT}(?: (?:is|set|for|due|go off|ring|end|finish|still|on|running))*",
    rf"(?P<which>(?:my )?{_NOUN}s)",
)
_ASKS_WHAT = _whole(
    r"what (?:have you got|do you have|have you|do you need|is there) to (?:remind|(?P<wakes>wake)) me(?: "
    r"(?P<which>.+))?",
    r"(?:did|have) i (?:already )?(?:ask|tell|told|asked) you (?:already )?to (?:remind|(?P<wakes>wake)) me(?: "
    r"(?P<which>.+))?",
    r"(?:is there )?anything you (?:need|have|are meant) to (?:remind|(?P<wakes>wake)) me(?: (?P<which>.+))?",
    r"(?:what|when|what time) (?:are you (?:going to |supposed to |meant to )?|will you |did i ask you to "
    rf"|have i asked you to )(?:remind(?:ing)?|(?P<wakes>wake|waking)) me(?: up)?(?: {_IT})?",
)
_ASKS_WHAT_RANG = _whole(
    r"what (?:did|have|were) you (?:just )?remind(?:ed|ing)? me(?: (?:about|of|to do|just now|earlier))*",
    rf"what was (?:that|the|my) (?:last )?{_NOUN}(?: (?:about|for|again|just now))*",
)
_CANNOT = _whole(rf"(?:pause|resume|restart|unpause|reset|rename) {_IT}")
_AS_WELL = _whole(r"(?:and )?(?:again|(?:set )?another(?: 1)?(?: for)?) (?P<time>.+)", r"(?P<time>.+) (?:too|as well)")


class ManagingReader:
    """Reads one sentence as a request about reminders that are already set."""

    def __init__(self, sentence: Sentence, given: Circumstances) -> None:
        self._sentence = sentence
        self._today = given.moment.date()
        self._start = sentence.skip(OPENING, 0)
        self._end = end_of_request(sentence, self._start)
        meant = [one for one in given.last_meanings if not isinstance(one, Feedback | Unintelligible)]
        self._last = meant[-1] if meant else None
        self._lately = any(isinstance(one, AboutReminders) for one in meant[-2:])
        subjects = [one.subject.text for one in meant if isinstance(one, SetReminder) and one.subject]
        self._recent_keys = subject_keys(" ".join(subjects)) if subjects else set()

    def read(self) -> Meaning | None:
        readers = (self._keeping, self._cancelling, self._snoozing, self._shifting, self._moving, self._listing)
        return next(filter(None, (read() for read in readers)), None)

    def follow_up(self) -> Meaning | None:
        """Of a time alone, just after one was set: "no, at eight", "and again at nine"."""
        last = self._last
        if (
            isinstance(last, SetReminder)
            and (found := self._match(_AS_WELL))
            and (time := self._time(found, last.kind == "timer"))
        ):
            return replace(last, words=self._sentence.text, time=last.time.amended(time), is_guess=False)
        if isinstance(last, SetReminder) and self._sentence.words[self._start : self._end] == ["dont"]:
            return CancelReminders(Selection(scope="that"))
        if not isinstance(last, SetReminder | ChangeReminder | Snooze):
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
        return ChangeReminder(Selection(scope="that"), time, number=self._number(self._start))

    def _keeping(self) -> Meaning | None:
        found = self._match(_KEEPS)
        if found and names_a_reminder(self._sentence, *self._sentence.span(found, "which")):
            return KeepReminders()
        found = self._match(_CANNOT)
        is_named = found and names_a_reminder(self._sentence, *self._sentence.span(found, "which"))
        return UnclearAboutReminders() if is_named and not self._moving() else None

    def _cancelling(self) -> Meaning | None:
        has_exception = re.search(
            r"\b(?:except|apart from|other than|but not|but keep)\b", " ".join(self._sentence.words)
        )
        if has_exception and self._match(_CANCELS) and names_a_reminder(self._sentence, self._start, self._end):
            return UnclearAboutReminders()
        if found := self._match(_UNASKS):
            selection = self._selection(found) if found["which"] else Selection(scope="that")
            if selection.scope == "one" and not selection.is_narrowed:
                selection = replace(selection, scope="that")
            return CancelReminders(replace(selection, kind="alarm") if found["wakes"] else selection)
        for pattern in _CANCELS:
            found = self._match((pattern,))
            is_erasing = bool(found and found.groupdict().get("erases"))
            if found and self._is_a_reminder(
                *self._sentence.span(found, "which"), by_one=is_erasing or self._lately, by_it=is_erasing
            ):
                return CancelReminders(self._selection(found), may_silence=bool(found["silences"]))
            if found and found[0].startswith(("cancel", "skip", "scrap")) and self._is_a_recent_subject(found):
                return CancelReminders(self._selection(found))
        return None

    def _snoozing(self) -> Meaning | None:
        found = self._match(_SNOOZES) or (self._match(_MORE_TIME) if self._lately else None)
        if found is None:
            return None
        if not found["time"]:
            return Snooze() if "snooze" in found[0] else None
        words = re.sub(r" more$", "", found["time"])
        time = time_in_answer(f"{words} minutes" if words.isdigit() and "until" not in found[0] else words, self._today)
        if time is None:
            return None
        earlier = self._last if isinstance(self._last, SetReminder) else SetReminder("")
        again = replace(earlier, words=self._sentence.text, time=earlier.time.amended(time), is_guess=False)
        return Snooze(SpokenTime() if time.flaw == "vague" else time, again if "again" in found[0] else None)

    def _shifting(self) -> Meaning | None:
        if not (found := self._match(_SHIFTS)) or not (length := length_of(found["length"])) or length.months:
            return None
        if found["which"]:
            if not self._is_a_reminder(*self._sentence.span(found, "which"), by_one=True, by_it=True):
                return None
        elif not self._lately:
            return None
        seconds = length.seconds + 86400 * length.days
        is_earlier = found.groupdict().get("earlier") or found.groupdict().get("sooner")
        selection = self._selection(found) if found["which"] else Selection(scope="that")
        return ChangeReminder(selection, shift=-seconds if is_earlier else seconds)

    def _moving(self) -> Meaning | None:
        """As "move the dentist one to Friday", "change my alarm from 7 to 8" and "make it 8 instead"."""
        sentence = self._sentence
        if not (verb := sentence.match(_MOVES, self._start)):
            return None
        start = sentence.span(verb)[1]
        is_correction = "instead" in sentence.words or sentence.word(start) in ("it", "that")
        if (verb["sets"] and not is_correction) or (
            verb[0] in ("put", "bring") and not is_correction and "back" not in sentence.words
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
        if is_pronoun and grammar.speaks_of_time(start + 1 + (sentence.word(start + 1) == "to"), self._end):
            return ChangeReminder(self._selection_of(start, start + 1), SpokenTime(flaw="unclear"))
        if verb["makes"] or verb["sets"] or not names_a_reminder(sentence, start, self._end):
            return None
        link = next((at for at in range(self._end - 1, start, -1) if sentence.word(at) == "to"), self._end)
        is_new_time = grammar.speaks_of_time(link + 1, self._end)
        return ChangeReminder(self._selection_of(start, link if is_new_time else self._end))

    def _listing(self) -> Meaning | None:
        sentence = self._sentence
        if self._match(_ASKS_WHAT_RANG):
            return AskWhatRang()
        if found := self._match(_ASKS_WHAT):
            selection = self._selection(found) if found["which"] else Selection()
            return ListReminders(replace(selection, kind="alarm" if found["wakes"] else None))
        if found := self._match(_TIME_LEFT):
            if not found["which"]:
                is_of_time = self._lately or re.search(r"(?:long|time|minute) .*(?:left|remaining)", found[0])
                return ListReminders(Selection(scope="next"), asks_time_left=True) if is_of_time else None
            span = sentence.span(found, "which")
            is_on_a_timer = self._lately and "left on" in found[0]
            if (
                is_on_a_timer
                or self._is_a_recent_subject(found)
                or self._is_a_reminder(*span, by_one=self._lately, by_it=True)
            ):
                return ListReminders(self._selection(found), asks_time_left=True)
        for pattern in _LISTS:
            if (found := self._match((pattern,))) and names_a_reminder(sentence, *sentence.span(found, "which")):
                return ListReminders(self._selection(found))
        return None

    def _is_a_reminder(self, start: int, end: int, by_one: bool, by_it: bool) -> bool:
        """It may be named `by_one`, as "the dentist one", or just after talk of reminders `by_it`."""
        sentence = self._sentence
        words = " ".join(sentence.words[start:end])
        if re.fullmatch(r"it|(?:that|this)(?: 1)?|them(?: all| both)?|(?:all|both)(?: of them)?", words):
            return by_it and isinstance(self._last, AboutReminders)
        has_one = sentence.word(start) in ("the", "that", "my") and any(
            is_the_word_one(sentence, at, start) for at in range(start, end)
        )
        return names_a_reminder(sentence, start, end) or (by_one and has_one)

    def _may_be_moved(self, start: int, end: int) -> bool:
        """A subject that was lately set stands for its reminder, as in "move the dentist to Friday"."""
        is_recent = end > start and not self._recent_keys.isdisjoint(self._selection_of(start, end).keys)
        return is_recent or self._is_a_reminder(start, end, by_one=True, by_it=True)

    def _is_a_recent_subject(self, found: re.Match[str]) -> bool:
        """As "the eggs" is, after a timer was set for them."""
        is_definite = found["which"].startswith(("the ", "my "))
        return is_definite and not self._recent_keys.isdisjoint(self._selection(found).keys)

    def _new_time(self, start: int) -> SpokenTime | None:
        """Of all the words from there on. Both "8, not 7" and "not 7, 8" are 8."""
        words = re.sub(r"(?i)^(?:no,? )?not [^,]+,", "", self._sentence.written(start, self._end))
        new, *old = re.split(r"(?i),? (?:not|instead of|rather than) ", words, maxsplit=1)
        if old and time_in_answer(old[0], self._today):
            words = new
        return time_in_answer(words, self._today)

    def _number(self, start: int) -> float | None:
        """If all the words from there on are one number."""
        word = self._sentence.word(start)
        return int(word) if start + 1 == self._end and word.isdigit() else None

    def _match(self, patterns: tuple[re.Pattern[str], ...]) -> re.Match[str] | None:
        return next(filter(None, (self._sentence.match(one, self._start, self._end) for one in patterns)), None)

    def _time(self, found: re.Match[str], is_length: bool) -> SpokenTime | None:
        return time_in_answer(
            self._sentence.written(*self._sentence.span(found, "time")), self._today, is_length=is_length
        )

    def _selection(self, found: re.Match[str]) -> Selection:
        return self._selection_of(*self._sentence.span(found, "which"))

    def _selection_of(self, start: int, end: int) -> Selection:
        return selection_in(self._sentence, start, end, self._today)
