import asyncio

from lsprotocol import types

from editor import PROJECT


async def offers(editor, name, marked):
    found = await editor.client.text_document_completion_async(types.CompletionParams(**editor.at(name, marked)))
    return {item.label: item for item in found.items}


async def actions(editor, name, marked, only=None):
    context = types.CodeActionContext(list(editor.client.diagnostics.get(editor.uri(name), ())), only)
    params = types.CodeActionParams(editor.id(name), editor.range(name, marked), context)
    return list(await editor.client.text_document_code_action_async(params))


async def test_completion_and_actions(editor):
    await editor.start(PROJECT | {"words.pat": PROJECT["words.pat"].replace("\n", "\r\n")})
    editor.open("new.pat", "[en:NP 𠮷:sem=hu]\n[en:NP 𠮷野:pos=n:*] []\n")
    edit = (await offers(editor, "new.pat", "sem=hu¦"))["human"].text_edit
    assert (editor.covered("new.pat", edit.range), edit.new_text) == ("hu", "human")
    side = (await offers(editor, "new.pat", "[¦]"))["[ja:NP TODO:pos=n:*]"]
    word = "${1:TODO}" if editor.capabilities.text_document.completion.completion_item.snippet_support else "TODO"
    assert editor.covered("new.pat", side.text_edit.range) == "[]"
    assert side.text_edit.new_text == f"[ja:NP {word}:pos=n:*];"
    editor.close("new.pat")

    editor.open("words.pat")
    editor.type("words.pat", "𠮷𠮷田:pos=n:¦sem¦", "sme")
    await editor.shows("words.pat", ("unknown-feature", "sme"))
    assert await actions(editor, "words.pat", "s¦me", ["refactor"]) == []
    fix, *_, silence = await actions(editor, "words.pat", "s¦me", ["quickfix"])
    assert [found.code for found in fix.diagnostics] == ["unknown-feature"]
    assert silence.edit.changes[editor.uri("words.pat")][0].new_text == "# bunkei: ignore[unknown-feature]\r\n"
    editor.apply(fix.edit)
    await editor.shows("words.pat")

    editor.type("words.pat", "𠮷𠮷田:pos=n:sem=human:*]¦;¦", "")
    (everything,) = await actions(editor, "words.pat", "¦swim", ["source"])
    editor.apply(everything.edit)
    assert editor.text("words.pat") == PROJECT["words.pat"].replace("\n", "\r\n")

    editor.open("tests.pat")
    editor.type("tests.pat", "¦otters¦ swim", "geese")
    editor.apply((await actions(editor, "tests.pat", "ge¦ese"))[0].edit)
    assert editor.text("words.pat").endswith(";\r\n[en:NP goose:pos=n:*] [ja:NP TODO:pos=n:*];\r\n")
    editor.type("words.pat", "¦TODO¦", "𠮷鳥")
    (accept,) = await actions(editor, "tests.pat", "ge¦ese", ["quickfix"])
    editor.apply(accept.edit)
    assert "> geese swim => 𠮷鳥は泳ぐ  # no" in editor.text("tests.pat")


async def test_lenses(editor):
    many = "".join(f"> otters swim  # {n}\n" for n in range(400))
    await editor.start(PROJECT | {"many.pat": many})
    editor.open("words.pat")
    for _ in range(600):
        found = await editor.client.text_document_code_lens_async(types.CodeLensParams(editor.id("words.pat")))
        if len(found) == 3 and found[0].command and not found[1].command:
            break
        await asyncio.sleep(0.05)
    uri, position, (location,) = found[0].command.arguments
    assert (found[0].command.title, found[0].command.command) == ("1 test line", "bunkei.showLocations")
    assert (uri, position) == (editor.uri("words.pat"), {"line": 0, "character": 0})
    assert location["uri"] == editor.uri("tests.pat")
    assert location["range"]["end"]["character"] == editor.range("tests.pat", "やった。¦").start.character
    assert (await editor.client.code_lens_resolve_async(found[1])).command.title == "402 test lines"
