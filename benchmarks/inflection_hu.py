"""How many of UniMorph's Hungarian forms are made from the lemma alone.

Usage: python benchmarks/inflection_hu.py [FILE] [--misses]

The odd lines are held out, so --misses lists only the even ones.
"""

import sys

from inflection_table import start

from bunkei.languages import Leaf, language
from bunkei.model.features import Features

CASES = {
    "NOM": "nom",
    "ACC": "acc",
    "DAT": "dat",
    "INST": "ins",
    "PRP": "cau",
    "TRANS": "tra",
    "TERM": "ter",
    "FRML": "for",
    "IN+ESS": "ine",
    "IN+ALL": "ill",
    "IN+ABL": "ela",
    "ON+ESS": "sup",
    "ON+ALL": "sub",
    "ON+ABL": "del",
    "AT+ESS": "ade",
    "AT+ALL": "all",
    "AT+ABL": "abl",
}
MOODS = {"IND": "indicative", "COND": "conditional", "SBJV": "imperative", "NFIN": "infinitive"}
TENSES = {"PRS": "present", "PST": "past", "FUT": "future"}


def features_of(tags: set[str]) -> Features:
    def named(names: dict[str, str]) -> str:
        return next((name for tag, name in names.items() if tag in tags), "")

    number = named({"SG": "sg", "PL": "pl"})
    person = named({digit: digit + number for digit in "123"})
    if "N" in tags:
        # UniMorph files adjectives under N as well, so the tag does not tell the part of speech.
        values = {"case": named(CASES), "personNum": "3" + number}
    elif "V" not in tags:
        values = {"pos": "v", "participle": "adverbial" if "V.CVB" in tags else named(TENSES)}
    else:
        values = {"pos": "v", "mood": named(MOODS), "tense": named(TENSES), "definite": named({"DEF": "yes"})}
        values["owner" if "NFIN" in tags else "personNum"] = person
    return Features.named(**{name: value for name, value in values.items() if value})


def share(marks: list[bool]) -> str:
    return f"{sum(marks):,} of {len(marks):,} ({sum(marks) / len(marks):.2%})" if marks else "none"


def main() -> None:
    run = start("hu", __doc__)
    if not run.rows:
        sys.exit(f"{run.file}: no forms")
    hungarian = language("hu")
    results: dict[str, list[tuple[int, bool]]] = {"Nouns": [], "Verbs": []}
    for lemma, form, tags, line in run.rows:
        made = hungarian.inflect([Leaf(lemma, features_of(set(tags.split(";"))))])[0]
        results["Nouns" if tags.startswith("N") else "Verbs"].append((line, made == form))
        if run.misses and made != form and line % 2 == 0:
            print(lemma, tags, made, form, sep="\t")
    for name, marks in results.items():
        whole, held_out = [right for _, right in marks], [right for line, right in marks if line % 2]
        print(f"{name}: {share(whole)}; held out: {share(held_out)}")


if __name__ == "__main__":
    main()
