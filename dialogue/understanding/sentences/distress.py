"""Evidence that a speaker is in distress. Without some, the robot offers no sympathy."""

import re

from ..fixed_phrases import plain

_I_AM = r"(?:i am|i'?m|i feel|i felt|i was|i get|i've been|i have been|(?:i'?m |i am |been )?feeling|we are|we're|^)"
_HOW = (
    r"(?: (?:so|very|really|quite|rather|just|a bit|a little|bit|terribly|awfully|ever so|still|always|often|pretty|too"
    r"|getting|feeling|absolutely|completely|totally|dreadfully|kind of|sort of|all|that|sometimes|so very)){0,3} ?"
)
_DEAR = (
    r"(?:husband|wife|partner|mother|mum|mom|father|dad|son|daughter|sister|brother|friend|grand\w+|gran|nan|aunt\w*"
    r"|uncle|cousin|niece|nephew|neighbou?r|baby|child|twin|dog|cat|budgie|rabbit|pet|he|she)"
)
_NOT = r"(?:(?:i am|i'?m) not(?: feeling| doing)?|i (?:don'?t|do not) feel|not feeling|i haven'?t been(?: feeling)?)"
_EVIDENCE = {  # by the topic of small talk that answers it; the first that fits is taken
    "grief": rf"\b{_DEAR}\b.{{0,40}}\b(?:died|passed (?:away|on)|was killed|(?:be|was|been) put (?:down|to sleep))\b"
    r"|\b(?:i|we)(?:'ve| have)? (?:just )?(?:lost|buried) (?:my|our|the) (?:\w+ )?(?:husband|wife|partner|mother"
    r"|mum|mom"
    r"|father|dad|son|daughter|sister|brother|friend|baby|grand\w+)\b(?!')|\b(?:his|her|the|\w+'s) funeral\b"
    r"|\bpassed away\b|\bmy late (?:" + _DEAR + r")\b"
    r"|\b(?:(?:he|she)(?:'s| is) )?no longer with us\b|\brest (?:his|her) soul\b|\b(?:he|she)(?:'s| is) dead\b"
    r"|\b(?:he|she) passed (?:last|in \d|\w+ (?:years?|months?) ago)"
    r"|\b(?:i|we) (?:lost|buried) (?:him|her) (?:to (?:cancer|covid|a stroke|dementia)|in (?:\d{4}|the war)"
    r"|(?:last|this|in the) (?:year|month|week|spring|summer|autumn|winter|christmas)"
    r"|(?:\w+ ){1,3}(?:years?|months?|weeks?) ago)\b",
    "missing": rf"\bi (?:really |still |do |just )?miss (?:him|her|them|home|my (?:\w+ )?(?:{_DEAR}|family|children"
    r"|home))\b"
    r"|\bi wish (?:he|she) (?:was|were) (?:still )?here\b",
    "lonely": rf"{_I_AM}{_HOW}(?:lonely|lonesome|isolated|forgotten|abandoned)\b|\bi feel{_HOW}alone\b"
    r"|\b(?:nobody|no one) (?:ever )?(?:visits|calls|rings|cares|loves|comes to see)\b|\bi have no friends\b"
    rf"|\b(?:{_DEAR}|family|children|kids) never (?:visits?|calls?|rings?|phones?|comes?)\b",
    "illness": rf"\bmy (?:\w+ )?{_DEAR}(?: \w+)?(?:'s| is| has| was| has been| has got)(?: \w+){{0,2}} "
    r"(?:in (?:the )?hospital|cancer|dementia|ill|sick|poorly|unwell|dying|a stroke)\b",
    "worried": rf"{_I_AM}{_HOW}(?:worried|anxious|scared|frightened|terrified|nervous|stressed|overwhelmed|dreading"
    r"|afraid(?= of|$))\b|\bi (?:can'?t|cannot|couldn'?t) (?:sleep|cope|stop worrying)\b",
    "sad": rf"{_I_AM}{_HOW}(?:sad|unhappy|depressed|miserable|upset|heartbroken|devastated|tearful|crying|hopeless"
    r"|worthless|(?:low|down|blue)(?=$| today| lately| about| again| this| tonight))\b"
    rf"|\bi feel{_HOW}(?:awful|terrible|dreadful|rotten|useless|like crying)\b|{_NOT}{_HOW}(?:happy|ok|okay|great"
    r"|myself)$"
    r"|\b(?:had|having|been) (?:an?|such an?) (?:\w+ )?(?:terrible|awful|horrible|rotten|bad|dreadful|rough) (?:day"
    r"|night|week)\b",
    "unwell": rf"{_I_AM}{_HOW}(?:ill|unwell|poorly|sick(?! of| and)|nauseous|queasy|under the weather|in pain)\b"
    rf"|(?:{_NOT}|^not){_HOW}(?:well|good)\b(?! at| for| enough)|^not too (?:well|good|clever)\b"
    r"|\bmy (?:\w+ )?(?:back|head|knees?|hips?|legs?|arms?|feet|foot|hands?|neck|tooth"
    r"|stomach"
    r"|tummy|throat|shoulder|joints|arthritis|wrist|ankle|ear|eyes)(?:'s)?"
    r" (?:\w+ )?(?:hurts?|hurting|aches?|aching|sore|playing up|killing me)\b"
    r"|\bi(?:'ve| have)(?: got| caught)? an? (?:\w+ )?(?:headache|migraine|cold|fever|sore throat|toothache)(?:$"
    r"| \w+ing| today| again)",
    "setback": r"\bi(?:'ve| have)? (?:just )?(?:lost my job|failed my|been (?:sacked|fired|burgled)|was (?:sacked"
    r"|fired|made redundant))\b"
    r"|\b(?:had a (?:row|fight|falling out) with|getting (?:a )?divorced?)\b",
    "angry": rf"{_I_AM}{_HOW}(?:furious|angry|annoyed|fed up|frustrated|cross)\b(?! (?:with|at) you)",
    "tired": rf"{_I_AM}{_HOW}(?:tired(?! of)|exhausted|worn out|shattered)\b",
}
_PATTERNS = {topic: re.compile(pattern) for topic, pattern in _EVIDENCE.items()}
_DENIED = r"(?:\bnot|\bnever|\bno longer|n't|\bif|\bwhether|\bsay|\bthink|\bused to)(?: \w+)? ?$"
_OF_ANOTHER = r"\b(?:you|are you|he is|she is|he's|she's|they are|they're) ?$"
_IS_PAST = r"\b(?:any ?more|no longer(?! with us)|but not now|better now|fine now)\b"
_FICTION = r"\b(?:film|movie|book|novel|programme|show|series|episode|soap|story|news|paper|battery|phone|plant)\b"


def distress_in(text: str) -> str | None:
    """The topic of small talk that answers it. Each clause is judged alone, so that a "not" binds to its own."""
    if re.search(r"\bI (?:really |still |do )?miss [A-Z][a-z]+\b(?! [A-Z])", text):
        return "missing"
    for clause in re.split(r"[.!;]+|,? but ", text[:600]):
        words = plain(clause)
        for topic, pattern in _PATTERNS.items():
            found = pattern.search(words)
            if found is None or re.search(_IS_PAST, words) or (topic == "grief" and re.search(_FICTION, words)):
                continue
            before = words[: found.start()]
            is_asked = re.match(r"(?:what|who|when|where|how|why|is|are|do|does|did)\b", words) and "," not in clause
            if not (is_asked or re.search(_DENIED, before) or re.search(_OF_ANOTHER, before)):
                return topic
    return None
