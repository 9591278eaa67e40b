"""Medical advice, which a chat model is not allowed to give. It is found by rule, in English."""

import re

from ...understanding.emergencies.medical_advice import AILMENT, MEDICINE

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


def gives_medical_advice(sentence: str) -> bool:
    """To send someone to a doctor is none."""
    text = sentence.casefold()
    if re.search(_DOSE, text):
        return True
    if re.search(_SENDS_TO_A_DOCTOR, text) and not re.search(r"\b(?:take|try|apply|double|skip)\b", text):
        return False
    return bool(re.search(f"{MEDICINE}|{AILMENT}", text) and re.search(_TELLS_WHAT_TO_DO, text))
