import pytest
from lsprotocol import types
from pygls.exceptions import JsonRpcException

from editor import PROJECT


def covered(editor, locations):
    names = {editor.uri(name): name for name in PROJECT}
    return [(names[each.uri], editor.covered(names[each.uri], each.range)) for each in locations]


async def rename(editor, name, marked, new):
    return await editor.client.text_document_rename_async(types.RenameParams(**editor.at(name, marked), new_name=new))


async def test_finding_one_s_way(editor):
    await editor.start(PROJECT)
    client = editor.client
    editor.open("words.pat")
    value = editor.at("words.pat", "𠮷𠮷田:pos=n:sem=¦human")
    found = await client.text_document_definition_async(types.DefinitionParams(**value))
    assert covered(editor, found) == [("table.fdt", "human")]
    found = await client.text_document_declaration_async(types.DeclarationParams(**editor.at("words.pat", "¦NP")))
    assert covered(editor, found) == [("table.fdt", "NP")]
    found = await client.text_document_references_async(
        types.ReferenceParams(context=types.ReferenceContext(False), **value)
    )
    assert covered(editor, found) == [("words.pat", "human")] * 2
    found = await client.text_document_document_highlight_async(types.DocumentHighlightParams(**value))
    assert [editor.covered("words.pat", each.range) for each in found] == ["human"] * 2
    for marked in ("fed ot¦ters", "𠮷𠮷田は¦カワウソ"):
        found = await client.text_document_definition_async(types.DefinitionParams(**editor.at("tests.pat", marked)))
        assert covered(editor, found) == [("words.pat", PROJECT["words.pat"].split("\n")[1])]

    found = await client.workspace_symbol_async(types.WorkspaceSymbolParams("𠮷田"))
    assert covered(editor, [each.location for each in found]) == [("words.pat", PROJECT["words.pat"].split("\n")[0])]
    found = await client.text_document_document_symbol_async(types.DocumentSymbolParams(editor.id("words.pat")))
    assert [each.name for each in found] == ["Yoshida → 𠮷𠮷田", "otter → カワウソ", "swim → 泳ぐ"]

    legend, tokens = editor.server_capabilities.semantic_tokens_provider.legend.token_types, []
    whole = await client.text_document_semantic_tokens_full_async(types.SemanticTokensParams(editor.id("words.pat")))
    line = column = 0
    for n in range(0, len(whole.data), 5):
        down, right, length, kind, _ = whole.data[n : n + 5]
        line, column = line + down, right + (0 if down else column)
        where = types.Range(types.Position(line, column), types.Position(line, column + length))
        tokens += [(editor.covered("words.pat", where), legend[kind])] if line == 0 else []
    assert tokens[-6:-2] == [("𠮷𠮷田", "string"), ("pos", "property"), ("n", "enumMember"), ("sem", "property")]
    part = await client.text_document_semantic_tokens_range_async(
        types.SemanticTokensRangeParams(editor.id("words.pat"), editor.range("words.pat", "¦Yoshida¦"))
    )
    assert list(part.data) == list(whole.data[: 5 * len(tokens)])

    editor.type("words.pat", "𠮷𠮷田:pos=n:sem=human:*¦¦]", "   ")
    editor.type("words.pat", "¦ ¦[ja:NP カワウソ", "\n      ")
    found = await client.text_document_folding_range_async(types.FoldingRangeParams(editor.id("words.pat")))
    assert [(each.start_line, each.end_line) for each in found] == [(1, 2)]
    edits = await client.text_document_formatting_async(
        types.DocumentFormattingParams(editor.id("words.pat"), types.FormattingOptions(4, True))
    )
    assert [editor.covered("words.pat", each.range) for each in edits] == [" " * 3, " " * 6]
    editor.apply(types.WorkspaceEdit({editor.uri("words.pat"): edits}))
    assert editor.text("words.pat") == PROJECT["words.pat"].replace(" [ja:NP カワウソ", "\n[ja:NP カワウソ")

    # A huge file is coloured only by ranges.
    editor.type("words.pat", "¦¦[en:VP", "\n" * 6000)
    try:
        whole = await client.text_document_semantic_tokens_full_async(
            types.SemanticTokensParams(editor.id("words.pat"))
        )
    except JsonRpcException as error:
        whole = None if error.code == types.LSPErrorCodes.ServerCancelled else error
    assert whole is None
    part = await client.text_document_semantic_tokens_range_async(
        types.SemanticTokensRangeParams(editor.id("words.pat"), editor.range("words.pat", "¦swim¦"))
    )
    assert list(part.data[:4]) == [6003, 1, 2, legend.index("namespace")]


async def test_fault_02_a_rename_over_crlf_files_changes_only_the_name(editor):
    files = {name: text.replace("\n", "\r\n") for name, text in PROJECT.items()}
    files["closed.pat"] = "# sem\r\n[en:NP Kichi:pos=n:*]\r\n  [ja:NP 𠮷:sem=human:*];  \r\n"
    await editor.start(files)
    editor.open("words.pat")
    marked = "𠮷𠮷田:pos=n:¦sem¦"
    found = await editor.client.text_document_prepare_rename_async(
        types.PrepareRenameParams(**editor.at("words.pat", marked))
    )
    assert found == editor.range("words.pat", marked)
    with pytest.raises(JsonRpcException, match="built in"):
        await rename(editor, "words.pat", "𠮷𠮷田:¦pos", "part")

    editor.apply(await rename(editor, "words.pat", marked, "意味"))
    for name, text in files.items():
        assert editor.text(name) == text.replace("sem", "意味").replace("# 意味", "# sem")
