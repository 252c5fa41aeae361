"""How many planted conflicts and shadowings `bunkei check` finds, and how many near misses it reports.

Usage: python benchmarks/conflicts.py [PROJECT] [--seed N] [--copies N] [--misses]

Only translations prove a plant, never the rules under test. A plant that they don't prove is counted apart.
"""

import argparse
import shutil
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from random import Random
from typing import Literal

from conflicts_plants import KINDS, Line, Plant, Planter, Vocabulary, survey

import bunkei

CODES = ("priority-conflict", "shadowed-pattern")
GOAL = 0.98
Arrangement = Literal["as planted", "swapped", "without winners"]
Places = dict[tuple[Path, int], Line]
Translations = list[str | None]


@dataclass(frozen=True)
class Verdict:
    plant: Plant
    is_proven: bool
    reports: list[bunkei.Diagnostic]


def lay_out(source: Path, copy: Path, words: Vocabulary, plants: Sequence[Plant], how: Arrangement) -> Places:
    """Copies the project with the plants before and after its own entries, and says where each line went."""
    shutil.copytree(source, copy)
    early: list[Line] = []
    late: list[Line] = []
    for number, plant in enumerate(plants):
        lines = plant.lines[how == "without winners" and plant.code == "shadowed-pattern" :]
        if plant.apart:
            early.append(lines[0])
            late += lines[1:]
        else:
            (early if number % 3 == 0 else late).extend(lines)
    if how == "swapped":
        early, late = late[::-1], early[::-1]
    first, last = (copy / name for name in words.files)
    first.write_text("".join(f"{line.text}\n" for line in early) + first.read_text("utf-8"), "utf-8")
    before = last.read_text("utf-8") + "\n"
    last.write_text(before + "".join(f"{line.text}\n" for line in late), "utf-8")
    (copy / "planted.fdt").write_text("".join(f"{plant.table}\n" for plant in plants if plant.table), "utf-8")
    places = {(first, number): line for number, line in enumerate(early, 1)}
    return places | {(last, number): line for number, line in enumerate(late, before.count("\n") + 1)}


def translations(copy: Path, plants: Sequence[Plant]) -> list[Translations]:
    project = bunkei.load(copy, cache=False)
    results = ([project.translate(sentence) for sentence in plant.sentences] for plant in plants)
    return [[each.translation if each.status == "parsed" else None for each in row] for row in results]


def is_proven(plant: Plant, planted: Translations, swapped: Translations, without_winner: Translations) -> bool:
    def wins(line: Line, results: Translations) -> bool:
        return any(line.marker in result for result in results if result)

    if plant.is_fault and plant.code == "priority-conflict":
        return any(one and other and one != other for one, other in zip(planted, swapped, strict=True))
    if planted != swapped:
        return False
    if plant.is_fault:
        winner, loser = plant.rivals
        return wins(winner, planted) and not wins(loser, planted) and wins(loser, without_winner)
    others_win = len(plant.rivals) > 1 or any(result and plant.rivals[0].marker not in result for result in planted)
    return others_win and all(wins(line, planted) for line in plant.rivals)


def warnings_of(project: Path) -> list[bunkei.Diagnostic]:
    found = bunkei.check(project, cache=False)
    return [each for each in found if each.code in CODES and each.severity in ("error", "warning")]


def judge(source: Path, words: Vocabulary, plants: Sequence[Plant]) -> tuple[list[Verdict], list[bunkei.Diagnostic]]:
    """A verdict on each plant of one copy, and the reports that concern none of them."""
    arrangements: tuple[Arrangement, ...] = ("as planted", "swapped", "without winners")
    with tempfile.TemporaryDirectory() as folder:
        copies = {how: Path(folder).resolve() / how for how in arrangements}
        places = {how: lay_out(source, copy, words, plants, how) for how, copy in copies.items()}["as planted"]
        evidence = zip(plants, *(translations(copy, plants) for copy in copies.values()), strict=True)
        verdicts = [Verdict(row[0], is_proven(*row), []) for row in evidence]
        found = warnings_of(copies["as planted"])
    strays = []
    for report in found:
        on = places.get((report.file, report.line))
        lines = {on, *(places.get((other.file, other.line)) for other in report.related)}
        touched = [verdict for verdict in verdicts if not lines.isdisjoint(verdict.plant.lines)]
        # An attachment conflict is there with any verb, so a report of it may name another plant's.
        faults = [verdict for verdict in touched if verdict.plant.is_fault and verdict.plant.kind == "attachment"]
        for verdict in faults or touched:
            plant = verdict.plant
            is_apt = report.code == plant.code and (plant.code == "priority-conflict" or on == plant.rivals[1])
            if not plant.is_fault or (is_apt and report.witness):
                verdict.reports.append(report)
        if not touched:
            strays.append(report)
    return verdicts, strays


def sow(words: Vocabulary, seed: int, copies: int) -> Iterator[list[Plant]]:
    """For each copy, two faults and two near misses of every kind."""
    random = Random(seed)
    for _ in range(copies):
        planter = Planter(words, random)
        plants = [planter.plant(kind, is_fault) for kind in KINDS for is_fault in (True, True, False, False)]
        yield random.sample(plants, len(plants))


def show(verdict: Verdict) -> None:
    plant = verdict.plant
    what = "unproven" if not verdict.is_proven else "missed" if plant.is_fault else "false report"
    print(f"{what}: {plant.kind} ({'fault' if plant.is_fault else 'near miss'})")
    details = [*(line.text for line in plant.lines), plant.table, *(f"> {sentence}" for sentence in plant.sentences)]
    details += [f"{report.code}: {report.message} {report.witness}" for report in verdict.reports]
    print(*(f"    {detail}" for detail in details if detail), sep="\n")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("project", nargs="?", default="en-ja", help="an English-Japanese project with no parent")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--copies", type=int, default=10, help=f"each has {2 * len(KINDS)} faults")
    parser.add_argument("--misses", action="store_true", help="show the entries of each plant that went wrong")
    options = parser.parse_args()
    source = bunkei.load(options.project).root
    words = survey(source)
    if len(words.nouns) < 4:
        parser.error(f"{options.project} needs four classes of nouns")
    already = len(warnings_of(source))
    counts: Counter[tuple[str, str]] = Counter()
    elsewhere = 0
    for plants in sow(words, options.seed, options.copies):
        verdicts, strays = judge(source, words, plants)
        elsewhere += max(len(strays) - already, 0)
        if options.misses and len(strays) > already:
            print(*(f"elsewhere: {stray} {stray.witness}" for stray in strays), sep="\n")
        for verdict in verdicts:
            total, hits = ("planted", "found") if verdict.plant.is_fault else ("near", "false")
            for kind in (verdict.plant.kind, "all"):
                counts[kind, total if verdict.is_proven else "unproven"] += 1
                counts[kind, hits] += verdict.is_proven and bool(verdict.reports)
            if options.misses and (not verdict.is_proven or bool(verdict.reports) != verdict.plant.is_fault):
                show(verdict)
    print(f"{'kind':28}{'found/planted':>15}{'false/near misses':>20}{'unproven':>10}")
    for kind in (*KINDS, "all"):
        found, planted, false, near = (counts[kind, name] for name in ("found", "planted", "false", "near"))
        print(f"{kind:28}{f'{found}/{planted}':>15}{f'{false}/{near}':>20}{counts[kind, 'unproven']:>10}")
    print(f"Reports on no plant: {elsewhere} new, beside the dictionary's own {already}.")
    return int(counts["all", "found"] < GOAL * counts["all", "planted"] or counts["all", "false"] > 0)


if __name__ == "__main__":
    sys.exit(main())
