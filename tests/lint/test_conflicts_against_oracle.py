"""What the conflict rules report is true by the exhaustive parser. BUNKEI_SEEDS=2000 makes a longer run."""

import os
from collections import Counter
from dataclasses import replace

import bunkei
import oracle
from random_grammars import project_files, random_grammar, random_sentences, write_project

SEEDS = int(os.environ.get("BUNKEI_SEEDS", "60"))


def answer(grammar, text):
    try:
        return oracle.translate(grammar, text)
    except oracle.TooAmbiguousError:
        return None


def holds_conflict(grammar, here, rival, witness):
    """Trees that differ in these patterns are tied and say both things; or the two pool, and file order picks one."""
    grammar = replace(grammar, start=witness.category)
    found = answer(grammar, witness.text)
    if found is None:
        return None
    if oracle.signature(here)[0] == oracle.signature(rival)[0]:
        return found.winner.translation in witness.translations and here not in found.winner.patterns
    said = {candidate.translation for candidate in found.tied}
    used = {node.pattern for candidate in found.tied for tree in candidate.trees for node in tree.nodes()}
    return (
        found.winner.translation == witness.translations[0]
        and set(witness.translations) <= said
        and {here, rival} <= used
    )


def test_every_witness_is_a_true_tie_and_no_shadowed_pattern_ever_wins(tmp_path):
    met = Counter()
    for seed in range(SEEDS):
        grammar = random_grammar(seed)
        patterns = {pattern.place: pattern for pattern in grammar.patterns}
        text = f"seed {seed}\n" + "".join(f"# {name}\n{text}" for name, text in project_files(grammar).items())
        shadowed = set()
        for found in bunkei.check(write_project(grammar, tmp_path / str(seed)), cache=False):
            if found.code in ("priority-conflict", "shadowed-pattern"):
                here, rival = (patterns[int(place.file.stem), place.line] for place in (found, found.related[0]))
                if found.code == "shadowed-pattern":
                    shadowed.add(here)
                elif (holds := holds_conflict(grammar, here, rival, found.witness)) is not None:
                    assert holds, f"{found}\n{found.related}\n{found.witness}\n{text}"
                    met["pooled" if oracle.signature(here)[0] == oracle.signature(rival)[0] else "tied"] += 1
        met["shadowed"] += len(shadowed)
        for sentence in random_sentences(grammar, seed, count=12) if shadowed else ():
            if (found := answer(grammar, sentence)) and found.status != "partial" and "unpruned" not in found.events:
                assert shadowed.isdisjoint(found.winner.patterns), f"{sentence}\n{[p.place for p in shadowed]}\n{text}"
    assert min(met["pooled"], met["tied"], met["shadowed"]) >= 5, met
