"""Requests to set a reminder, a timer or an alarm, wherever in them the time stands."""

import re
from dataclasses import replace

from ..circumstances import Circumstances
from ..commands.parser import parse_command
from ..referents import is_a_person, with_first_names
from ..times.grammar import TimeGrammar, TimePhrase
from ..times.sentence import Sentence, phrase
from ..times.spoken_time import SpokenTime
from .courtesies import OPENING, end_of_request
from .meanings import ReminderKind, SetReminder, Subject
from .placing import event_at, placed
from .subjects import in_second_person, subject_in

KINDS: dict[str, ReminderKind] = {
    "reminder": "reminder", "timer": "timer", "countdown": "timer", "alarm": "alarm", "alarm clock": "alarm",
    "wake up call": "alarm", "alarm call": "alarm",
}  # fmt: skip
PARTS_OF_A_DEVICE = frozenset(
    """code codes number password pin key fob panel system company engineer button battery batteries switch sensor
    light cord pendant box app""".split()  # noqa: SIM905
)
OTHER_ALARMS = frozenset({"smoke", "fire", "burglar", "car", "house", "security", "panic", "false", "personal"})

_REMINDS = phrase(
    r"remind(?:ing|er)? (?:me|us|everyone|everybody)|(?:dont|do not) let (?:me|us) forget|jog my memory"
    r"|help me (?:to )?remember(?= to| at| in)"
    r"|make sure (?:that )?i (?:remember|dont forget|do not forget)|i (?:need|want|would like) (?:reminding"
    r"|to be reminded)"
    r"|id like (?:reminding|to be reminded)|remind(?= to| at| in| tomorrow| every)"
)
_WAKES = phrase(
    r"(?:wake|waking) (?:me|us)(?: up)?|get (?:me|us) (?:up|out of bed)"
    r"|(?:i (?:need|want|would like)|id like) (?:waking|to be woken)(?: up)?"
    r"|make sure (?:im|i am|i get) (?:up|awake)"
)
_CALLS = phrase(
    r"(?:give|send) (?:me|us) a (?:shout|nudge|buzz|call|ring|yell|prod|poke|ping|knock|heads up|bell)"
    r"|(?:call|ping|alert|notify|nudge|warn|buzz|prompt|nag|shout|beep|(?P<tells>tell)) (?:me|us)"
    r"|(?P<lets_know>let (?:me|us) know)"
)
_MAKES = phrase(
    r"(?:set|setting|start|put|pop|stick|make|create|add|schedule|do|run|give|book|get)(?: up| on| in)?(?: me| us)?"
    r"|i (?:need|want|would like)(?: to set)?|id like(?: to set)?|(?:can|could|may) i (?:have|get|set)"
    r"|lets (?:have|set)"
)
_ARTICLE = phrase(
    r"an?(?! (?:hour|minute|quarter|half|couple))|the|my|another|new|second(?= timer| alarm| reminder)|quick|little"
    r"|repeating|recurring"
)
_DEVICE = phrase("|".join(sorted(KINDS, key=len, reverse=True)))
_TIMES_SOMETHING = phrase(r"time(?: me)?(?= (?:for )?(?:\d|an? |half)| (?:the|my) \w+ for)")
_BEFORE_THE_TIME = phrase(
    r",|please|dear|love|again|up|(?:will|wont|would|can|could) you|for (?:me|us)|and"
    r"|to (?:go off|ring|sound)(?= at | in | every "
    r"| tomorrow )|that goes off|going|when (?:its|it is|it gets to)"
)
_LINK = phrase(r"(?:on |set )?for(?! the next)|to(?= \d)|of(?= \d)|when(?= \d+ (?:minute|hour|second))")
_LEADS_TO_A_TIME = phrase(r"when|for (?:\d+:\d\d|[\d.]+ (?:am|pm|oclock))")
_ON_THE_TIMER = phrase(r"on (?:the|a) timer(?= (?:, |please |$))")
_TIME_WORD = phrase(r"time|half|morning|afternoon|evening|night|day|week|weekend|hour|minute")
_HAS_RUN_OUT = phrase(r"(?:is|are) up|(?:has|have) (?:passed|gone(?: by)?)")
_ALSO_REMINDS = phrase(
    r"(?:to|and|that will|which will) (?:(?:remind|tell) (?:me|us)|(?P<wakes>(?:wake|get) (?:me|us)(?: up)?))"
)
_STATEMENT = phrase(r"i|im|ive|we|weve|my|the|there|theres|its|\w+ (?:is|are)")
_ASKS = phrase(
    r"(?:of |about )?(?:what|whats|where|wheres|who|whos|how|why|which|whether|your)"
    r"|when (?:\w+ ){1,4}(?:is|are|was)(?= $)|when (?:is|are|was|do|does|did)"
)
_HAPPENS = phrase(
    r"when (?:i (?:get|am|arrive|leave|wake)|(?:\w+ ){1,4}(?:ready|done|finished|arrives|boils|boiled|rings"
    r"|gets (?:here|home|back|in)))"
)
_NAMES_AN_EVENT = phrase(r"when|whenever|once|as soon as|if|(?:the )?next time|before|after|while|during")
_OPENS_A_SUBJECT = phrase(r"to|that|about|of|not to|i|we")
_ANOTHER_REQUEST = phrase(
    r"(?:and|then|also|,) (?:remind me|wake me|(?:set|start|cancel) (?:an?|the|my|another) (?:\w+ ){0,3}(?:timer"
    r"|alarm|reminder))"
)
_PREPOSITION = phrase(r"at|in|on|by|around|every|until|from|this")
_IS = phrase(r"is|was|went|goes|has|didnt|did|isnt|wasnt")
_NOT_IN_A_LABEL = OTHER_ALARMS | {
    "the",
    "a",
    "to",
    "of",
    "my",
    "no",
    "that",
    "this",
    "off",
    "rid",
    "what",
    "which",
    "any",
    "cancel",
    "stop",
    "delete",
    "snooze",
    "next",
}
_NOT_BEFORE_A_REQUEST = frozenset({"to", "not", "dont", "didnt", "never", "you", "always", "they", "that", "who"})
LONGEST_NAME, LONGEST_LABEL = 3, 7  # words


class SettingReader:
    """Reads one sentence as a request to set something."""

    def __init__(self, sentence: Sentence, given: Circumstances) -> None:
        self._sentence = sentence
        self._given = given
        self._grammar = TimeGrammar(sentence, given.moment.date())
        self._end = end_of_request(sentence)

    def read(self) -> SetReminder | None:
        sentence = self._sentence
        start = sentence.skip(OPENING, 0)
        request = self._request_at(start, SpokenTime())
        if request is None and (first := self._grammar.time_at(start, self._end, is_expected=True)):
            request = self._request_at(sentence.skip(OPENING, first.end), first.time)
        return request or self._after_a_statement(start)

    def _request_at(self, index: int, time: SpokenTime) -> SetReminder | None:
        sentence = self._sentence
        begun = SetReminder(sentence.text, time=time)
        if found := sentence.match(_REMINDS, index):
            return self._reminder(begun, sentence.span(found)[1])
        if found := sentence.match(_WAKES, index):
            return self._completed(replace(begun, kind="alarm", wakes=True), sentence.span(found)[1])
        if found := sentence.match(_CALLS, index):
            return self._call(begun, found)
        if found := sentence.match(_TIMES_SOMETHING, index):
            return self._device(replace(begun, kind="timer"), sentence.span(found)[1], label="")
        if sentence.word(index) == "remind" or sentence.word(index) == "wake":
            return self._for_another(begun, index)
        return self._by_its_name(begun, index)

    def _reminder(self, begun: SetReminder, index: int) -> SetReminder | None:
        """Words such as "remind me where it is" ask a question instead."""
        request = self._completed(begun, index)
        asks = self._sentence.match(_ASKS, self._sentence.skip(_BEFORE_THE_TIME, index), self._end)
        return None if asks and not begun.time.said else request

    def _call(self, begun: SetReminder, verb: re.Match[str]) -> SetReminder | None:
        """With these verbs it is a reminder only if a time comes straight after."""
        sentence = self._sentence
        index = sentence.span(verb)[1]
        time, after = self._time_from(begun.time, index)
        if not time.said:
            is_telling = verb["tells"] or verb["lets_know"]
            awaits = (
                sentence.match(_HAPPENS if is_telling else _NAMES_AN_EVENT, index)
                and "you" not in sentence.words[index:]
            )
            if awaits:
                return self._completed(begun, index)
            request = self._completed(begun, index) if sentence.word(index) == "to" else None
            return request if request and request.time.said else None
        has_subject = sentence.match(_OPENS_A_SUBJECT, after, self._end) and not (
            verb["tells"] and sentence.word(after) == "about"
        )
        is_whole = after >= self._end and (time.has_hour or not verb["tells"]) and len(sentence.words[index:after]) != 1
        return self._completed(begun, index) if has_subject or is_whole else None

    def _by_its_name(self, begun: SetReminder, index: int) -> SetReminder | None:
        """As "set a ten minute timer for the eggs", and with no verb, "alarm at 7"."""
        sentence = self._sentence
        verb = sentence.match(_MAKES, index)
        start = sentence.span(verb)[1] if verb else index
        if sentence.search(_ON_THE_TIMER, start):  # "put ten minutes on the timer"
            time, after = self._time_from(begun.time, start)
            if time.delay and sentence.match(_ON_THE_TIMER, after):
                return replace(begun, kind="timer", time=time)
        if not (device := sentence.search(_DEVICE, start, min(self._end, start + LONGEST_LABEL + 3))):
            return None
        if not verb and sentence.word(start) in ("the", "my"):
            return None
        device_at, after = sentence.span(device)
        if sentence.word(after) in PARTS_OF_A_DEVICE:
            return None
        start = sentence.skip(_ARTICLE, start)
        time = begun.time
        if found := self._grammar.time_at(start, device_at, is_expected=True):
            time, start = time.joined(found.time), found.end
        label = sentence.words[start:device_at]
        is_label = len(label) <= (2 if verb or found else 1) and all(word.isalpha() for word in label)
        if not is_label or not _NOT_IN_A_LABEL.isdisjoint(label) or sentence.word(after) in ("off", "back", "forward"):
            return None
        begun = replace(begun, kind=KINDS[device[0]], time=time, wakes="call" in device[0])
        request = self._device(begun, after, sentence.written(start, device_at))
        is_fetched = (
            verb
            and verb[0].split()[0] in ("get", "give", "put", "pop", "stick")
            and not (request and request.time.said)
        )
        is_told = (verb and not (is_fetched and sentence.word(after) != "on")) or (
            request and request.time.said and not sentence.match(_IS, after)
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
            found = self._grammar.time_at(link + 1, end, is_expected=True) if sentence.word(link) == "for" else None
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
        is_length_unclear = request.kind == "timer" and any(not one.is_exact for one in request.time.clocks)
        return replace(
            request,
            subject=subject,
            wakes=request.wakes or (request.kind == "alarm" and (subject is None or label == "morning")),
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
        name = name.title() if end == start + 1 else name
        wakes = sentence.word(verb_at) == "wake"
        request = self._completed(replace(begun, to=name, kind="alarm" if wakes else "reminder", wakes=wakes), end)
        if request is None or not request.time.said:
            return None
        if (subject := request.subject) is None:
            return request
        said_back = subject._replace(text=in_second_person(subject.text))
        return replace(request, subject=said_back, message=_addressed(subject, name, self._given))

    def _after_a_statement(self, start: int) -> SetReminder | None:
        """As "I have to ring the bank at two, can you remind me?"."""
        sentence = self._sentence
        waking = sentence.search(_WAKES, start + 2)
        verb = sentence.search(_REMINDS, start + 2) or waking
        if verb is None or not sentence.match(_STATEMENT, start):
            return None
        verb_at, after = sentence.span(verb)
        end = next(at for at in range(start + 2, verb_at + 1) if sentence.skip(OPENING, at) >= verb_at)
        is_asked = end < verb_at or sentence.word(after) not in ("of", "that")  # "the roses remind me of her"
        if sentence.word(end - 1) in _NOT_BEFORE_A_REQUEST or not is_asked:
            return None
        time, rest = self._time_from(SpokenTime(), after)
        if verb is waking and time.has_hour:
            return self._with_subject(SetReminder(sentence.text, "alarm", time, wakes=True), rest, self._end)
        if verb is waking:
            return self._with_subject(SetReminder(sentence.text, "alarm", time, wakes=True), start, end)
        if subject_in(sentence.written(rest, self._end)):
            return self._reminder(SetReminder(sentence.text), after)
        return self._with_subject(SetReminder(sentence.text, time=time), start, end)

    def _completed(self, begun: SetReminder, index: int) -> SetReminder | None:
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
        if (
            is_event
            or is_unread
            or self._grammar.speaks_of_time(start, end)
            or sentence.match(_PREPOSITION, start, end)
        ):
            is_aside = time.has_hour and sentence.word(start) in ("when", "if", "while")
            if lead > start and not is_aside:
                is_event = is_event and not (time.has_hour or self._grammar.speaks_of_time(start + 1, end))
                time = replace(time, flaw="event" if is_event else "unclear")
            start = lead
        placing = placed(time, sentence, self._grammar, start, end)
        if placing.time.flaw == "event":
            end = event_at(sentence, start, end)
        subject = subject_in(self._without(placing.cut, start, end), is_for_speaker=begun.to is None)
        return replace(begun, time=placing.time, subject=subject, is_guess=placing.is_guess)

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


def _addressed(subject: Subject, name: str, given: Circumstances) -> str:
    """As it is said to that person: "take her pills" becomes "take your pills"."""
    steps = parse_command(f"remind {name} {subject}", with_first_names(given.lexicon, [name])).steps
    is_whole = len(steps) == 1 and steps[0]["do"] == "remind"
    return steps[0]["text"] if is_whole else subject.text
