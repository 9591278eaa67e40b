"""The closed classes of English, and the fixed phrases that surround a command without changing it."""

from .words import PhraseSet, word_set

POSSESSIVES = word_set("my your his her our their its")
INDEFINITE = word_set("a an some any another")
DETERMINERS = POSSESSIVES | INDEFINITE | word_set("the this that these those every each all both")
SUBJECTS = word_set("i you he she we they")
SPEAKER = word_set("me us")
PERSON_PRONOUNS = SPEAKER | word_set("him her")
THING_PRONOUNS = word_set("it them this that these those one some both")
OBJECT_PRONOUNS = PERSON_PRONOUNS | word_set("it them")
ANYONE = word_set("someone somebody anyone anybody everyone everybody whoever")
ANYTHING = word_set("something anything everything")
COPULAS = word_set("am is are was were")
MODALS = word_set("can could will would shall should may might must")
AUXILIARIES = COPULAS | MODALS | word_set("do does did have has had")
QUESTION_WORDS = word_set("what where when who whom whose which why how")
RELATIVES = word_set("that which who")
NEGATIVES = word_set("not no never nothing nobody none nowhere neither nor")
SENTENCE_ENDS = word_set(". ! ? ;")
REPORTING = word_set(
    """say says said saying tell tells told ask asks asked asking shouted yelled wrote writes reads means mean meant
    goes sang called phrase sentence word words command spell translate if whether suppose supposing imagine pretend
    dreamt dreamed"""
)

_POLITE = """please, kindly, thanks, thank you, thank you very/so much, thanks a lot, many thanks, cheers, robot,
    if you can/could/would/will/please/like, if you do not mind, if you would not mind, if possible,
    if it/that is possible/ok/okay/alright, if it/that is not too much trouble, if it/that is no trouble,
    if it/that is not too much bother, if it/that is no bother, that/it is very/so kind, that/it is kind,
    that/it is very/so kind of you, that/it would be lovely/great/kind, there is a good robot/lad/girl/boy,
    there is a dear/love,
    when/whenever you can, when/whenever/if you have/get a moment/minute/second/sec/chance, when/if you have time,
    when/whenever you are ready/free, as soon as possible, as soon/fast/quickly as you can, asap, right now/away,
    straight away, at once, immediately, now"""
_MANNER = """quickly, slowly, carefully, gently, quietly, closely, safely, directly, promptly, rapidly, swiftly, just,
    very/really slowly/quickly/carefully/fast, also, first, first of all, finally, instead, again"""

POLITE_ENDINGS = PhraseSet(f"{_POLITE}, for me")
ADVERBS = PhraseSet(
    f"""{_POLITE}, {_MANNER}, fast, real quick, too, as well, today, then, afterwards, after that, somewhere, ok,
    okay, all the way, with care, will/would/can/could you, will not you, my friend, mate, buddy, dear, once more,
    wherever i/he/she/they go/goes, love, oh, actually, sorry, quick, you know, and nothing else, or something"""
)
JOINERS = PhraseSet(
    """and, and like, then, but, or, so, plus, next, after that/this/which, afterwards, afterward, lastly, secondly,
    when/once/after you are done/finished/there/back, when/once that is done, when/once/after you have done that/so,
    when/once you get there/back, when/once you arrive/finish, when/once done, while you are there, while you are at it,
    on your/the way back, from there, if/when/once/after you find/see/spot/have/get/reach it/them/him/her/one,
    if/when/once/after you have found/got it/them/him/her/one, before you do anything else, after doing that/so"""
)
INTERJECTIONS = PhraseSet(
    f"""{_POLITE}, {_MANNER}, hey, hi, hello, hey/hi/hello there, good morning/afternoon/evening, ok, okay, oh,
    well, right, alright, all right, yes, yeah, sorry, excuse me, listen, actually, maybe, perhaps,
    possibly, quick, great, good, by the way, be a dear/love/pal, be so kind/good, do me a favour/favor, come on,
    come again, go on then, hurry up, do it/so slowly/quickly/carefully/fast/now/gently, be quick/careful, dear,
    simply, anyway, anyhow, politely, nicely, thymos"""
)
REQUESTS = PhraseSet(
    """can/could/would/will/may/might you, can/could/will/would not you, would/do you mind, mind, why do not you,
    would/could/will you be so kind/good as to, would you be kind/good enough to, would/will you be able to,
    would you like/care to, are you able to, do you think you could/can, do you want to, is/would it possible to,
    would it be possible to, would it be possible for you to, is it possible for you to, any chance you could/can,
    is there any chance/way you could/can, i/we want/need you to, i/we would like/love you to, id like you to,
    i/we would like for you to, i wonder/wondered if/whether you could/can/would, i am asking/telling you to,
    i was/am wondering if/whether you could/can/would, i was hoping you could/would,
    i would appreciate it if you could/would, i would be grateful/glad if you could/would,
    it would be great/nice/good/lovely if you could/would, you should/must/can/could/may, you need/have/ought to,
    you had/would better, your task/job is to, how about you, how about, let us, do not forget to, remember to,
    be/make sure to, make sure you, it is time to, time to, it is time for you to, help me/us, help me/us to"""
)
# These lead to another verb, and add nothing to it: "go and get", "try to find".
LIGHT_VERBS = PhraseSet(
    """go, come, go/come/run/pop/nip/try/hurry/find/locate/grab/get/fetch and, go ahead/off/over and,
    try/go/proceed to, do, start, keep, start by"""
)
PROHIBITIONS = PhraseSet(
    """do not, not, never, no need to, there is no need to, you do not need/have to, you need not, avoid, quit,
    i/we do not want/need you to, i would rather you did not, try not to, no longer, under no circumstances,
    instead of, rather than, without"""
)
RETRACTIONS = PhraseSet(
    """never mind, nevermind, forget it/that, forget about it, cancel/scratch that, just/only kidding/joking,
    i am kidding/joking, i am/was just/only kidding/joking, on second thought/thoughts, i changed my mind, i mean,
    i meant,
    i have changed my mind, no wait, wait no, no sorry, sorry no, actually no, do not bother, or not, or rather"""
)
CONDITIONS = PhraseSet(
    """if, unless, when, whenever, once, until, till, while, as soon/long as, in case, provided, only if/when, before,
    after"""
)
REASONS = PhraseSet("because, since, cause, so that, as i/it/he/she/we/they")
EXCEPTIONS = PhraseSet(
    """but not, and not, not, except, except for, without, other than, apart from, instead of, rather than, twice,
    two/three/four/five/several times"""
)
EVERYONE = PhraseSet(
    """everyone, everybody, everyone/everybody else, the others, all the people/residents/guests/others,
    all of the people/residents/guests/others, each/every person/resident/guest"""
)
# It cannot promise these, as it does not know who else can hear.
IN_PRIVATE = PhraseSet("privately, secretly, discreetly, confidentially, in private/secret/confidence")
ABOUT_ONESELF = word_set("with behind around beside near")  # "take it with her" needs no "herself"
