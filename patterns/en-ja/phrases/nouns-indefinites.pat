# Quantifiers that stand for a noun, "any" of free choice, and "nothing" or "all" after "be". Model-written.

# A quantifier alone.
[en:NP:personNum=3sg:sem=thing:closed=yes the "other"] [ja:NP もう一方] @weight=-0.54;
use negative(none, 一つも, abstract);
-[en:VP [1:Vt:object!=anySem:particle={C}:*] another] [ja:VP 別のもの を:pos=particle:baseForm={C} [1:Vt:*]];
-[en:NP:personNum=3sg:sem=thing:closed=yes each] [ja:NP それぞれ:postGen=mo];
[en:Subj [1:NP:personNum=1pl|3pl:*] each] [ja:Subj [1:NP] は:pos=particle それぞれ];
[en:NP:personNum=3sg:sem=thing:closed=yes each "one"] [ja:NP それぞれ:postGen=mo];
[en:NP:personNum=3sg:sem=thing:closed=yes either "one"] [ja:NP どちらか];
-[en:NP:personNum=3sg:sem=thing:closed=yes:polarity=negative neither] [ja:NP どちらも:postGen=mo];
[en:NP:personNum=3sg:sem=thing:closed=yes:polarity=negative neither "one"] [ja:NP どちらも:postGen=mo];
[en:NP:personNum=3sg:sem=thing:closed=yes the next "one"] [ja:NP 次のもの];
[en:NP:personNum=3sg:sem=thing:closed=yes the same "one"] [ja:NP 同じもの];
[en:NP:personNum=3sg:closed=yes:polarity=negative none of the [1:N:personNum=3sg:*]]
[ja:NP [1:N:*] は少しも:postGen=mo];
[en:S some [1:VP:conjugation=finite:gap!=anyParticle] and "others" [2:VP:conjugation=finite:gap!=anyParticle]]
[ja:S [1:VP:inflection=attributive] ものもあれば、 [2:VP:inflection=attributive] ものも ある:pos=v:*] @weight=-0.14;
> One is white and the other is black. => 一つは白くて、もう一方は黒い。
> I found none. => 私は一つも見つけなかった。
> I will buy another. => 私は別のものを買う。
> Each has a name. => それぞれ名前がある。
> The boys each have a bicycle. => 男の子はそれぞれ自転車を持っている。
> Each one is different. => それぞれ違う。
> I don't want either one. => 私はどちらも欲しくない。
> I bought neither. => 私はどちらも買わなかった。
> Neither one is cheap. => どちらも安くない。
> [NP] the next one => 次のもの
> I want the same one. => 私は同じものが欲しい。
> None of the food was wasted. => 食べ物は少しも無駄にされなかった。
> Some are sweet and others are sour. => 甘いものもあれば、酸っぱいものもある。

# With "can", "any" leaves the choice free.
[en:VP:closed=yes can:pos=aux:* [1:Vt:conjugation=plain:object!=anySem:particle=を] any [2:N:personNum=3sg]]
[ja:VP どの [2:N] でも [1:Vt] える:pos=aux:*];
[en:Clause any [1:N:personNum=3sg] can [2:VP:conjugation=plain:gap!=anyParticle]]
[ja:Clause どんな [1:N] でも [2:VP] える:pos=aux:*];
[en:PP at any [1:N:personNum=3sg:sem=place]] [ja:PP どの [1:N] でも];
[en:VP ask:pos=v:* [1:NP:pronoun=speaker] anything] [ja:VP [1:NP] に 何でも:postGen=free 聞く:pos=v:*];
> You can use any computer. => どのコンピューターでも使ってもいい。
> Any student can borrow books. => どんな学生でも本を借りられる。
> You can buy it at any bookstore. => あなたはどの本屋でもそれを買える。
> Ask me anything. => 私に何でも聞いてください。
> He didn't ask me anything. => 彼は私に何も聞かなかった。
> I don't know any of these people. => 私はこれらの人の誰も知らない。
> I didn't read any of these books. => 私はこれらの本のどれも読まなかった。
> She doesn't like either of these hats. => 彼女はこれらの帽子のどちらも好きではない。
> I didn't drink anything but water. => 私は水以外は何も飲まなかった。

# Indefinite places, and what else there is.
[en:NP:personNum=3sg:sem=place:closed=yes somewhere [1:AP]] [ja:NP どこか [1:AP:inflection=attributive] 所] @weight=-0.14;
[en:VP live:pos=v:* somewhere [1:AP]] [ja:VP どこか [1:AP:inflection=attributive] 所に 住んでいる:pos=v:*];
[en:VP go:pos=v:* somewhere [1:AP]] [ja:VP どこか [1:AP:inflection=attributive] 所に 行く:pos=v:*];
[en:VP:conjugation=predicative nowhere to "be" "seen"] [ja:VP どこにも 見当たる:pos=v:polarity=negative:*];
template placeTo(en, polarity)
  [en:NP:personNum=3sg:sem=abstract:closed=yes:polarity=$polarity $en to [1:VP:conjugation=plain:gap!=anyParticle]]
  [ja:NP [1:VP:inflection=attributive] 所];
end
use placeTo(nowhere, negative);
use placeTo(somewhere);
use placeTo(anywhere);
[en:VP want:pos=v:* something else to [1:VP:conjugation=plain:gap=anyParticle]]
[ja:VP 何か他に [1:VP:inflection=attributive] ものが 欲しい:pos=adj:*];
[en:Wh what other [1:N:sem!=person:*]] [ja:Wh 他にどんな [1:N]];
> I want to live somewhere warm. => 私はどこか暖かい所に住みたい。
> Let's find somewhere quiet. => どこか静かな所を見つけよう。
> Let's go somewhere cool. => どこか涼しい所に行こう。
> The cat was nowhere to be seen. => 猫はどこにも見当たらなかった。
> There is nowhere to park. => 駐車する所がない。
> We need somewhere to sleep. => 私たちは寝る所が必要だ。
> I don't have anywhere to go. => 私は行く所がない。
> We didn't go anywhere on Sunday. => 私たちは日曜日にどこにも行かなかった。
> Did she go anywhere? => 彼女はどこかに行ったの？
> I want something else to read. => 私は何か他に読むものが欲しい。
> What other sports do you like? => 他にどんなスポーツが好きなの？

# After "be".
[en:VP:conjugation=predicative nothing] [ja:VP 何でもない:pos=adj:inflectionClass=i:*];
[en:VP:conjugation=predicative nothing [1:AP]] [ja:VP [1:AP:inflection=attributive] こと だ:pos=aux:polarity=negative:*];
template mere(en)
  [en:VP:conjugation=predicative nothing $en [1:NP]] [ja:VP [1:NP] にすぎない:pos=adj:inflectionClass=i:*];
end
use mere(but);
use mere(more than);
[en:VP:conjugation=predicative "all" [1:N:personNum=3pl]]
[ja:VP:1.sem=animate みんな [1:N] だ:pos=aux:*]
[ja:VP 全部 [1:N] だ:pos=aux:*];
[en:VP:conjugation=predicative "all" [1:Poss] [2:N:personNum=3pl]]
[ja:VP:2.sem=animate みんな [1:Poss] [2:N] だ:pos=aux:*]
[ja:VP 全部 [1:Poss] [2:N] だ:pos=aux:*];
[en:VP:conjugation=predicative "all" "mine"] [ja:VP 全部私のもの だ:pos=aux:*];
[en:Article a] [ja:Article];
[en:Article an] [ja:Article];
template somewhat(en, ja)
  [en:VP:conjugation=predicative $en of [1:Article] [2:N]] [ja:VP $ja [2:N] だ:pos=aux:*] @drop=1;
end
use somewhat(a bit, ちょっとした);
use somewhat(something, ちょっとした);
use somewhat("much", 大した);
> My family is all doctors. => 私の家族はみんな医者だ。
> The team is all my friends. => チームはみんな私の友達だ。
> It is all mine. => 全部私のものだ。
> That was nothing. => それは何でもなかった。
> It was nothing dangerous. => 危険なことではなかった。
> It is nothing but a rumor. => 噂にすぎない。
> It was nothing more than a dream. => 夢にすぎなかった。
> We are all teachers. => 私たちはみんな先生だ。
> These are all my pictures. => これらは全部私の写真だ。
> These books are all mine. => これらの本は全部私のものだ。
> It was a bit of a shock. => ちょっとしたショックだった。
> She is something of an artist. => 彼女はちょっとした芸術家だ。
> He isn't much of a singer. => 彼は大した歌手ではない。

# A clause goes before the quantity of what it describes.
[en:NP:closed=yes a lot of [1:N:sem=person:*] who [2:VP:conjugation=finite:gap!=anyParticle]]
[ja:NP [2:VP:inflection=attributive:subjectSem=human] 大勢の [1:N:*]];
> I know a lot of people who don't drive. => 私は運転しない大勢の人を知っている。
