"""Reads the finished translations of XLIFF 1 and 2, with the marks of Trados and memoQ."""

from collections.abc import Iterator
from typing import NamedTuple

from bunkei.errors import InputError
from bunkei.exchange.readers.direction import add_directed
from bunkei.exchange.records import Contents, Segment, Skipped
from bunkei.project import markup
from bunkei.project.markup import Element, children, descendants, plain_text

_UNTRANSLATED = ("new", "needs-translation")
_UNCHECKED = ("fuzzy-match", "mt-suggestion", "leveraged-mt", "tm-suggestion")
_CONFIRMED = ("translated", "reviewed", "final", "signed-off", "approved", "manuallyconfirmed", "proofread")
_UNFINISHED = ("needs-", "initial", "draft", "rejected", "partiallyedited")


class _Piece(NamedTuple):
    source: Element
    target: Element | None
    state: str


def read_xliff(root: Element, pair: tuple[str, str]) -> Contents:
    contents, refusals = Contents("xliff"), []
    for file in children(root, "file"):
        segments, written = [], ""
        for unit in descendants(file, "trans-unit", "unit"):
            for piece in _pieces(unit):
                text, line = plain_text(piece.source), markup.line_of(piece.source)
                if not text and not markup.has_entity(piece.source):
                    continue
                if cause := _fault(unit, piece):
                    contents.skipped.append(Skipped(cause, text, line))
                elif piece.target is not None:
                    written = written or markup.language_in(piece.target)
                    segments.append(Segment(text, plain_text(piece.target), line))
        codes = (
            file.get("source-language") or root.get("srcLang") or "",
            file.get("target-language") or root.get("trgLang") or written,
        )
        try:
            add_directed(contents, segments, codes, pair)
        except InputError as error:
            refusals.append(str(error))
            contents.skipped += [Skipped("it is in other languages", each.source, each.line) for each in segments]
    if refusals and not contents.segments:
        raise InputError("; ".join(dict.fromkeys(refusals)))
    return contents


def _pieces(unit: Element) -> Iterator[_Piece]:
    for holder in children(unit, "segment") or [unit]:
        source, segmented, target = (
            next(iter(children(holder, name)), None) for name in ("source", "seg-source", "target")
        )
        if source is None:
            continue
        status = next((value for name, value in unit.items() if str(name).endswith("}status")), None)
        state = str(holder.get("state") or (None if target is None else target.get("state")) or status or "")
        sources, targets = _marked(segmented), _marked(target)
        if not sources or not targets:
            yield _Piece(source, target, state)
            continue
        states = {each.get("id"): each.get("conf") for each in descendants(unit, "seg")}
        for mid, mark in sources.items():
            yield _Piece(mark, targets.get(mid), states.get(mid.replace("_x0020_", " ")) or state)


def _marked(element: Element | None) -> dict[str, Element]:
    marks = () if element is None else descendants(element, "mrk")
    return {mark.get("mid", ""): mark for mark in marks if mark.get("mtype") == "seg"}


def _fault(unit: Element, piece: _Piece) -> str | None:
    state, approved = piece.state.lower(), unit.get("approved") == "yes"
    if next(filter(None, (each.get("translate") for each in (unit, *unit.iterancestors()))), None) == "no":
        return "it is marked as not to be translated"
    if unit.get("restype") == "x-gettext-domain-header":
        return "it is about the file, and no message"
    if piece.target is not None and markup.has_entity(piece.source, piece.target):
        return markup.HAS_ENTITY
    if piece.target is None or not plain_text(piece.target):
        return "it has no translation"
    if approved or state.startswith(_CONFIRMED):
        return None
    if state in _UNTRANSLATED:
        return "it is marked as not translated yet"
    if state.startswith(_UNFINISHED) or piece.target.get("state-qualifier") in _UNCHECKED:
        return "its translation is a draft or awaits review"
    # Tools fill the target with the source before anyone translates it.
    return "its target is only a copy of its source" if plain_text(piece.source) == plain_text(piece.target) else None
