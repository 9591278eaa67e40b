"""The words that people put around a request, which change nothing in it."""

from ..times.sentence import Sentence, phrase

OPENING = phrase(
    r",|hey|hi|hello|ok|okay|oh|well|so|now|then|and|also|please|robot|kindly|do(?= remind| wake)|just|actually"
    r"|right|yes|yeah|(?:youd |you had |id )?better(?= make| move| change| cancel| remind| set)|wait"
    r"|on second thoughts?"
    r"|no(?! need| more)|sorry"
    r"|thanks"
    r"|thank you|dear|love|by the way|(?:can|could|would|will|wont) you(?: possibly| mind"
    r"| be (?:so kind as|able|kind enough) to)?"
    r"|(?:i would|id|i) (?:want|need|like|love)(?: for)? you to|do you think you could|i wonder if you could"
    r"|be a (?:dear|love) and"
    r"|(?:remember|dont forget|do not forget|be sure) to(?= remind| wake| set)|make sure (?:to|you)|you can"
    r"|you should|go ahead and"
)
_CLOSING = phrase(
    r",|please|thanks|thank you(?: very much)?|cheers|ta|ok|okay|for me|(?:will|would|can|could) you|dear|love|robot"
    r"|mate|(?<!from )now|(?<!before )then"
    r"|instead|after all|, (?:after|before) (?:my )?(?:breakfast|lunch|dinner|tea|supper)|any ?more|anymore|though"
)


def end_of_request(sentence: Sentence, start: int = 0) -> int:
    """The index of the first of the courtesies with which it ends."""
    ends = (index for index in range(start, len(sentence)) if sentence.skip(_CLOSING, index) == len(sentence))
    return next(ends, len(sentence))
