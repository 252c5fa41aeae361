"""The parts of the benchmark. Each yields the rows of one table."""

import json
import re
import shutil
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from importlib.util import find_spec
from pathlib import Path
from statistics import mean, median
from time import perf_counter

from . import editing, sentences
from .client import connected
from .editing import GRAMMAR, MARKER, RULES, TESTS, VOCABULARY, line_of
from .generator import generate
from .processes import BUNKEI, Run, apart, run
from .report import Row, duration, latency, megabytes, p95, require, under

_SMALL = 2000
_ERRORS = 100_000


def _clean_check(project: Path, *options: str) -> Run:
    done = run(*BUNKEI, "check", *options, project)
    require(done.status == 0 and "Checked" in done.output, f"check failed: {done.output[-400:]}")
    return done


@dataclass
class Bench:
    """A generated folder, and the measures that several parts need."""

    folder: Path
    scratch: Path
    vocabulary: str
    scale_to: int
    plot: Path

    @property
    def project(self) -> Path:
        return self.folder / "project"

    @cached_property
    def entries(self) -> int:
        return (self.project / VOCABULARY).read_bytes().count(b"\n")

    @cached_property
    def lt_comp(self) -> Run | None:
        if not shutil.which("lt-comp"):
            return None
        done = run("lt-comp", "lr", self.folder / "peer.dix", self.scratch / "peer.bin")
        require(done.status == 0, f"lt-comp failed: {done.last_line}")
        return done

    @cached_property
    def cold(self) -> Run:
        return _clean_check(self.project, "--no-cache")

    @cached_property
    def sentence_times(self) -> list[float]:
        return apart(sentences.ours, self.folder)

    def warm_the_cache(self) -> None:
        _clean_check(self.project)

    def beside_lt_comp(self, what: str, seconds: float, share: float) -> Row:
        if self.lt_comp is None:
            return Row(what, duration(seconds), "skipped: lt-comp is not installed")
        ratio, peer = seconds / self.lt_comp.seconds, f"lt-comp {duration(self.lt_comp.seconds)}"
        return Row(what, duration(seconds), peer, ratio, f"at most {share}×", ratio <= share)


def cold(bench: Bench) -> Iterator[Row]:
    """Checking from nothing"""
    ours, peer = bench.cold, bench.lt_comp
    yield bench.beside_lt_comp("`check --no-cache`", ours.seconds, 0.5)
    beside, ratio = (f"lt-comp {megabytes(peer.peak)}", ours.peak / peer.peak) if peer else ("", None)
    yield Row("Its peak memory", megabytes(ours.peak), beside, ratio, "under 400 MB", ours.peak < 400e6)
    yield Row("Its verdict", re.findall(r"Checked .*", ours.output)[-1])


def warm(bench: Bench) -> Iterator[Row]:
    """Checking again after one small file changed"""
    bench.warm_the_cache()
    originals = {name: (bench.project / name).read_text("utf-8") for name in (TESTS, GRAMMAR)}
    tests, grammar = originals[TESTS].splitlines(), originals[GRAMMAR].splitlines()

    def check(what: str, name: str, lines: list[str], sign: str) -> Row:
        (bench.project / name).write_text("\n".join(lines) + "\n", "utf-8")
        done = run(*BUNKEI, "check", bench.project)
        require(done.status == 1 and sign in done.output, f"check did not notice the change to {what}")
        return bench.beside_lt_comp(f"`check` after a change to {what}", done.seconds, 0.1)

    try:
        # This line now fails, and its message quotes the translation, which shows each later edit.
        tests[line_of(tests, "> the ")] += " => 誤り"
        yield check("a test line", TESTS, tests, "test-mismatch")
        for n, (kind, beginning) in enumerate(RULES.items()):
            line, word = line_of(grammar, beginning), MARKER + "ゐ" * (n + 1) + MARKER
            grammar[line] = f"{grammar[line].removesuffix('];')} {word}];"
            yield check(f"a grammar pattern {kind}", GRAMMAR, grammar, word)
    finally:
        for name, text in originals.items():
            (bench.project / name).write_text(text, "utf-8")


def sentence(bench: Bench) -> Iterator[Row]:
    """Translating a sentence"""
    times = bench.sentence_times
    ours, what = mean(times[: sentences.SAMPLE]), f"Mean of the first {sentences.SAMPLE} sentences"
    if find_spec("nltk"):
        loading, theirs = apart(sentences.nltks, bench.folder)
        ratio, peer = mean(theirs) / ours, f"NLTK {duration(mean(theirs))}, after {duration(loading)} to load"
        yield Row(what, duration(ours), peer, ratio, "at least 50× faster", ratio >= 50)
    else:
        yield Row(what, duration(ours), "skipped: NLTK is not installed")
    yield Row(f"Mean of all {len(times)}", duration(mean(times)), f"worst {duration(max(times))}")


def keystroke(bench: Bench) -> Iterator[Row]:
    """Keystroke to diagnostics in the vocabulary file, 95th percentile"""
    small = editing.typing(apart(generate, bench.scratch / "small", _SMALL, bench.vocabulary, peers=False) / "project")
    for manner, times in editing.typing(bench.project).items():
        ours, base = p95(times), p95(small[manner])
        yield latency(manner.capitalize(), times)
        what, met = f"{manner.capitalize()}, against {_SMALL:,} entries", ours <= 2 * base or ours < 0.025
        yield Row(what, duration(ours), duration(base), ours / base, "at most 2×, or under 25 ms", met)


def editor(bench: Bench) -> Iterator[Row]:
    """Opening, and the 95th percentile of other answers"""
    bench.warm_the_cache()
    yield from editing.responses(bench.project)


def translate(bench: Bench) -> Iterator[Row]:
    """The whole `translate` process"""
    runs = [run(*BUNKEI, "translate", "-p", "en-ja", "--format", "json", "The girl danced.") for _ in range(6)]
    for done in runs:
        require(done.status == 0 and "踊った" in str(json.loads(done.output)), f"translate gave {done.output}")
    yield under("One sentence with en-ja, warm, median of 5", median(done.seconds for done in runs[1:]), 1)


def length(bench: Bench) -> Iterator[Row]:
    """Sentence length"""
    series = {}
    for name, project in ((f"{bench.entries:,} entries", bench.project), ("en-ja", None)):
        times = apart(sentences.translated, project or "en-ja", sentences.chains(project))
        usual = times[: len(sentences.LENGTHS)]
        row = under(f"{usual[-1].words} words, {name}", usual[-1].seconds, 1)
        if failed := [timed.words for timed in usual if timed.status != "parsed"]:
            # A generated grammar covers these sentences by construction; a shipped one may have a gap.
            require(project is None, f"{name}: no whole parse of {failed[0]} words")
            row = row._replace(beside=f"no whole parse of {failed[0]} words, so not plotted", met=False)
        else:
            series[name] = usual
        yield row
        last = times[-1]
        verdict = f"{last.status}, {'past' if last.over_budget else 'within'} the budget"
        met = last.status == "partial" if last.over_budget else None
        yield Row(f"{last.words:,} words, {name}", duration(last.seconds), verdict, None, "fragments, and says so", met)
    if find_spec("matplotlib"):
        sentences.plot(series, bench.plot)
    else:
        yield Row("Plot", "skipped: matplotlib is not installed")


def leak(bench: Bench) -> Iterator[Row]:
    """Memory over a thousand edits"""
    return editing.leak(bench.project)


def errors(bench: Bench) -> Iterator[Row]:
    """A file with 100,000 errors"""
    project = bench.scratch / "errors"
    project.mkdir()
    (project / "table.fdt").write_text("S = { };\n", "utf-8")
    (project / VOCABULARY).write_text("".join(f"[en:S w{n}:pxos=n:*] [ja:S 語];\n" for n in range(_ERRORS)), "utf-8")
    done = run(*BUNKEI, "check", "--no-cache", project)
    require(done.status == 1, f"check found no error: {done.last_line}")
    start = perf_counter()
    with connected(project) as client:
        client.open(VOCABULARY)
        found = client.diagnostics(VOCABULARY, bool)
        seconds = perf_counter() - start
    for what, took, listed, text in (
        ("`check --no-cache`", done.seconds, done.output.count("[unknown-feature]"), done.output),
        ("Starting the server to diagnostics", seconds, len(found), "\n".join(each["message"] for each in found)),
    ):
        met = 0 < listed <= _ERRORS / 10 and bool(re.search(r"\d{2},?\d{3} more(?! with --unsafe)", text))
        yield Row(what, duration(took), f"{listed:,} listed", None, "capped, and says how many more", met)


def scale(bench: Bench) -> Iterator[Row]:
    """Scaling, on the synthetic vocabulary"""

    def measures(entries: int) -> tuple[float, ...]:
        folder = apart(generate, bench.scratch / f"scale-{entries}", entries, peers=False)
        done, keys = _clean_check(folder / "project", "--no-cache"), editing.typing(folder / "project", False)
        return done.seconds, done.peak, mean(apart(sentences.ours, folder)), p95(keys["back to back"])

    growth = bench.scale_to / bench.entries
    names = ("`check --no-cache`", "Its peak memory", "A sentence, mean", "A keystroke, 95th percentile")
    shows, limits = (duration, megabytes, duration, duration), (growth, growth, 2, 2)
    both = measures(bench.entries), measures(bench.scale_to)
    for name, show, limit, base, large in zip(names, shows, limits, *both, strict=True):
        what, beside = f"{name}, {bench.scale_to:,} entries", f"{show(base)} at {bench.entries:,}"
        yield Row(what, show(large), beside, large / base, f"at most {limit:.3g}×", large / base <= limit)


PARTS: dict[str, Callable[[Bench], Iterator[Row]]] = {
    part.__name__: part for part in (cold, warm, sentence, keystroke, editor, translate, length, leak, errors, scale)
}
