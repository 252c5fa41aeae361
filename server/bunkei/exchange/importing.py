"""Imports one file into a project."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path

from bunkei.errors import InputError
from bunkei.exchange import ledger, lexicons, readers
from bunkei.exchange.destination import Destination
from bunkei.exchange.entries import EDITED, PRESENT, REPEATED, additions
from bunkei.exchange.records import Segment, Skipped
from bunkei.exchange.saving import save
from bunkei.exchange.shorthand import spelt_out
from bunkei.exchange.terms import Candidate, tidy
from bunkei.exchange.wording import comment
from bunkei.languages import language
from bunkei.project.layout import shown
from bunkei.project.tmx import read_tmx, with_units

FORMATS = (*readers.FORMATS, *lexicons.FORMATS)
_CATEGORIES = "imported-categories"
_ABOUT_CATEGORIES = ["# Categories that imported terms need, and that the grammar did not have."]


@dataclass(frozen=True)
class Request:
    path: Path
    format: str | None = None
    encoding: str | None = None
    columns: str | None = None
    rank: str | None = None
    pair: tuple[str | None, str | None] = (None, None)
    """The languages as the user gave them, which may be narrower than the project's: zh-TW for zh."""
    dry_run: bool = False


@dataclass
class Report:
    format: str
    patterns: int = 0
    units: int = 0
    files: list[Path] = field(default_factory=list)
    skipped: list[Skipped] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


def import_file(request: Request, into: Destination) -> Report:
    path = request.path
    source, target = (given or code for given, code in zip(request.pair, into.languages, strict=True))
    if request.format not in (None, *FORMATS):
        raise InputError(f"there is no format '{request.format}'; choose from {', '.join(FORMATS)}")
    try:
        format = request.format or (lexicons.format_of(path) if path.is_file() else None)
        if format in lexicons.FORMATS:
            if request.columns:
                raise InputError("--columns is for glossaries, and this is a lexicon")
            report = Report(format)
            _add_terms(lexicons.read(path, format, source, target, request.encoding), request, into, report)
    except InputError as error:
        raise type(error)(f"{shown(path)}: {error}") from None
    if format not in lexicons.FORMATS:
        contents = readers.read(path, source, target, format=format, encoding=request.encoding, columns=request.columns)
        report = Report(contents.format, skipped=contents.skipped, notes=contents.notes)
        if contents.terms:
            _add_terms(spelt_out(contents.terms, report.notes), request, into, report)
        if contents.segments:
            _add_segments(contents.segments, path, into, report)
    if not (report.patterns or report.units or any(s.cause in (PRESENT, EDITED) for s in report.skipped)):
        causes = "; ".join(dict.fromkeys(skipped.cause for skipped in report.skipped)) or "it has no entries"
        raise InputError(f"{shown(path)}: nothing can be imported: {causes}")
    steps = [*into.steps()]
    report.files = [file for file in dict(steps) if file.parent == into.root]
    report.skipped.sort(key=lambda skipped: skipped.line)
    if not request.dry_run:
        save(into.root, steps)
    return report


def _stem(path: Path) -> str:
    return Path(path.name.removesuffix(".gz")).stem


def _add_terms(records: Iterable[Candidate | Skipped], request: Request, into: Destination, report: Report) -> None:
    is_lexicon = report.format in lexicons.FORMATS
    source, target = map(language, into.languages)
    made = additions(records, (source, target), into.base, into.own, is_lexicon)
    key = "lexicons" if request.rank == "below" or (is_lexicon and not request.rank) else "dictionaries"
    header = [
        comment(f"Imported from {request.path.name}."),
        "# Edit or delete freely: importing again only adds what is new.",
        *([comment(lexicons.CREDITS[report.format])] if is_lexicon else ()),
    ]
    into.append(into.root / f"{_CATEGORIES}.fdt", None, _ABOUT_CATEGORIES, made.declarations)
    into.append(into.root / f"{_CATEGORIES}.pat", "dictionaries", _ABOUT_CATEGORIES, made.links)
    file = into.file_for(_stem(request.path).replace(_CATEGORIES, "terms"), ".pat", key)
    into.append(file, key, header, made.entries)
    into.remember(file, made.marks)
    report.patterns = len(made.entries)
    report.skipped += made.skipped
    if made.links and into.base:
        report.notes.append(
            f"The grammar has no words like some of these terms, so they are translated only alone or as fragments; "
            f"see {_CATEGORIES}.pat."
        )
    if made.outranked and not is_lexicon:
        which = _have([*dict.fromkeys(made.outranked)])
        report.notes.append(f"{which} another translation in the project, which wins until you delete it")
    if request.rank and not made.entries:
        report.notes.append("Earlier imports keep their rank; to change it, edit 'lexicons' in bunkei.toml.")


def _add_segments(segments: list[Segment], path: Path, into: Destination, report: Report) -> None:
    memories = into.own.layer.memories if into.own else []
    units = [unit for memory in memories for unit in read_tmx(memory.text, *into.languages).units]
    present = {ledger.mark(tidy(unit.source), tidy(unit.target)) for unit in units}
    known = [unit.source for unit in units]
    seen = ledger.marks_in(into.root)
    pairs: list[tuple[str, str]] = []
    marks: set[str] = set()
    for source, target, line in segments:
        mark = ledger.mark(tidy(source), tidy(target))
        if cause := REPEATED if mark in marks else PRESENT if mark in present else EDITED if mark in seen else None:
            report.skipped.append(Skipped(cause, f"{source} = {target}", line))
        else:
            pairs.append((source, target))
        marks.add(mark)
    report.notes += _rivals(pairs, known)
    file = into.file_for(_stem(path), ".tmx", "memory")
    if pairs:
        into.change(file, "memory", lambda text: with_units(text, pairs, *into.languages, replace=False))
    into.remember(file, [*marks - seen])
    report.units = len(pairs)


def _rivals(pairs: list[tuple[str, str]], known: list[str]) -> list[str]:
    """A memory has no contexts, so only one translation of a sentence is ever used."""
    counts = Counter(map(tidy, [*known, *(source for source, _ in pairs)]))
    rivals = [source for source in dict.fromkeys(tidy(source) for source, _ in pairs) if counts[source] > 1]
    cause = "several translations; the last in the first file under 'memory' is used"
    return [f"{_have(rivals)} {cause}"] if rivals else []


def _have(texts: list[str]) -> str:
    return f"'{texts[0][:60]}' " + (f"and {len(texts) - 1:,} more have" if texts[1:] else "has")
