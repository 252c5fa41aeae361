"""JMdict. Its tags are entities, such as `&v1;`, whose names say all that is needed: none is ever expanded."""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element, ParseError, XMLPullParser

from bunkei.errors import InputError
from bunkei.exchange.lexicons.senses import Sense
from bunkei.exchange.records import Skipped

LANGUAGES = {"en": "eng", "de": "ger", "fr": "fre", "ru": "rus", "es": "spa", "hu": "hun", "nl": "dut", "sv": "swe"}
LANGUAGES |= {"sl": "slv"}
_ROOT = re.compile(r"<!--.*?(?:-->|\Z)|(<JMdict[\s>])", re.DOTALL)
_ENTITY = re.compile(r"&(?!(?:amp|lt|gt|quot|apos);)([\w.\-]+);")
_LANGUAGE = "{http://www.w3.org/XML/1998/namespace}lang"
_COMMON = {"news1", "ichi1", "spec1", "spec2", "gai1"}
_CHUNK = 2**16


def senses(text: str, language: str) -> Iterator[Sense | Skipped]:
    for entry in _entries(text):
        spellings, readings = _forms(entry, "k"), _forms(entry, "r")
        parts: list[str] = []
        order = 0
        for sense in entry.iterfind("sense"):
            parts = _texts(sense, "pos") or parts
            glosses = tuple(
                "".join(gloss.itertext()).strip()
                for gloss in sense.iterfind("gloss")
                if gloss.get(_LANGUAGE, "eng") == LANGUAGES[language] and gloss.get("g_type") not in ("expl", "lit")
            )
            if not glosses:
                continue
            usage, only = _texts(sense, "misc"), _texts(sense, "stagk")
            forms = [form for form in spellings if not only or form[0] in only]
            forms = [*readings[:1], *forms] if "uk" in usage and forms else forms or readings
            for n, (word, marks, is_common) in enumerate(forms):
                tags = frozenset([*parts, *usage, *marks] if parts else ())
                yield Sense(word, tags, glosses, order + min(n, 3) * 0.8 + (0 if is_common else 3), 0)
            order += 1
        if not order:
            word = next((form[0] for form in (*spellings, *readings)), "")
            yield Skipped(f"the entry has no gloss in {language}", word)


def _entries(text: str) -> Iterator[Element]:
    start = next((match.start() for match in _ROOT.finditer(text) if match[1]), None)
    if start is None:
        raise InputError("it is not JMdict: it has no <JMdict> element")
    # The parser never sees the DTD, so it has nothing to expand or fetch. Blank lines keep its line numbers true.
    body = "\n" * text.count("\n", 0, start) + _ENTITY.sub(r"\1", text[start:])
    parser: XMLPullParser[Element] = XMLPullParser()
    try:
        for at in range(0, len(body), _CHUNK):
            parser.feed(body[at : at + _CHUNK])
            for *_, element in parser.read_events():
                if isinstance(element, Element) and element.tag == "entry":
                    yield element
                    element.clear()
        parser.close()
    except ParseError as error:
        raise InputError(f"it is not well-formed XML: {error}") from None


def _forms(entry: Element, letter: str) -> list[tuple[str, list[str], bool]]:
    """The spellings (k) or readings (r), each with its marks and whether it is common."""
    return [
        (word, _texts(form, f"{letter}e_inf"), not _COMMON.isdisjoint(_texts(form, f"{letter}e_pri")))
        for form in entry.iterfind(f"{letter}_ele")
        for word in _texts(form, f"{letter}eb")
    ]


def _texts(parent: Element, tag: str) -> list[str]:
    return [child.text.strip() for child in parent.iterfind(tag) if child.text]
