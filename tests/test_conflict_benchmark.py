"""The benchmark of planted conflicts has to be right itself before its figures mean anything."""

from dataclasses import replace
from importlib import import_module
from pathlib import Path

import pytest

import bunkei


@pytest.fixture
def benchmark(monkeypatch):
    monkeypatch.syspath_prepend(Path(__file__).parent.parent / "benchmarks")
    return import_module("conflicts")


def test_translations_prove_each_plant_and_refute_its_opposite(benchmark, monkeypatch):
    monkeypatch.setattr(benchmark, "warnings_of", lambda _: [])
    # Both judgements lay out the same three copies.
    translate, seen = benchmark.translations, {}

    def once(copy, plants):
        return seen.get(copy.name) or seen.setdefault(copy.name, translate(copy, plants))

    monkeypatch.setattr(benchmark, "translations", once)
    source = bunkei.load("en-ja").root
    words = benchmark.survey(source)
    [plants] = benchmark.sow(words, seed=7, copies=1)
    assert [plants] == list(benchmark.sow(words, seed=7, copies=1))
    verdicts, _ = benchmark.judge(source, words, plants)
    assert [verdict.plant for verdict in verdicts if not verdict.is_proven] == []
    verdicts, _ = benchmark.judge(source, words, [replace(plant, is_fault=not plant.is_fault) for plant in plants])
    assert [verdict.plant for verdict in verdicts if verdict.is_proven] == []
