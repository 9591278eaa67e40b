"""Questions about what the robot has done and seen. Each pattern matches the whole of a question's direct form."""

import re
from dataclasses import replace

from ..circumstances import Circumstances
from ..fixed_phrases import LONGEST
from ..meanings import AskWhereabouts, Meaning, SpokenCommand
from ..referents import is_a_person, is_of_the_house
from ..slots import place_called
from . import meanings as account
from .deed_verbs import actions_of, deed_keys, plain_verb
from .direct_form import direct_form, without_closers
from .event_questions import read_event_question
from .mentioned import as_written, is_someone
from .periods import Period, split_period, today

_DEEDS = re.compile(
    r"what (?:has )?(?:kept|been keeping) you busy|"
    r"what (?:else |jobs |tasks |things |work |errands )?(?:have|did) you(?: actually| all)?"
    r"(?: (?:been (?:doing|up to|working on|busy with)|do|done|g[eo]t (?:done|up to)|achieved?|accomplish(?:ed)?"
    r"|finish(?:ed)?|completed?|managed? to do))?(?: with (?:yourself|your day))?"
    r"|(?:have you|did you) (?:been busy|(?:do|done|g[eo]t up to) (?:anything|much)(?: useful| interesting)?"
    r"|g[eo]t (?:anything|much) done)"
    r"|how (?:did|have) you (?:spend|spent|been spending) (?:the|your) (?:day|time|morning|afternoon)"
    r"|(?:tell me about|give me (?:a|an) (?:summary|report|rundown|account) (?:of|on)) "
    r"(?:your (?:day|morning|afternoon)|what you (?:did|have done|have been doing))"
)
_CARRY = r"(?:deliver|delivered|delivering|bring|brought|bringing|fetch|fetched|fetching|carry|carried|handed out)"
_DELIVERIES = re.compile(
    rf"(?:what|which)(?: else| things| items| all)? (?:(?:have|did) )?you(?: been)? {_CARRY}"
    r"(?: (?:to |for )?(?:people|everyone|anyone)| and (?:to whom|who to|to who))?"
    rf"|(?:have|did) you(?: been)? {_CARRY} (?:anything|much|something)(?: (?:to|for) anyone)?"
    r"|(?:what|which|how many) deliveries (?:have|did) you (?:made|make|done|do)|(?:list|tell me) your deliveries"
    rf"|(?:have|did) you (?:made|make|done|do) any deliveries"
    rf"|who (?:have|did) you {_CARRY} (?:things|anything) (?:to|for)"
)
_DEEDS_THEN = re.compile(r"what were you (?:doing|up to)|were you busy")
_LAST_DEED = re.compile(
    r"what (?:did you do|were you doing) before(?: this| that)?|what (?:just )?happened(?: there)?|"
    r"what (?:did|have) you (?:just (?:do|done|finish(?:ed)?)|(?:do|done) last|last do)"
    r"|what (?:was|is) (?:the last (?:thing|job|task) (?:that )?you (?:did|have done)|your last (?:job|task|errand))"
)
_PLACES = re.compile(
    r"(?:have you been|did you go) anywhere(?: nice| else| interesting)?|"
    r"where (?:else )?(?:have|did) you (?:been|go|gone|went|get(?= to))(?: off to| to)?"
    r"|where (?:were you|did you go|did you come from) (?:before|first)(?: (?:that|this|here|the \w+(?: room)?))?"
    r"|(?:what|which) (?:rooms|places) (?:have|did) you (?:been|go|gone|visit|visited)(?: in| to| into)?"
)
_THE_WORK = (
    r"(?:it|that|everything|(?:the|that|your|my) (?:job|task|errand|work)s?"
    r"|(?:what|everything) i (?:asked|told you)(?: you)?(?: to do| for)?)"
)
_PROGRESS = re.compile(
    r"(?:(?:have|are) you (?:all |nearly |almost )?(?:finished|done)"
    rf"|did you finish)(?: (?:with )?{_THE_WORK})?(?: now)?"
    rf"|(?:did|have) you (?:do|manage|managed|complete|completed|manage to do|get round to) {_THE_WORK}|did you manage"
    rf"|(?:is|was) {_THE_WORK} (?:all )?(?:done|finished)(?: now)?"
    r"|how (?:is|did) (?:the|that|my) (?:job|task|errand) (?:go|going|coming along)"
    rf"|how far have you got(?: with {_THE_WORK})?"
    rf"|are you still (?:working on|doing|busy with) {_THE_WORK}"
    rf"|how are you getting on with {_THE_WORK}|did (?:it|that) work|did you get there"
    r"|how (?:did (?:it|that) go|did you get on|are you getting on with \w+ing(?: \w+){0,3})|any (?:luck|joy|progress)"
    r"|are you (?:nearly|almost) there|are we (?:nearly )?there"
)
_PROGRESS_WITH = re.compile(
    r"(?:how (?:are you (?:getting on|doing|coming along)|is it (?:going|coming along)|did you get on|far have you got)"
    r"|any (?:luck|joy|progress)) (?:with|finding|getting|fetching) (?P<what>(?:my|the|that|our) .+)"
    r"|how (?:is|are) (?P<coming>(?:my|the|that|our) .+) coming(?: along| on)?"
)
_HOW_LONG = re.compile(
    r"how (?:much )?long(?:er)? (?:(?:do you think |until |till |before )?"
    r"(?:will you|you will|you'll|are you going to|are you gonna|(?:will|does) (?:it|that|this)|(?:it|that) will"
    r"|is (?:it|that|this) (?:going to|gonna)) (?:be|take(?: you)?)|(?:do|must|will) i (?:have to )?wait"
    r"|(?:until|till|before) you (?:are (?:done|finished|back|here|free)|finish|get (?:here|there|back)))"
    r"|how much longer|how long now|are you on your way|(?:will you|are you going to) be (?:very |much )?long(?:er)?"
    r"|(?:will (?:it|that|this)|is (?:it|that|this) going to) (?:take|be) (?:much )?long(?:er)?"
    r"|when (?:will you|are you going to) (?:be (?:done|finished|back|here|free)|finish|get (?:here|there))"
)
_WHY_SO_LONG = re.compile(
    r"(?:why|how come) (?:is (?:it|that|this|(?:my|the) \w+)|are you|it is|it's|you are) (?:taking|being) "
    r"(?:you )?(?:so long|such a long time|ages|forever|so slow)"
    r"|what is (?:taking (?:you )?so long|keeping you|holding you up|the (?:hold ?up|delay))"
    r"|why (?:the (?:delay|wait|hold ?up)|(?:are you )?so (?:long|slow)|am i still waiting|are not you (?:done"
    r"|finished|here|back))"
    r"|(?:i am|i'm|im) still waiting|still waiting|you are taking (?:ages|forever|your time|a long time)"
)
_MY_THING = r"(?P<what>(?:my|the|our) \w+(?: \w+)??)"
_WHY_NOT_HANDED_OVER = [
    re.compile(pattern)
    for pattern in (
        r"(?:why|where|how come) (?:(?:are|do|did|have) )?you(?: are| keep)? (?:go|going|gone|went|leave|leaving|left"
        rf"|(?:run|running|ran|driv\w+|drove|walk\w*|wander\w*))(?: away| off| around| about)? with {_MY_THING}",
        rf"(?:why|where) (?:are )?you(?: are)?(?: still)? (?:taking|carrying|holding|keeping) "
        rf"{_MY_THING}(?: away| to)?",
        rf"why (?:do )?you (?:still have|take|keep) {_MY_THING}(?: away)?",
        r"why (?:you (?:no|not|don'?t|do not)|(?:don'?t|won'?t|are not) you|are you not) (?:give|giving|bring|bringing)"
        rf"(?: me)? {_MY_THING}",
    )
]
_BARE_PROGRESS = re.compile(r"(?:all done|finished|done)(?: yet\??|\?)", re.IGNORECASE)  # only as a question
_YOUR_LIST = r"(?:your|the) (?:(?:to do|task|job|work) list|queue)|your (?:list|agenda|schedule|plate)"
_WORK_LIST = re.compile(
    rf"(?:what (?:else )?(?:is|have you got|do you have)|(?:is there |have you got |do you have )?anything(?: else)?)"
    rf"(?: still| left| next)? (?:on|in) (?:{_YOUR_LIST})|(?:read|show|tell) me (?:{_YOUR_LIST})"
    r"|what (?:else |jobs |tasks |work )?(?:have you(?: still)?(?: got)?|do you(?: still)? (?:have|need))"
    r"(?: left| still)? (?:to do|lined up|planned|queued(?: up)?)"
    r"|what (?:else )?is (?:there )?(?:left|still) (?:for you )?to do"
    r"|(?:what|which|how many) (?:jobs|tasks|errands) (?:do you (?:still )?have|have you(?: got)?|are there|are)"
    r"(?: left| waiting| queued| pending| outstanding| to do)?"
    r"|(?:what are|list|tell me|show me) your (?:jobs|tasks|errands)"
    r"|(?:do you (?:still )?have|have you(?: got)?) "
    r"(?:anything(?: else)?|much|any (?:more |other )?(?:jobs|tasks|work))(?: left)? to do"
    r"|(?:do you have|have you(?: got)?) any (?:more |other )?(?:jobs|tasks|errands)(?: left| waiting)?"
    r"|what (?:are you (?:doing|going to do)|will you do) (?:next|after (?:that|this))|what is your next (?:job|task)"
    r"|what have you got on|what is (?:next|left)|what are your duties|what is your next duty"
)
_IT = r"(?:that|it|this|(?:the|that|my|your) (?:last )?(?:job|task|errand|one))"
_WHY_FAILED = re.compile(
    rf"(?:why|how come) (?:did |has |have )?(?:{_IT}|you) "
    r"(?:fail|failed|go wrong|went wrong|give up|gave up|not work|did not work)"
    rf"|why did not {_IT} work|why (?:did|could|have) not you(?: (?:do|done|manage|finish|finished)(?: {_IT})?)?"
    rf"|why (?:were (?:you not able|not you able|you unable) to(?: do {_IT})?|was {_IT} (?:cancell?ed|missed|not done))"
    rf"|what (?:went|has gone) wrong(?: there| with {_IT})?|what was the (?:problem|trouble)|what stopped you"
    r"|(?:did|has) anything (?:go wrong|gone wrong|fail|failed)"
)
_WHETHER = re.compile(
    r"(?:(?:when|what time) (?:did|have) you|when was the last time (?:that )?you|(?:did|have) you"
    r"|what (?:did|have) you(?= (?:just )?(?:remind|tell|told|say to|ask|bring|brought|fetch|give|given)\w* (?!me$))"
    r"|why (?:did|could|have) not you|were you able to|where did you(?= (?:find|get) (?:the|my) ))"
    r"(?: (?:last|already|just|actually|really|end up|ever(?= get to| manage)|manage to|managed to"
    r"|remember to|remembered to|get round to"
    r"|been able to))*"
    r" (?P<verb>[a-z]+)(?: (?P<rest>.+))?"
)
_RECEIVED = re.compile(
    r"(?:did|has) (?P<who>\w+(?: \w+)?) (?:ever )?(?:get|got|received?) "
    r"(?P<what>it|them|(?:his|her|their|the|my|that) .+?)(?: now| ok| okay| all right| in the end)?"
)
_TOOK_MEDICINE = re.compile(
    r"(?:did|has) (?P<who>(?!you)\w+) (?:take|taken|have|had) (?:her|his|their|the) (?:pills?|tablets|medicine|meds)"
)
_NOT_DEEDS = re.compile(  # turns of phrase, and questions that others answer
    r"(?:get|take) (?:a|an|any|some|enough|the|my) "
    r"(?:\w+ )?(?:photo|picture|sleep|rest|idea|joke|point|name|note|time)s?\b"
    r"|(?:get|find|say|look|take|tell|ask|keep|stand|wake|turn|follow|chat|rest|do)"
    r"(?: (?:it|that|this|me|what|something|anything|well|up|from|out|back|ok|okay|so|all|a|an|any|bored|lost"
    r"|tired)\b.*)?$"
    r"|come (?!here$|over$|to me$|when i called$)|turn (?!on|off|round|around|left|right|the|my)"
    r"|\w+ .*\b(?:and|or|but|because|then|before)\b"
)
_HOME = (
    r"(?:at home|home|here|there|in|about|around|nearby|with you"
    r"|(?:in|about|around) the (?:house|flat|building|apartment))"
)
_WHERE = rf"(?:{_HOME}(?: with me)?|(?:in|at|inside|near) (?P<place>.+?))"
_NOW = r"(?: (?:now|right now|at the moment|at present|still))?"
_BUT_ME = r"(?: (?:apart from|besides|except|other than|but) me)?"
_WHO_IS = re.compile(
    r"(?:(?:is (?:there )?|there is )?anyone|who(?: else)? is|who all is"
    r"|who(?: all)? are)(?: else)?(?: still| currently)? "
    rf"{_WHERE}{_BUT_ME}{_NOW}"
    r"|(?:am i|are we) (?:all |home )?(?:alone|on (?:my|our) own|by (?:myself|ourselves)"
    rf"|the only ones?)(?: {_HOME})?{_NOW}"
    rf"|is (?:it just me|every(?:one|body)(?: else)? (?:out|{_HOME})|the house empty"
    rf"|(?:nobody|no one)(?: else)? {_HOME})(?: {_HOME})?{_NOW}"
)
_WHO_WAS = re.compile(
    r"(?:who(?: else)? (?:have|did) you "
    r"(?:last )?(?:seen|see|saw|met|meet|(?:run|ran|bumped|bump) into|come across)(?: last)?"
    r"|(?:have|did) you (?:seen|see|met|meet|spotted|spot|noticed?) (?:anyone|any people)(?: else)?"
    r"|who was the last person (?:that )?you saw|when did you (?:last )?see anyone(?: else| last)?"
    r"|(?:who(?: else)? (?:has been|was)"
    r"|(?:has|was) (?:there )?anyone(?: else)?(?: been)?)(?= (?:in|at|here|home|about|around)\b)"
    rf"|(?:has|did) anyone(?: else)? (?:come|been) home)(?: {_WHERE})?"
)
_TALK = r"(?:been )?(?:spoken|spoke|speak|speaking|talk|talked|talking|chat|chatted|chatting)"
_WHO_SPOKE = re.compile(
    rf"who(?: else)? (?:have|did) you {_TALK} (?:to|with)"
    rf"|(?:who(?: else)?(?: has| was)?|(?:(?:has|did|was) )?anyone(?: else)?) {_TALK} (?:to|with) you"
    rf"|(?:have|did|were) you {_TALK} (?:to|with) anyone(?: else)?"
    r"|(?:has|did) anyone(?: else)? (?:say|said) anything to you"
)
_SEE = r"(?:see|saw|seen|spot|meet|met|hear from|heard from|(?:speak|spoke|talk|talked) (?:to|with))"
_LAST_SEEN = re.compile(
    rf"(?:(?:when|what time|how long ago) (?:did|have) you|when was (?:the last time|it) (?:that )?you"
    rf"|how long (?:is it|has it been) since you)(?: last)? {_SEE} (?P<sought>.+?)(?: last)?"
    r"|when was (?P<was_seen>.+?) last (?:seen|here|home|around|about)"
)
_SEEN_THEN = re.compile(
    rf"(?:have|did) you {_SEE} (?P<sought>.+?)(?: {_HOME})?|(?:has|was) (?P<was_seen>.+?) (?:been )?{_HOME}"
)
_WHERE_NOW = re.compile(
    r"where(?:abouts)? (?:(?:did|have) you(?: last)? (?:see|saw|seen|spot|hear|heard)(?: from)? (?P<seen>.+?)(?: last)?"
    r"|is (?P<pronoun>he|she)(?: now)?"
    r"|was (?P<was_seen>.+?) (?:last(?: seen| heard)?|when you last (?:saw|heard) (?:him|her|it|them))"
    r"|(?:(?:has|have|is|did) )?(?P<gone>.+?)(?:'s| has| have)? "
    r"(?:g[eo]t(?:ten)? to|gone(?: off)?(?: to)?|(?:disappeared|wandered off|vanished)(?: to)?|hiding))"
)
_IS_PERSON_IN = re.compile(
    rf"is (?P<sought>\w+(?: \w+)??)(?: still| back)? (?:back|out|up|up and about|awake|{_WHERE}){_NOW}"
)
_AS_IS_PERSON_IN = re.compile(
    r"^(?:(?:has|did) (\w+(?: \w+)?) (?:(?:come|got|get|arrived?) (?:back )?(?:home|in|back)|(?:go|gone) out)"
    r"|(?!is )(\w+) (?:home|about|around)|(?:is there )?any sign of (\w+(?: \w+)?)|seen (\w+))$"
)
_WAS_PERSON_IN = re.compile(r"(?:has|was) (?P<sought>\w+(?: \w+)??) (?:been )?(?:in|to) (?P<place>.+)")
_ON_YOU = r"(?:in|on) your (?:gripper|hand|hands|tray|claw|arm|basket)"
_CARRIED = re.compile(
    r"(?:what (?:are you|is (?:that|it) (?:that )?you are) (?:carrying|holding)"
    r"|are you (?:carrying|holding) (?:anything|something)"
    rf"|what (?:have you got|do you have) (?:there|{_ON_YOU})|(?:what is(?: that)?|is there anything) {_ON_YOU}"
    rf"|(?:have you got|do you have) anything {_ON_YOU}|is your (?:gripper|hand|tray) (?:empty|free|full)"
    rf"|are your hands (?:empty|free|full)){_NOW}"
)
_HOLDER = re.compile(
    r"(?:who (?:has(?: got)?|is (?:holding|carrying)|took|got)|does \w+ (?:still )?have|has \w+ got) "
    rf"(?P<sought>.+?){_NOW}"
    r"|who (?:did|have) you (?:give|given|hand|handed|bring|brought|take|taken) (?P<given>.+?) to"
    r"|(?:have you(?: still)? got|do you(?: still)? have|are you(?: still)? (?:carrying|holding)) "
    rf"(?P<held>(?:the|my) .+?){_NOW}"
)


def read_account_question(text: str, given: Circumstances) -> Meaning | None:
    if len(text) > LONGEST:
        return None
    words, period = split_period(direct_form(text), given.moment)
    words = without_closers(words)
    return (
        _about_work(words, period, text, given)
        or _about_people(words, period, given)
        or read_event_question(words, period, text, given)
        or (None if period else _whereabouts(words, text, given))
        or _about_someone(words, period, text, given)
        or (None if period else _about_things(words, text, given))
        or _whether_done(words, period, text, given)
    )


def _about_work(words: str, period: Period | None, text: str, given: Circumstances) -> Meaning | None:
    if _DEEDS.fullmatch(words) or (period and _DEEDS_THEN.fullmatch(words)):
        return account.AskDeeds(period or today(given.moment))
    if _DELIVERIES.fullmatch(words):
        return account.AskDeliveries(period or today(given.moment))
    if _PLACES.fullmatch(words) or (period and words == "where were you"):
        return account.AskPlacesVisited(period or today(given.moment))
    if not period and _LAST_DEED.fullmatch(words):
        return account.AskHelpCalls(text) if given.is_help_open and "happened" in words else account.AskDeeds(None)
    if period and words in ("", "what about", "how about") and given.last_meanings:
        return _asked_again(given.last_meanings[-1], period)
    if (match := _PROGRESS_WITH.fullmatch(words)) and (errand := _about_errand(match, period, given)):
        return errand
    if _PROGRESS.fullmatch(words) or _BARE_PROGRESS.fullmatch(text.strip()):
        return account.AskProgress()
    if not period and (delay := _about_delay(words, given)):
        return delay
    if _WORK_LIST.fullmatch(words) or (period and words == "what are your plans"):
        return account.AskWorkList()
    return account.AskWhyFailed() if _WHY_FAILED.fullmatch(words) else None


def _about_errand(match: re.Match[str], period: Period | None, given: Circumstances) -> Meaning | None:
    what = match["what"] or match["coming"]
    keys = deed_keys(what)
    is_in_hand = any(keys <= deed_keys(step.words) for step in given.steps if step.action != "remind")
    if not keys or re.fullmatch(_THE_WORK, what) or not (is_in_hand or is_of_the_house(what, given.lexicon)):
        return None
    return account.AskWhetherDone(frozenset(), "", keys, period, is_yes_or_no=False)


def _about_delay(words: str, given: Circumstances) -> Meaning | None:
    for match in filter(None, (form.fullmatch(words) for form in _WHY_NOT_HANDED_OVER)):
        if any(step.action in ("bring", "put") and deed_keys(match["what"]) & step.keys for step in given.steps):
            return account.AskDelay(asks_why=True)
        if is_of_the_house(match["what"], given.lexicon) and not is_a_person(match["what"], given.lexicon):
            return account.AskHolder(match["what"], words, asks_robot=True)
    words = re.sub(r"^(?:hurry up|come on) | (?:with|to (?:get|fetch|bring|find)) (?:my|the|that|it)\b.*", "", words)
    coming = re.fullmatch(r"(?:is|are) (my \w+) (?:coming|on (?:its|their|the) way)", words)
    is_awaited = coming and is_of_the_house(coming[1], given.lexicon) and not is_a_person(coming[1], given.lexicon)
    follows_an_errand = words == "how long" and any(isinstance(one, SpokenCommand) for one in given.last_meanings[-1:])
    if _HOW_LONG.fullmatch(words) or follows_an_errand or (is_awaited and "parcel" not in words):
        return account.AskDelay(asks_why=False)
    return account.AskDelay(asks_why=True) if _WHY_SO_LONG.fullmatch(words) else None


def _asked_again(last: Meaning, period: Period) -> Meaning | None:
    """As by "and yesterday?"."""
    with_period = (
        account.AskDeeds
        | account.AskDeliveries
        | account.AskPlacesVisited
        | account.AskWhetherDone
        | account.AskWhoIsAbout
    )
    has_period = isinstance(last, with_period | account.AskLastSeen | account.AskRequests | account.AskAboutEvents)
    return replace(last, period=period) if has_period else None


def _about_people(words: str, period: Period | None, given: Circumstances) -> Meaning | None:
    if _WHO_SPOKE.fullmatch(words):
        return account.AskWhoIsAbout(period=period or today(given.moment), spoke=True)
    if match := _WHO_WAS.fullmatch(words):
        period = period or today(given.moment)
    elif not (match := _WHO_IS.fullmatch(words)):
        return None
    place = _place_in(match, given)
    return account.AskWhoIsAbout(place, period) if place or not match["place"] else None


def _whereabouts(words: str, text: str, given: Circumstances) -> Meaning | None:
    if not (match := _WHERE_NOW.fullmatch(words)):
        return None
    sought = as_written(match["seen"] or match["pronoun"] or match["was_seen"] or match["gone"], text, given)
    if re.match(r"(?i)(?:you|we|i|me|us|it|he|she|him|her|they|them|anyone)\b", sought):
        return None
    if is_a_person(sought, given.lexicon) or is_of_the_house(sought, given.lexicon):
        return AskWhereabouts(sought, is_a_person(sought, given.lexicon), text)
    return None


def _about_someone(words: str, period: Period | None, text: str, given: Circumstances) -> Meaning | None:
    words = _AS_IS_PERSON_IN.sub(r"is \1\2\3\4 home", words)
    if (match := _WAS_PERSON_IN.fullmatch(words)) and (place := _place_in(match, given)):
        sought = as_written(match["sought"], text, given)
        asked = account.AskLastSeen(sought, True, text, period or today(given.moment), place=place)
        return asked if is_someone(sought.casefold(), given) else None
    if match := _LAST_SEEN.fullmatch(words):
        sought = as_written(match["sought"] or match["was_seen"], text, given)
        is_person = is_a_person(sought, given.lexicon) or (sought.istitle() and " " not in sought)
        if sought.casefold() in ("me", "us", "anyone", "anybody"):
            return None
        is_known = is_person or is_of_the_house(sought, given.lexicon)
        return account.AskLastSeen(sought, is_person, text, period) if is_known else None
    if period and (match := _SEEN_THEN.fullmatch(words)):
        sought = as_written(match["sought"] or match["was_seen"], text, given)
    elif not period and (match := _IS_PERSON_IN.fullmatch(words)) and (not match["place"] or _place_in(match, given)):
        sought = as_written(match["sought"], text, given)
    else:
        return None
    is_named = sought.istitle() and is_someone(sought.casefold(), given) and not match.groupdict().get("place")
    if not (is_named or is_a_person(sought, given.lexicon)) or sought.casefold() in ("me", "us"):
        return None
    return account.AskLastSeen(sought, True, text, period, is_about_now=period is None)


def _about_things(words: str, text: str, given: Circumstances) -> Meaning | None:
    if _CARRIED.fullmatch(words):
        return account.AskCarried()
    if not (match := _HOLDER.fullmatch(words)):
        return None
    if words.startswith(("does ", "has ")) and not re.match(r"(?:the|my) ", match["sought"] or ""):
        return None  # "does Ben have a cat?" is about no one thing
    sought = as_written(match["sought"] or match["given"] or match["held"], text, given)
    if is_a_person(sought, given.lexicon) or not is_of_the_house(sought, given.lexicon):
        return None
    return account.AskHolder(sought, text, asks_robot=bool(match["held"]))


def _whether_done(words: str, period: Period | None, text: str, given: Circumstances) -> Meaning | None:
    if match := _TOOK_MEDICINE.fullmatch(words):  # which it can know only from having asked, or been told
        return account.AskWhetherDone(
            frozenset(), "", deed_keys(f"{match['who']} medicine"), period, is_yes_or_no=False, of_another=text
        )
    words = re.sub(r"^did ((?:the|my|his|her) \w+) (?:get to|reach) (\w+)$", r"did \2 get \1", words)
    if (match := _RECEIVED.fullmatch(words)) and is_someone(match["who"], given):
        if re.search(r"\bmessage$", match["what"]):
            words = f"did you tell {match['who']}"
        elif match["what"] in ("it", "them") or is_of_the_house(match["what"], given.lexicon):
            words = f"did you bring {match['who']} {match['what']}"
    if not (match := _WHETHER.fullmatch(words)):
        return None
    own_verbs = frozenset(name.split("_")[0] for name in (*given.possible, *given.own_intents))
    rest = match["rest"] or ""
    verb = "go" if match["verb"] == "been" else plain_verb(match["verb"], own_verbs)
    if verb is None or _NOT_DEEDS.match(f"{verb} {rest}".strip()) or words.startswith("have you got "):
        return None
    actions = actions_of(verb)
    place = place_called(re.sub(r"^(?:(?:back|over|round|out|on|to|in|into) )+", "", rest), given.destinations)
    if verb in ("go", "get", "visit", "pop") and place:
        actions = actions_of("go")
    elif verb in ("go", "visit", "pop"):
        return None
    return account.AskWhetherDone(
        actions=actions,
        verb="" if verb in ("do", "finish") else verb,
        keys=deed_keys(place or re.sub(r"\b(?:your battery|me|us|when i called)\b", "", rest)),
        period=period,
        place=place if "go" in actions else None,
        is_for_speaker=re.search(r"\b(?:me|us)\b", rest) is not None,
        is_yes_or_no=not words.startswith(("when", "where", "what", "why")),
    )


def _place_in(match: re.Match[str], given: Circumstances) -> str | None:
    return place_called(re.sub(r"^(?:my|our) ", "", match["place"] or ""), given.places)
