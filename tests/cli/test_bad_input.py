"""Bad input gets a message that names the file and the cause. A traceback would fail these tests by itself."""

from pathlib import Path

import pytest

from helpers import write

HELLO = "[en:S hello] [ja:S こんにちは];\n"
BROKEN = [
    ({"bunkei.toml": "source = en"}, "bunkei.toml", "not valid TOML"),
    ({"bunkei.toml": "dictionaries = 3"}, "bunkei.toml", "takes a list"),
    ({"bunkei.toml": 'dictionaries = ["gone.pat"]'}, "bunkei.toml", "gone.pat"),
    ({"bunkei.toml": 'extends = "."'}, "bunkei.toml", "cycle"),
    ({"bunkei.toml": 'extends = "b"', "b/bunkei.toml": 'extends = ".."'}, "bunkei.toml", "cycle"),
    ({"bunkei.toml": 'encoding = "klingon"'}, "bunkei.toml", "unknown encoding"),
    ({"bunkei.toml/x": ""}, "bunkei.toml", "not a regular file"),
    *(({name: bytes(range(256))}, name, "binary") for name in ("x.pat", "x.fdt", "x.postgen.xml", "bunkei.toml")),
    ({"x.pat": "[en:S café] [ja:S cafe];".encode("cp1252")}, "x.pat", "not UTF-8"),
]


@pytest.mark.parametrize(("files", "name", "cause"), BROKEN)
def test_a_project_that_cannot_be_loaded(run, files, name, cause):
    write(".", {"a.pat": HELLO, **files})
    for arguments, expected in ((["check"], 1), (["test"], 2), (["translate", "hello"], 2)):
        status, out, err = run(*arguments)
        assert (status, name in out + err, cause in out + err) == (expected, True, True), out + err


@pytest.mark.parametrize("command", [["check"], ["test"], ["translate", "hello", "-p"], ["init", "a", "--extends"]])
def test_a_missing_path(run, command):
    status, out, err = run(*command, "gone")
    assert (status, out, "gone: no such" in err) == (2, "", True)


@pytest.mark.parametrize(("target", "cause"), [("gone", "no such file"), ("x.pat", "symbolic links")])
def test_a_link_that_leads_nowhere(run, target, cause):
    write(".", HELLO)
    Path("x.pat").symlink_to(target)
    for arguments in (["check"], ["check", "x.pat"], ["translate", "hello"]):
        status, out, err = run(*arguments)
        assert (status > 0, "x.pat" in out + err, cause in out + err) == (True, True, True), out + err


def test_a_folder_named_like_a_pattern_file_is_a_folder(run):
    write(".", {"x.pat/a.pat": HELLO})
    assert run("check", "x.pat").status == 0
    assert run("translate", "-p", ".", "hello").out == "こんにちは\n"


def test_nothing_to_check_is_not_success(run):
    status, _, err = run("check")
    assert (status, "nothing to check" in err) == (2, True)


def test_binary_standard_input(run):
    write(".", HELLO)
    status, out, err = run("translate", stdin=b"hello\n\x01\xff\x02\n")
    assert (status, out, "standard input, line 2" in err) == (1, "こんにちは\n\n", True)


@pytest.mark.parametrize("arguments", [[], ["chekc"], ["check", "--format", "xml"]])
def test_wrong_usage(run, arguments):
    status, _, err = run(*arguments)
    assert (status, err.startswith("usage: bunkei")) == (2, True)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp932", "euc_jp"])
def test_files_as_windows_saves_them(run, encoding):
    write(".", {"a.pat": f"{HELLO}> hello => こんにちは\n".replace("\n", "\r\n").encode(encoding)})
    assert run("test") == (0, "1 passed, 0 failed\n", "")
