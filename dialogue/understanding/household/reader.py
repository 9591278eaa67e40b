"""Reading requests for distance, rebuffs, and questions about routines. The patterns are model-written."""

import math
import re
from dataclasses import replace

from ..circumstances import Circumstances
from ..meanings import AboutReminders, Meaning, Personal
from ..referents import is_a_person
from ..times.sentence import Sentence
from .meanings import AskForDistance, AskRoutine, AskWhyDistant, Rebuff, RoutineTopic, WelcomeBack
from .parts_of_week import recurring_hours, seconds_meant

USUAL_DISTANCE = 3 * 3600.0  # s, if no time is given
LONGEST = 160  # characters

_CUE = re.compile(
    r"\b(?:leave|space|away|off|lost|shoo|not|dont|never|no|stop|quit|alone|own|myself|scram|scarce|bother|peace|privacy|distance|busy"
    r"|come|back|again|welcome|company|time|usually|normally|typically|generally|tend|free|mean|follow\w*|routine|learn\w*|only"
    r"|avoiding|ignoring)\b"
)
_COURTESY = re.compile(
    r"^(?:(?:please|just|oh|ok|okay|sorry|look|no(?= ,| go| leave| please)|now|well|actually|and|but"
    r"|(?:can|could|would|will) you"
    r"|i (?:want|need|would like) you to|id like you to|i (?:said|told you to))(?: ,)? (?=.*\w \w|shoo|scram))+"
    r"|(?: ,)? (?:please|thanks|thank you|dear|love|will you|would you|ok|okay|sorry)$"
)
_ME = r"(?:me|us)"
_PESTER = (
    rf"(?:(?:bother|disturb|pester|interrupt|nag|bug|annoy|visit|approach|hassl|hassle)(?:ing)? {_ME}"
    rf"|(?:talk|chat|speak|sing)(?:ing|ting)? (?:to|with) {_ME}|com(?:e|ing) (?:near|up to|to see|looking for) {_ME}"
    rf"|follow(?:ing)? {_ME} (?:a?round|about|everywhere)|com(?:e|ing) and (?:see|find|bother|talk to) {_ME})"
)
_ASKS_FOR_DISTANCE = re.compile(
    rf"(?:leave {_ME} (?:alone|be|in peace)|let {_ME} be|(?:give {_ME}|(?:i|we) (?:need|want|would like)|id like)"
    r" (?:some |a bit of |a little |more |my )?(?:space|privacy|peace(?: and quiet)?|time (?:alone|to myself)"
    rf"|alone time)|go away|get lost|shoo|(?:buzz|clear|push|back) off|(?:stay|keep) away(?: from {_ME})?"
    rf"|scram|make yourself scarce|go (?:and )?bother some(?:one|body) else|(?:dont|do not) come (?:in here|to {_ME})"
    r"|i (?:dont|do not) want you (?:in here|here|around|near me)"
    r"|keep your distance|(?:(?:i|we) (?:want|need|would like|prefer) to|id (?:like to|rather|prefer to))"
    r" be (?:left )?(?:alone|on my own|by myself|in peace)|(?:i|we) (?:dont|do not) want (?:any |your )?company"
    rf"|(?:(?:i|we) (?:dont|do not) want to be|im not to be) (?:disturbed|bothered)|(?:dont|do not) disturb"
    rf"(?! {_ME})|(?:dont|do not|stop|quit|(?P<never>never|dont ever)) {_PESTER})(?: (?P<when>.+))?"
)
_TIME_TO_ONESELF = re.compile(r"(?:give me|i need|i want|id like) (.+) (?:to myself|alone|on my own|of peace|in peace)")
_FOR_ANOTHER = re.compile(
    r"(?:leave (?P<who>\w+) (?:alone|be|in peace)|dont (?:bother|disturb) (?P<other>\w+))(?: (?P<when>.+))?"
)
_TAKES_IT_BACK = re.compile(r"i (?:didnt|did not) mean (?:it|that)|(?:im|i am) free(?: now| again)+")
_ASKS_WHY_DISTANT = re.compile(
    r"(?:(?:why )?(?:are you|have you been) (?:avoiding me|(?:keeping|staying) away(?: from me)?|keeping your distance)"
    r"|why (?:dont|wont|do) you (?:ever |never |not )?(?:come and see|come to see|come near|visit) me)"
    r"(?: any ?more| today| lately| now)?"
)
_STILL_VAGUE = re.compile(r"(?:for )?(?:a while|now|right now|just now|at the moment)|(?:while|when|as|because) .+")
_WELCOMES_BACK = re.compile(
    rf"(?:you (?:can|may) (?:come back|(?:come and )?(?:talk to|visit|see|chat (?:to|with)|bother|disturb|come near)"
    rf" {_ME})|you(?:re| are) welcome(?= again| back| any| in | at | on )(?: back)?"
    rf"|(?:(?:you )?(?:dont|do not|no longer) (?:have|need) to|(?:theres )?no need to|you neednt)"
    rf" (?:leave {_ME} alone|(?:stay|keep) away|keep your distance)|stop (?:avoiding {_ME}|(?:staying|keeping) away)"
    r"|i(?: would|d)? (?:like|want) (?:your )?company(?= again)"
    r"|i (?:dont|no longer) (?:need|want) (?:space|to be alone)"
    rf"|(?:forget|i take back|never mind) what i said about (?:leaving {_ME} alone|(?:staying|keeping) away))"
    r"(?: (?:now|again|any ?more|any ?time|whenever you (?:like|want)))*(?: (?P<when>.+?))??(?: (?:now|again))*"
)
_NOT_NOW = re.compile(
    r"(?:not (?:right |just )?now|not at the moment|(?:maybe |perhaps )?(?:another|some other) time"
    r"|(?:im|i am|were|we are) (?:a bit |rather |very |too )?(?:busy|working|trying to \w+)"
    r"|(?:this is not|this isnt|its not|now is not|nows not|not) a good (?:time|moment)"
    r"|i (?:dont|do not) feel like (?:company|talking|chatting|a chat)|(?:im |i am )?not in the mood(?: for \w+)?)"
    r"(?: (?:right now|just now|now|at the moment))?"
)
_NOT_THAT = re.compile(
    r"(?:no(?: more)?|enough|i (?:dont|do not) (?:want|like)(?: any| your| a)?) "
    r"(?:songs?|singing|dancing|questions?|chatter|chatting|small talk)"
)

_USUALLY = r"(?:usually|normally|typically|generally)"
_WHO = r"(?P<who>\w+(?: \w+)?)"
_WHEN = r"(?:when|(?:at )?what (?:time|hour)s?)"
_IN = r"(?:in|(?:at )?home|here|around|about|back)"
_OUT = r"(?:out|away)"
_LIKES_COMPANY = r"(?:like|want|welcome) (?:your )?company"
_THEN = r"(?: (?P<when>.+))?"
_FORMS: list[tuple[RoutineTopic, str]] = [
    ("where", rf"where (?:is|am|are|does|do) {_WHO} (?:{_USUALLY}(?: sit| stay| go)?|tend to be){_THEN}"),
    ("in", rf"(?:{_WHEN} )?(?:is|am|are) {_WHO} {_USUALLY} {_IN}{_THEN}"),
    ("in", rf"{_WHEN} {_WHO} (?:is|am|are) {_USUALLY} {_IN}{_THEN}"),
    ("in", rf"{_WHEN} (?:does|do) {_WHO} (?:{_USUALLY} (?:get|come)|tend to (?:be|get|come)) {_IN}{_THEN}"),
    ("out", rf"(?:{_WHEN} )?(?:is|am|are) {_WHO} {_USUALLY} {_OUT}{_THEN}"),
    ("out", rf"{_WHEN} (?:does|do) {_WHO} (?:{_USUALLY}|tend to) (?:leave(?: the house)?|(?:go|be) out){_THEN}"),
    ("out", rf"{_WHEN} is (?P<who>the house|the flat) {_USUALLY} empty{_THEN}"),
    (
        "company",
        rf"{_WHEN} (?:does|do) {_WHO}(?<!ally) (?:{_USUALLY} )?{_LIKES_COMPANY}{_THEN}",
    ),
    ("all", rf"what (?:have you|did you) learn(?:t|ed)? (?:about|of) {_WHO}(?<!routine)(?: routines?)?"),
    ("all", r"what have you learn(?:t|ed)(?P<who>)(?: so far)?"),
    ("all", rf"(?:what is|whats) {_WHO}(?<!daily)(?<!usual) (?:daily |usual )?routine"),
]
_QUESTIONS = [re.compile(rf"(?:(?:do you know|tell me) )?(?:{form})") for _, form in _FORMS]
_SPEAKER = ("i", "me", "my")
_EVERYONE = (
    *("anyone", "anybody", "someone", "somebody", "people", "everyone", "everybody", "we", "us", "our"),
    *("the house", "the flat", "the household"),
)


def read_household(text: str, given: Circumstances) -> Meaning | None:
    """A rebuff is read only while the robot has come for company, since "not now" can answer much else."""
    if len(text) > LONGEST or not _CUE.search(re.sub(r"['\u2019]", "", text.casefold())):
        return None
    words = _COURTESY.sub("", " ".join(Sentence(text).words).strip(" ,"))
    unbroken = words.replace(" ,", "")
    if whole := _question(text, unbroken, given) or _clause(unbroken, given):
        return whole
    clauses = [_COURTESY.sub("", clause) for clause in words.split(" , ")]
    if len(clauses) == 1 or any(_is_not_all_said(clause, given) for clause in clauses):
        return None
    found = [one for clause in clauses if (one := _clause(clause, given))]
    return min(found, key=lambda one: isinstance(one, Rebuff), default=None)


def _is_not_all_said(clause: str, given: Circumstances) -> bool:
    """Whether a clause may hold another request, or a fact. "I'm busy" and "I'm tired" are only reasons."""
    reason = r"(?:im|i am|s?hes|s?he is) (?:tired|reading|sleeping|asleep|resting|busy|working)"
    is_a_reason = _NOT_NOW.fullmatch(clause) or re.fullmatch(reason, clause)
    return not (is_a_reason or _clause(clause, given))


def _clause(words: str, given: Circumstances) -> Meaning | None:
    today = given.moment.date()
    if found := _WELCOMES_BACK.fullmatch(words):
        hours = recurring_hours(found["when"], today) if found["when"] else ()
        return WelcomeBack(hours) if hours or not found["when"] else None
    if found := _ASKS_FOR_DISTANCE.fullmatch(words):
        return _distance(found["when"] or "", given, bool(found["never"]), bool(re.search(r"\b(?:us|we)\b", words)))
    if (found := _TIME_TO_ONESELF.fullmatch(words)) and (seconds := seconds_meant(found[1], given)):
        return AskForDistance(seconds)
    if (found := _FOR_ANOTHER.fullmatch(words)) and is_a_person(who := found["who"] or found["other"], given.lexicon):
        asked = _distance(found["when"] or "", given, is_for_good=False, is_for_all=False)
        return asked and replace(asked, who=who.title())
    if _ASKS_WHY_DISTANT.fullmatch(words):
        return AskWhyDistant()
    if any(isinstance(one, AskForDistance) for one in given.last_meanings[-3:]):
        if _TAKES_IT_BACK.fullmatch(words):
            return WelcomeBack()
        if re.fullmatch(r"come back(?: here)?(?: now)?", words):
            return WelcomeBack(is_called=True)
    if found := re.fullmatch(r"(?:not|never) (.+)", words):
        last = given.last_meanings[-1] if given.last_meanings else None
        follows_on = isinstance(last, AskForDistance | Rebuff | WelcomeBack)
        may_correct = isinstance(last, AboutReminders | Personal)
        is_a_habit = re.fullmatch(r"in the (?:morning|afternoon|evening)s", found[1]) and not may_correct
        if (given.has_come_for_company or follows_on or is_a_habit) and (hours := recurring_hours(found[1], today)):
            return AskForDistance(hours=hours)
    if given.has_come_for_company and (_NOT_NOW.fullmatch(words) or _NOT_THAT.fullmatch(words)):
        return Rebuff(is_of_the_deed=_NOT_THAT.fullmatch(words) is not None)
    return None


def _distance(when: str, given: Circumstances, is_for_good: bool, is_for_all: bool) -> AskForDistance | None:
    if (seconds := seconds_meant(when, given)) is not None:
        return AskForDistance(seconds, is_for_all=is_for_all)
    if hours := recurring_hours(when, given.moment.date()):
        return AskForDistance(hours=hours, is_for_all=is_for_all)
    if is_for_good and not when:
        return AskForDistance(math.inf, is_for_all=is_for_all)
    if not when or _STILL_VAGUE.fullmatch(when):
        return AskForDistance(USUAL_DISTANCE, is_stated=False, is_for_all=is_for_all)
    return None


def _question(text: str, words: str, given: Circumstances) -> AskRoutine | None:
    for (about, _), pattern in zip(_FORMS, _QUESTIONS, strict=True):
        if (found := pattern.fullmatch(words)) is None or (who := _person(found["who"], text, given)) is None:
            continue
        when = found.groupdict().get("when")
        hours = recurring_hours(when, given.moment.date()) if when else ()
        if hours or not when:
            return AskRoutine(text, who, about, hours)
    return None


def _person(who: str, text: str, given: Circumstances) -> str | None:
    """A `Sentence` has no apostrophes, so the "s" of "Edith's" is taken off by the text."""
    if not who or who in _SPEAKER or who in _EVERYONE:
        return "me" if who in _SPEAKER else ""
    if re.search(rf"\b{re.escape(who[:-1])}['\u2019]s\b", text, re.IGNORECASE):
        who = who[:-1]
    return who.title() if is_a_person(who, given.lexicon) else None
