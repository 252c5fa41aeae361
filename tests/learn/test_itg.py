from functools import cache
from itertools import pairwise
from math import inf, log
from random import Random

import pytest

from bunkei.errors import InputError
from bunkei.learn.alignment import Alignment
from bunkei.learn.corpus import Pair
from bunkei.learn.structures.chances import WordChances
from bunkei.learn.structures.itg import BEAM, LONGEST, align_structure
from bunkei.learn.structures.itg_chart import Chart
from bunkei.learn.structures.itg_weights import SCALE
from bunkei.learn.structures.trees import Brackets, Span


def brackets(length, **phrases):
    return Brackets({Span(*span): label for label, span in phrases.items()}, ("W",) * length)


def shown(source, target, links, *guides):
    """Each character is a word, and `links` has a pair of them for each translation."""
    chances = [[0.5 * (one + other in links.split()) for other in target] for one in source]

    def show(node):
        if not node.children:
            return f"{source[slice(*node.source)]}/{target[slice(*node.target)]}"
        inside = " ".join(map(show, node.children))
        return (f"<{inside}>" if node.is_inverted else f"[{inside}]") + node.label

    return show(align_structure(chances, *guides))


def random_brackets(random, length):
    phrases, spans = {}, [Span(0, length)]
    for start, end in spans:
        if end - start > 1:
            if random.random() < 0.7:
                phrases[Span(start, end)] = "P"
            split = random.randrange(start + 1, end)
            spans += [Span(start, split), Span(split, end)]
    return Brackets(phrases, ("W",) * length) if random.random() < 0.7 else None


def random_case(seed, shortest, longest):
    """A translation with moved runs of words, missing words and false friends."""
    random = Random(seed)
    n, m = random.randint(shortest, longest), random.randint(shortest, longest)
    order = [*range(m)]
    for _ in range(2):
        a, b, c = sorted(random.choices(range(m + 1), k=3))
        order[a:c] = order[b:c] + order[a:b]
    chances = [[10 ** random.uniform(-9, -2) * (random.random() < 0.1) for _ in range(m)] for _ in range(n)]
    for i, row in enumerate(chances):
        if random.random() < 0.8:
            row[order[i * m // n]] = random.uniform(0.01, 1)
    return chances, random_brackets(random, n), random_brackets(random, m)


def by_definition(chances, source, target):
    """The logarithm of the best derivation's weight, by trying every one."""

    def weight(guide, start, split, end):
        if not guide or split in (start, end):
            return 0
        if any(a < start < b < end or start < a < end < b for a, b in guide.phrases):
            return log(0.0001)
        return log(10) * ((start, end) in guide.phrases)

    @cache
    def best(s, t, u, v):
        if t - s + v - u <= 1:
            return log(0.0001)
        found = log(chances[s][u]) if t - s == v - u == 1 and chances[s][u] else -inf
        for i in range(s, t + 1):
            for j in range(u, v + 1):
                for parts in (((s, i, u, j), (i, t, j, v)), ((s, i, j, v), (i, t, u, j))):
                    if (s, t, u, v) not in parts:
                        own = weight(source, s, i, t) + weight(target, u, j, v)
                        found = max(found, best(*parts[0]) + best(*parts[1]) + own)
        return found

    return best(0, len(chances), 0, len(chances[0]))


def test_brackets_decide_what_the_words_leave_open():
    assert shown("abcd", "ABCD", "aA bB cC dD", None) == "[a/A b/B c/C d/D]X"
    guide = brackets(4, S=(0, 4), VP=(1, 4), NP=(2, 4))
    assert shown("abcd", "ABCD", "aA bB cC dD", guide) == "[a/A [b/B [c/C d/D]NP]VP]S"


def test_inversions_are_flattened_too():
    assert shown("abcd", "CBAD", "aA bB cC dD", None) == "[<a/A b/B c/C>X d/D]X"


def test_a_phrase_that_the_target_splits_gives_way_to_a_misfit():
    assert shown("abc", "BAC", "aA bB cC", brackets(3, VP=(0, 3), NP=(1, 3))) == "[<a/A b/B>X c/C]VP"


def test_empty_source_words_stay_in_their_phrase_and_empty_target_words_rise():
    guide = brackets(4, NP=(0, 4), PP=(1, 4), N=(2, 4))
    assert shown("aotb", "BxA", "aA bB", guide) == "<a/A /x [o/ [t/ b/B]N]PP>NP"


def test_target_brackets_hold_an_empty_word():
    guide = brackets(3, S=(0, 3), NP=(0, 2))
    assert shown("abc", "ABxC", "aA bB cC", guide) == "[[a/A b/B]NP /x c/C]S"
    assert shown("abc", "ABxC", "aA bB cC", guide, brackets(4, NP=(0, 3))) == "[[a/A b/B /x]NP c/C]S"


def test_an_order_that_no_inversion_gives_loses_one_link():
    assert shown("abcd", "BDAC", "aA bB cC dD", None).count("/") == 5


@pytest.mark.parametrize(("links", "tree"), [("aA", "a/A"), ("", "[a/ /A]X")])
def test_single_words(links, tree):
    assert shown("a", "A", links, None) == tree


def test_the_exact_parser_finds_the_best_derivation():
    for seed in range(80):
        chances, *guides = random_case(seed, 1, 5)
        all_empty = (len(chances) + len(chances[0])) * log(0.0001)
        found = Chart(chances, *guides, None).score / SCALE + all_empty
        assert found == pytest.approx(by_definition(chances, *guides), abs=0.01), seed


def test_pruning_seldom_loses_the_best_derivation():
    cases = [random_case(seed, 11, 14) for seed in range(40)]
    losses = [Chart(*case, None).score - Chart(*case, BEAM).score for case in cases]
    assert min(losses) == 0
    assert losses.count(0) >= 36


@pytest.mark.parametrize("beam", [1, 4, BEAM, None])
def test_any_beam_gives_a_tree_over_every_word(beam):
    for seed in range(60):
        chances, *guides = random_case(seed, 1, 13)
        tree = align_structure(chances, *guides, beam)
        assert (tree.source, tree.target) == ((0, len(chances)), (0, len(chances[0])))
        for node in tree.walk():
            if not node.children:
                (s, t), (u, v) = node.source, node.target
                assert (t - s, v - u) in ((0, 1), (1, 0)) or ((t - s, v - u) == (1, 1) and chances[s][u])
                continue
            assert len(node.children) > 1
            targets = [child.target for child in node.children][:: -1 if node.is_inverted else 1]
            for whole, parts in ((node.source, [child.source for child in node.children]), (node.target, targets)):
                assert (parts[0].start, parts[-1].end) == whole
                assert all(one.end == other.start for one, other in pairwise(parts))


@pytest.mark.parametrize("chances", [[], [[]], [[0.5] * (LONGEST + 1)]])
def test_empty_and_overlong_sentences_are_refused(chances):
    with pytest.raises(InputError, match="words"):
        align_structure(chances, None)


def test_chances_follow_the_corpus_and_favour_given_links():
    links = [((0, 1), (1, 0))]
    chances = WordChances([Pair(1, "", "", ("a", "b"), ("乙", "甲"))], Alignment(links, links, links))
    pair = Pair(2, "", "", ("a", "a", "ufo"), ("甲", "乙", "UFO"))
    assert chances.of(pair) == [[1, 0, 0], [1, 0, 0], [0, 0, 0.5]]
    first, second, _ = chances.of(pair, ((0, 1), (1, 0)))
    assert second[0] > first[0] > 0
    assert first[1] > 0
