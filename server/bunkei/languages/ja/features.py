"""The features that Japanese generation reads."""

from bunkei.languages.base import PARTS_OF_SPEECH

TENSES = ("present", "past")
VERB_CLASSES = (
    "godan",
    "ichidan",
    "iku",
    "tou",
    "aru",
    "kudasaru",
    "kureru",
    "kuru",
    "suru",
    "aisuru",
    "sassuru",
    "zuru",
)

SYNTHESISER_FEATURES: dict[str, tuple[str, ...]] = {
    "pos": PARTS_OF_SPEECH,
    "tense": TENSES,
    "polarity": ("affirmative", "negative"),
    "politeness": ("plain", "polite"),
    "honorific": ("neutral", "respectful", "humble"),
    "aspect": ("simple",),
    "inflection": (
        *("plain", "question", "attributive", "nominal", "presumptive", "te", "stem", "adverbial"),
        *("conditional", "tara", "tari", "volitional", "imperative", "prohibitive"),
    ),
    "inflectionClass": (*VERB_CLASSES, "i", "ii", "na", "no", "none"),
    "chain": ("continue", "stop"),
    "follows": ("plain", "bare", "attributive", "nominal", "stem", "root", "te", "adverbial", "conditional"),
}

FEATURE_NOTES = {
    "pos": "The part of speech. In Japanese, a `v` or `adj` and the `aux` words after it inflect as one chain.",
    "tense": "Present or past. In Japanese it lands on the end of the word's chain: 弾かなかった.",
    "polarity": "`negative` negates the end of a Japanese chain: 書かない, 書きません, 静かではない.",
    "politeness": "`polite` ends a Japanese chain with ます or です.",
    "honorific": "Makes a Japanese verb respectful (お書きになる) or humble (お書きする).",
    "aspect": "`simple` takes ている off a Japanese verb of state: 住んでいる and たい give 住みたい.",
    "inflection": "The form in which a Japanese chain ends, such as `te` (書いて) or `attributive` (静かな).",
    "inflectionClass": "How a Japanese word conjugates, over the dictionary: いる is `godan` if it means need.",
    "chain": "`stop` on a Japanese auxiliary keeps the tense and polarity of earlier words before it: 弾いたはずだ.",
    "follows": "The form that a Japanese auxiliary needs of the word before it, if not its usual one.",
}
