# Step 4: any word, and exact words.
#
# _ matches any one word with these features, and carries it over. The - lets a known noun win.

-[en:NP:sem=human _:pos=n:letterCase=capital:*] [ja:NP _:*];

> Omar plays chess. => Omarはチェスをする。
> Goats drink cocoa. => ヤギはココアを飲む。

# Quotes match one spelling only, and may hold spaces. On the target side they stop inflection.

[en:S "good night"] [ja:S "おやすみなさい"];

> Good night. => おやすみなさい。

# Try: translate "track 7" as トラック7, with _:pos=num.
