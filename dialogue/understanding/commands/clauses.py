"""The clause splitter: where each clause begins and ends, and whether it is an order at all."""

from dataclasses import dataclass, field
from enum import Enum, auto

from . import function_words as small
from .noun_phrases import PHYSICAL, PREPOSITIONS, SPOTS, end_of_noun, may_be_name, split_person, starts_a_phrase
from .nouns import kind_of
from .quantities import time_length_at
from .verbs import ALSO_NOUNS, SPEECH, Sense, Verb, verb_at
from .words import QUOTATION, NounKind, PhraseSet, Word, Words, word_at, word_set


class Mood(Enum):
    """What a clause does. `REPORTED` goes on from a remark or a question, as does "and get a cola" from "I will go"."""

    ORDER = auto()
    PROHIBITION = auto()
    RETRACTION = auto()
    CONDITION = auto()
    QUESTION = auto()
    REMARK = auto()
    REPORTED = auto()


@dataclass
class Clause:
    """One clause. Its `words` are all that was said, and its `body` lacks the courtesies in front.

    `rest` is what follows the verb. `link` is the word that subordinates it, such as "before" or "if". `is_timed`: a
    time came before the verb. `is_doubtful`: it may be meant for someone else.
    """

    joiner: Words
    opens_sentence: bool
    mood: Mood = Mood.REMARK
    verb: Verb | None = None
    words: Words = field(default_factory=list)
    body: Words = field(default_factory=list)
    rest: Words = field(default_factory=list)
    link: str = ""
    is_addressed: bool = False
    is_inflected: bool = False
    is_timed: bool = False
    is_doubtful: bool = False


_WANTING = PhraseSet(
    """want, wants, need, needs, would like/love, could use, could do with, fancy, fancies, is asking for,
    really/also/just/still want/wants/need/needs, would really/also/just like/love, will have/take/need"""
)
_ASKING_FOR = PhraseSet("can/could/may/might i/we have/get, can/could/may i/we please/just have/get, id like")
_ASKING_TO_KNOW = PhraseSet("i/we want/need to know, i/we would like to know")
_AFTER_A_LINK = PhraseSet("you, you have")
_GOES_WITHOUT_SAYING = PhraseSet(
    """you find/see/spot/have/get/reach/meet it/them/him/her/one/any/some, you have found/got it/them/him/her/one,
    you go/leave/do/start, you do that/so, you do anything else, you are done/finished, doing that/so, found"""
)
_NEW_STATEMENT = PhraseSet("i am/need/want, i would like, it/he/she is, they/we are, there is/are")
_STILL_THE_ROBOT = PhraseSet(
    """come back, report, report back, tell me, let me know, return, follow/guide/lead/escort/accompany him/her/them,
    take/bring/give/show/walk/ask/tell him"""
)
_OPENS_A_MESSAGE = small.QUESTION_WORDS | small.AUXILIARIES | small.SUBJECTS | {"that", "if", "whether", ":", QUOTATION}
_NEVER_BEFORE_AN_ORDER = (
    (small.DETERMINERS - {"her", "this", "that"})
    | small.SUBJECTS
    | small.AUXILIARIES
    | small.QUESTION_WORDS
    | small.REPORTING
    | small.NEGATIVES
    | small.ANYONE
    | word_set("to of that for from with into at and or")
)
_HYPOTHETICAL = PhraseSet("suppose, supposing, imagine, pretend, what if, let us say/pretend/suppose, repeat after me")
_LOOK_AHEAD = 24  # words: more than any phrase for a person


def split_clauses(words: Words) -> list[Clause]:
    clauses: list[Clause] = []
    index = 0
    while index < len(words):
        start = _skip_joiners(words, index)
        joiner = words[index:start]
        clause = Clause(joiner, not clauses or not small.SENTENCE_ENDS.isdisjoint(joiner))
        previous = None if clause.opens_sentence else clauses[-1]
        body_start, fronted = _read_opening(words, start, clause, previous)
        if body_start == len(words) or words[body_start] in small.SENTENCE_ENDS:
            if clause.mood in (Mood.PROHIBITION, Mood.RETRACTION):
                clause.mood = Mood.RETRACTION
                clauses.append(clause)
            index = body_start
            continue
        index = body_start if clause.mood == Mood.RETRACTION else _end_of_clause(words, body_start, clause)
        clause.words = words[start:index]
        clause.body = words[body_start:index]
        clause.rest = words[clause.verb.end : index] + fronted if clause.verb else []
        if previous:
            _inherit_mood(clause, previous)
        if not (clause.link and small.ADVERBS.trimmed_from(clause.words[1:]) in _GOES_WITHOUT_SAYING and clauses):
            clauses.append(clause)
    return clauses


def _skip_joiners(words: Words, index: int) -> int:
    while True:
        word = word_at(words, index)
        length = 1 if word in small.SENTENCE_ENDS or word in (",", ":") else small.JOINERS.length_at(words, index)
        if not length or small.RETRACTIONS.length_at(words, index) or small.REASONS.length_at(words, index):
            return index
        index += length


def _read_opening(words: Words, index: int, clause: Clause, previous: Clause | None) -> tuple[int, Words]:
    """Sets the clause's mood and verb. Gives the index of its body, and words before the verb that belong after it."""
    fronted: Words = []
    is_negated = False
    may_be_called = True
    clause.is_inflected = bool(previous and previous.is_inflected)
    while index < len(words) and not _HYPOTHETICAL.length_at(words, index):
        word = words[index]
        request = small.REQUESTS.length_at(words, index)
        prohibition = small.PROHIBITIONS.length_at(words, index)
        if length := _retraction_length(words, index):
            clause.mood = Mood.RETRACTION
            return index + length, []
        if prohibition > request:
            is_negated = clause.is_inflected = True
            length = prohibition
        elif length := request:
            clause.is_addressed = True
            clause.is_inflected = words[index + length - 1] in ("mind", "about")
        elif length := small.INTERJECTIONS.length_at(words, index) or int(word in (",", ":")):
            clause.is_addressed |= word in ("please", "kindly", "just", "instead")
        elif length := _light_verb_length(words, index):
            clause.is_inflected |= word in ("start", "keep")
        elif length := time_length_at(words, index):
            clause.is_timed = True
        elif length := _fronted_length(words, index):
            fronted += words[index : index + length]
        elif may_be_called and not clause.is_addressed and not is_negated and _is_vocative(words, index):
            is_plural = word.endswith("s") and bool(verb_at(words, index + 1))
            clause.is_doubtful = is_plural or word.known_as == NounKind.PERSON
            may_be_called = False
            length = 1
        elif not (length := small.JOINERS.length_at(words, index)):
            break
        index += length
    fronted += _read_verb(words, index, clause)
    if is_negated:
        clause.mood = Mood.PROHIBITION
    return index, fronted


def _read_verb(words: Words, index: int, clause: Clause) -> Words:
    """Sets the clause's mood and verb from the start of its body. Gives whom a wish is for."""
    word = word_at(words, index)
    if _HYPOTHETICAL.length_at(words, index):
        clause.mood = Mood.REPORTED
    elif length := _link_length(words, index):
        clause.link = words[index + length - 1]
        clause.mood = Mood.CONDITION
        if clause.link in ("before", "after", "once"):
            clause.verb = verb_at(words, _AFTER_A_LINK.skip(words, index + length), may_be_inflected=True)
            clause.mood = Mood.ORDER if clause.verb else Mood.CONDITION
    elif length := _ASKING_TO_KNOW.length_at(words, index):
        clause.verb = Verb("find out", (Sense.CHECK,), index + length)
        clause.mood = Mood.ORDER
    elif wish := _wish_at(words, index):
        wisher, end = wish
        clause.verb = Verb("want", (Sense.WISH,), end)
        clause.mood = Mood.ORDER
        return [Word("for"), *wisher]
    elif (verb := verb_at(words, index, clause.is_inflected)) and word_at(words, index + 1) not in _SUBJECT_NEXT:
        clause.verb = verb
        clause.mood = Mood.ORDER
    elif word in small.QUESTION_WORDS or word in small.AUXILIARIES:
        clause.mood = Mood.QUESTION
    elif _is_unknown_verb(words, index) or (clause.is_addressed and may_be_name(word)):
        clause.verb = Verb(word, (), index + 1)
        clause.mood = Mood.ORDER
    return []


_SUBJECT_NEXT = word_set("is was has")  # as in "water is wet"


def _link_length(words: Words, index: int) -> int:
    if word_at(words, index) == "when" and word_at(words, index + 1) in small.AUXILIARIES:
        return 0
    return small.CONDITIONS.length_at(words, index)


def _retraction_length(words: Words, index: int) -> int:
    if words[index] == "no" and (word_at(words, index + 1) in ("", ",", ".", "!") or verb_at(words, index + 1)):
        return 1
    return small.RETRACTIONS.length_at(words, index)


def _light_verb_length(words: Words, index: int) -> int:
    length = small.LIGHT_VERBS.length_at(words, index)
    if not length or ((whole := verb_at(words, index)) and whole.end > index + 1):
        return 0
    after = small.INTERJECTIONS.skip(words, index + length) if length > 1 else index + length
    following = word_at(words, after)
    if words[index] in ("start", "keep"):
        return length if following.endswith("ing") and verb_at(words, after, may_be_inflected=True) else 0
    if following in ALSO_NOUNS and words[index + length - 1] != "and":
        return length if starts_a_phrase(word_at(words, after + 1)) and following != "back" else 0
    return length if verb_at(words, after) and not following.known_as else 0


def _fronted_length(words: Words, index: int) -> int:
    """Of "in the kitchen", in "in the kitchen, find Ben"."""
    if words[index] not in ("in", "on", "at", "from") or not (end := end_of_noun(words, index + 1)):
        return 0
    after = end + (word_at(words, end) == ",")
    return end - index if _order_begins(words, after) else 0


def _is_vocative(words: Words, index: int) -> bool:
    word = words[index]
    if not may_be_name(word) or word in small.REPORTING or verb_at(words, index, may_be_inflected=True):
        return False
    if small.CONDITIONS.length_at(words, index) or small.JOINERS.length_at(words, index):
        return False
    following = word_at(words, index + 1)
    return (following == "," or _order_begins(words, index + 1)) and not _WANTING.length_at(words, index + 1)


def _wish_at(words: Words, index: int) -> tuple[Words, int] | None:
    """Who wishes for something, and the index of what they wish for."""
    if length := _ASKING_FOR.length_at(words, index):
        wisher = [Word("me")]
    else:
        is_speaker = word_at(words, index) in ("i", "we")
        wisher = [Word("me")] if is_speaker else split_person(words[index : index + _LOOK_AHEAD])[0]
        wanting = _WANTING.length_at(words, index + len(wisher))
        if not wisher or not wanting or wisher[0] in small.ANYONE:
            return None
        length = len(wisher) + wanting
    end = index + length
    for at in range(end, min(end + _LOOK_AHEAD, len(words))):
        if words[at] in small.SENTENCE_ENDS or words[at] == ",":
            break
        if words[at] == "to" and not starts_a_phrase(word_at(words, at + 1)) and words[at - 1] not in small.ANYTHING:
            return None  # "I want to go", "I want Ben to go"
    return wisher, end


def _is_unknown_verb(words: Words, index: int) -> bool:
    """As in "defrost the chicken". A name may stand so too: "and Ada a tea"."""
    word = word_at(words, index)
    following = word_at(words, index + 1)
    is_free = may_be_name(word) and not word.known_as and not word.endswith(("ed", "ing", "ly"))
    is_object_next = following in small.OBJECT_PRONOUNS or following in small.POSSESSIVES or following == "the"
    return is_free and is_object_next and word not in small.REPORTING and not small.CONDITIONS.length_at(words, index)


def _order_begins(words: Words, index: int) -> bool:
    """Whether an order or a prohibition begins there, given that something may."""
    for _ in range(_LOOK_AHEAD):
        if not (length := small.INTERJECTIONS.length_at(words, index)):
            break
        index += length
    following = word_at(words, index + 1)
    if small.REQUESTS.length_at(words, index):
        return not small.ADVERBS.length_at(words, index) or word_at(words, index + 2) not in ("", ".", "?", "!")
    if length := small.PROHIBITIONS.length_at(words, index):
        return length > 1 or bool(verb_at(words, index + 1))
    if not (verb := verb_at(words, index)):
        return False
    if kind_of(words[index]) in PHYSICAL:
        return starts_a_phrase(following) or verb.end > index + 1 or (words[index] == "head" and following == "to")
    return words[index] not in ALSO_NOUNS or kind_of(following) not in PHYSICAL or words[index] in ("count", "open")


def _end_of_clause(words: Words, start: int, clause: Clause) -> int:
    senses = clause.verb.senses if clause.verb else ()
    first = clause.verb.end if clause.verb else start + 1
    is_speech = any(sense in SPEECH for sense in senses)
    after_listener = split_person(words[first : first + _LOOK_AHEAD])[1] if is_speech else []
    is_instruction = Sense.SAY not in senses and "to" in after_listener[:2]
    takes_all = clause.mood == Mood.REPORTED or (Sense.REMIND in senses and word_at(words, first) in small.SPEAKER)
    is_message = is_speech
    for index in range(first, len(words)):
        word = words[index]
        if word in small.SENTENCE_ENDS:
            return index
        if takes_all:
            continue
        if is_speech and (words[index - 1] == "to" or words[index - 1] in small.MODALS) and verb_at(words, index):
            is_instruction = True
        if (Sense.CHECK in senses or Sense.COUNT in senses) and word in _OPENS_A_MESSAGE:
            is_message = True
        if clause.verb is None and word in small.REPORTING and word_at(words, index + 1) in (",", ":"):
            takes_all = True
        elif _ends_message(words, index, is_instruction) if is_message else _ends_clause(words, index, clause):
            return index
    return len(words)


def _after_joiners(words: Words, index: int) -> int:
    nearby = words[index : index + _LOOK_AHEAD]
    return index + _skip_joiners(nearby, 0)


def _ends_message(words: Words, index: int, is_instruction: bool) -> bool:
    """In "tell Ben to come down and wash his hands", the washing is Ben's."""
    after = _after_joiners(words, index)
    if small.RETRACTIONS.length_at(words, after) and words[index] == ",":
        return True
    if after == index or words[index] == ":":
        return words[index] in ("before", "after") and word_at(words, index + 1) == "you"
    joiner = words[index:after]
    if not _order_begins(words, after) or "so" in joiner:
        return False
    if words[index - 1] in ("me", "know", "say") and joiner == [","]:
        return False
    is_sequence = not {"and", ",", "or", "but"}.issuperset(joiner)
    return is_sequence or not is_instruction or bool(_STILL_THE_ROBOT.length_at(words, after))


def _ends_clause(words: Words, index: int, clause: Clause) -> bool:
    if words[index - 1] in small.DETERMINERS - small.THING_PRONOUNS - {"her"}:
        return False
    if small.RETRACTIONS.length_at(words, index) or small.REASONS.length_at(words, index):
        return True
    if words[index] == "no":
        return bool(_retraction_length(words, index))
    after = _after_joiners(words, index)
    if after > index and words[index : index + 2] != ["next", "to"]:
        return _clause_follows(words, index, after, clause)
    if small.ADVERBS.length_at(words, index) > 1 and not small.REQUESTS.length_at(words, index):
        return False
    if clause.mood == Mood.ORDER and _link_length(words, index) and not time_length_at(words, index):
        return True
    return _begins_unmarked(words, index, clause)


def _clause_follows(words: Words, index: int, after: int, clause: Clause) -> bool:
    """Whether "and", "then" or a comma joins clauses, and not two nouns."""
    if clause.mood != Mood.ORDER:
        return "," in words[index:after] or "then" in words[index:after] or _order_begins(words, after)
    if _order_begins(words, after) or (clause.is_inflected and verb_at(words, after, may_be_inflected=True)):
        return True
    if _retraction_length(words, min(after, len(words) - 1)) or small.REASONS.length_at(words, after):
        return True
    if length := small.INTERJECTIONS.length_at(words, after):
        after += length
        if words[after - length] == "do" or _retraction_length(words, min(after, len(words) - 1)):
            return True
    word = word_at(words, after)
    if length := time_length_at(words, after):
        return _order_begins(words, after + length + (word_at(words, after + length) == ","))
    if word in small.SUBJECTS or word in small.AUXILIARIES or word in small.QUESTION_WORDS - small.RELATIVES:
        return True
    if _link_length(words, after) or _is_unknown_verb(words, after) or _NEW_STATEMENT.length_at(words, after):
        return True
    noun_end = end_of_noun(words, after) or after + 1
    return word_at(words, noun_end) in small.COPULAS or bool(_WANTING.length_at(words, noun_end))


def _begins_unmarked(words: Words, index: int, clause: Clause) -> bool:
    """Whether a clause begins with nothing to mark it, as speech recognisers give "go to the hall take the keys"."""
    word = words[index]
    before = words[index - 1]
    recent = words[max(index - 4, 0) : index]
    if clause.verb and not set(clause.verb.senses) - {Sense.CHORE} and not small.REQUESTS.length_at(words, index):
        return False  # "let Ben take the cup", "watch him go to the door"
    if before in _NEVER_BEFORE_AN_ORDER or not small.REPORTING.isdisjoint(recent):
        return False
    if (length := small.REQUESTS.length_at(words, index)) > 1 and "you" in words[index : index + length]:
        return word != "you" and _order_begins(words, index + length)
    if clause.mood in (Mood.ORDER, Mood.PROHIBITION) and (length := _NEW_STATEMENT.length_at(words, index)):
        return not word_at(words, index + length).endswith("ing")
    if words[index : index + 2] == ["do", "not"]:
        return clause.mood == Mood.ORDER
    if word == "please" and clause.verb is None:
        return clause.mood != Mood.QUESTION and _order_begins(words, index)
    if not (verb := verb_at(words, index)) or not verb.senses or word.known_as or not _has_argument(words, verb):
        return False
    if clause.verb:
        is_relative = not (small.RELATIVES | {"i", "you"}).isdisjoint(recent[-2:])
        return index > clause.verb.end and not is_relative
    is_described = not small.COPULAS.isdisjoint(words[max(index - 10, 0) : index])
    has_own_subject = kind_of(before) == NounKind.PERSON or before in small.PERSON_PRONOUNS or before.endswith("ly")
    return clause.mood != Mood.QUESTION and is_described and not has_own_subject and "going" not in recent


def _has_argument(words: Words, verb: Verb) -> bool:
    following = word_at(words, verb.end)
    if verb.lemma in ALSO_NOUNS:
        return starts_a_phrase(following) or (verb.lemma in ("turn", "switch") and following in ("on", "off"))
    is_bare_noun = kind_of(following) in PHYSICAL and kind_of(following) not in SPOTS
    return starts_a_phrase(following) or following in PREPOSITIONS or is_bare_noun or following == "here"


def _inherit_mood(clause: Clause, previous: Clause) -> None:
    """A verb after "and" shares the subject, or the "not", of the clause before."""
    if clause.mood != Mood.ORDER or clause.is_addressed or (clause.verb and clause.verb.lemma == "want"):
        return
    joiner = set(clause.joiner)
    if previous.mood == Mood.PROHIBITION:
        if "or" in joiner or joiner in ({"and"}, {"and", "then"}):
            clause.mood = Mood.PROHIBITION
    elif previous.mood in (Mood.REMARK, Mood.QUESTION, Mood.REPORTED) and "so" not in joiner:
        is_denied = "not" in previous.body
        tells_of_deeds = any(_is_deed(previous.body, index) for index in range(len(previous.body)))
        if previous.mood == Mood.REPORTED or joiner & {"and", "or", "then"} or (tells_of_deeds and not is_denied):
            clause.mood = Mood.REPORTED


def _is_deed(words: Words, index: int) -> bool:
    """As in "I will go", "I go" and "he told me to go"."""
    before = word_at(words, index - 1)
    verb = verb_at(words, index)
    is_led_to = before in small.SUBJECTS or before in small.MODALS or before == "to"
    return is_led_to and verb is not None and bool(verb.senses) and verb.lemma not in ("put", "set")
