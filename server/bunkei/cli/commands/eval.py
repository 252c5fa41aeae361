import os
import sys
from argparse import Namespace
from collections.abc import Mapping, Sequence
from contextlib import closing
from dataclasses import asdict
from functools import partial
from pathlib import Path

from bunkei.cli.progress import Progress
from bunkei.cli.reports import to_json
from bunkei.cli.scoring import comparison_lines, score_lines, work_lines
from bunkei.cli.translating import project_for
from bunkei.engine.ranks import Rank
from bunkei.errors import InputError, LimitError
from bunkei.learn.comparison import combine, compare, is_kept
from bunkei.learn.evaluation import Attempt, attempt, evaluate
from bunkei.learn.outputs import Outputs, read_outputs
from bunkei.learn.pairs import INCOMPLETE, BadRow, Sentence, read_pairs, sample
from bunkei.learn.scores import Scorer
from bunkei.project.parallel import cores, ordered_map
from bunkei.project.project import Project
from bunkei.project.writing import write_atomically

_BAD_ROWS_SHOWN = 5
_ONE_CELL = str.maketrans("\t\r\n", "   ")


def run(options: Namespace) -> int:
    _require_agreement(options)
    pairs = Path(options.pairs)
    output = None if options.output is None else Path(options.output)
    project = project_for(options)
    encoding = project.layer.setting("encoding")
    every, bad = read_pairs(pairs, encoding)
    sentences = every if options.sample is None else sample(every, options.sample, options.seed or 0)
    theirs = None
    if options.against is not None:
        theirs = read_outputs(Path(options.against), options.column, pairs, every, encoding)
        theirs.require(sentences, pairs)
    if output:
        _require_writable(output, {"the pairs": pairs} | ({"the other system's output": theirs.path} if theirs else {}))
    _report_bad_rows(pairs, bad)
    scorer = Scorer(project.translator.target.code)
    results = _translate(project, sentences, options)
    attempts = [result for result in results if isinstance(result, Attempt)]
    refused = [result for result in results if isinstance(result, BadRow)]
    _report_bad_rows(pairs, refused)
    if not attempts:
        raise InputError(f"{pairs}: no sentence is left to score")
    if options.combine and not any(a.rank for a in attempts):
        print("bunkei: --combine keeps nothing of ours: only a learned dictionary gives ranks", file=sys.stderr)
    if output:
        rows = {row.line: _row("", "error", "") for row in bad if row.cause not in INCOMPLETE}
        for sentence, result in zip(sentences, results, strict=True):
            chosen = _chosen(sentence, result, theirs, options.combine)
            rows[sentence.line] = _row(sentence.source, *chosen, *sentence.references)
        write_atomically(output, "".join(rows[line] for line in sorted(rows)).encode())
    left_out = sorted([*bad, *refused], key=lambda row: row.line)
    print(_report(attempts, left_out, theirs, scorer, project.grammar.topics, options))
    return 0


def _require_agreement(options: Namespace) -> None:
    if options.seed is not None and options.sample is None:
        raise InputError("--seed chooses a sample; give --sample N too")
    for flag in ("column", "combine"):
        if getattr(options, flag) is not None and options.against is None:
            raise InputError(f"--{flag} needs another system's output; give --against FILE too")


def _translate(project: Project, sentences: Sequence[Sentence], options: Namespace) -> list[Attempt | BadRow]:
    jobs = min(1 if options.jobs is None else options.jobs or cores(), len(sentences))
    results = ordered_map(partial(_attempt, category=options.category), project, sentences, jobs, cache=options.cache)
    done = []
    with closing(Progress("sentences", len(sentences))) as progress, closing(results):
        for result in results:
            done.append(result)
            progress.advance()
    return done


def _chosen(
    sentence: Sentence, result: Attempt | BadRow, theirs: Outputs | None, least: Rank | None
) -> tuple[str, str]:
    """The status and the translation that --output gets."""
    if theirs and least and (isinstance(result, BadRow) or not is_kept(result, least)):
        return "other", theirs.by_source[sentence.source]
    return ("error", "") if isinstance(result, BadRow) else (result.status, result.translation)


def _report(
    attempts: Sequence[Attempt],
    bad: Sequence[BadRow],
    theirs: Outputs | None,
    scorer: Scorer,
    topics: Sequence[str],
    options: Namespace,
) -> str:
    evaluation = evaluate(attempts, scorer, options.top)
    fields = asdict(evaluation) | {"bad_rows": [asdict(row) for row in bad], "against": None, "combined": None}
    fields["topics"] = topics
    lines = list(score_lines(evaluation, len(bad)))
    lines[1:1] = [f"Topics: {', '.join(topics)}"] if topics else []
    if theirs:
        comparison = compare(attempts, theirs.by_source, scorer)
        combined = combine(attempts, theirs.by_source, options.combine, scorer) if options.combine else None
        fields["against"] = {"file": str(theirs.path), "column": theirs.column} | asdict(comparison)
        fields["combined"] = asdict(combined) if combined else None
        lines += comparison_lines(theirs, comparison, combined)
    return to_json(fields, indent=2) if options.format == "json" else "\n".join([*lines, *work_lines(evaluation)])


def _attempt(project: Project, sentence: Sentence, category: str | None) -> Attempt | BadRow:
    try:
        return attempt(project, sentence, category)
    except LimitError as error:
        return BadRow(sentence.line, str(error))


def _require_writable(output: Path, inputs: Mapping[str, Path]) -> None:
    """Before the work, which may take minutes."""
    for name, path in inputs.items():
        if output.exists() and output.samefile(path):
            raise InputError(f"{output}: --output would overwrite {name}; name another file")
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
