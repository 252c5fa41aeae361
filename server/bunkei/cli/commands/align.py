import sys
import unicodedata
from argparse import Namespace
from collections.abc import Iterable, Iterator
from contextlib import closing
from pathlib import Path
from typing import TypeVar

from bunkei.cli.progress import Progress
from bunkei.cli.reports import to_json
from bunkei.cli.terminal import printable
from bunkei.errors import InputError
from bunkei.languages import Language, language
from bunkei.learn.alignment import align, require_aligner
from bunkei.learn.corpus import MOST_WORDS, Corpus, Pair, read_corpus
from bunkei.learn.structures.chances import WordChances
from bunkei.learn.structures.drawing import Aligned, notation, tree_data, tree_lines
from bunkei.learn.structures.drawing_page import page
from bunkei.learn.structures.itg import align_structure
from bunkei.learn.structures.parsing import guides
from bunkei.lint.settings import meant_language
from bunkei.model.words import fold
from bunkei.project.layout import kind_of
from bunkei.project.manifest import is_encoding, is_language
from bunkei.project.writing import write_atomically

T = TypeVar("T")


def run(options: Namespace) -> int:
    paths = [Path(name) for name in (options.corpus, options.translations) if name is not None]
    source, target = _language(options.source), _language(options.target)
    _require_sense(options)
    require_aligner()
    guide = guides(source, target, options.source_brackets, options.target_brackets, options.parser, options.encoding)
    corpus = read_corpus(paths, source, target, options.encoding, options.reverse)
    if not corpus.pairs:
        raise InputError(f"{paths[0]}: no sentence pairs; each line needs a source, a tab and a translation")
    pair = _on_line(corpus, options.line, paths[0]) if options.line else _given(options.pair, source, target)
    pairs = corpus.pairs
    place = next((n for n, each in enumerate(pairs) if each[1:3] == pair[1:3]), len(pairs))
    pairs = pairs if place < len(pairs) else [*pairs, pair]
    for note in (*corpus.notes, *guide.notes(pairs, only=pair)):
        print(printable(f"bunkei: {note}"), file=sys.stderr)
    alignment = align(pairs, source, target, options.jobs, _track)
    tree = align_structure(WordChances(pairs, alignment).of(pairs[place], alignment.both[place]), *guide(pair))
    _show(Aligned(tree, _words(pair.source_text, source), _words(pair.target_text, target)), options)
    return 0


def _language(code: str) -> Language:
    meant = meant_language(code)
    if is_language(code) and not meant:
        return language(code)
    raise InputError(f"'{code}' is not a language code; try {meant or 'en or zh'}")


def _require_sense(options: Namespace) -> None:
    """Before the slow work."""
    if options.source == options.target:
        raise InputError(f"--source and --target are both '{options.source}'")
    if options.encoding and not is_encoding(options.encoding):
        raise InputError(f"unknown encoding '{options.encoding}'; try gb18030, cp932 or cp1252")
    if options.html is not None:
        path = Path(options.html)
        read = filter(None, (options.corpus, options.translations, options.source_brackets, options.target_brackets))
        if kind_of(path.name) or (path.exists() and any(Path(name).exists() and path.samefile(name) for name in read)):
            raise InputError(f"{path}: --html would write over an input or a project's file; try align.html")
        if not path.parent.is_dir() or (path.exists() and not path.is_file()):
            raise InputError(f"{path}: --html needs an ordinary file in a folder that exists, such as align.html")


def _on_line(corpus: Corpus, line: int, path: Path) -> Pair:
    if found := next((pair for pair in corpus.pairs if pair.line == line), None):
        return found
    for cause, lines in corpus.skipped.items():
        if line in lines:
            raise InputError(f"{path}:{line}: this line is skipped as {cause}; give its sentences with --pair")
    nearest = min((pair.line for pair in corpus.pairs), key=lambda other: abs(other - line))
    raise InputError(f"{path}: no pair starts on line {line}; the nearest is on line {nearest}")


def _given(texts: list[str], source: Language, target: Language) -> Pair:
    one, other = (unicodedata.normalize("NFC", " ".join(text.split())) for text in texts)
    if any(unicodedata.category(c) in ("Cc", "Cs") for c in one + other):
        raise InputError("--pair: it has control characters, or bytes that are not text")
    sides = _words(one, source), _words(other, target)
    for name, words in zip(("source", "translation"), sides, strict=True):
        if not 0 < len(words) <= MOST_WORDS:
            raise InputError(f"--pair: the {name} has {len(words):,} words, and needs 1 to {MOST_WORDS}")
    return Pair(0, one, other, tuple(map(fold, sides[0])), sides[1])


def _words(text: str, of: Language) -> tuple[str, ...]:
    return tuple(token.text for token in of.tokenise(text) if token.text.strip())


def _track(items: Iterable[T], what: str, total: int, /) -> Iterator[T]:
    with closing(Progress("steps", total, title=what)) as progress:
        for item in items:
            progress.advance()
            yield item


def _show(aligned: Aligned, options: Namespace) -> None:
    if options.html is not None:
        write_atomically(Path(options.html), page(aligned, options.source, options.target).encode())
        print(printable(f"bunkei: wrote {options.html}"), file=sys.stderr)
    if options.format == "json":
        words = {"source": aligned.source, "target": aligned.target}
        print(to_json({**words, "notation": notation(aligned), "tree": tree_data(aligned.tree)}, indent=2))
    else:
        print(*map(printable, (notation(aligned), "", *tree_lines(aligned))), sep="\n")
