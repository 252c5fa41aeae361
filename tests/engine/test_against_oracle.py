"""The engine gives what the exhaustive parser gives. BUNKEI_SEEDS=5000 makes a longer run."""

import os
from collections import Counter

import bunkei
import oracle
from random_grammars import project_files, random_grammar, random_sentences, write_project

SEEDS = int(os.environ.get("BUNKEI_SEEDS", "100"))


def test_engine_equals_the_exhaustive_parser(tmp_path):
    met = Counter()
    for seed in range(SEEDS):
        grammar = random_grammar(seed)
        project = bunkei.load(write_project(grammar, tmp_path / str(seed)), cache=False)
        for sentence in random_sentences(grammar, seed):
            met["sentences"] += 1
            try:
                answer = oracle.translate(grammar, sentence)
            except oracle.TooAmbiguousError:
                met["too ambiguous"] += 1
                continue
            found = project.translate(sentence)
            places = [(int(place.file.stem), place.line) for place in found.patterns]
            expected = list(dict.fromkeys(pattern.place for pattern in answer.winner.patterns))
            assert (found.status, found.translation, places) == (answer.status, answer.winner.translation, expected), (
                f"seed {seed}: {sentence}\n" + "".join(f"# {n}\n{text}" for n, text in project_files(grammar).items())
            )
            met.update([answer.status, *answer.events])

    for event in ("parsed", "recovered", "partial", "tie", "pruning", "override", "mark taken"):
        assert met[event] >= 10, met
    assert met["unpruned"], met
    assert met["too ambiguous"] < met["sentences"] / 5, met
