"""The text of `bunkei eval`."""

from collections.abc import Iterator, Mapping, Sequence

from wcwidth import wcswidth

from bunkei.cli.terminal import counted
from bunkei.learn.comparison import Combination, Comparison, Contest, Side
from bunkei.learn.evaluation import UNRANKED, Evaluation, Gap, Group
from bunkei.learn.outputs import Outputs
from bunkei.learn.scores import FEWEST_TO_TEST

_METRICS = f"{'BLEU':>7}{'chrF':>7}{'NIST':>7}"


def score_lines(found: Evaluation, bad_rows: int) -> Iterator[str]:
    left_out = f"; {counted(bad_rows, 'bad row')} left out" if bad_rows else ""
    yield f"{counted(found.sentences, 'sentence')}, {counted(found.references, 'reference')}{left_out}"
    whole = {"all": Group(found.sentences, 1, found.bleu, found.chrf, found.nist)}
    statuses: dict[str, Group] = {s: group for s, group in found.statuses.items() if group.sentences or s != "memory"}
    yield from _groups("status", statuses | whole)
    if found.ranks[UNRANKED].sentences < found.sentences:
        yield from _groups("rank", found.ranks | whole)
    yield ""
    for name in ("BLEU", "chrF", "NIST"):
        yield f"{name}  {found.signatures[name.lower()]}"


def comparison_lines(outputs: Outputs, found: Comparison, combined: Combination | None) -> Iterator[str]:
    yield f"\nAgainst {outputs.path}{f', column {outputs.column}' if outputs.column else ''}"
    has_ranks = found.ranks[UNRANKED].sentences < found.all.sentences
    contests = (found.ranks if has_ranks else {}) | {"all": found.all}
    yield from _contests("ours", contests)
    if combined:
        ours = f"ours for {counted(combined.from_ours, 'sentence')} at rank {combined.rank} or above"
        yield f"\nCombined: {ours}, theirs for {combined.from_theirs}"
        yield from _contests("combined", {"all": combined.all})
    yield ""
    if found.all.p:
        yield f"p  paired bootstrap, {found.all.p.signature}; below 0.05, the difference is unlikely to be chance"
    if any(contest.sentences and not contest.p for contest in contests.values()):
        yield f"Fewer than {FEWEST_TO_TEST} sentences are not tested."


def work_lines(found: Evaluation) -> Iterator[str]:
    yield f"\nMedian time: {found.median_ms:.1f} ms a sentence (mean {found.mean_ms:.1f} ms)"
    if found.over_budget:
        yield f"Too long or ambiguous to parse whole: {counted(found.over_budget, 'sentence')}"
    yield f"\nUnknown words: {found.distinct_unknown}, in {counted(found.sentences_with_unknown, 'sentence')}"
    yield from _gaps(found.unknown)
    yield f"\nFailed constructions: {found.distinct_constructions}"
    yield from _gaps(found.constructions, with_words=True)


def _groups(heading: str, groups: Mapping[str, Group]) -> Iterator[str]:
    yield f"\n{heading:<10}{'sentences':>10}{'share':>8}{_METRICS}"
    for name, group in groups.items():
        yield f"{name:<10}{group.sentences:>10}{group.share:8.1%}{_scores(group)}"


def _contests(ours: str, contests: Mapping[str, Contest]) -> Iterator[str]:
    yield f"{'':23}{f' {ours} ':-^18}   {' theirs ':-^18}  {' p ':-^12}"
    yield f"{'rank':<10}{'sentences':>10}{_METRICS}{_METRICS}{'BLEU':>7}{'chrF':>7}"
    for name, contest in contests.items():
        p = f"{contest.p.bleu:7.3f}{contest.p.chrf:7.3f}" if contest.p else f"{'-':>7}" * 2
        yield f"{name:<10}{contest.sentences:>10}{_scores(contest.ours)}{_scores(contest.theirs)}{p}"


def _scores(scores: Group | Side | None) -> str:
    if scores is None or scores.bleu is None:
        return f"{'-':>7}" * 3
    return f"{scores.bleu:7.1f}{scores.chrf:7.1f}{scores.nist:7.2f}"


def _gaps(gaps: Sequence[Gap], with_words: bool = False) -> Iterator[str]:
    widths = [max(wcswidth(gap.name), len(gap.name)) for gap in gaps]
    widest = min(max(widths, default=0), 30)
    for gap, width in zip(gaps, widths, strict=True):
        words = f"  [{gap.words}]" if with_words else ""
        yield f"{gap.count:>7}  {gap.name}{' ' * (widest - width)}  {gap.example}{words}"
