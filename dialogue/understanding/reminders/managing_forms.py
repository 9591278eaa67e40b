"""The ways in which people ask to list, change, snooze or cancel what has been set."""

import re

from ..times.lengths import LENGTH
from ..times.sentence import phrase

_IT = r"(?P<which>.+?)"
_NEED_NOT = (
    r"(?:dont|do not|no need to|theres no need to|you (?:dont|do not) (?:need|have) to|(?:dont|do not) need to"
    r"|you neednt|neednt|i (?:dont|do not) (?:need|want) you to|stop|quit|never|dont bother(?: to)?"
    r"|you (?:no longer|wont) (?:need|have) to|you need not)"
)
_ERASE = r"cancel|delete|scrap|scratch|ditch|call off|get rid of|forget(?: about)?|never ?mind(?: about)?"
_REMOVE = (
    r"remove|clear|erase|drop|wipe|unset|disable|skip|take off|i (?:dont|do not|no longer) (?:need|want)|no more"
    r"|dont bother with|(?:dont|do not) worry about|(?:theres )?no need for|i wont (?:need|be needing)|lose|bin"
    r"|leave out|miss out|(?:dont|do not) need"
)
_SILENCE = r"stop|end|kill|silence|dismiss|(?:turn|switch|shut) off"
_MOVE = r"move|change|reschedule|switch|shift|push|put|bring|postpone|delay|reset|update|alter|adjust|edit|amend"
_SHIFT = rf"(?:by |for )?(?P<length>{LENGTH})"
_ASKS_FOR = r"(?:tell me|do you know|let me know|remind me|check|i want to know)"
_NOUN = r"(?:reminder|timer|alarm)"


def _whole(*patterns: str) -> tuple[re.Pattern[str], ...]:
    return tuple(phrase(f"(?:{pattern})(?= $)") for pattern in patterns)


KEEPS = _whole(rf"(?:(?:dont|do not|never) (?:{_ERASE}|remove|stop|change|move|turn off|set|start)|keep|leave) {_IT}")
UNASKS = _whole(
    rf"{_NEED_NOT} (?:(?P<wakes>wake|waking)|remind|reminding|nag|nagging) (?:me|us)(?: up)?(?: {_IT})?",
    rf"i (?:dont|do not|no longer) need (?P<wakes>waking)?(?:reminding)?(?<=ing)(?: {_IT})?",
)
CANCELS = _whole(
    rf"(?:take|cross|tick) {_IT} off (?:my|the) reminders(?P<erases>)(?P<silences>)",
    rf"(?:i want|id like|i would like|i need) {_IT} (?:cancelled|canceled|deleted|removed)(?P<silences>)",
    rf"(?:i (?:want|need|would like) to |id like to )?(?:(?P<erases>{_ERASE})|{_REMOVE}"
    rf"|(?P<silences>{_SILENCE})) {_IT}",
    rf"(?:(?:turn|switch|shut|take|cross|tick) )?{_IT} (?P<silences>off)(?: (?:the|my|your) list)?",
    rf"(?:{_IT}) (?:can go|(?:is|are) (?:not needed|no longer needed))(?P<silences>)",
    r"no (?P<which>(?:alarm|reminder)s? (?:for |on )?(?:today|tonight|tomorrow|\w+day)(?: \w+)?)(?P<silences>)",
)
SNOOZES = _whole(
    rf"(?:hit |press )?snooze(?: (?:it|that|(?:the |my |that )?{_NOUN}))?(?: (?:for |until |by )?(?P<time>.+))?",
    r"(?:not now (?:, )?)?(?:(?:remind|wake) me(?: of that| about that)? again"
    r"|(?:(?:tell|ask) me|try) again(?= in| at| later))(?: (?P<time>.+))?",
)
MORE_TIME = _whole(
    r"(?:(?:give me|i need|let me (?:have|sleep)|just) )?(?P<time>\d+ more minute|another (?:\d+ minute|half "
    r"(?:an )?hour"
    r"|hour)|\d+ minute more)",
    r"(?:give me|come back in|try again in|try me in|in) (?P<time>\d+(?: minute)?|half an hour|an hour)",
)
SHIFTS = _whole(
    r"(?:(?:do|have|i want|i need|id like) (?P<which>it|that|(?:the|my) .+?) |(?P<verb>remind|wake) me"
    rf"(?: up)? )?{_SHIFT} (?:later|(?P<sooner>earlier|sooner))",
    rf"(?:add|put(?= another| \d+ more)) {_SHIFT}(?: more)?(?: on| (?:to|on|onto|on to) {_IT})?",
    rf"(?P<earlier>take|knock) {_SHIFT} (?:off|from)(?: {_IT})?",
    rf"(?:{_MOVE}|make|set) (?:back )?{_IT} (?:back |(?P<earlier>forward) )?{_SHIFT} (?:later"
    r"|(?P<sooner>earlier|sooner))",
    rf"(?:{_MOVE}|set) {_IT} (?:back|off|(?P<earlier>forward)) {_SHIFT}",
    rf"give (?P<which>it|the .+?) (?P<length>another {LENGTH}|\d+ more minute)",
    rf"(?:extend|postpone|delay|snooze|push back|(?P<earlier>shorten|bring forward)) {_IT} {_SHIFT}",
)
MOVES = phrase(
    rf"(?:i (?:want|need|would like) to |id like to |(?:can|could|shall) (?:we|i) |lets )?"
    rf"(?:{_MOVE}|(?P<makes>make|repeat)|(?P<sets>set))(?: the time (?:of|on"
    r"|for))?"
)
SHOULD_BE = _whole(rf"{_IT} (?:should|needs to|has to|ought to|is meant to) (?:be|(?P<says>say)) (?P<time>.+)")
TIME_LEFT = _whole(
    r"(?:is|are) (?P<which>(?:the|my) .+?) (?:nearly |almost )?(?:done|ready|up)(?: yet)?",
    rf"(?:{_ASKS_FOR} )?(?:how (?:long|much time|much longer|many minute|much)|whats left|what is left"
    r"|time left)(?: (?:is|are|left|remaining|remains|there|do i have|have i got|to go|has|have|got))*"
    rf"(?: (?:on|for|until|before|of|in))?(?: {_IT})??(?: (?:is|got|left|to go|goes off|rings|ends|is up|has left))*",
    r"(?:hows|how is|check(?: on)?) (?P<which>(?:the|my) (?:\w+ )?timers?)(?: (?:doing|going))?",
)
LISTS = _whole(
    rf"(?:what(?: has| ever)?|whats|whatever) (?:happened (?:to|with)|became of|become of) {_IT}",
    rf"(?:{_ASKS_FOR} )?(?:what|which|how many|any) (?P<which>{_NOUN}s?(?: (?:and|or) {_NOUN}s?)?(?: .+)?)",
    r"(?:list|show(?: me)?|read(?: me| out)?|tell me(?: about)?|what are|check|go through"
    r"|have i(?= any)|(?:do i|do you|have i|have you|did i|did you) (?:still )?(?:have|got|set)(?: an?)?"
    rf"|(?:is|are) there(?: an?)?) {_IT}",
    rf"(?:{_ASKS_FOR} )?(?:whens|whats|(?:when|what time|what)(?: is| are| does| will| did i set| have i set)?|is"
    rf"|are) {_IT}(?: (?:is|set|for|due|go off|ring|end|finish|still|on|running))*",
    rf"(?P<which>(?:my )?{_NOUN}s)(?: list)?",
    r"(?:(?:you|youve|you have)(?: still)? (?:have|got)|(?:do )?you (?:still )?remember"
    r"|(?:did you|you didnt|you havent|have you) (?:forget|forgotten)(?: about)?|where is|wheres)"
    r" (?P<which>(?:my|the|that|any) .+)",
    rf"(?:(?:can|could|may) i|id like to|i want to|let me) (?:see|hear|check|know) {_IT}",
    r"(?:run through|read back|give me|remind me of|say|got|have we got|do we have) (?P<which>(?:all )?(?:my |the "
    rf"|any |todays |tomorrows )+{_NOUN}s(?: .+)?)",
    rf"(?:{_ASKS_FOR} )(?:if|whether|that) (?:i have|ive got|i set|theres|there is|there are)?(?: ?an?)? ?{_IT}(?: "
    r"(?:is|set|on|still))*",
)
ASKS_WHAT = _whole(
    r"(?:(?:(?:have (?:i|you|we) got|do (?:i|you|we) have|is there|is|(?:did|have) (?:i|you)) )?(?:anything set"
    r"|(?<=i )set anything|(?<=you )set anything)|(?:whats|what is|what (?:have|did|do) (?:i|you|we)(?: got| have)?)"
    r"(?: been| still)? set)(?: up)?(?: (?P<which>(?:for|on|today|tonight|tomorrow|this|next)(?: \w+){0,3}))?"
    r"(?P<wakes>)",
    r"(?:are you|youre|you are)(?: still)? (?:going to |gonna )?(?:remind(?:ing)?|(?P<wakes>wake|waking)) me"
    rf"(?: up)?(?: {_IT})?",
    rf"you (?:will|wont forget to) (?:remind|(?P<wakes>wake)) me(?: up)?(?: {_IT})??(?: ,)? (?:wont|will) you",
    rf"(?:what|when|what time) (?:am i|will i be) (?:being |getting )?(?:reminded|(?P<wakes>woken))(?: up)?(?: {_IT})?",
    r"(?:what do i (?:need|have) to|what (?:was|am) i (?:supposed|meant) to|(?:is there )?anything i (?:need to"
    r"|should|have to)) remember"
    r"(?: (?P<which>today|tomorrow|tonight|this \w+))?(?P<wakes>)",
    r"what (?:have you got|do you have|have you|do you need|is there) to (?:remind|(?P<wakes>wake)) me(?: "
    r"(?P<which>.+))?",
    r"(?:did|have) i (?:already )?(?:ask|tell|told|asked) you (?:already )?to (?:remind|(?P<wakes>wake)) me(?: "
    r"(?P<which>.+))?",
    r"(?:is there )?anything you (?:need|have|are meant) to (?:remind|(?P<wakes>wake)) me(?: (?P<which>.+))?",
    r"(?:what(?: else)?|when|what time) (?:are you (?:going to |supposed to |meant to )?|will you |did you say "
    r"(?:youd|you would) |did i ask you to "
    rf"|have i asked you to )(?:remind(?:ing)?|(?P<wakes>wake|waking)) me(?: up)?(?: {_IT})?",
)
ASKS_WHAT_RANG = _whole(
    r"what (?:did|have|were) you (?:just )?remind(?:ed|ing)? me(?: (?:about|of|to do|just now|earlier))*",
    rf"what was (?:that|the|my) (?:last )?{_NOUN}(?: (?:about|for|again|just now))*",
)
CANNOT = _whole(rf"(?:pause|resume|restart|unpause|reset|rename) {_IT}")
AS_WELL = _whole(r"(?:and )?(?:again|(?:set )?another(?: 1)?(?: for)?) (?P<time>.+)", r"(?P<time>.+) (?:too|as well)")
UNDOES = _whole(
    r"(?:i (?:didnt|did not) mean|not) that 1|(?:thats the )?wrong 1",
    r"(?:undo|uncancel|un cancel|restore|reinstate|revert)(?: (?:it|that|them|those|(?:the|my) .+))?",
    r"(?:put|bring|set|turn|switch|change|move|add) (?:it|that|them(?: all)?|those|everything|(?P<which>(?:the"
    r"|my) .+?))"
    r" (?:back(?: on| in| again| (?:as|how|to (?:what|how|when)|the way) it was| (?P<listed>on (?:the|your|my) list))*"
    r"|(?<=set it )again|(?<=set that )again)",
    r"(?:put|bring) back (?P<which>(?:the|my) .+)",
    r"(?P<regrets>i (?:didnt|did not) (?:want|mean|ask)(?: (?:for|you))?(?: (?:it|that|them))?(?: to)?"
    r" (?:cancel|delete|be cancel|change|move)\w*(?: it| that| them)?|i (?:do )?still (?:need|want) (?:it|that|them)"
    r"(?: 1)?"
    r"|(?:i want|id like|can i have) (?:it|that|them) back|(?:dont|do not) cancel (?:it|that|them)|keep (?:it|that"
    r"|them))"
    r"(?: , .{1,30})?",
)
ACKNOWLEDGES = _whole(
    r"(?:(?:i|ive|i have|its|thats|all) )?(?:just |already )?(?:done|did|taken|took)(?: it| that| them)?(?: already)?"
    r"(?: , .{1,30})?|im (?:up|awake|on it|doing it|getting up)|will do|i heard(?: you)?|dismiss"
)
NOT_YET = _whole(
    r"(?:remind|ask|tell) me (?P<time>later|in a (?:bit|while))",
    r"(?:not(?: (?:now|yet|just now|just yet|right now)|(?= $))|later|in a (?:bit|while))(?: (?:, )?(?P<time>.+))?",
)
ASKS_FOR_THE_NEXT = _whole(r"(?:whens|when is|whats|what is) the next 1(?: due)?")
ASKS_OF_THAT = _whole(
    r"(?:whens|when is|when was|what time is|what time was|what day is) (?:it|that) (?:set )?for",
    r"(?:whens|when is|what time is|what day is) that|what time did (?:you|i) say|when (?:does|will) it (?:go off"
    r"|ring)",
    r"(?:did|have) you (?:set|got) (?:it|that)|is (?:it|that) (?:still )?set|you wont forget|whats it (?:for|about)",
)
