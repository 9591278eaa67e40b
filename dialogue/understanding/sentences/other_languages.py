"""Telling that a sentence is not in English."""

import unicodedata

from ..fixed_phrases import plain

# The commonest words of some languages, less those that English has too.
_FOREIGN = frozenset(
    """bonjour bonsoir salut merci je suis tu vous est ça va le les une un où quelle quel heure il elle nous peux peut
    pouvez aller dans du des et pas moi toi s'il plaît plait c'est j'ai au aux avec mes sont viens ici oui très qui quoi
    hola gracias cómo como estás estas qué que dónde donde está esta el los las por favor eres soy la puedes puede ir
    una es hora mis ven aquí aqui buenos buenas días dias noches tardes quiero tengo necesito cocina para y sí muy se te
    ich bist ist wie geht und nicht der das danke bitte guten kannst können sie wo sind mein meine ein eine zu zum zur
    komm gehen geh küche mir mich dir es spät uhr morgen ja nein bin habe bring's hier
    ciao sono stai grazie che puoi andare vieni qui dove dov'è buongiorno buonasera cucina favore ore di mi ho è sei
    olá você não obrigado obrigada bom dia boa onde pode cozinha tudo bem meu minha são horas eu
    hoe gaat het jij je ik naar een waar mijn kun keuken goedemorgen alsjeblieft dank niet laat
    jak się czy dzień dobry cześć gdzie jest proszę możesz iść kuchni nie dziękuję która godzina masz
    hej tack och jag kan gå till är var klockan hvor er jeg ikke merhaba lütfen nerede misin
    bore sut wyt ti kumusta ka po ang ng salamat habari jambo asante namaste kaise aap kya hai konnichiwa arigato
    """.split()  # noqa: SIM905
)
_ENGLISH = frozenset(
    """the is are am was were i you your my it this that what where when who how to of and for with have has do does
    can could please go say says mean means word called from his her we they not""".split()  # noqa: SIM905
)

_SMALL = "a an at in on me us s t up out off some so no hi hello thanks good".split()  # noqa: SIM905


def has_english_grammar(text: str) -> bool:
    """Whether it has any of the small words that few English sentences lack."""
    return not _ENGLISH.union(_SMALL).isdisjoint(plain(text).replace("'", " ").split())


def is_foreign(text: str) -> bool:
    letters = list(filter(str.isalpha, text))
    if sum("LATIN" in unicodedata.name(letter, "") for letter in letters) < len(letters) / 2:
        return True
    words = plain(text).split()
    foreign = sum(word in _FOREIGN for word in words) + sum(mark in text for mark in "¿¡")
    english = sum(word in _ENGLISH for word in words)
    if len(words) == 1:
        return bool(foreign) and len(words[0]) > 3
    return foreign > max(len(words) / 3, english)
