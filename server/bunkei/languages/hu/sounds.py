"""Vowel harmony, and the spelling of consonants."""

import re

from bunkei.languages.hu.wordlists import WordList

VOWELS = "aáeéiíoóöőuúüűä"
CONSONANT = f"[^{VOWELS}]"
HARMONIES = ("back", "front", "rounded")

_VARYING = {
    "back": str.maketrans("AÁOÓU", "aáoóu"),
    "front": str.maketrans("AÁOÓU", "eéeőü"),
    "rounded": str.maketrans("AÁOÓU", "eéöőü"),
}
_LETTER = re.compile(r"dzs|cs|dz|gy|ly|ny|sz|ty|zs|.")
_LONG = re.compile(r"(ccs|ddzs?|ggy|lly|nny|ssz|tty|zzs|(.)\2)$")
# Two neutral vowels hide a back one, and so do the ends that only front words and suffixes have.
_FRONT_END = re.compile(f"(?!íték)([iíé]{CONSONANT}*){{2}}$|(és|ség|ény|én|ém|ész|[^tz]ív|[iíé][lr][^{VOWELS}y])$")
_HARMONY = WordList(
    back="""híd díj =íj nyíl =sír szíj zsír csík =kín síp sík cél héj derék =ín =pír gyík férfi haver maszek fater
    muter matek balek kávés sszív fazék szomszéd tányér =víg =híg konkrét archív""",
    # A compound follows its last part, and these would pass for the neutral end of a back word.
    front="""szín víz szív hír cím kép gép név rész érték szék kéz pénz tér nép fény vér lét kincs film cikk hit dísz
    liszt méz jég szél cég lép vég fék kés réz rét lény tény bér szint klip vicc hét tíz kék pék kész fém mész férj
    érv érc tipp mail sín tincs rím bél dél fél nyél rém szén pép tét véd vész térd lift géz kén év hálóing""",
)


def harmony_of(word: str) -> str:
    """`back`, `front` or `rounded`."""
    # The -i that makes an adjective leaves the harmony as it was.
    base = word[:-1] if word.endswith("i") and syllables(word) > 2 else word
    return _HARMONY.kind(word) or _HARMONY.kind(base) or harmony_by_vowels(base)


def harmony_by_vowels(word: str) -> str:
    """The last vowel decides, unless it is one of the neutral i, í and é."""
    vowels = [letter for letter in word if letter in VOWELS]
    if vowels and vowels[-1] in "öőüű":
        return "rounded"
    if _FRONT_END.search(word):
        return "front"
    deciding = [vowel for vowel in vowels if vowel not in "iíé"]
    return "back" if deciding and deciding[-1] in "aáoóuú" else "front"


def fit(ending: str, harmony: str) -> str:
    """An ending with its varying vowels chosen: A is a/e, Á is á/é, O is o/e/ö, Ó is ó/ő and U is u/ü."""
    return ending.translate(_VARYING[harmony])


def syllables(word: str) -> int:
    return sum(letter in VOWELS for letter in word)


def ends_in_vowel(word: str) -> bool:
    return word.endswith(tuple(VOWELS))


def last_letter(word: str) -> str:
    """A digraph is one letter."""
    return str(_LETTER.findall(word)[-1])


def ends_long(word: str) -> bool:
    return _LONG.search(word) is not None


def ends_in_cluster(word: str) -> bool:
    """Whether it ends in two consonants or a long one."""
    rest = word.removesuffix(last_letter(word))
    return bool(rest) and not ends_in_vowel(word) and not ends_in_vowel(rest)


def doubled(word: str) -> str:
    """With its last consonant long: ház → házz, busz → bussz, toll → toll."""
    last = last_letter(word)
    return word if ends_long(word) else word.removesuffix(last) + last[0] + last


def without_triples(word: str) -> str:
    """Three like consonants are written as two: jobb and -ban make jobban."""
    return re.sub(r"([^\W\d])\1\1", r"\1\1", word)


def lengthened(word: str) -> str:
    """As it is before most endings: alma → almá."""
    return word[:-1] + word[-1:].translate(str.maketrans("aeoö", "áéóő"))


def without_last_vowel(word: str) -> str:
    """bokor → bokr"""
    return re.sub(f"[{VOWELS}](?={CONSONANT}+$)", "", word)


def shortened(word: str) -> str:
    """madár → madar"""
    short = str.maketrans("áéíóőúű", "aeioöuü")
    return re.sub(f"[{VOWELS}](?={CONSONANT}*$)", lambda vowel: vowel[0].translate(short), word)
