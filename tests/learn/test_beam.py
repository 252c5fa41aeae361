"""The search, against every derivation of tiny random dictionaries."""

import random
from functools import cache
from itertools import product

import pytest

from bunkei.languages import language
from bunkei.learn.draft import trial_project
from bunkei.learn.notation import Notation, Slot
from bunkei.learn.smoothing import estimate
from bunkei.model.ngrams import END, Settings

SOURCE, TARGET = ["ka", "ki", "ku"], ["pa", "pe", "pi", "po"]
ONE, TWO = Slot(1), Slot(2)
NOTATION = Notation(language("es"), language("it"))


def random_rules(chance, category, shapes):
    for shape in shapes:
        source = tuple(item or chance.choice(SOURCE) for item in shape)
        slots = [item for item in source if isinstance(item, Slot)]
        target = slots + chance.choices(TARGET, k=chance.randint(not slots, 2))
        yield category, source, tuple(chance.sample(target, len(target))), round(chance.uniform(-1, 0), 3)


def best_by_exhaustion(rules, words, model):
    def matches(source, words):
        if not source or not words:
            yield from [[]] if source == words else []
        elif source[0] == words[0]:
            yield from matches(source[1:], words[1:])
        elif isinstance(source[0], Slot):
            for end in range(1, len(words) - len(source) + 2):
                yield from ([words[:end], *rest] for rest in matches(source[1:], words[end:]))

    @cache
    def derive(wanted, words):
        found = {}
        for category, source, target, weight in rules:
            for parts in matches(source, words) if category == wanted else ():
                for chosen in product(*(derive("X", part).items() for part in parts)):
                    text = tuple(w for t in target for w in (chosen[t.number - 1][0] if isinstance(t, Slot) else [t]))
                    found[text] = max(found.get(text, -1e9), weight + sum(score for _, score in chosen))
        return found

    def total(text, score):
        state = model.start
        for word in (*map(model.number, text), END):
            gain, state = model.step(state, word)
            score += gain
        return score

    return max(total(*each) for each in derive("S", words).items())


@pytest.mark.parametrize("seed", range(12))
@pytest.mark.parametrize("nests", [False, True], ids=["words", "phrases"])
def test_the_best_candidate_is_the_best_derivation(seed, nests):
    chance = random.Random(seed)
    rules = [*random_rules(chance, "X", [[word] for word in SOURCE * 2])]
    if nests:
        rules += random_rules(chance, "X", [[None, None], [None, ONE], [ONE, None], [ONE, None, TWO], [ONE, TWO]])
        rules += [("S", (ONE,), (ONE,), 0)]
    else:
        rules += random_rules(chance, "S", [[ONE, TWO, Slot(3)], [ONE, TWO, Slot(3)], [ONE, None, TWO]])
    text = [chance.choices(TARGET, k=chance.randint(1, 6)) for _ in range(30)]
    model = estimate(text, Settings(4, 2000, 10) if nests else Settings(3, 0, 10), smooth=nests)
    with trial_project({"a.pat": "\n".join(NOTATION.entry(*rule) for rule in rules)}, model, NOTATION) as project:
        for words in (tuple(chance.choices(SOURCE, k=3)) for _ in range(3)):
            decoded = project.translator.analyse(" ".join(words)).decoded
            wanted, scores = best_by_exhaustion(rules, words, decoded.learned.model), decoded.scores()
            assert decoded.scored[0][0] == pytest.approx(wanted, abs=1e-3)
            assert scores.weights + scores.language_model == pytest.approx(wanted, abs=1e-3)
