"""Writes a project, and the same content for lt-comp and NLTK."""

from collections.abc import Iterable
from pathlib import Path
from random import Random

from . import content, edict
from .content import KEEP_SEM, SEMS, Child, Pattern

TEST_LINES = 770
FILES = ("project/grammar.pat", "project/vocabulary.pat", "project/tests.pat", "sentences.txt")


def as_bunkei(pattern: Pattern) -> str:
    source, children = [], [""]
    head = 0 if pattern.pos == "v" else len(pattern.source) - 1
    for place, item in enumerate(pattern.source):
        if isinstance(item, Child):
            name, star = f"{len(children)}:{item.category}", ":*" * item.head
            source.append(f"[{name}{item.sem and f':sem={item.sem}'}{star}]")
            children.append(f"[{name}{star}]")
        elif pattern.pos and place == head:
            source.append(f"{item}:pos={pattern.pos}{pattern.sem and f':sem={pattern.sem}'}:*")
        else:
            source.append(item)
    sides = f"[en:{pattern.category} {' '.join(source)}] [ja:{pattern.category} {pattern.target.format(*children)}]"
    return f"{pattern.mark}{sides}{f' @weight={pattern.weight}' if pattern.weight else ''};"


def as_nltk(pattern: Pattern) -> str:
    own, right = pattern.sem and f"sem={pattern.sem}", []
    for item in pattern.source:
        if isinstance(item, str):
            right.append(f"'{item}'")
        elif item.head and pattern.category in KEEP_SEM:
            own = "sem=?s"
            right.append(f"{item.category}[{own}]")
        else:
            right.append(f"{item.category}[{item.sem and f'sem={item.sem}'}]")
    return f"{pattern.category}[{own}] -> {' '.join(right)}"


def as_dix(pattern: Pattern) -> str:
    tag, target = f'<s n="{pattern.pos}"/>', pattern.target.split()[-1].partition(":")[0]
    return f"<e><p><l>{'<b/>'.join(pattern.words)}{tag}</l><r>{target}{tag}</r></p></e>"


def _write(path: Path, *parts: Iterable[str]) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("w", encoding="utf-8", newline="\n") as file:
        for part in parts:
            file.writelines(f"{line}\n" for line in part)


def generate(folder: Path, entries: int, kind: str = "synthetic", seed: int = 1, peers: bool = True) -> Path:
    rng = Random(seed)
    rules = content.grammar(rng)
    vocabulary = edict.vocabulary(entries, rng) if kind == "edict" else content.synthetic(entries, rng)
    sentences = content.sentences(rules, vocabulary, TEST_LINES, rng)
    table = [
        f"{name} = {{ {'sem ' * (name in KEEP_SEM)}}};" for name in ("S", "Clause", "NP", "N", "VP", "PP", "Adj", "Adv")
    ]
    _write(folder / "project/bunkei.toml", ['source = "en"', 'target = "ja"'])
    _write(folder / "project/table.fdt", table, [f"feature sem = {' | '.join(SEMS)};"])
    _write(folder / "project/grammar.pat", map(as_bunkei, rules))
    _write(folder / "project/vocabulary.pat", map(as_bunkei, vocabulary))
    _write(folder / "project/tests.pat", (f"> {sentence}" for sentence in sentences))
    _write(folder / "sentences.txt", sentences)
    if peers:
        _write(folder / "peer.fcfg", ["% start S"], map(as_nltk, rules + vocabulary))
        tags = "".join(f'<sdef n="{pos}"/>' for pos in ("n", "v", "adj", "adv"))
        opening = f'<dictionary><alphabet/><sdefs>{tags}</sdefs><section id="main" type="standard">'
        _write(folder / "peer.dix", [opening], map(as_dix, vocabulary), ["</section></dictionary>"])
    return folder
