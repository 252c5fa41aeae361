"""The arrays and hashes of extraction, against the definition written plainly."""

import random
from itertools import combinations, product

import pytest

from bunkei.learn import extraction
from bunkei.learn.corpus import Pair
from bunkei.learn.notation import Slot
from bunkei.learn.phrase_table import sides


def random_pair(chance):
    source, target = (tuple(chance.choices(letters, k=chance.randint(1, 9))) for letters in ("abc", "xyz"))
    places = product(range(len(source)), range(len(target)))
    links = [(i, j) for i, j in places if chance.random() < (0.6 if i == j else 0.04)]
    if chance.random() < 0.5:
        links = [(i, len(target) - 1 - j) for i, j in links]
    return Pair(1, "", "", source, target), tuple(sorted(links))


def phrases(pair, links):
    """Each box that no link leaves, its links, and whether they touch all four edges."""
    for (a, b), (c, d) in product(*(combinations(range(len(side) + 1), 2) for side in (pair.source, pair.target))):
        inside = {(i, j) for i, j in links if a <= i < b or c <= j < d}
        if inside and all(a <= i < b and c <= j < d for i, j in inside) and b - a <= extraction.LONGEST_PHRASE:
            sources, targets = zip(*inside, strict=True)
            if max(min(targets) - c, d - 1 - max(targets)) <= extraction._MOST_LOOSE:
                yield (a, b, c, d), inside, (min(sources), max(sources) + 1, min(targets), max(targets) + 1)


def side(words, whole, holes):
    starts = {start: Slot(n) for n, (start, _) in enumerate(holes, 1)}
    hidden = {at for start, end in holes for at in range(start + 1, end)}
    return tuple(starts.get(at, words[at]) for at in range(*whole) if at not in hidden)


def oracle(pair, links):
    boxes = list(phrases(pair, links))
    for whole, inside, _ in boxes:
        parts = sorted((box, own) for box, own, tight in boxes if box == tight and own < inside)
        for chosen in (each for count in range(3) for each in combinations(parts, count)):
            holes = [box for box, _ in chosen]
            if (holes[1:] and holes[0][1] >= holes[1][0]) or not inside.difference(*(own for _, own in chosen)):
                continue
            source = side(pair.source, whole[:2], [hole[:2] for hole in holes])
            target = side(pair.target, whole[2:], [hole[2:] for hole in holes])
            if len(source) <= extraction.MOST_ELEMENTS and len(target) - len(holes) <= extraction._MOST_TARGET_WORDS:
                yield source, target


@pytest.mark.parametrize("seed", range(10))
def test_it_finds_each_consistent_pattern_once_and_hashes_equal_sides_alike(seed):
    chance = random.Random(seed)
    pairs, alignments = zip(*(random_pair(chance) for _ in range(12)), strict=True)
    found = extraction.extract(pairs, alignments, 0)
    patterns = [(tuple(source), tuple(target)) for source, target, _ in sides(found, pairs)]
    wanted = {(n, each) for n, pair in enumerate(pairs) for each in oracle(pair, alignments[n])}
    assert set(zip(found["pair"].tolist(), patterns, strict=True)) == wanted
    assert len(found) == len(wanted) > 0
    for n, name in enumerate(("source", "target")):
        texts, hashes = [each[n] for each in patterns], found[name].tolist()
        assert len(set(texts)) == len(set(hashes)) == len(set(zip(texts, hashes, strict=True)))


def test_a_pair_with_no_links_gives_nothing():
    assert len(extraction.extract([Pair(1, "", "", ("a",), ("x",))], [()], 0)) == 0
