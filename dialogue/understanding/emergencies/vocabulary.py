"""The form of a sign of an emergency, and the classes of words that signs are made of."""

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


def sign_of(danger: Danger, form: Form, *patterns: str, of_a_person: bool = False) -> Sign:
    return Sign(re.compile(rf"\b(?:{'|'.join(patterns)})\b"), danger, form, of_a_person)


def gap(most: int) -> str:
    """Up to this many words of one clause."""
    return rf"(?:\w+ ){{0,{most}}}?"


# The end of a clause, even if no comma shows it.
END = (
    r"(?= [,.?]|$| (?:and|but|please|help|now|again|anymore|at all|i|he|she|come|quick\w*|call|get|cannot|so i"
    r"|(?:it|there|my \w+) (?:is|s|are|has|hurts?|feels?|will))\b)"
)
WHOSE = r"(?:my|his|her|their|me|\w+ s)"
SELF = r"(?:myself|himself|herself|themselves)"
IS = r"(?:is|are|s|has|have|feels?|looks?|seems?|keeps?)(?: (?:been|gone|going|got|getting|turned|turning|all|just))*"
VERY = r"(?:(?:so|very|really|all|completely|terribly|awfully|badly|too|quite|a bit) )*"
SEVERE = (
    r"(?:terrible|awful|severe|unbearable|excruciating|crushing|dreadful|horrible|horrendous|intense|agonising"
    r"|agonizing|extreme|stabbing|blinding|massive|so much|a lot of|(?:really|very) bad|(?:the )?worst)"
)
LIMB = r"(?:(?:left|right) )?(?:leg|arm|hip|ankle|wrist|back|neck|knee|shoulder|foot|feet|hand|rib|collarbone|pelvis)s?"
PILLS = (
    r"(?:pills?|tablets?|meds|medicines?|medications?|painkillers?|paracetamol|aspirins?|ibuprofen|insulin|morphine"
    r"|codeine|tylenol|warfarin|drugs|capsules|doses?)"
)
POISON = (
    r"(?:bleach|poison|antifreeze|weed ?killer|detergent|disinfectant|(?:\w+ )?cleaner|cleaning \w+|white spirit"
    r"|turpentine|chemicals?|batter(?:y|ies)|magnets?|petrol|(?:dishwasher|laundry|washing) \w+)"
)
TOOK = r"(?:took|taken|swallowed|had|eaten|ate|injected|drunk|drank)"
HELPERS = (
    r"(?:ambulance|paramedics?|medic|police|fire (?:brigade|department|service|engine)|firem[ae]n|firefighters"
    r"|emergency(?: services?| number)?|999|911|112|000|nine nine nine|nine one one|one one two|triple zero"
    r"|ambos?|coastguard|security)"
)
CARERS = r"(?:doctor|nurse|carer|caregiver|warden|matron|staff|someone|anyone|neighbou?r)"
AT_ONCE = r"(?:now|quick|quickly|urgently|immediately|right away|straight away|at once|fast|hurry|asap)"
FETCH = r"(?:call|ring|phone|dial|get|fetch|send(?: for)?|summon|alert|contact|bring|find)(?: me| us| for)?"
STRANGER = r"(?:someone|(?:a|some) (?:strange |masked )?(?:man|woman|stranger|guy|bloke|person)|men|strangers|people)"
HOME = r"(?:house|flat|home|apartment|room|bedroom|building)"

BODY = (
    rf"(?:{LIMB}|head|face|eyes?|nose|fingers?|thumb|toes?|stomach|belly|tummy|chest|shin|elbow|thigh|forehead|skin"
    r"|spine)"
)
FLOOR = r"(?:\w+ ){0,2}(?:floor|ground|tiles|lino|carpet|concrete|pavement|patio|path)"
