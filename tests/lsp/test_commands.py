import pytest
from lsprotocol import types
from pygls.exceptions import JsonRpcException

from editor import PROJECT, one_client

HELLO = {"bunkei.toml": 'source = "en"\ntarget = "ja"\n', "a.pat": "[en:S hello] [ja:S やあ];\n> hello\n"}


async def call(editor, name, **argument):
    params = types.ExecuteCommandParams(f"bunkei.server.{name}", [argument])
    return await editor.client.workspace_execute_command_async(params)


async def lines_of(editor, name):
    return (await call(editor, "tests", uri=editor.uri(name)))["projects"][0]["files"][0]["tests"]


def under(folder, files):
    return {f"{folder}/{name}": text for name, text in files.items()}


@one_client
async def test_the_document_picks_the_project(editor):
    await editor.start(under("a", PROJECT) | under("b", HELLO))
    for name, project in [("b/a.pat", "b"), ("b/doc/x.md", "b"), ("b", "b"), ("x.md", "a"), ("untitled:1", "a")]:
        result = await call(editor, "translate", uri=editor.uri(name), text="hello")
        assert result["project"]["name"] == project
        assert (result["parse"], result["unknown"]) == (("parsed", []) if project == "b" else ("partial", ["hello"]))
    result = await call(editor, "translate", text="feed otters", category="VP")
    assert result["translation"] == "カワウソに餌をやる"
    assert [each["name"] for each in (await call(editor, "tests"))["projects"]] == ["a", "b"]


@one_client
async def test_with_no_project_the_shipped_one_translates_and_no_tests_are_listed(editor):
    await editor.start({"notes.md": ""})
    assert (await call(editor, "translate", uri=editor.uri("notes.md"), text=""))["project"]["name"] == "en-ja"
    assert await call(editor, "tests") == {"projects": []}


async def test_test_lines_have_outcomes_ranges_and_lasting_ids(editor):
    more = "> otters swim => 𠮷 || x\n>! swim otters\n>! otters swim\n> [VPP] swim\n> => x\n"
    await editor.start(PROJECT | {"tests.pat": PROJECT["tests.pat"] + more})
    before = await lines_of(editor, "tests.pat")
    assert [t["status"] for t in before] == ["passed", "unchecked", "failed", "passed", "failed", "error", "error"]
    assert (before[2]["expected"], before[2]["actual"]) == (["𠮷", "x"], "カワウソは泳ぐ")
    assert "did you mean 'VP'" in before[5]["message"]
    where = types.Range(*(types.Position(**before[2]["range"][end]) for end in ("start", "end")))
    assert editor.covered("tests.pat", where) == "> otters swim => 𠮷 || x"
    assert len({t["id"] for t in before}) == len(before)

    editor.open("tests.pat")
    editor.type("tests.pat", "¦> Yoshida", "\n\n")
    editor.type("tests.pat", "¦𠮷 || x¦", "カワウソは泳ぐ")
    after = await lines_of(editor, "tests.pat")
    assert [t["id"] for t in after] == [t["id"] for t in before]
    assert (after[2]["status"], after[2]["range"]["start"]["line"]) == ("passed", 4)


@one_client
async def test_a_broken_project_fails_its_lines_and_refuses_to_translate(editor):
    await editor.start(HELLO | {"bunkei.toml": HELLO["bunkei.toml"] + 'extends = "./absent"\n'})
    assert [t["status"] for t in await lines_of(editor, "a.pat")] == ["error"]
    with pytest.raises(JsonRpcException, match="absent"):
        await call(editor, "translate", text="hello")


async def test_explain_follows_unsaved_text_and_names_its_files(editor):
    await editor.start(PROJECT)
    editor.open("words.pat")
    editor.type("words.pat", "¦カワウソ¦", "ラッコ")
    result = await call(editor, "explain", uri=editor.uri("tests.pat"), line=0, html=True)
    assert result["explanation"]["translation"] == "𠮷𠮷田はラッコに餌をやった。"
    assert result["test"]["status"] == "failed"
    assert set(result["files"].values()) == {editor.uri("grammar.pat"), editor.uri("words.pat")}
    assert all(f'data-file="{file}"' in result["html"]["body"] for file in result["files"])
    assert "<img" not in (await call(editor, "explain", text="<img src=x>", html=True))["html"]["body"]
    blank = await call(editor, "explain", text=" ")
    assert (blank["explanation"]["sentences"], blank["html"], blank["test"]) == ([], None, None)


@one_client
async def test_bad_arguments_get_a_clear_error(editor):
    await editor.start(PROJECT)
    uri = editor.uri("words.pat")
    for name, argument, code, message in [
        ("translate", {}, -32602, "'text' is missing"),
        ("translate", {"text": 1}, -32602, "'text' must be a string"),
        ("translate", {"txt": "a"}, -32602, "unknown field 'txt'"),
        ("translate", {"text": "a", "uri": "words.pat"}, -32602, "must be a URI"),
        ("translate", {"text": "a", "uri": "file:///a%00"}, -32602, "not valid"),
        ("translate", {"text": "a", "category": "VPP"}, -32803, "did you mean 'VP'"),
        ("explain", {"text": "a", "line": 0}, -32602, "either"),
        ("explain", {"line": 0}, -32602, "needs 'uri'"),
        ("explain", {"uri": uri, "line": True}, -32602, "whole number"),
        ("explain", {"uri": uri, "line": 0}, -32803, "line 1 is not a test line"),
        ("tests", {"scope": "all"}, -32602, "'scope' must be"),
        ("tests", {"scope": "document"}, -32602, "needs 'uri'"),
    ]:
        with pytest.raises(JsonRpcException, match=message) as raised:
            await call(editor, name, **argument)
        assert raised.value.code == code


@pytest.mark.parametrize("asking", ["capability", "subscribe", "never"])
@one_client
async def test_settled_goes_only_to_a_client_that_asks(editor, asking):
    heard = []
    editor.client.feature("bunkei/settled")(lambda params: heard.append(params))
    editor.capabilities.experimental = {"bunkeiSettled": True} if asking == "capability" else None
    await editor.start(PROJECT)
    await call(editor, "tests", subscribe=asking == "subscribe")
    editor.open("words.pat")
    for marked, new, errors in [("¦カワウソ¦", "ラッコ", 1), ("¦ラッコ¦", "カワウソ", 0)]:
        heard.clear()
        editor.type("words.pat", marked, new)
        await editor.shows("tests.pat", *[("test-mismatch", "𠮷𠮷田はカワウソに餌をやった。")] * errors)
        if asking == "never":
            await call(editor, "tests")
            assert not heard
        else:
            await editor.until(lambda: heard)
