"""Short seeded runs of the fuzz targets, which need no atheris."""

import sys
from importlib import import_module
from pathlib import Path
from random import Random

import pytest

sys.path.append(str(Path(__file__).parents[1]))
from fuzz.targets import NAMES

RUNS = 150


def mutated(rng, target):
    data = rng.choice(target.SEEDS)
    for _ in range(rng.randint(1, 3)):
        at, other = rng.randrange(len(data) + 1), rng.choice(target.SEEDS)
        start = rng.randrange(len(other))
        new = rng.choice([b"", rng.randbytes(1), rng.choice(target.WORDS).encode(), other[start : start + 30]])
        data = data[:at] + new + data[at + rng.choice([0, 0, 1, 8]) :]
    return data


@pytest.mark.parametrize("name", NAMES)
def test_the_properties_hold_for_damaged_seeds(name):
    target, rng = import_module(f"fuzz.targets.{name}"), Random(name)
    for data in [*target.SEEDS, *(mutated(rng, target) for _ in range(RUNS))]:
        try:
            target.holds(data)
        except Exception as error:
            error.add_note(f"the input was {data!r}")
            raise
