# Sentences: tense, negation and yes/no questions. Model-written.

# Statements. The subject agrees with a finite verb.
[en:S [1:NP:personNum={P}:sem={S}] [2:VP:personNum={P}:tense=present|past:*]]
[ja:S [1:NP] は:pos=particle [2:VP:subjectSem={S}:*]];

> I play the piano. => 私はピアノを弾く。
> She read a letter. => 彼女は手紙を読んだ。
>! She play the piano.
>! They eaten bread.

[en:S [1:NP:personNum={P}:sem={S}] do:pos=aux:personNum={P}:tense={T} not [2:VP:conjugation=plain:*]]
[ja:S [1:NP] は:pos=particle [2:VP:subjectSem={S}:tense={T}:polarity=negative:*]];

> He doesn't drink coffee. => 彼はコーヒーを飲まない。
> We did not swim. => 私たちは泳がなかった。

[en:S [1:NP:personNum={P}:sem={S}] be:pos=v:personNum={P}:tense={T} not [2:Comp:*]]
[ja:S [1:NP] は:pos=particle [2:Comp:subjectSem={S}:tense={T}:polarity=negative:*]];

> The room wasn't quiet. => 部屋は静かではなかった。
> I am not a doctor. => 私は医者ではない。

# The future.
[en:S [1:NP:sem={S}] will:pos=aux [2:VP:conjugation=plain:*]]
[ja:S [1:NP] は:pos=particle [2:VP:subjectSem={S}:inflection=presumptive:*]];

[en:S [1:NP:sem={S}] will:pos=aux not [2:VP:conjugation=plain:*]]
[ja:S [1:NP] は:pos=particle [2:VP:subjectSem={S}:polarity=negative:inflection=presumptive:*]];

> They will come tomorrow. => 彼らは明日来るだろう。
> The train won't be slow. => 電車は遅くないだろう。

# Questions.
[en:S do:pos=aux:personNum={P}:tense={T} [1:NP:personNum={P}:sem={S}] [2:VP:conjugation=plain:*]]
[ja:S [1:NP] は:pos=particle [2:VP:subjectSem={S}:tense={T}:inflection=question:*] か:pos=particle];

[en:S will:pos=aux [1:NP:sem={S}] [2:VP:conjugation=plain:*]]
[ja:S [1:NP] は:pos=particle [2:VP:subjectSem={S}:inflection=presumptive:*] か:pos=particle];

[en:S be:pos=v:personNum={P}:tense={T} [1:NP:personNum={P}:sem={S}] [2:Comp:*]]
[ja:S [1:NP] は:pos=particle [2:Comp:subjectSem={S}:tense={T}:inflection=question:*] か:pos=particle];

> Did you buy a ticket? => あなたは切符を買ったか？
> Will she sing? => 彼女は歌うだろうか？
> Is your brother a student? => あなたの兄弟は学生か？
> Was the movie interesting? => 映画は面白かったか？

# The copula.
[en:VP be:pos=v:* [1:Comp]] [ja:VP [1:Comp:*]];

[en:Comp [1:AP]] [ja:Comp [1:AP:*]];
[en:Comp [1:NP]] [ja:Comp [1:NP] だ:pos=aux:*];

[en:Comp [1:Place]]
[ja:Comp:subjectSem=animate [1:Place] に:pos=particle いる:pos=v:*]
[ja:Comp [1:Place] に:pos=particle ある:pos=v:*];

> This is my bag. => これは私のかばんだ。
> The soup was hot. => スープは熱かった。
> The cat is under the table. => 猫はテーブルの下にいる。
> The key is not on the desk. => 鍵は机の上にない。

# 's is also a form of "have", but before a noun phrase it means "is".
+[en:VP 's:pos=v:* [1:NP]] [ja:VP [1:NP] だ:pos=aux:*] @weight=1;

> It's a pen. => それはペンだ。
> He's my teacher. => 彼は私の先生だ。
