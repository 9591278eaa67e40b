"""The forms of the verbs and nouns that a rewrite may have to inflect."""

_PAST_FORMS = """have:had feel:felt think:thought find:found get:got go:went do:did make:made sleep:slept come:came
    bring:brought take:took give:gave say:said tell:told know:knew leave:left keep:kept send:sent see:saw eat:ate
    drink:drank pay:paid buy:bought sell:sold put:put let:let cut:cut fit:fit set:set run:ran ring:rang sit:sat
    stand:stood understand:understood speak:spoke hear:heard hold:held meet:met write:wrote read:read break:broke
    fall:fell forget:forgot lose:lost throw:threw wear:wore teach:taught mean:meant cost:cost spend:spent drive:drove
    begin:began become:became catch:caught hang:hung stick:stuck stop:stopped drop:dropped plan:planned ship:shipped
    admit:admitted chat:chatted wrap:wrapped mop:mopped step:stepped sweep:swept feed:fed build:built"""
_IRREGULAR_PAST = {pair.partition(":")[0]: pair.partition(":")[2] for pair in _PAST_FORMS.split()}


def is_past(word: str) -> bool:
    return word in _IRREGULAR_PAST.values() or (len(word) > 3 and word.endswith("ed") and not word.endswith("eed"))


def with_s(word: str) -> str:
    """A noun's plural, or a verb's third person."""
    if word == "have":
        return "has"
    if _ends_in_consonant_y(word):
        return word[:-1] + "ies"
    return word + ("es" if word.endswith(("s", "sh", "ch", "x")) or word in ("do", "go") else "s")


def past(verb: str) -> str:
    if verb in _IRREGULAR_PAST:
        return _IRREGULAR_PAST[verb]
    return verb[:-1] + "ied" if _ends_in_consonant_y(verb) else verb.removesuffix("e") + "ed"


def with_ing(verb: str) -> str:
    return verb.removesuffix("e") + "ing"


def _ends_in_consonant_y(word: str) -> bool:
    return word.endswith("y") and not word.endswith(("ay", "ey", "oy", "uy"))
