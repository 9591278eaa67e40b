"""Requests to set a reminder, a timer or an alarm, wherever in them the time stands."""

import re
from dataclasses import replace

from ..circumstances import Circumstances
from ..referents import is_a_person
from ..times.grammar import TimeGrammar, TimePhrase
from ..times.sentence import Sentence, phrase
from ..times.spoken_time import SpokenTime
from . import asking
from .addressees import addressed, end_of_group
from .courtesies import OPENING, end_of_request
from .meanings import ReminderKind, SetReminder, Subject
from .placing import event_at, only_seems_a_time, placed, with_day_in_doubt
from .subjects import in_second_person, subject_in

KINDS: dict[str, ReminderKind] = {
    "reminder": "reminder", "timer": "timer", "countdown": "timer", "stopwatch": "timer", "alarm": "alarm",
    "alarm clock": "alarm", "wake up call": "alarm", "alarm call": "alarm",
    "morning call": "alarm", "wakeup call": "alarm",
}  # fmt: skip
PARTS_OF_A_DEVICE = frozenset(
    """code codes number password pin key fob panel system company engineer button battery batteries switch sensor
    light cord pendant box app bell bells""".split()  # noqa: SIM905
)
OTHER_ALARMS = frozenset({"smoke", "fire", "burglar", "car", "house", "security", "panic", "false", "personal"})

_ADDS_TO_REMINDERS = phrase(r"(?:add|put) (?P<what>.{3,80}?) (?:to|in|on) (?:my|the) reminders(?: list)?(?: for)?")
_ARTICLE = phrase(
    r"an?(?! (?:hour|minute|quarter|half|couple))|the|my|another|new|second(?= timer| alarm| reminder)|quick|little"
    r"|repeating|recurring"
)
_DEVICE = phrase("|".join(sorted(KINDS, key=len, reverse=True)))
_BEFORE_THE_TIME = phrase(
    r",|please|dear|love|again|up|(?:will|wont|would|can|could) you|for (?:me|us)|and"
    r"|to (?:go off|ring|sound)(?= at | in | every "
    r"| tomorrow )|that goes off|going|(?:on|in|down)(?= for )|only(?= \d)"
    r"|(?:when|once|as soon as) (?:(?:its|it has) been|its(?: gone)?|it (?:is|gets to|turns|hits|reaches|strikes)"
    r"|the clock (?:says|strikes|hits))(?= \d| half| quarter| an? | noon| mid|\w* ?\w+time )"
)
_LINK = phrase(
    r"(?:on |set )?for(?! the next)|to(?= \d)|of(?= \d)|(?:when|once)(?= (?:\d+|an?|half an) (?:minute|hour|second))"
)
_LEADS_TO_A_TIME = phrase(r"when|once|for (?:\d+:\d\d|[\d.]+ (?:am|pm|oclock))")
_ON_THE_TIMER = phrase(r"on (?:the|a|my) (?:timer|clock)(?= (?:, |please |for |$))")
_TIME_WORD = phrase(r"time|half|morning|afternoon|evening|night|day|week|weekend|hour|minute")
_HAS_RUN_OUT = phrase(r"(?:is|are) (?:up|over)|(?:has|have) (?:passed|elapsed|gone(?: by)?)")
_ALSO_REMINDS = phrase(
    r"(?:to|and|that will|which will) (?:(?:remind|tell) (?:me|us)|(?P<wakes>(?:wake|get) (?:me|us)(?: up)?))"
)
_AT_THE_END = phrase(r"after(?:wards)?|when (?:the )?(?:times|time is|its|it is|theyre) (?:up|done|ready|over)")
_THEN_WAKES = phrase(r"(?:, )?(?:and )?(?:then )?(?:wake|get) (?:me|us)(?: up)?")
_ASKS = phrase(
    r"(?:of |about )?(?:what|whats|where|wheres|who|whos|how|why|which|whether|your)"
    r"|when (?:\w+ ){1,4}(?:is|are|was)(?= $)|when (?:is|are|was|do|does|did)"
)
_HAPPENS = phrase(
    r"when (?:i (?:get|am|arrive|leave|wake)|(?:\w+ ){1,4}(?:ready|done|full|empty|dry|cooked|boiling|finished"
    r"|arrives|boils|boiled|rings"
    r"|gets (?:here|home|back|in)))"
)
_IS_TIME = phrase(r"when (?:its|it is) time(?= for| to)")
_NAMES_AN_EVENT = phrase(r"when|whenever|once|as soon as|if|(?:the )?next time|before|after|while|during")
_OPENS_A_SUBJECT = phrase(r"to|that|about|of|not to|i|we")
_ANOTHER_REQUEST = phrase(
    r"(?:and|then|also|,) (?:remind me|wake me|(?:set|start|cancel) (?:an?|the|my|another) (?:\w+ ){0,3}(?:timer"
    r"|alarm|reminder))"
)
_PREPOSITION = phrase(r"at|in|on|by|around|every|until|from|this")
_IS = phrase(r"is|was|went|goes|has|didnt|did|isnt|wasnt")
_NOT_IN_A_LABEL = OTHER_ALARMS | frozenset(
    """the a to of my no that this off rid what which any cancel stop delete snooze next i you is was his her your
    their me an wants old please and we he she they it got had bought have has need test check move change""".split()  # noqa: SIM905
)
_BEGINS_AN_ASIDE = frozenset({"for", "so", "because", "im", "ive", "its", "whether", "if"})
LONGEST_NAME, LONGEST_LABEL = 3, 7  # words


class SettingReader:
    """Reads one sentence as a request to set something. If it `has_occasion`, other words may give the time."""

    def __init__(self, sentence: Sentence, given: Circumstances, has_occasion: bool = False) -> None:
        self._has_occasion = has_occasion
        self._sentence = sentence
        self._given = given
        self._grammar = TimeGrammar(sentence, given.moment.date())
        self._end = end_of_request(sentence)

    def read(self) -> SetReminder | None:
        sentence = self._sentence
        start = sentence.skip(OPENING, 0)
        request = self._request_at(start, SpokenTime())
        if request is not None:
            return request
        time, after = self._time_from(SpokenTime(), start)
        return self._request_at(sentence.skip(OPENING, after), time) if time.said else None

    def _request_at(self, index: int, time: SpokenTime) -> SetReminder | None:
        sentence = self._sentence
        begun = SetReminder(sentence.text, time=time)
        if sentence.word(index) in ("remind", "wake") and (end := end_of_group(sentence, index + 1, self._given)):
            return self._for_others(begun, index, sentence.written(index + 1, end), end)
        if found := sentence.match(asking.REMINDS, index):
            return self._reminder(begun, sentence.span(found)[1])
        if found := sentence.match(asking.WAKES, index):
            return self._completed(replace(begun, kind="alarm", wakes=True), sentence.span(found)[1])
        if found := sentence.match(asking.LIMITS_SLEEP, index) or sentence.match(asking.MUST_WAKE, index):
            return self._end_of_sleep(begun, found)
        if found := sentence.match(asking.MAY_REMIND, index):
            request = self._completed(begun, sentence.span(found)[1])
            return (
                request
                if request and request.subject and request.subject.lead != "that" and request.time.has_hour
                else None
            )
        if found := sentence.match(asking.CALLS, index):
            return self._call(begun, found)
        if found := sentence.match(asking.TIMES, index):
            request = self._device(replace(begun, kind="timer"), sentence.span(found)[1], label="")
            return request if request and request.time.delay else None
        if sentence.match(_DEVICE, index):
            return self._by_its_name(begun, index)
        if found := sentence.match(_ADDS_TO_REMINDERS, index):
            what = sentence.written(*sentence.span(found, "what"))
            request = SettingReader(
                Sentence(f"remind me {sentence.after(sentence.span(found)[1])}"), self._given
            ).read()
            return request and replace(request, subject=subject_in(what))
        if sentence.word(index) == "remind" or sentence.word(index) == "wake":
            return self._for_another(begun, index)
        return self._by_its_name(begun, index)

    def _reminder(self, begun: SetReminder, index: int) -> SetReminder | None:
        """Words such as "remind me where it is" ask a question instead."""
        request = self._completed(begun, index)
        asks = self._sentence.match(_ASKS, self._sentence.skip(_BEFORE_THE_TIME, index), self._end)
        return None if asks and not begun.time.said else request

    def _end_of_sleep(self, begun: SetReminder, verb: re.Match[str]) -> SetReminder | None:
        """That someone must be up at six is not surely a request, so it is asked about."""
        sentence = self._sentence
        time, index = self._time_from(begun.time, sentence.span(verb)[1])
        is_told = verb.re is asking.MUST_WAKE
        if waking := sentence.match(_THEN_WAKES, index):
            index, is_told = sentence.span(waking)[1], False
        is_whole = index >= self._end or (not is_told and sentence.word(index - 1) != "and")
        if not (time.has_hour and is_whole) or sentence.search(asking.MAY_ASK, index):
            return None
        return replace(begun, kind="alarm", time=time, wakes=True, is_guess=is_told)

    def _call(self, begun: SetReminder, verb: re.Match[str]) -> SetReminder | None:
        """With these verbs it is a reminder only if a time comes straight after."""
        sentence = self._sentence
        index = sentence.span(verb)[1]
        time, after = self._time_from(begun.time, index)
        if not time.said:
            if self._has_occasion and sentence.skip(_AT_THE_END, index, self._end) >= self._end:
                return begun if index < self._end or not verb["tells"] else None
            is_telling = verb["tells"] or verb["lets_know"]
            awaits = (
                sentence.match(_HAPPENS if is_telling else _NAMES_AN_EVENT, index)
                and "you" not in sentence.words[index:]
            )
            if is_due := sentence.match(_IS_TIME, index):
                return self._completed(begun, sentence.span(is_due)[1])
            if awaits:
                return self._completed(begun, index)
            leads = ("to",) if is_telling else ("to", "about", "for")
            request = self._completed(begun, index) if sentence.word(index) in leads else None
            return request if request and request.time.said else None
        has_subject = sentence.match(_OPENS_A_SUBJECT, after, self._end) and not (
            verb["tells"] and sentence.word(after) == "about"
        )
        is_aside = sentence.word(after) in _BEGINS_AN_ASIDE or sentence.word(after - 1) == ","
        has_subject = has_subject or (is_aside and time.has_hour and after > index + 1)
        is_whole = after >= self._end and (time.has_hour or not verb["tells"]) and len(sentence.words[index:after]) != 1
        return self._completed(begun, index) if has_subject or is_whole else None

    def _by_its_name(self, begun: SetReminder, index: int) -> SetReminder | None:
        """As "set a ten minute timer for the eggs", and with no verb, "alarm at 7"."""
        sentence = self._sentence
        verb = sentence.match(asking.MAKES, index)
        start = sentence.span(verb)[1] if verb else index
        if timer := sentence.search(_ON_THE_TIMER, start):  # "put ten minutes on the timer"
            before, after = sentence.span(timer)
            found = self._grammar.time_at(start, before, is_expected=True)
            if found and found.time.delay and found.end == before:
                return self._with_subject(replace(begun, kind="timer", time=found.time), after, self._end)
        if not (device := sentence.search(_DEVICE, start, min(self._end, start + LONGEST_LABEL + 3))):
            return None
        if not verb and sentence.word(start) in ("the", "my"):
            return None
        device_at, after = sentence.span(device)
        if sentence.word(after) in PARTS_OF_A_DEVICE:
            return None
        start = sentence.skip(_ARTICLE, start, device_at)
        time = begun.time
        label_end = device_at
        times = (self._grammar.time_at(at, device_at, is_expected=True) for at in range(start, device_at))
        if found := next(filter(None, times), None):
            time = time.joined(found.time)
            if found.start == start:
                start = found.end
            elif found.end == device_at:  # "pizza 20 minute timer"
                label_end = found.start
            else:
                return None
        start += sentence.word(start) == ","
        label = sentence.words[start:label_end]
        is_label = len(label) <= LONGEST_NAME and all(word.isalpha() for word in label)
        if not is_label or not _NOT_IN_A_LABEL.isdisjoint(label) or sentence.word(after) in ("off", "back", "forward"):
            return None
        begun = replace(begun, kind=KINDS[device[0]], time=time, wakes="call" in device[0])
        request = self._device(begun, after, sentence.written(start, label_end).removeprefix("wake up"))
        is_fetched = (
            verb
            and verb[0].split()[0] in ("get", "give", "put", "pop", "stick")
            and not (request and request.time.said)
        )
        is_alone = start == device_at == index and after == self._end < len(sentence)  # "timer, please"
        is_told = (
            is_alone
            or (verb and not (is_fetched and sentence.word(after) != "on"))
            or (request and request.time.said and not sentence.match(_IS, after))
        )
        return request if is_told else None

    def _device(self, begun: SetReminder, index: int, label: str) -> SetReminder | None:
        sentence = self._sentence
        time, index = self._time_from(begun.time, index, is_linked=True)
        if also := sentence.match(_ALSO_REMINDS, index):
            begun = replace(begun, wakes=bool(also["wakes"]))
            time, index = self._time_from(time, sentence.span(also)[1], is_linked=True)
        end = self._end
        for link in range(index + 1, end) if not time.has_hour else ():  # "for the pasta for ten minutes"
            is_linked = sentence.word(link) in ("for", ",")
            found = self._grammar.time_at(link + is_linked, end, is_expected=True)
            if not (
                is_linked
                or (
                    found
                    and found.time.delay
                    and begun.kind == "timer"
                    and link <= index + LONGEST_NAME
                    and sentence.word(link - 1) not in ("minus", "-")
                )
            ):
                continue
            is_plain = found and (
                begun.kind != "reminder" or (found.time.has_hour and found.time.delay is None and found.end > link + 2)
            )
            if found and found.end == end and is_plain:
                time, end = time.joined(found.time), link
                break
        if sentence.word(index) in ("on", "going") and index + 1 == end:
            index = end
        if (
            begun.kind != "reminder"
            and index < end
            and sentence.word(index - 1) in ("and", ",")
            and not sentence.match(_OPENS_A_SUBJECT, index)
        ):
            return None
        request = self._with_subject(replace(begun, time=time), index, end)
        if request is None:
            return None
        subject = request.subject or (
            Subject("about", f"the {label}") if label and label not in ("egg", "kitchen") else None
        )
        numbers = [word for word in sentence.words if word[0].isdigit()]
        is_in_minutes = len(numbers) == 1 and numbers[0].isdigit() and sentence.words[self._end - 2 : self._end] in (
            ["for", numbers[0]], ["timer", numbers[0]]
        )  # fmt: skip
        if request.kind == "timer" and is_in_minutes and 0 < int(numbers[0]) < 100:
            request = replace(request, time=SpokenTime(delay=60.0 * int(numbers[0])))
        is_length_unclear = request.kind == "timer" and any(not one.is_exact for one in request.time.clocks)
        is_for_waking = subject is None or label == "morning" or subject.lead == "that"
        return replace(
            request,
            subject=subject,
            wakes=request.wakes or (request.kind == "alarm" and is_for_waking),
            time=SpokenTime(flaw="unclear") if is_length_unclear else request.time,
        )

    def _for_another(self, begun: SetReminder, verb_at: int) -> SetReminder | None:
        """With no time it is a command, for now."""
        sentence = self._sentence
        start = verb_at + 1
        ends = range(start + 1, min(start + LONGEST_NAME, self._end) + 1)
        end = next(
            (
                at
                for at in ends
                if at == self._end
                or sentence.word(at) == "up"
                or sentence.match(_OPENS_A_SUBJECT, at)
                or self._grammar.time_at(at, self._end, True)
            ),
            0,
        )
        name = sentence.written(start, end)
        if not name or not (name.istitle() or is_a_person(name, self._given.lexicon)):
            return None
        return self._for_others(begun, verb_at, name.title() if end == start + 1 else name, end)

    def _for_others(self, begun: SetReminder, verb_at: int, name: str, end: int) -> SetReminder | None:
        wakes = self._sentence.word(verb_at) == "wake"
        request = self._completed(replace(begun, to=name, kind="alarm" if wakes else "reminder", wakes=wakes), end)
        if request is None or not request.time.said:
            return None
        if (subject := request.subject) is None:
            return request
        said_back = subject._replace(text=in_second_person(subject.text))
        return replace(request, subject=said_back, message=addressed(subject, name, self._given))

    def _completed(self, begun: SetReminder, index: int) -> SetReminder | None:
        if self._has_occasion and self._sentence.skip(_AT_THE_END, index, self._end) >= self._end:
            return begun
        time, index = self._time_from(begun.time, index, is_linked=begun.wakes)
        return self._with_subject(replace(begun, time=time), index, self._end)

    def _time_from(self, time: SpokenTime, index: int, is_linked: bool = False) -> tuple[SpokenTime, int]:
        """With all that is said of it from there on, and the index after that. If `is_linked`, "for" may lead to it."""
        sentence = self._sentence
        while True:
            index = sentence.skip(_BEFORE_THE_TIME, index, self._end)
            link = sentence.match(_LINK, index, self._end)
            is_led = (
                link
                and (is_linked or sentence.match(_LEADS_TO_A_TIME, index))
                and not (time.frequency and time.has_hour)
            )
            start = sentence.span(link)[1] if link and is_led else index
            if sentence.word(start) == "about" and self._is_rough_time(start + 1):
                start += 1
            if sentence.word(start) == "the" and sentence.word(start + 1) == "morning":
                start += 1
            if not (found := self._grammar.time_at(start, self._end, is_expected=True)):
                return time, index
            is_a_number = found.end == index + 1 < self._end and sentence.word(index).isdigit()
            is_a_number = is_a_number and not sentence.match(asking.MAY_ASK, found.end)
            if is_a_number and not sentence.match(_OPENS_A_SUBJECT, found.end) and sentence.word(found.end) != ",":
                return time, index + (sentence.written(index, found.end) == "2")  # as typed for "to"
            time = time.joined(found.time)
            index = sentence.skip(_HAS_RUN_OUT, found.end, self._end)

    def _is_rough_time(self, index: int) -> bool:
        found = self._grammar.time_at(index, self._end, is_expected=True)
        return bool(found and found.time.clocks and self._sentence.word(found.end) in ("to", "that", ""))

    def _with_subject(self, begun: SetReminder, start: int, end: int) -> SetReminder | None:
        sentence = self._sentence
        if sentence.search(_ANOTHER_REQUEST, max(start - 1, 0), end):
            return None
        time = begun.time
        is_event = sentence.match(_NAMES_AN_EVENT, start, end)
        lead = next((at for at in range(start, end) if self._leads_to_subject(at, end)), end)
        is_unread = (
            lead < min(end, start + 5)
            and not sentence.match(_OPENS_A_SUBJECT, start)
            and sentence.search(_TIME_WORD, start, lead)
        )
        is_a_thing = lead == end and only_seems_a_time(sentence, self._grammar, start, end)
        is_of_time = self._grammar.speaks_of_time(start, end) and not is_a_thing
        first = start
        if is_event or is_unread or is_of_time or sentence.match(_PREPOSITION, start, end):
            is_aside = time.has_hour and sentence.word(start) in ("when", "if", "while")
            if lead > start and not is_aside:
                is_event = is_event and not (time.has_hour or self._grammar.speaks_of_time(start + 1, end))
                time = replace(time, flaw="event" if is_event else "unclear")
            start = lead
        placing = placed(time, sentence, self._grammar, start, end)
        if placing.time.flaw == "event":
            end = event_at(sentence, start, end)
        subject = subject_in(self._without(placing.cut, start, end), is_for_speaker=begun.to is None)
        time = with_day_in_doubt(placing.time, sentence, first, end)
        return replace(begun, time=time, subject=subject, is_guess=placing.is_guess)

    def _leads_to_subject(self, index: int, end: int) -> bool:
        sentence = self._sentence
        if sentence.word(index) == "not":
            return sentence.word(index + 1) == "to"
        is_lead = sentence.word(index) in ("to", "that", "about") and not self._grammar.speaks_of_time(index + 1, end)
        return is_lead and not (sentence.word(index) == "to" and sentence.word(index + 1) in ("the", "bed", "work"))

    def _without(self, cut: list[TimePhrase], start: int, end: int) -> str:
        parts = []
        for one in sorted(cut, key=lambda one: one.start):
            parts.append(self._sentence.written(start, min(one.start, end)))
            start = one.end
        text = " ".join([*parts, self._sentence.written(start, end)])
        return f'{text}"' if text.count('"') % 2 else text
