# Noun phrases: determiners, possessives, pronouns and names. Model-written.

# Japanese has no articles.
[en:NP [1:N:*]] [ja:NP [1:N:*]];
[en:NP the:pos=det [1:N:*]] [ja:NP [1:N:*]];
[en:NP a:pos=det [1:N:personNum=3sg:*]] [ja:NP [1:N:*]];
[en:NP an:pos=det [1:N:personNum=3sg:*]] [ja:NP [1:N:*]];
[en:NP [1:Det:personNum={P}] [2:N:personNum={P}:*]] [ja:NP [1:Det] [2:N:*]];

> [NP] an egg => 卵
> [NP] those birds => あの鳥
>! [NP] these bird

[en:Det:personNum=3sg this:pos=det] [ja:Det この];
[en:Det:personNum=3pl these:pos=det] [ja:Det この];
[en:Det:personNum=3sg that:pos=det] [ja:Det あの];
[en:Det:personNum=3pl those:pos=det] [ja:Det あの];

# Possessives.
[en:Det [1:NP] 's:pos=particle] [ja:Det [1:NP] の:pos=particle];
[en:Det my:pos=det] [ja:Det 私:pos=pron の:pos=particle];
[en:Det your:pos=det] [ja:Det あなた:pos=pron の:pos=particle];
[en:Det his:pos=det] [ja:Det 彼:pos=pron の:pos=particle];
[en:Det her:pos=det] [ja:Det 彼女:pos=pron の:pos=particle];
[en:Det our:pos=det] [ja:Det 私たち:pos=pron の:pos=particle];
[en:Det their:pos=det] [ja:Det 彼ら:pos=pron の:pos=particle];
[en:Det its:pos=det] [ja:Det その];

> [NP] my friend's new car => 私の友達の新しい車

# Pronouns.
[en:NP:sem=human I:pos=pron:*] [ja:NP 私:pos=pron:*];
[en:NP:sem=human me:pos=pron:*] [ja:NP 私:pos=pron:*];
[en:NP:sem=human you:pos=pron:*] [ja:NP あなた:pos=pron:*];
[en:NP:sem=human he:pos=pron:*] [ja:NP 彼:pos=pron:*];
[en:NP:sem=human him:pos=pron:*] [ja:NP 彼:pos=pron:*];
[en:NP:sem=human she:pos=pron:*] [ja:NP 彼女:pos=pron:*];
[en:NP:sem=human her:pos=pron:*] [ja:NP 彼女:pos=pron:*];
[en:NP:sem=human we:pos=pron:*] [ja:NP 私たち:pos=pron:*];
[en:NP:sem=human us:pos=pron:*] [ja:NP 私たち:pos=pron:*];
[en:NP:sem=human they:pos=pron:*] [ja:NP 彼ら:pos=pron:*];
[en:NP:sem=human them:pos=pron:*] [ja:NP 彼ら:pos=pron:*];
[en:NP it:pos=pron:*] [ja:NP それ:pos=pron:*];
[en:NP this:pos=pron:*] [ja:NP これ:pos=pron:*];
[en:NP that:pos=pron:*] [ja:NP あれ:pos=pron:*];
[en:NP these:pos=pron:*] [ja:NP これら:pos=pron:*];
[en:NP those:pos=pron:*] [ja:NP あれら:pos=pron:*];

> We helped her. => 私たちは彼女を手伝った。

# Names. Any other capitalised word is carried over and taken for a person; the - lets a known noun win.
[en:NP:sem=place Japan:pos=n:*] [ja:NP 日本:pos=n:*];
[en:NP:sem=place Tokyo:pos=n:*] [ja:NP 東京:pos=n:*];
[en:NP:sem=place Kyoto:pos=n:*] [ja:NP 京都:pos=n:*];
-[en:NP:sem=human _:pos=n:personNum=3sg:letterCase=capital:*] [ja:NP _:*];

> Nora is in Kyoto. => Noraは京都にいる。
> Milk is white. => 牛乳は白い。
