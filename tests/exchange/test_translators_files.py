"""Files made by other tools, from the test suites of Okapi, OmegaT and Django and the TMX Compliance Kit."""

from pathlib import Path

import pytest

from bunkei.errors import InputError
from bunkei.exchange.readers import read

FOLDER = Path(__file__).parents[3] / "shared/data/translators-files"
pytestmark = pytest.mark.skipif(not FOLDER.is_dir(), reason="../shared/data/translators-files is not there")

# For each file, a language to pair with English, and its number of pairs or the cause of its refusal.
EXPECTED = {
    **dict.fromkeys(["LICENSE", "license.txt", "License.txt", "OmegaT-license.txt"], ("ja", "it is no glossary")),
    **{f"ImportTest1{letter}.tmx": ("en-GB", 3) for letter in "DEFGH"},
    **{f"ImportTest{name}.tmx": ("fr", 1) for name in ("1B", "1K", "1L", "2C")},
    **{f"ImportTest2{letter}.tmx": ("fr", 7) for letter in "AB"},
    **dict.fromkeys(["file-POFilter-be.po", "file-POFilter-be-utf8.po"], ("be", 885)),
    "ExportTest2A.tmx": ("fr", 6),
    "ImportTest1A.tmx": ("fr", 2),
    "ImportTest1C.tmx": ("ja", 3),
    "ImportTest1I.tmx": ("ja", 1),
    "ImportTest1J.tmx": ("en-GB", 2),
    "MQ-12-Test01.xlf": ("fr", "118 skipped because it has no translation"),
    "PAS-10-Test01.xlf": ("fr", "137 skipped because it has no translation"),
    "Paragraph_TM.tmx": ("de", 7),
    "RB-12-Test02.xlf": ("fr", "7 skipped because its target is only a copy"),
    "SF-12-Test02.xlf": ("es", 90),
    "TS09-12-Test01.xlf": ("de", 1),
    "django.hu.po": ("hu", 362),
    "django.ja.po": ("ja", 363),
    "django.zh_Hans.po": ("zh-Hans", 362),
    "ex.9.5.xlf": ("fr", 1),
    "file-xliff-RFE1506.xliff": ("ja", 3),
    "html_test.tmx": ("fr", 11),
    "ibm_tbx.tbx": ("fr", 6),
    "medtronic_TBX.tbx": ("fr", 9),
    "oracle_TBX.tbx": ("pt", 5),
    "project_save.tmx": ("fr", 5),
    "sample14b.tmx": ("de", 25),
    "sampleTBXfile.tbx": ("hu", 1),
    "sdl_tbx.tbx": ("de", 255),
    "simpleTest15984.sdlxliff": ("es", "9 skipped because it has no translation"),
    "test-SMP.tmx": ("be", 1),
    "test-level2.tmx": ("be", 4),
    "test-multiple-tuv.tmx": ("fr", 2),
    "test.csv": ("fr", 7),
    "test.tab": ("fr", 4),
    "test01.csv": ("fr", 4),
    "test01.tsv": ("fr", 3),
    "test02_utf16be.tsv": ("fr", 2),
    "test02_win1254.tbx": ("tr", 1),
    "testUTF16LE.txt": ("fr", 2),
}


@pytest.mark.parametrize("name", EXPECTED)
def test_pairs_or_cause(name):
    path = next(path for path in FOLDER.glob("*/*") if path.name == name)
    target, expected = EXPECTED[name]
    if isinstance(expected, str):
        with pytest.raises(InputError, match=expected):
            read(path, "en", target)
    else:
        contents = read(path, "en", target)
        assert len(contents.terms) + len(contents.segments) == expected
