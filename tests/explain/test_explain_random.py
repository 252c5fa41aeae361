"""On random grammars, an explanation agrees with the translation and with itself."""

from collections import Counter

from bunkei.ide.explain import explain
from bunkei.project.workspace import Workspace
from random_grammars import random_grammar, random_sentences, write_project


def test_every_entry_gets_an_answer_that_fits_the_parse(tmp_path):
    met = Counter()
    for seed in range(25):
        grammar = random_grammar(seed)
        project = Workspace(False).named(write_project(grammar, tmp_path / str(seed)))
        for text in random_sentences(grammar, seed, count=3):
            (analysis,) = project.translator.translate(text)
            applied = {pattern.entry for pattern in analysis.patterns}
            for entry in [entry for file in project.grammar.ranks for entry in file.entries()]:
                (it,) = explain(project, text, why_not=entry).sentences
                answer = it.why_not
                met[answer.cause] += 1
                assert it.translation == analysis.output.text
                assert (answer.cause == "applied") == (entry in applied), (seed, text, answer)
                assert not answer.reason.endswith(": ."), (seed, text, answer)
                assert all(miss.reasons for miss in it.misses), (seed, text)
                for rival in filter(None, [*it.rivals, answer.rival]):
                    assert rival.reason != "all is equal", (seed, text, rival)
                    if rival.figures:
                        ours, winners = rival.figures
                        assert ours < winners if rival.step == 6 else ours > winners, (seed, text, rival)
    assert met.keys() >= {"applied", "lost", "unused", "pruned", "condition-failed", "not-built", "word-absent"}, met
