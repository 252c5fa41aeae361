"""Reads and extends translation memories in TMX."""

import contextlib
import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from lxml import etree

from bunkei.errors import InputError
from bunkei.project import markup
from bunkei.project.language_codes import closest
from bunkei.project.markup import Element, children, plain_text
from bunkei.version import __version__

_DECLARATION = re.compile(r"\s*(<\?xml\s[^>]*\?>)")
_ENCODING = re.compile(r"""encoding\s*=\s*["']([\w.-]+)""")


class Unit(NamedTuple):
    source: str
    target: str
    line: int
    """From 1."""


class Unused(NamedTuple):
    cause: str
    text: str
    line: int


@dataclass(frozen=True)
class Tmx:
    units: list[Unit] = field(default_factory=list)
    skipped: list[Unused] = field(default_factory=list)
    languages: list[str] = field(default_factory=list)
    """Every code in the file, as it is written there."""


def read_tmx(text: str, source: str, target: str) -> Tmx:
    """An empty file is a memory with nothing in it yet."""
    return units_in(_parse(text), source, target) if text.strip() else Tmx()


def units_in(root: Element, source: str, target: str) -> Tmx:
    tmx, languages = Tmx(), dict[str, None]()
    for unit in markup.descendants(root, "tu"):
        variants, line = _variants(unit), markup.line_of(unit)
        languages.update((code, None) for code, _ in variants if code)
        filled = [(code, segment) for code, segment in variants if plain_text(segment) or markup.has_entity(segment)]
        sources, targets = closest(filled, source, target), closest(filled, target, source)
        if not sources or not targets:
            shown = sources or [segment for _, segment in filled]
            cause = f"it has no {target if sources else source} text"
            tmx.skipped.append(Unused(cause, plain_text(shown[0]) if shown else "", line))
        elif markup.has_entity(*sources, *targets):
            tmx.skipped.append(Unused(markup.HAS_ENTITY, plain_text(sources[0]), line))
        else:
            tmx.units.extend(Unit(plain_text(one), plain_text(other), line) for one in sources for other in targets)
    tmx.languages.extend(languages)
    return tmx


def with_units(text: str | None, pairs: Iterable[tuple[str, str]], source: str, target: str, replace: bool) -> str:
    """The text with the pairs that it lacks. With `replace`, a pair displaces other translations of its source."""
    text = text if text and text.strip() else _empty(source)
    root = _parse(text)
    body = next(iter(children(root, "body")), None)
    if body is None:
        body = _child(root, "body")
    wanted = list(dict.fromkeys((one.strip(), other.strip()) for one, other in pairs))
    if replace:
        wanted = list(dict(wanted).items())
        _displace(body, dict(wanted), source, target)
    present = {(unit.source, unit.target) for unit in units_in(root, source, target).units}
    # TMX 1.1 and 1.2 have no xml:lang.
    attribute = "lang" if root.get("version") in ("1.1", "1.2") else markup.XML_LANG
    last = next(body.iterchildren(reversed=True), None)
    for pair in wanted:
        if pair in present:
            continue
        if last is None:
            body.text = "\n    "
        else:
            last.tail = "\n    "
        last = _child(body, "tu")
        last.text, last.tail = "\n      ", "\n  "
        for code, words, tail in zip((source, target), pair, ("\n      ", "\n    "), strict=True):
            variant = _child(last, "tuv")
            variant.set(attribute, code)
            variant.tail = tail
            _child(variant, "seg").text = markup.writable(words)
    return _serialised(root, text)


def _displace(body: Element, wanted: dict[str, str], source: str, target: str) -> None:
    for unit in children(body, "tu"):
        variants = _variants(unit)
        sources = [plain_text(segment) for segment in closest(variants, source, target)]
        translation = next((wanted[words] for words in sources if words in wanted), None)
        old = [segment for segment in closest(variants, target, source) if plain_text(segment) != translation]
        if translation is None or not old:
            continue
        # A unit's other languages are not ours to drop.
        if len(variants) - len(old) < 2:
            body.remove(unit)
            continue
        for variant in children(unit, "tuv"):
            if any(segment in old for segment in variant):
                unit.remove(variant)


def _parse(text: str) -> Element:
    root = markup.parse_xml(text)
    if markup.name_of(root) != "tmx":
        raise InputError(f"it is not TMX: its root element is <{markup.name_of(root)}>")
    return root


def _variants(unit: Element) -> list[tuple[str, Element]]:
    return [(markup.language_in(tuv), segment) for tuv in children(unit, "tuv") for segment in children(tuv, "seg")]


def _child(parent: Element, name: str) -> Element:
    return etree.SubElement(parent, etree.QName(etree.QName(parent).namespace, name))


def _empty(source: str) -> str:
    header = etree.Element("header", creationtool="Bunkei", creationtoolversion=__version__, segtype="sentence")
    header.attrib.update({"o-tmf": "Bunkei", "adminlang": "en", "srclang": source, "datatype": "plaintext"})
    return (
        '<?xml version="1.0" encoding="UTF-8"?>\n<tmx version="1.4">\n'
        f"  {etree.tostring(header, encoding='unicode')}\n  <body>\n  </body>\n</tmx>\n"
    )


def _serialised(root: Element, original: str) -> str:
    text: str = etree.tostring(root.getroottree(), encoding="unicode") + "\n"
    if not (declaration := _DECLARATION.match(original)):
        return text
    if encoding := _ENCODING.search(declaration[1]):
        # The file is written back in the encoding that it declares, which may lack some of the characters.
        with contextlib.suppress(LookupError, UnicodeError):
            text = text.encode(encoding[1], "xmlcharrefreplace").decode(encoding[1])
    return f"{declaration[1]}\n{text}"
