"""The ways in which people ask to be reminded, woken, called or timed."""

from ..times.sentence import phrase

_ME = r"(?:me|us)"
_I_WANT = (
    r"(?:(?:i|we) (?:need|want|would like|will need|could do with|could use|might need)|(?:id|wed) (?:like|love"
    r"|appreciate)"
    r"|ill (?:need|want)|need|gonna need)"
)
_MAY_I = r"(?:can|could|may) (?:i|we)(?: please)?"
_MAKE_SURE = r"(?:make sure|see|see to it|ensure|check)(?: that)?"
_SIGNAL = (
    r"(?:(?:quick|little|gentle|wee) )?(?:shout|nudge|buzz|call|ring|yell|prod|poke|ping|knock|heads up|bell|holler"
    r"|tinkle|beep|prompt|warning|notification|alert)"
)

REMINDS = phrase(
    r"remind(?:ing|er)? (?:me|mr(?= at| in| to)|us|everyone|everybody)|remindme|remember me(?= at \d)"
    rf"|(?:dont|do not|never) let {_ME} (?:forget|miss(?= the| my))"
    rf"|jog my memory|help {_ME} (?:to )?remember(?= to| at| in)|keep reminding {_ME}"
    rf"|{_MAKE_SURE} (?:i|we) (?:remember|dont forget|do not forget|dont miss)"
    rf"|{_I_WANT} (?:reminding|to be reminded|reminded)|{_MAY_I} be reminded"
    r"|remind(?= to| at| in| tomorrow| every| on| about| tonight| \d)"
)
# These are requests only if they have a time.
MAY_REMIND = phrase(
    rf"make sure(?: that)? (?:i|we)(?! remember)|note to self|(?:i|we) (?:mustnt|must not|cant|shouldnt) forget"
    rf"|(?:i|we) (?:must|need to|have to) remember(?= to)|(?:get|chase|bug|pester|nag|prompt|nudge) {_ME}(?= to \D)"
)
WAKES = phrase(
    rf"(?:(?:come and |come )?(?:wake|waking|waken|awaken|rouse) {_ME}(?: up)?|get {_ME} (?:up|out of bed|awake)"
    rf"|{_I_WANT} (?:waking|to be (?:woken|waked|awakened))(?: up)?|{_MAY_I} be woken(?: up)?|knock {_ME} up"
    rf"|{_MAKE_SURE} (?:im|i am|i get|were|we are|i) (?:up|awake|out of bed|wake(?: up)?)|wake up(?= at \d| in \d))"
    r"(?: (?:from|after) (?:my|this|the|our|a) (?:\w+ )?(?:nap|sleep|snooze|doze|rest|lie down|kip|siesta))?"
)
# What follows is the time at which the sleep is to end.
LIMITS_SLEEP = phrase(
    rf"(?:(?:dont|do not) let {_ME}|{_MAKE_SURE} i dont) (?:sleep(?: in)?|oversleep|nap|doze|lie in|snooze|stay in bed)"
    r"(?: for)?(?: any)? (?:past|beyond|after|(?:later|longer|more) than|over)"
    rf"|(?:only )?let {_ME} (?:sleep(?: in)?|nap|doze|lie in|snooze|rest)(?: (?:for|until))?"
)
MUST_WAKE = phrase(
    r"(?:i|we|ive) (?:need to|have to|must|(?:have )?got to|gotta|want to) (?:be up|get up|wake up|be awake)"
)
# These are requests only if a time comes with them, since "call me Sam" is none.
CALLS = phrase(
    rf"(?:(?:give|giving|send) {_ME}|{_I_WANT}|{_MAY_I} (?:have|get)) an? {_SIGNAL}"
    r"|(?:call|inform|intimate|get back to|ping|alert|notify|nudge|warn|buzz|prompt|nag|shout|beep|bleep|ring|poke"
    r"|prod|chase|bug|pester"
    rf"|(?:shout|yell|holler|beep) (?:at|for)|(?P<tells>tell)|ask(?= me (?:at|in) )) {_ME}"
    rf"|(?P<lets_know>let {_ME} know)"
    r"|(?:shout|holler|yell|beep|buzz|ring|chime|sing out|call out|go off|make a (?:noise|sound)|say something"
    r"|say(?= when its)|make it (?:beep|ring))"
    r"(?= (?:in|after|at|when|every) )"
)
MAKES = phrase(
    r"(?:set|setting|start|put|pop|stick|make|create|add|schedule|do|run|give|book|get|send|leave|arrange|program"
    rf"|begin|sound|have(?= the alarm)|ring|bung|chuck)(?: {_ME})?(?: up| on| in)?(?: {_ME})?"
    rf"|{_I_WANT}(?: to (?:set|have|book)(?: up)?)?|{_MAY_I} (?:have|get|set|book)|lets (?:have|set|do|start)|gimme"
    r"|how about"
)
TIMES = phrase(
    rf"time(?: {_ME}| this| it| that)?(?= (?:for |, )?(?:\d|an? |half)| (?:the|my|these|this) (?:\w+ ){{1,2}}(?:for|,))"
    r"|countdown from|count(?: off| out)?(?= \d+ (?:minute|second))|start (?:timing|counting|the clock)"
)
MAY_ASK = phrase(
    "|".join(one.pattern.removesuffix("(?= )") for one in (REMINDS, MAY_REMIND, WAKES, LIMITS_SLEEP, CALLS, TIMES))
    + r"|remind|wake|reminders?|stopwatch|timer|alarm|countdown"
    + r"|(?:morning|wake ?up) call|on the clock|warning|notice"
)
