"""Reading XML into elements that remember their lines, as leniently as BehaviorTree.CPP reads it."""

import re
from dataclasses import dataclass, field
from xml.parsers import expat

from ...core.errors import Location, refuse

LONG_FORMS = ("Action", "Condition", "Control", "Decorator")
MOST_CHARACTERS = 5_000_000
MOST_DEPTH = 256  # of nodes, with subtrees expanded
MOST_NODES = 100_000  # the same

# Comments and the like are matched only so that they are passed over. An unclosed one takes the rest of the text.
_MARKUP = re.compile(
    r"""<!--.*?(?:-->|\Z)|<!\[CDATA\[.*?(?:\]\]>|\Z)|<\?.*?(?:\?>|\Z)|<[^\W\d](?:[^<>"']++|"[^"]*+"|'[^']*+')*+""", re.S
)
_ATTRIBUTE = re.compile(r"""(?<![^\s"'])([^\s="'<>]++)(\s*+=\s*+)("[^"]*+"|'[^']*+')(\S?)""")
_BARE_AMPERSAND = re.compile(r"&(?!(?:amp|lt|gt|quot|apos|#[0-9]{1,7}|#x[0-9a-fA-F]{1,6});)")


@dataclass(eq=False)
class Element:
    """One XML element, with its place in the file.

    `version` is that of BehaviorTree.CPP's format, 3 or 4. `text` is kept only for the ports of a palette.
    """

    tag: str
    attributes: dict[str, str]
    where: Location
    lines: dict[str, int] = field(default_factory=dict)  # for each attribute, how far below the tag it stands
    children: list["Element"] = field(default_factory=list)
    text: str = ""
    version: int = 4

    @property
    def type_name(self) -> str:
        return self.attributes.get("ID", "") if self.tag in LONG_FORMS else self.tag

    @property
    def ports(self) -> dict[str, str]:
        return {name: text for name, text in self.attributes.items() if name not in ("name", "ID") and name[0] != "_"}

    def at(self, attribute: str) -> Location:
        return Location(self.where.file, (self.where.line or 1) + self.lines.get(attribute, 0))


def read_xml(text: str, start: Location) -> Element:
    """The root element of a text, whose first line is at `start`."""
    if len(text) > MOST_CHARACTERS:
        raise refuse(start, f"the tree is longer than the limit of {MOST_CHARACTERS:,} characters.")
    stripped = text.lstrip("\ufeff \t\r\n")
    first_line = (start.line or 1) + text.count("\n", 0, len(text) - len(stripped))
    offsets: list[dict[str, int]] = []
    repaired = _MARKUP.sub(lambda markup: _repair(markup[0], offsets), stripped)
    parser = expat.ParserCreate("utf-8")
    document = Element("", {}, start)
    open_elements = [document]
    count = 0

    def here() -> Location:
        return Location(start.file, first_line + parser.CurrentLineNumber - 1)

    def opened(tag: str, attributes: dict[str, str]) -> None:
        nonlocal count
        if len(open_elements) > MOST_DEPTH + 2:
            raise refuse(here(), f"nodes are nested deeper than the limit of {MOST_DEPTH}.")
        if count > MOST_NODES + 1:
            raise refuse(here(), f"the file has more than the limit of {MOST_NODES:,} nodes.")
        element = Element(tag, attributes, here(), offsets[count] if count < len(offsets) else {})
        count += 1
        open_elements[-1].children.append(element)
        open_elements.append(element)

    def wrote(data: str) -> None:
        if open_elements[-1].tag.endswith("_port"):
            open_elements[-1].text += data

    def declared_entity(*_: object) -> None:
        raise refuse(here(), "XML entities are not allowed in a tree. Use a SubTree or an <include> to share parts.")

    parser.buffer_text = True
    parser.StartElementHandler = opened
    parser.CharacterDataHandler = wrote
    parser.EntityDeclHandler = declared_entity
    parser.EndElementHandler = lambda _: open_elements.pop()
    try:
        parser.Parse(repaired.encode("utf-8", "replace"), True)
    except expat.ExpatError as error:
        cause = _explain(expat.errors.messages[error.code], open_elements[-1])
        raise refuse(Location(start.file, first_line + error.lineno - 1), f"this is not valid XML: {cause}.") from None
    return document.children[0]


def _repair(markup: str, offsets: list[dict[str, int]]) -> str:
    """Make a tag well formed without moving a line: escape `&` and `<` in values, and part attributes that touch."""
    if markup.startswith("<!--"):
        return "<!--" + "\n" * markup.count("\n") + "-->" if markup.endswith("-->") else markup
    if markup[1] in "!?":
        return markup
    lines: dict[str, int] = {}
    offsets.append(lines)
    parts = []
    end = 0
    line = 0
    while attribute := _ATTRIBUTE.search(markup, end):
        name, equals, value, following = attribute.groups()
        line += markup.count("\n", end, attribute.start())
        lines[name] = line
        line += attribute[0].count("\n")
        value = _BARE_AMPERSAND.sub("&amp;", value).replace("<", "&lt;")
        parts += [
            markup[end : attribute.start()],
            name,
            equals,
            value,
            " " if following.isalpha() or following == "_" else "",
        ]
        end = attribute.end(3)
    return "".join([*parts, markup[end:]])


def _explain(message: str, innermost: Element) -> str:
    if message in (expat.errors.XML_ERROR_TAG_MISMATCH, expat.errors.XML_ERROR_NO_ELEMENTS):
        if not innermost.tag:
            return "it has no <root> element"
        return f"<{innermost.tag}> from line {innermost.where.line} is not closed. End it with /> or </{innermost.tag}>"
    if message == expat.errors.XML_ERROR_INVALID_TOKEN:
        return "a character is out of place. Look for a missing quote or >"
    return message
