# Adverbs whose Japanese depends on the verb phrase. Model-written.


# "Just" is ちょうど of what has newly happened, and "merely" elsewhere. A plain verb may be either, so it goes unsaid there.
[en:VP:closed=yes just [1:VP:conjugation=thirdSingular|presentParticiple:*]] [ja:VP ただ [1:VP:*]] @weight=-0.02;
[en:VP:closed=yes just [1:VP:conjugation=plain|present:*]] [ja:VP [1:VP:*]] @weight=-0.03;
[en:VP:conjugation=predicative:closed=yes just a [1:N]] [ja:VP ただの [1:N] だ:pos=aux:*] @weight=-0.02;
> She just smiles. => 彼女はただ微笑む。
> I just want to sleep. => 私は寝たい。
> It was just a rumor. => ただの噂だった。

# "If you want" is an offer only where no "to" follows it.
[en:S if you want , [1:S]] [ja:S よかったら、 [1:S:*]];
[en:S [1:S] if you want] [ja:S よかったら [1:S:*]];
> If you want, I'll drive. => よかったら、私は運転する。
> Take a bath if you want. => よかったら風呂に入ってください。

# The rules of adverbs-senses.postgen.xml choose among an adverb's other senses.
> She skis well. => 彼女はうまくスキーをする。
> She remembers the song well. => 彼女はよく歌を覚えている。
> She likes cats a lot. => 彼女はとても猫が好きだ。
> The dog ran quickly. => 犬は速く走った。
> She explained the rule again. => 彼女はもう一度規則を説明した。
> Why is the room so dark? => 部屋はなぜそんなに暗いの？
