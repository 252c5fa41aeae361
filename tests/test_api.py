import pytest

import bunkei
from helpers import write


def test_load_check_and_translate(tmp_path):
    project = bunkei.load(write(tmp_path, "[en:S hello] [ja:S やあ];\n> hello => どうも"))
    result = project.translate("Hello.")
    assert (str(result), result.status, result.unknown) == ("やあ。", "parsed", ())
    assert result.patterns == (bunkei.Location(tmp_path / "main.pat", 1),)
    (found,) = project.check()
    assert str(found).startswith(f"{tmp_path / 'main.pat'}:2:12: error[test-mismatch]")
    assert bunkei.check(tmp_path) == [found]


def test_a_project_comes_before_the_one_that_it_extends_and_leaves_it_alone(tmp_path):
    write(tmp_path, {"bunkei.toml": "", "a.pat": "+[en:S hello] [ja:S やあ];\n[en:S bye] [ja:S またね];"})
    write(tmp_path / "polite", {"bunkei.toml": 'extends = ".."', "a.pat": "[en:S hello] [ja:S こんにちは];"})
    assert str(bunkei.load(tmp_path / "polite").translate("Hello. Bye.")) == "こんにちは。またね。"
    assert str(bunkei.load(tmp_path).translate("Hello. Bye.")) == "やあ。またね。"


def test_errors_are_one_family(tmp_path):
    with pytest.raises(bunkei.ProjectError, match="did you mean 'en-ja'"):
        bunkei.load("en-jp")
    with pytest.raises(bunkei.InputError, match="category Nothing"):
        bunkei.load("tutorial").translate("a", category="Nothing")
    broken = bunkei.load(write(tmp_path, {"bunkei.toml": "source ="}))
    assert [found.code for found in broken.check()] == ["syntax-error"]
    with pytest.raises(bunkei.BunkeiError, match=r"bunkei\.toml:1"):
        broken.translate("a")


def test_exported_names_exist_and_others_do_not():
    assert all(hasattr(bunkei, name) for name in bunkei.__all__)
    assert not hasattr(bunkei, "Workspace")
