import pytest

import bunkei
from helpers import write


@pytest.mark.parametrize(("text", "expected"), [("otter", "vidra"), ("Otter", "Vidra"), ("otter.", "Vidra.")])
def test_only_a_sentence_gets_a_capital(tmp_path, text, expected):
    assert bunkei.load(write(tmp_path, "[en:S otter] [hu:S vidra];")).translate(text).translation == expected
