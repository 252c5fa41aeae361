# Noun phrases. Whatever describes a noun goes before it, most often with 的.

[en:NP [1:NP:*] and [2:NP]] [zh:NP [1:NP] 和 [2:NP]] @weight=-0.1;
[en:NP [1:NP:*] or [2:NP]] [zh:NP [1:NP] 或 [2:NP]] @weight=-0.2;
[en:NP [1:NP:*] of [2:NP]] [zh:NP [2:NP] 的 [1:NP]];
[en:NP [1:NP:*] of [2:VP:conjugation=presentParticiple]] [zh:NP [2:VP] 的 [1:NP]];
[en:NP [1:Owner] [2:N:*] of [3:VP:conjugation=presentParticiple]] [zh:NP [1:Owner] [3:VP] 的 [2:N]];
-[en:NP [1:NP:*] [2:PP]] [zh:NP [2:PP] 的 [1:NP]];
-[en:NP [1:NP:*] here] [zh:NP 这里 的 [1:NP]];
[en:NP:sem=human which of [1:NP]] [zh:NP [1:NP] 中 哪 一 个];

> [NP] my mother and I => 我妈妈和我
> [NP] tea or coffee => 茶或咖啡
> [NP] the color of the sky => 天空的颜色
> [NP] her dream of going to Paris => 她去巴黎的梦想
> The book on the table is mine. => 在桌子上的书是我的。
> Which of the boys came first? => 男孩中哪一个先来了？

# A relative clause has no 了.
[en:NP [1:NP:*] who [2:Pred]] [zh:NP [2:Pred:tense=present] 的 [1:NP]];
[en:NP [1:NP:*] that [2:NP] [3:Vt:tense=present|past:object=unsaid]] [zh:NP [2:NP] [3:Vt] 的 [1:NP]];

> I know the man who wrote this book. => 我认识写这本书的男人。
> The fish that you bought is fresh. => 你买的鱼很新鲜。

# There are no articles. A number or a demonstrative needs the noun's own measure word.
[en:NP [1:N:*]] [zh:NP [1:N]] @weight=-0.05;
[en:NP the [1:N:*]] [zh:NP [1:N]];
[en:NP [1:Num] [2:N:measure={M}:*]] [zh:NP [1:Num] 个:baseForm={M} [2:N]];
[en:NP quite a [1:Adj] [2:N:measure={M}:*]] [zh:NP 一 个:baseForm={M} 相当 [1:Adj] 的 [2:N]];
[en:NP quite an [1:Adj] [2:N:measure={M}:*]] [zh:NP 一 个:baseForm={M} 相当 [1:Adj] 的 [2:N]];
-[en:Num _:pos=num] [zh:Num _];

> The teacher will get three pens and an umbrella. => 老师会得到三支钢笔和一把伞。
> [NP] 25 horses => 25匹马
> [NP] two cups of tea => 两杯茶
> [NP] quite an old song => 一首相当老的歌

# An owner takes 的, but a pronoun does without it before a relative.
[en:NP [1:Owner] [2:N:*]] [zh:NP:sem=kin [1:Owner] [2:N]] [zh:NP [1:Owner] 的 [2:N]];
[en:NP [1:NP] 's:pos=particle [2:N:*]] [zh:NP [1:NP] 的 [2:N]];

> [NP] my wife's camera => 我妻子的相机

# A short adjective joins its noun directly.
[en:N [1:Adj:joins=direct] [2:N:*]] [zh:N [1:Adj] [2:N]];
[en:N [1:Adj:joins=linked] [2:N:*]] [zh:N [1:Adj] 的 [2:N]];
[en:N [1:AP] [2:N:*]] [zh:N [1:AP] 的 [2:N]];
[en:N [1:N] and [2:N:*]] [zh:N [1:N] 和 [2:N]] @weight=-0.15;
-[en:N [1:N] [2:N:*]] [zh:N [1:N] [2:N]] @weight=-0.5;
[en:AP [1:Degree] [2:Adj]] [zh:AP [1:Degree] [2:Adj]];

> [NP] this new method => 这种新方法
> [NP] a very interesting story => 一个很有趣的故事
> [NP] our history teacher => 我们的历史老师

# A title follows the name. A name that words/names.tsv lacks keeps its spelling.
-[en:NP:sem=human _:pos=n:letterCase=capital] [zh:NP _] @weight=-2;

> Mr. Wu saw Zelda. => 吴先生看见了Zelda。
