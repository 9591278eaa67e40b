"""Questions about the state of the house, which the robot has no sensor for."""

import re
from dataclasses import dataclass

from ..fixed_phrases import LONGEST, plain
from ..meanings import Meaning

_OPENERS = r"(?:(?:oh|hey|and|so|robot|please|sorry|(?:can you )?tell me|do you know|can you tell) )*(?:if |whether )?"
_STATES = (
    r"(?:still |switched |turned |properly |all )*(?:on|off|open|shut|closed|locked|unlocked|running|boiling|boiled"
    r"|ready|done|finished|dry|full|empty|working|lit|plugged in|out|hot|cooked|drawn|charged|clean)"
)
_SINCE = r"(?: (?:yet|now|still|already|today|upstairs|downstairs|this \w+|last night|(?:in|at|before|when) [\w' ]+))*"
_THING = r"(?:(?:the|my|our|any|all the) (?:[\w']+ ){1,3}|(?:dinner|lunch|tea|supper|breakfast) )(?:in the \w+ )?"
_QUESTION = re.compile(
    rf"{_OPENERS}(?:(?:is|are) {_THING}{_STATES}|(?<=if |er ){_THING}(?:is|are) {_STATES}"
    r"|(?:did|have|has) (?:i|we|anyone|someone) (?:remember(?:ed)? to )?"
    r"(?:(?:lock|shut|close|switch|turn|unplug)\w* [\w' ]+|(?:leave|left) [\w' ]+ (?:on|open|running|unlocked))"
    rf"|(?:has|have|did) {_THING}(?:come|been|arrived?|boil(?:ed)?|finish(?:ed)?|stop(?:ped)?)"
    rf"|(?:is there |is )(?:anyone|someone|somebody|anybody) at the (?:\w+ )?door|who(?:'s| is) at the door){_SINCE}"
)


@dataclass(frozen=True)
class AskUnobservable(Meaning):
    """Whether the kettle is on, the door is locked, or the like."""


def asks_the_unobservable(text: str) -> bool:
    words = plain(text)
    is_robots_own = re.search(r"\b(?:music|song|timer|alarm|reminder|emergency stop|sun|weather|rain)\b", words)
    return len(words) <= LONGEST and not is_robots_own and _QUESTION.fullmatch(words) is not None
