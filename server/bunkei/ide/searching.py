"""Finds patterns by their words or names, and declarations by their names, in the whole workspace."""

import re
from collections.abc import Iterable, Iterator
from itertools import chain, islice
from pathlib import Path
from typing import NamedTuple

from bunkei.ide.outline import Heading, declared, heading_of
from bunkei.ide.references import Sources, sources_of
from bunkei.model.dictionary import KEY_WORDS, in_key_order
from bunkei.model.words import fold
from bunkei.project.project import Project
from bunkei.project.workspace import Workspace
from bunkei.syntax.documents import Entry, PatternFile
from bunkei.syntax.entries import unquote
from bunkei.syntax.sheets import Sheet

MOST_RESULTS = 200
_MOST_CANDIDATES = 600
_SMALL_FILE_BLOCKS = 200


class Match(NamedTuple):
    path: Path
    heading: Heading


def search(workspace: Workspace, query: str) -> list[Match]:
    """Best first: whole names and words, then their starts, then their insides."""
    projects = list(dict.fromkeys([*workspace.folder_projects(), *workspace.projects.values()]))
    sources, written = sources_of(projects), query.replace("@", " ").split()
    terms = [fold(term) for term in written]
    ranked = [
        (rank, match) for match in _declarations(projects, sources) if (rank := _rank(terms, [match.heading.name]))
    ]
    if terms:
        candidates = chain(_indexed(projects, terms), _scanned(sources, max(written, key=len)))
        entries = [(rank, e) for e in dict.fromkeys(islice(candidates, _MOST_CANDIDATES)) if (rank := _fit(terms, e))]
        entries.sort(key=lambda pair: pair[0])
        ranked += [(rank, Match(entry.file.path, heading_of(entry))) for rank, entry in entries[:MOST_RESULTS]]
    ranked.sort(key=lambda pair: pair[0])
    return [match for _, match in ranked[:MOST_RESULTS]]


def _declarations(projects: list[Project], sources: Sources) -> Iterator[Match]:
    for document, context in sources.items():
        for heading in () if isinstance(document, PatternFile) else declared(context, document):
            yield from (Match(document.path, each) for each in (heading, *heading.children))
    # A category that no table lists is found at the first pattern that builds it.
    seen = set()
    for context in (project.context for project in projects):
        for category, shapes in context.builders.items():
            for entry in () if category in context.table.keeps else context.grammar.first_entries(shapes[0])[:1]:
                if entry not in seen:
                    seen.add(entry)
                    yield Match(entry.file.path, Heading("category", category, "", entry.range, entry.range))


def _rank(terms: list[str], words: Iterable[str]) -> tuple[int, int] | None:
    folded = [part for word in words for part in fold(word).split()]
    worst = 0
    for term in terms:
        ranks = [0 if word == term else 1 if word.startswith(term) else 2 for word in folded if term in word]
        if not ranks:
            return None
        worst = max(worst, min(ranks))
    return worst, len(folded)


def _fit(terms: list[str], entry: Entry) -> tuple[int, int] | None:
    if (tree := entry.shape.tree) is None:
        return _rank(terms, re.findall(r"\w+", entry.text))
    blanks, words = entry.shape.blanks, entry.words
    tokens = [*(word.token for side in tree.sides for word in side.words), *tree.attribute("@name")]
    return _rank(terms, (unquote(words[blanks[t.start]] if t.start in blanks else t.text) for t in tokens))


def _indexed(projects: list[Project], terms: list[str]) -> Iterator[Entry]:
    for dictionary in dict.fromkeys(each for project in projects for each in project.grammar.dictionaries):
        yield from dictionary.index.get(" ".join(in_key_order(terms)[:KEY_WORDS]), ())


def _scanned(sources: Sources, term: str) -> Iterator[Entry]:
    """Each expression starts with the term itself, which is what makes it fast on a huge file."""
    files = sorted((d for d in sources if isinstance(d, PatternFile)), key=lambda file: len(file.blocks))
    # Letters must start a word or a part of a name, or every `pos` and `en` of the notation would be a hit.
    start = rf'(?:(?<=[\s"\]*_.\-].{{{len(term)}}})|(?<=@name=.{{{len(term)}}}))'
    whole = rf"{start}(?!\w)"
    for file in files:
        if len(file.blocks) <= _SMALL_FILE_BLOCKS:
            spellings, flags = {term, fold(term)}, re.IGNORECASE
        else:
            spellings, flags = {term, fold(term), term.capitalize(), term.upper()}, re.NOFLAG
        for condition in [start] if term.isascii() else [whole, ""]:
            for spelling in sorted(spellings, reverse=True):
                expression = re.compile(re.escape(spelling) + condition, flags)
                if isinstance(file, Sheet) or file.directives:
                    sources[file].translator.pause()
                    yield from (entry for entry in file.entries() if expression.search(entry.text))
                    continue
                for block in file.blocks:
                    if expression.search(block.text):
                        sources[file].translator.pause()
                        for item in block.items:
                            if isinstance(item, Entry) and expression.search(block.text, item.start, item.end):
                                yield item
