"""From a fixed phrase or a routed topic to a typed meaning, with its slots filled from the words."""

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

from . import meanings, slots
from .commands.lexicon import Lexicon
from .fixed_phrases import PhraseMatch, match_phrase, plain
from .meanings import Meaning
from .plain_questions import TEAM
from .request_kinds import REQUEST_KINDS, STOP_KIND, Request, request_kind
from .router import Routed

SURE, OWN_SURE = 0.5, 0.72  # cosines with the nearest example, of a built-in request and of a personality's own
_ZONES = {"eastern": "New_York", "central": "Chicago", "mountain": "Denver", "pacific": "Los_Angeles"}
_ANY_MUSIC = slots.key_words(
    "music song tune track record playlist something anything next another skip play hear listen let resume on"
)
_ANY_NEWS = slots.key_words("the news latest today story stories headlines world current events")
_BEFORE_A_FACT = (
    r"^\W*(?:(?:please|can you|could you|also|oh|and|by the way|remember|don'?t forget|make a note|note|keep in mind"
    r"|for future reference|that)\W+)+"
)
_STATUS: dict[str, Literal["battery", "where", "needs"]] = {
    "status.battery": "battery",
    "status.where": "where",
    "status.needs": "needs",
}


@dataclass(frozen=True)
class Circumstances:
    """What the meaning of words may depend on. `now` is the time of day [s], and Monday's `weekday` is 0.

    `possible` are the actions that the robot can do. A speaker who `is_resident` is someone whom it can find.
    """

    lexicon: Lexicon
    possible: Collection[str]
    own_intents: Collection[str]
    now: float
    weekday: int
    last_topic: str = ""
    history: Sequence[Mapping[str, str]] = ()
    takes_thanks: bool = False  # whether thanks are told apart from praise
    is_resident: bool = False

    @property
    def places(self) -> Collection[str]:
        return self.lexicon.places

    @property
    def destinations(self) -> list[str]:
        return [*self.places, *(name for name in self.lexicon.furniture if name not in self.places)]


def sets_moving(intent: str, own_intents: Collection[str]) -> bool:
    return intent != STOP_KIND.name and (intent in REQUEST_KINDS or intent in own_intents)


def speech_act(routed: Routed, own_intents: Collection[str]) -> slots.SpeechAct:
    """Whether a routed request is an order. One that is far from every example is unclear."""
    if routed.nearness == 1:
        return "order"
    act = slots.stance(routed.words, routed.intent)
    sure = OWN_SURE if routed.intent in own_intents else SURE
    return "unclear" if act == "order" and routed.nearness < sure else act


def is_worth_keeping(answer: str) -> bool:
    """Whether words that follow a question tell the robot something."""
    if match_phrase(answer).intent != "none":
        return False
    return not re.search(r"\b(?:(?:don'?t|do not) know|no idea|not sure|dunno|never mind)\b|\?", answer, re.I)


def query_text(routed: Routed, text: str) -> str:
    """The words to search by. A follow-up such as "and Paris?" stands as "about paris"."""
    return routed.words if routed.words.startswith("about ") else text


def meaning_of_phrase(phrase: PhraseMatch, text: str, takes_thanks: bool) -> Meaning:
    about = phrase.about or ""
    match phrase.intent:
        case "emergency_stop":
            return meanings.CallEmergency()
        case "release":
            return meanings.AskToRelease()
        case "pause":
            return meanings.AskToPause()
        case "resume":
            return meanings.AskToResume()
        case "praise" | "scold":
            thanked = takes_thanks and bool(re.search(r"thank|thx|cheers|appreciate|grateful", text, re.I))
            return meanings.Feedback(phrase.intent == "praise", phrase.about, thanked)
        case "call_off":
            every = bool(re.match(r"all\b|every", about))
            return meanings.CallOff(reminders=bool(re.search("reminder|timer|alarm", about)), every=every)
        case "why":
            return meanings.AskStatus("why")
        case "introduce":
            return meanings.Introduce(about)
        case "remember":
            return meanings.Remember(about)
        case "recall":
            return meanings.Recall(about)
        case "forget":
            return meanings.ForgetPerson(about)
        case intent:
            return meanings.Order(Request(intent, text, phrase.about))


def meaning_of_topic(routed: Routed, text: str, given: Circumstances) -> Meaning:
    words = routed.words
    query = query_text(routed, text)
    match routed.intent, routed.topic:
        case intent, _ if sets_moving(intent, given.own_intents):
            return _order(routed, text, given)
        case _, "why.mood":
            return meanings.AskStatus("why_mood")
        case (("stop" | "resume" | "why" | "praise" | "scold") as intent, _):
            return meaning_of_phrase(PhraseMatch(intent), text, given.takes_thanks)
        case "status", topic if topic.startswith(TEAM):
            return meanings.AskTeam(topic.removeprefix(TEAM))
        case "status", topic:
            return meanings.AskStatus(_STATUS.get(topic, "doing"))
        case _, "remember.name":
            return meanings.Introduce(slots.name_in(text))
        case "remember", _:
            return meanings.Remember(_fact(text, given.history))
        case "remind", _:
            return _reminder(text, given.now)
        case _, "recall.name":
            return meanings.AskOwnName()
        case "recall", _:
            return meanings.Recall(None if slots.key_words(words) else "")
        case "forget", _:
            return _forgetting(words)
        case _, "time.date":
            is_today = re.match(r"is (?:it|today)\b", words)
            return meanings.AskDate(0 if is_today else slots.days_ahead(words, given.weekday) or 0)
        case "time", _:
            zone_city = next((city for zone, city in _ZONES.items() if zone in words.split()), None)
            return meanings.AskTime(zone_city or slots.town_in(words))
        case _, "directions.places":
            return meanings.AskPlaces()
        case "directions", _:
            return meanings.AskDirections(tuple(slots.places_in(words, given.places)), slots.destination(words), text)
        case "weather", topic:
            days = slots.days_ahead(words, given.weekday) or 0
            return meanings.AskWeather(slots.town_in(words), days, follows_up=topic == given.last_topic)
        case "lookup", _:
            wants_detail = re.match(r"(?:when|how|which|who \w+ed|who wrote)\b|.*\bthe \w+ of\b", plain(query))
            return meanings.LookUp(slots.subject_of(query), query if wants_detail else None, text)
        case "related", _:
            subject, keys = _subject(query, slots.key_words("more next subject else"))
            return meanings.AskRelated(subject if keys else None)
        case "news", _:
            return _news(words)
        case _, "music.stop":
            return meanings.StopMusic()
        case _, "music.list":
            return meanings.ListMusic()
        case "music", _:
            return meanings.PlayMusic(*_subject(query, _ANY_MUSIC))
        case _, "photo.take":
            return meanings.TakePhoto()
        case "photo", _:
            return meanings.DescribeView()
        case "repeat", _:
            return meanings.SayAgain()
        case "chat", _:
            return meanings.Chat(routed, text, _chat_subject(text), slots.is_question(text))
        case _, "none.strange":
            return meanings.Unintelligible("reply_unclear")
        case _:
            wants_deed = not slots.is_question(query) or re.match(r"(?:can|could|will|would) you\b", words)
            return meanings.OutOfScope(text, bool(wants_deed))


def _order(routed: Routed, text: str, given: Circumstances) -> Meaning:
    kind = request_kind(routed.intent)
    places = slots.places_in(routed.words, given.destinations if kind.needs_place else given.places)
    act = speech_act(routed, given.own_intents)
    if act == "refusal":
        return meanings.Countermand(kind.name, tuple(places))
    request = Request(kind.name, text, places[0] if places and kind.takes_place else None)
    if kind.needs_place and not places:
        return meanings.OrderWithoutPlace(request, slots.destination(routed.words))
    if act != "order" or (len(places) > 1 and "from" not in routed.words.split()):
        return meanings.UnsureOrder(request)
    is_duration = " for " in f" {routed.words} ".replace(" for me ", " ")  # as in "dance for a minute"
    if (later := slots.delay_in(text, given.now)) and not is_duration:
        return meanings.OrderForLater(request, later.seconds, later.by_clock)
    return meanings.Order(request)


def _fact(text: str, history: Sequence[Mapping[str, str]]) -> str | None:
    """After "what is your favourite colour?", the fact in "mine is blue" is "my favourite colour is blue"."""
    fact = re.sub(_BEFORE_A_FACT, "", text, flags=re.I).strip(" .!")
    last_exchange = " ".join(message["content"] for message in history[-2:])
    if asked := re.search(r"\byour (favou?rite \w+)", last_exchange):
        fact = re.sub(r"^mine\b", f"my {asked[1]}", fact, flags=re.I)
    return fact if slots.key_words(fact) - {"note", "down"} else None


def _reminder(text: str, now: float) -> meanings.Remind:
    if (found := slots.delay_in(text, now)) is None:
        return meanings.Remind(None, "")
    about = re.search(r"\b(?:me|reminder|timer|alarm) (?:to|that|about|of) (.+?)[.!?]*$", found.rest, re.I)
    return meanings.Remind(found.seconds, about[1] if about else "the time is up", found.by_clock, text)


def _forgetting(words: str) -> meanings.ForgetFact:
    """A whole person is forgotten only at the fixed phrase, since nothing brings them back."""
    is_told_to = re.search(r"\b(?:forget|delete|erase|remove|wipe|clear|stop)\b", words)
    if not is_told_to or re.search(r"n't|\bnot\b|\bnever\b", words):
        return meanings.ForgetFact(None)
    verbs = ("delete", "erase", "remove", "wipe", "memory", "clear")
    subject = " ".join(word for word in words.split() if word not in verbs)
    latest = re.search(r"\bjust (?:said|told)|\bthat note\b", words)
    return meanings.ForgetFact(subject, frozenset(slots.key_words(subject)), bool(latest))


def _subject(text: str, too_common: set[str]) -> tuple[str, frozenset[str]]:
    """With its key words, of which there are none if no subject stands out from the text."""
    subject = slots.subject_of(text)
    return subject, frozenset() if subject == plain(text) else frozenset(slots.key_words(subject) - too_common)


def _news(words: str) -> meanings.AskNews:
    about = re.search(r"\b(?:about|on) (.+)", words)
    if about and (keys := slots.key_words(about[1]) - _ANY_NEWS):
        return meanings.AskNews(about[1], frozenset(keys))
    return meanings.AskNews(None, frozenset())


def _chat_subject(text: str) -> str:
    subject = slots.subject_of(text)
    return subject if len(subject.split()) < min(4, len(text.split())) else "that"
