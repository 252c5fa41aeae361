# Adjectives. Model-written. A na-adjective is written with だ.

[en:AP [1:Adj:conjugation=plain:*]] [ja:AP [1:Adj:*]];
[en:AP very:pos=adv [1:AP:*]] [ja:AP とても:pos=adv [1:AP:*]];
[en:N [1:AP] [2:N:*]] [ja:N [1:AP:inflection=attributive] [2:N:*]];

> [NP] a very famous old song => とても有名な古い歌

[en:Adj bad:pos=adj:*] [ja:Adj 悪い:pos=adj:*];
[en:Adj beautiful:pos=adj:*] [ja:Adj 美しい:pos=adj:*];
[en:Adj big:pos=adj:*] [ja:Adj 大きい:pos=adj:*];
[en:Adj black:pos=adj:*] [ja:Adj 黒い:pos=adj:*];
[en:Adj blue:pos=adj:*] [ja:Adj 青い:pos=adj:*];
[en:Adj busy:pos=adj:*] [ja:Adj 忙しい:pos=adj:*];
[en:Adj cheap:pos=adj:*] [ja:Adj 安い:pos=adj:*];
[en:Adj clean:pos=adj:*] [ja:Adj きれいだ:pos=adj:*];
[en:Adj cold:pos=adj:*] [ja:Adj 冷たい:pos=adj:*];
[en:Adj delicious:pos=adj:*] [ja:Adj おいしい:pos=adj:*];
[en:Adj difficult:pos=adj:*] [ja:Adj 難しい:pos=adj:*];
[en:Adj easy:pos=adj:*] [ja:Adj 簡単だ:pos=adj:*];
[en:Adj expensive:pos=adj:*] [ja:Adj 高い:pos=adj:*];
[en:Adj famous:pos=adj:*] [ja:Adj 有名だ:pos=adj:*];
[en:Adj fast:pos=adj:*] [ja:Adj 速い:pos=adj:*];
[en:Adj good:pos=adj:*] [ja:Adj 良い:pos=adj:*];
[en:Adj happy:pos=adj:*] [ja:Adj 幸せだ:pos=adj:*];
[en:Adj heavy:pos=adj:*] [ja:Adj 重い:pos=adj:*];
[en:Adj hot:pos=adj:*] [ja:Adj 熱い:pos=adj:*];
[en:Adj important:pos=adj:*] [ja:Adj 重要だ:pos=adj:*];
[en:Adj interesting:pos=adj:*] [ja:Adj 面白い:pos=adj:*];
[en:Adj kind:pos=adj:*] [ja:Adj 親切だ:pos=adj:*];
[en:Adj long:pos=adj:*] [ja:Adj 長い:pos=adj:*];
[en:Adj new:pos=adj:*] [ja:Adj 新しい:pos=adj:*];
[en:Adj old:pos=adj:*] [ja:Adj:subjectSem=animate 高齢だ:pos=adj:*] [ja:Adj 古い:pos=adj:*];
[en:Adj quiet:pos=adj:*] [ja:Adj 静かだ:pos=adj:*];
[en:Adj red:pos=adj:*] [ja:Adj 赤い:pos=adj:*];
[en:Adj short:pos=adj:*] [ja:Adj 短い:pos=adj:*];
[en:Adj slow:pos=adj:*] [ja:Adj 遅い:pos=adj:*];
[en:Adj small:pos=adj:*] [ja:Adj 小さい:pos=adj:*];
[en:Adj white:pos=adj:*] [ja:Adj 白い:pos=adj:*];
[en:Adj young:pos=adj:*] [ja:Adj 若い:pos=adj:*];

# People and animals are not 古い.
+[en:N old:pos=adj:conjugation=plain [1:N:sem=animate:*]] [ja:N 年老いた [1:N:*]];

> [NP] the old horse => 年老いた馬
> She is old. => 彼女は高齢だ。
