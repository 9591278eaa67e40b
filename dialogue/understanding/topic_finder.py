"""The topic of an utterance: the router's, checked against its clauses, its grammar and the topic before it."""

import re
from collections.abc import Collection
from functools import cached_property

from ...configs.schemas.personality import Personality
from ...configs.schemas.talk import INTENTS, ChatTopic, read_language, shipped_small_talk
from ..generation.small_talk import FITS, speaker_feeling
from ..models import Models
from . import slots
from .action_phrases import examples_of
from .answers import consent_in
from .facts.remarks.terms import FIRST_PERSON, terms_in
from .fixed_phrases import plain, takes_back
from .grammar import by_grammar
from .parsing import sets_moving, speech_act
from .plain_questions import TEAM, topic_of_question
from .router import ANYTHING, Routed, Router
from .sentences.clause_parts import is_bidding, is_quoted_or_denied
from .sentences.distress import distress_in
from .sentences.likeness import is_said_like
from .sentences.opposites import opposes
from .sentences.other_languages import has_english_grammar
from .times.numbers import NUMBER_PATTERN

CLEAR = 0.7  # the cosine with an example from which a clause speaks for the whole
SAYS_SO = 0.72  # and that from which an unhappy example is itself evidence of distress
UNEASY = -0.1  # the feeling of words that only sound unhappy. They get no sympathy, and nothing cheerful either.
_VERBS = slots.key_words("turn switch put make please")
ENGLISH = 0.6  # the largest share of strange words
_FOLLOWED = ("weather", "time", "time.date", "lookup", "directions", "recall", "news", "music")
_REPEATABLE = ("chat.joke", "chat.fun_fact", "music", "photo", "photo.take", "perform")
_OF_ITS_STATE = ("chat.how_are_you", "status.needs", "status.doing", "status.where", "status.battery", "why.mood")
_NOT_NAMES = ("ish", "ese", "ican", "alian", "ssian", "ing", "man", "ench", "utch")
_FAREWELL = (
    r"(?:(?:ok|okay|well|right|anyway|so|thanks|thank you|that'?s (?:all|it)|i (?:must|mustn'?t) (?:go|keep you)) )*"
    r"(?:good ?night|night night|goodbye|bye(?: bye)?|ta ra|cheerio|see you)(?: (?:now|then|love|dear|robot|later))*"
)
_RULES = {  # for a robot with no models
    r"where(?:'s| is| are| did i \w+) my .+": "recall",
    r"(?:can you |please )?remind me .+": "remind",
    r"(?:can you |please )?set (?:a|an|the) (?:timer|alarm|reminder) .+": "remind",
    r"play .+": "music",
    r"(?:what(?:'s| is) )?(?:the )?weather\b.*": "weather",
    r"look up .+": "lookup",
}


class TopicFinder:
    """Finds topics for one personality. `route` and `prepare` call models, and so belong in a worker."""

    def __init__(self, personality: Personality, places: Collection[str]) -> None:
        self._personality = personality
        self._places = places
        self._spoken_actions = {
            name: action for name, action in personality.actions.items() if action.phrases and name not in INTENTS
        }
        self.own_intents = {*personality.intents, *self._spoken_actions}

    @cached_property
    def chat_topics(self) -> dict[str, ChatTopic]:
        return {**shipped_small_talk(), **self._personality.talk.small_talk}

    @cached_property
    def own_examples(self) -> dict[str, list[str]]:
        own = {name: list(intent.examples) for name, intent in self._personality.intents.items()}
        return own | {name: examples_of(action) for name, action in self._spoken_actions.items()}

    @cached_property
    def _evidence(self) -> dict[str, dict[str, str]]:
        return read_language("cues.yaml")

    @cached_property
    def _router(self) -> Router:
        return Router(read_language("examples.yaml")["examples"] | self.own_examples, self.chat_topics, self._places)

    def prepare(self, models: Models) -> None:
        self._router.prepare(models)

    def at_once(self, text: str, last: str, by_rules_alone: bool) -> Routed | None:
        """A follow-up to the `last` topic, or one of the examples word for word."""
        words = plain(self.unaddressed(text))
        match = re.fullmatch(
            r"(?:and |what about |how about )+((?!(?:you|i|please|the (?:time|date|news|weather))\b)\S+(?: \S+){0,3})",
            words,
        )
        if last in _FOLLOWED and match and not slots.is_question(match[1]) and not self._router.exactly(match[1]):
            is_a_day = slots.days_ahead(words, 0) is not None
            return Routed("time.date" if last == "time" and is_a_day else last, f"about {match[1]}")
        if last in _REPEATABLE and re.fullmatch(
            r"(?:again|another(?: one)?|one more|more|encore|next)(?: please)?", words
        ):
            return Routed(last, words)
        if last == "chat.how_are_you" and re.fullmatch(
            r"(?:great|lovely|wonderful|good|fine|very well)(?: thanks| thank you)?", words
        ):
            return Routed("chat.fine", words, feeling=0.4)
        if routed := self._router.exactly(words) or self._router.exactly(re.sub(r"^please | please$", "", words)):
            return routed
        introduced = re.fullmatch(r"(?i:(?:hi|hello|hey)\W+)?(?i:i'?m|i am) ([A-Z][a-z]+)(?: [A-Z][a-z]+)?\W*", text)
        if introduced and not (self._router.knows(introduced[1].lower()) or introduced[1].endswith(_NOT_NAMES)):
            return Routed("remember.name", words)
        if re.fullmatch(_FAREWELL, words):
            return Routed("chat.good_night" if "night" in words else "chat.goodbye", words)
        asked = topic_of_question(words)
        if asked and (by_rules_alone or asked.startswith(TEAM)):  # the router has no examples about a team
            return Routed(asked, words)
        if by_rules_alone and (distress := self._distress(text, words)):
            return distress
        rules = _RULES.items() if by_rules_alone else ()
        return next((Routed(topic, words) for pattern, topic in rules if re.fullmatch(pattern, words)), None)

    def route(self, text: str, models: Models) -> Routed:
        """In "I feel awful, come here", the request is the second clause's, and the feeling is the first's."""
        text = self.unaddressed(text)
        parts = slots.clauses(text)[:5]
        texts = [text, *(parts if len(parts) > 1 else ())]
        whole, *clauses = map(self._checked, self._router.route(texts, models), texts)
        evidence = self._distress(text, whole.words)
        if whole.strange > (ENGLISH if has_english_grammar(text) else ENGLISH / 2) and whole.nearness < CLEAR:
            is_a_sentence = len(whole.words.split()) > 2
            if is_a_sentence or whole.strange > ENGLISH:
                return whole._replace(topic="none.strange" if is_a_sentence else "none", feeling=0.0)
        saddest, its_text = min([(whole, text), *zip(clauses, parts, strict=False)], key=lambda pair: pair[0].feeling)
        feeling = (
            speaker_feeling(saddest, its_text, models)
            if saddest.feeling < -0.4
            else speaker_feeling(whole, text, models)
        )
        if evidence and not slots.is_question(text) and whole.intent in ("chat", "none", "remember", "recall"):
            is_better = saddest.feeling < 0 and saddest.intent == "chat" and saddest.nearness >= SAYS_SO
            return saddest if is_better else evidence
        is_of_the_robot = re.search(r"\byour?\b", saddest.words) and not re.search(r"\b(?:i|me|my)\b", saddest.words)
        if feeling < 0 and not evidence and (saddest.nearness < SAYS_SO or slots.is_question(text) or is_of_the_robot):
            feeling = UNEASY
            whole = whole._replace(topic=ANYTHING) if whole.intent == "chat" and whole.feeling < 0 else whole
        clear = [
            one for one in clauses if one.nearness >= CLEAR and one.intent not in ("none", "praise", "repeat", "stop")
        ]
        asking = [one for one in clear if one.intent != "chat" and self._is_order(one)]
        if (saddest.topic in ("chat.despair", "chat.danger") and saddest.nearness >= FITS) or (
            feeling < UNEASY and not asking and whole.intent != "scold" and not slots.is_question(text)
        ):
            return saddest._replace(topic=saddest.topic if saddest.intent == "chat" else ANYTHING, feeling=feeling)
        hedged = slots.is_negated(whole.words) or re.search(
            r"\b(?:if|unless|when i|when you|after|once|until|said|says|told)\b", whole.words
        )
        if (
            asking
            and not (hedged or is_quoted_or_denied(text) or _is_taken_back(text))
            and (whole.intent in ("chat", "none", "praise", "scold") or not self._is_order(whole))
        ):
            return asking[-1]._replace(feeling=feeling)
        if whole.intent == "chat" and clauses and slots.is_question(parts[-1]) and clauses[-1].nearness >= FITS:
            last = clauses[-1]
            return whole._replace(feeling=feeling) if self._sets_moving(last.intent) else last._replace(feeling=feeling)
        if self._sets_moving(whole.intent) and (is_quoted_or_denied(text) or _is_taken_back(text)):
            return whole._replace(topic="chat.refusal" if _is_taken_back(text) else ANYTHING, feeling=feeling)
        return whole._replace(feeling=feeling)

    def _checked(self, routed: Routed, text: str) -> Routed:
        topic = by_grammar(routed, text, bool(slots.places_in(routed.words, list(self._places))), self._sets_moving)
        if routed.nearness < 1 and not self._is_borne_out(topic, routed, text):
            other, nearness = routed.otherwise
            second = routed._replace(topic=other, nearness=nearness, otherwise=(ANYTHING, 0.0))
            if nearness >= CLEAR and other != ANYTHING and self._is_borne_out(other, second, text):
                return self._checked(second, text)
            is_request = slots.is_question(text) or is_bidding(text)
            topic = "none" if is_request and routed.intent != "chat" else ANYTHING
        is_shipped = topic.startswith("chat.") and topic.removeprefix("chat.") not in self._personality.talk.small_talk
        is_alike = is_shipped and topic == routed.topic
        return routed._replace(topic=self._not_the_opposite(topic, routed.words), is_alike=is_alike)

    def _is_borne_out(self, topic: str, routed: Routed, text: str) -> bool:
        words = routed.words
        name = topic.removeprefix("chat.")
        if name in self._personality.talk.small_talk or topic in self.own_intents:
            return True
        if topic in _OF_ITS_STATE and _is_about_another(text):
            return False
        if name != topic and not is_said_like(text, routed.nearness, self.chat_topics[name]):
            return False
        cue = self._evidence["cues"].get(topic)
        if cue and not re.search(rf"\b(?:{cue})", self._router.with_any_place(words), re.VERBOSE):
            return False
        if (only := self._evidence["only"].get(topic)) is None:
            return True
        town = slots.town_in(words) if topic == "time" else None
        others = slots.key_words(re.sub(rf"\b(?:{NUMBER_PATTERN})\b", "", words)) - slots.key_words(f"{only} {town}")
        return not others and not re.search(r"\b(?:my|his|her|he|she|they|who)\b", words)

    def _not_the_opposite(self, topic: str, words: str) -> str:
        """An embedding hardly tells "on" from "off", so the topic gives way to its counterpart, or to none."""
        ends_it = re.search(r"\b(?:off|stop|pause|enough|no more)\b", words) and not re.search(r"^play |n't ", words)
        if topic == "music" and ends_it:
            return "music.stop"
        if topic == "music.stop" and re.search(r"\b(?:on|start|resume)\b|n't (?:stop|turn)", words) and not ends_it:
            return "none"
        examples = self.own_examples.get(topic)
        if not examples or not opposes(words, examples):
            return topic
        keys = slots.key_words(words)
        for other, texts in self.own_examples.items():
            is_counterpart = opposes(texts[0], examples) and not keys.isdisjoint(
                slots.key_words(" ".join(texts)) & slots.key_words(" ".join(examples)) - _VERBS
            )
            if is_counterpart and not opposes(words, texts):
                return other
        return "none.opposite"

    def _distress(self, text: str, words: str) -> Routed | None:
        topic = distress_in(text)
        return Routed(f"chat.{topic}", words, feeling=self.chat_topics[topic].feeling) if topic else None

    def _sets_moving(self, intent: str) -> bool:
        return sets_moving(intent, self.own_intents)

    def _is_order(self, routed: Routed) -> bool:
        return not self._sets_moving(routed.intent) or speech_act(routed, self.own_intents) == "order"

    def unaddressed(self, text: str) -> str:
        name = re.escape(self._personality.name)
        return re.sub(rf"^(?:(?:hey|ok) )?{name}\b[,:!]? (?=\w)|,? {name}(?=[.!?]*$)", "", text.strip(), flags=re.I)


def _is_about_another(text: str) -> bool:
    """Whether the words name someone else, and the robot at most as a witness: "how do you think Mum is?"."""
    words = plain(text)
    if re.search(r"\b(?:your?|yourself|u|ur)\b(?! (?:think|know|reckon|say|tell)\b)", words):
        return False
    someone = [term for term in terms_in(text, "") if term.is_person and term.word not in FIRST_PERSON]
    is_addressed = all(
        re.search(rf"(?i), {re.escape(term.word)}\W*$|^{re.escape(term.word)},", text) for term in someone
    )
    return not is_addressed or re.search(r"\b(?:he|she|him|his|her)\b", words) is not None


def _is_taken_back(text: str) -> bool:
    """As in "go to the hall, actually no"."""
    _, *later = re.split(r"[,.;!]+ (?=\w)", text, maxsplit=1)
    return any(takes_back(rest) or consent_in(re.sub(r"(?i)^actually,? ", "", rest)) is False for rest in later)
