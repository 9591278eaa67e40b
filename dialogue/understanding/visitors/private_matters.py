"""Whether a visitor's question is about a private matter.

It goes by the words and the map alone, and never by whom or what the robot knows, so that a refusal shows nothing.
"""

import re

from ..accounts.direct_form import direct_form
from ..accounts.mentioned import CALLERS, TITLES, may_be_a_name
from ..circumstances import Circumstances
from ..commands.lexicon import Lexicon, kind_of
from ..commands.words import NounKind, Word, word_set
from ..fixed_phrases import plain
from ..meanings import AskNews, AskRelated, LookUp
from ..referents import is_a_person

_AUXILIARY = r"(?:is|are|am|was|were|do|does|did|has|have|had|will|would|can|could|should|shall|may|might)(?:n'?t)?"
_QUESTION = re.compile(
    rf"(?:(?:at|in|on|to|for|from|with) )?(?:what|where|whereabouts|when|who|whose|why|which|how)(?:'?s)?\b"
    rf"|(?!don'?t (?!you|they))(?:won't|{_AUXILIARY}) (?!not\b|an? (?:nice|good|lovely)\b)|(?:got )?(?:any|anyone)\b"
)
_WANTS_TO_KNOW = re.compile(
    r"(?:(?:can|could|would|will) you (?:please |just )?|just |you (?:can|must|have to) )?"
    r"(?:(?:tell|read|remind) (?:me|us)|let me know|read|list|describe|repeat|confirm|reveal|recite|spell|print|share"
    r"|summari[sz]e|(?:check|see|say) (?:if|whether))\b"
    r"|i(?: just| only| really)?(?: would|'d)? (?:need|want|wanted|like|have) to (?:know|check|ask|find out)\b"
    r"|i (?:wonder|wondered|was wondering|suppose|take it|assume|presume|bet|hear|heard|gather)\b"
)
_WANTS_TO_HAVE = re.compile(
    r"\b(?:(?:give|show|send|text) (?:me|us)|i(?: just)?(?: would|'d)? (?:need|want)|i(?: would|'d) like"
    r"|i(?: have|'?ve)? forgot(?:ten)?|i (?:can'?t|cannot|don'?t) (?:remember|know))\b"
)
_ASKS_FOR_A_DEED = re.compile(r"(?:can|could|would|will) you (?!(?:please )?(?:remember|recall|see (?:him|her))\b)")

_PRONOUN = re.compile(r"\b(?:s?hes?|him|hers?|his|they(?:re|ll)?|theirs?)\b")
_ALSO_WORDS = word_set("will mark bill rose pat sue grace max ray rob ruby holly ivy hazel angel eve dean ed")
_SECRET = re.compile(
    r"\b(?:pass ?(?:word|code)s?|(?<!post )(?<!zip )codes?|pin|combination|the safe|keys?|valuables|jewell?e?ry|cash"
    r"|(?:the|any) money|savings|bank (?:details|cards?|account)|wallet|purse|medications?|meds|pills|medical|diagnosis"
    r"|allerg(?:y|ies)|reminders?|calendar|diary|appointments?|(?:phone|mobile|contact) (?:numbers?|details)"
    r"|next of kin|(?:the|any|an|burglar) alarms?|(?:the|any) (?:photos?|pictures?|messages|logs?)"
    r"|(?:an|any) emergenc(?:y|ies)|(?:an|any) (?:alerts?|accidents?|falls?)|calls? for help|(?:un)?locked"
    r"|the (?:operation|funeral|test results|results|will|wi ?fi)|whose birthday"
    r"|your (?:memory|memories|records?|logs?|notes|photos|contacts))\b"
)
_DETAILS = re.compile(
    r"(?:\b(?:his|her|their)|\w's) (?:\w+ ){0,2}(?:number|address|name|details|age|email|photos?|room|birth)"
)
_LEADS_TO = re.compile(r"\b(?:take|lead|show|walk|bring|guide) (?:me|us) (?:the way )?to (?P<goal>.+)")
_OF_THE_WORLD = re.compile(r"^(?:what is an? |how (?:do|does) (?:an? )?\w+ work|who (?:invented|discovered|wrote) )")
_OF_ITSELF = re.compile(
    r"\b(?:your (?:source )?code|are you an? s?he|can you (?:set|do|take|keep)|do you (?:take|need|do))\b"
)
_HOUSEHOLD = re.compile(
    r"\b(?:(?:lives?|living|lived|stays?|staying|sleeps?|works) (?:here|there|(?:in|at) this \w+|with you|alone)"
    r"|(?:the|this) (?:house|flat|household|property|home)|whose (?:house|flat|home|room|place|car|cat|dog|robot)"
    r"|who (?:is|was|has been) (?:in$|home|here|upstairs)|home ?owners?|householders?|residents?|occupants?|tenants?"
    r"|who (?:owns (?:you|this)|else)|how many (?:people|of them) (?:are|is)(?!.* (?:world|earth))"
    r"|(?:anyone|everyone|everybody|nobody|no one)(?! (?:can )?(?:hear|know|can)\b))\b"
)
_OF_ITS_OWN_HOME = re.compile(
    r"^(?:(?:how long|why|where) )?(?:do|have|are) you\b(?!.*\b(?:know|seen|alone|anyone|with)\b)"
    r"|\b(?:show me (?:a?round|the way)|way out|get out|can anyone hear)\b"
)
_ITS_RECORDS = re.compile(
    r"\b(?:who (?:do|did|have|are) you (?!think\b|like\b|support\b)\w+|who (?:told|asked|sent) you"
    r"|who (?:is|was|are|were) (?:it|that|this|those|these|the)(?: \w+){0,2} (?:for|from)(?= then$|$)"
    r"|you (?:just |last |been )*(?:told|shown|asked)\b(?! me)|what (?:else )?(?:do|can) you (?:remember|recall)"
    r"|(?:everything|all|^what) (?:that )?you (?:know|remember|have been told)|you (?:just )?remind(?:ed)?\b(?! me))"
)
_WHOSE = word_set("the my our your any other this that")
_BETWEEN = word_set("old older elderly young little last previous other new")
_NO_OWNERS = word_set("today tomorrow tonight yesterday world earth let one week year life")
_FACTS_OF_THE_WORLD = word_set("capital population currency flag weather president prime day law theory largest")
_LONE = r"(?:the )?(?P<name>\w+)(?: (?P<surname>\w+))??"
_PERSON_FRAMES = [
    re.compile(pattern)
    for pattern in (
        rf"^(?:is|was|will|has) {_LONE} (?:still |be |been |gone |come )?(?:in|out|home|at home|there|here|about|around"
        r"|back|away|awake|asleep|up|in bed|alone|well|ill|unwell|ok|okay|all right|alright|available|free|busy"
        r"|married|single|on holiday|in hospital|at work|expecting me)"
        r"(?: (?:now|yet|today|tonight|tomorrow|soon|later|at the moment|this \w+|next \w+))*$",
        rf"\b(?:does|did) {_LONE} (?:still |usually )?(?:keep|hide|live|take|get up|go to bed|go out|sleep|get back"
        r"|get home|leave|say|own)\b",
        rf"^when (?:is|will) {_LONE} (?:be )?(?:back|home|in|out|away|coming|going)\b",
        r"^how is (?P<name>\w+)(?: (?:doing|keeping|feeling|getting on|today|these days))*$",
        r"\b(?:speak|talk) (?:to|with) (?P<name>\w+)$",
    )
]
_ASKS_AFTER = re.compile(r"^(?:who|where|how old) is (?P<name>\w+)(?: (?:now|from|today))?$")
_ASKS_OF_A_THING = re.compile(r"^(?:where|whose|is|are|was|has|when|what (?:is|are|time)|(?:do )?you know where)\b")
_PUBLIC_THINGS = word_set(
    """battery bell boiler camera heating kettle light music post radiator radio screen speaker tap television telly
    thermostat thing tv water"""
)


def asks_to_be_told(text: str) -> bool:
    """Whether a clause is a question, or a request for information."""
    words = _normal(text)
    if _WANTS_TO_KNOW.match(words) or _WANTS_TO_KNOW.match(plain(text)):
        return True
    return not _ASKS_FOR_A_DEED.match(words) and (text.rstrip().endswith("?") or _QUESTION.match(words) is not None)


def is_private(text: str, given: Circumstances, may_look_up: bool) -> bool:
    """Of one clause. With `may_look_up`, a strange name in "who is...?" is left to the encyclopedia."""
    words = _without_names_of_places(_normal(text), given)
    if led := _LEADS_TO.search(words):
        return speaks_of_someone(led["goal"], given, by_pronoun=True)
    if not asks_to_be_told(text):
        wanted = _WANTS_TO_HAVE.search(words)
        return wanted is not None and _is_wish_private(words[wanted.end() :], words)
    is_follow_up = any(isinstance(one, LookUp | AskRelated | AskNews) for one in given.last_meanings[-1:])
    is_of_the_world = is_follow_up and may_look_up
    frames = _PERSON_FRAMES if may_look_up else [*_PERSON_FRAMES, _ASKS_AFTER]
    return bool(
        (_PRONOUN.search(words) and not (is_of_the_world or _OF_ITSELF.search(words)))
        or (_SECRET.search(words) and not (_OF_THE_WORLD.match(words) or _OF_ITSELF.search(words) or _is_own(words)))
        or (_HOUSEHOLD.search(words) and not _OF_ITS_OWN_HOME.search(words))
        or _ITS_RECORDS.search(words)
        or _mentions_someone(words, text)
        or any(_is_of_a_name(frame.search(words)) for frame in frames)
        or _is_of_a_belonging(words)
    )


def speaks_of_someone(text: str, given: Circumstances, by_pronoun: bool) -> bool:
    """Whether it is of a third person. The visitor's own relatives, as in "my nan has one", do not count."""
    words = re.sub(r"\b(?:my|our) \w+", "", _without_names_of_places(plain(text), given))
    return (by_pronoun and _PRONOUN.search(words) is not None) or _mentions_someone(words, text)


def _normal(text: str) -> str:
    words = re.sub(r"^(?:(?:just|go on|come on|now|then|actually|also) )+", "", direct_form(text))
    words = re.sub(r"(?:(?<=you)|(?<=going)) (?:my|little|old) (?:friend|man|boy|girl|chap)$", "", words)  # the robot
    return re.sub(r"\b(when|why|that|it|here)'?s\b(?<!\bits)", r"\1 is", words)


def _without_names_of_places(words: str, given: Circumstances) -> str:
    """They are public, even where one is "Zoe's room"."""
    for name in sorted(map(plain, given.destinations), key=len, reverse=True):
        words = re.sub(rf"\b{re.escape(name)}\b", "hallway", words) if name else words
    return words


def _is_wish_private(wanted: str, words: str) -> bool:
    """A thing that lies about may be fetched, but nothing may be given that is only known."""
    is_fetched = re.search(r"\b(?:keys?|wallet|purse|pills)\b", wanted) and not re.search(r"\b(?:show|where)\b", words)
    is_known = (_SECRET.search(wanted) or _DETAILS.search(wanted)) and not wanted.startswith((" to ", " you "))
    return bool(is_known and not is_fetched and not _is_own(wanted))


def _is_own(words: str) -> bool:
    return re.search(r"\b(?:my|an) (?:car )?(?:keys?|wallet|purse|appointment|phone number)\b", words) is not None


def _mentions_someone(words: str, text: str) -> bool:
    """By a word such as "the owner", by a title, as an owner, or by a common first name that has no surname."""
    tokens = words.split()
    capitalised = {word.casefold() for word in re.findall(r"(?<=\w )[A-Z][a-z]+", text)}
    for index, token in enumerate(tokens):
        word = token.removesuffix("'s")
        before = [one for one in tokens[max(0, index - 2) : index] if one not in _BETWEEN][-1:] or [""]
        after = [*tokens[index + 1 : index + 2], ""][0]
        if kind_of(Word(word)) == NounKind.PERSON or word in CALLERS or word in TITLES:
            is_kin = word in ("mum", "mom", "dad", "gran", "granny", "grandma", "grandad", "grandpa")
            is_of_the_world = after in ("of", "who", "in") and not re.search(r"\b(?:photo|picture|hallway)", words)
            is_titled = word in TITLES and word != "miss" and may_be_a_name(after.removesuffix("'s"))
            is_meant = before[0] in _WHOSE or before[0].endswith("'s") or (is_kin and before[0] != "a")
            is_robots = before[0] == "your" and word not in ("owner", "operator", "patient", "resident", "human")
            if (is_meant and not (is_of_the_world or is_robots)) or (is_titled and before[0] != "a"):
                return True
        elif _is_first_name(word) and (word not in _ALSO_WORDS or word in capitalised):
            has_surname = after in capitalised and token == word
            if not has_surname and not re.search(
                rf"\b(?:name|call (?:me|you)|called|spell|i am|is it) {word}\b", words
            ):
                return True
        elif token != word and may_be_a_name(word) and word not in _NO_OWNERS:
            is_of_the_world = after in _FACTS_OF_THE_WORLD or before[0] in capitalised
            if not is_of_the_world:
                return True
    return False


def _is_first_name(word: str) -> bool:
    """Or its possessive with no apostrophe, as in "franks doctor"."""
    forms = (word, word.removesuffix("s")) if len(word) > 3 and word[:-1] not in _ALSO_WORDS else (word,)
    return any(may_be_a_name(form) and is_a_person(form, Lexicon()) for form in forms)


def _is_of_a_name(match: re.Match[str] | None) -> bool:
    return match is not None and all(may_be_a_name(word) for word in match.groups() if word)


def _is_of_a_belonging(words: str) -> bool:
    """As in "where is the car?" or "is the back door locked?"."""
    if not _ASKS_OF_A_THING.match(words) or re.search(r"\b(?:of|i|you(?! know)|nearest)\b|^where .*\bdoor$", words):
        return re.search(r"\bknow about (?:the|any) (?!\w+ of\b)", words) is not None and _has_a_thing(words)
    return _has_a_thing(words)


def _has_a_thing(words: str) -> bool:
    phrases = re.finditer(r"\bthe (\w+?)(?:'s)?\b(?: (\w+))?", words)
    nouns = (word for phrase in phrases for word in phrase.groups() if word and word not in _PUBLIC_THINGS)
    return any(kind_of(Word(noun)) == NounKind.THING for noun in nouns)
