"""Rules regraded in the manifest and silenced by comments."""

import bunkei
from bunkei.project.workspace import Workspace
from helpers import check, write

SLIP = "[en:S don't] [ja:S だめ];"


def test_levels_are_inherited_and_overridden(tmp_path):
    files = {
        "bunkei.toml": '[rules]\nunmatchable-word = "off"',
        "quiet/bunkei.toml": 'extends = ".."',
        "loud/bunkei.toml": 'extends = ".."\n[rules]\nunmatchable-word = "error"',
    }
    root = write(tmp_path, files | dict.fromkeys(["a.pat", "quiet/a.pat", "loud/a.pat"], SLIP))
    assert [(found.file.parent.name, found.severity) for found in bunkei.check(root)] == [("loud", "error")]


def test_wrong_settings_do_not_stop_translation(tmp_path):
    manifest = """
        target = "jp"
        #         ^^ unknown-language: did you mean 'ja'?
        [rules]
        look-alike = "warn"
        #             ^^^^ unknown-rule: did you mean 'warning'?
        lone-varable = "off"
        # < unknown-rule: did you mean 'lone-variable'?
        lost-feature = [false]
        # < unknown-rule: takes a level
        start = "X"
        # < unknown-rule: move it above
    """
    files = {"bunkei.toml": manifest, "a.pat": "[en:S a] [ja:S あ];\n[en:S b] [ja:S い];\n> b => い"}
    check(files)
    assert Workspace().project(write(tmp_path, files)).faults == []


def test_a_language_without_support_is_reported_only_if_it_looks_like_a_slip():
    check({"bunkei.toml": 'target = "es"', "a.pat": "[en:S a] [es:S un];"})
    manifest = 'source = "eng"\n#         ^^^ unknown-language: here and in entries'
    check({"bunkei.toml": manifest, "a.pat": "[eng:S a] [ja:S あ];"})


def test_comments_silence_one_item():
    check("""
        # bunkei: ignore[look-alike, unmatchable-word]
        [en:S don't] [ja:S あ];
        [en:S isn't]
        [ja:S あ];  # why not # bunkei: ignore[unmatchable-word]
        [en:S won't] [ja:S あ];
        #     ^^^^^ unmatchable-word
        [en:S can't] [ja:S "# bunkei: ignore[unmatchable-word]"];
        #     ^^^^^ unmatchable-word
        [en:S it's] [ja:S あ];  # bunkei: ignore[look-alike]
        #     ^^^^ unmatchable-word
        > x => y  # bunkei: ignore[test-mismatch]
        > x => z
        #      ^ test-mismatch
    """)


def test_comments_in_tables_and_unknown_codes():
    table = """
        # bunkei: ignore[unused-feature]
        S = {
          tone };
        feature mood = a | b;  # bunkei: ignore[unused-featur]
        #       ^^^^ unused-feature
        #                                       ^^^^^^^^^^^^^ unknown-rule: did you mean 'unused-feature'?
    """
    patterns = """
        # bunkei: ignore
        # ^^^^^^^^^^^^^^ unknown-rule: name the rules
        [en:S a] [ja:S あ];
    """
    only_comment = "# bunkei: ignore[zzz]\n#                ^^^ unknown-rule"
    check({"a.pat": patterns, "b.pat": only_comment}, table)
