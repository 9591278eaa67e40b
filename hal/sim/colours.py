"""The colours that words name, for drawing things and clothes."""

import re

import PIL.ImageColor

_SOFTER = {  # than the pure ones of CSS
    "red": "#e5484d",
    "orange": "#f58f29",
    "yellow": "#f2d740",
    "green": "#46b450",
    "blue": "#3e7df0",
    "purple": "#9b5de5",
    "pink": "#f58fc2",
    "brown": "#9a6435",
    "black": "#1c1c20",
    "white": "#f4f4f0",
    "grey": "#94979e",
    "gray": "#94979e",
}


def colour_in(phrase: str | None) -> tuple[int, int, int] | None:
    """The red, green and blue, up to 255, of the first colour in a phrase such as "dark blue shirt"."""
    words = re.findall(r"[a-z]+", (phrase or "").lower())
    for word, following in zip(words, [*words[1:], ""], strict=False):
        for name in (word + following, word):
            if name in PIL.ImageColor.colormap:
                red, green, blue, *_ = PIL.ImageColor.getrgb(_SOFTER.get(name, name))
                return red, green, blue
    return None
