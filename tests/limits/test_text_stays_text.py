"""Each output is read back with a parser for its format."""

import json
from html.parser import HTMLParser
from xml.etree import ElementTree

import pytest
from markdown_it import MarkdownIt

from bunkei.ide import markdown
from bunkei.ide.hover import hover
from bunkei.syntax.entries import quote
from cursor import Marked
from helpers import write

HOSTILE = "<evil/onload='x'>[a](command:b)![c](d)**e**`f`&lt;]]>{0}%0A::stop-commands::g"
PROJECT = {"<evil>[x](y).pat": f"[en:S hello] [ja:S {quote(HOSTILE)}];\n> hello => {HOSTILE}!\n"}
MARKDOWN = MarkdownIt("commonmark").enable(["strikethrough", "table"])


@pytest.mark.parametrize("raw", [HOSTILE, "# a", "- a", "> a", "1. a", "12) a", "~~a~~", "``a`", "a\\", "---", "<a:b>"])
def test_markdown_shows_exactly_the_text(raw):
    for written, kind in ((markdown.text(raw), "text"), (markdown.code(raw), "code_inline")):
        opening, inline, _ = MARKDOWN.parse(written)
        assert opening.type == "paragraph_open"
        assert [(child.type, child.content) for child in inline.children] == [(kind, raw)]


@pytest.mark.parametrize("place", ["> hel", "[en:S hel"])
def test_a_hover_links_only_to_files(tmp_path, place):
    marked = Marked(tmp_path, {name: text.replace(place, place + "¦") for name, text in PROJECT.items()})
    shown = hover(marked.project, marked.document, marked.position).markdown
    parts = [child for token in MARKDOWN.parse(shown) for child in token.children or ()]
    assert {part.type for part in parts} <= {"text", "code_inline", "link_open", "link_close"}
    assert all(part.attrs["href"].startswith("file:") for part in parts if part.type == "link_open")
    assert any(HOSTILE in part.content for part in parts)


def test_html(capped, tmp_path):
    write(tmp_path, PROJECT)
    tags, texts, parser = [], [], HTMLParser()
    parser.handle_starttag = lambda tag, attributes: tags.extend([tag, *dict(attributes)])
    parser.handle_data = texts.append
    for sentence in ("hello", HOSTILE):
        capped("explain", "--html", "page.html", sentence)
        parser.feed((tmp_path / "page.html").read_text("utf-8"))
    assert HOSTILE in texts
    assert not {"evil", "onload"} & set(tags)


def test_reports(capped, tmp_path):
    write(tmp_path, PROJECT)
    junit = ElementTree.fromstring(capped("check", "--format", "junit").out)
    assert any(HOSTILE in failure.get("message") for failure in junit.iter("failure"))

    results = json.loads(capped("check", "--format", "sarif").out)["runs"][0]["results"]
    spelt = HOSTILE.replace("[", "\\[").replace("]", "\\]").replace("{0}", "{{0}}")
    assert any(spelt in result["message"]["text"] for result in results)

    commands = [line for line in capped("check", "--format", "github").out.split("\n") if "::" in line]
    assert all(line.startswith(("::error ", "::warning ", "::notice ")) for line in commands)
    assert any(HOSTILE.replace("%", "%25") in line for line in commands)
