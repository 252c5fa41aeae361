from ast import literal_eval

import pytest
from lsprotocol import types
from pygls.exceptions import JsonRpcException

from bunkei.ide.feedback.offers import APPROVE, PROPOSE
from bunkei.project.layout import shipped
from editor import PROJECT, one_client

TESTS = (
    "> otters swim => ラッコは泳ぐ\n> otters swam => カワウソは泳いだ\n> otters swim.\n> otters swam.\n> otter swims\n"
)
FILES = PROJECT | {"tests.pat": TESTS}


async def offered(editor, marked):
    params = types.CodeActionParams(
        editor.id("tests.pat"), editor.range("tests.pat", marked), types.CodeActionContext([])
    )
    return {each.title: each.command for each in await editor.client.text_document_code_action_async(params)}


async def execute(editor, name, argument):
    return await editor.client.workspace_execute_command_async(types.ExecuteCommandParams(name, [argument]))


async def choose(editor, marked, title):
    # lsprotocol's client takes any action with a command for a bare command, and makes a string of the real one.
    command = literal_eval((await offered(editor, marked))[title])
    return await execute(editor, command["command"], *command["arguments"])


def answering(editor, *answers):
    """Returns the questions, as they come."""
    asked = []

    @editor.client.feature(types.WINDOW_SHOW_MESSAGE_REQUEST)
    def answer(params):
        asked.append(params.message)
        return next(action for action in params.actions if action.title == answers[len(asked) - 1])

    @editor.client.feature(types.WORKSPACE_APPLY_EDIT)
    def apply(params):
        editor.apply(params.edit)
        return types.ApplyWorkspaceEditResult(True)

    return asked


async def test_approving_and_following_the_memory(editor):
    await editor.start(FILES | {"tests.pat": "> otters swim => ラッコは泳ぐ\n> otters swam\n"})
    editor.open("tests.pat")
    await editor.shows("tests.pat", ("test-mismatch", "ラッコは泳ぐ"))
    assert (await choose(editor, "¦otters swim", APPROVE)) == {"uri": editor.uri("approved.tmx")}
    await editor.shows("tests.pat")
    memory = editor.text("approved.tmx")
    line = memory[: memory.index("<tu>")].count("\n") + 1
    assert f"translation memory: [approved.tmx:{line}]" in await editor.hover("tests.pat", "ot¦ters swim")
    assert f"approved translation at [approved.tmx:{line}]" in await editor.hover("tests.pat", "ot¦ters swam")
    assert APPROVE not in await offered(editor, "¦otters swim")
    assert PROPOSE in await offered(editor, "¦otters swim")

    editor.write("approved.tmx", memory.replace("ラッコ", "海獺"))
    if editor.capabilities.workspace.did_change_watched_files.dynamic_registration:
        editor.report("approved.tmx")
    # The server may also see the file half written, which is a mismatch too.
    await editor.until(
        lambda: any("海獺" in each.message for each in editor.client.diagnostics[editor.uri("tests.pat")])
    )
    await editor.shows("tests.pat", ("test-mismatch", "ラッコは泳ぐ"))
    assert "海獺は泳ぐ" in await editor.hover("tests.pat", "ot¦ters swim")


@one_client
async def test_an_open_manifest_keeps_its_unsaved_text(editor):
    answering(editor)
    await editor.start(FILES)
    editor.open("tests.pat")
    editor.open("bunkei.toml", "# unsaved\n" + PROJECT["bunkei.toml"])
    await choose(editor, "¦otters swim", APPROVE)
    await editor.until(lambda: 'memory = ["approved.tmx"]' in editor.text("bunkei.toml"))
    assert editor.text("bunkei.toml").startswith("# unsaved\n")
    assert (editor.root / "bunkei.toml").read_text() == PROJECT["bunkei.toml"]
    assert "translation memory" in await editor.hover("tests.pat", "ot¦ters swim")


@one_client
@pytest.mark.parametrize("is_open", [False, True])
async def test_a_pattern_is_added_after_its_changes_are_shown(editor, is_open):
    asked = answering(editor, "Next Changes", "Add Pattern")
    await editor.start(FILES | {"mine.pat": "# 𠮷"})
    for name in ("tests.pat", *["mine.pat"] * is_open):
        editor.open(name)
    result = await choose(editor, "¦otters swim", PROPOSE)
    assert [(each["line"], each["breaks"]) for each in result["changes"]] == [(n, n == 1) for n in range(1, 5)]
    await editor.shows("tests.pat", ("test-mismatch", "カワウソは泳いだ"))
    assert editor.text("mine.pat") == f"# 𠮷\n{result['pattern']}\n"
    assert "“otters swam”: カワウソは泳いだ → ラッコは泳いだ (breaks its test line)" in asked[0]
    assert "“otter swims”" in asked[1]


@one_client
async def test_declining_and_refusals_change_nothing(editor):
    asked = answering(editor, "Cancel")
    await editor.start(FILES | {"tests.pat": "> otters swim => [x](command:y)\n> otters swam\n"})
    editor.open("tests.pat")
    assert {APPROVE, PROPOSE}.isdisjoint(await offered(editor, "¦otters swam"))
    await choose(editor, "¦otters swim", PROPOSE)
    await editor.until(lambda: asked)
    assert "command:y" in asked[0]
    assert "](" not in asked[0]
    argument = {"uri": shipped()["tutorial"].as_uri(), "text": "a", "translation": "b"}
    with pytest.raises(JsonRpcException, match="shipped project"):
        await execute(editor, "bunkei.server.approve", argument)
    with pytest.raises(JsonRpcException, match="'translation' is missing"):
        await execute(editor, "bunkei.server.approve", {"uri": editor.uri("tests.pat"), "text": "a"})
    assert {path.name for path in editor.root.iterdir()} == set(FILES)
