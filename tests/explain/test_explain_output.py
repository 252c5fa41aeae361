"""The command: text, JSON and the page."""

import base64
import hashlib
import json
from html.parser import HTMLParser

import pytest

from bunkei.cli import main
from bunkei.ide.explain import SCRIPT, STYLE
from helpers import write

GRAMMAR = """
    [en:S [1:N] swims] [ja:S [1:N] "<b x=\\"1\\">泳"];
    [en:N:kind=a otter] [ja:N 甲];
    -[en:N otter] [ja:N 乙];
"""


@pytest.fixture(autouse=True)
def in_project(tmp_path, monkeypatch):
    monkeypatch.chdir(write(tmp_path, GRAMMAR))


def test_text(capsys):
    assert main(["explain", "otter swims"]) == 0
    out = capsys.readouterr().out
    assert "Source tree\n  S  main.pat:1\n  ├ N  kind=a  main.pat:2\n  │ └ " in out
    assert '"otter": lost at step 3, fewest - patterns' in out


def test_control_characters_are_not_printed(capsys):
    assert main(["explain", "otter \x1b[2J swims"]) == 0
    assert "\x1b" not in capsys.readouterr().out


def test_json_has_each_sentence(capsys):
    assert main(["explain", "--format", "json", "--why-not", "main.pat:3", "Otter swims. Otter."]) == 0
    first, second = json.loads(capsys.readouterr().out)["sentences"]
    assert (first["status"], first["why_not"]["rival"]["figures"], second["status"]) == ("parsed", [1, 0], "partial")


def test_the_post_generator(capsys):
    assert main(["explain", "-p", "en-ja", "--format", "json", "She ate nothing."]) == 0
    (edit,) = json.loads(capsys.readouterr().out)["sentences"][0]["edits"]
    assert edit["rule"]["file"].endswith(".postgen.xml")


def test_the_page_links_its_trees_and_keeps_text_as_text(tmp_path):
    assert main(["explain", "--html", "out.html", "otter swims <i>"]) == 0
    page, tags, parser = (tmp_path / "out.html").read_text(encoding="utf-8"), [], HTMLParser()
    parser.handle_starttag = lambda tag, attributes: tags.append((tag, dict(attributes)))
    parser.feed(page)
    assert not [tag for tag, given in tags if tag == "i" or given.keys() & {"x", "style", "src", "href"}]
    links = [(given["data-link"], given["data-line"]) for _, given in tags if "data-link" in given]
    assert links == [("0", "1"), ("1", "2")] * 2
    for text in (SCRIPT, STYLE):
        assert f">{text}</" in page
        assert base64.b64encode(hashlib.sha256(text.encode()).digest()).decode() in page


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ([" "], "blank"),
        (["--html", "main.pat", "otter"], "would write over"),
        (["--html", ".", "otter"], "ordinary file"),
        (["--html", "missing/out.html", "otter"], "cannot write"),
        (["--as", "Q", "otter"], "category Q"),
    ],
)
def test_bad_input(capsys, arguments, message):
    assert main(["explain", *arguments]) == 2
    assert message in capsys.readouterr().err
