"""The last step of a chain: its tense, politeness and `inflection`."""

from bunkei.languages.ja.auxiliaries import volitional
from bunkei.languages.ja.conjugation import Word, as_verb, form, masu_stem, negated, polite


def ending(word: Word, inflection: str, past: bool, is_polite: bool, with_desu: bool = False) -> str:
    """Forms that have no tense or no polite counterpart, such as the te-form, ignore those."""
    if word.kind == "none":
        return word.text
    match inflection:
        case "plain" | "question" if is_polite:
            return polite(word, past, with_desu)
        case "plain" | "question" | "attributive" | "nominal":
            return form(word, "past" if past else "bare" if inflection == "question" else inflection)
        case "presumptive":
            return form(word, "past" if past else "bare") + ("でしょう" if is_polite else "だろう")
        case "tara" | "tari":
            return form(word, "past") + ("ら" if inflection == "tara" else "り")
        case "conditional":
            return form(word, inflection).removesuffix("ば" if word.is_nominal else "")
        case "volitional":
            if not is_polite:
                return volitional(word)
            return (
                masu_stem(Word(word.text + "でおく", "godan") if word.is_negated_verb else as_verb(word)) + "ましょう"
            )
        case "prohibitive":
            return _command(word if word.affirmative else negated(word), is_polite)
        case "imperative":
            return _command(word, is_polite)
        case "adverbial" if word.is_negated_verb:
            return word.text + "で"
    return form(word, inflection)


def _command(word: Word, is_polite: bool) -> str:
    verb = word.affirmative or word
    if not verb.is_verb:
        verb = Word(form(verb, "adverbial") + "する", "suru")
    if word.affirmative:
        return negated(verb).text + "でください" if is_polite else verb.text + "な"
    if is_polite and not verb.text.endswith(("くださる", "下さる")):
        return form(verb, "te") + "ください"
    return form(verb, "imperative")
