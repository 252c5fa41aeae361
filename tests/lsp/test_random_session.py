"""Whatever is done to a project, the server ends up saying what a fresh check says. BUNKEI_SEEDS makes a longer run."""

import os
from random import Random

import pytest
from lsprotocol import types

from editor import PROJECT, connected

SNIPPETS = [
    *(line + "\n" for text in PROJECT.values() for line in text.splitlines()),
    "[en:NP otter:pos=n:sem=animal:*] [ja:NP 獺];\n",
    "+[en:VP feed:pos=v:* [1:NP]] [ja:VP [1:NP] を 養う:pos=v:*];\n",
    "[en:VP feed:pos=v:* [1:NP:sem!=human]] [ja:VP [1:NP] を 飼う:pos=v:*] @overrides=feed;\n",
    "[en:VP feed:pos=v:* otters] [ja:VP 餌やり];\n",
    "[en:NP [1:NP:*]] [ja:NP [1:NP:*]];\n",
    "> Yoshida feeds otters\n",
    *("𠮷", ";", "]", "[", ":", "\n", "#", '"', "-", "x", " "),
]
NAMES = ["a.pat", "z.pat", "sub/b.pat", "sub/deep/c.pat", "more.fdt", "sub/bunkei.toml", "sub/r.postgen.xml"]


def act(editor, random):
    names = sorted(path.relative_to(editor.root).as_posix() for path in editor.root.rglob("*.*"))
    name, new, choice = random.choice(names), random.choice(NAMES), random.random()
    if choice < 0.6 and (not name.endswith(".toml") or choice < 0.05):
        if name not in editor.texts:
            editor.open(name)
        text = editor.text(name)
        line_starts = [0, *(n + 1 for n, character in enumerate(text) if character == "\n")]
        start = random.choice(line_starts) if random.random() < 0.7 else random.randint(0, len(text))
        end = min(start + random.choice([0, 0, 0, 1, 40]), len(text))
        where = types.Range(editor.position(name, start), editor.position(name, end))
        editor.change(name, where, random.choice(SNIPPETS))
    elif name in editor.texts:
        if random.random() < 0.7:
            editor.save(name)
        editor.close(name)
    elif choice < 0.8 and new not in editor.texts:
        editor.write(new, 'extends = ".."\n' if new.endswith(".toml") else "".join(random.sample(SNIPPETS, 3)))
        editor.report(new)
    elif choice < 0.9 and new not in editor.texts and new[-3:] == name[-3:] and new != name:
        os.renames(editor.root / name, editor.root / new)
        editor.report(name, new)
    elif len(names) > 4 and name != "words.pat":
        os.remove(editor.root / name)
        editor.report(name)


@pytest.mark.parametrize("seed", range(int(os.environ.get("BUNKEI_SEEDS", "3"))))
async def test_diagnostics_equal_a_fresh_check(tmp_path, seed):
    random = Random(seed)
    async with connected(tmp_path, client=["visual-studio-code", "neovim", "emacs"][seed % 3]) as editor:
        await editor.start(PROJECT)
        for _ in range(12):
            for _ in range(random.randint(1, 8)):
                act(editor, random)
            for name in editor.texts:
                editor.save(name)
            await editor.agrees_with_check()
