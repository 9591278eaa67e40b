"""The words that people put around a request, which change nothing in it."""

from ..times.sentence import Sentence, phrase

OPENING = phrase(
    r"sorry to (?:bother|trouble) you(?: but)?|excuse me|(?:keep an eye on|keep track of|watch) the (?:time|clock)"
    r"|make a note to(?= remind)|whatever you do|oops|night night|good ?night|hiya|please to|you(?= remind me (?:at"
    r"|in|to|tomorrow|every|on|before|half|\d+|an? (?:hour|day|week)|the (?:day|night|evening)) )"
    r"|(?:give me|wait|leave it)(?= (?:\d+|an?|half an|another \d+) (?:more )?(?:minute|hour|second) (?:, )?(?:and"
    r"|then))"
    r"|come(?: and)?(?= tell me (?:when its|at))|make sure i dont (?:oversleep|forget)(?= , (?:wake|remind|set))"
    r"|,|hey|hi|hello|ok|okay|oh|well|so|now|then|and|also|please|robot|kindly|do(?= remind| wake)|just|actually"
    r"|right|yes|yeah|(?:youd |you had |id )?better(?= make| move| change| cancel| remind| set)|wait"
    r"|on second thoughts?"
    r"|no(?! need| more| alarms? | reminders? )|sorry"
    r"|thanks"
    r"|thank you|dear|love|by the way|(?:can|could|would|will|wont) you(?: possibly| mind"
    r"| be (?:so kind as|able|kind enough) to)?"
    r"|(?:i would|id|i) (?:want|need|like|love)(?: for)? you to|do you think you could|i wonder if you could"
    r"|be a (?:dear|love) and"
    r"|(?:remember|dont forget|do not forget|be sure) to(?= remind| wake| set)|make sure (?:to|you)|you can"
    r"|you should|go ahead and|do me a favou?r(?: and)?|(?:is it|would it be) possible (?:for you )?to"
    r"|(?:any chance|maybe|perhaps) you (?:can|could)|i was wondering if you could|if you (?:could|would)|yo|ah|alright"
    r"|all right|listen|1 more thing|before i forget|quick(?= ,)|btw|ooh|hang on|(?:youll|you will) (?:have|need) to"
)
_CLOSING = phrase(
    r",|please|thanks|thank you(?: very much)?|cheers|ta|ok|okay|for me|(?:will|would|can|could) you|dear|love|robot"
    r"|if you (?:can|could|would|dont mind)|would be (?:good|great|nice|lovely|handy)|thx|yeah|lol"
    r"|mate|(?<!from )now|(?<!before )then"
    r"|instead|after all|, (?:after|before) (?:my )?(?:breakfast|lunch|dinner|tea|supper)|any ?more|anymore|though"
)


def end_of_request(sentence: Sentence, start: int = 0) -> int:
    """The index of the first of the courtesies with which it ends."""
    ends = (index for index in range(start, len(sentence)) if sentence.skip(_CLOSING, index) == len(sentence))
    return next(ends, len(sentence))
