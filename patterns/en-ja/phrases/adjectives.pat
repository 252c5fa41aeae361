# Adjectives, degree and comparison. Model-written.

[en:AP [1:Adj:conjugation!=comparative|superlative]] [ja:AP [1:Adj:*]];
[en:AP [1:Deg:polarity={N}] [2:AP:*]] [ja:AP [1:Deg] [2:AP:polarity={N}:*]];
[en:Deg [1:Adv:kind=degree:*]] [ja:Deg [1:Adv]];
[en:Adv [1:Deg] [2:Adv:kind=manner|time|frequency:*]] [ja:Adv [1:Deg] [2:Adv]];
[en:AP [1:AP] and [2:AP:*]] [ja:AP [1:AP:inflection=te] [2:AP:*]];
[en:AP too [1:AP:*]] [ja:AP [1:AP] すぎる:pos=aux:*];
[en:AP:closed=yes [1:AP] enough] [ja:AP 十分 [1:AP:*]];
[en:Adv too [1:Adv:kind=manner|time:*]] [ja:Adv あまりに [1:Adv]];

[en:AP:closed=yes too [1:AP] to [2:VP:conjugation=plain]] [ja:AP [1:AP] すぎる:pos=aux:inflection=te 、 [2:VP] える:pos=aux:polarity=negative:*] @weight=-0.02;
[en:AP:closed=yes [1:AP] enough to [2:VP:conjugation=plain]] [ja:AP [2:VP] ほど [1:AP:*]];
[en:AP:closed=yes so [1:AP] that [2:Clause:gap!=anyParticle]] [ja:AP とても [1:AP:inflection=nominal] ので [2:Clause:role=sub:*]];

# Comparison.
[en:AP [1:Adj:conjugation=comparative]] [ja:AP もっと [1:Adj:*]] @weight=-0.3;
[en:AP more [1:Adj]] [ja:AP もっと [1:Adj:*]];
[en:AP [1:Adj:conjugation=superlative]] [ja:AP 一番 [1:Adj:*]] @weight=-0.3;
[en:AP most [1:Adj]] [ja:AP 最も [1:Adj:*]];
[en:AP:closed=yes the [1:Adj:conjugation=superlative]] [ja:AP 一番 [1:Adj:*]];
[en:AP:closed=yes [1:Adj:conjugation=comparative] than [2:NP]] [ja:AP [2:NP] より [1:Adj:*]];
[en:AP:closed=yes more [1:Adj] than [2:NP]] [ja:AP [2:NP] より [1:Adj:*]];
[en:AP:closed=yes [1:Adj:conjugation=comparative] than [2:NP] [3:Aux:inverts=yes]] [ja:AP [2:NP] より [1:Adj:*]] @drop=3;
[en:AP:closed=yes [1:Adj:conjugation=comparative] than [2:Clause]] [ja:AP [2:Clause:role=sub] より [1:Adj:*]];
[en:AP:closed=yes as [1:AP] as [2:NP]] [ja:AP:polarity=negative [2:NP] ほど [1:AP:*]] [ja:AP [2:NP] と同じくらい [1:AP:*]];
[en:Adv as [1:Adv:kind=manner|time:*] as [2:NP]] [ja:Adv [2:NP] と同じくらい [1:Adv]];
[en:Adv as [1:Adv:kind=manner|time:*] as possible] [ja:Adv できるだけ [1:Adv]];
[en:Adv as [1:Adv:kind=manner|time:*] as [2:NP] can] [ja:Adv できるだけ [1:Adv]] @drop=2 @weight=-0.058;
[en:Adv more [1:Adv:kind=manner|time|frequency:*]] [ja:Adv もっと [1:Adv]];
