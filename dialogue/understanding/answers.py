"""What some words say in answer to a question: yes or no, a number, or one of some choices."""

import re
from collections.abc import Sequence

from .fixed_phrases import plain
from .times.numbers import number_in

YES_NO, NUMBER = "yes_no", "number"

_FILLERS = r"(?:(?:u+[hm]+|e+r+m*|h+m+|m+|a+h+|o+h+|e+h+|huh|well|so)\b ?)*"
_ASKS_AGAIN = (
    r"(?:what|pardon(?: me)?|sorry|excuse me|come again|say (?:that |it )?again|what (?:was that|did you say))"
)
_UNSURE = (
    r"\b(?:(?:don't|dont|do not|can't|cannot|can not) (?:know|remember|recall|say|tell)"
    r"|not (?:sure|certain)|no (?:idea|clue)|dunno|maybe|perhaps|possibly|might)\b"
)
_HEDGED = r"\b(?:think|guess|suppose|believe|probably|mostly|reckon|hope|almost|nearly)\b"
_YES = r"\b(?:yes|yeah|yea|yep|yup|aye|y|ok|okay|sure|certainly|absolutely|definitely|of course|correct|indeed)\b"
_AGREES = (
    r"(?:(?:i|we|it|she|he|they|you) (?:already |just )?(?:have|has|did|do|am|is|was|were|will|would|can|took)"
    r"(?: (?:it|them|so|taken (?:it|them)|done (?:it|that|so)|already))*|(?:all |already )?done|please(?: do)?"
    r"|that's (?:right|me)|i think so|go ahead|all right|alright)(?: thanks| thank you)?"
)
_NO = r"\b(?:no|nope|nah|n|never|not|\w+n't|havent|didnt|dont|cannot|forgot)\b"
_OFFER = r"\b(?:will|would|shall|can|could|may|want|like|ok|okay|all right|ready)\b"
_PUT_OFF = (
    r"\b(?:later|soon|shortly|tomorrow|tonight|afterwards|after|when|once|if|but|except|only|some|half|will|\w+'ll"
    r"|going to|gonna|about to|in a (?:bit|minute|moment|while|sec\w*))\b"
)
_STATES_A_DEED = (
    r"\b(?:i|we|she|he|you|it|they)(?:'ve| have| has| had| did| took| was| were| already)\b(?! not| never| no)"
)
_PLAIN_NO = (
    r"(?:(?:no|nope|not yet|not at all|(?:i|we|she|he|you|it|they) (?:(?:have|has|did|was|were)(?: not|n't)|never)"
    r"(?: (?:been|done|had|have|get|got|take|taken|took|give|given|gave|do|it|them|any|one|me|to me|yet))*) ?)+"
)
_PLAIN_YES = rf"(?:(?:yes|yeah|yep|yup|aye|correct|of course|{_AGREES}|done|thanks|thank you) ?)+"
_REPEAT = (
    r"what|pardon(?: me)?|i beg your pardon|sorry|excuse me|huh|eh|come again|you what|once more|one more time"
    r"|(?:(?:can|could|would|will) you (?:please )?)?(?:(?:say|ask)(?: me)?(?: that| it)? again"
    r"|repeat(?: that| it| yourself| the question)?|speak up)"
    r"|what (?:was (?:that|the question|your question)|did you (?:just )?(?:say|ask(?: me)?))(?: again)?|say what"
    r"|what's that(?= again| you said)(?: again| you said)|i missed (?:that|it|the question|what you said)"
    r"|i (?:didn'?t|did not|couldn'?t|could not|can'?t) (?:quite )?(?:catch|hear|get|follow)"
    r"(?: that| you| it| the question| what you (?:said|asked)| a word)?"
    r"|(?:(?:can|could|would) you )?(?:ask me that|run that (?:by|past) me|tell me that) again"
    r"|what (?:did you want to know|(?:were|are) you (?:asking|saying)(?: me)?|did you want(?: me for)?)"
    r"|what (?:is|was) it(?: that)? you (?:asked|said|want(?:ed)?)(?: me| to (?:know|ask(?: me)?|say))?"
)
_EXCUSES = (
    r"please|dear|love|again|wait|hang on|i'm sorry|would you|will you|slowly|more slowly|louder|a bit"
    r"|i (?:wasn'?t|was not) (?:listening|paying attention)|i was miles away"
    r"|i'm (?:a (?:bit|little) )?(?:deaf|hard of hearing)"
    r"|(?:i haven't got )?my hearing(?: aids?)?(?: \w+(?:'t)?){1,4}"
    r"|(?:the|my|that) \w+(?: \w+)? (?:was|is|were) (?:on|ringing|boiling|going|barking|(?:too |so )?(?:loud|noisy))"
    r"|(?:it's|it is|it was) (?:too |so |very )?(?:loud|noisy)(?: in here)?|i was (?:on the phone|asleep|distracted)"
)
_CONSENTS = (
    r"yes|yeah|yea|yep|yup|aye|y|ok|okay|sure|certainly|absolutely|definitely|of course|correct|exactly|indeed|fine"
    r"|all right|alright|right|please|do(?: it| that| so| the rest)?|go on|go ahead|go for it|thanks|thank you|i do"
    r"|then|now|why not|good idea|that's (?:right|it|fine)|sounds good|if you (?:would|could|like|don't mind)"
    r"|lovely|dear"
    r"|(?:that would|that'd) be (?:lovely|nice|great|good|kind|helpful)|i would|i'd like that|you may|you can"
)
_DECLINES = (
    r"no need|no|nope|nah|n|not (?:now|yet|really|today|just now|at the moment)|(?:please )?(?:don'?t|do not)"
    r"(?: bother| worry| do (?:it|that))?|never mind|nevermind|forget (?:it|that)|cancel(?: that| it)?|leave it"
    r"|i'd rather (?:not|you didn't)|better not|(?:it )?doesn'?t matter|of course not|certainly not|maybe later"
)
_RESERVES = r"\b(?:first|instead|before|at|in|wait|actually|though)\b"
_SOFTENS = r"thanks|thank you|please|dear|then|though|sorry|(?:that's|it's|i'm) (?:ok|okay|fine|all right|alright)"
_IDIOMS_OF_YES = r"\b(?:no (?:problem|worries)|why not)\b"
_REPLY_OPENERS = r"(?:(?:yes|no|oh|sorry|hello|hi) )*"
_ERRAND_REPLIES = (
    r"(?:i am|i'm|we are|we're) (?:over |right )?here|here (?:i am|we are|you are|you go|it is)"
    r"|that(?:'s| is) (?:not )?me|we have arrived|this is it"
    r"|i (?:do not|don't|have not|haven't) (?:have|got) (?:that|it|one|any|them|those)"
    r"|i (?:do not|don't) know where to go|i (?:cannot|can't) (?:get there|find it)|it is too heavy|there is no room"
)
_PROMPTS = (
    r"what(?:'s| is) (?:it|up|the (?:matter|message|news|answer))|what (?:did|does) \w+ (?:say|want)"
    r"|why(?: do you ask)?"
    r"|what (?:do|did) you (?:want|need|find out)|what can i do for you|who(?:'s| is) asking|who wants to know"
    r"|(?:have you got|do you have|is there) (?:something|anything|a message)(?: for me| to tell me)?|any (?:news|luck)"
)
_BARE_ANSWERS = (
    r"yes|yeah|yep|no|nope|mostly|maybe|perhaps|not (?:today|yet|really|now)|hard to say|i (?:don't |do not )?think so"
    r"|i was wondering that myself|i am|i'm not|dear"
)


def asks_to_repeat(text: str) -> bool:
    pattern = rf"{_FILLERS}(?:(?:{_EXCUSES}) ){{0,2}}(?:{_REPEAT})(?: (?:{_REPEAT}|{_EXCUSES})){{0,3}}"
    return re.fullmatch(pattern, plain(text[:100])) is not None


def answer_and_more(text: str) -> tuple[str, str]:
    """A yes or a no that opens some words, and the rest of them. A yes with a reservation is no answer."""
    found = re.fullmatch(r"(?is)((?:oh,? )?(?:yes|yeah|no|nope)(?:,? (?:please|thanks|thank you))?)[,.!]+ (.+)", text)
    if found is None or (consent_in(found[1]) and re.search(rf"{_PUT_OFF}|{_NO}|{_RESERVES}", plain(found[2]))):
        return "", ""
    return found[1], found[2]


def asks_for_information(text: str) -> bool:
    """Such words are no answer to anything. "What about six?" may be one."""
    pattern = r"(?:(?:so|and|oh|well|but) )*(?:whats?|which|who|where|when|why|how)\b(?! about\b| ever\b| i\b)"
    return re.match(pattern, plain(text[:100])) is not None


def consent_in(text: str) -> bool | None:
    """Whether words that are nothing but a yes or a no accept an offer. None for any others."""
    words = re.sub(f"^{_FILLERS}", "", plain(text))
    if len(words) > 60 or text.rstrip().endswith("?"):
        return None
    if re.fullmatch(rf"(?:(?:{_CONSENTS}) ?)+", words) and not re.fullmatch("thanks|thank you|then|now", words):
        return True
    return False if re.fullmatch(rf"(?:(?:{_DECLINES}) ?)+(?:(?:{_SOFTENS}) ?)*", words) else None


def plain_yes_or_no(text: str) -> str | None:
    """For a question whose wrong answer does harm. Words that add anything to the yes or the no are no answer."""
    words = plain(text)
    answer = yes_or_no(text, must_be_sure=True)
    pattern = _PLAIN_YES if answer == "yes" else _PLAIN_NO
    return answer if len(words) <= 60 and re.fullmatch(pattern, words) else None


def yes_or_no(text: str, must_be_sure: bool = False, question: str = "") -> str | None:
    """None if the words say neither, or both. With `must_be_sure`, "I think so" is no answer either.

    Unless the `question` is an offer, it asks for a fact, which "okay, later" and "no need, I have" do not settle.
    """
    words = re.sub(_IDIOMS_OF_YES, "yes", re.sub(f"^{_FILLERS}", "", plain(text)))
    if re.search(_UNSURE, words) or text.rstrip().endswith("?") or (must_be_sure and re.search(_HEDGED, words)):
        return None
    words = re.sub(r"\b(?:of course|certainly|absolutely|definitely) not\b", "no", words)
    agrees = bool(re.search(_YES, words) or re.fullmatch(_AGREES, words))
    denies = bool(re.search(_NO, words))
    if agrees == denies:
        return None
    if not re.search(_OFFER, plain(question)) and _evades(words, agrees):
        return None
    return "yes" if agrees else "no"


def _evades(words: str, agrees: bool) -> bool:
    if not agrees:
        return bool(re.search(_STATES_A_DEED, words) or re.search(r"\bno (?:need|thanks|thank you)\b", words))
    rest = re.sub(r"\b(?:ok|okay|all right|alright|go ahead|please|thanks|thank you|then)\b", "", words)
    return bool(re.search(_PUT_OFF, words)) or not rest.strip()


def is_errand_reply(text: str, speaker: str | None) -> bool:
    """Whether the words are what people say to a robot that seeks, guides or serves them, such as "I am over here"."""
    words = plain(text)
    if len(words) > 80:
        return False
    named = re.fullmatch(rf"{_REPLY_OPENERS}(?:i am|i'm|it's|it is|this is) ([\w'-]+(?: [\w'-]+)?)", words)
    if named and (named[1] == plain(speaker or "") or named[1].title() in text):
        return True
    return re.fullmatch(rf"{_REPLY_OPENERS}(?:{_ERRAND_REPLIES})(?: sorry| thanks| thank you)?", words) is not None


def is_bare_answer(text: str) -> bool:
    """Whether the words, such as "Not today", mean nothing without a question."""
    return re.fullmatch(rf"{_FILLERS}(?:(?:{_BARE_ANSWERS}) ?)+", plain(text[:100])) is not None


def confirms_identity(text: str, speaker: str) -> bool:
    """Whether the words are no more than a yes to "Are you Ada?", from Ada."""
    pattern = (
        rf"yes|yeah|yep|of course|hello|sorry|dear|indeed|who else(?: would (?:i|it) be)?|(?:that's|that is|it's) me"
        rf"|(?:i am|i'm|it's|it is|this is) {re.escape(plain(speaker))}|i am|that's right"
    )
    words = re.sub(f"^{_FILLERS}", "", plain(text[:100]))
    return bool(re.fullmatch(rf"(?:(?:{pattern}) ?)+", words) and re.search(r"\b(?:ye\w+|i|me|is|it's)\b", words))


def without_prompt(text: str, speaker: str) -> str:
    """Of "Yes, I'm Ada. What is it?", the yes alone. The robot is about to answer the rest anyway."""
    found = re.fullmatch(r"(.+)[,.!] +([^,.!]+)\W*", text[:200])
    is_prompt = found and re.fullmatch(rf"(?:(?:so|and|well) )*(?:{_PROMPTS})(?: then| dear| now)?", plain(found[2]))
    return found[1] if found and is_prompt and confirms_identity(found[1], speaker) else text


def choices_in(expect: str) -> list[str]:
    return [choice.strip() for choice in re.split(r"[;|,/]", expect) if choice.strip()]


def is_open_question(expect: str) -> bool:
    return not expect.strip() or plain(expect) in ("text", "any")


def understand_answer(text: str, expect: str, question: str = "") -> str | float | None:
    """What the words mean, or None for a mumble. `expect` is `YES_NO`, `NUMBER`, some choices, or empty for any."""
    if re.fullmatch(f"{_FILLERS}(?:{_ASKS_AGAIN})?", plain(text)) or asks_to_repeat(text):
        return None
    if is_open_question(expect):
        return " ".join(text.split())
    if plain(expect) in ("yes no", "yesno", "no yes"):
        return yes_or_no(text, question=question)
    if plain(expect) == NUMBER:
        return None if re.search(_UNSURE, plain(text)) else number_in(text)
    return _choice(text, choices_in(expect), question)


def _choice(text: str, choices: Sequence[str], question: str) -> str | None:
    """The one that is named, and not turned down: "coffee, not tea" is coffee."""
    named = []
    clauses = [plain(clause) for clause in re.split(r"[,;.!]|\bbut\b", text)]
    for choice in sorted(choices, key=len, reverse=True):
        pattern = rf"\b{re.escape(plain(choice))}\b"
        for index, clause in enumerate(clauses):
            if match := re.search(pattern, clause):
                if not re.search(_NO, clause[: match.start()]):
                    named.append(choice)
                clauses[index] = re.sub(pattern, "", clause)
    if len(set(named)) == 1 and not re.search(_UNSURE, plain(text)):
        return named[0]
    agreed = yes_or_no(text, question=question)
    return next((choice for choice in choices if plain(choice) == agreed), None) if not named else None
