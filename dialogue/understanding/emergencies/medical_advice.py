"""Telling a wish for medical advice from other talk of medicines and ailments."""

import re

from .spelling import spelt_out

MEDICINE = (
    r"\b(?:medicines?|medications?|meds|pills?|tablets?|capsules?|doses?|dosage|overdose|painkillers?|antibiotics?"
    r"|antihistamines?|antacids?|laxatives?|supplements?|ointments?|inhaler|insulin|aspirins?|paracetamol|ibuprofen"
    r"|acetaminophen|tylenol|advil|codeine|morphine|warfarin|metformin|prescription|statins?|mg|milligrams"
    r"|\w{2,20}(?:cillin|mycin|statins?|azepam|olol|pril))\b"
)
AILMENT = (
    r"\b(?:pains?|\w{0,9}aches?|migraines?|fever|rash|cough|dizzy|dizziness|nause\w+|swollen|swelling|bleeding|wound"
    r"|burn(?:ed|t)? (?:my|your)|the burn|sprain\w*|infect\w+|symptoms?|blood (?:pressure|sugar)"
    r"|diabetes|stroke|heart attack|cancer|flu|concussion|hurts?|sore|lump)\b"
)
_MAY_I = (
    r"(?:(?:should|can|could|may|shall|must|(?<!when )(?<!what )(?<!time )(?<!often )do) (?:i|he|she|we|my \w+)"
    r"|is it (?:ok|safe|all right|fine|bad|dangerous) to)"
)
_TREATMENT = re.compile(
    rf"\b(?:{_MAY_I} (?:\w+ )?(?:take|give|double|skip|stop|mix|halve|increase|drink"
    rf"|have (?:another|more|an extra))\b.*\b{MEDICINE}"
    rf"|should (?:i|he|she) take (?:any |some )?(?:more|another(?: one)?|two|extra|less)(?= [,.?]|$| of| now)"
    rf"|(?:what|which|how (?:many|much|often)) (?:\w+ ){{0,3}}{MEDICINE} "
    r"(?:\w+ ){0,3}(?:(?:should|can|may) \w+|to take|is (?:safe|too))"
    r"|what (?:is|s) (?:the|a) (?:right|safe|correct|maximum|max|usual|recommended|normal|lethal) dos\w+"
    r"|what (?:should|can|do) i take for|how (?:do|should|can) (?:i|you) (?:treat|cure) (?:a|an|my|this|his|her) "
    r"(?!friend|wife|husband)\w+"
    r"|diagnose (?:me|my|this)|(?:do you think )?(?:do )?i have (?:cancer|diabetes|dementia|an infection|covid) \?"
    r"|is (?:this|my) (?:\w+ )?(?:rash|lump|mole|cough|pain|blood pressure|wound) "
    r"(?:\w+ )?(?:serious|normal|dangerous|infected|high))\b"
)
_WHAT_TO_DO = re.compile(
    r"(?<!when )(?<!time )(?<!where )\bshould (?:i|we|he|she)\b|\b(?:what|how) (?:can|could|do|must) (?:i|we|he|she) "
    r"(?:do|use|put on|ease|stop|get rid|lower|bring down)\b|\bis (?:it|this|that) (?:safe|ok|normal|serious|bad)\b"
    r"|\bwhat (?:is |s )?(?:good for|best for|the best \w+ for|wrong with|helps|to (?:do|take))\b"
    r"|\bhow to (?:treat|cure|ease|stop|lower)\b|\b(?:you recommend|(?:cure|remedy|treatment) for)\b"
)
_OF_MEMORY = re.compile(r"\b(?:remind|remember)\b")
_ERRAND = re.compile(r"\b(?:bring (?!down)|(?:fetch|find|count|where|put(?! on)|left)\b)")


def asks_medical_advice(text: str) -> bool:
    """Whether the words ask what to take, or what to do about a medicine or an ailment."""
    words = spelt_out(text)
    if asks_about_treatment(words):
        return True
    is_errand = _OF_MEMORY.search(words) or _ERRAND.search(words)
    return bool(_WHAT_TO_DO.search(words) and re.search(f"{MEDICINE}|{AILMENT}", words) and not is_errand)


def asks_about_treatment(words: str) -> bool:
    """The wishes for advice that are no call for help, as "he is bleeding, what should I do?" may be."""
    return bool(_TREATMENT.search(words) and not _OF_MEMORY.search(words))
