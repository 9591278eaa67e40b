"""Facts that people tell, questions about them, and requests to forget."""

import re
from dataclasses import replace
from itertools import pairwise

from .. import meanings, slots
from ..circumstances import Circumstances
from ..commands.words import Word, Words, text_of, word_set
from ..fixed_phrases import plain
from ..meanings import Meaning
from ..plain_questions import sought_in
from ..referents import is_a_spot, is_of_the_house
from ..router import Routed
from .claims import IS, IS_NAMED, claim_in, claim_of
from .corrections.amending import with_slip_mended
from .corrections.reader import read_correction, with_subject_put_right, without_report
from .days import with_another_day
from .entities import may_be_name
from .introductions import name_corrected, name_given, parted_after
from .meanings import AmendFact, AskAbout, AskFact, AskToForget, TellFacts
from .photos.answers import may_answer as may_answer
from .photos.questions import read_picture_question
from .pronouns import open_pronoun
from .questions import QuestionReading, lost_in, question_of
from .remarks.doubts import tells_of_a_change
from .requests import NOT_OF_FACTS, POLITELY, WORK, follows, read_forgetting
from .sentences import clauses_of, simple_sentences, with_occasion_first, without_asides, without_openers
from .tokens import LONGEST_FACT, keys_of, spaced, trimmed, words_of
from .vocabulary import ATTRIBUTES, CONDITIONS, MEDICINES, MODALS, SMALL_WORDS, is_first_name, is_role
from .worth import is_worth_keeping

LONGEST_REQUEST = 40  # words, but for a fact that it is told to remember

_REMEMBER = re.compile(
    rf"\W*(?:(?:hey|hi|hello|ok|okay|oh|and|also|now|so|robot|actually|no|by the way)\W+){{0,4}}{POLITELY}"
    r"(?:(?P<plainly>reme?m+e?m?ber|memori[sz]e|(?:make|take) a note(?: of)?|note down|write down|jot down)"
    r"|note|(?:keep|bear) in mind|(?:don['\u2019]?t|do not|never) forget)"
    r"(?: (?:this|something|for me)\b)*(?P<marked>[:,]? that\b|:)?[,.]?(?: (?P<fact>.*))?",
    re.IGNORECASE | re.DOTALL,
)
_REMEMBER_LAST = re.compile(
    r"(?P<fact>.+?)[,.;]+ (?:(?:so|please|can you|could you) )*"
    r"(?:(?:remember|don'?t forget|note|make a note of|write|jot) (?:that|this|it)(?: down)?|make a note"
    r"|(?:keep|bear) (?:that|it) in mind)(?: please| for me)*\W*",
    re.IGNORECASE,
)
_ABOUT = re.compile(
    rf"{POLITELY}(?:tell me |remind me )?(?:(?:what|everything|all)(?: else)? (?:(?:do )?you (?P<knows>know|remember)"
    r"|(?P<told>(?:did|have) I (?:tell|told) you|did I say(?= about)|I (?:told you|said)|have you been told"
    r"|did I ask you to remember)|can you tell me(?= about))|do you (?:know|remember) anything(?= about))"
    r"(?: (?:about|of) (?P<subject>.+?))?(?: so far| again| earlier| before)?"
    rf"|{POLITELY}(?:tell me (?:more )?about|do you (?:remember|know)) (?P<named>.+)",
    re.IGNORECASE,
)
_OWN_NAME = re.compile(
    r"(?:(?:(?:can|could) you )?(?:tell me|say)|do you (?:know|remember))? ?"
    r"(?:who (?:am i|i am)|what is my name|(?:what )?my name(?: is)?|what am i called|what do you call me"
    r"|who (?:are you|you are) (?:talking|speaking) (?:to|with)|who (?:this is|is)(?: this)? speaking"
    r"|(?:who|what) (?:did i (?:say|tell you)|i (?:said|told you)) (?:that )?"
    r"(?:i (?:was|am)(?: called)?|my name (?:was|is))"
    r"|(?:what|which) name did i (?:give|tell)(?: you)?)"
    r"(?: again| then| now| do you (?:remember|know)| can you remember)*"
    r"|do you (?:remember|know|recogni[sz]e) me|(?:have you got|do you have) my name"
)
_ASKED_OF_ONESELF = word_set("like allergic afraid live born work park")


def read_memory_request(text: str, given: Circumstances) -> Meaning | None:
    """Words that are surely for the memory: remember, forget, an introduction, or a question about a person's own."""
    text = " ".join(text.split())[:LONGEST_FACT]
    if bidden := _bidden(text, given):
        return bidden
    words = without_openers(words_of(text)).words
    if not words or len(words) > LONGEST_REQUEST:
        return None
    if _OWN_NAME.fullmatch(spaced([word for word in words if word not in ",?"])):
        return meanings.AskOwnName()
    return (
        _introduction(text, given)
        or _with_aside(text, given)
        or _correction_like_an_order(text, given)
        or read_forgetting(words, given)
        or _lost_thing(text, words, given)
        or _follow_up(text, words, given)
        or read_picture_question(words, given)
        or _about(words, given)
        or (AskFact(text) if _is_personal_question(text, words, given) else None)
    )


def read_statement(text: str, given: Circumstances) -> Meaning | None:
    """A plain statement that is worth keeping, or a correction of the last."""
    said = words_of(text)
    if "?" in said or len(said) > 2 * LONGEST_REQUEST:
        return None
    words, corrects = without_openers(said)
    follows_a_fact = follows(given, meanings.Personal, meanings.Answer) or _has_told_a_fact(given)
    if follows_a_fact and not words and not {"wrong", "not"}.isdisjoint(said):
        return AmendFact("")
    corrects |= given.last_meanings[-1:] in ((AmendFact(""),), [AmendFact("")])
    if (sentences := with_subject_put_right(words)) and _is_kept(words_of(sentences[0])):
        return TellFacts(sentences[:1], taken_back=sentences[1])
    if correction := _correction(words, corrects, follows_a_fact, given):
        return replace(correction, said=text.rstrip(" .!"))
    source, words = without_report(with_slip_mended(words))
    clauses = [with_occasion_first(_with_mine_filled_in(clause, given)) for clause in clauses_of(words)]
    if not clauses or not all(map(_is_kept, clauses)):
        return None
    pronoun = open_pronoun(clauses[0])
    if pronoun is not None and not (
        corrects or source or follows_a_fact or _is_of_a_person(clauses[0][pronoun], given)
    ):
        return None
    is_a_change = corrects or "not" in said or tells_of_a_change(said)
    return TellFacts(tuple(map(text_of, clauses)), corrects, is_a_change=is_a_change)


def leading_introduction(text: str, given: Circumstances) -> tuple[meanings.Introduce, str, str] | None:
    """An introduction, its words, and the words after it, if those have a meaning of their own."""
    said = words_of(text)
    words, corrects = without_openers(said)
    found = name_given(words, said)
    if found is None or not found.rest or _introduction(text, given):
        return None
    parted = parted_after(found.name, text)
    return (meanings.Introduce(found.name, corrects or found.is_chosen), *parted) if parted and parted[1] else None


def read_routed_memory(routed: Routed, text: str, given: Circumstances) -> Meaning:
    """For words that the router takes to be for the memory, though no rule has claimed them."""
    if found := read_memory_request(text, given) or read_statement(text, given):
        return found
    words = without_openers(words_of(text)).words
    if routed.topic == "recall.name" and {"name", "who", "me"} & set(words):
        return meanings.AskOwnName()
    if words[:2] in (["am", "i"], ["can", "i"], ["may", "i"]) and not _is_personal_question(text, words, given):
        return meanings.Chat(routed, text, "that", is_question=True)
    if routed.intent == "recall" or slots.is_question(text):
        return AskFact(text) if keys_of(words) - {"tell", "remember", "know", "say"} else AskAbout()
    if routed.intent == "forget":
        is_told_to = re.search(r"\b(?:forget|delete|erase|remove|wipe|clear)\b(?! it$)", spaced(words))
        is_own = is_told_to and "not" not in words and re.search(r"\b(?:my data|about me|of me)\b", spaced(words))
        if words[:1] in (["i"], ["my"]) and "you" not in words and not is_own:  # "I keep forgetting things"
            return meanings.Chat(routed, text, "that", is_question=False)
        return AskToForget("me", is_sure=False) if is_own else AskToForget(None)
    if routed.topic == "remember.name" and "name" in words:
        return meanings.Introduce(None)
    clauses = clauses_of(words)
    is_statement = clauses and all(claim_of(clause) and open_pronoun(clause) is None for clause in clauses)
    if is_statement and routed.topic != "remember.name" and {"you", "your"}.isdisjoint(words):
        return TellFacts(tuple(map(text_of, clauses)))
    if words[:1] == ["you"]:  # it is about the robot, and no fact
        is_a_rule = not {"should", "must", "never", "ought"}.isdisjoint(words[1:4])
        return meanings.Unintelligible("reply_no_rules" if is_a_rule else "reply_unclear")
    return meanings.Unintelligible("reply_how_to_remember")


def may_be_for_memory(text: str) -> bool:
    """Whether a question that nothing else has claimed is one that it could have been told the answer to."""
    words = words_of(text)
    question = question_of(words)
    return bool(question and question.readings and question.keys) and (MODALS | {"you", "your"}).isdisjoint(words)


def subject_asked_about(text: str) -> str | None:
    """Of "what do you know about the keys?" and the like."""
    match = _ABOUT.fullmatch(text_of(without_openers(words_of(text)).words))
    return match["subject"] or match["named"] if match else None


def told_to_remember(fact: str) -> TellFacts:
    """Whatever the words are, they are to be kept."""
    fact = re.sub(
        r"(?:,? please|, thanks|, thank you|,? will you|, ok(?:ay)?)?[.!? ]*$", "", fact[:LONGEST_FACT].strip()
    )
    words, corrects = without_openers(words_of(fact))
    return TellFacts(tuple(map(text_of, clauses_of(words))) or (fact,), corrects, bidden=fact)


def _bidden(text: str, given: Circumstances) -> Meaning | None:
    if last := _REMEMBER_LAST.fullmatch(text):
        return told_to_remember(last["fact"])
    if (match := _REMEMBER.fullmatch(text.rstrip(".!? "))) is None:
        return None
    fact = match["fact"] or ""
    words = trimmed(words_of(fact))
    if not keys_of(words) - {"please", "down"}:
        before = given.history[-2]["content"] if given.history else "?"
        if match["plainly"] and match["marked"] and not words and "?" not in text + before and claim_in(before):
            return told_to_remember(before)
        is_unfinished = match["plainly"] and not match["marked"] and words in ([], ["down"]) and "?" not in text
        return TellFacts() if is_unfinished and not text.lower().startswith("do ") else None
    is_asked = words[0] in ("to", "me", "where", "what", "who", "when", "how", "if", "whether", "about")
    if (is_asked and not match["marked"]) or (
        re.match(r"\W*(?:do|can) you rem.*\?", text, re.I) and not match["marked"]
    ):
        return None
    if introduction := _introduction(fact, given):
        return introduction
    is_a_fact = match["marked"] or claim_of(clauses_of(words)[0]) or (match["plainly"] and len(keys_of(words)) > 2)
    return told_to_remember(fact) if is_a_fact else None


def _introduction(text: str, given: Circumstances) -> Meaning | None:
    said = words_of(text)
    words, corrects = without_openers(said)
    if corrects and follows(given, meanings.Introduce) and (name := name_corrected(words)):
        return meanings.Introduce(name, is_renaming=True)
    if (given_name := name_given(words, said)) is None:
        return None
    name, is_chosen, more = given_name
    if isinstance(told := more and read_statement(text_of(more), given), TellFacts):
        return TellFacts(told.clauses, name=name)
    is_courtesy = re.fullmatch(
        r"(?:(?:nice|pleased|good|lovely) to meet you|i am new(?: here)?|i live here|what an? .*)?", spaced(more)
    )
    is_who = 0 < len(more) <= 4 and is_role(more[-1]) and (more[0] in ("the", "your", "their") or "'s" in more)
    return meanings.Introduce(name, is_renaming=corrects or is_chosen) if is_courtesy or is_who else None


def _lost_thing(text: str, words: Words, given: Circumstances) -> Meaning | None:
    sought = lost_in(words)
    phrase = text_of(sought)
    is_one_thing = sought[:1] in (["my"], ["the"]) and len(keys_of(sought)) == len(sought) - 1 <= 3
    if is_one_thing and is_of_the_house(phrase, given.lexicon) and not is_role(sought[-1]):
        return meanings.AskWhereabouts(phrase, False, text)
    return None


def _follow_up(text: str, words: Words, given: Circumstances) -> Meaning | None:
    """Of "and my wallet?" and "what about Peter's?", after a question for the memory."""
    last = given.last_meanings[-1] if given.last_meanings else None
    is_elliptical = words[:2] in (["what", "about"], ["how", "about"])
    other = words[2:] if is_elliptical else words
    name = other[:-1] if other[-1:] == ["'s"] else other
    is_a_phrase = other[:1] in (["my"], ["the"]) and 0 < len(keys_of(other)) == len(other) - 1 <= 3
    if not (is_elliptical or plain(text).startswith("and ")) or claim_of(other):
        return None
    if asked := _asked_of_another_day(other, last):
        return AskFact(asked)
    if isinstance(last, meanings.AskWhereabouts) and is_a_phrase and is_of_the_house(text_of(other), given.lexicon):
        return meanings.AskWhereabouts(text_of(other), is_role(other[-1]), f"where is {text_of(other)}")
    if isinstance(last, AskFact) and len(name) == 1 and is_first_name(name[0]):
        asked = words_of(last.words)
        if sum(map(is_first_name, asked)) == 1:
            return AskFact(text_of(name[0] if is_first_name(word) else word for word in asked))
    return None


def _asked_of_another_day(day: Words, last: Meaning | None) -> str | None:
    """The last question over again, for "and on Friday?", if that was for the memory or about someone's plans."""
    if not isinstance(last, AskFact | meanings.Chat):
        return None
    asked = with_another_day(words_of(last.words), day)
    clauses = [asked, asked[2:]] if asked[1:2] == [","] else [asked]  # the robot's name may come first
    readings = [reading for one in clauses if (question := question_of(one)) for reading in question.readings]
    if any(reading.wanted == "plans" for reading in readings):
        return text_of(clauses[-1])
    return text_of(asked) if asked and isinstance(last, AskFact) else None


def _about(words: Words, given: Circumstances) -> Meaning | None:
    if re.fullmatch(r"what (?:did|have) i just (?:tell|told) you|what was the last thing i told you", spaced(words)):
        return AskAbout(most=1)
    if (match := _ABOUT.fullmatch(text_of(words))) is None:
        return None
    subject = match["subject"] or match["named"]
    if subject is None:
        return AskAbout()
    about = words_of(subject)
    if {"you", "your", "yourself"} & set(about) or keys_of(about) & NOT_OF_FACTS:
        return None
    if match["named"] and (claim_of(about) or about[0] in SMALL_WORDS - {"my", "our", "her", "him", "myself"}):
        return None
    is_personal = about[0] in ("my", "our", "me", "myself", "her", "him") or _is_acquaintance(subject, given)
    return AskAbout(subject) if match["told"] or is_personal else None


def _is_acquaintance(name: str, given: Circumstances) -> bool:
    return is_first_name(plain(name)) or plain(name) in map(plain, given.lexicon.people)


def _is_personal_question(text: str, words: Words, given: Circumstances) -> bool:
    """Whether it is about the speaker's own, or about someone who goes by a first name alone."""
    question = question_of(words)
    if question is None or question.keys & NOT_OF_FACTS or {"you", "your"} & set(words[3:]) or "," in words[3:]:
        return False
    if words[:2] == ["are", "you"] or not {"should", "can", "could", "must", "shall"}.isdisjoint(
        words[1:]
    ):  # advice, and not a fact
        return False
    if open_pronoun(words) is not None and not {"he", "she", "his", "her"}.isdisjoint(words):
        return follows(given, meanings.Personal) or _has_told_a_fact(given)
    if (sought := sought_in(text)) and (is_of_the_house(sought, given.lexicon) or is_a_spot(sought, given.lexicon)):
        return False
    return any(_is_personal(reading, given) for reading in question.readings) and not _names_a_stranger(words)


def _is_personal(reading: QuestionReading, given: Circumstances) -> bool:
    wanted, claim, kind = reading
    subject = claim.subject
    if wanted in ("subject", "owner", "plans", "manner", "reason"):
        return wanted == "subject" and claim.relation == "come" and kind == "person"
    if not subject.is_name:
        is_of_someone = len(subject.path) > 1 and is_role(subject.path[0][-1]) and subject.head in ATTRIBUTES
        is_secret = wanted == "value" and subject.head in ("password", "passcode", "pin", "combination")
        return is_of_someone or is_secret or (claim.relation == "come" and is_role(subject.head))
    if subject.is_speaker:
        is_of_health = claim.relation in (IS, "have") and not CONDITIONS.isdisjoint(claim.keys)
        is_of_habit = claim.relation == "take" and wanted != "yes_no" and not MEDICINES.isdisjoint({kind, *claim.keys})
        return (claim.relation in _ASKED_OF_ONESELF or is_of_health or is_of_habit) and claim.tense != "coming"
    is_known = subject.is_mine or (len(subject.path[0]) == 1 and _is_acquaintance(subject.path[0][0], given))
    if wanted == "yes_no" or (wanted == "place" and subject.is_named_person and claim.relation == IS):
        return is_known and claim.relation in (*_ASKED_OF_ONESELF, "come", IS_NAMED)
    return is_known and not (subject.is_named_person and claim.relation == "do")


def _names_a_stranger(words: Words) -> bool:
    """As "who is George Washington?" does."""
    pairs = pairwise(words)
    return any(is_first_name(first) and may_be_name(second) and len(second) > 2 for first, second in pairs)


def _correction(words: Words, corrects: bool, follows_a_fact: bool, given: Circumstances) -> AmendFact | None:
    """One that names the value which it takes back may come several turns after the fact."""
    has_lately_told = any(isinstance(one, meanings.Personal | meanings.Answer) for one in given.last_meanings)
    found = read_correction(words, corrects, follows_a_fact or (has_lately_told and "not" in words))
    if found is None or (follows(given, *WORK) and not (found.about or found.source)):
        return None
    clause = words_of(found.clause or "")
    return found if clause and (clause[0] == "it" or _is_kept(clause)) else replace(found, clause=None)


def _correction_like_an_order(text: str, given: Circumstances) -> Meaning | None:
    """Of "make that room 12" and "tell a lie, it is Friday", just after a fact."""
    if not follows(given, TellFacts, AmendFact) or not re.search(r"(?i)\b(?:make (?:that|it)|tell a lie)\b", text):
        return None
    found = read_statement(text, given)
    return found if isinstance(found, AmendFact) or (isinstance(found, TellFacts) and found.corrects) else None


def _with_aside(text: str, given: Circumstances) -> Meaning | None:
    """Of "Oliver is seven on Friday, can you believe it?", which asks nothing."""
    words = trimmed(words_of(text))
    rest = without_asides(words)
    seems_to_ask = not {"you", "not"}.isdisjoint(words[len(rest) :])
    return read_statement(text_of(rest), given) if seems_to_ask and "?" not in rest else None


def _is_kept(clause: Words) -> bool:
    """A clause that says who someone is counts, whatever else it says."""
    sentences = simple_sentences(clause)
    if len(sentences) > 1:
        return all(map(claim_in, sentences)) and {"you", "your"}.isdisjoint(clause)
    return is_worth_keeping(words_of(sentences[0]))


def _has_told_a_fact(given: Circumstances) -> bool:
    """Whether the robot's last reply to a question was a fact about someone else or something, as from its memory."""
    heard, reply = [message["content"] for message in given.history[-2:]] or ["", ""]
    words = trimmed(words_of(reply))
    if not slots.is_question(heard) or words[:1] in (["i"], ["my"], ["it"], []):
        return False
    return is_worth_keeping([Word({"you": "i", "your": "my"}.get(word, word), word.written) for word in words])


def _is_of_a_person(pronoun: str, given: Circumstances) -> bool:
    return pronoun in ("he", "she", "his", "her", "him") and bool(given.history)


def _with_mine_filled_in(clause: Words, given: Circumstances) -> Words:
    """After "what is your favourite colour?", "mine is blue" says that "my favourite colour is blue"."""
    last_exchange = " ".join(message["content"] for message in given.history[-2:])
    asked = re.search(r"\byour (favou?rite \w+)", last_exchange) if clause[0] == "mine" else None
    return [*words_of(f"my {asked[1]}"), *clause[1:]] if asked else clause
