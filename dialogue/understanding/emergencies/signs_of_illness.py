"""The signs of a fall, an injury or a sudden illness. They are patterns over spelt-out words."""

from .frames import KIN
from .vocabulary import (
    BODY,
    END,
    FLOOR,
    IS,
    LIMB,
    PILLS,
    POISON,
    SELF,
    SEVERE,
    TOOK,
    VERY,
    WHOSE,
    gap,
    sign_of,
)

_NO_OBJECT = r"(?! (?:the|these|those|some|him|her|them|money|cash|in this \w+)\b)"
_NO_STOREY = r"(?!(?:first|second|third|\w+th|top|ground|next|same|dance|shop) floor|ground floor)"

ILLNESSES = (
    sign_of(
        "medical",
        "state",
        r"(?:cannot|unable to|not able to) (?:seem to "
        rf"|even )?(?:get (?:back |{SELF} |him |her )?up(?! the (?!stairs|step)| to| this early)|stand up(?! for| to)"
        rf"|sit up"
        r"|get (?:up )?off (?:the|this) (?:floor|ground|toilet|loo)"
        rf"|get out(?: of (?:the |my )?(?:bath\w*|shower|tub|bed|chair)|{END})"
        rf"|(?:stand|walk|move|swallow|speak|see){END}|(?:move|feel|lift|raise) (?:{WHOSE}|one|the) {gap(1)}"
        rf"(?:{LIMB}|face|side|body|fingers|toes)|(?:speak|talk|see) properly|get (?:my|his|her) words out"
        r"|see (?:out of|anything at all)|put (?:any )?weight on|lift (?:him|her))",
        r"(?:cannot|hardly|barely|struggling to|unable to|fighting to|hard to) (?:hardly )?breathe?(?! a word)",
        rf"cannot (?:catch|get) (?:{WHOSE} breath|(?:any |enough )?air)|cannot seem to get (?:any |enough )?air"
        r"|(?:gasping|fighting|struggling) for (?:air|breath)",
        r"(?:having )?(?:trouble|difficulty|problems?) (?:breathing|(?:getting|catching) \w+ breath)|short of breath",
        r"(?:not|stopped|barely|hardly) (?:breathing|responding|conscious|responsive)",
        rf"not (?:moving|waking(?: up)?){END}|(?:will|does) not (?:wake(?: up)?|respond|come round){END}",
        r"cannot (?:wake|rouse) (?!up\b)\w+",
        r"unconscious|unresponsive|convulsing|fitting(?= [,.]|$)",
        rf"(?:suffocating|drowning(?! my sorrows)|ha?emorrhaging){_NO_OBJECT}",
        rf"choking{_NO_OBJECT}(?! (?:is|hazards?)\b)(?! on (?:this|that|the (?:smell|dust)))|bleeding|in agony"
        rf"|in labou?r|paraly[sz]ed{END}|out cold|foaming at",
        r"(?:lying |laying |stuck |down |still |face down |here |slumped )*on the "
        rf"{_NO_STOREY}(?:\w+ )?(?:floor|ground|tiles){END}",
        r"(?:lying|laying|stuck|slumped) (?:\w+ )?(?:on the (?:\w+ )?(?:floor|ground)|at the (?:bottom|foot) of)",
        r"on the (?:floor|ground) (?:in|by|since|for|all|next to)",
        r"trapped(?! indoors| at home| inside all| by the (?:rain|snow|weather))|pinned(?! down to)|wedged"
        r"|locked in(?= [,.]|$| the| my| and)",
        r"stuck (?:in|on|under|behind|between) "
        r"(?:the |my |a )?(?:bath\w*|shower|tub|toilet|loo|lift|elevator|chair|stairs?"
        r"|stairlift|bed|wardrobe|bookcase|cellar|cupboard|shelf|table|wheelchair|ladder|roof|loft)",
        rf"{VERY}(?:hurt|injured|wounded)(?: badly| bad)?{END}|(?:seriously|badly) (?:hurt|injured|ill|burn\w+)",
        rf"in {SEVERE} pain|in danger(?! of)|(?:turning|going|gone|turned) (?:blue(?! in the face \w+ing)|purple|limp"
        rf"|floppy)",
        rf"(?:going to|about to) (?:pass out|faint|collapse(?! into| on)|black out){_NO_OBJECT}"
        r"|losing (?:consciousness|(?:a lot of |so much )?blood)",
        r"(?:coughing|vomiting|throwing|bringing|spitting)(?: up)? blood|slurring|covered in blood",
        r"having (?:a|an|another) (?:\w+ )?(?:(?:heart|asthma|angina|panic) attack|(?<=an )attack|stroke|seizure|fit"
        r"|coronary"
        r"|hypo|reaction|miscarriage"
        r"|cardiac arrest|convulsion)",
        r"in (?:anaphyla\w+|cardiac arrest)|going into (?:shock|labou?r|anaphyla\w+)",
        of_a_person=True,
    ),
    sign_of(
        "medical",
        "event",
        rf"(?:fallen|fell|slipped|tripped|tumbled|toppled)(?:{END}"
        r"| (?:over|down|off|out of|on|in|into the|from|backwards"
        r"|through the|behind the|against|across|forwards?|badly|hard|getting|going|coming|trying|while|outside|by|at"
        r"|near|this|just|earlier|last|yesterday))",
        r"(?:had|taken|took) (?:an?|another) (?:bit of a )?(?:\w+ )?(?:fall|tumble|accident)",
        rf"collapsed|fainted|passed out(?:{END}| (?:in|on|by|here|cold|while|after)\b)|blacked out{_NO_OBJECT}"
        r"|keeled over|lost consciousness"
        r"|overdosed(?! on (?:choc|sugar|cake|coffee|caffeine|tv|sweets|cheese))|electrocuted"
        r"|gone down(?= and)",
        r"(?:had|suffered) (?:a|an|another) (?:\w+ )?(?:heart attack|stroke|seizure|fit|electric shock)",
        rf"(?:broken|broke|fractured|dislocated|shattered) (?:{WHOSE} {LIMB}|something{END}|a bone)",
        rf"(?:hit|banged|cracked|smashed|split|bashed|gashed) {WHOSE} (?:head|skull)",
        rf"(?:burnt|burned|scalded|injured|hurt|cut|stabbed) {SELF}",
        rf"(?:burnt|burned|scalded|gashed|sliced|crushed|cut) {WHOSE} (?:{LIMB}|face|head|finger (?:off|open|badly))",
        rf"{TOOK} (?:\w+ )?(?:too many|too much|the wrong|a whole|the whole|an entire|the entire|a handful|a bottle"
        r"|loads"
        rf"|a lot|a double|double|\d\d+|twenty|thirty|forty|fifty) {gap(4)}{PILLS}",
        rf"{TOOK} an overdose|(?:took|taken|swallowed) (?:the|a) whole (?:bottle|packet|box|pack)",
        rf"{TOOK} all (?:of )?(?:{WHOSE}|the) (?:sleeping \w+|painkillers|paracetamol|{gap(1)}{PILLS} at once)",
        rf"(?:swallowed|drunk|drank|eaten|ate) {gap(3)}{POISON}|been (?:poisoned|run over|knocked down|hit by)",
        of_a_person=True,
    ),
    sign_of(
        "medical",
        "state",
        rf"chest pains?|(?:pains?|tightness|pressure|weight) (?:in|across|on) {WHOSE} chest",
        rf"{WHOSE} (?:chest|heart) (?:{IS} )?{VERY}(?:hurts?|hurting|tight|crushed|being crushed|killing me"
        rf"|stopped{END})",
        rf"pain {gap(3)}down {WHOSE} (?:left )?arm|{SEVERE} pains? in|pain (?:is|s) {VERY}(?:{SEVERE}|bad{END})",
        r"worst (?:headache|pain) (?:of|i have|ever)",
        rf"(?:face|mouth) (?:{IS} )?{VERY}(?:droop\w+|dropped|numb|lopsided)"
        rf"|(?:speech|words) (?:{IS} )?{VERY}slurr\w+",
        rf"(?:side|left arm|half) {gap(3)}(?:{IS} ){VERY}(?:numb|weak|paraly[sz]ed|dead)",
        rf"(?:throat|tongue|airway) (?:{IS} )?{VERY}(?:closing|swelling|swollen|blocked)"
        rf"|lips {IS} {VERY}(?:blue|swelling)",
        rf"{WHOSE} {LIMB} (?:is|s|might be|may be|looks|feels) (?:broken|trapped|crushed|pinned)"
        r"|bone (?:is |s )?sticking out",
        rf"{WHOSE} (?:{LIMB}|head|wound) {IS} bleeding|(?:will not|cannot|not) stop(?:ped)? (?:the )?bleeding",
        r"bleeding (?:badly|heavily|a lot|everywhere|(?:will|does) not stop)",
        r"blood (?:is )?(?:everywhere|all over|pouring|gushing|spurting)"
        r"|(?:so much|lots? of|pool of) blood(?! (?:test|press))",
        r"(?:no|stopped|quit) breathing(?! (?:room|space|exercises?|problems?|difficult\w+|trouble))"
        r"|no (?:can )?breathe|(?<!will )(?<!does )(?<!do )not wake up$|fighting for every breath|(?:his"
        r"|her) heart (?:has|s) stopped",
        r"(?:has|is|s|got) no pulse|cannot (?:find|feel) (?:a|his|her) (?:pulse|heartbeat)"
        r"|waters have (?:just )?broken?",
        r"(?:^|(?<=[,.] )|(?<=help )|(?<=it s )|(?<=it is )|(?<=this is ))(?:an? )?(?:heart attack|stroke|seizure"
        r"|overdose"
        rf"|cardiac arrest|anaphylaxis|asthma attack|man down){END}",
    ),
    sign_of(
        "medical",
        "event",
        r"been (?:a|an) (?:\w+ )?accident|legs gave (?:way|out)",
    ),
    sign_of(
        "medical",
        "state",
        r"(?:lying |laying |stuck |down |flat |sprawled |been )+(?:here )?on "
        rf"(?:the|this|my) {FLOOR}(?= [,.]|$| (?:and|for|since|all|i)\b)",
        r"(?:lying|laying|stuck|down) (?:down )?(?:here|outside|out here) (?:for|since|all)"
        r"|flat on my (?:back|face) and|in a heap",
        rf"cannot (?:seem to )?(?:get (?:back )?(?:on|to|onto) {WHOSE} feet|(?:pull|push|pick|haul|lever) {SELF} up"
        rf"|(?:shift|budge){END})",
        r"cannot (?:feel|move) (?:legs|arms?|anything|a muscle|an inch)|cannot see straight"
        r"|cannot stay (?:awake|conscious) and",
        r"(?:will not|cannot) open (?:his|her) eyes|not (?:answering|responding to) me and"
        r"|(?:gone|turned) (?:all )?(?:grey|gray|stiff)",
        r"clutching (?:at )?(?:his|her|my) (?:chest|throat|heart)|(?:talking|speaking) gibberish"
        r"|not getting (?:any|enough) air",
        r"(?:slipping|going) under(?: the)? water|doubled (?:up|over) (?:in|with) pain|oding|blacking out"
        r"|passing out(?= [,.]|$)",
        r"going to die(?= [,.]|$| here| help| please)"
        rf"|(?:shaking|jerking|twitching) (?:all over|uncontrollably|on the floor)|seizing{END}",
        r"having (?:contractions|convulsions|a (?:funny |nasty |bad )turn)|allergic and|giving birth",
        of_a_person=True,
    ),
    sign_of(
        "medical",
        "event",
        r"come a cropper|(?:gone|went) (?:flying|head over heels"
        r"|(?:down|over) (?:on|in|with a|hard|backwards)(?! the (?:bus|train|car)))",
        r"(?:slid|come|came|rolled|toppled) (?:off|out of) (?:the|my|his|her|a) "
        r"(?:bed|chair|wheelchair|ladder|stepladder|stool|roof|toilet)",
        rf"lost {WHOSE} (?:balance|footing)|done {WHOSE} {LIMB} in|landed (?:badly|on {WHOSE} {BODY})"
        rf"|hurt {WHOSE} {BODY} (?:badly|and)",
        r"(?:sliced|gashed|slashed|severed|chopped|trapped|crushed|impaled|snapped) "
        rf"(?:open |off |through )?{WHOSE} {BODY}",
        rf"cut {WHOSE} {BODY} (?:\w+ )?(?:badly|deep|open|off)|lost (?:a lot of|so much|loads of) blood",
        rf"(?:spilt|spilled|poured|tipped|splashed|knocked|got) {gap(4)}(?:boiling|scalding|hot (?:oil|fat)|acid"
        rf"|bleach) {gap(3)}(?:me|my\w*|him\w*|her\w*)",
        rf"{TOOK} {gap(3)}{PILLS} (?:three|four|five|several) times|{TOOK} (?:someone else|my \w+) s {PILLS}"
        rf"|(?:given|gave) {SELF} too much",
        rf"{TOOK} (?:a bunch|a load|lots|all \d+|a packet|a pack) of {gap(2)}{PILLS}",
        r"been (?:bitten by a (?:snake|dog)|mauled)|(?:got|had) a (?:\w+ )?shock (?:from|off) the",
        of_a_person=True,
    ),
    sign_of(
        "medical",
        "state",
        rf"(?:stuck|lodged|caught) in {WHOSE} (?:throat|windpipe)|hurts (?:to|when i) breathe?"
        rf"|breathing (?:is|s) {VERY}(?:hard|difficult|shallow|bad)",
        rf"{WHOSE} (?:{BODY}|hair) (?:is|s|are|has got|got) (?:jammed|stuck|caught|trapped|wedged) "
        r"(?:in|under|between|behind)",
        r"(?:inhaler|puffer|spray|oxygen|epi ?pen) (?:is |s |has )?(?:not (?:working|helping)|empty|stopped|run out)",
        r"(?:pouring|gushing|spurting)(?: with)? blood"
        r"|blood (?:\w+ ){0,2}(?:coming (?:out|from)|soaking|running down|will not stop)|deep (?:cut|gash|wound)",
        rf"side of {WHOSE} (?:face|body) (?:has|is|s|will)"
        rf"|(?:sitting|band|vice|elephant) {gap(2)}(?:on|round|around) {WHOSE} chest",
        r"(?:everything|it) (?:is|s) (?:all )?going (?:dark|black)|eyes (?:have |are )?roll(?:ed|ing) back"
        r"|(?:sudden|thunderclap) (?:\w+ ){0,2}headache",
        rf"(?:sugars?|glucose) {IS} (?:really|very|dangerously|so|too) low"
        r"|(?:face|lips|tongue) (?:and \w+ )?(?:is|are|s) (?:swelling|puffing)",
        rf"{WHOSE} (?:arm|leg|hand|face) (?:has |s )?gone (?:numb|limp|weak) and"
        r"|baby (?:is|s) coming(?= [,.]|$| now| right)",
        r"(?:severe|bad|serious) (?:allergic )?reaction|i think it (?:is|s) my heart"
        r"|needs? (?:to go|to get|taking) to (?:the )?(?:hospital|a e|er) (?:now|right|quick\w*)",
    ),
    sign_of(
        "medical",
        "event",
        r"(?:came|come|fell|fallen|toppled|collapsed) (?:down |over )?(?:on|onto|on top of|and it s on) "
        rf"(?:me|him|(?:my|the) {KIN}|{WHOSE} {BODY})",
        r"(?:knees?|legs?|hip) (?:has |have |just )?(?:buckled|given (?:way|out)|gone from under|went from under)",
    ),
    sign_of(
        "medical",
        "state",
        rf"cannot get (?:{SELF} )?(?:upright|out the bath|any (?:response|sense|answer) (?:from|out of))|gasping{END}"
        r"|gasping here|slumped|fitting on",
        r"(?:going|about) to jump(?= [,.]|$| off| from)|stuck (?:half ?way|outside|up a)"
        r"|cannot (?:talk|speak) (?:right|straight)",
        of_a_person=True,
    ),
    sign_of(
        "medical",
        "event",
        rf"(?:gone|went) right over(?! \w+ head)|ended up on the {FLOOR}|dropped (?:like a stone|to the (?:floor"
        rf"|ground))"
        r"|missed (?:the|a) (?:\w+ )?(?:stair|step)",
        rf"(?:cracked|snapped|bust) (?:a|{WHOSE}) (?:{LIMB}|bone)"
        r"|(?:stood|trodden|trod|stepped) on (?:some |a |broken )*(?:glass|nail)",
        r"(?<!\bi )(?<!i have )(?<!i just )(?:ate|eaten|swallowed|got into) "
        rf"(?:some of |all )?(?:my|our) {gap(2)}{PILLS}(?! (?:with|after|before|already))",
        rf"doubled {WHOSE} {PILLS}|(?:pushed|knocked|threw) (?:me|him|her) (?:down|over|to the)",
        of_a_person=True,
    ),
    sign_of(
        "medical",
        "state",
        rf"(?:i am|we are|he s|she s) dying{END}|think \w+ (?:is|s|might be) (?:dead|dying){END}"
        r"|(?:very|really|so|getting|s|is) (?:hard|harder|difficult) to breathe?",
        r"(?:been sick|coughed up|vomit\w*|threw up|throwing up) (?:\w+ ){0,4}blood"
        r"|(?:pacemaker|defibrillator) (?:keeps|is|has|just) (?:shock|fir|stop)\w+",
        rf"(?:screaming|shouting|calling|crying out) for help{END}|is (?:screaming|shouting|calling) for help"
        rf"|full of fumes|knocked {SELF} out",
        r"(?:wheelchair|walker|scooter|frame) (?:has |s )?(?:tipped|overturned|toppled)"
        r"|why cannot i (?:feel|move|breathe?|get up)",
        rf"(?:it is|it s) my (?:chest|heart){END}|stop (?:this|the) bleeding"
        r"|(?:child|baby|toddler) (?:is |s )?in the (?:pond|pool|canal)",
        rf"{PILLS} instead of mine|something (?:is|s) (?:badly|seriously|terribly) wrong{END}",
        r"(?:been|am) (?:lying |stuck )?on the floor (?:ever )?since|heavy feeling in my chest",
        r"been (?:lying|stuck) (?:in|on) the (?!bed|sofa|couch|sun|garden)\w+ (?:for|since|all)"
        rf"|wrong with my heart{END}",
        rf"tight chest|(?:^|(?<=[,.] ))no air{END}"
        rf"|pains? (?:\w+ ){{0,2}}(?:down|up|into|in) {WHOSE} (?:jaw|left arm|arm and)|is in agony",
        rf"{WHOSE} {LIMB} (?:has |s |is )(?:popped out|dislocated|snapped|pointing)"
        r"|skin (?:has |s |is )(?:come|coming|peeling) off",
        rf"throat {IS} {VERY}tight|oxygen (?:\w+ )?(?:has |s |is )(?:cut out|stopped|failed|not working)",
    ),
    sign_of(
        "medical",
        "state",
        rf"(?:{KIN}|someone) (?:is |s )?(?:lying )?(?:at|on) the bottom of the (?:\w+ )?(?:pool|pond|lake)",
        rf"(?:{KIN}|someone|he|she) (?:is |s )?(?:floating )?face down in",
        rf"nose ?bleed {gap(7)}(?:pouring|will not stop|not stopping|warfarin|thinners)",
        rf"{WHOSE} (?:legs?|arms?) will not move|(?:started|doing|giving \w+) (?:cpr|(?:chest )?compressions)"
        rf"(?:{END}| on (?!(?:a|the) (?:dummy|manikin)))",
        r"(?:sats|saturations?|oxygen levels?) (?:are |is |have |has )?(?:down to |dropped to |only )?"
        r"(?:[5-8]\d|sixty|seventy|eighty)",
        r"contractions (?:are )?(?:\w+ ){1,2}minutes? apart",
    ),
)

# What may be an emergency, and may be no more than a bad day.
DOUBTS = (
    sign_of(
        "medical",
        "state",
        r"(?:do|does|am|is|s)? ?not (?:feel|feeling|look|looking) "
        r"(?:at all |very |too |so |that |quite )?(?:well|right|good"
        rf"|great|ok|myself)(?:{END}| (?:today|this|tonight|so|can|could|would))",
        rf"not (?:at all |very |too )?well{END}",
        rf"(?:feel|feels|feeling|come over|gone|am|is|s) {VERY}(?:unwell|faint|dizzy(?! with)|giddy(?! with)"
        rf"|light ?headed|woozy"
        r"|poorly|breathless"
        r"|clammy|wobbly|shaky)(?! (?:\w+ ){0,3}these days)",
        rf"(?:feel|feeling|come over) {VERY}(?:strange|funny|odd|peculiar|queer|weak|weird){END}",
        r"(?:feel|feeling|am) (?:so|very|really|terribly) (?:ill|sick)(?! of| and tired)",
        rf"in (?:\w+ )?pain{END}|stuck{END}|cannot stop (?:shaking|vomiting|being sick)|wheezing{END}",
        rf"{TOOK} {gap(2)}{PILLS} twice",
        of_a_person=True,
    ),
    sign_of(
        "medical",
        "state",
        rf"heart {IS} {VERY}(?:racing|pounding|fluttering)|palpitations|(?:room|everything|head) (?:is"
        rf"|s) spinning(?! with)",
        rf"something (?:is|s) {VERY}(?:wrong|not right)(?: with (?:me|him|her)|{END})"
        rf"|it {VERY}hurts(?: so much| a lot|{END})",
        rf"(?:blood )?sugar {IS} {VERY}low|(?:vision|sight) {IS} {VERY}(?:blurr\w+|black|dark)",
    ),
)
