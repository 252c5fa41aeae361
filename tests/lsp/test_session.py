"""Folders, settings, progress, pulled diagnostics, and what has changed since the last save."""

from lsprotocol import types

from editor import PROJECT

BAD = "[en:S hi:pso=n] [ja:S やあ];\n"


async def test_folders_come_and_go_and_settings_apply_at_once(editor):
    await editor.start({"one/a.pat": BAD + "> hi\n", "two/a.pat": BAD, "three/a.pat": BAD}, folders=["one", "two"])
    for folder in ("one", "two"):
        await editor.shows(f"{folder}/a.pat", ("unknown-feature", "pso"))
    (reports,) = editor.client.progress_reports.values()
    await editor.until(lambda: reports and reports[-1].kind == "end")
    assert reports[0].title == "Bunkei"

    added, removed = (types.WorkspaceFolder(editor.uri(name), name) for name in ("three", "two"))
    event = types.WorkspaceFoldersChangeEvent([added], [removed])
    editor.client.workspace_did_change_workspace_folders(types.DidChangeWorkspaceFoldersParams(event))
    await editor.shows("three/a.pat", ("unknown-feature", "pso"))
    await editor.shows("two/a.pat")

    editor.open("one/a.pat")
    assert await editor.inline("one/a.pat") == [("> hi", "⇒ やあ")]
    editor.configure(inlineTranslations=False, checkWorkspace=False)
    await editor.shows("three/a.pat")
    assert await editor.inline("one/a.pat") == []
    await editor.shows("one/a.pat", ("unknown-feature", "pso"))


async def test_a_lone_file_sees_the_table_beside_it_and_not_the_folders_below(editor):
    files = {"a.pat": "[en:S 𠮷:size=big:pso=n] [ja:S やあ];\n", "t.fdt": "S = { size };", "below/b.pat": BAD}
    await editor.start(files, folders=[])
    editor.open("a.pat")
    await editor.shows("a.pat", ("unknown-feature", "pso"))
    assert editor.uri("below/b.pat") not in editor.client.diagnostics
    editor.write("t.fdt", "S = { size pso };")
    await editor.shows("a.pat")


async def test_a_client_that_pulls_is_not_sent_the_same_diagnostics_too(editor):
    editor.capabilities.text_document.diagnostic = types.DiagnosticClientCapabilities()
    editor.capabilities.workspace.diagnostics = types.DiagnosticWorkspaceClientCapabilities(refresh_support=True)
    await editor.start(PROJECT | {"more.pat": "[en:NP 𠮷:size=big:*] [ja:NP 吉];\n"})
    assert editor.server_capabilities.diagnostic_provider.inter_file_dependencies
    editor.open("more.pat")
    assert await editor.pull("more.pat") == [("unknown-feature", "size")]
    await editor.shows("more.pat")

    editor.open("table.fdt")
    editor.type("table.fdt", "NP = { sem¦", " size")
    await editor.until(lambda: editor.client.diagnostic_refresh_count)
    assert await editor.pull("more.pat") == []


async def test_an_edited_pattern_shows_what_it_has_changed_until_it_is_saved(editor):
    manifest = PROJECT["bunkei.toml"] + 'corpus = ["sentences.txt"]\n'
    await editor.start(PROJECT | {"bunkei.toml": manifest, "sentences.txt": "Yoshida swims.\nOtters swam.\t無視\n"})
    editor.configure(codeLens=False)
    editor.open("words.pat", PROJECT["words.pat"].replace("カワウソ", "獺"))

    async def changes():
        return [label for _, label in await editor.inline("words.pat")]

    await editor.eventually(
        changes, ["Yoshida fed otters. 𠮷𠮷田はカワウソに餌をやった。 → 𠮷𠮷田は獺に餌をやった。 (and 2 more)"]
    )
    hover = await editor.hover("words.pat", "ot¦ter")
    assert "Otters swam.  \n  ~~カワウソは泳いだ。~~ → 獺は泳いだ。" in hover
    assert "Yoshida swims" not in hover

    editor.configure(codeLens=True)
    lenses = await editor.client.text_document_code_lens_async(types.CodeLensParams(editor.id("words.pat")))
    assert [(lens.range.start.line, lens.command.title) for lens in lenses[:2]] == [
        (1, "Changes “Yoshida fed otters.”: 𠮷𠮷田はカワウソに餌をやった。 → 𠮷𠮷田は獺に餌をやった。"),
        (1, "and 2 more"),
    ]
    assert [place["uri"] for place in lenses[1].command.arguments[2]] == [
        *map(editor.uri, ["tests.pat", "sentences.txt"])
    ]
    editor.configure(codeLens=False)

    editor.save("words.pat")
    await editor.eventually(changes, [])
    editor.type("words.pat", "[en:VP swim¦", "x")
    await editor.eventually(changes, ["otters swim 獺は泳ぐ → 獺swim (and 2 more)"])
    editor.type("words.pat", "swim¦x¦", "")
    await editor.eventually(changes, [])
