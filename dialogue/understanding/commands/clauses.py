"""The clause splitter: where each clause ends, and the order in which the clauses are to be done."""

from . import function_words as small
from .lexicon import kind_of
from .noun_phrases import (
    PHYSICAL,
    PREPOSITIONS,
    SPOTS,
    end_of_noun,
    is_object_pronoun,
    names_a_person,
    split_person,
    starts_a_phrase,
)
from .openings import (
    LOOK_AHEAD,
    WANTING,
    Clause,
    ClauseMood,
    is_unknown_verb,
    link_length,
    order_begins,
    read_closing,
    read_opening,
    retraction_length,
)
from .quantities import time_length_at
from .verbs import ALSO_NOUNS, SPEECH, Sense, Verb, verb_at
from .words import QUOTATION, NounKind, PhraseSet, Words, word_at, word_set

_GOES_WITHOUT_SAYING = PhraseSet(
    "before you go/leave/do/start, before you do that/so, before doing that/so, before that, once/when found"
)
_NEW_STATEMENT = PhraseSet(
    """i am/need/want/think, i would like, i have finished/fallen, it/they/he/she should/must/might/may be,
    it/he/she is, they/we are, there is/are, i/we/they have got, he/she has got"""
)
_SAYS_WHERE = PhraseSet(
    "he/she/it is in/at/on, they are in/at/on, he/she/it/they should/must/might/may/will be in/at/on"
)
_TO_THE_ROBOT = PhraseSet("can/could/would you, bring/fetch/get me, come back")
_STILL_THE_ROBOT = PhraseSet(
    "come back, report, report back, tell me, let me know, return, follow/guide/lead/escort/accompany them"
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
_GOING = ((Sense.GO,), (Sense.ENTER,), (Sense.COME,))
_ALSO_ARGUMENTS = small.QUESTION_WORDS | word_set("here there if whether hello left right forward")
_PURPOSE = PhraseSet("to, in order to, so as to")


def split_clauses(words: Words) -> list[Clause]:
    clauses: list[Clause] = []
    index = 0
    while index < len(words):
        start = _skip_joiners(words, index + (_PURPOSE.length_at(words, index) if clauses else 0))
        joiner = words[index:start]
        clause = Clause(joiner, not clauses or not small.SENTENCE_ENDS.isdisjoint(joiner))
        previous = None if clause.opens_sentence else clauses[-1]
        body_start, fronted = read_opening(words, start, clause, previous)
        if body_start == len(words) or words[body_start] in small.SENTENCE_ENDS:
            if clause.mood in (ClauseMood.PROHIBITION, ClauseMood.RETRACTION):
                clause.mood = ClauseMood.RETRACTION
                clauses.append(clause)
            index = body_start
            continue
        index = body_start if clause.mood == ClauseMood.RETRACTION else _end_of_clause(words, body_start, clause)
        clause.words = words[start:index]
        clause.body = words[body_start:index]
        clause.rest = words[clause.verb.end : index] + fronted if clause.verb else []
        read_closing(clause)
        if previous:
            _inherit_mood(clause, previous)
            follows_a_message = previous.verb is not None and any(sense in SPEECH for sense in previous.verb.senses)
            clause.is_doubtful |= follows_a_message and not (joiner or clause.link or clause.is_addressed)
        if clause.body not in _GOES_WITHOUT_SAYING:
            clauses.append(clause)
    return _in_order_of_doing(_without_retracted(clauses))


def _skip_joiners(words: Words, index: int) -> int:
    while True:
        word = word_at(words, index)
        length = 1 if word in small.SENTENCE_ENDS or word in (",", ":") else small.JOINERS.length_at(words, index)
        if not length or small.RETRACTIONS.length_at(words, index) or small.REASONS.length_at(words, index):
            return index
        index += length


def _end_of_clause(words: Words, start: int, clause: Clause) -> int:
    senses = clause.verb.senses if clause.verb else ()
    first = clause.verb.end if clause.verb else start + 1
    is_speech = any(sense in SPEECH for sense in senses)
    after_listener = split_person(words[first : first + LOOK_AHEAD])[1] if is_speech else []
    is_instruction = Sense.SAY not in senses and "to" in after_listener[:2]
    takes_all = clause.mood == ClauseMood.REPORTED or (
        Sense.REMIND in senses and word_at(words, first) in small.SPEAKER
    )
    is_message = is_speech
    message_start = min(first + LOOK_AHEAD, len(words)) - len(after_listener)
    names_another = False
    for index in range(first, len(words)):
        word = words[index]
        if word in small.SENTENCE_ENDS:
            return index
        if takes_all:
            continue
        if is_speech and (words[index - 1] == "to" or words[index - 1] in small.MODALS) and verb_at(words, index):
            is_instruction = True
        if (Sense.CHECK in senses or Sense.COUNT in senses) and word in _OPENS_A_MESSAGE and words[first] != "for":
            is_message = True
        if clause.verb is None and word in small.REPORTING and word_at(words, index + 1) in (",", ":"):
            takes_all = True
        elif (
            _ends_message(words, index, is_instruction, names_another)
            if is_message
            else _ends_clause(words, index, clause)
        ):
            return index
        if is_speech and not is_instruction and _runs_on(words, message_start, index):
            return index
        names_another |= index >= message_start and names_a_person(word)
    return len(words)


def _after_joiners(words: Words, index: int) -> int:
    nearby = words[index : index + LOOK_AHEAD]
    return index + _skip_joiners(nearby, 0)


def _ends_message(words: Words, index: int, is_instruction: bool, names_another: bool) -> bool:
    """In "tell Ben to come down and wash his hands", the washing is Ben's."""
    after = _after_joiners(words, index)
    if small.RETRACTIONS.length_at(words, after) and words[index] == ",":
        return True
    if after == index or words[index] == ":":
        return words[index] in ("before", "after") and word_at(words, index + 1) == "you"
    joiner = words[index:after]
    if joiner == [","] and words[after : after + 1] in (["he"], ["she"]) and _SAYS_WHERE.length_at(words, after):
        return not names_another  # nobody is told where they themselves are
    if not order_begins(words, after) or "so" in joiner:
        return False
    if words[index - 1] in ("me", "know", "say") and joiner == [","]:
        return False
    is_sequence = not {"and", ",", "or", "but"}.issuperset(joiner)
    if is_sequence or not is_instruction or _STILL_THE_ROBOT.length_at(words, after):
        return True
    return not names_another and _is_done_to_the_listener(words[after : after + LOOK_AHEAD])


def _runs_on(words: Words, start: int, index: int) -> bool:
    """Whether an order follows a message with nothing to mark it: "tell Ben lunch is ready bring me the paper"."""
    said = words[max(start, index - LOOK_AHEAD) : index]
    if small.COPULAS.isdisjoint(said[:-1]) or said[-1] in (",", ":", "please") or names_a_person(said[-1]):
        return False
    is_an_order = bool(_TO_THE_ROBOT.length_at(words, index))
    return is_an_order and said[-1] not in _NEVER_BEFORE_AN_ORDER and order_begins(words, index)


def _is_done_to_the_listener(words: Words) -> bool:
    """The listener of "and bring it to her" cannot be the one who is to bring it."""
    for index, word in enumerate(words):
        if word in small.SENTENCE_ENDS or word in ("and", ",") or names_a_person(word):
            break
        if is_object_pronoun(words, index) and word_at(words, index - 1) not in small.ABOUT_ONESELF:
            return True
    return False


def _ends_clause(words: Words, index: int, clause: Clause) -> bool:
    if words[index - 1] in small.DETERMINERS - small.THING_PRONOUNS - {"her"}:
        return False
    if small.RETRACTIONS.length_at(words, index) or small.REASONS.length_at(words, index):
        return True
    if words[index] == "no":
        return bool(retraction_length(words, index))
    if (length := _PURPOSE.length_at(words, index)) and clause.verb and clause.verb.senses[:1] in _GOING:
        deed = verb_at(words, index + length)
        return deed is not None and order_begins(words, index + length) and _has_argument(words, deed)
    after = _after_joiners(words, index)
    if after > index and words[index : index + 2] != ["next", "to"]:
        return _clause_follows(words, index, after, clause)
    if small.ADVERBS.length_at(words, index) > 1 and not small.REQUESTS.length_at(words, index):
        return False
    if clause.mood == ClauseMood.ORDER and link_length(words, index) and not time_length_at(words, index):
        return True
    return _begins_unmarked(words, index, clause)


def _clause_follows(words: Words, index: int, after: int, clause: Clause) -> bool:
    """Whether "and", "then" or a comma joins clauses, and not two nouns."""
    if words[after : after + LOOK_AHEAD] in (["please"], ["please", "."], ["please", "!"]):
        return False
    if clause.mood != ClauseMood.ORDER:
        return "," in words[index:after] or "then" in words[index:after] or order_begins(words, after)
    if order_begins(words, after) or (clause.is_inflected and verb_at(words, after, may_be_inflected=True)):
        return True
    if retraction_length(words, min(after, len(words) - 1)) or small.REASONS.length_at(words, after):
        return True
    if length := small.INTERJECTIONS.length_at(words, after):
        after += length
        if words[after - length] == "do" or retraction_length(words, min(after, len(words) - 1)):
            return True
    word = word_at(words, after)
    if length := time_length_at(words, after):
        return order_begins(words, after + length + (word_at(words, after + length) == ","))
    if word in small.SUBJECTS or word in small.AUXILIARIES or word in small.QUESTION_WORDS - small.RELATIVES:
        return True
    if link_length(words, after) or is_unknown_verb(words, after) or _NEW_STATEMENT.length_at(words, after):
        return True
    noun_end = end_of_noun(words, after) or after + 1
    return word_at(words, noun_end) in small.COPULAS or bool(WANTING.length_at(words, noun_end))


def _begins_unmarked(words: Words, index: int, clause: Clause) -> bool:
    """Whether a clause begins with nothing to mark it, as speech recognisers give "go to the hall take the keys"."""
    word = words[index]
    before = words[index - 1]
    recent = words[max(index - 4, 0) : index]
    is_causative = clause.verb and (clause.verb.lemma == "help" or not set(clause.verb.senses) - {Sense.CHORE})
    if is_causative and not small.REQUESTS.length_at(words, index):
        return False  # "let Ben take the cup", "watch him go to the door"
    if before in _NEVER_BEFORE_AN_ORDER or not (small.REPORTING - {"if"}).isdisjoint(recent):
        return False
    if (length := small.REQUESTS.length_at(words, index)) > 1 and "you" in words[index : index + length]:
        return word != "you" and order_begins(words, index + length)
    if clause.mood in (ClauseMood.ORDER, ClauseMood.PROHIBITION) and (length := _NEW_STATEMENT.length_at(words, index)):
        return not word_at(words, index + length).endswith("ing")
    if word.known_as == NounKind.PERSON and word_at(words, index + 1) in ("is", "has") and clause.verb:
        return (
            index > clause.verb.end and kind_of(before) not in (NounKind.THING, *SPOTS) and before not in PREPOSITIONS
        )
    if word in small.SUBJECTS and before.known_as == NounKind.PLACE and clause.mood == ClauseMood.ORDER:
        return clause.verb is not None and not {Sense.GO, Sense.COME, Sense.WAIT}.isdisjoint(clause.verb.senses[:1])
    if words[index : index + 2] == ["do", "not"]:
        return clause.mood == ClauseMood.ORDER
    if word == "please" and clause.verb is None:
        return clause.mood != ClauseMood.QUESTION and order_begins(words, index)
    if not (verb := verb_at(words, index)) or not verb.senses or word.known_as or not _has_argument(words, verb):
        return False
    if clause.verb:
        is_relative = not (small.RELATIVES | {"i", "you"}).isdisjoint(recent[-2:])
        return index > clause.verb.end and not is_relative
    if clause.mood == ClauseMood.CONDITION:
        return True
    is_described = not small.COPULAS.isdisjoint(words[max(index - 10, 0) : index])
    has_own_subject = kind_of(before) == NounKind.PERSON or before in small.PERSON_PRONOUNS or before.endswith("ly")
    is_chained = before in ("go", "come", "help", "try")  # "I am going to go get it"
    return clause.mood != ClauseMood.QUESTION and is_described and not has_own_subject and not is_chained


def _has_argument(words: Words, verb: Verb) -> bool:
    following = word_at(words, verb.end)
    if verb.lemma in ALSO_NOUNS:
        return starts_a_phrase(following) or (verb.lemma in ("turn", "switch") and following in ("on", "off"))
    is_bare_noun = kind_of(following) in PHYSICAL and kind_of(following) not in SPOTS
    return starts_a_phrase(following) or following in PREPOSITIONS or is_bare_noun or following in _ALSO_ARGUMENTS


def _inherit_mood(clause: Clause, previous: Clause) -> None:
    """A verb after "and" shares the subject, or the "not", of the clause before."""
    if clause.mood != ClauseMood.ORDER or clause.is_addressed or (clause.verb and clause.verb.lemma == "want"):
        return
    if previous.mood == ClauseMood.REMARK and not previous.opens_sentence and _SAYS_WHERE.length_at(previous.body):
        return
    joiner = set(clause.joiner)
    if previous.mood == ClauseMood.PROHIBITION:
        if "or" in joiner or joiner in ({"and"}, {"and", "then"}):
            clause.mood = ClauseMood.PROHIBITION
    elif previous.mood in (ClauseMood.REMARK, ClauseMood.QUESTION, ClauseMood.REPORTED) and "so" not in joiner:
        is_denied = "not" in previous.body
        tells_of_deeds = any(_is_deed(previous.body, index) for index in range(len(previous.body)))
        if previous.mood == ClauseMood.REPORTED or joiner & {"and", "or", "then"} or (tells_of_deeds and not is_denied):
            clause.mood = ClauseMood.REPORTED


def _is_deed(words: Words, index: int) -> bool:
    """As in "I will go", "I go" and "he told me to go"."""
    before = word_at(words, index - 1)
    verb = verb_at(words, index)
    is_led_to = before in small.SUBJECTS or before in small.MODALS or before == "to"
    return is_led_to and verb is not None and bool(verb.senses) and verb.lemma not in ("put", "set")


def has_trailing_condition(clauses: list[Clause], index: int) -> bool:
    following = index + 1
    return following < len(clauses) and clauses[following].mood == ClauseMood.CONDITION and _trails(clauses, following)


def _trails(clauses: list[Clause], index: int) -> bool:
    """Whether a subordinate clause belongs to the clause before it, and not to the one after."""
    clause = clauses[index]
    if clause.opens_sentence or not index or set(clause.joiner) - {","}:
        return False
    following = clauses[index + 1] if index + 1 < len(clauses) else None
    return not clause.joiner or not following or following.opens_sentence or "and" in following.joiner


def _in_order_of_doing(clauses: list[Clause]) -> list[Clause]:
    """Both "before you go, do this" and "go after you have done this" name the later deed first."""
    ordered = list(clauses)
    for index, clause in enumerate(clauses):
        if index and "but" in clause.joiner and "first" in (word_at(clause.words, 0), *clause.words[-1:]):
            ordered[index - 1], ordered[index] = ordered[index], ordered[index - 1]
        if clause.mood != ClauseMood.ORDER or not clause.link:
            continue
        is_trailing = _trails(clauses, index)
        other = index - 1 if is_trailing else index + 1
        if other == len(clauses) or clauses[other].mood != ClauseMood.ORDER:
            clause.mood = ClauseMood.REPORTED
        elif is_trailing and clause.link != "before":
            ordered[index], ordered[other] = ordered[other], ordered[index]
        elif not is_trailing and clause.link == "before":
            while other + 1 < len(clauses) and _goes_on(clauses[other + 1]):
                other += 1
            ordered[index : other + 1] = [*ordered[index + 1 : other + 1], ordered[index]]
    return ordered


def _goes_on(clause: Clause) -> bool:
    return clause.mood == ClauseMood.ORDER and not clause.link and {"and", ","}.issuperset(clause.joiner)


def _without_retracted(clauses: list[Clause]) -> list[Clause]:
    """A "no" or a "never mind" takes back the clause before it, or all of them if no order takes their place."""
    kept: list[Clause] = []
    correction = None
    for index, clause in enumerate(clauses):
        if clause.mood != ClauseMood.RETRACTION:
            kept += [] if clause is correction else [clause]
            continue
        later = next((one for one in clauses[index : index + 4] if one.mood != ClauseMood.RETRACTION), None)
        if index and clauses[index - 1].mood == ClauseMood.RETRACTION:
            continue
        if kept and later and later.mood == ClauseMood.REMARK and (corrected := _corrected(kept[-1].rest, later)):
            kept[-1].rest = corrected
            correction = later
        elif later and later.mood == ClauseMood.ORDER:
            del kept[-1:]
        else:
            kept.clear()
    return kept


def _corrected(words: Words, clause: Clause) -> Words | None:
    """Of "to the kitchen" and "the study", "to the study". It replaces the last noun of the same kind.

    With "just" or "only" it replaces them all.
    """
    correction = clause.body[word_at(clause.body, 0) in PREPOSITIONS | {"only"} :]
    correction = small.ADVERBS.trimmed_from([word for word in correction if word != ","])
    if end_of_noun(correction, 0) != len(correction):
        return None
    kinds = SPOTS if kind_of(correction[-1]) in SPOTS else (kind_of(correction[-1]),)
    spans = [(start, end_of_noun(words, start)) for start in range(len(words)) if starts_a_phrase(words[start])]
    spans = [(start, end) for start, end in spans if end and kind_of(words[end - 1]) in kinds]
    if not spans:
        return None
    start = spans[0 if {"just", "only"} & set(clause.words) else -1][0]
    return words[:start] + correction + words[spans[-1][1] :]
