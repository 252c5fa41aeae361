"""BLEU and chrF by sacrebleu, and NIST by NLTK on BLEU's tokens; and whether two systems differ by more than chance."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import zip_longest
from typing import Any

from bunkei.errors import BunkeiError

_TOKENISERS = {"ja": "ja-mecab", "zh": "zh"}
_NIST_ORDER = 5
FEWEST_TO_TEST = 10
"""Resamples of a handful of sentences hardly vary, so that any difference would look significant."""
_RESAMPLES, _FEWEST_RESAMPLES = 1000, 100
_MOST_DRAWS = 10_000_000
"""sacrebleu holds every resample at once, at 80 bytes a sentence drawn."""


@dataclass(frozen=True)
class Scores:
    bleu: float
    chrf: float
    nist: float
    signatures: dict[str, str]


@dataclass(frozen=True)
class PValues:
    bleu: float
    chrf: float
    signature: str


class Scorer:
    def __init__(self, language: str) -> None:
        self._tokeniser = _TOKENISERS.get(re.split("[-_]", language.lower())[0], "13a")
        try:
            from nltk import __version__
            from nltk.translate.nist_score import corpus_nist
            from sacrebleu.metrics.bleu import BLEU
            from sacrebleu.metrics.chrf import CHRF

            # `force` only silences a warning about output that looks tokenised.
            self._bleu, self._chrf = BLEU(tokenize=self._tokeniser, force=True), CHRF()
        except (ImportError, RuntimeError) as error:
            cause = str(error).strip().partition("\n")[0]
            raise BunkeiError(f"cannot score: {cause}; run: pip install 'sacrebleu[ja]' nltk") from None
        self._corpus_nist, self._nltk_version = corpus_nist, __version__

    def score(self, translations: Sequence[str], references: Sequence[Sequence[str]]) -> Scores:
        """`references` holds one or more for each translation, of which there is at least one."""
        streams = _streams(references)
        bleu = self._bleu.corpus_score(translations, streams).score
        chrf = self._chrf.corpus_score(translations, streams).score
        nist, order = self._nist(translations, references)
        signatures = {
            "bleu": str(self._bleu.get_signature()),
            "chrf": str(self._chrf.get_signature()),
            "nist": f"n:{order}|case:mixed|tok:{self._tokeniser}|nltk:{self._nltk_version}",
        }
        return Scores(bleu, chrf, nist, signatures)

    def test(self, ours: Sequence[str], theirs: Sequence[str], references: Sequence[Sequence[str]]) -> PValues | None:
        """sacrebleu's paired bootstrap, with its fixed seed. None if the sentences are too few."""
        if len(ours) < FEWEST_TO_TEST:
            return None
        from sacrebleu.significance import PairedTest

        resamples = max(_FEWEST_RESAMPLES, min(_RESAMPLES, _MOST_DRAWS // len(ours)))
        systems = [("theirs", theirs), ("ours", ours)]
        metrics = {"bleu": self._bleu, "chrf": self._chrf}
        signatures, table = PairedTest(systems, metrics, _streams(references), test_type="bs", n_samples=resamples)()
        results: list[Any] = [table[name] for name in signatures]
        # sacrebleu counts only resamples that differ by more, so it gives identical systems its smallest p.
        bleu, chrf = (1.0 if base.score == tested.score else float(tested.p_value) for base, tested in results)
        seed = next(iter(signatures.values())).info["seed"]
        return PValues(bleu, chrf, f"bs:{resamples}|seed:{seed}")

    def _nist(self, translations: Sequence[str], references: Sequence[Sequence[str]]) -> tuple[float, int]:
        outputs = [self._tokens(text) for text in translations]
        wanted = [[self._tokens(text) for text in texts] for texts in references]
        # NLTK divides by zero at an order of which the output has no n-gram.
        order = min(_NIST_ORDER, max(map(len, outputs)))
        if not order or not any(map(any, wanted)):
            return 0.0, order
        return float(self._corpus_nist(wanted, outputs, order)), order

    def _tokens(self, text: str) -> list[str]:
        return str(self._bleu.tokenizer(text.rstrip())).split()


def _streams(references: Sequence[Sequence[str]]) -> list[Any]:
    # A missing reference must be None: an empty one would count as the shortest in the brevity penalty.
    return list(zip_longest(*references))
