"""How much of UniMorph's English verb table the analyser reads and the synthesiser writes.

Usage: python benchmarks/inflection_en.py [FILE] [--misses]
"""

import sys
from collections import defaultdict

from inflection_table import start

from bunkei.languages import Language, Leaf, language
from bunkei.model.features import Features
from bunkei.model.words import fold

FEATURES = {
    "V;NFIN": Features.named(pos="v", conjugation="plain"),
    "V;3;SG;PRS": Features.named(pos="v", tense="present", personNum="3sg"),
    "V;PST": Features.named(pos="v", tense="past"),
    "V;V.PTCP;PST": Features.named(pos="v", conjugation="pastParticiple"),
    "V;V.PTCP;PRS": Features.named(pos="v", conjugation="presentParticiple"),
}


def is_read(english: Language, lemma: str, form: str, wanted: Features) -> bool:
    """Whether a pattern that names the lemma with pos=v is found by this form, and matches it with these features."""
    word = fold(lemma)
    readings = [reading for reading in english.readings(form) if reading.lemma == word]
    if word in english.stems(form) and not english.knows(word, "v"):
        readings += english.regular_readings(form, word, "v")
    return any(
        all(reading.features.values.get(name, 0) & value for name, value in wanted.values.items())
        for reading in readings
    )


def main() -> None:
    run = start("en", __doc__)
    cells = defaultdict(list)
    for row in run.rows:
        if row.tags in FEATURES:
            cells[row.lemma, row.tags].append(row.form)
    if not cells:
        sys.exit(f"{run.file}: no rows of lemma, form and verb features, separated by tabs")
    english = language("en")
    results: dict[str, list[bool]] = {"analysis": [], "generation": []}
    for (lemma, tags), forms in cells.items():
        made = english.inflect([Leaf(lemma, FEATURES[tags])])[0]
        checks = [("analysis", form, is_read(english, lemma, form, FEATURES[tags])) for form in forms]
        for job, form, right in (*checks, ("generation", made, made in forms)):
            results[job].append(right)
            if run.misses and not right:
                print(job, lemma, tags, form, "/".join(forms), sep="\t")
    for job, marks in results.items():
        print(f"{job}: {sum(marks):,} of {len(marks):,} right ({sum(marks) / len(marks):.2%})")


if __name__ == "__main__":
    main()
