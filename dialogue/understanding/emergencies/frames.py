"""What stands round a sign of an emergency: whom it is about, when it was, and whether it is meant."""

import re
from typing import Literal

from .vocabulary import END, PILLS, Sign, gap

Verdict = Literal["meant", "doubtful", "not_meant", "not_a_person"]

KIN = (
    r"(?:husband|wife|partner|m[ou]m|mother|mummy|mommy|mam|dad|daddy|father|son|daughter|brother|sister|gran|granny"
    r"|grandma|grandmother|nan|nana|grandad|granddad|grandpa|grandfather|grandson|granddaughter|grandchild|aunt|auntie"
    r"|uncle|cousin|niece|nephew|baby|child|kid|toddler|boy|girl|man|woman|lady|gentleman|guy|bloke|person|friend"
    r"|neighbou?r|resident|guest|visitor|patient|customer|colleague|carer|nurse|boyfriend|girlfriend|flatmate|roommate"
    r"|housemate|lodger|hubby|cleaner|postman|driver|worker|in law|little one)s?"
)
_WHERE = r"(?: (?:here|outside|next door|next to me|beside me|(?:in|at|on|by|from) (?:the |room )?\w+(?: \w+)?|who))?"
_PERSON = rf"(?:i|we|he|she|someone|{KIN}|(?:mr|mrs|miss|ms) \w+){_WHERE}"
_ADVERBS = (
    r"just|still|really|now|suddenly|also|actually|definitely|probably|only|accidentally|already|both|honestly|so|very"
    r"|badly|seriously|literally|kind of|sort of|all|like|completely|here|can|think|bloody|fucking"
)
_PRESENT = (
    rf"am|is|are|s|has|have|been|keeps?|(?:might|may|must|could) be|(?:seems?|appears?)(?: to be)?|looks|{_ADVERBS}"
)
_PAST = rf"{_PRESENT}|was|were|got|(?:gone|went) and|(?:might|may|must) have|seems? to have"
_OPENING = (
    r"(?:^|[,.?] |\b(?:and|think|help|quick|quickly|please|that|because|oh|no|god|now|come|hurry|ambulance|robot) )"
)
_NO_NAME = (
    r"(?:it|you|they|this|that|there|what|who|which|the|a|an|my|nobody|nothing|everything|something|not|never|nearly"
    r"|almost"
    r"|night|snow|rain|darkness|dusk|silence|leaves|prices|sales|shares|stocks|temperatures?|markets?|pound|dollar"
    r"|rome|talks"
    r"|business|battery|wifi|internet|phone|computer|laptop|tv|printer|was|were|had|will|would|to|no|stop|avoid"
    r"|about|of"
    r"|time|christmas|easter|chivalry|plants?|flowers|roses|traffic|things|standards|pressure|inflation|bitcoin|do"
    r"|did)\b"
)


def _subject(auxiliaries: str) -> re.Pattern[str]:
    """A person, a bare name, or nobody at all, as in "fell over". It is matched against the words before a sign."""
    helpers = rf"(?:(?:{auxiliaries}) ){{0,5}}"
    return re.compile(rf"(?:\b{_PERSON} |{_OPENING}(?:(?!{_NO_NAME})\w+ )?){helpers}$")


_SUBJECTS = {"state": _subject(_PRESENT), "event": _subject(_PAST)}
_THING_FIRST = re.compile(r"^(?:the|my|our|a|it|this|that)\b(?!.*\b(?:me|i|he|she)\b).* and (?:\w+ )?$")
_ANY_PERSON = re.compile(rf"\b{_PERSON}\b")

_DRUG = r"(?:heroin|cocaine|fentanyl|something)"
_TREAT = r"(?:choc|sugar|cake|sweets|cheese|coffee|tv|telly|film|movie|box set|netflix|sun|christmas|football|news)"

FIGURES = re.compile(
    r"\b(?:"
    + "|".join(
        (
            r"(?:fell|fallen|falling) (?:\w+ )?(?:in love|asleep|behind(?! the)|out with|for|apart|in with"
            r"|on hard times"
            r"|on deaf ears"
            r"|off the wagon|down (?:a|the) rabbit hole|about|into (?:a|the) (?:habit|trap|routine)|on a \w+day"
            r"|in line)",
            r"(?:fell|fallen|collapsed|passed out) (?:\w+ ){0,4}(?:laughing|with laughter|in giggles|in a fit of)",
            r"(?:collapsed|passed out|fell) (?:on|onto|into|in) (?:the |my )?(?:sofa|couch|bed|armchair|settee)",
            r"could (?:just )?die|(?:dying|die|died|dead|gasping) "
            r"(?:for(?! (?:air|breath))|to|of (?:boredom|thirst|hunger|embarrassment|laughter|curiosity|shame)"
            r"|laughing)",
            r"(?:give|gave|giving|given|gives) (?:me|him|her|us) a (?:\w+ )?(?:heart attack|stroke|fit)",
            r"(?:fell|fallen) at the (?:\w+ )?(?:hurdle|fence)|collapsed in front of the (?:telly|tv)"
            r"|(?:mouth|tongue|world|heart) on fire",
            r"(?:stuffy|stinks?|smelly|humid) (?:\w+ ){0,4}(?:cannot|hardly|barely) breathe?|ears are burning"
            r"|candle at both ends",
            r"(?:find|count|describe|tell|greet|ask|follow|to|meet|guide|of|many) "
            r"(?:the |a )?(?:person|people|persons) (?:\w+ ){0,2}lying(?: on the floor)?",
            r"stabbed (?:me|him|her) in the back|attacked by "
            r"(?:\w+ )?(?:midges|mosquito\w*|pigeons|seagulls?|flies|zombies|kittens?)",
            r"(?:economy|market|career|plans?|internet|marriage) (?:is|s|are|has|went) "
            r"(?:\w+ ){0,2}(?:in flames|on fire|in smoke)",
            r"fallen (?:pregnant|silent|quiet)|(?:tripped|blown) (?:the|a) (?:fuse|switch|breaker)"
            r"|(?:can|do) you (?:smell|detect|sense) \w+",
            r"(?:singer|band|team|player|striker|comedian|you) (?:is|s|are|was|were) (?:\w+ )?on fire|burning up the"
            r"|thicker than water",
            r"(?:cannot|hardly) breathe? (?:a word|when i laugh|with this (?:cold|hay ?fever)"
            r"|in (?:these|this) (?:jeans|trousers|dress|corset))",
            r"dead (?:on my feet|tired|serious|beat)"
            r"|(?:getting|got|being) (?:killed|murdered|slaughtered|destroyed) (?:at|in) \w+",
            r"stand up for (?:my|him|her)self|heart (?:stopped|skipped|sank) (?:when|a beat)"
            rf"|overdos\w+ on (?!{gap(3)}(?:{PILLS}|{_DRUG})\b)(?:\w+ ){{0,2}}{_TREAT}\w*",
            r"having a (?:heart attack|stroke) (?:over|about)|attacked by (?:greenfly|aphids|slugs|moths)",
            r"life (?:and|or) death for|(?:feet|shoes|back|knees?|heat|weather|suspense|job|you|jokes?) "
            r"(?:is|s|are) killing me",
            r"(?:we|they|and \w+) (?:have )?(?:fallen|fell) out(?! of)(?= again| over| about| [,.]|$)"
            r"|(?:is|s|are|such|what) a (?:\w+ )?pain in the (?:neck|backside)",
            r"hurt \w+ feelings|(?:arm|leg|foot) (?:has|s) gone to sleep|cannot wait (?:to|for)|escape room",
            r"(?:stroke|strokes) of|had a fit (?:when|about|over|of)|having a fit (?:about|over|because|of)",
            r"drowning in (?!(?:the|my|his|her) (?:own )?(?:bath|pool|pond|lake|river|sea|lungs|blood|vomit))"
            r"|choking (?:up|back)"
            r"|bleeding (?:me|us|the radiators?|money|cash|edge|heart)",
            r"bleeding (?:cold|hot|obvious|hell|nuisance|freezing|tired|starving|useless|marvellous)",
            r"(?:you|team|he|she|they|i|we|striker|band|mouth|tongue|career) (?:are|is|s|am|were|was) (?:\w+ )?on fire"
            r"(?= (?:today|tonight|this|lately|at the|with|from|after)\b)",
            r"(?:you are|mouth is|tongue is|pants|house) on fire(?<!house on fire)|like a house on fire|world on fire",
            r"(?:trapped|stuck) in (?:a |an |this |my |the )?(?:\w+ )?(?:traffic|rut|job|meeting|past|loop|marriage"
            r"|routine|queue)",
            r"(?:fashion|hair|chocolate|coffee|tea|biscuit|cake|wine|wardrobe|snack|baking) emergency|fashion police",
            r"(?:laugh\w*|funny|hilarious|so full|ate so much) (?:\w+ |, ){0,5}(?:cannot|hardly|barely) "
            r"(?:breathe?|move)",
            r"cannot breathe? (?:through my nose|(?:for|from) laughing)"
            r"|(?:i am|am) (?:dying|dead) (?:, )?(?:lol|haha|that)",
            r"(?:fire|flames) (?:\w+ )?in the (?:fireplace|grate|hearth|wood ?burner)"
            r"|(?:nice|lovely|cosy|cozy|log|roaring) fire",
            r"no smoke without fire|where there (?:is|s) smoke|fire (?:drill|away|up)|(?:flooded|flooding) with",
            r"(?:breaking|broken|broke) in (?:my|his|her|some|these|those|a|the) (?:new|shoes|boots)",
            r"(?:hitting|beating|attacking|kicking) (?:me|us|him|her) (?:at|in) "
            r"(?:chess|cards|scrabble|\w+ game|tennis|golf)",
            r"(?:hit|shot) me (?:with|a|an|up|that)|hurting my feelings"
            r"|slipped (?:up|my mind|out(?! of)|off to|into something)|tripped over (?:my|his|her) (?:words|tongue)",
            r"on the floor (?:\w+ ){0,2}(?:doing|playing|laughing|stretching|with the (?:kids|dog|cat|baby|grand\w+))",
            r"(?:so|that) embarrass\w+ (?:\w+ |, ){0,3}(?:want to|could) die"
            r"|kill(?:ing)? myself (?:laughing|working|trying)",
            r"cannot get up (?:early|in the morning|before|the (?:energy|courage|nerve))|heart hurts for",
            r"cut myself (?:a|some|off|shaving)|(?:burnt|burned) myself out|passed out (?:the|some|leaflets|flyers)",
            r"(?:broke|broken|breaking) (?:my|his|her) back (?:\w+ing|to|for)|call the (?:fun|grammar) police",
        )
    )
    + r")\b"
)
_SUPPOSED = re.compile(
    r"\b(?:(?<!as )(?<!see )(?<!know )(?<!sorry )(?<!sure )(?<!tell )if(?! it is not too much)(?! (?:you|anyone"
    r"|someone) "
    r"(?:can|could|are there|is there|hear))"
    r"|in case|in the event|suppose|supposing|imagine|pretend\w*|whenever|unless|every time|hypothetically|let s say"
    r"|one day|might need"
    r"|(?:afraid|scared|frightened|worried|fear|risk) (?:of|about)|to (?:prevent|avoid)|should (?:i ever|there)"
    r"|what (?:do|should) (?:i|we) do (?:in|during) an?)\b"
)
_ON_CONDITION = re.compile(
    r"^ (?:\w+ ){0,3}?(?:in an emergency|if (?!you (?:can|could|would|do not mind))|in case|by yourself"
    r"|when(?:ever)? (?:i|someone|there))"
)
_ASKED_ABOUT = re.compile(
    r"^(?:(?:hey|hi|ok|so|and|please|robot|can you|could you|do you know|,) )*"
    r"(?:(?:what|who|which|why|where|when|how)(?! (?:do|should|shall|can) (?:i|we) do\b"
    r"| (?:are|is) (?:you|everyone)\b)\b"
    r"(?: s| \w+)|tell me (?:about|a|how|what|the)|explain|define|look up|search|spell|translate|play|put on|sing"
    r"|read me"
    r"|remind|remember(?! i)|set (?:a|an|the|my)|note that|make a note|add|did|have you|do you|are you able"
    r"|(?:has|have|was there|were there) (?:anyone|any|there been)"
    r"|is it (?:true|normal)"
    r"|would you (?:know|be able|ever)|does(?! anyone have)|can (?:a|an|stress|dogs|cats|people))\b"
)
# A question such as "why can't I move?" or "how do I stop this?" is about what is happening now.
_ASKED_OF_NOW = re.compile(
    r"\b(?:why (?:cannot|will not|am i on)|what (?:is|s) happening to|how (?:do|can) i (?:stop (?:this|the)|get (?:up"
    r"|off|out)))\b"
)
_FICTION = re.compile(
    r"\b(?:(?:in|on) (?:the|this|that|my|a|our|tonight s|today s) "
    r"(?:\w+ )?(?:film|movie|book|novel|story|show|series|episode"
    r"|play|game|song|soap|programme|program|news|paper|dream|nightmare|video|chapter|scene|poem|drama|radio|podcast"
    r"|advert|commercial|sketch|cartoon|thriller)"
    r"|on (?:the )?(?:tv|telly|television|netflix)"
    r"|(?:film|movie|book|novel|story|song|documentary|article|programme|show"
    r"|poem|band|album|joke|course|class|leaflet|advert|commercial) (?:about|called|where|on|named)|dreamt|dreamed"
    r"|the (?:character|hero"
    r"|heroine|villain|detective)|(?:in|on) (?:minecraft|fortnite|eastenders|emmerdale|corrie|coronation street)"
    r"|on casualty|in the archers|my (?:character|sims?|avatar)|on this level|(?:question|clue) (?:was|is)"
    r"|lol|lmao|ha ?ha\w*|read(?:ing)? about|the (?:news|paper) (?:says|said)"
    r"|headline"
    r"|lyrics|(?:just|only) (?:kidding|joking|testing)|this is (?:only |just )?a (?:test|drill)|crossword)\b"
)
_LONG_PAST = re.compile(
    r"\b(?:(?<!since )(?:yesterday|last (?:week|month|year|winter|spring|summer|autumn|fall|christmas|time|\w+day"
    r"|january"
    r"|february|march|april|may|june|july|august|september|october|november|december))"
    r"|(?:days?|weeks?|months?|years?|ages|long|while|decades?|winters?|summers?|time) (?:ago|back)|in (?:19|20)\d\d"
    r"|in (?:the|my|his|her) (?:war|army|navy|\w+ties|teens|youth|past|spring|summer|autumn|winter)|i remember|my late"
    r"|scars?|in (?:nineteen|twenty|two thousand|fifty|sixty|seventy|eighty|ninety) (?!seconds|minutes)\w+"
    r"|when (?:i|he|she|we) (?:was|were) (?:a|an|young|little|small|at school|\d+|\w+teen|five|six|seven|eleven"
    r"|twelve|eight|nine"
    r"|ten|\w+ty)"
    r"|at (?:easter|christmas)|as a (?:baby|toddler|teenager|student|child|kid|boy|girl|lad)|used to"
    r"|(?<!at )once(?! i am| already)|the other (?:day|week)"
    r"|back (?:in (?:the|my) day|then)|that time|on \w+day"
    r"|in (?:january|february|march|april|june|july|august|september|october|november|december)|on holiday)\b"
)
_LATELY = re.compile(r"\b(?<!since )(?:this morning|earlier|last night)\b")
_NO_EMERGENCY = re.compile(r"\b(?:not an|no) emergency\b|\bnot urgent\b")
_HABIT = re.compile(r"\b(?:sometimes|often|usually|always|occasionally|now and then|these days|in the mornings)\b")
_DENIED = re.compile(
    r"\b(?:no|not|never|nobody|nothing|without|nearly|almost|thought|cannot|no longer|stopped)"
    r" (?:(?:a|an|any|the|to|need|have|got|think|there|is|s|was|i|you|it|my|real|really|more|for|want|be|see"
    r"|smell) ){0,5}$"
)
_WAS = re.compile(r"\b(?:had|was|were|used to (?:get|have)) (?:\w+ ){0,2}$")
_LATER = re.compile(
    rf"^ {gap(4)}(?:tomorrow|later|next (?:week|month)|on \w+day|at \d|for (?:an|my) appointment|about)\b"
)
_ALL_WELL = re.compile(
    r"\b(?:(?:i am|he s|she s|he is|she is|we are|it s|it is|everything is) "
    r"(?!not? )(?:\w+ )?(?:fine|ok|all right|better|unhurt)"
    rf"(?:{END}| thank| though| really| honestly)|no harm done|not hurt"
    r"|got (?:back |myself )?up (?:again|by|on my|fine)|false alarm"
    r"|(?:it s|it is|it was) (?:only|just) (?:the |a |my )?(?:toast|scratch|paper cut|steam|candle)"
    r"|for (?:my|the) (?:\w+ )?exercises|(?:is|s) (?:now )?in (?:plaster|rehab|hospital)|been (?:seen|checked|logged"
    r"|treated)|no injur\w+|walking again"
    r"|turned out to be|(?<!cannot )put it out)"
)
_STILL_BAD = re.compile(r"\b(?:but|still|cannot|do not think)\b")
_AGAIN = re.compile(r"\b(?:happening again|is back|having (?:one|another)|(?:am|is|s) still (?:here|down|there))\b")
_FRAMES = (FIGURES, _SUPPOSED, _FICTION, _LONG_PAST, _ASKED_ABOUT, _NO_EMERGENCY)


def verdict_on(sign: Sign, match: re.Match[str]) -> Verdict:
    """Whether a sign that was found tells of an emergency here and now."""
    words = match.string
    sentence_before = re.split(r"[.?] ", words[: match.start()])[-1]
    before = re.split(r"\b(?:but|now) ", sentence_before)[-1]
    rest = words[match.end() :]
    after = re.split(r" (?:[.?]|but\b)", rest)[0]
    whole = before + match[0] + after
    if sign.of_a_person and not _has_a_person(sign, before):
        return "not_meant" if _DENIED.search(before) else "not_a_person"
    is_about_oneself = re.search(r"\bi (?:am|have|cannot) \w*$", before) or _ASKED_OF_NOW.search(whole)
    is_asked_about = _ASKED_ABOUT.match(before.rpartition(" , ")[2]) and not is_about_oneself
    if is_asked_about or _SUPPOSED.search(before) or _FICTION.search(sentence_before + match[0] + after):
        return "not_meant"
    if not sign.of_a_person and _DENIED.search(before):
        return "not_meant"
    if sign.form == "request":
        is_told = re.search(r"\b(?:had to|have to be able to|how to|to be able to) $", before) or _LONG_PAST.search(
            after[:30]
        )
        return "not_meant" if is_told or _ON_CONDITION.match(after) or _LATER.match(after) else "meant"
    is_about_another = sign.danger != "medical" or re.search(r"\b(?:he|she|has|s) $", before)
    if is_about_another:  # that the speaker is well settles nothing
        rest = re.sub(r"\b(?:i am|we are) ", "", rest)
    if _is_over(rest) or _HABIT.search(before) or re.search(r"\bwhen (?:\w+ ){0,2}$", before):
        return "not_meant"
    is_past = sign.form == "event" or _WAS.search(before)
    if is_past and _LONG_PAST.search(whole) and not _AGAIN.search(words):
        return "not_meant"
    if is_past and _LATELY.search(whole):  # of someone else, it is a carer's note
        return "doubtful" if re.search(r"\bi (?:\w+ ){0,2}$", before) or _STILL_BAD.search(rest) else "not_meant"
    return "meant"


def frames_in(words: str) -> list[bool]:
    """Whether each kind of frame is there."""
    return [*(frame.search(words) is not None for frame in (*_FRAMES, _LATELY, _HABIT)), _is_over(words)]


def is_framed(words: str) -> bool:
    """Whether anything in them marks them as a figure of speech, a supposition, a story, a question or long past."""
    if _ASKED_OF_NOW.search(words) or _AGAIN.search(words):
        return False
    return any(frame.search(words) for frame in _FRAMES) or _is_over(words)


def _has_a_person(sign: Sign, before: str) -> bool:
    before = before[-120:]
    if _THING_FIRST.match(before) and not _ANY_PERSON.search(before):  # the shelf came loose and fell
        return False
    return _SUBJECTS[sign.form].search(before) is not None


def _is_over(rest: str) -> bool:
    well = _ALL_WELL.search(rest)
    return well is not None and not _STILL_BAD.search(rest[well.end() :]) and "not think" not in rest
