import os
import sys
from argparse import Namespace
from collections.abc import Iterator, Sequence
from contextlib import closing
from dataclasses import asdict
from functools import partial
from pathlib import Path

from wcwidth import wcswidth

from bunkei.cli.progress import Progress
from bunkei.cli.reports import to_json
from bunkei.cli.terminal import counted
from bunkei.cli.translating import project_for
from bunkei.errors import InputError, LimitError
from bunkei.learn.evaluation import Attempt, Evaluation, Gap, attempt, evaluate
from bunkei.learn.pairs import INCOMPLETE, BadRow, Sentence, read_pairs, sample
from bunkei.learn.scores import Scorer
from bunkei.project.parallel import cores, ordered_map
from bunkei.project.project import Project
from bunkei.project.writing import write_atomically

_BAD_ROWS_SHOWN = 5
_ONE_CELL = str.maketrans("\t\r\n", "   ")


def run(options: Namespace) -> int:
    pairs = Path(options.pairs)
    output = None if options.output is None else Path(options.output)
    if options.seed is not None and options.sample is None:
        raise InputError("--seed chooses a sample; give --sample N too")
    project = project_for(options)
    sentences, bad = read_pairs(pairs, project.layer.setting("encoding"))
    if output:
        _require_writable(output, pairs)
    _report_bad_rows(pairs, bad)
    if options.sample is not None:
        sentences = sample(sentences, options.sample, options.seed or 0)
    scorer = Scorer(project.translator.target.code)
    jobs = min(1 if options.jobs is None else options.jobs or cores(), len(sentences))
    results = ordered_map(partial(_attempt, category=options.category), project, sentences, jobs, cache=options.cache)
    attempts, refused = [], []
    rows = {row.line: _row("", "error", "") for row in bad if row.cause not in INCOMPLETE}
    with closing(Progress("sentences", len(sentences))) as progress, closing(results):
        for sentence, result in zip(sentences, results, strict=True):
            if isinstance(result, BadRow):
                refused.append(result)
                rows[sentence.line] = _row(sentence.source, "error", "", *sentence.references)
            else:
                attempts.append(result)
                rows[sentence.line] = _row(sentence.source, result.status, result.translation, *sentence.references)
            progress.advance()
    _report_bad_rows(pairs, refused)
    bad = sorted([*bad, *refused], key=lambda row: row.line)
    if not attempts:
        raise InputError(f"{pairs}: no sentence is left to score")
    if output:
        write_atomically(output, "".join(rows[line] for line in sorted(rows)).encode())
    evaluation = evaluate(attempts, scorer, options.top)
    if options.format == "json":
        print(to_json(asdict(evaluation) | {"bad_rows": [asdict(row) for row in bad]}, indent=2))
    else:
        print("\n".join(_text(evaluation, len(bad))))
    return 0


def _attempt(project: Project, sentence: Sentence, category: str | None) -> Attempt | BadRow:
    try:
        return attempt(project, sentence, category)
    except LimitError as error:
        return BadRow(sentence.line, str(error))


def _require_writable(output: Path, pairs: Path) -> None:
    """Before the work, which may take minutes."""
    if output.exists() and output.samefile(pairs):
        raise InputError(f"{output}: --output would overwrite the pairs; name another file")
    if output.exists() and not output.is_file():
        raise InputError(f"{output}: cannot write it: it is not an ordinary file")
    if not output.parent.is_dir() or not os.access(output.parent, os.W_OK):
        raise InputError(f"{output}: cannot write it: its folder is missing or read-only")


def _report_bad_rows(pairs: Path, bad: Sequence[BadRow]) -> None:
    for row in bad[:_BAD_ROWS_SHOWN]:
        print(f"bunkei: {pairs}:{row.line}: {row.cause}; row left out", file=sys.stderr)
    if len(bad) > _BAD_ROWS_SHOWN:
        print(f"bunkei: {pairs}: {len(bad) - _BAD_ROWS_SHOWN} more left out; --format json lists all", file=sys.stderr)


def _row(*cells: str) -> str:
    return "\t".join(cell.translate(_ONE_CELL) for cell in cells) + "\n"


def _text(found: Evaluation, bad_rows: int) -> Iterator[str]:
    left_out = f"; {counted(bad_rows, 'bad row')} left out" if bad_rows else ""
    yield f"{counted(found.sentences, 'sentence')}, {counted(found.references, 'reference')}{left_out}"
    yield f"\n{'status':<10}{'sentences':>10}{'share':>8}{'BLEU':>7}{'chrF':>7}{'NIST':>7}"
    for status, group in found.statuses.items():
        if group.sentences or status != "memory":
            scores = f"{group.bleu:7.1f}{group.chrf:7.1f}{group.nist:7.2f}" if group.sentences else f"{'-':>7}" * 3
            yield f"{status:<10}{group.sentences:>10}{group.share:8.1%}{scores}"
    yield f"{'all':<10}{found.sentences:>10}{1:8.1%}{found.bleu:7.1f}{found.chrf:7.1f}{found.nist:7.2f}\n"
    for name in ("BLEU", "chrF", "NIST"):
        yield f"{name}  {found.signatures[name.lower()]}"
    yield f"\nMedian time: {found.median_ms:.1f} ms a sentence"
    if found.over_budget:
        yield f"Too long or ambiguous to parse whole: {counted(found.over_budget, 'sentence')}"
    yield f"\nUnknown words: {found.distinct_unknown}, in {counted(found.sentences_with_unknown, 'sentence')}"
    yield from _gaps(found.unknown)
    yield f"\nFailed constructions: {found.distinct_constructions}"
    yield from _gaps(found.constructions, with_words=True)


def _gaps(gaps: Sequence[Gap], with_words: bool = False) -> Iterator[str]:
    widths = [max(wcswidth(gap.name), len(gap.name)) for gap in gaps]
    widest = min(max(widths, default=0), 30)
    for gap, width in zip(gaps, widths, strict=True):
        words = f"  [{gap.words}]" if with_words else ""
        yield f"{gap.count:>7}  {gap.name}{' ' * (widest - width)}  {gap.example}{words}"
