"""BLEU and chrF by sacrebleu, and NIST by NLTK on BLEU's tokens."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import zip_longest
from typing import Any

from bunkei.errors import BunkeiError

_TOKENISERS = {"ja": "ja-mecab", "zh": "zh"}
_NIST_ORDER = 5


@dataclass(frozen=True)
class Scores:
    bleu: float
    chrf: float
    nist: float
    signatures: dict[str, str]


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
        # A missing reference must be None: an empty one would count as the shortest in the brevity penalty.
        streams: list[Any] = list(zip_longest(*references))
        bleu = self._bleu.corpus_score(translations, streams).score
        chrf = self._chrf.corpus_score(translations, streams).score
        nist, order = self._nist(translations, references)
        signatures = {
            "bleu": str(self._bleu.get_signature()),
            "chrf": str(self._chrf.get_signature()),
            "nist": f"n:{order}|case:mixed|tok:{self._tokeniser}|nltk:{self._nltk_version}",
        }
        return Scores(bleu, chrf, nist, signatures)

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
