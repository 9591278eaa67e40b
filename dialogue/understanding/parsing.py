"""From a fixed phrase or a routed topic to a typed meaning, with its slots filled from the words."""

import re
from collections.abc import Collection
from typing import Literal

from . import meanings, slots
from .circumstances import Circumstances
from .facts.meanings import AskAbout
from .facts.reader import read_routed_memory
from .fixed_phrases import PhraseMatch, plain
from .meanings import Meaning
from .plain_questions import TEAM
from .reminders.reader import read_routed_reminder
from .request_kinds import REQUEST_KINDS, STOP_KIND, Request, request_kind
from .router import Routed
from .sentences.clause_parts import is_bidding
from .step_wording import said_back
from .times.orders import timed_order

SURE, OWN_SURE = 0.5, 0.72  # cosines with the nearest example, of a built-in request and of a personality's own
_ZONES = {"eastern": "New_York", "central": "Chicago", "mountain": "Denver", "pacific": "Los_Angeles"}
_ANY_MUSIC = slots.key_words(
    "music song tune track record playlist something anything next another skip play hear listen let resume on"
)
_ANY_NEWS = slots.key_words("the news latest today story stories headlines world current events")
_STATUS: dict[str, Literal["battery", "where", "needs"]] = {
    "status.battery": "battery",
    "status.where": "where",
    "status.needs": "needs",
}


def sets_moving(intent: str, own_intents: Collection[str]) -> bool:
    return intent != STOP_KIND.name and (intent in REQUEST_KINDS or intent in own_intents)


def speech_act(routed: Routed, own_intents: Collection[str]) -> slots.SpeechAct:
    """Whether a routed request is an order. One that is far from every example is unclear."""
    if routed.nearness == 1:
        return "order"
    act = slots.stance(routed.words, routed.intent)
    sure = OWN_SURE if routed.intent in own_intents else SURE
    return "unclear" if act == "order" and routed.nearness < sure else act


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
            return meanings.CancelOwnWork(every=every)
        case "why":
            return meanings.AskStatus("why")
        case "recall":
            return AskAbout(about)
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
        case (("remember" | "recall" | "forget"), _):
            return read_routed_memory(routed, text, given)
        case "remind", _:
            return read_routed_reminder(text, given)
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
            return meanings.Chat(routed, text, _chat_subject(text), slots.is_question(text), _wants_deed(text))
        case _, "none.strange":
            return meanings.Unintelligible("reply_strange")
        case _, "none.opposite":
            return meanings.Unintelligible("reply_only_opposite")
        case _:
            wants_deed = _wants_deed(text)
            if wants_deed or slots.is_question(query):
                return meanings.OutOfScope(text, wants_deed)
            return meanings.Unintelligible("reply_unclear")


def _order(routed: Routed, text: str, given: Circumstances) -> Meaning:
    kind = request_kind(routed.intent)
    places = slots.places_in(routed.words, given.destinations if kind.needs_place else given.places)
    act = speech_act(routed, given.own_intents)
    if act == "refusal":
        return meanings.Countermand(kind.name, tuple(places))
    request = Request(kind.name, text, places[0] if places and kind.takes_place else None)
    if kind.needs_place and not places:
        return meanings.OrderWithoutPlace(request, slots.destination(routed.words))
    is_unsure = act != "order" or (len(places) > 1 and "from" not in routed.words.split())
    if (timed := timed_order(text, given.moment)) is None:
        return meanings.UnsureOrder(request) if is_unsure else meanings.Order(request)
    _, timing = timed
    if is_unsure or timing.delay is None:  # a yes to an unsure order would begin it now
        return meanings.Unintelligible("order_time_unclear")
    return meanings.OrderForLater(request, timing.delay, timing.by_clock)


def _subject(text: str, too_common: set[str]) -> tuple[str, frozenset[str]]:
    """With its key words, of which there are none if no subject stands out from the text."""
    subject = slots.subject_of(text)
    return subject, frozenset() if subject == plain(text) else frozenset(slots.key_words(subject) - too_common)


def _news(words: str) -> meanings.AskNews:
    about = re.search(r"\b(?:about|on) (.+)", words)
    if about and (keys := slots.key_words(about[1]) - _ANY_NEWS):
        return meanings.AskNews(about[1], frozenset(keys))
    return meanings.AskNews(None, frozenset())


def _wants_deed(text: str) -> bool:
    return is_bidding(text) and not re.search(r"\b(?:tell|let) me\b(?! know)", plain(text))


def _chat_subject(text: str) -> str:
    subject = slots.subject_of(text)
    is_named = len(subject.split()) < min(4, len(text.split())) and not re.search(r"\b(?:you|your|me|it)\b", subject)
    return said_back(subject) if is_named else "that"
