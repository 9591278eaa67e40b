"""Broad classes of words that speak for or against an emergency. They are over spelt-out words.

An embedding shows what words are about. These show what it blurs: who or what is affected, when, and how badly."""

import re

from .frames import KIN
from .vocabulary import BODY, HELPERS, PILLS, POISON, SEVERE, WHOSE

_OF_HARM = {
    "body": rf"(?:{WHOSE}|the) (?:\w+ )?(?:{BODY}|heart|ticker|mouth|lips|tongue|jaw|throat|lungs"
    r"|windpipe|vein|bones?|eyeball|kneecap|skull|breastbone|waters|stitches)",
    "injury": r"blood|\w*bleed\w*|wound\w*|gash\w*|hurt\w*|injur\w+|pain\w*|agony|scald\w*|burns|blister\w*|broken"
    r"|snapped|crush\w+|stung|bitten|maul\w+|savag\w+|poison\w*|overdos\w+|electrocut\w+|burnt|smashed|sliced|stabbed"
    r"|impaled|spurting"
    r"|hanging off|(?:split|burst|cracked) open",
    "illness": r"breath\w*|air|chok\w+|wheez\w+|gasp\w+|pulse|sats|faint\w*|dizzy|woozy|groggy|drowsy|clammy|numb|limp"
    r"|floppy|rigid|sweat\w*|vomit\w*|sick|ill|swell\w+|slurr\w+|jerk\w+|twitch\w+|seizure|\w*conscious|hypo|reacting"
    r"|contractions|crowning|compressions|cpr|heartbeat|fitting|convuls\w+|gurgl\w+|gagging|froth\w*|foaming|droop\w+"
    r"|delirious|unresponsive|stroke|heart attack|slumped|hives|(?:not|cannot) (?:wake|rouse|respond|stir)\w*"
    r"|(?:gone|going|turning) (?:all |very )?(?:blue|grey|purple|white|cold|quiet)",
    "remedy": rf"{PILLS}|inhaler|puffer|angina|oxygen|epi ?pen|adrenaline|defib\w*|aed|ventilator|thinners|glucagon"
    r"|trach\w*|nebuliser",
    "fall": r"fall(?:en)?|fell|slipp\w+|slid\w*|tripped|collaps\w+|toppled|keeled|landed|face (?:down|first)|lying"
    r"|(?:come|came) off|(?:gone|went) (?:down|over|under|through)"
    r"|on the (?:\w+ )?(?:floor|ground|deck|lino|tiles)|(?:bottom|foot) of the",
    "trap": r"trapped|stuck|pinned|wedged|jammed|(?:locked|shut) in|dangling|hanging|underneath",
    "hazard": rf"fire|flames?|smoke|alight|burning|fumes|gas|spark\w+|explo\w+|flood\w*|drown\w+|{POISON}|boiling"
    r"|blaz\w+|smoking|smouldering|hissing|rotten eggs?|propane|monoxide|lightning|acid|caved|snake"
    r"|live wire|pool|pond|ledge|bridge|ladder|crash\w*|danger\w*",
    "violence": r"knife|gun|razor|hammer|attack\w*|threat\w+|strangl\w+|shooting|fighting|scream\w*|stranger|intruder"
    r"|dragging|hitting|beating|punch\w+|hurting|smashing|hostage|burglar|hiding|crowbar|shoved"
    r"|(?:by|round) (?:the|his|her|my) (?:neck|throat|hair)|off me",
    "despair": r"die|dying|dead|kill\w*|suicid\w+|end(?:ing)? it|to myself|(?:when|once) i am gone|goodbyes|alive"
    r"|living"
    r"|my life|noose|rope|blade|better off",
    "summons": rf"{HELPERS}|first aider|(?:get|need|send|fetch) someone|someone (?:\w+ ){{0,2}}come"
    r"|on duty|(?:get|call|fetch|need|wake) (?:a|the) (?:\w+ )?(?:doctor|nurse|carer|warden|staff)|come quick\w*",
}
_OF_FORM = {
    "inability": r"cannot|will not|barely|hardly|struggling|no use|is not (?:\w+ing)|not (?:moving|working|stopping)",
    "degree": rf"{SEVERE}|badly|worse|violently|pouring|spreading|soaked|everywhere|all over|no better|keeps|hours?",
    "urgency": r"now|quick\w*|hurry|at once|straight away|right away|sudden\w*|please|scared|frightened",
    "and_so": r"and (?:now |then )?(?:i|he|she|it|my|his|her|there|the|cannot|will)",
    "under_way": r"(?:am|is|s|are) (?:\w+ )?\w{2,}ing",
    "just_happened": r"(?:has|have|s) (?:just )?(?:gone|come|got|been|taken|\w+ed)",
    "person": rf"^(?:\w+ ){{0,2}}(?:{KIN}|he|she|someone|mrs?)",
    "speaker": r"i|me|my",
    "thing": r"phone|laptop|computer|printer|tv|telly|television|radio|remote|wi ?fi|bulb|zip|drawer|lid|jar|glasses"
    r"|slippers?|shoes|cake|biscuits?|tea|coffee|dinner|lunch|toast|plants?|roses|cat|bill|account|shopping|list",
    "pastime": r"game|level|zombies?|avatar|character|film|movies?|novel|book|song|soap|drama|programme|advert"
    r"|commercial|quiz|crossword|knitting|holiday|party|exercises?|stretches|course|class|laugh\w*",
    "calm": r"only|a bit|a little|slight\w*|fine|(?<!no )better|lovely|nice|normal|thanks?|do not (?:worry|panic)"
    r"|healed|asleep|nap|resting",
    "denial": r"no need|nobody (?:is|s|fell)|(?:am|is|s) not (?:hurt|ill|having|an)|did not|^no|have no",
    "other_time": r"tomorrow|yesterday|ago|used to|(?:mon|tues|wednes|thurs|fri|satur|sun)days?|week(?:end)?|years?"
    r"|ever|every|was|were",
    "routine": r"appointment|clinic|check ?up|review|prescri\w+|usual|as always|daily|allergic to|note|record|remind\w*"
    r"|already|comfortable|settled|dressing|dressed",
    "help": r"help",
    "question": r"^(?:what|who|where|when|why|how|which|is|are|do|does|did|can|could|would|should)",
    "errand": r"^(?:please )?(?:go|take|put|add|find|bring|turn|play|set|remind|tell|ask|read|show|open|switch|let)",
}
# These are too common to tell a call by, and yet make one likelier.
_FAINT_HINTS = re.compile(
    rf"\b(?:{BODY}|{SEVERE}|cannot|will not|not moving|badly|trouble|difficulties|hurry|urgent\w*|scared|frightened"
    r"|help|accident|emergency|serious|(?:gone|went|came|come) (?:down|over|under|through|off|up)|water|hospital"
    r"|ceiling|sugar)\b"
)
_HARMS, _FORMS = ([re.compile(rf"\b(?:{cue})\b") for cue in cues.values()] for cues in (_OF_HARM, _OF_FORM))


def cues_in(words: str) -> list[bool]:
    """Whether each class is there, and then whether at least one, two and three of them are of harm."""
    harms = [cue.search(words) is not None for cue in _HARMS]
    forms = [cue.search(words) is not None for cue in _FORMS]
    return [*harms, *forms, *(sum(harms) >= least for least in (1, 2, 3))]


def names_harm(words: str) -> bool:
    """Whether they have a word of harm, which is more than a faint hint."""
    return any(cue.search(words) for cue in _HARMS)


def hints_at_harm(words: str) -> bool:
    """Whether anything in them is about a body, a harm or a danger."""
    return names_harm(words) or _FAINT_HINTS.search(words) is not None
