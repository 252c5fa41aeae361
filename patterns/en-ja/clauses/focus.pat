# "Also", "even" and "only" before a verb. Japanese marks the noun instead: see focus.postgen.xml. Model-written.

[en:Adv:kind=frequency also] [ja:Adv また:pos=adv:postGen=also];
[en:VP:closed=yes "even" [1:VP:gap!=anyParticle:*]] [ja:VP なんと:postGen=even [1:VP:*]] @weight=-0.83;
> She also plays the flute. => 彼女もフルートを吹く。
> My brother also came. => 私の兄も来た。
> We can also sell stamps. => 私たちは切手も売れる。
> She even paid for the taxi. => 彼女はなんとタクシーの代金を払った。
> He doesn't even know my name. => 彼は私の名前さえ知らない。
> She never saw him again. => 彼女は二度と彼に会わなかった。
> They didn't even apologize. => 彼らは謝らなかった。

# "Only" reaches an amount or a number of times.
[en:VP:closed=yes only have:pos=v:* [1:NP]]
[ja:VP:1.sem=animate [1:NP] しか いる:pos=v:polarity=negative:*]
[ja:VP [1:NP] しか ある:pos=v:polarity=negative:*];
[en:VP:closed=yes only [1:VP:gap!=anyParticle:closed!=yes:*] [2:Times]] [ja:VP [2:Times] だけ [1:VP:*]];
[en:VP:closed=yes just want:pos=v:conjugation=past:* to [1:VP:conjugation=plain:gap!=anyParticle]]
[ja:VP ただ [1:VP] たい:pos=aux:*];
[en:VP:closed=yes only have:pos=v:* [1:NP] "left"] [ja:VP [1:NP] しか 残っている:pos=v:polarity=negative:*];
> She only has one day left. => 彼女は1日しか残っていない。
> We only have two eggs. => 私たちは2つの卵しかない。
> She only has one sister. => 彼女は1人の姉しかいない。
> I only met her twice. => 私は二度だけ彼女に会った。
> She just wanted to help. => 彼女はただ手伝いたかった。

# "Even" before a time or a place, and "just" before a quality.
[en:VP:conjugation=predicative:closed=yes exactly [1:NP]] [ja:VP まさに [1:NP] だ:pos=aux:*] @weight=-0.1;
[en:VP:conjugation=predicative:closed=yes just like [1:NP]] [ja:VP まるで [1:NP] のよう だ:pos=aux:*];
[en:Adv:kind=time even [1:Adv:kind=time]] [ja:Adv [1:Adv] も] @weight=0.1;
[en:PP even at [1:NP]] [ja:PP [1:NP] でも];
[en:PP even in [1:NP]] [ja:PP [1:NP] でも];
[en:PP even on [1:NP]] [ja:PP [1:NP] でも];
[en:VP:conjugation=predicative:closed=yes just [1:AP:closed!=yes]]
[ja:VP ただ [1:AP:tense=present:inflection=nominal] だけ だ:pos=aux:*];
> He is busy even today. => 彼は今日も忙しい。
> She reads even at the table. => 彼女はテーブルでも読む。
> That is exactly the problem. => それはまさに問題だ。
> This is just like a dream. => これはまるで夢のようだ。
> It is cool here even in summer. => 夏でもここで涼しい。
> She works even on Sunday. => 彼女は日曜日でも働いている。
> He is just sleepy. => 彼はただ眠いだけだ。

# "The one" is a person where the subject is.
template theOne(en, ja)
  [en:VP:conjugation=predicative:closed=yes $en [1:Clause:gap=anyParticle]]
  [ja:VP:subjectSem=person [1:Clause:role=sub:inflection=attributive] $ja 人 だ:pos=aux:*]
  [ja:VP [1:Clause:role=sub:inflection=attributive] $ja もの だ:pos=aux:*];
end
use theOne(the one);
use theOne(the only one, 唯一の);
> He is the one we chose. => 彼は私たちが選んだ人だ。
> This is the only one I have. => これは私が持っている唯一のものだ。
> She is the only one I trust. => 彼女は私が信用する唯一の人だ。
