"""The one place where XML is parsed: with entities, DTDs and the network off."""

import re
from collections.abc import Iterator
from typing import TypeAlias

from lxml import etree

from bunkei.errors import InputError

Element: TypeAlias = etree._Element

XML_LANG = "{http://www.w3.org/XML/1998/namespace}lang"
HAS_ENTITY = "it uses an XML entity, and those are never expanded"

# In TMX, TBX and XLIFF, these hold the formatting codes of the original document, not its words.
_CODES = frozenset({"bpt", "ept", "it", "ph", "ut", "x", "bx", "ex", "sc", "ec"})
_BREAK = re.compile(r"(\s|<br\b[^>]*>|\\(line|tab|par|[nrt])\b|&nbsp;)+", re.IGNORECASE)
_PLACEHOLDER = re.compile(r"\$?\{.+\}|%[\w$.@()]+")
# A code leaves a NUL, which no XML has, so that the spaces on both sides of it can become one.
_GAP = re.compile(r"(?<! ) *\0[ \0]*")
_NOT_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def parse_xml(text: str) -> Element:
    """The text is decoded already, so the encoding that it declares is ignored."""
    parser = etree.XMLParser(
        encoding="utf-8", resolve_entities=False, load_dtd=False, no_network=True, strip_cdata=False
    )
    body = text.lstrip("\ufeff \t\r\n")
    # The declaration must come first, so blank lines above it move below it, and lines keep their numbers.
    blank = "\n" * text.count("\n", 0, len(text) - len(body))
    body = body.replace("?>", f"?>{blank}", 1) if body.startswith("<?xml") else blank + body
    try:
        return etree.fromstring(re.sub(r"\r\n?", "\n", body).encode("utf-8", "replace"), parser)
    except etree.XMLSyntaxError as error:
        raise InputError(f"it is not well-formed XML: {error.msg}") from None


def name_of(element: Element) -> str:
    """Without its namespace. Empty for a comment, an entity or a processing instruction."""
    return element.tag.rpartition("}")[2] if isinstance(element.tag, str) else ""


def children(element: Element, *names: str) -> list[Element]:
    return [child for child in element if name_of(child) in names]


def descendants(element: Element, *names: str) -> Iterator[Element]:
    yield from element.iter(*(f"{{*}}{name}" for name in names))


def line_of(element: Element) -> int:
    return element.sourceline or 0


def language_in(element: Element) -> str:
    return (element.get(XML_LANG) or element.get("lang") or "").strip()


def has_entity(*elements: Element) -> bool:
    return any(next(element.iter(etree.Entity), None) is not None for element in elements)


def plain_text(element: Element) -> str:
    """The words, without formatting codes or the spaces around them."""
    return _GAP.sub(lambda gap: " " if " " in gap[0] else "", "".join(_pieces(element))).strip()


def _pieces(element: Element) -> Iterator[str]:
    yield element.text or ""
    for child in element:
        name = name_of(child)
        if name in _CODES:
            kind = child.get("ctype") or child.get("subType") or child.get("type")
            if _PLACEHOLDER.fullmatch(shown := child.get("equiv-text") or child.get("equiv") or ""):
                yield shown
            else:
                yield " \0" if kind in ("lb", "xlf:lb") or _BREAK.fullmatch(child.text or "") else "\0"
        elif name == "cp":
            yield " "
        elif name and child.get("mtype") != "x-sdl-deleted":
            yield from _pieces(child)
        yield child.tail or ""


def writable(text: str) -> str:
    if found := _NOT_XML.search(text):
        raise InputError(f"XML cannot hold the character U+{ord(found[0]):04X} in {text[:60]!r}")
    return text
