# How far "all", "not" and "either" reach, and what is singled out. Model-written.

# "All" and "both" may stand apart from the subject.
[en:Subj:personNum=2pl:sem=human you all] [ja:Subj:role=sub みなさんが] [ja:Subj みなさんは];
[en:Subj:personNum=2pl:sem=human you both] [ja:Subj 二人とも];
template floating(en, people, things)
  [en:Clause [1:Subj:personNum=1pl|2sg|2pl|3pl:personNum={P}:sem={S}] [2:Aux:inverts=yes:takes={F}:personNum={P}:tense={T}:polarity!=negative] $en
      [3:VP:conjugation={F}:gap!=anyParticle]]
  [ja:Clause:1.sem=animate [1:Subj] $people [3:VP:subjectSem={S}:tense={T}:*] [2:Aux]]
  [ja:Clause [1:Subj] $things [3:VP:subjectSem={S}:tense={T}:*] [2:Aux]] @weight=0.3;
  +[en:Clause [1:Subj:personNum=1pl|2sg|2pl|3pl:sem=anySem:sem=animate] "have" $en [2:VP:conjugation=pastParticiple:gap!=anyParticle]]
  [ja:Clause [1:Subj] $people [2:VP:subjectSem=human:tense=past:*]];
end
use floating(all, みんな, 全部);
use floating(both, 二人とも, 両方とも);
> Do you all understand? => みなさんは分かるの？
> Did you both sleep well? => 二人ともよく眠ったの？
> The guests have all left. => 客はみんな出発した。
> The twins have both graduated. => 双子は二人とも卒業した。
> The eggs were all fresh. => 卵は全部新鮮だった。
> We must both apologize. => 私たちは二人とも謝らなければならない。
> The answers are both correct. => 答えは両方とも正しい。
> The plums seem to be all ripe. => スモモは全部熟しているようだ。
> The roads may be both closed. => 道はどちらも閉まっているかもしれない。

# "Not always" denies only a part.
[en:VP:closed=yes [1:Aux:inverts=yes:takes={F}:polarity!=negative:*] not always [2:VP:conjugation={F}:gap!=anyParticle]]
[ja:VP いつも [2:VP:tense=present:inflection=attributive] [1:Aux] わけではない:pos=adj:inflectionClass=i:*];
> The bus is not always late. => バスはいつも遅れるわけではない。
> She didn't always win. => 彼女はいつも勝つわけではなかった。

# One thing and not another.
[en:VP:closed=yes be:pos=v:* not [1:NP] but [2:NP]] [ja:VP [1:NP] ではなく [2:NP] だ:pos=aux:*];
[en:VP:closed=yes be:pos=v:* not [1:NP] , but [2:NP]] [ja:VP [1:NP] ではなく [2:NP] だ:pos=aux:*];
[en:VP:closed=yes be:pos=v:* not so much [1:NP] as [2:NP]] [ja:VP [1:NP] というより [2:NP] だ:pos=aux:*];
-[en:VP:conjugation=predicative:closed=yes more [1:Adj] than [2:Adj:conjugation!=comparative|superlative]]
 [ja:VP [2:Adj:inflection=question] というより [1:Adj:*]] @weight=-1;
[en:VP:conjugation=predicative:closed=yes anything but [1:NP]] [ja:VP 決して [1:NP] だ:pos=aux:polarity=negative:*];
[en:VP:closed=yes do:pos=v:* nothing but [1:VP:conjugation=plain:gap!=anyParticle]]
[ja:VP [1:VP:inflection=te] ばかり いる:pos=v:*];
[en:S [1:S] , not to mention [2:NP]] [ja:S [2:NP] は言うまでもなく、 [1:S:*]];
[en:VP:conjugation=predicative:closed=yes [1:NP] , not [2:NP]] [ja:VP [2:NP] ではなく [1:NP] だ:pos=aux:*];
[en:VP:conjugation=predicative:closed=yes for [1:NP] , not for [2:NP]] [ja:VP [2:NP] ではなく [1:NP] のためのもの だ:pos=aux:*];
> That is salt, not sugar. => それは砂糖ではなく塩だ。
> This bed is for the dog, not for the cat. => このベッドは猫ではなく犬のためのものだ。
> This is not a frog but a toad. => これはカエルではなくヒキガエルだ。
> She was not a nurse, but a doctor. => 彼女は看護師ではなく医者だった。
> It is not so much a hobby as a job. => 趣味というより仕事だ。
> He is more lucky than clever. => 彼は賢いというより運がいい。
> She is anything but a coward. => 彼女は決して臆病者ではない。
> The cat does nothing but sleep. => 猫は寝てばかりいる。
> She speaks Korean, not to mention English. => 英語は言うまでもなく、彼女は韓国語を話す。

# One of two.
[en:VP:closed=yes either [1:VP:conjugation={F}:gap!=anyParticle] or [2:VP:conjugation={F}:gap!=anyParticle:*]]
[ja:VP:subjectSem={S} [1:VP:subjectSem={S}:inflection=question] か、 [2:VP:subjectSem={S}:inflection=question] かのどちらか だ:pos=aux:*];
[en:S either [1:Clause:gap!=anyParticle] or [2:Clause:gap!=anyParticle]]
[ja:S [1:Clause:role=sub:inflection=question] か、 [2:Clause:role=sub:inflection=question] かのどちらか だ:pos=aux:*];
> She is either in the kitchen or in the garden. => 彼女は台所にいるか、庭にいるかのどちらかだ。
> Either he comes or I go. => 彼が来るか、私が行くかのどちらかだ。

# Clefts, and the emphatic "do" before "like".
[en:Clause what [1:Clause:gap=anyParticle] be:pos=v:tense={T} [2:NP]]
[ja:Clause [1:Clause:role=sub:inflection=nominal] のは [2:NP] だ:pos=aux:tense={T}:*];
[en:Clause it be:pos=v:tense={T} [1:NP:sem=anySem:sem=person] that [2:Clause:gap=anyParticle]]
[ja:Clause [2:Clause:role=sub:inflection=nominal] のは [1:NP] だ:pos=aux:tense={T}:*];
[en:Clause it be:pos=v:tense={T} [1:NP:sem=anySem:sem=person] that [2:VP:conjugation=finite:gap!=anyParticle]]
[ja:Clause [2:VP:subjectSem=human:inflection=nominal] のは [1:NP] だ:pos=aux:tense={T}:*];
[en:VP:closed=yes do:pos=aux:conjugation=finite:* "like" [1:NP]] [ja:VP 本当に [1:NP] が:pos=particle 好き:pos=adj:*];
[en:S [1:AP] as [2:Subj] be:pos=v:tense={T} , [3:S]] [ja:S [2:Subj] [1:AP:tense={T}] が、 [3:S:*]];
[en:S only then [1:Aux:inverts=yes:takes={F}:tense={T}] [2:Subj] [3:VP:conjugation={F}:gap!=anyParticle]]
[ja:S そのとき初めて [2:Subj] [3:VP:tense={T}:*] [1:Aux]];
> What she wants is a piano. => 彼女が欲しいのはピアノだ。
> It was Ken that I invited. => 私が招待したのはケンだった。
> It was my sister that called. => 電話したのは私の姉だった。
> She does like cats. => 彼女は本当に猫が好きだ。
> Cold as it was, we went out. => 寒かったが、私たちは出かけた。
> Only then did we notice the smoke. => そのとき初めて私たちは煙に気づいた。

# A clause that ends in "be".
[en:Place where [1:Subj] be:pos=v:tense={T}]
[ja:Place:1.sem=animate [1:Subj:role=sub] いる:pos=v:tense={T} ところ]
[ja:Place [1:Subj:role=sub] ある:pos=v:tense={T} ところ] @weight=-1;
[en:VP:conjugation=predicative:closed=yes the way it be:pos=v] [ja:VP そういうもの だ:pos=aux:*];
[en:Clause [1:Subj] be:pos=v not what [2:NP] "used" to "be"] [ja:Clause [1:Subj] 昔とは 違う:pos=v:*] @drop=2;
[en:Rel there be:pos=v to [1:VP:conjugation=plain:gap=anyParticle]] [ja:Rel [1:VP] べき];
[en:Rel that there be:pos=v to [1:VP:conjugation=plain:gap=anyParticle]] [ja:Rel [1:VP] べき];
> Put the box where the lamp is. => 箱をランプがあるところに置いてください。
> That is the way it is. => それはそういうものだ。
> The town is not what it used to be. => 町は昔とは違う。
> We visited the temples there were to see. => 私たちは見るべき寺を訪れた。
> We have seen the temples that there are to see. => 私たちは見るべき寺を見た。

# What cannot be known, or overdone.
[en:Clause there be:pos=v no "knowing" [1:Whether]] [ja:Clause [1:Whether] 分かる:pos=v:polarity=negative:*];
[en:VP:closed=yes:conjugation=present can not "be" too careful] [ja:VP いくら注意してもしすぎることは ある:pos=v:polarity=negative:*];
[en:VP:closed=yes:conjugation=present can not thank [1:NP] enough]
[ja:VP [1:NP] にはいくら感謝しても 足りる:pos=v:polarity=negative:*];
> There is no knowing when he will return. => 彼がいつ戻るか分からない。
> A driver cannot be too careful. => 運転手はいくら注意してもしすぎることはない。
> We cannot thank the nurses enough. => 私たちは看護師にはいくら感謝しても足りない。

# "What" is もの where it is a thing to have: see scope.postgen.xml.
[en:VP do:pos=v:* what [1:Subj] want:pos=v:conjugation=finite] [ja:VP したいことを する:pos=v:*] @drop=1;
> She does what she wants. => 彼女はしたいことをする。
> I liked what she bought. => 私は彼女が買ったものが好きだった。
> That is what we were looking for. => それは私たちが探していたものだ。
> I believe what she said. => 私は彼女の言ったことを信じる。
