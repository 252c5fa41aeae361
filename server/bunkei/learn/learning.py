"""From a corpus to a project."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product
from pathlib import Path

from bunkei.errors import InputError
from bunkei.languages import language
from bunkei.learn import draft
from bunkei.learn.alignment import Alignment, Links, align, misaligned, require_aligner
from bunkei.learn.corpus import Corpus, Pair, read_corpus
from bunkei.learn.notation import Notation
from bunkei.learn.phrases import learn_phrases
from bunkei.learn.steps import Track, silently
from bunkei.learn.structures.learning import learn_structures
from bunkei.learn.structures.parsing import guides
from bunkei.learn.tuning import held_out
from bunkei.learn.words import learn_words
from bunkei.lint.settings import meant_language
from bunkei.project.layout import MANIFEST, canonical
from bunkei.project.manifest import is_encoding, is_language
from bunkei.project.starting import link_to
from bunkei.project.workspace import Workspace


@dataclass(frozen=True)
class Request:
    paths: Sequence[Path]
    output: str
    source: str | None = None
    target: str | None = None
    method: str = "phrases"
    extends: str | None = None
    min_rank: str | None = None
    reverse: bool = False
    encoding: str | None = None
    jobs: int = 0
    force: bool = False
    source_brackets: str | None = None
    target_brackets: str | None = None
    parser: str | None = None


@dataclass(frozen=True)
class Report:
    method: str
    pairs: int
    patterns: int
    skipped: dict[str, list[int]]
    notes: list[str]


def learn(request: Request, track: Track = silently) -> Report:
    root = canonical(request.output)
    draft.require_room(root, request.force)
    notation, settings = _settings(request, root)
    require_aligner()
    guiding = request.source_brackets, request.target_brackets, request.parser
    if any(guiding) and request.method != "structures":
        raise InputError("brackets and a parser guide only --method structures")
    guide = (
        guides(notation.source, notation.target, *guiding, request.encoding) if request.method == "structures" else None
    )
    corpus = read_corpus(request.paths, notation.source, notation.target, request.encoding, request.reverse)
    alignment = _aligned(request, corpus, notation, track)
    if guide:
        corpus.notes += guide.notes(corpus.pairs)
        # The trial project lies elsewhere, so it needs the whole path of the parent.
        above = settings | ({"extends": str(Workspace().named(request.extends).root)} if request.extends else {})
        patterns, model = learn_structures(corpus.pairs, alignment, guide, notation, above, request.jobs, track)
    elif request.method == "words":
        patterns, model = learn_words(corpus.pairs, alignment, notation, track)
    else:
        links = [own or _as_a_whole(pair) for pair, own in zip(corpus.pairs, alignment.both, strict=True)]
        patterns, model = learn_phrases(corpus.pairs, links, notation, request.jobs, track)
        if not held_out(corpus.pairs)[0]:
            corpus.notes.append("the corpus is too small to tune the weights on; --method words may suit it better")
    about = f"Learned from {len(corpus.pairs):,} sentence pairs by 'bunkei learn --method {request.method}'."
    if (root / MANIFEST).exists():
        corpus.notes.append(f"{MANIFEST} was there, and is unchanged")
    draft.save(root, draft.project_files(patterns, model, notation, settings, about))
    count = sum(f"\n{text}".count("\n[") for text in patterns.values())
    skipped = {cause: sorted(lines) for cause, lines in sorted(corpus.skipped.items())}
    return Report(request.method, len(corpus.pairs), count, skipped, corpus.notes)


def _as_a_whole(pair: Pair) -> Links:
    """A pair in which the aligner found no link is still one phrase."""
    return tuple(product(range(len(pair.source)), range(len(pair.target))))


def _settings(request: Request, root: Path) -> tuple[Notation, dict[str, str]]:
    """The languages, and what else the manifest is to say."""
    source, target, settings = request.source, request.target, {}
    if request.encoding and not is_encoding(request.encoding):
        raise InputError(f"unknown encoding '{request.encoding}'; try cp932, euc_jp or cp1252")
    if request.min_rank and not request.extends:
        raise InputError("--min-rank says when to fall back on another dictionary; name that with --extends")
    workspace = Workspace()
    others = [workspace.project(root)] if (root / MANIFEST).exists() else []
    if request.extends:
        parent = workspace.named(request.extends)
        parent.require_whole()
        if parent.root == root:
            raise InputError(f"{request.extends}: a project cannot extend itself")
        settings = {"extends": link_to(parent.root, request.extends, root), "min_rank": request.min_rank or "A"}
        others.append(parent)
    for other in others:
        theirs = other.layer.languages
        source, target = source or theirs[0], target or theirs[1]
        if (source, target) != theirs:
            raise InputError(f"{other.root.name} is {' to '.join(theirs)}, and not {source} to {target}")
    if source is None or target is None:
        raise InputError("name the languages, as in --source en --target ja")
    for code in (source, target):
        if (meant := meant_language(code)) or not is_language(code):
            raise InputError(f"'{code}' is not a language code; try {meant or 'en or ja'}")
    if source == target:
        raise InputError(f"the source and target language are both '{source}'")
    return Notation(language(source), language(target)), settings


def _aligned(request: Request, corpus: Corpus, notation: Notation, track: Track) -> Alignment:
    """It takes the pairs that turn out to be no translations out of the corpus."""
    if not corpus.pairs:
        causes = ", ".join(f"{len(lines):,} {cause}" for cause, lines in corpus.skipped.items()) or "it is empty"
        advice = "each line needs a source, a tab and a translation"
        raise InputError(f"{request.paths[0]}: no sentence pairs to learn from ({causes}); {advice}")
    found = align(corpus.pairs, notation.source, notation.target, request.jobs, track)
    wrong = misaligned(corpus.pairs, found)
    if 2 * len(wrong) > len(corpus.pairs):
        raise InputError(f"{request.paths[0]}: most pairs are not translations of each other; are the lines in step?")
    for n in wrong:
        corpus.skip("misaligned", corpus.pairs[n].line)
    kept = [n for n in range(len(corpus.pairs)) if n not in wrong]
    corpus.pairs = [corpus.pairs[n] for n in kept]
    return Alignment(*([links[n] for n in kept] for links in (found.forward, found.backward, found.both)))
