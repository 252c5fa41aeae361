# Adverbial clauses, conditionals, coordination and relative clauses. Model-written.

# An adverbial clause goes before the main one, wherever English has it.
[en:S [1:Sub] , [2:S]] [ja:S [1:Sub] 、 [2:S:*]];
[en:S [1:Sub] [2:S]] [ja:S [1:Sub] 、 [2:S:*]] @weight=-0.5;
[en:S [1:S] , [2:Sub]] [ja:S [2:Sub] 、 [1:S:*]];
[en:VP:closed=yes [1:VP:*] [2:Sub]] [ja:VP [2:Sub] [1:VP:*]];

# Conditions. What is contrary to fact takes なら.
[en:Sub if [1:Clause:gap!=anyParticle]] [ja:Sub [1:Clause:role=sub:inflection=tara]];
[en:Sub even if [1:Clause:gap!=anyParticle]] [ja:Sub たとえ [1:Clause:role=sub:inflection=te] も];
[en:Sub unless [1:Clause:gap!=anyParticle]] [ja:Sub [1:Clause:role=sub:polarity=negative:inflection=conditional]];
[en:Sub if [1:Subj] "were" [2:NP]] [ja:Sub もし [1:Subj:role=sub] [2:NP] なら] @weight=0.05;
[en:Sub if I "were" [1:NP]] [ja:Sub もし私が [1:NP] なら] @weight=0.06;
[en:S if I "were" you , I would [1:VP:conjugation=plain:gap!=anyParticle]] [ja:S 私なら [1:VP:*]];
[en:Sub as long as [1:Clause:gap!=anyParticle]] [ja:Sub [1:Clause:role=sub:inflection=attributive] 限り];
> If it rains, I will read a book. => 雨が降ったら、私は本を読む。
> If he comes I will go. => 彼が来たら、私は行く。
> I will go, even if it rains. => たとえ雨が降っても、私は行く。
> Unless you run, he will win. => あなたが走らなければ、彼は勝つ。
> If he were a doctor, she would be happy. => もし彼が医者なら、彼女は幸せだろう。
> If I were you, I would go. => 私なら行く。
> If I were a bird, I would fly. => もし私が鳥なら、私は飛ぶだろう。
> As long as he is here, I am happy. => 彼がここにいる限り、私は幸せだ。

# Time. "When" with an event still to come is たら; with a state or a past event it is とき.
[en:Sub when [1:Clause:gap!=anyParticle]] [ja:Sub [1:Clause:role=sub:inflection=attributive] とき];
[en:Sub when [1:Subj] [2:VP:conjugation=plain|thirdSingular:gap!=anyParticle]]
[ja:Sub [1:Subj:role=sub] [2:VP:inflection=tara]] @weight=0.05;
[en:Sub whenever [1:Clause:gap!=anyParticle]] [ja:Sub [1:Clause:role=sub:inflection=attributive] ときはいつでも];
[en:Sub while [1:Clause:gap!=anyParticle]] [ja:Sub [1:Clause:role=sub:tense=present:inflection=attributive] 間に];
[en:Sub before [1:Clause:gap!=anyParticle]] [ja:Sub [1:Clause:role=sub:tense=present:inflection=attributive] 前に];
[en:Sub after [1:Clause:gap!=anyParticle]] [ja:Sub [1:Clause:role=sub:tense=past] 後で];
[en:Sub until [1:Clause:gap!=anyParticle]] [ja:Sub [1:Clause:role=sub:tense=present] まで];
[en:Sub till [1:Clause:gap!=anyParticle]] [ja:Sub [1:Clause:role=sub:tense=present] まで];
[en:Sub since [1:Clause:gap!=anyParticle]] [ja:Sub [1:Clause:role=sub:inflection=te] から];
[en:Sub as soon as [1:Clause:gap!=anyParticle]] [ja:Sub [1:Clause:role=sub:tense=present] とすぐに];
[en:Sub every time [1:Clause:gap!=anyParticle]] [ja:Sub [1:Clause:role=sub:tense=present:inflection=attributive] たびに];
[en:Sub by the time [1:Clause:gap!=anyParticle]] [ja:Sub [1:Clause:role=sub:tense=present:inflection=attributive] 頃には];
> When he came, I was sleeping. => 彼が来たとき、私は寝ていた。
> When he comes, let's eat. => 彼が来たら、食べよう。
> Whenever he comes, she is busy. => 彼が来るときはいつでも、彼女は忙しい。
> He came while she was sleeping. => 彼は彼女が寝ている間に来た。
> Wash your hands before you eat. => 食べる前に手を洗ってください。
> I slept after he came. => 私は彼が来た後で寝た。
> Wait until he comes. => 彼が来るまで待ってください。
> Wait till she comes. => 彼女が来るまで待ってください。
> Since he came, I have been working. => 彼が来てから、私はずっと働いている。
> As soon as he came, she laughed. => 彼が来るとすぐに、彼女は笑った。
> Every time he sings, she laughs. => 彼が歌うたびに、彼女は笑う。
> By the time he came, she was sleeping. => 彼が来る頃には、彼女は寝ていた。

# Reason, concession, manner and purpose.
[en:Sub because [1:Clause:gap!=anyParticle]] [ja:Sub [1:Clause:role=sub:inflection=nominal] ので];
[en:Sub as [1:Clause:gap!=anyParticle]] [ja:Sub [1:Clause:role=sub:inflection=nominal] ので];
[en:Sub although [1:Clause:gap!=anyParticle]] [ja:Sub [1:Clause] が];
[en:Sub though [1:Clause:gap!=anyParticle]] [ja:Sub [1:Clause] が];
[en:Sub even though [1:Clause:gap!=anyParticle]] [ja:Sub [1:Clause:inflection=nominal] のに];
[en:Sub as if [1:NP] "were" [2:NP]] [ja:Sub まるで [2:NP] のように] @drop=1;
[en:Sub as if [1:Clause:gap!=anyParticle]] [ja:Sub まるで [1:Clause:role=sub:inflection=question] かのように];
[en:Sub so that [1:Clause:gap!=anyParticle]] [ja:Sub [1:Clause:role=sub:tense=present:inflection=attributive] ように];
[en:Sub no matter how [1:AP] [2:Subj] be:pos=v] [ja:Sub [2:Subj:role=sub] どんなに [1:AP:inflection=te] も];
[en:Sub no matter how [1:Adv] [2:Clause:gap!=anyParticle]] [ja:Sub どんなに [1:Adv] [2:Clause:role=sub:inflection=te] も];
[en:Sub no matter how much [1:Clause:gap!=anyParticle]] [ja:Sub どんなに [1:Clause:role=sub:inflection=te] も];
[en:Sub no matter what [1:Subj] [2:VP:conjugation=finite:gap=anyParticle]]
[ja:Sub [1:Subj:role=sub] 何を [2:VP:inflection=te] も];
[en:Sub no matter what [1:VP:conjugation=finite:gap!=anyParticle]] [ja:Sub 何が [1:VP:inflection=te] も];
> I slept because I was tired. => 私は疲れていたので寝た。
> As it was cold, I closed the window. => 寒かったので、私は窓を閉めた。
> Although he is poor, she loves him. => 彼は貧しいが、彼女は彼を愛している。
> Though it was cold, we swam. => 寒かったが、私たちは泳いだ。
> Even though it was cold, he swam. => 寒かったのに、彼は泳いだ。
> He talks as if he were a teacher. => 彼はまるで先生のように話す。
> He talks as if nothing happened. => 彼はまるで何も起こらなかったかのように話す。
> Open the door so that he can come. => 彼が来られるようにドアを開けてください。
> No matter how busy he is, she comes. => 彼がどんなに忙しくても、彼女は来る。
> No matter how fast you run, he will win. => どんなに速くあなたが走っても、彼は勝つ。
> No matter how much I eat, I am hungry. => どんなに食べても、私はお腹が空いている。
> No matter what he says, I will go. => 彼が何を言っても、私は行く。
> No matter what happens, I will go. => 何が起こっても、私は行く。

# A participle shares the subject of the main clause.
[en:Sub without [1:VP:conjugation=presentParticiple:gap!=anyParticle]] [ja:Sub [1:VP] ずに:pos=aux];
[en:Sub while [1:VP:conjugation=presentParticiple:gap!=anyParticle]] [ja:Sub [1:VP] ながら:pos=aux];
[en:Sub before [1:VP:conjugation=presentParticiple:gap!=anyParticle]] [ja:Sub [1:VP] 前に];
[en:Sub after [1:VP:conjugation=presentParticiple:gap!=anyParticle]] [ja:Sub [1:VP:tense=past] 後で];
[en:Sub by [1:VP:conjugation=presentParticiple:gap!=anyParticle]] [ja:Sub [1:VP:inflection=te]];
-[en:Sub [1:VP:conjugation=presentParticiple:gap!=anyParticle]] [ja:Sub [1:VP:inflection=te]];
> He slept without eating. => 彼は食べずに寝た。
> She sang while walking. => 彼女は歩きながら歌った。
> Wash your hands before eating. => 食べる前に手を洗ってください。
> He slept after eating. => 彼は食べた後で寝た。
> He studied English by reading books. => 彼は本を読んで英語を勉強した。
> Opening the door, he laughed. => ドアを開けて、彼は笑った。

# Coordination.
[en:S [1:S] , but [2:S]] [ja:S [1:S] けど、 [2:S:*]];
[en:S [1:S] but [2:S]] [ja:S [1:S] けど、 [2:S:*]];
[en:S [1:Clause:gap!=anyParticle] , and [2:S]] [ja:S [1:Clause:inflection=te] 、 [2:S:*]];
[en:S [1:Clause:gap!=anyParticle] and [2:S]] [ja:S [1:Clause:inflection=te] 、 [2:S:*]] @weight=-0.4;
[en:S [1:Clause:gap!=anyParticle] , so [2:S]] [ja:S [1:Clause:inflection=nominal] ので、 [2:S:*]];
[en:S [1:Clause:gap!=anyParticle] so [2:S]] [ja:S [1:Clause:inflection=nominal] ので、 [2:S:*]];
[en:S [1:Order] , or [2:S]] [ja:S [1:Order] 。さもないと [2:S:*]];
[en:S [1:Order] , and [2:S]] [ja:S [1:Order] 。そうすれば [2:S:*]];
[en:S but [1:S]] [ja:S でも [1:S:*]];
[en:S and [1:S]] [ja:S そして [1:S:*]];
[en:S so [1:S]] [ja:S だから [1:S:*]] @weight=-1;
[en:VP:closed=yes [1:VP:conjugation={F}:gap!=anyParticle] and [2:VP:conjugation={F}:gap!=anyParticle:*]]
[ja:VP [1:VP:inflection=te] [2:VP:*]] @weight=-0.6;
[en:VP:closed=yes [1:VP:conjugation={F}:gap!=anyParticle] or [2:VP:conjugation={F}:gap!=anyParticle:*]]
[ja:VP [1:VP:inflection=question] か [2:VP:*]] @weight=-0.6;
[en:VP:closed=yes [1:VP:conjugation={F}:gap!=anyParticle] , but [2:VP:conjugation={F}:gap!=anyParticle:*]]
[ja:VP [1:VP] が、 [2:VP:*]];
> He came, but she didn't come. => 彼は来たけど、彼女は来なかった。
> He is rich but she is poor. => 彼は金持ちだけど、彼女は貧しい。
> He sang, and she danced. => 彼は歌って、彼女は踊った。
> He cooked and she ate. => 彼は料理して、彼女は食べた。
> It was cold, so I closed the door. => 寒かったので、私はドアを閉めた。
> It was hot so I swam. => 暑かったので、私は泳いだ。
> Run, or he will win. => 走ってください。さもないと彼は勝つ。
> Run, and you will win. => 走ってください。そうすればあなたは勝つ。
> But he came. => でも彼は来た。
> And she laughed. => そして彼女は笑った。
> So I went. => だから私は行った。
> He opened the door and laughed. => 彼はドアを開けて笑った。
> He walks or runs. => 彼は歩くか走る。
> He ran, but did not win. => 彼は走ったが、勝たなかった。

# A subject that both clauses share is said once.
template sameSubject(en, ja)
  [en:S $en [1:VP:conjugation=finite:gap!=anyParticle] , but $en [2:VP:conjugation=finite:gap!=anyParticle]]
  [ja:S $ja は:pos=particle [1:VP:subjectSem=human] けど、 [2:VP:subjectSem=human:*]];
  [en:S $en [1:VP:conjugation=finite:gap!=anyParticle] , so $en [2:VP:conjugation=finite:gap!=anyParticle]]
  [ja:S $ja は:pos=particle [1:VP:subjectSem=human:inflection=nominal] ので、 [2:VP:subjectSem=human:*]];
  [en:S $en [1:VP:conjugation=finite:gap!=anyParticle] , and $en [2:VP:conjugation=finite:gap!=anyParticle]]
  [ja:S $ja は:pos=particle [1:VP:subjectSem=human:inflection=te] 、 [2:VP:subjectSem=human:*]];
end
use sameSubject(I, 私);
use sameSubject(we, 私たち);
use sameSubject(he, 彼);
use sameSubject(she, 彼女);
use sameSubject(they, 彼ら);
> I ran, but I did not win. => 私は走ったけど、勝たなかった。
> I was busy, so I ran. => 私は忙しかったので、走った。
> I sang, and I danced. => 私は歌って、踊った。
> We ran, but we did not win. => 私たちは走ったけど、勝たなかった。
> We were busy, so we ran. => 私たちは忙しかったので、走った。
> We sang, and we danced. => 私たちは歌って、踊った。
> He ran, but he did not win. => 彼は走ったけど、勝たなかった。
> He was busy, so he ran. => 彼は忙しかったので、走った。
> He sang, and he danced. => 彼は歌って、踊った。
> She ran, but she did not win. => 彼女は走ったけど、勝たなかった。
> She was busy, so she ran. => 彼女は忙しかったので、走った。
> She sang, and she danced. => 彼女は歌って、踊った。
> They ran, but they did not win. => 彼らは走ったけど、勝たなかった。
> They were busy, so they ran. => 彼らは忙しかったので、走った。
> They sang, and they danced. => 彼らは歌って、踊った。

# Relative clauses and their like go before the noun.
[en:NP:closed=yes [1:NP:pronoun!=speaker|listener|it:*] [2:Rel]] [ja:NP [2:Rel] [1:NP:*]] @weight=-0.5;
[en:Rel who [1:VP:conjugation=finite:gap!=anyParticle]] [ja:Rel [1:VP:inflection=attributive:subjectSem=human]];
[en:Rel that [1:VP:conjugation=finite:gap!=anyParticle]] [ja:Rel [1:VP:inflection=attributive]];
[en:Rel which [1:VP:conjugation=finite:gap!=anyParticle]] [ja:Rel [1:VP:inflection=attributive]];
[en:Rel who [1:Clause:gap=anyParticle]] [ja:Rel [1:Clause:role=sub:inflection=attributive]];
[en:Rel that [1:Clause:gap=anyParticle]] [ja:Rel [1:Clause:role=sub:inflection=attributive]];
[en:Rel which [1:Clause:gap=anyParticle]] [ja:Rel [1:Clause:role=sub:inflection=attributive]];
[en:Rel [1:Clause:gap=anyParticle]] [ja:Rel [1:Clause:role=sub:inflection=attributive]] @weight=-0.5;
[en:Rel where [1:Clause:gap!=anyParticle]] [ja:Rel [1:Clause:role=sub:inflection=attributive]];
[en:NP:closed=yes [1:NP:sem=anySem:sem=place|group:*] where [2:Clause:gap!=anyParticle]]
[ja:NP [2:Clause:role=sub:inflection=attributive] [1:NP:*]] @weight=-0.5;
[en:Rel why [1:Clause:gap!=anyParticle]] [ja:Rel [1:Clause:role=sub:inflection=attributive]];
-[en:Rel that [1:Clause:gap!=anyParticle]] [ja:Rel [1:Clause:role=sub] という];
[en:Rel to [1:VP:conjugation=plain:gap=anyParticle]] [ja:Rel [1:VP]];
[en:Rel to [1:VP:conjugation=plain:gap!=anyParticle]] [ja:Rel [1:VP]] @weight=-1;
-[en:Rel [1:VP:conjugation=presentParticiple:gap!=anyParticle]] [ja:Rel [1:VP] ている:pos=aux] @weight=1;
-[en:Rel [1:VP:conjugation=pastParticiple:gap=anyParticle:closed!=yes]] [ja:Rel [1:VP] れる:pos=aux:tense=past];
> I know the man who came. => 私は来た男を知っている。
> I saw a dog that was running. => 私は走っていた犬を見た。
> I saw a bird which was singing. => 私は歌っていた鳥を見た。
> The man who she met is a doctor. => 彼女が会った男は医者だ。
> The book that he bought is old. => 彼が買った本は古い。
> The car which he bought is red. => 彼が買った車は赤い。
> The cake she made is big. => 彼女が作ったケーキは大きい。
> This is the town where he lives. => これは彼が住んでいる町だ。
> [NP] the box where he sleeps => 彼が寝る箱
> I know the reason why he came. => 私は彼が来た理由を知っている。
> [NP] the fact that he came => 彼が来たという事実
> [NP] a book to read => 読む本
> [NP] time to sleep => 寝る時間
> [NP] a robot to wash the car => 車を洗うロボット
> [NP] the boy reading a book => 本を読んでいる男の子
> [NP] a book written => 書かれた本

# Japanese makes no difference for a relative clause set off by commas.
template aside(word)
  [en:Subj [1:NP:*] , $word [2:VP:conjugation=finite:gap!=anyParticle] ,]
  [ja:Subj [2:VP:inflection=attributive] [1:NP] は:pos=particle];
  [en:NP:closed=yes [1:NP:pronoun!=speaker|listener|it:*] , $word [2:VP:conjugation=finite:gap!=anyParticle]]
  [ja:NP [2:VP:inflection=attributive] [1:NP:*]] @weight=-0.52;
end
use aside(who);
use aside(which);
> My brother, who lives in Tokyo, is a doctor. => 東京に住んでいる私の兄は医者だ。
> I met Tom, who lives in Tokyo. => 私は東京に住んでいるトムに会った。
> This car, which is old, is cheap. => 古いこの車は安い。
> I bought this car, which is old. => 私は古いこの車を買った。

# "Anyone who" and "those who" are 人.
template whoever(en, number)
  [en:NP:personNum=$number:sem=human:closed=yes $en [1:VP:conjugation=finite:gap!=anyParticle]]
  [ja:NP [1:VP:inflection=attributive:subjectSem=human] 人] @weight=0.03;
end
use whoever(anyone who, 3sg);
use whoever(anybody who, 3sg);
use whoever(whoever, 3sg);
> Anyone who reads this book will laugh. => この本を読む人は笑う。
> Anybody who knows him is happy. => 彼を知っている人は幸せだ。
> Whoever comes will laugh. => 来る人は笑う。
> Those who came were happy. => 来た人は幸せだった。

# Clauses that are nouns.
[en:NP:personNum=3sg:sem=abstract:closed=yes what [1:Clause:gap=anyParticle]]
[ja:NP [1:Clause:role=sub:inflection=attributive] こと:postGen=what];
-[en:NP:personNum=3sg:sem=abstract:closed=yes what [1:VP:conjugation=finite:gap!=anyParticle]]
 [ja:NP [1:VP:inflection=attributive] こと];
[en:NP:personNum=3sg:sem=abstract:closed=yes all [1:Clause:gap=anyParticle]]
[ja:NP [1:Clause:role=sub:inflection=attributive] ことすべて];
[en:NP:personNum=3sg:sem=abstract:closed=yes the way [1:Clause:gap!=anyParticle]]
[ja:NP [1:Clause:role=sub:inflection=attributive] やり方];
[en:NP:personNum=3sg:sem=abstract:closed=yes how to [1:VP:conjugation=plain:gap!=anyParticle]] [ja:NP [1:VP] 方法];
> What he said is true. => 彼が言ったことは本当だ。
> [NP] what happened => 起こったこと
> [NP] all I know => 私が知っていることすべて
> [NP] the way he cooks => 彼が料理するやり方
> [NP] how to swim => 泳ぐ方法

# Relative clauses with "whose" or a preposition, and "where" with no noun before it.
[en:Rel whose [1:N:personNum={P}] [2:VP:personNum={P}:conjugation=finite:gap!=anyParticle]]
[ja:Rel [1:N] が:pos=particle [2:VP:inflection=attributive]];
[en:Rel in which [1:Clause:gap!=anyParticle]] [ja:Rel [1:Clause:role=sub:inflection=attributive]];
[en:Place where [1:Clause:gap!=anyParticle]] [ja:Place [1:Clause:role=sub:inflection=attributive] ところ] @weight=-1;
[en:Sub when [1:AP]] [ja:Sub [1:AP:inflection=attributive] ときは];
[en:Sub just before [1:Clause:gap!=anyParticle]] [ja:Sub [1:Clause:role=sub:tense=present] 直前に];

> I know a girl whose mother is a pilot. => 私は母がパイロットの女の子を知っている。
> This is the town in which we met. => これは私たちが会った町だ。
> Put the vase where the cat sleeps. => 花瓶を猫が寝るところに置いてください。
> When sad, she sings. => 悲しいときは、彼女は歌う。
> I arrived just before it started. => 私は始まる直前に着いた。

# The second predicate may have an auxiliary that the first lacks.
-[en:VP:closed=yes [1:VP:conjugation=finite:gap!=anyParticle:*] and [2:VP:conjugation=finite:gap!=anyParticle:tense={T}:polarity={N}]]
 [ja:VP [1:VP:inflection=te] [2:VP:tense={T}:polarity={N}]] @weight=3;

> He is sick and can't come. => 彼は病気で来られない。
