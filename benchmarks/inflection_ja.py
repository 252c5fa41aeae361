"""How often Japanese inflection agrees with UniMorph: `python benchmarks/inflection_ja.py [FILE] [--misses]`."""

import sys
from collections import defaultdict

from inflection_table import start

from bunkei.languages import Leaf, language
from bunkei.model.features import Features


def chain(lemma: str, tags: set[str]) -> list[Leaf]:
    """The leaves that a grammar would write for these UniMorph tags."""
    features = {"pos": "v", "tense": "past" if "PST" in tags else "present"}
    auxiliaries = []
    if "PERM" in tags:
        auxiliaries += ["させる", "ていただく"]
    elif "FORM" in tags:
        features["honorific"] = "humble" if "HUMB" in tags else "respectful"
    elif "ELEV" in tags:
        auxiliaries.append("られる")
    auxiliaries += [aux for tag, aux in (("CAUS", "させる"), ("PASS", "られる"), ("POT", "える")) if tag in tags]
    if "OPT" in tags:
        auxiliaries.append("たがる" if "3" in tags else "たい")
    if "NEG" in tags:
        features["polarity"] = "negative"
    if "POL" in tags:
        features["politeness"] = "polite"
    if "INTEN" in tags:
        features["inflection"] = "volitional"
    elif "PROSP" in tags:
        auxiliaries.append("だろう")
    elif {"POL", "NEG", "COL"} <= tags and not tags & {"FOREG", "IMP"}:
        auxiliaries += ["ない", "です"]
    elif {"IMP", "OBLIG", "POL"} <= tags:
        auxiliaries.append("なさい")
    elif {"IMP", "OBLIG", "COL"} <= tags:
        return [leaf(lemma, **features), leaf("な", pos="aux", follows="stem")]
    elif {"FORM", "IMP", "POL"} <= tags and not tags & {"NEG", "HUMB"}:
        return [leaf("お"), leaf(lemma, pos="v", inflection="stem"), leaf("ください")]
    elif {"IMP", "COL"} <= tags and "POL" not in tags:
        features["inflection"] = "adverbial"
    elif "IMP" in tags:
        features["inflection"] = "imperative"
    return [leaf(lemma, **features), *(leaf(aux, pos="aux") for aux in auxiliaries)]


def leaf(text: str, **features: str) -> Leaf:
    return Leaf(text, Features.named(**features))


def is_suppletive(lemma: str, form: str, tags: str) -> bool:
    """An honorific or humble form made from another verb, as 召し上がる is for 食べる."""
    return "FORM" in tags and "PERM" not in tags and not form.startswith("お" + lemma[:-1])


def main() -> None:
    run = start("ja", __doc__)
    rows = [(row.lemma, row.form, row.tags) for row in run.rows]
    supported = [row for row in rows if not is_suppletive(*row)]
    if not supported:
        sys.exit(f"{run.file}: no supported forms")
    accepted = defaultdict(set)
    for lemma, form, tags in supported:
        accepted[lemma, tags].add(form)
    japanese = language("ja")
    right = 0
    for (lemma, tags), forms in accepted.items():
        made = japanese.join(japanese.inflect(chain(lemma, set(tags.split(";")))), sentence=False)
        right += made in forms
        if run.misses and made not in forms:
            print(lemma, tags, made, "|".join(sorted(forms)), sep="\t")
    print(f"Supported: {len(supported)} of {len(rows)} rows ({len(supported) / len(rows):.1%})")
    print(f"Right: {right} of {len(accepted)} pairs of lemma and tags ({right / len(accepted):.2%})")


if __name__ == "__main__":
    main()
