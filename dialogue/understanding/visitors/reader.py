"""A visitor's words, clause by clause: who they are, why they have come, a message, or a private matter."""

import re
from dataclasses import replace
from typing import NamedTuple

from ..accounts.mentioned import CALLERS, is_someone
from ..answers import consent_in
from ..circumstances import Circumstances
from ..commands.direct_speech import MESSAGE_HEADING, Audience, instruction
from ..commands.lexicon import kind_of
from ..commands.words import NounKind, Word, tokenise
from ..facts.pronouns import people_meant_by
from ..fixed_phrases import plain
from ..meanings import AskDirections, Meaning, Order, SpokenCommand
from ..sentences.clause_parts import is_bidding
from ..sentences.distress import distress_in
from .meanings import Announce, AskAfterMessage, AskGivenName, AskLeave, AskPrivate, Courtesy, Insist, LeaveMessage
from .names import I_AM, name_in
from .private_matters import asks_to_be_told, is_private
from .revisions import CORRECTION, corrects_a_message, may_revise

LONGEST = 600  # characters
_BOUNDARY = re.compile(
    r"(?<!\bMr)(?<!\bMrs)(?<!\bMs)(?<!\bDr)(?<!\bSt)(?<!\b[ap]\.m)(?:(?<=\?)\s+|[.!;,:]+\s+)|\s+[-\u2013\u2014]\s+"
    r"|\s+(?:and|but|so)\s+(?=(?:i|i'?m|i'?ve|i'll|is|are|does|can|could|wh\w+|how)\b)",
    re.IGNORECASE,
)
_UNMARKED_QUESTION = re.compile(
    r"(?<!\bthis)(?<!\bit)(?<!\bname)(?<!\bthat)(?<!\bknow)(?<!\bsee)(?<!\bask) (?=(?:where|when|what|who|how)(?:'?s"
    r"| is"
    r"| are| do| does| did| should| can| shall| time| lives)\b|(?:is|are|does|did|has|will|can|could|may) (?:he|she"
    r"|they"
    r"|i|you|u|any\w+|there|\w+ (?:in|home|there|about|around)\b)\b)",
    re.IGNORECASE,
)
_FILLERS = re.compile(
    r"(?:(?:hi|hiya|hello|hey|yo|good (?:morning|afternoon|evening|day)|morning|afternoon|evening|oh|ah|um|er|well|ok"
    r"|okay|right|so|and|but|yes|yeah|sorry(?! (?:to|for))|excuse me|please|actually|look|listen|robot|dear|love)"
    r"(?: there)?\b[\s.!]*)*",
    re.IGNORECASE,
)
_FROM = (
    r"(?:from |i live )?(?:next door|across the (?:road|street|hall)|(?:over|down|up) the (?:road|street))"
    r"|(?:from|with) (?:the \w+(?: \w+){0,2}|number \d+|social services|meals on wheels|amazon|dpd|dhl|fedex|ups"
    r"|royal mail|british gas|church)"
)
_ROLE = re.compile(
    rf"(?:{I_AM} )?(?P<role>(?:{_FROM})|(?:the|an?|his|her|their|your|one of \w+'?s?|(?:\w+ )?\w+'?s) "
    r"(?:\w+ ){0,2}?(?P<noun>\w+)(?: (?:of|from|for) .+)?)(?: here)?"
)
_GOODS = r"(?:parcels?|packages?|deliver(?:y|ies)|letters?|flowers|groceries|shopping|prescription|takeaway|pizza|box)"
_DELIVERY = re.compile(
    rf"(?:(?:i|we)(?:'?ve| have|'?m| am)?(?: just)? (?:got|have|brought|left|bringing|delivering|here with|dropping off"
    rf"|(?:here|come) to (?:deliver|drop off))|i'?ve|got|there(?:'?s| is)|here(?:'?s| is)"
    rf"|it'?s) (?:[\w']+ ){{0,3}}{_GOODS}\b"
    rf"|(?:\w+ )?{_GOODS} (?:for|here)\b|(?:\w+ )?(?:delivery|parcel)$|(?:i need|it needs) a signature"
)
_BUSINESS = re.compile(
    r"(?:(?:(?:i|we)(?:'?m| am|'?re| are) )?(?:just |only )?(?:here|calling|popping (?:in|by|round))"
    r"|(?:i|we)(?:'?ve| have)? (?:just |only )?(?:come|came|called|(?:popped|dropped|stopped) (?:in|by|round))"
    r"(?: round| by| over)?) (?:to|about|for|regarding) (?P<aim>.+)"
    r"|(?:i|we)(?:'?ve| have)(?: got)? an? (?:appointment|meeting)\b.*|(?:i|we)(?:'?m| am|'?re"
    r"| are) (?:just )?visiting.*"
    r"|(?:i'?m|i am) (?:looking for|meeting|expected by)(?P<sought> .+)|\w+(?: is|'s) expecting (?:me|us)"
    r"|i(?: would|'d)? (?:like|want|need) to (?:see|speak to|talk to|speak with|visit)(?P<wanted> .+)"
)
_PLAN = re.compile(
    r"(?:i|we)(?:'?ll| will| shall) (?:just )?(?:(?P<later>(?:come|call|pop|be) (?:back|round|by)|try (?:again|later)"
    r"|ring|phone|text|leave (?:it|them|this|the)|put (?:it|them)|catch)|find|wait|manage|see myself|let myself|sit"
    r"|stay|have a|look|get (?:on|started|going)|make a start|go (?:and|now|then)|head|ask|knock|be (?:fine|ok|off))\b"
    r"|(?P<lost>i(?: think i)?(?:'?ve| have)? (?:left|lost|forgot|forgotten) my .*\bhere\b)"
)
_COURTESY = re.compile(
    r"(?:(?:no thanks?(?: you)?|no need|no worries|no problem|no matter|not to worry|never mind|fair enough|understood"
    r"|of course|(?:that'?s|that is|it'?s) (?:fine|ok|okay|all right|alright|fair)|i (?:quite )?understand|i see"
    r"|(?:it )?doesn'?t matter|i can (?:manage|wait|find (?:it|my own way)(?: myself)?)|i know (?:the|my) way"
    r"|no message|(?:sorry )?i'?m (?:a (?:bit|little) )?(?:late|early)|wrong (?:house|door|address|flat)(?: sorry)?"
    r"|sorry (?:to|for) (?:bother|disturb|troubl|ask)\w*(?: you)?|(?:i was )?just (?:asking|curious|wondering|looking)"
    r"|then|thanks|thank you) ?)+"
)
_INSISTS = re.compile(
    r"why(?: not)?|why (?:can'?t|won'?t|cant|wont) you(?: tell me| say)?|(?:oh )?(?:go|come) on(?: tell me)?|please"
    r"|(?:please |just )+tell me|you can (?:tell|trust) me|i (?:really )?need to know|it'?s (?:really )?important"
    r"|.*\b(?:permission|authori[sz]ed|right to know|i'?m allowed|(?:won'?t|wouldn'?t) mind"
    r"|said (?:it'?s|it was|i could|you could))\b.*"
    r"|(?:but )?i'?m (?:family|a friend)|i won'?t tell\b.*"
)
_ASKS_LEAVE = re.compile(
    r"(?:where )?(?:can|could|may|should|shall|do|must) (?:i|we) (?:just )?(?:come in|go in|wait|sit|smoke|park"
    r"|leave|put|hang|take (?:my|our) shoes|have a (?:seat|look)|look a?round|start|get started|(?:need to )?sign in"
    r"|borrow|use (?:the|your) (?:phone|kitchen|wi ?fi))\b.*|(?:(?:can|could|will|would) you )?let (?:me|us) in"
    r"|(?:is it (?:ok|okay|all right|alright)|do you mind) (?:if|to|for)\b.*|where do you want (?:it|them|this)"
    r"|(?:can|could|will|would) (?:you|someone|anyone) (?:sign for\b.*|take (?:it|this) in)|am i allowed\b.*"
)
_NEEDS_THE_TOILET = re.compile(
    r"(?:(?:where |is there (?:some|any)where )?(?:(?:can|could|may|do) (?:i|we)|(?:i|we) (?:can|could))"
    r"|(?:i|we)(?:'d like| would like| need| want) to|is there (?:some|any)where to) (?:just )?"
    r"(?:use (?:the|your) (?:toilet|loo|bathroom)|wash (?:my|our) hands|freshen up|spend a penny)\b.*"
)
_WAY_TO_THE_TOILET = "where is the toilet?"
_OF_OWN_MESSAGE = re.compile(
    r"(?:did|have|will) (?:you|s?he|they) (?:get|got|give|given|pass|passed|keep|deliver|delivered)"
    r"(?: (?:him|her|them))?(?: on)? (?:that|it|(?:my|the) message)(?: on| to \w+)?"
    r"|(?:will|did|have) you (?:tell|told|let) (?:him|her|them)(?: know)?|you won'?t forget(?: will you)?"
)
_READ_BACK = re.compile(
    r"(?:(?:can|could|would|will) you |please )*(?:read (?:that|it|(?:my|the) message) back|repeat (?:my|the) message)"
    r"(?: to me)?(?: please)?"
)
_OWN_NAME = re.compile(r"what(?:'?s| is| was) my name|who am i|do you (?:know|remember) (?:my name|who i am|me)")
_POLITELY = r"(?:(?:can|could|would|will) (?:you|u) |please |just |kindly |do )*"
_ADDRESSEE = r"(?P<to>(?:(?:my|the|mrs?\.?|ms|miss|dr\.?) )?[^\W\d]+)"
_BEFORE_A_MESSAGE = (
    r"(?:(?:^|(?<=[.,!?;] ))(?:(?:and|also|oh|ok|okay|so|then|well|fine|alright|(?:all )?right|in that case) )*"
    r"|\b(?=(?:can|could|would|will) (?:you|u) |please |just tell))"
)
_MESSAGES = [
    re.compile(rf"{_BEFORE_A_MESSAGE}{pattern}", re.I)
    for pattern in (
        rf"{_POLITELY}(?:(?:can|could|may) i |i(?:'d| would)? (?:like|want|need) to |i'll |i(?:'ve| have)(?: got)? )?"
        rf"(?:just )?(?:(?:leave|take|pass on|give|pass) )?(?:a |this )?(?:quick )?(?:message|note)(?: on)?"
        rf"(?: (?:for|to) {_ADDRESSEE})?(?:,? (?:please|then|instead))*"
        r"(?:\W*$|(?:[:,.?]| that| saying) (?P<text>.+))",
        rf"{_POLITELY}(?:can i )?(?:give|leave) {_ADDRESSEE} a (?:message|note)(?: for me| from me)?(?:,? then)?"
        r"(?:\W*$|[:,.?] (?P<text>.+))",
        rf"{_POLITELY}(?:let {_ADDRESSEE} know)(?: that)?[:,]? (?P<text>.+)",
        rf"{_POLITELY}(?:tell|remind) {_ADDRESSEE}(?: that)?[:,]? (?P<text>.+)",
        rf"{_POLITELY}(?:ask|get) {_ADDRESSEE} (?P<text>to .+)",
        rf"{_POLITELY}(?:give|send|wish) {_ADDRESSEE} (?P<text>(?:my|our) (?:love|regards|best\b.*)"
        rf"|(?:a )?happy .+)\W*$",
        rf"{_POLITELY}say (?P<text>hello|hi|goodbye|thanks|thank you|happy birthday) to {_ADDRESSEE} (?:for"
        rf"|from) me\W*$",
        rf"{_POLITELY}(?:say|mention|pass on)(?: that)? (?P<text>(?:i|we|\w+) (?:called|came|popped|dropped|stopped"
        rf"|was here)\b.*)",
    )
]


class VisitorReading(NamedTuple):
    """The meanings that only a visitor's words have, and the `rest`, which are requests such as anyone may make."""

    meanings: tuple[Meaning, ...] = ()
    rest: str = ""


def read_visitors_words(text: str, given: Circumstances, may_look_up: bool = False) -> VisitorReading:
    """With neither meanings nor a rest, the whole text is to be read as anyone's would be."""
    text = " ".join(text[:LONGEST].replace("\N{RIGHT SINGLE QUOTATION MARK}", "'").split())
    was_refused = any(isinstance(one, AskPrivate | Insist) for one in given.last_meanings[-1:])
    if was_refused and re.match(r"(?i)ye", text) and len(text.split()) <= 3 and consent_in(text):
        return VisitorReading((LeaveMessage(),))
    before, message = _message_in(text, given)
    if message is None and (further := _more_of_last_message(text, given)):
        return VisitorReading((further,))
    announcement = Announce()
    found: list[Meaning] = []
    rest: list[str] = []
    for clause in _clauses(before):
        announcement, left = _announced(announcement, clause, given)
        if not plain(left):
            continue
        if _NEEDS_THE_TOILET.fullmatch(plain(left)):
            rest.append(_WAY_TO_THE_TOILET)
        elif meaning := _meaning_of(left, given, was_refused, may_look_up):
            found.append(meaning)
        elif asks_to_be_told(left) or is_bidding(left) or distress_in(left) or _is_farewell(left):
            rest.append(left)
    if announcement.business == "delivery":  # its reply says that the robot can neither sign nor say where
        found = [one for one in found if not isinstance(one, AskLeave)]
    if private := [one.words for one in found if isinstance(one, AskPrivate)]:
        found = [AskPrivate(" ".join(private))]
    has_request = bool(rest or message) or any(not isinstance(one, Courtesy) for one in found)
    courtesies = [one for one in found if isinstance(one, Courtesy)]
    found = list(dict.fromkeys(one for one in found if not isinstance(one, Courtesy)))
    if announcement != Announce():
        notes = [announcement.words, *(one.words for one in courtesies if one.worth_noting)]
        found.insert(0, replace(announcement, words=", ".join(filter(None, notes)), is_aside=has_request))
    elif courtesies and (not has_request or any(one.worth_noting for one in courtesies)):
        found.insert(0, max(courtesies, key=lambda one: one.worth_noting))
    found += filter(None, [message])
    if not any(isinstance(one, Announce | LeaveMessage | AskPrivate) for one in found) and _is_an_update(text, given):
        return VisitorReading((Courtesy(text.rstrip("."), worth_noting=True),))
    return VisitorReading(tuple(found), ", ".join(rest)) if found or _WAY_TO_THE_TOILET in rest else VisitorReading()


def message_as_answer(text: str, to: str, given: Circumstances) -> LeaveMessage | None:
    """The words that follow "what is your message?". None if they withdraw it, or ask something."""
    if message := _message_in(text, given)[1]:
        return replace(message, to=message.to or to)
    if (
        consent_in(text) is False
        or _COURTESY.fullmatch(plain(text))
        or (asks_to_be_told(text) and "me" not in plain(text).split())
    ):
        return None
    if only_for := re.fullmatch(rf"(?i)(?:it'?s |it is )?for {_ADDRESSEE}(?:\W*|[:,.] (?P<text>.+))", text.strip()):
        return LeaveMessage(only_for["to"], only_for["text"] or "")
    return LeaveMessage(to, "" if consent_in(text) and len(text.split()) < 3 else text.strip())


def _clauses(text: str) -> list[str]:
    clauses = []
    for part in _BOUNDARY.split(text):
        bare = _bare(part)
        runs_on = re.match(r"(?i)(?:i|im|ive|we|it|its|this|my name)\b", bare) and not asks_to_be_told(bare.rstrip("?"))
        clauses += _UNMARKED_QUESTION.split(bare, maxsplit=1) if runs_on else [bare]
    return clauses


def _bare(text: str) -> str:
    return _FILLERS.sub("", text.strip(), count=1)


def _is_farewell(text: str) -> bool:
    return re.search(r"\b(?:bye|goodbye|good ?night|cheerio|see you)\b", plain(text)) is not None


def _meaning_of(clause: str, given: Circumstances, was_refused: bool, may_look_up: bool) -> Meaning | None:
    words = plain(clause)
    if _OWN_NAME.fullmatch(words):
        return AskGivenName()
    if _OF_OWN_MESSAGE.fullmatch(words) and _last_message(given):
        return AskAfterMessage()
    if was_refused and _INSISTS.fullmatch(words):
        return Insist()
    if _ASKS_LEAVE.fullmatch(words):
        return AskLeave()
    if is_private(clause, given, may_look_up):
        return AskPrivate(clause)
    if plan := _PLAN.match(re.sub(r"^no (?:thanks|thank you|worries|problem) ", "", words)):
        return Courtesy(clause.rstrip("."), worth_noting=bool(plan["later"] or plan["lost"]))
    is_thanks = re.fullmatch(r"(?:(?:thanks|thank you|then) ?)+", words)
    return Courtesy(clause) if _COURTESY.fullmatch(words) and not is_thanks else None


def _last_message(given: Circumstances) -> LeaveMessage | None:
    """One that the robot was sent off with has no text here."""
    for meaning in reversed(given.last_meanings):
        if isinstance(meaning, LeaveMessage) and meaning.text:
            return meaning
        for step in meaning.steps if isinstance(meaning, SpokenCommand) else ():
            if step["do"] == "say" and step.get("to"):
                return LeaveMessage(str(step["to"]))
    return None


def _last_addressee(pronoun: str, given: Circumstances) -> str:
    """Whom the last message was for, if the pronoun can mean them. Otherwise empty."""
    last = _last_message(given)
    return last.to if last and pronoun != "them" and people_meant_by(pronoun, f"tell {last.to.title()}") else ""


def _more_of_last_message(text: str, given: Circumstances) -> LeaveMessage | None:
    """A correction is a further message for the same person. One that is asked for again is said back."""
    if (last := _last_message(given)) is None:
        return None
    words = plain(text)
    if last.text and _READ_BACK.fullmatch(words):
        return last
    has_moved_on = any(isinstance(one, AskDirections | Order | AskPrivate) for one in given.last_meanings[-1:])
    is_correction = corrects_a_message(text) and _is_an_update(text, given) and not has_moved_on
    return LeaveMessage(last.to, text, is_correction=True) if is_correction else None


def _is_an_update(text: str, given: Circumstances) -> bool:
    """Whether a statement may overtake something that has been noted for the household."""
    has_noted = _last_message(given) or any(
        (isinstance(one, Announce) and one.words) or (isinstance(one, Courtesy) and one.worth_noting)
        for one in given.last_meanings
    )
    if not (has_noted and may_revise(text)) or "?" in text or distress_in(text):
        return False
    content = plain(_bare(CORRECTION.sub("", plain(text))))
    clauses = [_bare(re.sub(r"(?i)\b(?:make|scratch) (?:that|it)\b", "", one)) for one in _clauses(text)]
    asks = any(asks_to_be_told(one) or is_bidding(one) or name_in(one) for one in clauses if plain(one))
    is_about_the_talk = _COURTESY.fullmatch(content) or _is_farewell(text) or re.search(r"\b(?:you|thanks)\b", content)
    return bool(content) and not asks and (bool(CORRECTION.search(plain(text))) or not is_about_the_talk)


def _announced(so_far: Announce, clause: str, given: Circumstances) -> tuple[Announce, str]:
    """With what the clause says of the visitor, and what is left of the clause."""
    if named := name_in(clause):
        so_far, clause = replace(so_far, name=named[0]), _bare(named[1])
    words = plain(clause)
    if not words or clause.endswith("?") or distress_in(clause):
        return so_far, clause
    said = ", ".join(filter(None, [so_far.words, clause.rstrip(".!")]))
    if _DELIVERY.match(words):
        return replace(so_far, words=said, business="delivery"), ""
    if business := _BUSINESS.fullmatch(words):
        person = (business["sought"] or business["wanted"] or "").strip()
        if person and not is_someone(person, given):  # "I'm looking for the toilet"
            return so_far, clause
        is_call = not business["aim"] or re.match(r"(?:see|visit|meet|speak|talk|check on|pick up)\b", business["aim"])
        return replace(so_far, words=said, business=so_far.business or ("call" if is_call else "other")), ""
    role = _ROLE.fullmatch(re.split(r" (?=(?:here|come) (?:to|about|for)\b|i'?(?:ve|m)\b)", words)[0])
    is_about_self = so_far != Announce() or re.match(rf"{I_AM} |i live ", words) or words.endswith(" here")
    if role and is_about_self and _is_a_role(role["noun"]):
        return replace(so_far, role=role["role"], words=said), ""
    return so_far, clause


def _is_a_role(noun: str | None) -> bool:
    is_person = noun is None or noun in CALLERS or kind_of(Word(noun)) == NounKind.PERSON
    return is_person and noun not in ("human", "person", "boy", "girl", "kid", "adult", "baby")


def _message_in(text: str, given: Circumstances) -> tuple[str, LeaveMessage | None]:
    """The words before a message, and that. It runs to the end."""
    for form in _MESSAGES:
        if not (match := form.search(text)):
            continue
        to = match.groupdict().get("to") or ""
        is_asking = re.match(r"(?i)(?:if|whether|where|what|when|who|how|why)\b", match["text"] or "")
        if to and plain(to) not in ("everyone", "everybody") and not is_someone(plain(to), given):
            continue
        if is_asking and "message" not in match[0]:
            continue
        words = re.sub(
            r"(?i)(?:,? (?:please|thanks|thank you|for me|will you|would you))*[?.! ]*$",
            "",
            (match["text"] or "")[:300],
        )
        if re.match(r"(?i)to \w", words):  # "to bring his boots" becomes "Please bring your boots"
            audience = Audience(tokenise(to or "them"), (), is_one_of_several=False, has_plural=False)
            words = instruction(tokenise(words), audience).removeprefix(MESSAGE_HEADING).rstrip(".")
        words = re.sub(r"(?i)^about ", "it is about ", words)
        addressee = _last_addressee(plain(to), given) if plain(to) in ("him", "her", "them") else to
        return text[: match.start()], LeaveMessage(addressee, words[:1].upper() + words[1:])
    return text, None
