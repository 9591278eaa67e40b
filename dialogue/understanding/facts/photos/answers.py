"""Answers to the robot's own questions: whether some words are one, and the facts that they give."""

import re

from ...commands.words import Words, text_of, word_set
from ...fixed_phrases import match_phrase, plain
from ...sentences.clause_parts import is_bidding
from ...sentences.distress import distress_in
from ...slots import is_question
from ..claims import IS_NAMED, claim_in, claim_of
from ..entities import may_be_name
from ..pronouns import open_pronoun, resolved
from ..sentences import clauses_of, simple_sentences, without_openers
from ..tokens import capitalised, keys_of, words_of
from ..vocabulary import AUXILIARIES, DETERMINERS, PRONOUNS, SMALL_WORDS, TITLES, is_role, verb_of
from ..worth import tells_of_a_death

LONGEST_ANSWER = 300  # characters

_KEPT = "I asked: {} The answer: {}"
_TELLS_NOTHING = re.compile(
    r"\b(?:(?:don'?t|do not|can'?t|cannot) (?:know|remember|say)|no idea|not sure|dunno|never mind|rather not|not now"
    r"|let me (?:think|see)|not telling|by the way|btw|remind me|none of your|hang on|hold on"
    r"|just a (?:minute|moment|second))\b"
    r"|^(?:(?:hi|hello|hey|hiya|good (?:morning|afternoon|evening|night)|goodbye|bye|thanks|thank you|sorry|pardon|ok"
    r"|okay|hm+|um+|oh|well|there|again|dear|robot|wow|nice|cool|ha(?:ha)+|lol|right|everyone|later)(?: |$))*$"
)
_ORDERS = word_set(
    """go come bring fetch take put find play turn set show tell stop call ring get make open close help describe look
    say sing"""
)
_POINTS = word_set("that this it he she they those these his her its their")
_NAMED = re.compile(
    r"(?:(?:that|this|it|he|she) (?:is|was) (?:called |named )?|(?:his|her|its|the) name (?:is|was) "
    r"|(?:we|I) call (?:him|her|it) )?(?P<name>[^\W\d][\w' .-]{0,40})",
    re.IGNORECASE,
)


def as_kept(question: str, answer: str) -> str:
    """The words under which an answer is stored, since the first format."""
    return _KEPT.format(question, answer[:LONGEST_ANSWER])


def kept_answer(words: str) -> tuple[str, str] | None:
    """The robot's question and its answer, if the stored words are such a pair."""
    match = re.fullmatch(_KEPT.format(r"(.*?\?)", "(.*)"), words, re.DOTALL)
    return (match[1], match[2]) if match else None


def may_answer(question: str, text: str) -> bool:
    """False for a greeting, a question, an order, a shrug, and a fact about something else."""
    text = text[:LONGEST_ANSWER]
    if is_question(text) or _TELLS_NOTHING.search(plain(text)) or match_phrase(text).intent not in ("none", "praise"):
        return False
    said = words_of(text)
    words = without_openers(said).words
    asked = words_of(re.split(r"(?<=[.!]) ", question)[-1])
    if not words:
        return asked[:1] != [] and asked[0] in AUXILIARIES  # a bare yes or no
    first = clauses_of(words)[0]
    is_bidden = first[0] in _ORDERS or (len(first) > 1 and first[1] in DETERMINERS | {"me"} and is_bidding(text))
    if is_bidden or first[0] in ("please", "your") or ("you" in first and first[0] not in _POINTS):
        return False
    if first[0] in _POINTS or (keys_of(first) & keys_of(asked)) - {"called", "like"}:
        return True
    claim = claim_of(first)
    if _asks_for_a_name(asked):
        is_someone = is_role(first[-1]) or simple_sentences(first) != [text_of(first)]
        if claim is None:
            return is_someone or _name_in(first) is not None
        return claim.relation == IS_NAMED or _name_in(first) is not None
    if claim is None:
        return match_phrase(text).intent != "praise" or asked[0] in ("how", "what", "is")
    refers_back = any(word in ("it", "him", "her", "them", "one", "there") for word in first[1:])
    is_about_oneself = claim.subject.is_speaker and not {"you", "your"}.isdisjoint(asked)
    return refers_back or is_about_oneself or said[0] in ("yes", "yeah", "no")


def facts_in_answer(question: str, answer: str) -> list[str]:
    """As simple sentences. "It" and "he" are whoever the answer has named, or else what was asked about."""
    asked = words_of(question)
    thing = _thing_in(asked)
    earlier = [thing] if thing else []
    facts: list[str] = []
    for number, clause in enumerate(clauses_of(without_openers(words_of(answer)).words)):
        name = _name_in(clause) if number == 0 and _asks_for_a_name(asked) else None
        if name and thing and not thing.startswith(("the person", "the nearest person")):
            found = [f"{thing} is called {name}"]
        elif name:
            found = [f"{name} is the person in the photo"]
        else:
            found = [_about(sentence, earlier, thing) for sentence in simple_sentences(clause)]
        found = [sentence for sentence in found if sentence and claim_in(sentence)]
        facts += found
        earlier = [*([name] if name else []), *found[::-1], *earlier]
    return facts


def is_about_a_loss(question: str, answer: str) -> bool:
    claims = filter(None, map(claim_in, facts_in_answer(question, answer)))
    return any(map(tells_of_a_death, claims)) or distress_in(answer) in ("grief", "missing")


def _about(sentence: str, earlier: list[str], thing: str) -> str:
    words = words_of(sentence)
    if open_pronoun(words) is None and thing and "person" not in thing and (index := _object_pronoun(words)):
        return text_of([*words[:index], *words_of(thing), *words[index + 1 :]])
    if whole := resolved(words, earlier):
        return text_of(whole) if whole[0] not in ("that", "this", "you") else ""
    index = open_pronoun(words)
    if index is None or not thing or "person" in thing or words[index] not in ("it", "he", "she", "him"):
        return ""
    return text_of([*words[:index], *words_of(thing), *words[index + 1 :]])


def _object_pronoun(words: Words) -> int | None:
    """Where "it" or "them" follows a verb, as in "Ben took them", with nothing before that it could stand for."""
    for index, word in enumerate(words[1:], 1):
        if word in DETERMINERS:
            break
        if word in ("it", "them") and verb_of(words[index - 1]):
            return index
    return None


def _asks_for_a_name(asked: Words) -> bool:
    return asked[:3] == ["who", "is", "the"] or "called" in asked or "name" in asked


def _name_in(clause: Words) -> str | None:
    match = _NAMED.fullmatch(text_of(clause))
    name = words_of(match["name"]) if match else []
    is_one_word = len(name) == 1 and name[0] not in SMALL_WORDS and not is_role(name[0]) and name[0][-3:] != "ing"
    is_longer = 1 < len(name) <= 3 and all(may_be_name(word) or word in TITLES for word in name)
    return " ".join(capitalised(word.written) for word in name) if is_one_word or is_longer else None


def _thing_in(asked: Words) -> str:
    """The first phrase such as "the cat" in the robot's question."""
    if "the" not in asked:
        return ""
    start = [str(word) for word in asked].index("the")
    end = start + 2
    if asked[start + 1 : end] in (["nearest"], ["teddy"], ["computer"], ["remote"], ["dining"], ["potted"]):
        end += 1
    is_noun = all(
        word.isalpha() and word not in PRONOUNS and verb_of(word) in (None, word) for word in asked[start:end]
    )
    return text_of(asked[start:end]) if is_noun else ""
