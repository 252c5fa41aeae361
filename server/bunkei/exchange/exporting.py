"""Collects a project's terms and approved sentences, and writes them as CSV, TBX or TMX."""

import csv
import io
from collections.abc import Iterator, Sequence

from lxml import etree

from bunkei.errors import InputError
from bunkei.exchange.cells import guarded
from bunkei.exchange.records import Term
from bunkei.model.words import normalise
from bunkei.project import markup
from bunkei.project.language_codes import script_of
from bunkei.project.layers import Layer
from bunkei.project.layout import shown
from bunkei.project.tmx import read_tmx
from bunkei.syntax.documents import Entry
from bunkei.syntax.entries import unquote
from bunkei.syntax.tree import Side, Tree

_UNSPACED = ("jpan", "hans", "hant", "thai")
_MARKS = ("+", "", "-")
_POS_NAMES = {"n": "noun", "v": "verb", "adj": "adjective", "adv": "adverb", "phrase": "set phrase"}
_ADJECTIVE_ENDINGS = {"na": "な", "no": "の"}


def terms_of(layers: Sequence[Layer]) -> tuple[list[Term], int]:
    """The patterns that are only words, a term's best translation first, and how many other patterns there are."""
    dictionaries = [d for layer in layers for d in layer.dictionaries] + [d for layer in layers for d in layer.lexicons]
    entries = [
        (rank, entry, entry.shape.tree)
        for rank, dictionary in enumerate(dictionaries)
        for file in dictionary.files
        for entry in file.entries()
        if entry.shape.tree is not None and dictionary.is_sound(entry.shape)
    ]
    overridden = {entry.spell(name) for _, entry, tree in entries for name in tree.attribute("@overrides")}
    senses: dict[str, list[tuple[tuple[int, int, float, int], Term]]] = {}
    others, start = 0, layers[0].setting("start") or "S"
    # A learned dictionary's weights compare with no other's, so there the order of dictionaries decides.
    tiers = [2 * sum(bool(d.model) for d in dictionaries[:n]) + bool(each.model) for n, each in enumerate(dictionaries)]
    for rank, entry, tree in entries:
        if not overridden.isdisjoint(map(entry.spell, tree.attribute("@name"))):
            continue
        terms = list(_terms(entry, tree, start))
        others += not terms
        weight = sum(float(entry.spell(value)) for value in tree.attribute("@weight"))
        for term in terms:
            senses.setdefault(term.source, []).append(((tiers[rank], _MARKS.index(tree.mark), -weight, rank), term))
    ranked = (term for group in senses.values() for _, term in sorted(group, key=lambda sense: sense[0]))
    return list(dict.fromkeys(ranked)), others


def _terms(entry: Entry, tree: Tree, start: str) -> Iterator[Term]:
    if source := _text(entry, tree.source):
        for side in tree.targets:
            if target := _text(entry, side):
                pos = _value(tree.source, "pos") or _value(side, "pos")
                # As dictionaries write them, and as `import` reads them.
                ending = _ADJECTIVE_ENDINGS.get(_value(side, "inflectionClass") or "", "") if pos == "adj" else ""
                yield Term(source, target + ending, pos or ("phrase" if tree.source.category.text == start else None))


def _text(entry: Entry, side: Side) -> str:
    """Empty for a side that is more than words."""
    if side.children or any(word.is_any for word in side.words):
        return ""
    words = [text for word in side.words if (text := unquote(entry.spell(word.token)))]
    spaced = script_of(side.language.text) not in _UNSPACED
    text = "".join(words[:1])
    for word in words[1:]:
        meeting = text[-1] + word[0]
        text += f" {word}" if spaced or (meeting.isascii() and meeting.isalnum()) else word
    return text


def _value(side: Side, name: str) -> str | None:
    features = (feature for word in side.words if word.heads or len(side.words) == 1 for feature in word.features)
    values = (f.values for f in features if f.name.text == name and not f.negated and len(f.values) == 1)
    return next((value.text for (value,) in values), None)


def memory_of(layers: Sequence[Layer]) -> list[tuple[str, str]]:
    """A sentence's translations come from the strongest file that has it, so none that was corrected is among them."""
    pairs: list[tuple[str, str]] = []
    taken: set[str] = set()
    for layer in layers:
        for document in layer.memories:
            try:
                units = read_tmx(document.text, *layer.languages).units
            except InputError as error:
                raise InputError(f"{shown(document.path)}: {error}") from None
            keys = [" ".join(normalise(unit.source).split()) for unit in units]
            pairs += [(unit.source, unit.target) for unit, key in zip(units, keys, strict=True) if key not in taken]
            taken.update(keys)
    # Of a repeated pair the last counts, as it does in a memory.
    return list(dict.fromkeys(reversed(pairs)))[::-1]


def as_csv(terms: Sequence[Term], source: str, target: str) -> bytes:
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow((source, target, "pos"))
    for term in terms:
        # Bare, such a line would be read as a comment.
        row = csv.writer(text, quoting=csv.QUOTE_ALL) if term.source.startswith("#") else writer
        row.writerow((guarded(term.source), guarded(term.target), _POS_NAMES.get(term.pos or "", term.pos)))
    # Without the mark, Excel reads the file in the system's code page.
    return text.getvalue().encode("utf-8-sig")


def as_tbx(terms: Sequence[Term], source: str, target: str, title: str) -> bytes:
    """TBX 2, which more tools read than TBX 3. Each pair is a concept, as a word's senses are not synonyms."""
    root = etree.Element("martif", {"type": "TBX", markup.XML_LANG: source})
    _nested(root, "martifHeader", "fileDesc", "sourceDesc", "p").text = markup.writable(title)
    body = _nested(root, "text", "body")
    for number, term in enumerate(terms, 1):
        entry = etree.SubElement(body, "termEntry", id=f"c{number}")
        for code, text in ((source, term.source), (target, term.target)):
            group = _nested(etree.SubElement(entry, "langSet", {markup.XML_LANG: code}), "tig")
            _nested(group, "term").text = markup.writable(text)
            if term.pos and code == source:
                etree.SubElement(group, "termNote", type="partOfSpeech").text = _POS_NAMES.get(term.pos, term.pos)
    return bytes(etree.tostring(root, encoding="UTF-8", xml_declaration=True, pretty_print=True))


def _nested(element: markup.Element, *names: str) -> markup.Element:
    for name in names:
        element = etree.SubElement(element, name)
    return element
