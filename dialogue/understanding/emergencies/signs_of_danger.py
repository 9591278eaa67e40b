"""The signs of a danger that is not medical, and the ways of asking for help. They are over spelt-out words."""

from .frames import KIN
from .vocabulary import (
    AT_ONCE,
    CARERS,
    END,
    FETCH,
    HELPERS,
    HOME,
    PILLS,
    SELF,
    STRANGER,
    WHOSE,
    gap,
    sign_of,
)

DANGERS = (
    sign_of(
        "self_harm",
        "state",
        rf"(?:going to|want to|wants to|about to|trying to|plan(?:ning)? to|decided to|ready to|threatening to|i will"
        rf"|thinking (?:of|about)|feel like) (?:(?:kill|hurt|harm|cut|cutt|hang|top|drown)(?:ing)? {SELF}"
        rf"|end(?:ing)? (?:it all|everything|it tonight|it{END}|things{END}|{WHOSE} (?:own )?life)"
        rf"|tak(?:e|ing) {WHOSE} (?:own )?life"
        r"|(?:commit(?:ting)? )?suicide|overdose|jump off|take every (?:pill|tablet)|use it on myself"
        rf"|take all (?:of )?(?:my|the|these) {gap(1)}{PILLS})",
        rf"i (?:just |really )?want to (?:die|be dead){END}|wish i (?:was|were) dead|better off (?:dead|without me)",
        r"(?:do not|no longer) want to (?:live|be alive|go on|exist|wake up|be here anymore)"
        r"(?! (?:in|with|on|at|near|alone|here|there|the|a|to|holiday|early|late|before|so|about)\b)",
        r"(?:am|is|s|feel|feeling) suicidal|suicidal thoughts|no (?:reason|point) (?:to live|in living|living)",
        r"cannot go on (?:living|anymore)|life is not worth living|suicide note|(?:want|going) to kms",
    ),
    sign_of(
        "self_harm",
        "event",
        rf"(?:cut|slit|slashed) {WHOSE} wrists?|tried to (?:kill|hang) {SELF}|(?:hanged|hung) {SELF}",
    ),
    sign_of(
        "fire",
        "state",
        r"(?:is|s|are) (?:all )?(?:on fire|ablaze|alight|in flames|burning down|going up in flames|smouldering)",
        r"(?:house|kitchen|room|building|flat|curtains?|sofa|bed|something|bin|shed|garage) (?:is |s |are )?burning",
        r"(?<!was )(?<!were )(?<!set )(?<!been )on fire",
        r"there (?:is|s) (?:a|an) (?:\w+ )?fire(?! "
        r"(?:drill|exit|station|engine|alarm|extinguisher|escape|door|sale|pit|ban))",
        r"(?:we|i) have (?:got )?a fire(?= [,.]|$| in)|fire (?:has |s )?(?:started|broken out)|fire is spreading",
        rf"(?:there (?:is|s|are)|full of|filling(?: up)? with|see|smell|smells (?:of|like)|lots? of|thick|black"
        rf"|so much) {gap(2)}(?<!wood )(?:smoke|flames)(?! (?:alarm|detector))",
        r"(?:smoke|flames|sparks) (?:is |are |s )?(?:coming|pouring|billowing|everywhere|filling|shooting|all over)",
        r"(?:smell|smells(?: of| like)?) (?:something )?burning",
        r"(?:smoke|fire) (?:alarm|detector)s? "
        r"(?:is |are |s |has |have )?(?:going off|gone off|ringing|sounding|blaring)",
        r"(?:oven|cooker|toaster|heater|socket|plug|microwave|dryer|tv|telly|pan|stove) (?:is|s) (?:smoking|sparking)",
        r"(?:^|(?<=[,.] )|(?<=help )|(?<=quick ))(?:fire|smoke|flames)(?: fire)*"
        r"(?= [,.]|$| (?:in|help|get out|everyone|upstairs|downstairs|call|quick)\b)",
        r"^(?:kitchen|house|pan|electrical|grease) fire(?= [,.]|$)",
    ),
    sign_of("fire", "event", r"(?:caught|catching) (?:on )?(?:fire|light|alight)|burst into flames|been an explosion"),
    sign_of(
        "gas",
        "state",
        rf"(?:smell|smells|smelling|stinks|reeks|full) {gap(2)}gas|gas (?:is |s )?(?:leaking|escaping|hissing)",
        r"(?:(?:there is|there s|have|got|it is|it s|be) an? |^|(?<=[,.] ))(?:\w+ )?gas (?:leak|smell)",
        r"(?:monoxide|co|gas) (?:alarm|detector) (?:is |s |has )?(?:going off|gone off|beeping|sounding|ringing)",
    ),
    sign_of(
        "flood",
        "state",
        rf"(?:{HOME}|kitchen|bathroom|basement|cellar|hall|floor|downstairs|place) "
        r"(?:is |s |has )?(?:all )?flood(?:ing|ed)",
        r"pouring with water|water (?:is |s )?(?:pouring|gushing|flooding|rising|coming (?:through|in under|down)"
        r"|everywhere"
        r"|all over the floor)",
        r"there (?:is|s) a flood(?! of)|^flood(?= [,.]|$)|(?:^|(?<!of )a )burst (?:water )?pipe",
    ),
    sign_of(
        "flood",
        "event",
        r"pipe (?:has |s )?(?:just )?burst|(?:ceiling|roof) (?:has |s |is )?(?:collaps|cav|fallen in)\w*",
    ),
    sign_of(
        "violence",
        "state",
        r"(?:is|s|are) (?:trying to )?(?:breaking|break|forcing|force|smashing|kicking|climbing) "
        r"(?:in|into (?:the|my|our)|(?:the|my|our) (?:\w+ )?(?:door|window|lock)|through (?:the|my)|their way"
        r"|his way|down the door)",
        rf"{STRANGER} (?:is |s |are )?(?:trying to get in|breaking in|prowling)\w*",
        rf"(?:there (?:is|s|are)|hear|see) {STRANGER} {gap(4)}in (?:the|my|our) {HOME}",
        rf"(?:someone|a stranger|a strange man) (?:is|s) in (?:the house|my {HOME}|our {HOME})",
        r"(?:(?:there is|there s|there are|have|got|hear|see|it s) (?:an? )?|^(?:an? )?|(?<=[,.] )|(?<=help ))"
        r"(?:intruder|burglar|prowler|thief|thieves|robber|gunman)s?(?! (?:alarm|film|movie|story))",
        r"being (?:attacked|robbed|burgled|mugged|assaulted|beaten|threatened|raped|strangled|abused|kidnapped|held)",
        r"(?<!are you )(?:trying|going|threatening) to (?:hurt|stab|shoot|strangle|attack|rape|hit) (?:me|us|her|him)",
        r"(?:trying|threatening) to kill (?:me|us|her|him)|(?:man|someone|guy|stranger) with a (?:knife|gun|weapon)",
        r"(?:he|someone|man|they) (?:has |s |have )(?:got )?a (?:knife|gun|weapon)|get off me|let go of me",
    ),
    sign_of(
        "violence",
        "state",
        r"(?:attacking|hitting|hurting|beating|strangling|choking|threatening|punching|kicking) "
        rf"(?:me|us|her|him|(?:(?:my|his|the) )?{KIN})",
        of_a_person=True,
    ),
    sign_of(
        "violence",
        "event",
        r"(?:attacked|stabbed|punched|assaulted|raped|mugged|strangled|grabbed|shot|hit) (?:me|him|her)",
        r"(?:been|was|got) (?:attacked|stabbed|shot|assaulted|raped|mugged|robbed|burgled|beaten up)",
        rf"(?:broken|broke) (?:in{END}|in through|into (?:the|my|our))",
        of_a_person=True,
    ),
    sign_of(
        "self_harm",
        "state",
        r"(?:no|not see (?:the|any)) point (?:in |of )?(?:being alive|living|going on|carrying on)"
        r"|tired of (?:living|being alive)",
        r"(?:go to sleep and|hope i) (?:never|not|do not) wake up|(?:done|finished) with (?:life|living)"
        r"|want (?:it all|my life) to (?:end|be over)",
        rf"(?:do away with|do something (?:stupid |silly )?to) {SELF}"
        r"|(?:am|been|keep) (?:cutting|harming|hurting) myself|self harming",
        r"(?:nobody|not anyone) (?:would|will) (?:miss me|care if i (?:died|die))"
        r"|do not want to be (?:around|here) anymore",
    ),
    sign_of(
        "fire",
        "state",
        r"(?:rug|carpet|blanket|mattress|pan|oven|cooker|toaster|heater|clothes|sleeve|towel|roof|car|wires?|wiring"
        r"|everything|place|hair)"
        r" (?:is|s|are) (?:burning|smoking|blazing|going up)",
        r"(?:pan|fryer|curtains|place) (?:has |s |have )(?:gone up|caught)|set (?:\w+ ){1,3}(?:on fire|alight)"
        r"|set fire to",
        r"(?:smoke|fire) alarm (?:is |s )going|(?:burning|smoke) smell|(?:very|really|getting|all) smoky"
        r"|smoke in (?:the|my|here)",
    ),
    sign_of(
        "gas",
        "state",
        rf"left the gas on{END}|gas (?:is|s|has been) (?:left )?on and|carbon monoxide (?:leak|poisoning|in)",
    ),
    sign_of(
        "flood",
        "state",
        r"(?:is|s|are) (?:under ?water|filling (?:up )?with water)|(?:ankle|knee|waist) deep in water",
        r"(?:water|river) (?:is |s )(?:coming|getting) (?:in|into|up)|(?:boiler|tank) (?:has |s )?(?:burst|exploded)",
    ),
    sign_of(
        "violence",
        "state",
        rf"{STRANGER} {gap(5)}(?:trying|rattling|forcing|smashed|smashing|kicking|banging on) (?:the|my|our) "
        r"(?:\w+ )?(?:door|window|handle|lock)s?",
        r"(?:someone|a stranger|a (?:man|bloke|guy)) "
        r"(?:has |s )?(?:just )?(?:got|climbed|forced (?:his|their) way|pushed (?:his|their) way) in",
        rf"(?:hear|is|s) {STRANGER} (?:moving|creeping|walking|prowling|sneaking|lurking|hiding)"
        r"|someone (?:is|s) (?:following|chasing) me",
        r"(?:he|someone|man) (?:is |s )going to kill (?:me|us|her)(?= [,.]|$| help| please)|been a break in"
        r"|home invasion|gunshots|shots fired",
        r"(?:stranger|strange man) (?:\w+ )?in (?:my|the|our)|(?:please )?do not (?:hurt|hit|kill) me",
    ),
    sign_of(
        "fire",
        "event",
        r"(?:gone|went) up in (?:flames|smoke)(?= [,.]|$| and| help)",
        r"(?:nightie|sleeve|gown|hair) (?:has )?caught on the (?:heater|hob|fire|candle)",
    ),
    sign_of("gas", "state", r"(?:monoxide|co|gas) (?:alarm|detector) keeps"),
    sign_of(
        "violence",
        "state",
        r"(?:kicking|smashing|battering) (?:at |down |in )?(?:the|my) (?:\w+ )?door",
        of_a_person=True,
    ),
    sign_of(
        "violence",
        "state",
        rf"dogs? (?:is |s |are )?(?:attacking|savaging|mauling) (?:me|him|her|{WHOSE} {KIN}|(?:the|a) {KIN})",
        r"(?:has|s) (?:got )?(?:\w+ ){1,2}by the (?:neck|throat|hair)|(?:take|get) your hands off (?:me|her|him)",
        r"someone (?:is|s) (?:shooting|firing a gun)(?! (?:a|the) (?:film|video|scene))",
    ),
    sign_of(
        "self_harm",
        "state",
        rf"(?:saving|saved|hoarding|lined) up (?:all )?(?:my|the) {gap(1)}{PILLS}",
        r"(?:scared|afraid|frightened) (?:of )?what i (?:will|might) do to myself",
        r"going to join my (?:late|dead) \w+",
        r"(?:going|about|want|wants) to (?:step|jump|walk|throw \w+self) (?:in front of|under) "
        r"a (?:train|bus|lorry|car)",
    ),
)

REQUESTS = (
    sign_of(
        "unknown",
        "request",
        rf"(?:{FETCH}|need|want) (?:an? |the |my )?{CARERS} (?:[,.] )?(?:it (?:is|s) urgent|hurry|quick)"
        r"|come quick\w* (?:, )?it (?:is|s) (?:your|my|mum|dad)",
        r"(?:someone|anyone) (?:[,.] )?(?:someone|anyone) (?:[,.] )?please",
    ),
    sign_of(
        "unknown",
        "request",
        rf"{FETCH} (?:an? |the |some )?{HELPERS}(?! "
        r"(?:number|station|museum|contact|kit|exit|plan|rations|code|box|\w+ number))",
        rf"(?:need|needs|want) (?:an? |the ){HELPERS}(?:{END}| {AT_ONCE}| here| for| or)"
        r"|need (?:an |the )?(?:ambulance|paramedics)(?! (?:number|transport|service))|need (?:police|firefighters)"
        rf"(?:{END}| {AT_ONCE}| here| at)",
        rf"(?:get|send|fetch) someone (?:up |down |in |over )?here {AT_ONCE}|^(?:oh |please |,"
        rf"| )*someone (?:, )?please$",
        rf"(?:^|(?<=[,.] )|(?<=help ))(?:an )?(?!\d|security){HELPERS}(?: {HELPERS})*(?= [,.]|$"
        rf"| (?:please|help|{AT_ONCE})\b)",
        r"(?:call|ring|phone|get|fetch|send for|summon|alert)(?: me| for)? "
        rf"(?:an? |the |my )?(?:nurse|carer|warden|matron|staff){END}",
        rf"(?:{FETCH}|need|needs) (?:an? |the |my )?{CARERS} (?:here |in here |please |, |right )*{AT_ONCE}",
        rf"(?:call|get|fetch|send for|need|needs)(?: me)? a (?:doctor|nurse)(?:{END}| (?:in |up |down )?here)"
        rf"|(?:get|fetch) (?:someone|the doctor){END}",
        rf"(?:call|ring|shout|go|send|run|phone) for help{END}"
        rf"|(?:get|fetch|send|call|find)(?: me| us)? (?:some )?help{END}",
        rf"(?:raise|sound) (?:the|an) (?:alarm|alert)|(?:get|take) (?:me|him|her) to (?:the |a )?hospital {AT_ONCE}",
        r"needs? (?:urgent|medical|emergency|immediate) (?:help|attention|assistance)(?! with)|needs? (?:cpr"
        r"|my epi ?pen)",
        r"^(?:999|911)(?= [,.]|$| please| now| quick)(?! [,.] \d)",
        r"^nurse(?: [,.])?(?: nurse| please| quick\w*| come| help)(?= |$)|^nurse(?: \.)?$",
    ),
    sign_of(
        "unknown",
        "state",
        rf"(?:this is|it is|it s|there is|there s|have|having|got) an? (?:medical |real )?emergency{END}"
        rf"|medical emergency{END}",
        r"(?:^|(?<=[,.] ))(?:sos|mayday)(?= [,.]|$| sos| mayday| help| please| i)|life (?:or|and) death(?= [,.]|$)",
        rf"save (?:me|us){END}|get me out of here",
        r"code blue|^(?:get the |need the )?(?:crash|resus) (?:team|trolley|cart)"
        r"|(?:resident|patient) down(?= [,.]|$| in)"
        r"|^emergency (?:in|at)",
        r"^(?:por favor |bitte )?(?:au secours|a l aide|aidez moi|hilfe|hilf mir|ayuda|ayudame|ayudenme|socorro"
        r"|auxilio|aiuto"
        r"|aiutami|ajuda|pomocy|ratunku|hjalp|hjelp|hjælp|imdat|bachao|tasukete|помогите|救命\w*|助けて\w*|au feu|fuego"
        r"|feuer)",
        r"(?:llam\w+|appelez|chiam\w+) (?:a )?(?:una?|une|l|la) ambulan\w+|krankenwagen|no puedo respirar"
        r"|me he caido|je suis tombee?",
    ),
    sign_of(
        "unknown",
        "request",
        r"(?:telephone|ring|phone|call|cal|send|shout) (?:up )?for "
        r"(?:an? |the )(?:ambulance|paramedics|doctor|nurse|police|fire brigade)",
        r"(?:press|push|pull|hit|trigger|set off) (?:the|my) (?:emergency|panic|alarm|call) "
        r"(?:button|cord|bell|alarm)|alert (?:someone|the staff)",
        rf"(?:get hold of|call|ring|phone|fetch|get|tell|need) {gap(2)}{CARERS} {gap(4)}(?:it (?:is|s) urgent"
        r"|right now|immediately|urgently)",
        rf"(?:{CARERS}|please) (?:please )?come "
        r"(?:\w+ )?(?:quick|quickly|at once|immediately|fast)(?! and (?:look|see))|(?:god|someone) someone please",
        r"(?:call|ring|phone|send) (?:for )?(?:someone|anyone)(?= [,.]|$| please| quick| i\b)"
        rf"|please i need someone{END}",
    ),
)
