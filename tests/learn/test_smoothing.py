import json
import random
from math import log10

import pytest

from bunkei.learn.smoothing import UNSEEN, estimate
from bunkei.model.ngrams import END, START, LanguageModel, Settings

TEXT = [["a", "b", "c"], ["a", "b", "d"], ["a", "b", "c"], ["b"]]


def model_of(sentences, order=3, smooth=True):
    return LanguageModel(estimate(sentences, Settings(order, 10, 10), smooth), "model")


def score(model, words):
    total, state = 0, model.start
    for word in (*map(model.number, words), END):
        gain, state = model.step(state, word)
        total += gain
    return total


@pytest.mark.parametrize("order", [3, 4, 5])
@pytest.mark.parametrize("size", [1, 2, 10, 300])
def test_the_next_words_probabilities_sum_to_one(order, size):
    chance = random.Random(size)
    model = model_of([chance.choices("abcdefgh", range(1, 9), k=chance.randint(1, 6)) for _ in range(size)], order)
    seen, waiting = set(), {0, model.start}
    while waiting:
        seen.add(state := waiting.pop())
        steps = [model.step(state, word) for word in range(model.size)]
        assert sum(10**gain for gain, _ in steps) == pytest.approx(1, abs=1e-5)
        waiting |= {after for _, after in steps} - seen


def test_smoothing_prefers_what_was_seen_and_rules_nothing_out():
    model = model_of(TEXT)
    assert score(model, "abc") > score(model, "abd") > score(model, "cba") > -20
    assert score(model, "abd") > score(model, "abz") > -20


def test_without_smoothing_a_score_is_a_relative_frequency():
    model = model_of(TEXT, smooth=False)
    assert score(model, "abc") == pytest.approx(log10(3 / 4 * 2 / 3))
    assert score(model, "b") == pytest.approx(log10(1 / 4))
    assert score(model, "ab") == pytest.approx(log10(3 / 4) + UNSEEN)


def test_no_ngram_crosses_sentences():
    model = model_of(TEXT)
    a, b, c = map(model.number, "abc")
    assert all(map(model.has, [(START, a, b), (a, b, c), (b, c, END), (START, b, END)]))
    assert not any(map(model.has, [(END, START), (c, a), (a, b, END), (model.number("z"), a)]))


def test_the_file_starts_with_a_line_of_json():
    header = json.loads(estimate(TEXT, Settings(3, 10, 10)).partition(b"\n")[0])
    assert (header["format"], header["version"], header["words"]) == ("bunkei-model", 1, ["a", "b", "c", "d"])


def test_a_file_cut_anywhere_is_refused():
    data = estimate(TEXT, Settings(3, 10, 10))
    for end in range(len(data)):
        with pytest.raises(ValueError, match=r"damaged|not a model"):
            LanguageModel(data[:end], "model")
