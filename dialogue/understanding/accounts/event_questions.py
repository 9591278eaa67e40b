"""Questions about what others have said and done: requests, calls for help, visits and messages."""

import re
from collections.abc import Iterable
from dataclasses import replace

from ..circumstances import Circumstances
from ..meanings import Meaning, SpokenCommand
from ..referents import is_a_person
from ..sentences.unobservable import AskUnobservable
from . import meanings as account
from .mentioned import PRONOUNS, as_written, is_someone
from .periods import Period, today

_WHO = r"(?P<who>[\w']+(?: [\w']+){0,4}?)"
_TO = r"(?P<to>[\w']+(?: [\w']+){0,2})"
_ANYONE = r"anyone(?: else)?"
_ANY = r"(?:(?:is|are|was|were) there |(?:has|have) there been |(?:have|did|do) (?:we|i|you) (?:got |get |had |have )?)"
_ASKED = r"(?:ask|asked|tell|told|want|wanted|been asking|get|got)"
_OF_YOU = r"(?:you to do|you for|for|of you|you to (?:fetch|get|bring))"
_REQUESTS = (
    rf"what (?:else |jobs |things )?(?:did|have|has) {_WHO} (?:just |last |already )?{_ASKED} {_OF_YOU}"
    r"(?: last| before(?: that)?| again)?",
    rf"what (?:was|is) (?:the last (?:thing|job|task|order)|it)(?: that)? {_WHO} (?:asked|told|wanted|gave)"
    rf"(?: {_OF_YOU}| you)",
    r"what (?:was|is) (?P<who>my) (?:last|latest|previous) (?:request|order|instruction|command|errand)",
    r"what (?:are|were) you (?:supposed|meant) to (?:be doing|do)",
    rf"what (?P<who>i) (?:just |last )?(?:asked|told) {_OF_YOU}",
    rf"where (?:did|have) {_WHO} (?:just |last )?(?:send you|sent you|(?:ask|tell|asked|told) you to go)(?: to)?",
    r"what (?:were you|have you been) (?:last )?(?:asked|told) to do",
    r"who (?:asked|told|sent) you(?: to(?: do (?:that|this|it)| go(?: there)?)?| here| there)?",
    rf"(?:did|has) {_ANYONE} (?:ask|asked) (?:you )?(?:to do|for) (?:anything|something)",
    rf"(?:did|have|has) {_WHO} (?:ask|asked|give|given) you (?:to do anything|for anything|any jobs|anything to do)",
)
_HELP = r"(?:(?:call|shout|ask|cry|ring|scream)(?:ed|ing)?|cried|rang)(?: out)? for help|need(?:ed|ing)? (?:any )?help"
_TROUBLE = r"(?:alerts?|emergenc(?:y|ies)|accidents?|incidents?|falls?|(?:calls?|cry|cries) for help|help calls?)"
_HELP_CALLS = (
    rf"who(?: was (?:it|that)(?: that| who)?)?(?: has| was| is| has been)?(?: just)? (?:{_HELP}|needs help"
    rf"|fell(?: over)?"
    r"|fallen|had (?:a|the) fall|(?:raised|set off) (?:the|an|that) (?:alarm|alert))",
    rf"(?:did|has|was|why did|when did|what time did|why was) {_WHO} (?:been )?(?:{_HELP})",
    rf"(?:when|what time|how long ago) did {_WHO} (?:fall(?: over| down)?|collapse|faint|have (?:a|his|her|my) fall)",
    rf"(?:did|has) (?P<who>{_ANYONE}) (?:fall|fallen|(?:have|had) (?:a fall|an accident)|(?:get|got|been) hurt)"
    r"(?: over| down)?",
    rf"{_ANY}?any (?:more |other |new )?{_TROUBLE}(?: raised)?|(?:was there|has there been) an? {_TROUBLE}",
    rf"what (?:was|is|about) (?:the|that) (?:last )?{_TROUBLE}(?: about| for)?",
    rf"(?:when|what time|who) was (?:the|that) (?:last )?{_TROUBLE}(?: from)?",
    rf"(?:what|which|how many) {_TROUBLE} (?:were there|have there been|has there been|have you raised|did you raise)",
    r"(?:why )?(?:did|have) you (?:raise|raised|send|sent) (?:an|any|the|that) (?:alert|alarm)s?",
    r"(?:did|was) anyone (?:shout|scream|cry out|shouting|screaming)|who was (?:that )?(?:shouting|screaming)",
    rf"(?:is|was) the {_TROUBLE} (?:over|still (?:on|open))",
)
_MATTERS = r"(?: (?:else|much|interesting|important|unusual|odd|exciting|bad|new|of note))*"
_HAPPENED = (
    rf"what(?: has| is)?(?: just)? (?:happened|been happening|been going on|going on|happening) (?:to|with) {_WHO}",
    rf"what (?:is|was) (?:wrong|the matter|up) with {_WHO}",
    rf"(?:did|has) (?:anything|something) (?:happen|happened) to {_WHO}",
    rf"(?:(?:did|has) )?(?:anything|something|much){_MATTERS} (?:happen|happened|been happening|go on|gone on"
    r"|been going on)(?: here| at home)?",
    r"what(?: else)? (?:has happened|has been (?:happening|going on)|(?:did|have) i miss(?:ed)?)(?: here| at home)?",
    rf"(?:did|have) i miss(?:ed)? (?:anything|much|something){_MATTERS}",
    rf"(?:{_ANY})?anything{_MATTERS} (?:to report|i (?:should|need to|ought to) know(?: about)?)",
    r"catch me up|fill me in|bring me up to date|give me (?:an update|a report|a handover|the handover)",
    rf"(?:did|has|when did|what time did) {_WHO} (?:fall|fallen|(?:have|had) (?:a fall|an accident))(?: over| down)?",
    rf"{_ANY}(?:any|a) (?:problems?|trouble)|is every(?:one|body) (?:ok|okay|all right|alright)|all quiet",
    r"has it been quiet",
)
_HAPPENED_THEN = (
    r"what (?:happened|went on)(?: here)?|how (?:were|have) things(?: been)?|any (?:news|problems|trouble)",
    r"(?:was|has) everything (?:been )?(?:ok|okay|all right|alright)",
)
_IS_WELL = re.compile(
    rf"(?:(?:is|was)(?=.* (?:ok|okay|all right|alright|hurt|safe)\b)|how (?:is|was|has)) {_WHO}"
    r"(?: (?:ok|okay|all right|alright|hurt|safe|doing|been|feeling|getting on))?(?: now)?"
)
_SAID = (
    rf"what (?:else )?(?:did|has|have) {_WHO} (?:just )?(?:say|said|answer|answered|reply|replied|want|wanted|ask|asked"
    r"|have to say|come for|come about|call about|tell you|told you)(?: to you| you| back| to that| in reply| again)?",
    rf"what (?:was|were) {_WHO} (?:after|here for|here about|asking|asking about|saying)",
    rf"what {_WHO} (?:said|wanted|answered|replied)",
    rf"(?:did|has) {_WHO} (?:(?:want|wanted|say|said) (?:anything|something)(?: else| back| to you)?"
    r"|answer|answered|reply|replied|say (?:what|why|who) (?:he|she|they|it) \w+(?: for| about)?)",
    rf"why (?:did {_WHO} (?:come|call|visit)(?: round| by)?)",
    r"what (?:was|is) (?:(?P<who>\w+)'s|his|her|their) (?:answer|reply|response)|what was the (?:reply|response)",
    rf"what did {_WHO} (?:ask (?:you )?about|want to know)",
    rf"(?:did|has|was) {_WHO} (?:been )?(?:ask|asked|asking|tell|told)(?: you)?(?: for| about)? "
    r"(?:anything|something|(?:any )?questions|much)(?: else| private| personal| odd| strange)?",
    rf"what (?:questions|sort of things?) (?:did|has|was) {_WHO} (?:ask|asked|asking)(?: you)?",
    rf"(?:did|has) {_WHO} (?:speak|spoken|talk|talked) (?:to|with) you",
    rf"did {_WHO} (?:say (?:yes|no)|leave (?:a|his|her|their) (?:name|number))",
    rf"(?:any|have you heard anything|have you had any) ?(?:word|news)? from {_WHO}",
    r"(?:did you get|was there|have you got|have you had) (?:an|a|any) (?:answer|reply)",
)
_CAME = (
    r"(?:(?:come|came|been|call|called|drop|dropped|stop|stopped|pop|popped|swing|swung) (?:by|round|around|in|over)"
    r"|(?:come|came|been|call|called|knock|knocked) (?:to|at|on) the (?:front )?(?:door|house)"
    r"|(?:come|came|been) to (?:see (?:me|us)|visit)|visit(?:ed)?(?: me| us)?|(?:turn|turned|show|shown|showed) up"
    r"|come|came|been|call|called|knock|knocked)"
)
_CALLERS = r"(?:visitors?|callers?|guests?|strangers?|visits)"
_VISITORS = (
    rf"(?:(?:did|has) )?{_ANYONE} {_CAME}|who(?: else)?(?: has)? {_CAME}",
    rf"{_ANY}?any (?:more |other )?{_CALLERS}(?: {_CAME})?|{_ANY}(?:a )?{_CALLERS}",
    rf"(?:did|have) (?:you (?:see|seen|speak to|spoken to|talk to|talked to) )?any {_CALLERS}(?: {_CAME})?",
    rf"how many {_CALLERS} (?:have|did) (?:we|i|you|there) (?:had|have|get|been)",
    rf"who (?:was|were) (?:(?:that|it) )?(?:at the door|(?:the|that|our|my) {_CALLERS}|you (?:just )?talking to)",
    rf"(?:when|what time) (?:did|was) (?:the|that) (?:last )?{_CALLERS} (?:here|{_CAME})",
    r"who rang the (?:door ?)?bell",
    rf"what (?:was|is) (?:the|that) {_CALLERS}'?s? (?:name|called)",
)
_VISITOR_NAMED = re.compile(rf"(?:(?:when|what time) )?(?:did|has|have) {_WHO} {_CAME}")
_PARCEL = r"(?:parcels?|packages?|deliver(?:y|ies))"
_DELIVERIES = (
    rf"{_ANY}?(?:any|a) {_PARCEL}(?: come| arrived)?",
    rf"(?:did|has|have) (?:any|a|my|the|our) (?:\w+ )?{_PARCEL} (?:come|arrived?|turn(?:ed)? up|been delivered)",
    rf"(?:did|has) {_ANYONE} (?:bring|brought|deliver|delivered|leave|left) (?:anything|(?:a|any|my|the) {_PARCEL})",
    r"(?:was|has) anything (?:been )?delivered|(?:has|did) anything (?:come|arrived?)|(?:is there )?any (?:post|mail)",
)
_ENQUIRIES = (
    rf"(?:(?:(?:did|has|was) )?(?:{_ANYONE}|(?:any|the|a) {_CALLERS})|who(?: has| was)?)(?: been| come| call)?"
    rf" (?:ask|asked|asking|enquired?|enquiring|look|looked|looking|want|wanted|mention|mentioned)"
    rf"(?: (?:questions |anything )?(?:about|after|for|to see|to speak to|to talk to) {_WHO}| me"
    r"|(?: you)?(?: any)? questions|(?: you)? (?:anything|something)(?: private| personal| odd| strange)?)?",
    rf"(?:what )?did you (?:tell|say to) (?:the|that|any) {_CALLERS}(?: anything)?(?: about {_WHO})?",
    rf"did you tell (?:anyone|them|him|her) anything(?: about {_WHO})?",
)
_MESSAGE = r"(?:new |more |other )?(?:messages?|msgs?)"
_MESSAGES = (
    rf"(?:{_ANY}|got )?(?:any|a) {_MESSAGE}(?: (?:left|waiting))?(?: for {_TO})?(?: from {_WHO})?",
    rf"(?:(?:did|has) )?{_WHO} (?:leave|left|send|sent|give you|given you) (?:me |us )?(?:a|any) {_MESSAGE}"
    rf"(?: for {_TO})?",
    rf"(?:(?:can|could|would|will) you )?(?:what (?:is|are|was|were)|read|read out|read me|give me|tell me|check|play"
    rf"|repeat|say|can i (?:have|hear)) (?:my|the|our|that) (?:last )?{_MESSAGE}(?: for {_TO})?(?: from {_WHO})?"
    r"(?: again)?",
    rf"(?:what|which|how many) {_MESSAGE} (?:are there|is there|(?:do|have) (?:i|you|we) (?:have|got))",
    rf"what (?:did|does) the {_MESSAGE} say|who (?:left|sent) (?:the|that|a) {_MESSAGE}|(?:my )?messages",
    rf"what (?:was|is) (?P<who>\w+)'s {_MESSAGE}|what {_MESSAGE} did (?:\w+ ){{1,2}}leave",
    rf"(?:does|has) {_TO} (?:have|got|had) any {_MESSAGE}",
    r"(?:have you got|do you have|is there) (?:anything|something) to tell me",
)


def _compiled(patterns: Iterable[str]) -> list[re.Pattern[str]]:
    return [re.compile(pattern) for pattern in patterns]


_REQUEST_FORMS = _compiled(_REQUESTS)
_FORMS_WITH_A_PERIOD = _compiled(_HAPPENED_THEN)
_DELIVERY_FORMS = _compiled(_DELIVERIES)
_FOLLOW_UPS: dict[type[account.AskAboutEvents], re.Pattern[str]] = {  # of an errand, or of an account of a visit
    account.AskWhatWasSaid: re.compile(r"what (?:was|is) the answer"),
    account.AskVisitors: re.compile(r"who was (?:it|s?he)|what was (?:his|her|their) name"),
}
_WHO_WAS_THAT = re.compile(r"who was that(?: (?:man|woman|lady|person|chap))?|was that the (?:postman|postie|door)")
_REASON_FOR_ASKING = re.compile(
    r" (?:(?:the|my|his|her) )?[\w']+ (?:will |would |may |might )?(?:want|need)s? to know$"
)
_BY_TELEPHONE = re.compile(r"(?:did|has) (?:anyone|the phone) (?:ring|rung|phone|phoned|text|texted)(?: me| up)?")
_FORMS: dict[type[account.AskAboutEvents], list[re.Pattern[str]]] = {
    account.AskHelpCalls: _compiled(_HELP_CALLS),
    account.AskMessages: _compiled(_MESSAGES),
    account.AskEnquiries: _compiled(_ENQUIRIES),
    account.AskVisitors: _compiled(_VISITORS),
    account.AskWhatWasSaid: _compiled(_SAID),
    account.AskWhatHappened: _compiled(_HAPPENED),
}


def read_event_question(words: str, period: Period | None, text: str, given: Circumstances) -> Meaning | None:
    """`words` are the direct form of `text`, less its `period`."""
    words = _REASON_FOR_ASKING.sub("", words)
    if found := _about_requests(words, period, text, given):
        return found
    if any(form.fullmatch(words) for form in _DELIVERY_FORMS):
        return account.AskVisitors(text, period=period, is_of_delivery=True)
    if period and any(form.fullmatch(words) for form in _FORMS_WITH_A_PERIOD):
        return account.AskWhatHappened(text, period=period)
    if found := _in_context(words, period, text, given):
        return found
    for kind, forms in _FORMS.items():
        for match in filter(None, (form.fullmatch(words) for form in forms)):
            who, to = (_person_in(match, group, text, given) for group in ("who", "to"))
            if who is not None and to is not None:
                found = kind(text, who, period)
                return replace(found, to=to) if isinstance(found, account.AskMessages) else found
    return _about_one_person(words, period, text, given)


def _about_requests(words: str, period: Period | None, text: str, given: Circumstances) -> Meaning | None:
    if not (match := next(filter(None, (form.fullmatch(words) for form in _REQUEST_FORMS)), None)):
        return None
    by = match.groupdict().get("who") or "anyone"
    if by not in ("i", "my", "we", "anyone") and not all(is_someone(one, given) for one in by.split(" and ")):
        return None
    if period is None and re.match(r"(?:what (?:else |jobs |things )?)?(?:have|has) (?!.* (?:just|last) )", words):
        period = today(given.moment)
    return account.AskRequests("I" if by in ("i", "my", "we") else as_written(by, text, given), period)


def _in_context(words: str, period: Period | None, text: str, given: Circumstances) -> Meaning | None:
    """Short questions, which would mean something else after other talk."""
    last = given.last_meanings[-1] if given.last_meanings else None
    if _BY_TELEPHONE.fullmatch(words):
        return AskUnobservable()
    if words in ("anything", "is there anything") and re.search(r"(?i)\bfor me\b", text):
        return account.AskMessages(text, period=period)
    if _WHO_WAS_THAT.fullmatch(words) and given.last_topic.partition(".")[0] not in ("photo", "lookup", "music"):
        return account.AskVisitors(text, period=period or today(given.moment))
    if isinstance(last, account.AskAccount | SpokenCommand):
        return next((kind(text, period=period) for kind, form in _FOLLOW_UPS.items() if form.fullmatch(words)), None)
    return None


def _about_one_person(words: str, period: Period | None, text: str, given: Circumstances) -> Meaning | None:
    """These forms are also those of other questions, so that a strange word is a name only with its capital."""
    for kind, form in ((account.AskWhatHappened, _IS_WELL), (account.AskVisitors, _VISITOR_NAMED)):
        if (match := form.fullmatch(words)) and is_someone(who := match["who"], given):
            written = as_written(who, text, given)
            is_name = written.istitle() and not words.startswith("how ")  # "how is Paris?"
            if " " in who or is_name or is_a_person(who, given.lexicon) or who in PRONOUNS:
                return kind(text, written, period)
    return None


def _person_in(match: re.Match[str], group: str, text: str, given: Circumstances) -> str | None:
    """Empty for anyone, and for the speaker as the one whom a thing is for. None if the phrase is of no person."""
    phrase = match.groupdict().get(group) or ""
    if re.fullmatch(rf"{_ANYONE}|me|us|", phrase):
        return ""
    if phrase in PRONOUNS:  # the handler knows better who last spoke to the robot
        return phrase
    return as_written(phrase, text, given) if is_someone(phrase, given) else None
