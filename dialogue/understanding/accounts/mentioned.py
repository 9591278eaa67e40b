"""Whom or what a phrase in a question stands for."""

import re

from ..circumstances import Circumstances
from ..commands import function_words
from ..commands.lexicon import TRADES, kind_of
from ..commands.words import NounKind, Word, text_of, word_set
from ..facts.pronouns import recent_texts, resolved
from ..facts.tokens import words_of
from ..meanings import AskWhereabouts
from ..referents import is_a_person
from ..times.sentence import WEEKDAYS
from . import meanings as account

PRONOUNS = word_set("he she they him her them")
TITLES = word_set("mr mrs ms miss dr doctor nurse aunt auntie uncle colonel major captain professor sir lady father")
CALLERS = TRADES | word_set(
    """builder caller carer carpenter chiropodist cleaner courier decorator driver engineer gardener gp hairdresser
    handyman inspector landlady landlord milkman neighbor neighbour nurse officer painter pharmacist physio
    physiotherapist police policeman policewoman postie postman postwoman priest repairman roofer salesman stranger
    surveyor technician vicar visitor warden worker"""
)
_NOBODY_ELSE = word_set("i you we me us it your") | function_words.ANYONE
_NO_NAMES = word_set(
    """again ago all also any around away back else ever everyone fine good here how inside just much next no now off
    ok okay one open out over really so still such than then there things today tomorrow tonight too up very well
    with yesterday about at by for from in of on to and or but if u ur ya yours mine business life tricks"""
).union(
    *(function_words.DETERMINERS, function_words.SUBJECTS, function_words.OBJECT_PRONOUNS, function_words.ANYONE),
    *(function_words.ANYTHING, function_words.AUXILIARIES, function_words.QUESTION_WORDS, function_words.NEGATIVES),
)


def as_written(phrase: str, text: str, given: Circumstances) -> str:
    """With the speaker's capitals. A pronoun stands for whoever or whatever they last asked after."""
    last = given.last_meanings[-1] if given.last_meanings else None
    is_pronoun = phrase in ("him", "her", "he", "she", "it", "them")
    if is_pronoun and isinstance(last, account.AskLastSeen | account.AskHolder | AskWhereabouts):
        return last.sought
    if phrase in ("him", "her", "he", "she") and (named := resolved(words_of(phrase), recent_texts(given.history))):
        return text_of(named)
    written = re.search(rf"\b{re.escape(phrase)}\b", text, re.IGNORECASE)
    return written[0] if written and not text.isupper() else phrase


def may_be_a_name(word: str) -> bool:
    """Whether a plain word is neither an everyday noun nor a word of grammar."""
    is_other_word = word in _NO_NAMES or word in WEEKDAYS or (word.endswith("ing") and len(word) > 4)
    return word.isalpha() and not is_other_word and kind_of(Word(word)) == NounKind.UNKNOWN


def is_someone(phrase: str, given: Circumstances) -> bool:
    """Whether plain words are a pronoun, a word for a person, or a name that stands alone or has a title."""
    words = phrase.split()
    if not 0 < len(words) <= 5 or words[0] in _NOBODY_ELSE:
        return False
    if phrase in PRONOUNS or words[-1] in CALLERS or (len(words) == 2 and words[0] in TITLES):
        return True
    if re.fullmatch(r"(?:the|that) (?:\w+ )?(?:man|woman|lady|person|people|chap|guy|bloke)(?: .+)?|next door", phrase):
        return True
    return (len(words) <= 3 and is_a_person(phrase, given.lexicon)) or (len(words) == 1 and may_be_a_name(phrase))
