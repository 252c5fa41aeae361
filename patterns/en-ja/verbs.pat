# Verbs. Model-written.
# A verb's general sense is unmarked. A sense for certain objects has a +, and so wins where it applies.

# Without an object.
[en:VP arrive:pos=v:*] [ja:VP 着く:pos=v:*];
[en:VP come:pos=v:*] [ja:VP 来る:pos=v:*];
[en:VP cry:pos=v:*] [ja:VP 泣く:pos=v:*];
[en:VP dance:pos=v:*] [ja:VP 踊る:pos=v:*];
[en:VP eat:pos=v:*] [ja:VP 食べる:pos=v:*];
[en:VP go:pos=v:*] [ja:VP 行く:pos=v:*];
[en:VP laugh:pos=v:*] [ja:VP 笑う:pos=v:*];
[en:VP play:pos=v:*] [ja:VP 遊ぶ:pos=v:*];
[en:VP run:pos=v:*] [ja:VP 走る:pos=v:*];
[en:VP sing:pos=v:*] [ja:VP 歌う:pos=v:*];
[en:VP sleep:pos=v:*] [ja:VP 眠る:pos=v:*];
[en:VP study:pos=v:*] [ja:VP 勉強する:pos=v:*];
[en:VP swim:pos=v:*] [ja:VP 泳ぐ:pos=v:*];
[en:VP wait:pos=v:*] [ja:VP 待つ:pos=v:*];
[en:VP walk:pos=v:*] [ja:VP 歩く:pos=v:*];
[en:VP work:pos=v:*] [ja:VP 働く:pos=v:*];

> The girl danced. => 少女は踊った。

# With an object.
[en:VP buy:pos=v:* [1:NP]] [ja:VP [1:NP] を:pos=particle 買う:pos=v:*];
[en:VP close:pos=v:* [1:NP]] [ja:VP [1:NP] を:pos=particle 閉める:pos=v:*];
[en:VP drink:pos=v:* [1:NP]] [ja:VP [1:NP] を:pos=particle 飲む:pos=v:*];
[en:VP drive:pos=v:* [1:NP]] [ja:VP [1:NP] を:pos=particle 運転する:pos=v:*];
[en:VP eat:pos=v:* [1:NP]] [ja:VP [1:NP] を:pos=particle 食べる:pos=v:*];
[en:VP find:pos=v:* [1:NP]] [ja:VP [1:NP] を:pos=particle 見つける:pos=v:*];
[en:VP help:pos=v:* [1:NP]] [ja:VP [1:NP] を:pos=particle 手伝う:pos=v:*];
[en:VP learn:pos=v:* [1:NP]] [ja:VP [1:NP] を:pos=particle 学ぶ:pos=v:*];
[en:VP make:pos=v:* [1:NP]] [ja:VP [1:NP] を:pos=particle 作る:pos=v:*];
[en:VP open:pos=v:* [1:NP]] [ja:VP [1:NP] を:pos=particle 開ける:pos=v:*];
[en:VP read:pos=v:* [1:NP]] [ja:VP [1:NP] を:pos=particle 読む:pos=v:*];
[en:VP see:pos=v:* [1:NP]] [ja:VP [1:NP] を:pos=particle 見る:pos=v:*];
[en:VP sell:pos=v:* [1:NP]] [ja:VP [1:NP] を:pos=particle 売る:pos=v:*];
[en:VP send:pos=v:* [1:NP]] [ja:VP [1:NP] を:pos=particle 送る:pos=v:*];
[en:VP sing:pos=v:* [1:NP]] [ja:VP [1:NP] を:pos=particle 歌う:pos=v:*];
[en:VP study:pos=v:* [1:NP]] [ja:VP [1:NP] を:pos=particle 勉強する:pos=v:*];
[en:VP teach:pos=v:* [1:NP]] [ja:VP [1:NP] を:pos=particle 教える:pos=v:*];
[en:VP use:pos=v:* [1:NP]] [ja:VP [1:NP] を:pos=particle 使う:pos=v:*];
[en:VP visit:pos=v:* [1:NP]] [ja:VP [1:NP] を:pos=particle 訪れる:pos=v:*];
[en:VP wash:pos=v:* [1:NP]] [ja:VP [1:NP] を:pos=particle 洗う:pos=v:*];
[en:VP watch:pos=v:* [1:NP]] [ja:VP [1:NP] を:pos=particle 見る:pos=v:*];
[en:VP write:pos=v:* [1:NP]] [ja:VP [1:NP] を:pos=particle 書く:pos=v:*];
[en:VP meet:pos=v:* [1:NP]] [ja:VP [1:NP] に:pos=particle 会う:pos=v:*];
[en:VP like:pos=v:* [1:NP]] [ja:VP [1:NP] が:pos=particle 好きだ:pos=adj:*];
[en:VP want:pos=v:* [1:NP]] [ja:VP [1:NP] が:pos=particle 欲しい:pos=adj:*];
[en:VP listen:pos=v:* to:pos=prep [1:NP]] [ja:VP [1:NP] を:pos=particle 聞く:pos=v:*];
+[en:VP wait:pos=v:* for:pos=prep [1:NP]] [ja:VP [1:NP] を:pos=particle 待つ:pos=v:*];

> I didn't like the song. => 私は歌が好きではなかった。
> We waited for the bus. => 私たちはバスを待った。

# Verbs of place, whose location takes に. The + beats the general で of modifiers.pat.
+[en:VP live:pos=v:* [1:Place]] [ja:VP [1:Place] に:pos=particle 住む:pos=v:* ている:pos=aux];
+[en:VP arrive:pos=v:* [1:Place]] [ja:VP [1:Place] に:pos=particle 着く:pos=v:*];

> My sister lived in Tokyo. => 私の姉妹は東京に住んでいた。
> He arrived at the station. => 彼は駅に着いた。

# Verbs with several senses.
[en:VP play:pos=v:* [1:NP]] [ja:VP [1:NP] を:pos=particle する:pos=v:*];
+[en:VP play:pos=v:* [1:NP:sem=instrument]] [ja:VP [1:NP] を:pos=particle 弾く:pos=v:*];

> They played tennis. => 彼らはテニスをした。
> She plays the violin. => 彼女はバイオリンを弾く。

[en:VP take:pos=v:* [1:NP]] [ja:VP [1:NP] を:pos=particle 取る:pos=v:*];
+[en:VP take:pos=v:* [1:NP:sem=vehicle]] [ja:VP [1:NP] に:pos=particle 乗る:pos=v:*];

> He took my pen. => 彼は私のペンを取った。
> He took a taxi. => 彼はタクシーに乗った。

[en:VP have:pos=v:* [1:NP]] [ja:VP [1:NP] を:pos=particle 持つ:pos=v:* ている:pos=aux];
+[en:VP have:pos=v:* [1:NP:sem=human]] [ja:VP [1:NP] が:pos=particle いる:pos=v:*];
+[en:VP have:pos=v:* [1:NP:sem=animal]] [ja:VP [1:NP] を:pos=particle 飼う:pos=v:* ている:pos=aux];
+[en:VP have:pos=v:* [1:NP:sem=food]] [ja:VP [1:NP] を:pos=particle 食べる:pos=v:*];
+[en:VP have:pos=v:* [1:NP:sem=drink]] [ja:VP [1:NP] を:pos=particle 飲む:pos=v:*];

> I don't have an umbrella. => 私は傘を持っていない。
> She has a rabbit. => 彼女はうさぎを飼っている。
> We had lunch. => 私たちは昼食を食べた。
