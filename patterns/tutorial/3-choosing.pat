# Step 3: choosing between translations.
#
# Both of these match "play the piano". A pattern marked + beats an unmarked one, and one marked - is a last resort.

[en:VP play:pos=v:* [1:NP]] [ja:VP [1:NP] を:pos=particle する:pos=v:*];
+[en:VP play:pos=v:* [1:NP:sem=instrument]] [ja:VP [1:NP] を:pos=particle 弾く:pos=v:*];

[en:N:sem=game chess:pos=n:*] [ja:N チェス:pos=n:*];

> I play the piano. => 私はピアノを弾く。
> She played chess. => 彼女はチェスをした。

# Wind instruments are blown. A pattern that names more words wins, since its tree needs fewer other patterns.

[en:N:sem=instrument flute:pos=n:*] [ja:N フルート:pos=n:*];
+[en:VP play:pos=v:* the:pos=det flute:pos=n] [ja:VP フルート:pos=n を:pos=particle 吹く:pos=v:*];

> She plays the flute. => 彼女はフルートを吹く。

# An entry may have several target sides. Features after the category are conditions, and the first side that fits
# is used.

[en:VP understand:pos=v:*]
[ja:VP:polarity=negative 理解:pos=n できる:pos=v:*]
[ja:VP 分かる:pos=v:*];

> I understood. => 私は分かった。
> I don't understand. => 私は理解できない。

# Try: move the + from the second "play" pattern to the first, and see which test fails.
# Try: give the flute a sem of its own, "wind", so that one pattern serves the trumpet too. Declare it in features.fdt.
