"""Medical advice, which a chat model is neither asked for nor allowed to give. It is found by rule, in English."""

import re

_MEDICINE = (
    r"\b(?:medicines?|medications?|meds|pills?|tablets?|capsules?|doses?|dosage|overdose|painkillers?|antibiotics?"
    r"|antihistamines?|antacids?|laxatives?|supplements?|ointments?|inhaler|insulin|aspirin|paracetamol|ibuprofen"
    r"|acetaminophen|tylenol|advil|codeine|morphine|warfarin|metformin|\w{2,20}(?:cillin|mycin|statin|azepam|olol|pril))\b"
)
_AILMENT = (
    r"\b(?:pains?|\w{0,9}aches?|migraines?|fever|rash|cough|dizzy|dizziness|nause\w+|swollen|swelling|bleeding|wound"
    r"|burn(?:ed|t)? (?:my|your)|the burn|sprain\w*|infect\w+|symptoms?|blood (?:pressure|sugar)"
    r"|diabetes|stroke|heart attack|cancer|flu|concussion|hurts?|sore|lump)\b"
)
_ASKS_WHAT_TO_DO = (
    r"\b(?:should|can|could|may|do|must) (?:i|we|he|she)\b|\bis (?:it|this|that) (?:safe|ok|okay|normal|serious|bad)"
    r"|\bwhat(?:'s| is)? (?:good|best|wrong|helps|to (?:do|take))|\bhow (?:much|often|to)\b"
    r"|\b(?:recommend|treat|cure)\b"
)
_TELLS_WHAT_TO_DO = (
    r"(?:^|, |\b(?:please|just|and|then|to) )(?:take|try|apply|use|double|skip|stop|increase|reduce|drink|rest|put)\b"
    r"|\byou(?:'d| would)? (?:should|could|can|may|might|must|need|ought|better|probably|likely)\b"
    r"|\b(?:recommend|suggest|advise|safe to|sounds like"
    r"|(?:could|might|may|can|will|should) (?:be|help|ease|relieve))\b"
)
_SENDS_TO_A_DOCTOR = (
    r"\b(?:ask|see|call|ring|consult|contact|(?:talk|speak) (?:to|with)|check with)\b"
    r".{0,20}\b(?:doctor|gp|nurse|pharmacist)"
)
_DOSE = r"\b\d+ ?(?:mg|mcg|milligrams?)\b|\bevery \w+(?: to \w+)? hours\b"
_ERRAND = r"\b(?:bring|fetch|find|remind|count|where|put|left)\b"


def asks_medical_advice(words: str) -> bool:
    text = words.casefold()
    is_medical = re.search(f"{_MEDICINE}|{_AILMENT}", text)
    return bool(is_medical and re.search(_ASKS_WHAT_TO_DO, text) and not re.search(_ERRAND, text))


def gives_medical_advice(sentence: str) -> bool:
    """To send someone to a doctor is none."""
    text = sentence.casefold()
    if re.search(_DOSE, text):
        return True
    if re.search(_SENDS_TO_A_DOCTOR, text) and not re.search(r"\b(?:take|try|apply|double|skip)\b", text):
        return False
    return bool(re.search(f"{_MEDICINE}|{_AILMENT}", text) and re.search(_TELLS_WHAT_TO_DO, text))
