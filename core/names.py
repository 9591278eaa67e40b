"""The names of places, as people say them."""

import re
import unicodedata

_NEEDS_NO_ARTICLE = re.compile(
    r"(?i:(?:the|an?|my|your|his|her|their|our|this|that|here|there)\b)"
    r"|.*\d[a-zA-Z]?$|(?:.* )?[a-zA-Z]$"  # room 12, ward B
    r"|(?:[A-Z][\w.]* )?[A-Z]\w*['\u2019]s?\b"  # Nora's study, but the doctor's office
    r"|(?i:(?:mum|mom|dad|gran|granny|grandma|grandad|grandpa|nan)['\u2019]s\b)"
    r"|(?i:reception|home|upstairs|downstairs|outside)$"
)


def name_key(name: str) -> str:
    """The same whatever the case, accents, apostrophes, hyphens and spaces, with "and" for "&", and with no "the"."""
    letters = "".join(one for one in unicodedata.normalize("NFKD", name.casefold()) if not _is_accent(one))
    words = re.findall(r"[^\W_]+", re.sub(r"['\u2019]", "", letters).replace("&", " and "))
    if len(words) > 1 and words[0] == "the":
        del words[0]
    return re.sub(r"(?<!\d) | (?!\d)", "", " ".join(words))


def takes_article(name: str) -> bool:
    return not _NEEDS_NO_ARTICLE.match(name)


def with_article(name: str) -> str:
    """As in "the kitchen", but "room 12" and "Nora's study"."""
    return f"the {name}" if takes_article(name) else name


def _is_accent(character: str) -> bool:
    return "\u0300" <= character <= "\u036f"
