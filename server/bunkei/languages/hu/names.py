"""Names, abbreviations and numbers, whose endings follow their sound and not their spelling."""

import re
import unicodedata
from dataclasses import dataclass

from bunkei.languages.hu import nouns, sounds
from bunkei.languages.hu.sounds import VOWELS

_LETTERS = "á bé cé dé é ef gé há í jé ká el em en ó pé kú er es té ú vé vé iksz ipszilon zé"
_LETTER_NAMES = dict(zip("abcdefghijklmnopqrstuvwxyz", _LETTERS.split(), strict=True))
_UNITS = ("nulla", "egy", "kettő", "három", "négy", "öt", "hat", "hét", "nyolc", "kilenc")
_TENS = ("", "tíz", "húsz", "harminc", "negyven", "ötven", "hatvan", "hetven", "nyolcvan", "kilencven")
_SIGNS = {"%": "százalék", "$": "dollár", "€": "euró", "£": "font", "°": "fok", "+": "plusz"}

# An abbreviation that is read in full takes the endings of its full word.
_IN_FULL = """jan.:január febr.:február márc.:március ápr.:április máj.:május jún.:június júl.:július aug.:augusztus
    szept.:szeptember okt.:október nov.:november dec.:december dr.:doktor prof.:professzor u.:utca p.:pont o.:oldal
    old.:oldal ford.:fordítás kb.:körülbelül pl.:például stb.:satöbbi db:darab Ft:forint mm:méter cm:méter dm:méter
    m:méter km:méter mg:gramm g:gramm dkg:gramm kg:gramm t:tonna ml:liter cl:liter dl:liter l:liter h:óra s:szekundum
    kW:watt MB:bájt GB:bájt kB:bájt Hz:herc"""
_FULL_WORDS = dict(pair.split(":") for pair in _IN_FULL.split())

# Common names that the rules misread, spelt as they sound. A hyphen marks a silent or foreign ending.
_SAID = """mike:májk- kate:két- jane:dzsén- dave:dév- steve:sztív- george:dzsordzs- alice:elisz- grace:grész-
    james:dzsémsz charles:csárlz- jones:dzsónsz john:dzson mary:meri jack:dzsek harry:heri betty:beti nancy:nenszi
    lucy:lúszi mark:márk paul:pól michael:májkl peter:píter david:dévid sam:szem dan:den ann:en anne:en- pat:pet
    matt:met frank:frenk andy:endi sally:szeli brian:brájen bruce:brúsz- joe:dzsó- sue:szú- shakespeare:sékszpír-
    chris:krisz thomas:tomasz kyle:kájl- jackson:dzsekszon google:gúgl- facebook:fészbuk youtube:jútyúb-
    iphone:ájfón- seattle:sziatl- cambridge:kémbridzs- versailles:verszáj- cannes:kan- sydney:szidni-
    dumas:dümá- camus:kamü- degas:dögá- monet:moné- manet:mané- bizet:bizé- hughes:hjúz- kiss:kis németh:német
    nagy:nagy imre:imre bence:bence emese:emese chile:csile dante:dante goethe:gőte nietzsche:nicse zimbabwe:zimbabve"""
_SPOKEN = dict(pair.split(":") for pair in _SAID.split())

# The first that matches respells the end of a foreign word, and says whether a hyphen comes before an ending.
_ENDS = (
    (r"(eaux?|aux|ault|aud|eau)$", "ó", True),
    (r"(ieux?|eux)$", "ő", True),
    (r"oux$", "ú", True),
    (r"eot$", "ó", True),
    (r"(ois|oix)$", "oá", True),
    (r"(?<=[aeou])igh$", "é", True),
    (r"(ough|ow|oe)$", "ó", True),
    (r"(?<![aeiou])ight$", "ájt", False),
    (r"(ugh|ew|oo|ue(?<![gq]ue))$", "ú", True),
    (r"aw$", "ó", True),
    (r"(ee|ie|ey)$", "i", True),
    (r"ay$", "éj", True),
    (r"oy$", "oj", False),
    (r"(?<=[aeiou])h$", "", True),
    (r"que$", "k", True),
    (r"gue$", "g", True),
    (r"d?ge$", "dzs", True),
    (r"[cs]e$", "sz", True),
    (r"(?<=[aeiouy].)e$|(?<=[aeiouy]..)e$", "", True),
    (r"th$", "sz", False),
    (r"(sch|sh)$", "s", False),
    (r"t?ch$", "cs", False),
    (r"ph$", "f", False),
    (r"(ck|c|q)$", "k", False),
    (r"x$", "ksz", False),
    (r"tz$", "c", False),
    (r"w$", "v", False),
    (r"(?<![cz])s$", "sz", False),
    (r"y$", "i", False),
)


@dataclass(frozen=True)
class Sound:
    spoken: str
    hyphen: bool
    numeral: bool = False


def is_abbreviation(word: str) -> bool:
    letters = word.rstrip(".")
    return letters[-1:].isupper() or (letters.isalpha() and not re.search(f"[{VOWELS}y]", _plain(letters)))


def is_foreign(word: str) -> bool:
    """Whether a dictionary's word, too, has to be read aloud before it is inflected."""
    if not word[-1].isalpha() or is_abbreviation(word):
        return True
    return bool(re.search(r"(x|w|q|th|sh|ch|ck|ee|(?<![glnt])y|(?<![glnt])y.e)$", word)) or (
        word[0].isupper() and word.lower() in _SPOKEN
    )


def sound(word: str) -> Sound:
    if word in _FULL_WORDS:
        return Sound(_FULL_WORDS[word], hyphen=True)
    if word[-1] in _SIGNS:
        return Sound(_SIGNS[word[-1]], hyphen=True)
    if number := re.search(r"[0-9]+(?:[ ,.]000)*(\.?)$", word):
        spoken = _last_numeral(re.sub(r"\D", "", number[0]))
        if number[1]:
            spoken = sounds.fit("Adik", sounds.harmony_of(spoken))
        return Sound(spoken, hyphen=True, numeral=True)
    plain = re.sub(f"[^a-z{VOWELS}]", "", _plain(word.rsplit("-", 1)[-1] or word))
    if not plain:
        return Sound("é", hyphen=True)
    if is_abbreviation(word):
        return Sound(sounds.lengthened(plain) if _is_read_whole(plain) else _LETTER_NAMES.get(plain[-1], plain), True)
    if plain in _SPOKEN:
        return Sound(_SPOKEN[plain].rstrip("-"), _SPOKEN[plain].endswith("-"))
    hyphen = not word[-1].isalpha()
    # A silent e lengthens the vowel of an English syllable, which changes its harmony: Blake-kel, Clyde-dal.
    if long := re.fullmatch(r"([^aeiou]+)([aiy])([^aeiouy]e)", plain):
        plain = long[1] + ("e" if long[2] == "a" else "a") + long[3]
    if word.islower() and plain.endswith("ch"):
        plain = plain[:-2] + "h"
    elif re.search("[áíóőúű]", plain):
        plain = re.sub("(?<=[tg])h$", "", plain)  # The old spelling of Tóth and Virágh.
    else:
        for pattern, said, silent in _ENDS:
            if re.search(pattern, plain):
                plain, hyphen = re.sub(pattern, said, plain), hyphen or silent
                break
        plain = re.sub(r"e[ae]|ie(?![nl]$)|y(?![aeiou])(?<![gln]y)", "i", plain).replace("oo", "ú")
    return Sound(plain or "é", hyphen)


def _plain(word: str) -> str:
    """In lower case, without the accents that Hungarian lacks."""
    return "".join(letter if letter in VOWELS else unicodedata.normalize("NFD", letter)[0] for letter in word.lower())


def _is_read_whole(letters: str) -> bool:
    """NATO and UNESCO are read as words; EAMT, FBI and EU letter by letter."""
    shape = re.sub(f"[^{VOWELS}]", "c", letters)
    shape = re.sub(f"[{VOWELS}]", "v", shape)
    return bool(re.fullmatch(r"v?(cv(cc?v)+c?|cvcc?)|vcv", shape)) or letters == "ensz"


def _last_numeral(digits: str) -> str:
    """The last word of a number, as it is read."""
    significant = digits.rstrip("0")
    if not significant:
        return _UNITS[0]
    zeros, last = len(digits) - len(significant), int(significant[-1])
    if zeros < 2:
        return (_TENS if zeros else _UNITS)[last]
    return "száz" if zeros == 2 else "ezer" if zeros < 6 else "millió" if zeros < 9 else "milliárd"


def decline(word: str, plural: bool, owner: str | None, case: str, stem: str | None, harmony: str | None) -> str:
    """The name as it is written, with the ending that its sound takes."""
    if not plural and not owner and case == "nom":
        return word
    said = sound(word)
    spoken = said.spoken
    if not said.numeral:
        stem = stem or "regular"
        harmony = harmony or sounds.harmony_by_vowels(spoken)
    noun = nouns.noun(spoken, stem, harmony)
    form = nouns.decline(noun, plural, owner, case)
    vowel = sounds.ends_in_vowel(spoken)
    assimilated = not vowel and case in ("ins", "tra") and not plural and not owner
    if assimilated:
        ending = sounds.last_letter(spoken) + sounds.fit(nouns.CASES[case][1:], noun.harmony)
    else:
        kept = form[: len(spoken)] in (spoken, sounds.lengthened(spoken), sounds.shortened(spoken))
        ending = form[len(spoken) - (not kept) :]
    doubles = sounds.ends_long(word.lower()) and word.lower()[-1] == ending[:1]
    if said.hyphen or (doubles and word[0].isupper()):
        return f"{word}-{ending}"
    if assimilated and word.lower().endswith(sounds.last_letter(spoken)):
        return sounds.doubled(word) + ending.removeprefix(sounds.last_letter(spoken))
    return (sounds.lengthened(word) if vowel and not form.startswith(spoken) else word) + ending


def starts_with_vowel(word: str) -> bool:
    """As it is read: az 5, az 1000, az FBI, a 10, a NATO."""
    found = re.search(r"([0-9]+(?:[ ,][0-9]{3}(?![0-9]))*)|[^\W\d_]+", word)
    if not found:
        return False
    if found[1]:
        digits = re.sub(r"\D", "", found[1])
        return digits[0] == "5" or (digits[0] == "1" and len(digits) % 3 == 1)
    first = _plain(found[0])
    if found[0].isupper() and not _is_read_whole(first):
        return _LETTER_NAMES.get(first[0], first)[0] in VOWELS
    return first[0] in VOWELS
