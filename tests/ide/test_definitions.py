import pytest

from bunkei.ide import navigation
from pointing import Snippet

WORDS = "[en:S [1:N] swim:pos=v:*] [ja:S [1:N] は 泳ぐ:pos=v:*];\n[en:N seal:pos=n] [ja:N アザラシ];\n"
OTTER = '«[en:N "sea otter":pos=n] [ja:N ラッコ];»\n'


@pytest.mark.parametrize(
    "files",
    [
        {"a.pat": "[en:S [1:¦N]] [ja:S [1:N]];\n[en:«N» a] [ja:N];", "t.fdt": "«N» = { };"},
        {"a.pat": "[en:S a:¦f=v] [ja:S];", "t.fdt": "S = { f }; feature «f» = v | w;"},
        {"a.pat": "[en:S a:¦f=v] [ja:S];", "t.fdt": "S = { «f» }; N = { «f» };"},
        {"a.pat": "[en:S a:g=¦v] [ja:S];", "t.fdt": "feature f = «v» | w; feature g = f; feature h = v | x;"},
        {"a.pat": "[en:S a:f=¦g] [ja:S];", "t.fdt": "group «g» = v | w; group h = g;"},
        "[en:S:f={X} a:f={«X»}] [ja:S b:f={¦X}];",
        "[en:S [«1»:A] b] [ja:S] @drop=¦1;",
        "[en:S a] [ja:S] @name=«x»;\n[en:S a] [ja:S] @overrides=¦x;",
        "[en:S a:¦pos=n] [ja:S];",
        WORDS + OTTER + "> Seals swim. Sea ot¦ter swims.",
        WORDS + OTTER + "> [N] ¦sea otter",
        WORDS + OTTER + "> sea otter swims => 𠮷ラッ¦コは泳ぐ",
        WORDS + "> wal¦ruses swim",
        "[en:S [1:V:tense=past]] [ja:S [1:V:f=b]];\n[en:V go:pos=v:*] [ja:V:tense=present あ];\n"
        "«[en:V go:pos=v:*] [ja:V:f=b い];»\n> we¦nt",
    ],
)
def test_definition(tmp_path, files):
    snippet = Snippet(tmp_path, files)
    snippet.points_at(navigation.definitions(*snippet.spot))


def test_references_can_leave_out_the_declaration(tmp_path):
    snippet = Snippet(tmp_path, {"a.pat": "[en:«¦N» a] [ja:«N»];", "t.fdt": "N = { };"})
    snippet.points_at(navigation.references(snippet.workspace, *snippet.spot, with_declaration=False).locations)


def test_highlights_stay_in_the_file(tmp_path):
    snippet = Snippet(tmp_path, {"a.pat": "[en:S a:f=«¦v»:g=v] [ja:S:f=«v»];", "b.pat": "[en:S a:f=v] [ja:S];"})
    snippet.points_at(found.location for found in navigation.highlights(*snippet.spot))


def test_long_lists_are_capped_and_say_so(tmp_path):
    snippet = Snippet(tmp_path, "[en:¦N a] [ja:N];\n" + "".join(f"[en:N w{n}] [ja:N];\n" for n in range(900)))
    locations, is_whole = navigation.references(snippet.workspace, *snippet.spot)
    assert (len(locations), is_whole) == (navigation.MOST_REFERENCES, False)
    assert len(navigation.definitions(*snippet.spot)) == navigation.MOST_DEFINITIONS
