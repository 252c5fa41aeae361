from editor import PROJECT


async def test_a_mistake_shows_as_it_is_typed_and_goes_when_it_is_mended(editor):
    await editor.start(PROJECT)
    editor.open("words.pat")
    editor.type("words.pat", "𠮷𠮷田:pos=n:¦sem¦", "sme")
    (found,) = await editor.shows("words.pat", ("unknown-feature", "sme"))
    assert "did you mean 'sem'" in found.message
    editor.type("words.pat", "¦sme¦", "sem")
    await editor.shows("words.pat")

    # Unsaved text counts in files that nobody touched or opened.
    editor.type("words.pat", "𠮷¦𠮷¦田", "")
    await editor.shows("tests.pat", ("test-mismatch", "𠮷𠮷田はカワウソに餌をやった。"))
    editor.close("words.pat")
    await editor.shows("tests.pat")


async def test_only_line_feeds_and_carriage_returns_end_lines(editor):
    text = "# a form feed \f, a separator \u2028 and a next line \x85\r\n[en:S hi] [ja:S やあ];\r\n> hi => やあ\r\n"
    await editor.start({"a.pat": text})
    editor.open("a.pat")
    editor.type("a.pat", "[ja:S ¦やあ¦]", "どうも")
    await editor.shows("a.pat", ("test-mismatch", "やあ"))
    assert (await editor.inline("a.pat"))[0] == ("> hi => やあ", "✗ どうも")


async def test_hovers_and_inline_translations(editor):
    await editor.start(PROJECT)
    for name in ("tests.pat", "grammar.pat"):
        editor.open(name)
    on_test = await editor.hover("tests.pat", "Yoshida f¦ed")
    assert "𠮷𠮷田はカワウソに餌をやった。" in on_test
    assert f"[grammar.pat:2]({editor.uri('grammar.pat')}#L2)" in on_test
    assert "feed otter → カワウソに餌をやる" in await editor.hover("grammar.pat", "f¦eed:pos")
    on_feature = await editor.hover("grammar.pat", "s¦em=animal")
    assert "Values: `human`, `animal`" in on_feature
    assert "Kept by: `NP`" in on_feature
    assert await editor.hover("tests.pat", "expectation\n¦") is None
    assert await editor.inline("tests.pat") == [
        ("> Yoshida fed otters. => 𠮷𠮷田はカワウソに餌をやった。", "✓ 𠮷𠮷田はカワウソに餌をやった。"),
        ("> otters swim", "⇒ カワウソは泳ぐ"),
    ]


async def test_a_document_that_was_never_saved_is_its_own_project(editor):
    await editor.start(PROJECT)
    editor.open("untitled:Untitled-1", "[en:S hi:pso=n] [ja:S やあ];\n> hi\n")
    await editor.shows("untitled:Untitled-1", ("unknown-feature", "pso"))
    assert await editor.inline("untitled:Untitled-1") == [("> hi", "⇒ やあ")]
