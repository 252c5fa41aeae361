# Step 1: patterns and test lines. This tutorial is model-written.
#
# A pattern pairs an English phrase with a Japanese one. This one says that "piano" is a noun (N), and is ピアノ.
# pos is the part of speech, * marks the head word, and sem is a feature that step 2 explains.

[en:N:sem=instrument piano:pos=n:*] [ja:N ピアノ:pos=n:*];

# A line that starts with > is a test. [N] says what kind of phrase to read; the default is a sentence.

> [N] piano => ピアノ

# A numbered child stands for a whole phrase, and the same number places its translation.
# Japanese has no articles, so "the" just goes.

[en:NP the:pos=det [1:N:*]] [ja:NP [1:N:*]];
[en:NP [1:N:*]] [ja:NP [1:N:*]];
[en:NP:sem=human I:pos=pron:*] [ja:NP 私:pos=pron:*];
[en:NP:sem=human she:pos=pron:*] [ja:NP 彼女:pos=pron:*];

# The object comes before a Japanese verb. Write words in their dictionary form: Bunkei inflects both languages.

[en:VP drink:pos=v:* [1:NP]] [ja:VP [1:NP] を:pos=particle 飲む:pos=v:*];
[en:N:sem=drink cocoa:pos=n:*] [ja:N ココア:pos=n:*];

> [VP] drinks cocoa => ココアを飲む
> [VP] drank the cocoa => ココアを飲んだ

# A test without => expects nothing, and the editor shows its translation. Hover on it to see the patterns used.

> I drank cocoa.

# Try: add a pattern for "lemonade" (レモネード), and a test line that uses it.
# Try: delete a semicolon, and see what Bunkei says.
