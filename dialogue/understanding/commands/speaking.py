"""The frames of verbs that speak: say, tell, ask, remind, greet and answer."""

from collections.abc import Iterator
from contextlib import contextmanager

from . import function_words as small
from .direct_speech import (
    Audience,
    UnclearPronounError,
    direct_question,
    instruction,
    is_relayed,
    question_to_robot,
    reminder,
    statement,
    verbatim,
)
from .discourse import Discourse, MissingPartError, NotAStepError, WithheldError
from .looking import report
from .noun_phrases import (
    PREPOSITIONS,
    SPOTS,
    NounPhrase,
    conjuncts,
    noun_phrase,
    split_person,
)
from .quantities import time_length_at, without_times
from .words import QUOTATION, NounKind, PhraseSet, Word, Words, text_of, tokenise, word_at, word_set

_GREETINGS = PhraseSet(
    """hello, hi, hey, goodbye, bye, goodnight, good morning/afternoon/evening/night/luck/bye, thanks, thank you, sorry,
    welcome, happy birthday/anniversary, merry christmas, happy new year, congratulations, well done"""
)
_TOPICS = word_set("time date day weather forecast news joke story fact riddle temperature month year poem")
_THE_OUTCOME = PhraseSet(
    """back, to me, back to me, the answer/result/number/count/total/reply, his/her/their answer/reply, how many,
    how many there are, what he/she/they say/says/said/want/wants, about it, what you find/found, how it goes/went,
    when/once you are done/finished/back, when/once it/that is done, when/once you have, when done,
    when/once you have finished, when/once you have done/found it/that/so/them/him/her, afterwards"""
)
_QUESTIONS = word_set("question questions quiz query queries")


def say(verb: str, words: Words, discourse: Discourse) -> None:
    if word_at(words, 0) == "to" and (leading := split_person(words[1:]))[0]:
        person, message = leading
    else:
        message, person = _split_trailing_listener(words)
    if not message or message in (["something"], ["it"], ["that"], ["this"]) or message[-1] == "again":
        if not person:
            raise NotAStepError
        raise MissingPartError(f"What shall I say to {text_of(person)}?", [], [Word("to"), *person])
    if not person and _say_somewhere(message, discourse):
        return
    if not person and not discourse.steps and message[0] != QUOTATION and message not in _GREETINGS:
        discourse.doubt()
    _convey(message, person, discourse, is_verbatim=True)


def _say_somewhere(words: Words, discourse: Discourse) -> bool:
    """As in "say hello in the kitchen". False if the words are not so."""
    end = 1 if words[0] == QUOTATION else _GREETINGS.length_at(words)
    if not end or word_at(words, end) not in ("in", "at"):
        return False
    if time_length_at(words, end):
        raise WithheldError
    spot = noun_phrase(words[end + 1 :])
    if spot.kind not in SPOTS:
        raise NotAStepError  # "say hello in French"
    discourse.add("say", {"text": verbatim(words[:end]), "to": spot.text})
    return True


def tell(verb: str, words: Words, discourse: Discourse) -> None:
    if verb == "report" and (not words or words in _THE_OUTCOME):
        words = [Word("me")]
    message, person = _split_trailing_listener(words) if word_at(words, 0) not in small.SPEAKER else (words, [])
    leading, rest = split_person(words)
    if leading and (rest or not person) and word_at(rest, 0) != "of":
        person, message = leading, rest
    message = _after_time(message)
    if verb == "let":
        if word_at(message, 0) != "know":
            raise NotAStepError
        message = message[1:]
    if word_at(person, 0) in small.SPEAKER and (not message or message in _THE_OUTCOME):
        _report_back(message, discourse)
        return
    if message in ([], ["to"], ["that"]):
        if not person:
            raise NotAStepError
        raise MissingPartError(f"What shall I tell {text_of(person)}?", words)
    if not person and not discourse.person and not discourse.steps:
        person = [Word("me")]
    _convey(message, person, discourse, is_verbatim=False, needs_know=verb == "let")


def _report_back(outcome: Words, discourse: Discourse) -> None:
    """A count or a description goes to the speaker in any case. Any other result is said where the task ends."""
    is_a_reply = not {"answer", "reply", "say", "says", "said", "want", "wants"}.isdisjoint(outcome)
    last = discourse.last_action
    if not last or (is_a_reply and last not in ("count", "describe", "ask", "find", "check")):
        raise NotAStepError
    if last not in ("count", "describe") and discourse.steps[-1].get("to") not in ("me", "here"):
        discourse.add("go", {"to": "here"})


def _split_trailing_listener(words: Words) -> tuple[Words, Words]:
    """The message, and the person after its "to"."""
    for index, word in enumerate(words):
        if word == "to" and index:
            person, rest = split_person(words[index + 1 : index + 25])
            is_last = index + 1 + len(person) + len(rest) == len(words)
            if person and is_last and not without_times(rest) and not _is_a_guess(words[:index], person):
                if rest:
                    raise WithheldError
                return words[:index], person
    return words, []


def _is_a_guess(message: Words, person: Words) -> bool:
    """In "say it is time to eat", the last word is no name."""
    is_lower_case = noun_phrase(person).kind == NounKind.NAME and not person[0].written.istitle()
    return is_lower_case and not small.COPULAS.isdisjoint(message) and message[0] not in small.QUESTION_WORDS


def _after_time(message: Words) -> Words:
    if time_length_at(message, 0) and word_at(message, time_length_at(message, 0)) not in small.COPULAS:
        raise WithheldError
    return message[word_at(message, 0) in (",", ":") :]


def _listener(person: Words, discourse: Discourse) -> str:
    """With none named, it is whoever the robot has just met."""
    if not person:
        return discourse.person if discourse.them_is_person else ""
    noun = noun_phrase(person)
    if noun.kind == NounKind.NAME and discourse.has_world and not noun.head.written.istitle():
        discourse.doubt()
    return discourse.person_meant(person)


def _convey(message: Words, person: Words, discourse: Discourse, is_verbatim: bool, needs_know: bool = False) -> None:
    is_for_speaker = word_at(person, 0) in small.SPEAKER
    message = message[word_at(message, 0) in (",", ":") :]
    trial = discourse.copy()
    try:
        report(message, "" if is_for_speaker or not person else _listener(person, trial), trial)
    except NotAStepError:
        pass
    else:
        discourse.take_over(trial)
        return
    if _asks_for_a_fact(message):
        about = question_to_robot(message, discourse.person or _last_thing(discourse))
        listener = _listener(person, discourse)
        discourse.add("tell", {"about": about, "to": listener})
        discourse.for_speaker += listener in ("me", "")
        return
    if is_for_speaker or not message or (not is_verbatim and not _is_a_message(message)):
        raise NotAStepError
    if message[0] == QUOTATION and message[1:]:
        raise WithheldError if time_length_at(message, 1) else NotAStepError
    listener = _listener(person, discourse)
    audience = _audience(listener, discourse)
    if message[0] == "to" or message[:2] == ["not", "to"]:
        text = instruction(message, audience)
    elif is_verbatim and message[0] != "that" and not (is_relayed(message) and (listener or discourse.steps)):
        text = verbatim(message)
    else:
        with _asking_who([*person, *[Word("know")] * needs_know], message):
            text = statement(message, audience)
    if (spot := _spot_of_everyone(person)).kind in SPOTS:
        listener = spot.text
    discourse.add("say", {"text": text, "to": listener})
    discourse.has_lost_thread |= not discourse.things


@contextmanager
def _asking_who(before: Words, message: Words) -> Iterator[None]:
    try:
        yield
    except UnclearPronounError as unclear:
        at = next(index for index, word in enumerate(message) if word is unclear.pronoun)
        raise MissingPartError(
            f'Who do you mean by "{message[at]}"?', before + message[:at], message[at + 1 :]
        ) from None


def _spot_of_everyone(person: Words) -> NounPhrase:
    """Words for "everyone in the hall" are said aloud there."""
    length = small.EVERYONE.length_at(person)
    return noun_phrase(person[length + 1 :] if length and word_at(person, length) in ("in", "at") else [])


def _audience(listener: str, discourse: Discourse) -> Audience:
    """Call it once the listener is the person last spoken of."""
    is_named = bool(discourse.people) and listener.casefold().startswith(text_of(discourse.people[-1]).casefold())
    others = () if discourse.is_one_of_several else discourse.people[: len(discourse.people) - is_named]
    has_plural = len(discourse.things) > 1 or _last_thing(discourse).endswith("s")
    return Audience(discourse.people[-1] if is_named else [], others, discourse.is_one_of_several, has_plural)


def _last_thing(discourse: Discourse) -> str:
    return text_of(discourse.things[-1].words) if discourse.things else ""


def _asks_for_a_fact(message: Words) -> bool:
    first = word_at(message, 0)
    if first in small.QUESTION_WORDS or first in ("about", "if", "whether") or message[:2] == ["something", "about"]:
        return True
    if not small.AUXILIARIES.isdisjoint(message) or message in _GREETINGS:
        return False
    is_topic = any(word in _TOPICS for word in message[:3])
    return first == "your" or (is_topic and (first in small.DETERMINERS or first.endswith("'s")))


def _is_a_message(message: Words) -> bool:
    """What "tell Ben" is followed by is a sentence or a greeting, and not a mere noun such as "the truth"."""
    is_noun = message[0] in small.DETERMINERS - {"that"} and len(message) <= 2
    return (
        not is_noun
        and (message[0] == "to" or message[0] not in PREPOSITIONS)
        and message not in (["apart"], ["nothing"])
    )


def ask(verb: str, words: Words, discourse: Discourse) -> None:
    person, question = split_person(words)
    question = _after_time(question)
    if word_at(person, 0) in small.SPEAKER or not (person or discourse.them_is_person):
        raise NotAStepError
    if question in ([], ["to"]):
        if verb != "ask" or not person:
            raise NotAStepError
        raise MissingPartError(f"What shall I ask {text_of(person)}?", words)
    listener = _listener(person, discourse)
    if question[0] == "to" or question[:2] == ["not", "to"]:
        if noun_phrase(question[1:]).kind in SPOTS:
            question = [Word("to"), Word("come"), *question]
        elif verb == "call" or (verb == "invite" and len(question) == 2):
            raise NotAStepError
        discourse.add("say", {"text": instruction(question, _audience(listener, discourse)), "to": listener})
    elif verb == "ask" and question[0] == "for" and (wanted := noun_phrase(question[1:])).kind == NounKind.THING:
        discourse.add("take", {"what": wanted.text, "from": listener})
        discourse.mention_thing(wanted.words)
    elif verb == "ask":
        with _asking_who(person, question):
            text = direct_question(
                question, _audience(listener, discourse), discourse.last_action not in ("say", "ask")
            )
        if not text:
            raise NotAStepError
        discourse.add("ask", {"text": text, "to": listener})
        discourse.has_lost_thread |= not discourse.things or question[0] in ("what", "which")  # "it" is in the answer
    else:
        raise NotAStepError


def remind(verb: str, words: Words, discourse: Discourse) -> None:
    person, matter = split_person(words)
    if not person or person[0] in small.SPEAKER:
        raise NotAStepError
    if not matter:
        raise MissingPartError(f"What shall I remind {text_of(person)} of?", words)
    if time_length_at(matter, 0) or (matter[0] == "to" and without_times(matter) != matter):
        raise WithheldError
    if matter in (["to"], ["that"], ["of"], ["about"]):
        raise NotAStepError
    listener = _listener(person, discourse)
    discourse.add("remind", {"text": reminder(matter, _audience(listener, discourse)), "to": listener})


def greet(verb: str, words: Words, discourse: Discourse) -> None:
    if verb in ("introduce", "present"):
        _introduce(words, discourse)
        return
    for part in conjuncts(words):
        person, rest = split_person(part)
        if verb == "wish":
            rest = rest[word_at(rest, 0) == "a" :]
        if not person or person[0] in small.SPEAKER or (rest not in _GREETINGS if verb == "wish" else rest):
            raise NotAStepError
        if verb == "thank" and noun_phrase(person).kind == NounKind.NAME and not person[0].written.istitle():
            raise NotAStepError  # "thank goodness"
        text = {"wish": verbatim(rest), "thank": "Thank you.", "welcome": "Welcome."}.get(verb, "Hello.")
        discourse.add("say", {"text": text, "to": _listener(person, discourse)})


def _introduce(words: Words, discourse: Discourse) -> None:
    person, rest = split_person(words[2:])
    if word_at(words, 0) != "yourself" or rest or (words[1:] and (words[1] != "to" or not person)):
        raise NotAStepError
    listener = _listener(person, discourse)
    discourse.add("tell", {"about": "who are you", "to": listener})
    discourse.for_speaker += listener in ("me", "")


def answer(verb: str, words: Words, discourse: Discourse) -> None:
    at = next((index for index, word in enumerate(words[:4]) if word in _QUESTIONS), None)
    if at is None:
        person, rest = split_person(words)
        if not person or rest or noun_phrase(person).kind != NounKind.PERSON:
            raise NotAStepError
    elif at and words[at - 1].endswith("'s"):
        person, rest = tokenise(text_of(words[:at])[:-2]) + words[at + 1 :], []
    elif word_at(words, at + 1) in ("of", "from", "for"):
        person, rest = split_person(words[at + 2 :])
    else:
        owner = {"her": "her", "his": "him", "their": "them"}.get(words[0], "")
        person, rest = tokenise(owner), words[at + 1 :]
    listener = _listener(person, discourse)
    if rest or listener == "me" or word_at(words, 0) == "my" or not (listener or discourse.steps):
        raise NotAStepError
    discourse.add("answer", {"to": listener})
