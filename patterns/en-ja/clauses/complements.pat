# Complement clauses, infinitives, gerunds, causatives and quotation. Model-written.

# "That" may be left out, so it counts as part of the verb. So does the hearer.
[en:Vs [1:Vs:*] that] [ja:Vs [1:Vs:*]] @weight=0.53;
[en:Vs:particle=と tell:pos=v:* [1:NP:sem=person]] [ja:Vs [1:NP] に:pos=particle 言う:pos=v:*] @weight=-0.23;
[en:Vs:particle=と promise:pos=v:* [1:NP:sem=person]] [ja:Vs [1:NP] に:pos=particle 約束する:pos=v:*] @weight=-0.23;
[en:Vs:particle=と warn:pos=v:* [1:NP:sem=person]] [ja:Vs [1:NP] に:pos=particle 警告する:pos=v:*] @weight=-0.23;
[en:Vs:particle=と:conjugation=predicative "told"] [ja:Vs 言われる:pos=v:*];
> He says that the room is big. => 彼は部屋は大きいと言う。
> I told Tom that Mary is busy. => 私はメアリーは忙しいとトムに言った。
> He promised Mary that Tom will come. => 彼はトムは来るとメアリーに約束した。
> I warned Tom that the road is dangerous. => 私は道は危険だとトムに警告した。
> I was told that Tom is busy. => 私はトムは忙しいと言われた。

# Before と the clause keeps its は; before こと it takes が.
[en:VP:closed=yes:gap={G} [1:Vs:particle=と:*] [2:Clause:gap={G}]] [ja:VP [2:Clause] と:pos=particle [1:Vs:*]];
[en:VP:closed=yes [1:Vs:particle!=と:particle={C}:*] [2:Clause:gap!=anyParticle]]
[ja:VP [2:Clause:role=sub:inflection=nominal] こと:baseForm={C} [1:Vs:*]];
[en:VP think:pos=v:* so] [ja:VP そう 思う:pos=v:*];
> Tom says Mary is kind. => トムはメアリーは親切だと言う。
> I know Tom bought a car. => 私はトムが車を買ったことを知っている。
> I don't think so. => 私はそう思わない。

# Here the speaker and the listener do not go without saying.
[en:VP:closed=yes [1:Vs:particle!=と:particle={C}:*] [2:NP:pronoun=speaker|listener:personNum={P}]
    [3:VP:conjugation=finite:gap!=anyParticle:personNum={P}]]
[ja:VP [2:NP] が:pos=particle [3:VP:subjectSem=human:inflection=nominal] こと:baseForm={C} [1:Vs:*]];
> I know you bought a car. => 私はあなたが車を買ったことを知っている。
> Tom knows that I am busy. => トムは私が忙しいことを知っている。

# What someone else likes or wants takes を, since が marks the subject.
[en:VP:closed=yes [1:Vs:particle!=と:particle={C}:*] [2:NP:sem=person] like:pos=v:conjugation=finite [3:NP]]
[ja:VP [2:NP] が:pos=particle [3:NP] を:pos=particle 好きな こと:baseForm={C} [1:Vs:*]];
[en:VP:closed=yes [1:Vs:particle!=と:particle={C}:*] [2:NP:sem=person] want:pos=v:conjugation=finite [3:NP]]
[ja:VP [2:NP] が:pos=particle [3:NP] を:pos=particle 欲しがっている こと:baseForm={C} [1:Vs:*]];
> I know Tom likes Mary. => 私はトムがメアリーを好きなことを知っている。
> I know Tom wants a car. => 私はトムが車を欲しがっていることを知っている。

# After a past verb, English shifts a state or a plan into the past. Japanese keeps the tense that was spoken.
[en:Shifted be:pos=aux:conjugation=past [1:VP:conjugation=predicative:gap!=anyParticle]]
[ja:Shifted [1:VP:tense=present:*]] @weight=0.03;
[en:Shifted be:pos=aux:conjugation=past not [1:VP:conjugation=predicative:gap!=anyParticle]]
[ja:Shifted [1:VP:tense=present:polarity=negative:*]];
[en:Shifted would [1:VP:conjugation=plain:gap!=anyParticle]] [ja:Shifted [1:VP:tense=present:*]];
[en:Shifted would not [1:VP:conjugation=plain:gap!=anyParticle]] [ja:Shifted [1:VP:polarity=negative:*]];
[en:Shifted could [1:VP:conjugation=plain:gap!=anyParticle]] [ja:Shifted [1:VP] える:pos=aux:*];
[en:Shifted "wanted" to [1:VP:conjugation=plain:gap!=anyParticle]] [ja:Shifted [1:VP] たい:pos=aux:*];
[en:VP:closed=yes [1:Vs:particle=と:tense=past:*] [2:Subj:sem={S}] [3:Shifted]]
[ja:VP [2:Subj] [3:Shifted:subjectSem={S}] と:pos=particle [1:Vs:*]];
> Tom said Mary was busy. => トムはメアリーは忙しいと言った。
> Tom said Mary was not busy. => トムはメアリーは忙しくないと言った。
> Tom said Mary would come. => トムはメアリーは来ると言った。
> Tom said Mary would not come. => トムはメアリーは来ないと言った。
> Tom said Mary could swim. => トムはメアリーは泳げると言った。

# A subject that both clauses share is said once.
template sharedSubject(pronoun, ja)
  [en:Clause $pronoun [1:Vs:particle=と:conjugation=finite] $pronoun [2:VP:conjugation=finite:gap!=anyParticle]]
  [ja:Clause $ja は:pos=particle [2:VP:subjectSem=human] と:pos=particle [1:Vs:*]];
  [en:Clause $pronoun [1:Vs:particle=と:tense=past] $pronoun [2:Shifted]]
  [ja:Clause $ja は:pos=particle [2:Shifted:subjectSem=human] と:pos=particle [1:Vs:tense=past:*]];
end
use sharedSubject(I, 私);
> I said I saw Tom. => 私はトムに会ったと言った。
> I said I was busy. => 私は忙しいと言った。
use sharedSubject(he, 彼);
> He says he is busy. => 彼は忙しいと言う。
> He said that he wanted to swim. => 彼は泳ぎたいと言った。
use sharedSubject(she, 彼女);
> She said she bought a car. => 彼女は車を買ったと言った。
> She told me that she would come. => 彼女は来ると私に言った。
use sharedSubject(they, 彼ら);
> They say they are busy. => 彼らは忙しいと言う。
> They said they would come. => 彼らは来ると言った。

# After a name, "he" or "she" is nearly always the same person.
template namedSubject(pronoun)
  [en:Clause [1:N:sem=person:personNum=3sg] [2:Vs:particle=と:conjugation=finite] $pronoun
    [3:VP:conjugation=finite:gap!=anyParticle]]
  [ja:Clause [1:N] は:pos=particle [3:VP:subjectSem=human] と:pos=particle [2:Vs:*]];
  [en:Clause [1:N:sem=person:personNum=3sg] [2:Vs:particle=と:tense=past] $pronoun [3:Shifted]]
  [ja:Clause [1:N] は:pos=particle [3:Shifted:subjectSem=human] と:pos=particle [2:Vs:tense=past:*]];
end
use namedSubject(he);
> Tom says he likes cats. => トムは猫が好きだと言う。
> Tom said he was busy. => トムは忙しいと言った。
use namedSubject(she);
> Mary says she bought a car. => メアリーは車を買ったと言う。
> Mary said she would come. => メアリーは来ると言った。

# A fact about oneself needs no subject at all.
[en:Clause I [1:Vs:particle!=と:particle={C}:conjugation=finite:*] I [2:VP:conjugation=finite:gap!=anyParticle]]
[ja:Clause [2:VP:subjectSem=human:inflection=nominal] こと:baseForm={C} [1:Vs:*]];
> I realized I made a mistake. => 間違えたことに気づいた。

# With a speaker who only frames the clause, the frame goes last.
template framed(that)
  [en:Clause I "think" $that [1:Clause:gap!=anyParticle]]
[ja:Clause [1:Clause] と:pos=particle 思う:pos=v:tense=present:*];
  [en:Clause I "think" $that I [1:VP:conjugation=finite:gap!=anyParticle]]
  [ja:Clause [1:VP:subjectSem=human] と:pos=particle 思う:pos=v:tense=present:*];
  [en:Clause I do not "think" $that [1:Clause:gap!=anyParticle]]
  [ja:Clause [1:Clause] とは 思う:pos=v:polarity=negative:*];
  [en:Clause I "thought" $that [1:Clause:gap!=anyParticle]]
  [ja:Clause [1:Clause:tense=present] と:pos=particle 思っている:pos=v:tense=past:*];
  [en:Clause I "hope" $that [1:Clause:gap!=anyParticle]]
  [ja:Clause [1:Clause:role=sub] といい:pos=adj:inflectionClass=ii:*];
  [en:Clause I be:pos=v:tense=present afraid $that [1:Clause:gap!=anyParticle]] [ja:Clause 残念ながら [1:Clause:*]];
  [en:Clause I be:pos=v:tense=present sure $that [1:Clause:gap!=anyParticle]]
[ja:Clause きっと [1:Clause] と:pos=particle 思う:pos=v:*];
end
use framed();
> I think Tom came. => トムは来たと思う。
> I think I can swim. => 泳げると思う。
> I don't think Tom will come. => トムは来るとは思わない。
> I thought Tom knew the answer. => トムは答えを知っていると思っていた。
> I hope Tom will come. => トムが来るといい。
> I'm afraid Tom is busy. => 残念ながらトムは忙しい。
> I'm sure Tom will come. => きっとトムは来ると思う。
use framed(that);
> I think that this book is good. => この本はいいと思う。
> I think that I made a mistake. => 間違えたと思う。
> I don't think that he lied. => 彼は嘘をついたとは思わない。
> I thought that Tom liked cats. => トムは猫が好きだと思っていた。
> I hope that Mary will win. => メアリーが勝つといい。
> I'm afraid that the shop is far. => 残念ながら店は遠い。
> I'm sure that he lied. => きっと彼は嘘をついたと思う。
[en:Clause I "thought" [1:Subj:sem={S}] [2:Shifted]]
[ja:Clause [1:Subj] [2:Shifted:subjectSem={S}] と:pos=particle 思っている:pos=v:tense=past:*];
[en:Clause I "wish" [1:Clause:gap!=anyParticle]] [ja:Clause [1:Clause:role=sub:inflection=tara] いいのに];
[en:Clause I "wish" I [1:VP:conjugation=finite:gap!=anyParticle]]
[ja:Clause [1:VP:subjectSem=human:inflection=tara] いいのに] @weight=0.05;
[en:Clause I "wish" [1:NP:sem={S}] "were" [2:VP:conjugation=predicative:gap!=anyParticle]]
[ja:Clause [1:NP] が:pos=particle [2:VP:subjectSem={S}:inflection=tara] いいのに];
[en:Clause I "hope" I [1:VP:conjugation=finite:gap!=anyParticle]]
[ja:Clause [1:VP:subjectSem=human] といい:pos=adj:inflectionClass=ii:*];
[en:Clause I "wonder" [1:Whether]] [ja:Clause [1:Whether] な];
> I thought Tom would come. => トムは来ると思っていた。
> I wish Tom could come. => トムが来られたらいいのに。
> I wish Tom were here. => トムがここにいたらいいのに。
> I wish I could swim. => 泳げたらいいのに。
> I hope I can sleep. => 寝られるといい。
> I wonder who came. => 誰が来たかな。

# News to the speaker, who was told it in the present.
template news(that)
  [en:Clause I "did" not "know" $that [1:Clause:gap!=anyParticle]]
  [ja:Clause [1:Clause:role=sub] とは 知る:pos=v:tense=past:polarity=negative:*];
  [en:Clause I "did" not "know" $that [1:NP:sem={S}] [2:Shifted]]
  [ja:Clause [1:NP] が:pos=particle [2:Shifted:subjectSem={S}] とは 知る:pos=v:tense=past:polarity=negative:*];
end
use news();
> I didn't know Tom bought a car. => トムが車を買ったとは知らなかった。
> I didn't know you could swim. => あなたが泳げるとは知らなかった。
use news(that);
> I didn't know that Mary won. => メアリーが勝ったとは知らなかった。
> I didn't know that Tom was a doctor. => トムが医者だとは知らなかった。

# Hearsay and appearance.
[en:That:gap={G} that [1:Clause:gap={G}]] [ja:That [1:Clause]];
[en:Clause it "looks" like [1:Clause:gap!=anyParticle]] [ja:Clause [1:Clause] みたいだ:pos=aux:chain=stop:*];
[en:Clause I "hear" [1:Clause:gap!=anyParticle]] [ja:Clause [1:Clause] そうだ:pos=aux:chain=stop:*];
[en:Clause it "seems" like [1:Clause:gap!=anyParticle]] [ja:Clause [1:Clause] みたいだ:pos=aux:chain=stop:*];
[en:VP:closed=yes feel:pos=v:* like [1:Clause:gap!=anyParticle]] [ja:VP [1:Clause:role=sub] 気がする:pos=v:*];
> It seems like Tom lied. => トムは嘘をついたみたいだ。
> I feel like I can fly. => 私は飛べる気がする。
> It seems that Tom is busy. => トムは忙しいようだ。
> It is said that he is rich. => 彼は金持ちだと言われている。
> It looks like Tom won. => トムは勝ったみたいだ。
> I hear Tom bought a car. => トムは車を買ったそうだ。

# Adjectives with an infinitive or a clause.
[en:VP:conjugation=predicative:closed=yes [1:AP] to [2:VP:conjugation=plain:gap!=anyParticle]]
[ja:VP:subjectSem=person [2:VP:inflection=te] [1:AP:*]]
[ja:VP [2:VP:inflection=nominal] の は:pos=particle [1:AP:*]];
[en:VP:conjugation=predicative:closed=yes [1:AP] not to [2:VP:conjugation=plain:gap!=anyParticle]]
[ja:VP [2:VP:polarity=negative] の が:pos=particle [1:AP:*]];
[en:VP:conjugation=predicative:closed=yes [1:AP] for [2:NP] to [3:VP:conjugation=plain:gap!=anyParticle]]
[ja:VP [2:NP] が:pos=particle [3:VP:inflection=nominal] の は:pos=particle [1:AP:*]];
[en:VP:conjugation=predicative:closed=yes [1:AP] of [2:NP:sem=person] to [3:VP:conjugation=plain:gap!=anyParticle]]
[ja:VP [3:VP] とは [2:NP] は:pos=particle [1:AP:*]];
[en:VP:conjugation=predicative:closed=yes [1:AP] that [2:Clause:gap!=anyParticle]]
[ja:VP:subjectSem=person [2:Clause:role=sub:inflection=te] [1:AP:*]]
[ja:VP [2:Clause:role=sub:inflection=nominal] の は:pos=particle [1:AP:*]];
[en:VP:conjugation=predicative:closed=yes [1:AP] [2:Clause:gap!=anyParticle]]
[ja:VP [2:Clause:role=sub:inflection=te] [1:AP:*]] @weight=-1;
[en:VP:conjugation=predicative:closed=yes sure [1:Clause:gap!=anyParticle]]
[ja:VP [1:Clause] と:pos=particle 確信している:pos=v:*];
[en:VP:conjugation=predicative:closed=yes sure that [1:Clause:gap!=anyParticle]]
[ja:VP [1:Clause] と:pos=particle 確信している:pos=v:*];
[en:VP:conjugation=predicative:closed=yes afraid [1:That:gap!=anyParticle]] [ja:VP [1:That] のではないかと 心配している:pos=v:*];
> It is necessary to wash the car. => 車を洗うのは必要だ。
> I am glad to hear that. => 私はそれを聞けてうれしい。
> It is important not to forget the key. => 鍵を忘れないのが重要だ。
> It is difficult for Tom to swim. => トムが泳ぐのは難しい。
> It was careless of Tom to forget the key. => 鍵を忘れるとはトムは不注意だった。
> It is strange that Tom came. => トムが来たのは変だ。
> I am glad Tom came. => 私はトムが来てうれしい。
> He is sure Mary will come. => 彼はメアリーは来ると確信している。
> She is sure that Tom lied. => 彼女はトムは嘘をついたと確信している。
> He is afraid that Mary will cry. => 彼はメアリーは泣くのではないかと心配している。

# Nouns with an infinitive or a clause, and "it's time".
[en:Clause it be:pos=v:tense={T} [1:NP:sem=abstract|feeling] to [2:VP:conjugation=plain:gap!=anyParticle]]
[ja:Clause [2:VP] の は:pos=particle [1:NP] だ:pos=aux:tense={T}:*];
[en:Clause it be:pos=v:tense={T} fun to [1:VP:conjugation=plain:gap!=anyParticle]]
[ja:Clause [1:VP] の は:pos=particle 楽しい:pos=adj:tense={T}:*];
[en:Clause it be:pos=v:tense={T} [1:NP:sem=abstract|feeling] that [2:Clause:gap!=anyParticle]]
[ja:Clause [2:Clause:role=sub:inflection=nominal] の は:pos=particle [1:NP] だ:pos=aux:tense={T}:*];
[en:Clause it "is" a pity that [1:Clause:gap!=anyParticle]]
[ja:Clause [1:Clause:role=sub:inflection=nominal] の は:pos=particle 残念 だ:pos=aux:*];
[en:VP:conjugation=predicative:closed=yes time to [1:VP:conjugation=plain:gap!=anyParticle]]
[ja:VP [1:VP] 時間 だ:pos=aux:*];
[en:VP:conjugation=predicative:closed=yes time for [1:NP]] [ja:VP [1:NP] の 時間 だ:pos=aux:*];
[en:VP:conjugation=predicative:closed=yes time for [1:NP] to [2:VP:conjugation=plain:gap!=anyParticle]]
[ja:VP [1:NP] が:pos=particle [2:VP] 時間 だ:pos=aux:*];
[en:VP:conjugation=predicative:closed=yes time [1:Clause:gap!=anyParticle]]
[ja:VP もう [1:Clause:role=sub:tense=present] 時間 だ:pos=aux:*];
[en:VP:conjugation=predicative:closed=yes to [1:VP:conjugation=plain:gap!=anyParticle]]
[ja:VP [1:VP] こと だ:pos=aux:*] @weight=-1;
[en:VP:conjugation=predicative:closed=yes that [1:Clause:gap!=anyParticle]]
[ja:VP [1:Clause:role=sub] ということ だ:pos=aux:*] @weight=-1;
> It is a mistake to trust him. => 彼を信用するのは間違いだ。
> It is fun to swim. => 泳ぐのは楽しい。
> It is a fact that he lied. => 彼が嘘をついたのは事実だ。
> It is a pity that Tom can't come. => トムが来られないのは残念だ。
> Is it time to eat? => 食べる時間なの？
> Is it time for lunch? => 昼食の時間なの？
> It's time for Tom to sleep. => トムが寝る時間だ。
> Is it time for Tom to sleep? => トムが寝る時間なの？
> It's time you went to bed. => もうあなたが寝る時間だ。
> My dream is to become a doctor. => 私の夢は医者になることだ。
> The problem is that Tom is busy. => 問題はトムが忙しいということだ。

# What something takes or costs, and how time is spent.
[en:VP:closed=yes take:pos=v:* [1:NP:sem=time] to [2:VP:conjugation=plain:gap!=anyParticle]]
[ja:VP [2:VP] のに [1:NP] かかる:pos=v:*] @weight=0.31;
[en:VP:closed=yes take:pos=v:* [1:NP:sem=person] [2:NP:sem=time] to [3:VP:conjugation=plain:gap!=anyParticle]]
[ja:VP [1:NP] は:pos=particle [3:VP] のに [2:NP] かかる:pos=v:*];
[en:Clause it "takes" [1:NP:sem=abstract|feeling|money] to [2:VP:conjugation=plain:gap!=anyParticle]]
[ja:Clause [2:VP] には [1:NP] が:pos=particle 必要 だ:pos=aux:*];
[en:VP:closed=yes cost:pos=v:* [1:NP:sem=money|unit] to [2:VP:conjugation=plain:gap!=anyParticle]]
[ja:VP [2:VP] のに [1:NP] かかる:pos=v:*];
[en:VP:closed=yes spend:pos=v:* [1:NP:sem=when] [2:VP:conjugation=presentParticiple:gap!=anyParticle]]
[ja:VP [1:NP] を:pos=particle [2:VP:inflection=te] 過ごす:pos=v:*];
template takesTime(en, ja)
  [en:VP:closed=yes take:pos=v:* $en to [1:VP:conjugation=plain:gap!=anyParticle]]
  [ja:VP [1:VP] のに $ja かかる:pos=v:*] @weight=0.73;
  [en:VP:closed=yes take:pos=v:* [1:NP:sem=person] $en to [2:VP:conjugation=plain:gap!=anyParticle]]
  [ja:VP [1:NP] は:pos=particle [2:VP] のに $ja かかる:pos=v:*] @weight=0.73;
end
use takesTime(time, 時間が);
use takesTime("some time", 少し時間が);
use takesTime("a long time", 長い時間が);
use takesTime("a lot of time", とても時間が);
use takesTime("a while", しばらく);
> It takes time to learn English. => 英語を勉強するのに時間がかかる。
> It took us time to agree. => 私たちは同意するのに時間がかかった。
> It takes some time to cook rice. => ご飯を炊くのに少し時間がかかる。
> It took him some time to answer. => 彼は答えるのに少し時間がかかった。
> It takes a lot of time to write a book. => 本を書くのにとても時間がかかる。
> It took her a lot of time to finish the work. => 彼女は仕事を終えるのにとても時間がかかった。
> It took a while to find the hotel. => ホテルを見つけるのにしばらくかかった。
> It took me a while to understand. => 私は分かるのにしばらくかかった。
> It took a long time to build the bridge. => 橋を架けるのに長い時間がかかった。
> It took Tom a long time to find the key. => トムは鍵を見つけるのに長い時間がかかった。
> How long does it take to read this book? => この本を読むのにどのくらいかかるの？
> It takes ten minutes to walk to the station. => 駅まで歩くのに10分かかる。
> It took me two hours to read the book. => 私は本を読むのに2時間かかった。
> It took half the morning to wash the car. => 車を洗うのに朝の半分かかった。
> It took her half the morning to wash the car. => 彼女は車を洗うのに朝の半分かかった。
> It takes courage to tell the truth. => 本当のことを言うには勇気が必要だ。
> It costs $10 to send the box. => 箱を送るのに10ドルかかる。
> I spent the weekend reading books. => 私は週末を本を読んで過ごした。

# Someone else does it.
[en:VP:closed=yes [1:Vo:*] [2:NP] to [3:VP:conjugation=plain:gap!=anyParticle]]
[ja:VP [2:NP] に:pos=particle [3:VP] [1:Vo:*]];
[en:VP:closed=yes [1:Vo:*] [2:NP] not to [3:VP:conjugation=plain:gap!=anyParticle]]
[ja:VP [2:NP] に:pos=particle [3:VP:polarity=negative] [1:Vo:*]];
[en:VP:conjugation=predicative:closed=yes [1:Vo:conjugation=pastParticiple] to
    [2:VP:conjugation=plain:gap!=anyParticle]]
[ja:VP [2:VP] [1:Vo] れる:pos=aux:*] @weight=-0.13;
[en:VP:conjugation=predicative:closed=yes [1:Vo:conjugation=pastParticiple] not to
    [2:VP:conjugation=plain:gap!=anyParticle]]
[ja:VP [2:VP:polarity=negative] [1:Vo] れる:pos=aux:*];
[en:VP:closed=yes:gap={G} want:pos=v:* [1:NP] to [2:VP:conjugation=plain:gap={G}]]
[ja:VP [1:NP] に:pos=particle [2:VP] てほしい:pos=aux:*];
[en:VP:closed=yes need:pos=v:* [1:NP:sem=person] to [2:VP:conjugation=plain:gap!=anyParticle]]
[ja:VP [1:NP] に:pos=particle [2:VP] てほしい:pos=aux:*];
[en:VP:closed=yes:conjugation=present would like [1:NP] to [2:VP:conjugation=plain:gap!=anyParticle]]
[ja:VP [1:NP] に:pos=particle [2:VP] てほしい:pos=aux:*];
[en:VP:closed=yes [1:Vo:*] [2:NP] to "be" [3:AP]] [ja:VP [2:NP] に:pos=particle [3:AP:inflection=adverbial] する [1:Vo:*]];
> I told Tom to be quiet. => 私はトムに静かにするように言った。
> I asked Tom to come. => 私はトムに来るように頼んだ。
> I told Tom not to run. => 私はトムに走らないように言った。
> I was told to wait. => 私は待つように言われた。
> I was told not to swim. => 私は泳がないように言われた。
> I want Tom to sing. => 私はトムに歌ってほしい。
> I need you to come. => 私はあなたに来てほしい。
> I would like you to read this book. => 私はあなたにこの本を読んでほしい。

# Causatives. The one who acts takes を if the verb has no object, and otherwise に.
[en:VP:closed=yes make:pos=v:* [1:NP] [2:VP:conjugation=plain:gap!=anyParticle]]
[ja:VP [1:NP] に:pos=particle [2:VP] せる:pos=aux:*];
[en:VP:closed=yes make:pos=v:* [1:NP] [2:Vi:conjugation=plain]] [ja:VP [1:NP] を:pos=particle [2:Vi] せる:pos=aux:*];
[en:VP:closed=yes let:pos=v:* [1:NP] [2:VP:conjugation=plain:gap!=anyParticle]]
[ja:VP [1:NP] に:pos=particle [2:VP] せる:pos=aux:*];
[en:VP:closed=yes let:pos=v:* [1:NP] [2:Vi:conjugation=plain]] [ja:VP [1:NP] を:pos=particle [2:Vi] せる:pos=aux:*];
[en:VP let:pos=v:* [1:NP] "know"] [ja:VP [1:NP] に:pos=particle 知らせる:pos=v:*];
[en:VP:closed=yes keep:pos=v:* [1:NP] "waiting"] [ja:VP [1:NP] を:pos=particle 待たせる:pos=v:*];
[en:VP:closed=yes have:pos=v:* [1:NP:sem=person] [2:VP:conjugation=plain:gap!=anyParticle]]
[ja:VP [1:NP] に:pos=particle [2:VP] てもらう:pos=aux:*] @weight=-1;
[en:VP:closed=yes get:pos=v:* [1:NP:sem=person] to [2:VP:conjugation=plain:gap!=anyParticle]]
[ja:VP [1:NP] に:pos=particle [2:VP] てもらう:pos=aux:*];
[en:VP:closed=yes have:pos=v:* [1:NP] [2:VP:conjugation=pastParticiple:gap=anyParticle]]
[ja:VP [1:NP] を:pos=particle [2:VP] てもらう:pos=aux:*];
[en:VP:closed=yes get:pos=v:* [1:NP] [2:VP:conjugation=pastParticiple:gap=anyParticle]]
[ja:VP [1:NP] を:pos=particle [2:VP] てもらう:pos=aux:*] @weight=-0.37;
[en:VP have:pos=v:* [1:NP] "stolen"] [ja:VP [1:NP] を:pos=particle 盗まれる:pos=v:*];
[en:VP:conjugation=predicative:closed=yes "made" to [1:VP:conjugation=plain:gap!=anyParticle]]
[ja:VP [1:VP] せる:pos=aux れる:pos=aux:*];
> I got my camera repaired. => 私はカメラを修理してもらった。
> I got the roof painted. => 私は屋根を塗ってもらった。
> He was made to wait. => 彼は待たせられた。
> She made Tom wash the car. => 彼女はトムに車を洗わせた。
> He made Mary cry. => 彼はメアリーを泣かせた。
> She let Tom use the car. => 彼女はトムに車を使わせた。
> She let the baby sleep. => 彼女は赤ちゃんを寝させた。
> I will let Tom know. => 私はトムに知らせる。
> He kept Mary waiting. => 彼はメアリーを待たせた。
> I had Tom carry the bag. => 私はトムにかばんを持ってもらった。
> I got Tom to wash the car. => 私はトムに車を洗ってもらった。
> I had the watch repaired. => 私は腕時計を修理してもらった。
> I got the car repaired. => 私は車を修理してもらった。
> I had my bicycle stolen. => 私は自転車を盗まれた。

# Seeing, helping or stopping what someone does.
template event(verb, form, ja, link)
  [en:VP:closed=yes $verb:pos=v:* [1:NP] $link [2:VP:conjugation=$form:gap!=anyParticle]]
  [ja:VP [1:NP] が:pos=particle [2:VP] のを $ja:pos=v:*];
end
use event(help, plain, 手伝う);
> I helped Tom carry the box. => 私はトムが箱を運ぶのを手伝った。
use event(help, plain, 手伝う, to);
> I helped Mary to wash the car. => 私はメアリーが車を洗うのを手伝った。
use event(see, plain|presentParticiple, 見る);
> I saw Tom swimming. => 私はトムが泳ぐのを見た。
use event(hear, plain|presentParticiple, 聞く);
> I heard Mary sing. => 私はメアリーが歌うのを聞いた。
use event(watch, plain|presentParticiple, 見る);
> We watched Tom dance. => 私たちはトムが踊るのを見た。
use event(catch, presentParticiple, 見つける);
> I caught Tom stealing the money. => 私はトムがお金を盗むのを見つけた。
use event(stop, presentParticiple, 止める, from);
> I stopped Tom from going. => 私はトムが行くのを止めた。
use event(prevent, presentParticiple, 妨げる, from);
> Mary prevented Tom from sleeping. => メアリーはトムが寝るのを妨げた。
use event(keep, presentParticiple, 防ぐ, from);
> We kept the dog from escaping. => 私たちは犬が逃げるのを防いだ。
[en:VP:closed=yes wait:pos=v:* for [1:NP] to [2:VP:conjugation=plain:gap!=anyParticle]]
[ja:VP [1:NP] が:pos=particle [2:VP] のを 待つ:pos=v:*];
[en:VP:closed=yes thank:pos=v:* [1:NP] for [2:VP:conjugation=presentParticiple:gap!=anyParticle]]
[ja:VP [2:VP] てくれる:pos=aux:tense=past ことを [1:NP] に:pos=particle 感謝する:pos=v:*] @weight=-0.11;
> I waited for Tom to come. => 私はトムが来るのを待った。
> He thanked Mary for coming. => 彼は来てくれたことをメアリーに感謝した。

# "Not to".
template notTo(verb, ja)
  [en:VP:closed=yes $verb:pos=v:* not to [1:VP:conjugation=plain:gap!=anyParticle]]
  [ja:VP [1:VP:polarity=negative] $ja:pos=v:*] @weight=0.06;
end
use notTo(try, ようにする);
> I tried not to laugh. => 私は笑わないようにした。
use notTo(decide, ことにする);
> He decided not to go. => 彼は行かないことにした。
use notTo(promise, と約束する);
> She promised not to cry. => 彼女は泣かないと約束した。
use notTo(pretend, ふりをする);
> He pretended not to understand. => 彼は分からないふりをした。
[en:VP:closed=yes [1:VP:closed!=yes:*] so as not to [2:VP:conjugation=plain:gap!=anyParticle]]
[ja:VP [2:VP:polarity=negative] ように [1:VP:*]];
[en:VP:closed=yes [1:VP:closed!=yes:*] in order not to [2:VP:conjugation=plain:gap!=anyParticle]]
[ja:VP [2:VP:polarity=negative] ように [1:VP:*]];
[en:VP:closed=yes be:pos=v:* careful not to [1:VP:conjugation=plain:gap!=anyParticle]]
[ja:VP [1:VP:polarity=negative] ように 気をつける:pos=v:*];
> He ran so as not to miss the train. => 彼は電車に乗り遅れないように走った。
> I wrote the name in order not to forget it. => 私はそれを忘れないように名前を書いた。
> Be careful not to drop the cup. => カップを落とさないように気をつけてください。

# A gerund is a noun phrase, and an infinitive may give a purpose.
-[en:NP:personNum=3sg:sem=abstract:closed=yes [1:VP:conjugation=presentParticiple:gap!=anyParticle]]
 [ja:NP [1:VP:inflection=attributive] こと];
[en:VP [1:VP:closed!=yes:*] to [2:VP:conjugation=plain:gap!=anyParticle]] [ja:VP [2:VP] ために [1:VP:*]] @weight=-1.2;
[en:VP [1:VP:closed!=yes:*] in order to [2:VP:conjugation=plain:gap!=anyParticle]] [ja:VP [2:VP] ために [1:VP:*]];
[en:VP go:pos=v:* to [1:VP:conjugation=plain:gap!=anyParticle]]
[ja:VP [1:VP:inflection=stem] に:pos=particle 行く:pos=v:*] @weight=-1;
[en:VP come:pos=v:* to [1:VP:conjugation=plain:gap!=anyParticle]]
[ja:VP [1:VP:inflection=stem] に:pos=particle 来る:pos=v:*] @weight=-1;
[en:VP go:pos=v:* [1:VP:conjugation=presentParticiple:gap!=anyParticle]]
[ja:VP [1:VP:inflection=stem] に:pos=particle 行く:pos=v:*];
[en:VP:closed=yes go:pos=v:* to [1:NP:sem=place] to [2:VP:conjugation=plain:gap!=anyParticle]]
[ja:VP [1:NP] へ:pos=particle [2:VP:inflection=stem] に:pos=particle 行く:pos=v:*];
[en:VP:closed=yes go:pos=v:conjugation=plain:* [1:VP:conjugation=plain:gap!=anyParticle]]
[ja:VP [1:VP:inflection=stem] に:pos=particle 行く:pos=v:*] @weight=-1.4;
> He is interested in collecting stamps. => 彼は切手を集めるのに興味がある。
> He worked to buy a car. => 彼は車を買うために働いた。
> She studied in order to become a doctor. => 彼女は医者になるために勉強した。
> I went to see Tom. => 私はトムに会いに行った。
> I went to buy bread. => 私はパンを買いに行った。
> [NP] collecting the stamps => 切手を集めること
> He came to help Mary. => 彼はメアリーを手伝いに来た。
> He went looking for the dog. => 彼は犬を探しに行った。
> I went to the park to play tennis. => 私は公園へテニスをしに行った。
> Let's go buy bread. => パンを買いに行こう。

# "It" stands in for an infinitive after the object.
[en:VP:closed=yes find:pos=v:* it [1:AP] to [2:VP:conjugation=plain:gap!=anyParticle]]
[ja:VP [2:VP:inflection=nominal] の は:pos=particle [1:AP:tense=present] と:pos=particle 思う:pos=v:*] @weight=1;

> She found it easy to swim. => 彼女は泳ぐのは簡単だと思った。
