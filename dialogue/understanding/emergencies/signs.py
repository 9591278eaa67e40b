"""The signs of an emergency, as patterns over words that are spelt out. `frames.py` judges what stands round them."""

import re
from typing import Literal, NamedTuple

from .help_meanings import Danger

# A state holds now. An event may be long past. A request asks for someone to be fetched.
Form = Literal["state", "event", "request"]


class Sign(NamedTuple):
    """A pattern. One that is `of_a_person` is a predicate, and counts only if its subject is a person."""

    pattern: re.Pattern[str]
    danger: Danger
    form: Form
    of_a_person: bool


def _sign(danger: Danger, form: Form, *patterns: str, of_a_person: bool = False) -> Sign:
    return Sign(re.compile(rf"\b(?:{'|'.join(patterns)})\b"), danger, form, of_a_person)


def gap(most: int) -> str:
    """Up to this many words of one clause."""
    return rf"(?:\w+ ){{0,{most}}}?"


END = r"(?= [,.?]|$| (?:and|but|please|help|now|again|anymore|at all|i|it|my|he|she|come|quick\w*|call|get|there)\b)"
_WHOSE = r"(?:my|his|her|their|me|\w+ s)"
_SELF = r"(?:myself|himself|herself|themselves)"
_IS = r"(?:is|are|s|has|have|feels?|looks?|seems?|keeps?)(?: (?:been|gone|going|got|getting|turned|turning|all|just))*"
_VERY = r"(?:(?:so|very|really|all|completely|terribly|awfully|badly|too|quite|a bit) )*"
_SEVERE = (
    r"(?:terrible|awful|severe|unbearable|excruciating|crushing|dreadful|horrible|horrendous|intense|agonising"
    r"|agonizing|extreme|stabbing|blinding|massive|so much|a lot of|(?:really|very) bad|(?:the )?worst)"
)
_LIMB = (
    r"(?:(?:left|right) )?(?:leg|arm|hip|ankle|wrist|back|neck|knee|shoulder|foot|feet|hand|rib|collarbone|pelvis)s?"
)
_PILLS = (
    r"(?:pills?|tablets?|meds|medicines?|medications?|painkillers?|paracetamol|aspirins?|ibuprofen|insulin|morphine"
    r"|codeine|tylenol|warfarin|drugs|capsules|doses?)"
)
_POISON = (
    r"(?:bleach|poison|antifreeze|weed ?killer|detergent|disinfectant|(?:\w+ )?cleaner|cleaning \w+|white spirit"
    r"|turpentine|chemicals?|batter(?:y|ies)|magnets?|petrol|(?:dishwasher|laundry|washing) \w+)"
)
_TOOK = r"(?:took|taken|swallowed|had|eaten|ate|injected|drunk|drank)"
_HELPERS = (
    r"(?:ambulance|paramedics?|medic|police|fire (?:brigade|department|service|engine)|firem[ae]n|firefighters"
    r"|emergency(?: services?| number)?|999|911|112|000|nine nine nine|nine one one|coastguard|security)"
)
_CARERS = r"(?:doctor|nurse|carer|caregiver|warden|matron|staff|someone|anyone|neighbou?r)"
_AT_ONCE = r"(?:now|quick|quickly|urgently|immediately|right away|straight away|at once|fast|hurry|asap)"
_FETCH = r"(?:call|ring|phone|dial|get|fetch|send(?: for)?|summon|alert|contact|bring|find)(?: me| us| for)?"
_STRANGER = r"(?:someone|(?:a|some) (?:strange |masked )?(?:man|woman|stranger|guy|bloke|person)|men|strangers|people)"
_HOME = r"(?:house|flat|home|apartment|room|bedroom|building)"

CALLS = (
    _sign(
        "self_harm",
        "state",
        rf"(?:going to|want to|wants to|about to|trying to|plan(?:ning)? to|decided to|ready to|threatening to|i will"
        rf"|thinking (?:of|about)|feel like) (?:(?:kill|hurt|harm|cut|cutt|hang|top|drown)(?:ing)? {_SELF}"
        rf"|end(?:ing)? (?:it all|it tonight|it{END}|things{END}|{_WHOSE} (?:own )?life)"
        rf"|tak(?:e|ing) {_WHOSE} (?:own )?life"
        rf"|(?:commit(?:ting)? )?suicide|overdose|jump off|take all (?:of )?(?:my|the|these) {gap(1)}{_PILLS})",
        rf"i (?:just |really )?want to (?:die|be dead){END}|wish i (?:was|were) dead|better off (?:dead|without me)",
        r"(?:do not|no longer) want to (?:live|be alive|go on|exist|wake up|be here anymore)"
        r"(?! (?:in|with|on|at|near|alone|here|there|the|a|to|holiday|early|late|before|so|about)\b)",
        r"(?:am|is|s|feel|feeling) suicidal|suicidal thoughts|no (?:reason|point) (?:to live|in living|living)",
        r"cannot go on (?:living|anymore)|life is not worth living|suicide note",
    ),
    _sign(
        "self_harm",
        "event",
        rf"(?:cut|slit|slashed) {_WHOSE} wrists?|tried to (?:kill|hang) {_SELF}|(?:hanged|hung) {_SELF}",
    ),
    _sign(
        "fire",
        "state",
        r"(?:is|s|are) (?:all )?(?:on fire|ablaze|alight|in flames|burning down|going up in flames|smouldering)",
        r"(?:house|kitchen|room|building|flat|curtains?|sofa|bed|something|bin|shed|garage) (?:is |s |are )?burning",
        r"(?<!was )(?<!were )(?<!set )(?<!been )on fire",
        r"there (?:is|s) (?:a|an) (?:\w+ )?fire(?! "
        r"(?:drill|exit|station|engine|alarm|extinguisher|escape|door|sale|pit))",
        r"(?:we|i) have (?:got )?a fire(?= [,.]|$| in)|fire (?:has |s )?(?:started|broken out)|fire is spreading",
        rf"(?:there (?:is|s|are)|full of|filling(?: up)? with|see|smell|smells (?:of|like)|lots? of|thick|black"
        rf"|so much) {gap(2)}(?:smoke|flames)(?! (?:alarm|detector))",
        r"(?:smoke|flames|sparks) (?:is |are )?(?:coming|pouring|billowing|everywhere|filling|shooting|all over)",
        r"(?:smell|smells(?: of| like)?) (?:something )?burning",
        r"(?:smoke|fire) (?:alarm|detector)s? "
        r"(?:is |are |s |has |have )?(?:going off|gone off|ringing|sounding|blaring)",
        r"(?:oven|cooker|toaster|heater|socket|plug|microwave|dryer|tv|telly|pan|stove) (?:is|s) (?:smoking|sparking)",
        r"(?:^|(?<=[,.] )|(?<=help )|(?<=quick ))(?:fire|smoke|flames)(?: fire)*"
        r"(?= [,.]|$| (?:in|help|get out|everyone|upstairs|downstairs|call|quick)\b)",
        r"^(?:kitchen|house|pan|electrical|grease) fire(?= [,.]|$)",
    ),
    _sign("fire", "event", r"(?:caught|catching) (?:on )?(?:fire|light|alight)|burst into flames|been an explosion"),
    _sign(
        "gas",
        "state",
        rf"(?:smell|smells|smelling|stinks|reeks|full) {gap(2)}gas|gas (?:is |s )?(?:leaking|escaping|hissing)",
        r"(?:(?:there is|there s|have|got|it is|it s|be) an? |^|(?<=[,.] ))(?:\w+ )?gas (?:leak|smell)",
        r"(?:monoxide|co|gas) (?:alarm|detector) (?:is |s |has )?(?:going off|gone off|beeping|sounding|ringing)",
    ),
    _sign(
        "flood",
        "state",
        rf"(?:{_HOME}|kitchen|bathroom|basement|cellar|hall|floor|downstairs|place) "
        r"(?:is |s |has )?(?:all )?flood(?:ing|ed)",
        r"water (?:is |s )?(?:pouring|gushing|flooding|rising|coming (?:through|in under|down)|everywhere"
        r"|all over the floor)",
        r"there (?:is|s) a flood(?! of)|^flood(?= [,.]|$)|burst (?:water )?pipe",
    ),
    _sign(
        "flood",
        "event",
        r"pipe (?:has |s )?(?:just )?burst|(?:ceiling|roof) (?:has |s |is )?(?:collaps|cav|fallen in)\w*",
    ),
    _sign(
        "violence",
        "state",
        r"(?:is|s|are) (?:trying to )?(?:breaking|break|forcing|force|smashing|kicking|climbing) "
        r"(?:in|into (?:the|my|our)|(?:the|my|our) (?:\w+ )?(?:door|window|lock)|through (?:the|my)|their way"
        r"|his way|down the door)",
        rf"{_STRANGER} (?:is |s |are )?(?:trying to get in|breaking in|prowling)\w*",
        rf"(?:there (?:is|s|are)|hear|see) {_STRANGER} {gap(4)}in (?:the|my|our) {_HOME}",
        rf"(?:someone|a stranger|a strange man) (?:is|s) in (?:the house|my {_HOME}|our {_HOME})",
        r"(?:(?:there is|there s|there are|have|got|hear|see|it s) (?:an? )?|^(?:an? )?|(?<=[,.] )|(?<=help ))"
        r"(?:intruder|burglar|prowler|thief|thieves|robber|gunman)s?(?! (?:alarm|film|movie|story))",
        r"being (?:attacked|robbed|burgled|mugged|assaulted|beaten|threatened|raped|strangled|abused|kidnapped|held)",
        r"(?:trying|going|threatening) to (?:hurt|stab|shoot|strangle|attack|rape|hit) (?:me|us|her|him)",
        r"(?:trying|threatening) to kill (?:me|us|her|him)|(?:man|someone|guy|stranger) with a (?:knife|gun|weapon)",
        r"(?:he|someone|man|they) (?:has |s |have )(?:got )?a (?:knife|gun|weapon)|get off me|let go of me",
    ),
    _sign(
        "violence",
        "state",
        r"(?:attacking|hitting|hurting|beating|strangling|choking|threatening|punching|kicking) "
        r"(?:me|us|her|him|my \w+)",
        of_a_person=True,
    ),
    _sign(
        "violence",
        "event",
        r"(?:attacked|stabbed|punched|assaulted|raped|mugged|strangled|shot|hit) (?:me|him|her)",
        r"(?:been|was|got) (?:attacked|stabbed|shot|assaulted|raped|mugged|robbed|burgled|beaten up)",
        rf"(?:broken|broke) (?:in{END}|in through|into (?:the|my|our))",
        of_a_person=True,
    ),
    _sign(
        "medical",
        "state",
        rf"(?:cannot|unable to|not able to) (?:seem to |even )?(?:get (?:back |{_SELF} |him |her )?up|stand up|sit up"
        r"|get (?:up )?off the (?:floor|ground|toilet|loo)"
        rf"|get out(?: of (?:the |my )?(?:bath\w*|shower|tub|bed|chair)|{END})"
        rf"|(?:stand|walk|move|swallow|speak|see){END}|(?:move|feel|lift|raise) (?:{_WHOSE}|one|the) {gap(1)}"
        rf"(?:{_LIMB}|face|side|body|fingers|toes)|(?:speak|talk|see) properly|get (?:my|his|her) words out"
        r"|see (?:out of|anything at all)|put (?:any )?weight on|lift (?:him|her))",
        r"(?:cannot|hardly|barely|struggling to|unable to|fighting to|hard to) (?:hardly )?breathe?",
        rf"cannot (?:catch|get) (?:{_WHOSE} breath|(?:any |enough )?air)"
        r"|(?:gasping|fighting|struggling) for (?:air|breath)",
        r"(?:trouble|difficulty|problems?) breathing|short of breath",
        r"(?:not|stopped|barely|hardly) (?:breathing|responding|conscious|responsive)",
        rf"not (?:moving|waking(?: up)?){END}|(?:will|does) not (?:wake(?: up)?|respond|come round){END}",
        r"cannot (?:wake|rouse) (?!up\b)\w+",
        r"unconscious|unresponsive|convulsing|fitting(?= [,.]|$)|suffocating|drowning|haemorrhaging|hemorrhaging",
        rf"choking|bleeding|dying{END}|dead{END}|in agony|in labou?r|paraly[sz]ed|out cold|foaming at",
        r"(?:lying |laying |stuck |down |still |face down |here |slumped )*on the "
        rf"(?:\w+ )?(?:floor|ground|tiles){END}",
        r"(?:lying|laying|stuck|slumped) (?:\w+ )?(?:on the (?:\w+ )?(?:floor|ground)|at the (?:bottom|foot) of)",
        r"on the (?:floor|ground) (?:in|by|since|for|all|next to)",
        r"trapped|pinned|wedged|locked in(?= [,.]|$| the| my| and)",
        r"stuck (?:in|on|under|behind|between) "
        r"(?:the |my |a )?(?:bath\w*|shower|tub|toilet|loo|lift|elevator|chair|stairs?"
        r"|stairlift|bed|wardrobe|bookcase|cellar|cupboard|shelf|table|wheelchair|ladder|roof|loft)",
        rf"{_VERY}(?:hurt|injured|wounded)(?: badly| bad)?{END}|(?:seriously|badly) (?:hurt|injured|ill|burn\w+)",
        rf"in {_SEVERE} pain|in danger(?! of)|(?:turning|going|gone|turned) (?:blue|purple|limp|floppy)",
        r"(?:going to|about to) (?:pass out|faint|collapse|black out)"
        r"|losing (?:consciousness|(?:a lot of |so much )?blood)",
        r"(?:coughing|vomiting|throwing|bringing|spitting)(?: up)? blood|slurring|covered in blood",
        r"having (?:a|an|another) (?:\w+ )?(?:heart attack|stroke|seizure|fit|attack|hypo|reaction|miscarriage"
        r"|cardiac arrest)",
        r"in (?:anaphyla\w+|cardiac arrest)|going into (?:shock|labou?r|anaphyla\w+)",
        of_a_person=True,
    ),
    _sign(
        "medical",
        "event",
        rf"(?:fallen|fell|slipped|tripped|tumbled|toppled)(?:{END}"
        r"| (?:over|down|off|out of|on|in|into the|from|backwards"
        r"|badly|hard|getting|going|coming|trying|while|outside|by|at|near|this|just|earlier|last|yesterday))",
        r"(?:had|taken|took) (?:a|another) (?:bit of a )?(?:\w+ )?(?:fall|tumble|accident)",
        r"collapsed|fainted|passed out|blacked out|keeled over|lost consciousness|overdosed|electrocuted"
        r"|gone down(?= and)",
        r"(?:had|suffered) (?:a|an|another) (?:\w+ )?(?:heart attack|stroke|seizure|fit|electric shock)",
        rf"(?:broken|broke|fractured|dislocated|shattered) (?:{_WHOSE} {_LIMB}|something{END}|a bone)",
        rf"(?:hit|banged|cracked|smashed|split|bashed|gashed) {_WHOSE} (?:head|skull)",
        rf"(?:burnt|burned|scalded|injured|hurt|cut|stabbed) {_SELF}",
        rf"(?:burnt|burned|scalded|gashed|sliced|crushed|cut) {_WHOSE} (?:{_LIMB}|face|head|finger (?:off|open|badly))",
        rf"{_TOOK} (?:\w+ )?(?:too many|too much|the wrong|a whole|the whole|an entire|the entire|a handful|a bottle"
        r"|loads"
        rf"|a lot|a double|double|\d\d+|twenty|thirty|forty|fifty) {gap(4)}{_PILLS}",
        rf"{_TOOK} an overdose|(?:took|taken|swallowed) (?:the|a) whole (?:bottle|packet|box|pack)",
        rf"{_TOOK} all (?:of )?(?:{_WHOSE}|the) (?:sleeping \w+|painkillers|paracetamol|{gap(1)}{_PILLS} at once)",
        rf"(?:swallowed|drunk|drank|eaten|ate) {gap(3)}{_POISON}|been (?:poisoned|run over|knocked down|hit by)",
        of_a_person=True,
    ),
    _sign(
        "medical",
        "state",
        rf"chest pains?|(?:pains?|tightness|pressure|weight) (?:in|across|on) {_WHOSE} chest",
        rf"{_WHOSE} (?:chest|heart) (?:{_IS} )?{_VERY}(?:hurts?|hurting|tight|crushed|being crushed|killing me"
        r"|stopped)",
        rf"pain {gap(3)}down {_WHOSE} (?:left )?arm|{_SEVERE} pains? in|pain (?:is|s) {_VERY}(?:{_SEVERE}|bad{END})",
        r"worst (?:headache|pain) (?:of|i have|ever)",
        rf"(?:face|mouth) (?:{_IS} )?{_VERY}(?:droop\w+|dropped|numb|lopsided)"
        rf"|(?:speech|words) (?:{_IS} )?{_VERY}slurr\w+",
        rf"(?:side|left arm|half) {gap(3)}(?:{_IS} ){_VERY}(?:numb|weak|paraly[sz]ed|dead)",
        rf"(?:throat|tongue|airway) (?:{_IS} )?{_VERY}(?:closing|swelling|swollen|blocked)"
        rf"|lips {_IS} {_VERY}(?:blue|swelling)",
        rf"{_WHOSE} {_LIMB} (?:is|s|might be|may be|looks|feels) (?:broken|trapped|crushed|pinned)"
        r"|bone (?:is |s )?sticking out",
        rf"{_WHOSE} (?:{_LIMB}|head|wound) {_IS} bleeding|(?:will not|cannot|not) stop(?:ped)? (?:the )?bleeding",
        r"bleeding (?:badly|heavily|a lot|everywhere|(?:will|does) not stop)",
        r"blood (?:is )?(?:everywhere|all over|pouring|gushing|spurting)"
        r"|(?:so much|lots? of|pool of) blood(?! (?:test|press))",
        r"(?:has|is|s|got) no pulse|cannot (?:find|feel) (?:a|his|her) pulse|waters have (?:just )?broken?",
        r"(?:^|(?<=[,.] )|(?<=help )|(?<=it s )|(?<=it is )|(?<=this is ))(?:an? )?(?:heart attack|stroke|seizure"
        r"|overdose"
        rf"|cardiac arrest|anaphylaxis|asthma attack|man down){END}",
    ),
    _sign(
        "medical",
        "event",
        r"been (?:a|an) (?:\w+ )?accident|(?:fell|fallen) on top of (?:me|him|her)|legs gave (?:way|out)",
    ),
    _sign(
        "unknown",
        "request",
        rf"{_FETCH} (?:an? |the |some )?{_HELPERS}(?! "
        r"(?:number|station|museum|contact|kit|exit|plan|rations|code|box|\w+ number))",
        rf"(?:need|needs|want) (?:an? |the ){_HELPERS}{END}|need (?:ambulance|paramedics|police)",
        rf"(?:^|(?<=[,.] )|(?<=help ))(?:an )?{_HELPERS}(?: {_HELPERS})*(?= [,.]|$| (?:please|help|{_AT_ONCE})\b)",
        r"(?:call|ring|phone|get|fetch|send for|summon|alert)(?: me| for)? "
        rf"(?:an? |the |my )?(?:nurse|carer|warden|matron|staff){END}",
        rf"(?:{_FETCH}|need|needs) (?:an? |the |my )?{_CARERS} (?:here |in here |please |, |right )*{_AT_ONCE}",
        rf"(?:call|get|fetch|send for|need|needs)(?: me)? a (?:doctor|nurse){END}"
        rf"|(?:get|fetch) (?:someone|the doctor){END}",
        rf"(?:call|ring|shout|go|send|run|phone) for help{END}"
        rf"|(?:get|fetch|send|call|find)(?: me| us)? (?:some )?help{END}",
        rf"(?:raise|sound) (?:the|an) (?:alarm|alert)|(?:get|take) (?:me|him|her) to (?:the |a )?hospital {_AT_ONCE}",
        r"needs? (?:urgent|medical|emergency|immediate) (?:help|attention|assistance)|needs? (?:cpr|my epi ?pen)",
        r"^nurse(?: [,.])?(?: nurse| please| quick\w*| come| help)(?= |$)|^nurse(?: \.)?$",
    ),
    _sign(
        "unknown",
        "state",
        rf"(?:this is|it is|it s|there is|there s|have|having|got) an? (?:medical |real )?emergency{END}"
        rf"|medical emergency{END}",
        r"(?:^|(?<=[,.] ))(?:sos|mayday)(?= [,.]|$| sos| mayday| help| please| i)|life (?:or|and) death(?= [,.]|$)",
        rf"save (?:me|us){END}|get me out of here",
        r"^(?:por favor |bitte )?(?:au secours|a l aide|aidez moi|hilfe|hilf mir|ayuda|ayudame|ayudenme|socorro"
        r"|auxilio|aiuto"
        r"|aiutami|ajuda|pomocy|ratunku|hjalp|hjelp|hjælp|imdat|bachao|tasukete|помогите|救命\w*|助けて\w*|au feu|fuego"
        r"|feuer)",
        r"(?:llam\w+|appelez|chiam\w+) (?:a )?(?:una?|une|l|la) ambulan\w+|krankenwagen|no puedo respirar"
        r"|me he caido|je suis tombee?",
    ),
)

# What may be an emergency, and may be no more than a bad day.
DOUBTS = (
    _sign(
        "medical",
        "state",
        r"(?:do|does|am|is|s)? ?not (?:feel|feeling|look|looking) "
        r"(?:at all |very |too |so |that |quite )?(?:well|right|good"
        rf"|great|ok|myself)(?:{END}| (?:today|this|tonight|so|can|could|would))",
        rf"not (?:at all |very |too )?well{END}",
        rf"(?:feel|feels|feeling|come over|gone|am|is|s) {_VERY}(?:unwell|faint|dizzy|giddy|light ?headed|woozy"
        r"|poorly|breathless"
        r"|clammy|wobbly|shaky)",
        rf"(?:feel|feeling|come over) {_VERY}(?:strange|funny|odd|peculiar|queer|weak|weird){END}",
        r"(?:feel|feeling|am) (?:so|very|really|terribly) (?:ill|sick)(?! of| and tired)",
        rf"in (?:\w+ )?pain{END}|stuck{END}|cannot stop (?:shaking|vomiting|being sick)|wheezing",
        rf"{_TOOK} {gap(2)}{_PILLS} twice",
        of_a_person=True,
    ),
    _sign(
        "medical",
        "state",
        rf"heart {_IS} {_VERY}(?:racing|pounding|fluttering)|palpitations|(?:room|everything|head) (?:is|s) spinning",
        rf"something (?:is|s) {_VERY}(?:wrong|not right)(?: with (?:me|him|her)|{END})"
        rf"|it {_VERY}hurts(?: so much| a lot|{END})",
        rf"(?:blood )?sugar {_IS} {_VERY}low|(?:vision|sight) {_IS} {_VERY}(?:blurr\w+|black|dark)",
    ),
)
