# What punctuation sets apart: connectives, asides, appositions and lists. Model-written.

# A conjunction may open a sentence, with or without a comma.
template connective(en, ja)
  [en:S $en , [1:S]] [ja:S $ja 、 [1:S:*]] @weight=0.21;
end
use connective(but, でも);
use connective(and, そして);
use connective(yet, それでも);
use connective(still, それでも);
use connective(or, それとも);
[en:S "or" [1:S]] [ja:S それとも [1:S:*]] @weight=0.21;
[en:S "yet" [1:S]] [ja:S それでも [1:S:*]] @weight=0.21;
[en:S and then [1:S]] [ja:S それから [1:S:*]] @weight=0.21;
> But, the shop was empty. => でも、店は空いていた。
> And, of course, he won. => そして、もちろん、彼は勝った。
> Yet, she smiled. => それでも、彼女は微笑んだ。
> Still, I trust him. => それでも、私は彼を信用している。
> Or, is he asleep? => それとも、彼は眠っているの？
> Or did you forget? => それとも忘れたの？
> Yet the door opened. => それでもドアは開いた。
> And then the bell rang. => それからベルは鳴った。

# A semicolon, a colon or a dash joins two sentences.
template joint(en)
  [en:S [1:S] $en [2:S]] [ja:S [1:S] 。 [2:S:*]];
end
use joint(";");
use joint(—);
[en:S [1:S] ":" [2:S]] [ja:S [1:S] 。 [2:S:*]] @weight=-0.21;
[en:S [1:S] ":" [2:NP]] [ja:S [1:S] 。 [2:NP] だ:pos=aux:*];
> The room was cold; the window was open. => 部屋は寒かった。窓は開いていた。
> Nobody came — it was raining. => 誰も来なかった。雨が降っていた。
> The rule is simple: everyone pays. => 規則は簡単だ。みんなは払う。
> We need one thing: water. => 私たちは1つのことが必要だ。水だ。

# An aside between the subject and its predicate.
[en:S [1:Subj:personNum={P}:sem={S}:polarity={N}] , [2:Adv:kind=sentence|time|frequency] , [3:VP:personNum={P}:conjugation=finite:gap!=anyParticle]]
[ja:S [2:Adv] 、 [1:Subj] [3:VP:subjectSem={S}:polarity={N}:*]] @weight=0.23;
[en:Subj [1:Subj:*] , [2:PP] ,] [ja:Subj [2:PP] 、 [1:Subj:*]] @weight=-0.23;
[en:Subj [1:Subj:*] , [2:Sub] ,] [ja:Subj [2:Sub] 、 [1:Subj:*]] @weight=-0.27;
> The teacher, however, was not angry. => しかし、先生は怒っていなかった。
> Everyone, except Ken, laughed. => ケン以外は、みんなは笑った。
> The baby, although she was tired, did not sleep. => 彼女は疲れていたが、赤ちゃんは寝なかった。

# Brackets keep their place.
[en:NP:closed=yes [1:NP:closed!=yes:*] "(" [2:NP] ")"] [ja:NP [1:NP:*] （ [2:NP] ）];
[en:S "(" [1:S] ")"] [ja:S （ [1:S] ）];
> My cousin (a nurse) helped me. => 私のいとこ（看護師）は手伝ってくれた。
> [S] (it was raining) => （雨が降っていた）

# An apposition describes a name, or names a description.
template apposition(article)
  [en:Subj [1:NP:closed!=yes:pronoun!=speaker|listener|it:*] , $article [2:N] ,]
  [ja:Subj [2:N] である [1:NP] は:pos=particle] @weight=0.13;
  [en:NP:closed=yes [1:NP:sem=anySem:sem=place|group:closed!=yes:*] , $article [2:N] of [3:NP]]
  [ja:NP [3:NP] の [2:N] である [1:NP:*]] @weight=-0.33;
end
use apposition(a);
use apposition(an);
use apposition(the);
[en:Subj [1:NP:sem=anySem:pronoun!=speaker|listener|it:*] , [2:NP:sem=anySem:pronoun!=speaker|listener|it] ,]
[ja:Subj [2:NP] である [1:NP] は:pos=particle] @weight=-0.63;
> My aunt, a dentist, works in Kobe. => 歯医者である私の叔母は神戸で働いている。
> Mary, an artist, lives here. => 芸術家であるメアリーはここに住んでいる。
> Ken, the captain, was absent. => キャプテンであるケンは欠席していた。
> Mary, my best friend, is sick. => 私の親友であるメアリーは病気だ。
> I love Paris, the capital of France. => 私はフランスの首都であるパリが大好きだ。
> We stayed in Nara, a city of temples. => 私たちは寺の都市である奈良に滞在した。
> I like Bali, an island of flowers. => 私は花の島であるバリ島が好きだ。

# A relative clause about the whole sentence.
[en:S [1:Clause:gap!=anyParticle] , "which" [2:VP:personNum=3sg:conjugation=past:gap!=anyParticle:closed!=yes]]
[ja:S [1:Clause] が、それは [2:VP:*]] @weight=-0.73;
> She sang well, which pleased everyone. => 彼女はうまく歌ったが、それはみんなを喜ばせた。

# The speaker may be named last, without quotation marks.
[en:S [1:Clause:gap!=anyParticle] , [2:NP:sem=person|group] "said"] [ja:S [1:Clause] と [2:NP] は 言う:pos=v:tense=past:*] @weight=0.33;
[en:S [1:Clause:gap!=anyParticle] , [2:NP:sem=person|group] "says"] [ja:S [1:Clause] と [2:NP] は 言っている:pos=v:*] @weight=0.33;
> The road is closed, the police said. => 道は通行止めだと警察は言った。
> The soup is ready, Mary says. => スープはできているとメアリーは言っている。

# A past participle opens the sentence, or an inversion does.
-[en:S [1:VP:conjugation=pastParticiple:gap=anyParticle] , [2:Clause:gap!=anyParticle]]
 [ja:S [1:VP] れる:pos=aux:inflection=te 、 [2:Clause:*]] @weight=-1.53;
[en:S here come:pos=v:conjugation=finite [1:NP]] [ja:S ほら、 [1:NP] が:pos=particle 来る:pos=v:tense=past:*] @weight=0.33;
[en:S never have:pos=aux [1:NP] [2:VP:conjugation=pastParticiple:gap!=anyParticle]]
[ja:S [1:NP] は:pos=particle 一度も [2:VP] たことがある:pos=aux:polarity=negative:*] @weight=0.33;
> Written in French, the letter was hard to read. => フランス語で書かれて、手紙は読みにくかった。
> Here comes the train. => ほら、電車が来た。
> Never has he told a lie. => 彼は一度も嘘をついたことがない。

# Longer lists.
template listOf(comma)
  [en:NP:personNum=3pl:closed=yes [1:NP:closed!=yes] , [2:NP:closed!=yes] , [3:NP:closed!=yes] $comma and [4:NP:*]]
  [ja:NP [1:NP] 、 [2:NP] 、 [3:NP] 、 [4:NP:*]] @weight=0.23;
  [en:NP:closed=yes [1:NP:closed!=yes] , [2:NP:closed!=yes] $comma or [3:NP:*]] [ja:NP [1:NP] か [2:NP] か [3:NP:*]] @weight=0.23;
end
use listOf();
use listOf(",");
> We need eggs, milk, butter and sugar. => 私たちは卵、牛乳、バター、砂糖が必要だ。
> We need eggs, milk, butter, and sugar. => 私たちは卵、牛乳、バター、砂糖が必要だ。
> You can have tea, coffee or juice. => あなたはお茶かコーヒーかジュースを飲める。
> You can have tea, coffee, or juice. => あなたはお茶かコーヒーかジュースを飲める。
