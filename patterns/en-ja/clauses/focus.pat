# "Also", "even" and "only" before a verb. Japanese marks the noun instead: see focus.postgen.xml. Model-written.

[en:Adv:kind=frequency also] [ja:Adv また:pos=adv:postGen=also];
[en:VP:closed=yes "even" [1:VP:gap!=anyParticle:*]] [ja:VP なんと:postGen=even [1:VP:*]] @weight=-0.83;
> She also plays the flute. => 彼女もフルートを吹く。
> My brother also came. => 私の兄も来た。
> We can also sell stamps. => 私たちは切手も売れる。
> She even paid for the taxi. => 彼女はなんとタクシーの代金を払った。
> He doesn't even know my name. => 彼は私の名前さえ知らない。
> They didn't even apologize. => 彼らは謝らなかった。

# "Only" reaches an amount or a number of times.
[en:VP:closed=yes only have:pos=v:* [1:NP]]
[ja:VP:1.sem=animate [1:NP] しか いる:pos=v:polarity=negative:*]
[ja:VP [1:NP] しか ある:pos=v:polarity=negative:*];
[en:VP:closed=yes only [1:VP:gap!=anyParticle:closed!=yes:*] [2:Times]] [ja:VP [2:Times] だけ [1:VP:*]];
[en:VP:closed=yes just want:pos=v:conjugation=past:* to [1:VP:conjugation=plain:gap!=anyParticle]]
[ja:VP ただ [1:VP] たい:pos=aux:*];
> We only have two eggs. => 私たちは2つの卵しかない。
> She only has one sister. => 彼女は1人の姉しかいない。
> I only met her twice. => 私は二度だけ彼女に会った。
> She just wanted to help. => 彼女はただ手伝いたかった。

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
