# Statements: the subject, and what may stand around a clause. Model-written.

[en:S [1:Clause:gap!=anyParticle]] [ja:S [1:Clause:*]];

[en:Clause:gap={G} [1:Subj:personNum={P}:sem={S}:polarity={N}] [2:VP:personNum={P}:conjugation=finite:gap={G}]]
[ja:Clause:role=sub [1:Subj:role=sub] [2:VP:subjectSem={S}:polarity={N}:*]]
[ja:Clause [1:Subj] [2:VP:subjectSem={S}:polarity={N}:*]];

> I play the piano. => 私はピアノを弾く。
>! She play the piano.

# The subject takes は in a main clause and が in a subordinate one. "It" is left out, and so are the speaker and the
# listener in a question. chains.postgen.xml leaves out a subordinate subject that is the main one again.
[en:Subj [1:NP:*]]
[ja:Subj:pronoun=it]
[ja:Subj:pronoun=speaker|listener:role=question]
[ja:Subj:role=sub [1:NP] が:pos=particle:postGen=subject]
[ja:Subj [1:NP] は:pos=particle] @drop=1;

[en:Subj [1:NP:personNum=1pl|2pl|3pl:*] all] [ja:Subj [1:NP] は:pos=particle みんな];
[en:Subj [1:NP:personNum=1pl|2pl|3pl:*] both] [ja:Subj [1:NP] は:pos=particle 二人とも];
[en:Subj:personNum=3sg:sem=abstract [1:VP:conjugation=presentParticiple:gap!=anyParticle]]
[ja:Subj [1:VP:inflection=nominal] の は:pos=particle];
-[en:Subj:personNum=3sg:sem=abstract to [1:VP:conjugation=plain:gap!=anyParticle]]
 [ja:Subj [1:VP:inflection=attributive] こと は:pos=particle];

> It is cold. => 寒い。
> If he comes, I will go. => 彼が来たら、私は行く。
> We all like music. => 私たちはみんな音楽が好きだ。
> They both live in Tokyo. => 彼らは二人とも東京に住んでいる。
> Learning English is fun. => 英語を勉強するのは楽しい。
> To lie is wrong. => 嘘をつくことは間違っている。

# Adverbs and phrases before and after a sentence.
[en:S [1:Adv:kind=time|sentence|frequency] [2:S]] [ja:S [1:Adv] [2:S:*]] @weight=-0.5;
-[en:S [1:Adv:kind=place] [2:S]] [ja:S [1:Adv] [2:S:*]] @weight=-2;
[en:S [1:Adv:kind=sentence] , [2:S]] [ja:S [1:Adv] 、 [2:S:*]] @weight=-0.061;
[en:S [1:Adv:kind=frequency] , [2:S]] [ja:S [1:Adv] 、 [2:S:*]] @weight=-0.065;
[en:S [1:Adv:kind=time|manner|place] , [2:S]] [ja:S [1:Adv] 、 [2:S:*]] @weight=-0.069;
> Clearly, he was lying. => 明らかに、彼は嘘をついていた。
> Sometimes, I walk. => 時々、私は歩く。
[en:S [1:PP] , [2:S]] [ja:S [1:PP] 、 [2:S:*]];
-[en:S [1:PP] [2:S]] [ja:S [1:PP] [2:S:*]];
[en:S [1:S] , [2:Adv:kind=sentence|time|frequency]] [ja:S [2:Adv] [1:S:*]];

> Yesterday he bought a car. => 昨日彼は車を買った。
> Here we play tennis. => ここで私たちはテニスをする。
> Fortunately, she won. => 幸いにも、彼女は勝った。
> After dinner, we played tennis. => 夕食の後で、私たちはテニスをした。
> In Japan we eat rice. => 日本で私たちはご飯を食べる。
> He is busy, of course. => もちろん彼は忙しい。

# Set phrases and names of address.
[en:S [1:Formula]] [ja:S [1:Formula]];
[en:S [1:Formula] , [2:S]] [ja:S [1:Formula] 、 [2:S:*]] @weight=-0.097;
[en:S [1:NP:sem=person] , [2:S]] [ja:S [1:NP] 、 [2:S:*]] @weight=-0.3;
[en:S [1:S] , [2:NP:sem=person]] [ja:S [2:NP] 、 [1:S:*]] @weight=-0.4;

> Good morning. => おはよう。
> Yes, she is a doctor. => はい、彼女は医者だ。
> Tom, I am busy. => トム、私は忙しい。
> I am tired, Mary. => メアリー、私は疲れている。

# "Too" and "either" turn the subject's は into も.
[en:Also too] [ja:Also];
[en:Also , too] [ja:Also];
[en:Also either] [ja:Also];
[en:Also , either] [ja:Also];
[en:S [1:NP:personNum={P}:sem={S}] [2:VP:personNum={P}:conjugation=finite:gap!=anyParticle] [3:Also]]
[ja:S [1:NP] も [2:VP:subjectSem={S}:*]] @drop=3;

> He is a student, too. => 彼も学生だ。
> I want to go too. => 私も行きたい。
> She doesn't swim, either. => 彼女も泳がない。
> I don't know either. => 私も知らない。

# The object takes も instead where it is "this" or "that", which is then what is added.
[en:Added this [1:Also]] [ja:Added これ] @drop=1;
[en:Added that [1:Also]] [ja:Added それ] @drop=1;
[en:S [1:Subj] [2:Vt:conjugation=finite:particle=を|が:object!=anySem] [3:Added]]
[ja:S [1:Subj] [3:Added] も [2:Vt:*]] @weight=0.07;
[en:S [1:Subj] do:pos=aux:tense={T} not [2:Vt:conjugation=plain:particle=を|が:object!=anySem] [3:Added]]
[ja:S [1:Subj] [3:Added] も [2:Vt:tense={T}:polarity=negative:*]] @weight=0.07;

> I bought this, too. => 私はこれも買った。
> He doesn't eat that either. => 彼はそれも食べない。

# A short answer repeats only the auxiliary. Japanese would repeat the verb, so it says そう.
[en:Short [1:Aux:inverts=yes:*]] [ja:Short] @drop=1;
[en:S yes , [1:Subj] [2:Short:polarity!=negative]] [ja:S はい、 そう だ:pos=aux:politeness=polite] @drop=1|2 @weight=0.5;
[en:S no , [1:Subj] [2:Short] not] [ja:S いいえ、違います] @drop=1|2 @weight=0.5;

> Yes, I do. => はい、そうです。
> Yes, she can. => はい、そうです。
> No, he isn't. => いいえ、違います。

# Agreeing with what was said.
[en:S so [1:Short] [2:NP]] [ja:S [2:NP] も そう だ:pos=aux:*] @drop=1 @weight=0.5;
[en:S neither [1:Short] [2:NP]] [ja:S [2:NP] も そう だ:pos=aux:*] @drop=1 @weight=0.5;
[en:S [1:NP] [2:Short] [3:Also]] [ja:S [1:NP] も そう だ:pos=aux:*] @drop=2|3 @weight=0.5;
[en:S [1:NP] [2:Short] not [3:Also]] [ja:S [1:NP] も そう だ:pos=aux:*] @drop=2|3 @weight=0.5;
[en:S [1:NP:sem=person:closed!=yes] [2:Also]] [ja:S [1:NP] も だ:pos=aux:*] @drop=2 @weight=-0.6;

> So do I. => 私もそうだ。
> Neither can Tom. => トムもそうだ。
> I am, too. => 私もそうだ。
> She doesn't either. => 彼女もそうだ。
> Tom, too. => トムもだ。

# Quotation marks around a sentence, whose final mark stands inside them.
template quoted(en, ja)
  [en:Quote "\"" [1:S] $en "\""] [ja:Quote 「 [1:S] $ja 」];
end
use quoted(.);
use quoted(",");
use quoted(?, ？);
use quoted(!, ！);
[en:S [1:Quote]] [ja:S [1:Quote]];

> "I am hungry." => 「私はお腹が空いている」
> "Is he busy?" "Yes, he is." => 「彼は忙しいの？」「はい、そうです」
> "Run!" => 「走ってください！」

# A quotation may hold two sentences.
[en:Quote "\"" [1:S] . [2:S] . "\""] [ja:Quote 「 [1:S] 。 [2:S] 」];

> "Yes. I am busy." => 「はい。私は忙しい」

# Reported speech takes と, whether the speaker is named before it or after.
[en:Say say:pos=v:*] [ja:Say 言う:pos=v:*];
[en:Say ask:pos=v:*] [ja:Say 尋ねる:pos=v:*];
[en:Say [1:Vi:*]] [ja:Say [1:Vi:*]] @weight=-0.1;
[en:Say [1:Say:*] to [2:NP]] [ja:Say [2:NP] に:pos=particle [1:Say:*]];
[en:S [1:Quote] [2:Subj] [3:Say]] [ja:S [1:Quote] と [2:Subj] [3:Say:*]];
[en:S [1:Quote] [2:Say:tense=past] [3:Subj]] [ja:S [1:Quote] と [3:Subj] [2:Say:*]] @weight=-0.1;
[en:S [1:Subj] [2:Say] , [3:Quote]] [ja:S [1:Subj] [3:Quote] と [2:Say:*] 。];

> "I am tired," he said. => 「私は疲れている」と彼は言った。
> "Where is the key?" asked Tom. => 「鍵はどこなの？」とトムは尋ねた。
> She said to me, "Sit down." => 彼女は「座ってください」と私に言った。
> He shouted, "Wait!" => 彼は「待ってください！」と叫んだ。

# A quoted word or name is a noun phrase.
[en:NP:personNum=3sg:sem=text:closed=yes "\"" _ "\""] [ja:NP 「 _ 」];

> I know the meaning of "hello". => 私は「hello」の意味を知っている。

# There is.
[en:Exist [1:NP:polarity={N}:*]]
[ja:Exist:sem=animate [1:NP] が:pos=particle いる:pos=v:polarity={N}:*]
[ja:Exist [1:NP] が:pos=particle ある:pos=v:polarity={N}:*];
[en:Exist [1:Exist:*] [2:Place]] [ja:Exist [2:Place] に:pos=particle [1:Exist:*]];
[en:Exist [1:Exist:*] here] [ja:Exist ここに [1:Exist:*]];
[en:Exist [1:Exist:*] [2:PP]] [ja:Exist [2:PP] [1:Exist:*]];
[en:Exist [1:Exist:*] [2:Adv:kind=time|place]] [ja:Exist [2:Adv] [1:Exist:*]] @weight=-0.07;
[en:Exist [1:Adv:kind=frequency:polarity={N}] [2:Exist:*]] [ja:Exist [1:Adv] [2:Exist:polarity={N}:*]];
[en:Clause there [1:Aux:takes=predicative:inverts=yes:tense={T}:polarity={N}] [2:Exist]]
[ja:Clause [2:Exist:tense={T}:polarity={N}:*] [1:Aux]];
[en:Clause there [1:Aux:takes=plain:tense={T}:polarity={N}] "be" [2:Exist]]
[ja:Clause [2:Exist:tense={T}:polarity={N}:*] [1:Aux]];

> There is a cat in the garden. => 庭に猫がいる。
> There was no water. => 水がなかった。
> There is a meeting after lunch. => 昼食の後で会議がある。
> There was an accident yesterday. => 昨日事故があった。
> There is always hope. => いつも希望がある。
> There may be a problem. => 問題があるかもしれない。

# The perfect of "there is", and what seems to be, used to be or is left.
[en:Clause there [1:Aux:takes=pastParticiple:polarity={N}] "been" [2:Exist]]
[ja:Clause [2:Exist:tense=past:polarity={N}:*] [1:Aux]];
[en:Clause there seem:pos=v to "be" [1:Exist]] [ja:Clause [1:Exist] ようだ:pos=aux:chain=stop:*];
[en:Clause there "used" to "be" [1:Exist]] [ja:Clause 以前は [1:Exist:tense=past:*]];
[en:Exist [1:NP:polarity={N}:*] "left"] [ja:Exist [1:NP] が:pos=particle 残っている:pos=v:polarity={N}:*];
[en:Clause there be:pos=v:* no point in [1:VP:conjugation=presentParticiple:gap!=anyParticle]]
[ja:Clause [1:VP:inflection=te] も 無駄 だ:pos=aux:*];
[en:Clause there be:pos=v:* no need to [1:VP:conjugation=plain:gap!=anyParticle]]
[ja:Clause [1:VP] 必要は ある:pos=v:polarity=negative:*];

> There has been an accident. => 事故があった。
> There seems to be a problem. => 問題があるようだ。
> There used to be a school here. => 以前はここに学校があった。
> There isn't any bread left. => パンが残っていない。
> There is no point in waiting. => 待っても無駄だ。
> There was no need to hurry. => 急ぐ必要はなかった。

# What there is may be doing something, or be in some state.
[en:Exist [1:NP:sem=animate|vehicle|event|weather:polarity={N}:*] [2:VP:conjugation=presentParticiple:gap!=anyParticle]]
[ja:Exist [1:NP] が:pos=particle [2:VP] ている:pos=aux:polarity={N}:*] @weight=-0.3;
[en:Exist [1:NP:polarity={N}:*] missing] [ja:Exist [1:NP] が:pos=particle なくなっている:pos=v:polarity={N}:*];
[en:Exist [1:NP:polarity={N}:*] present] [ja:Exist [1:NP] が:pos=particle 出席している:pos=v:polarity={N}:*] @weight=-0.08;
[en:Exist [1:NP:polarity={N}:*] "left" over] [ja:Exist [1:NP] が:pos=particle 残っている:pos=v:polarity={N}:*];
[en:Exist [1:Exist:*] at all] [ja:Exist まったく [1:Exist:*]];
[en:Exist [1:Exist:*] [2:Sub]] [ja:Exist [2:Sub] [1:Exist:*]] @weight=-1;
[en:Exist [1:Exist:*] in the world] [ja:Exist 世界には [1:Exist:*]];
[en:Exist [1:NP:*] [2:Also]] [ja:Exist:sem=animate [1:NP] も いる:pos=v:*] [ja:Exist [1:NP] も ある:pos=v:*] @drop=2;
[en:Clause there appear:pos=v to "be" [1:Exist]] [ja:Clause [1:Exist] ようだ:pos=aux:chain=stop:*];
[en:Exist also [1:NP:*]] [ja:Exist:sem=animate [1:NP] も いる:pos=v:*] [ja:Exist [1:NP] も ある:pos=v:*];
[en:Clause there "lived" [1:NP] [2:Place]]
[ja:Clause [2:Place] に:pos=particle [1:NP] が:pos=particle 住んでいる:pos=v:tense=past:*];
[en:Clause there be:pos=v:tense={T} "going" to "be" [1:Exist]] [ja:Clause [1:Exist] 予定だ:pos=aux:tense={T}:*];

> There is a baby crying. => 赤ちゃんが泣いている。
> There is a spoon missing. => スプーンがなくなっている。
> There were ten students present. => 10人の学生が出席していた。
> There was some bread left over. => パンが残っていた。
> There is no water at all. => まったく水がない。
> There was no class because it snowed. => 雪が降ったので授業がなかった。
> There are many languages in the world. => 世界には多くの言語がある。
> There is a piano, too. => ピアノもある。
> There appears to be a problem. => 問題があるようだ。
> There is also a piano. => ピアノもある。
> There lived a king in the castle. => 城に王が住んでいた。
> There is going to be a party. => パーティーがある予定だ。

# What there is none of.
[en:Exist no use [1:VP:conjugation=presentParticiple:gap!=anyParticle]]
[ja:Exist [1:VP:inflection=te] も 無駄 だ:pos=aux:*];
[en:Exist no sense in [1:VP:conjugation=presentParticiple:gap!=anyParticle]]
[ja:Exist [1:VP:inflection=te] も 意味が ある:pos=v:polarity=negative:*];
[en:Exist no room for [1:NP]] [ja:Exist [1:NP] の余地は ある:pos=v:polarity=negative:*];
[en:Exist no need for [1:NP:sem=person] to [2:VP:conjugation=plain:gap!=anyParticle]]
[ja:Exist [1:NP] が:pos=particle [2:VP] 必要は ある:pos=v:polarity=negative:*];
[en:Exist nothing like [1:NP]] [ja:Exist [1:NP] に勝るものは ある:pos=v:polarity=negative:*];
[en:Exist nothing wrong with [1:NP]] [ja:Exist [1:NP] には何も問題が ある:pos=v:polarity=negative:*];
[en:Exist something wrong with [1:NP]] [ja:Exist [1:NP] はどこか おかしい:pos=adj:*];

> There is no use crying. => 泣いても無駄だ。
> There is no sense in waiting. => 待っても意味がない。
> There is no doubt that he lied. => 間違いなく彼は嘘をついた。
> There is no way he will win. => 彼が勝つはずがない。
> There is no telling who will win. => 誰が勝つか分からない。
> There is no room for compromise. => 妥協の余地はない。
> There is no need for you to go. => あなたが行く必要はない。
> There is nothing like beer. => ビールに勝るものはない。
> There is nothing wrong with the car. => 車には何も問題がない。
> There is something wrong with the car. => 車はどこかおかしい。
> There is a possibility that he will come. => 彼が来る可能性がある。
> There is a chance that she will win. => 彼女が勝つ可能性がある。

# After these nouns, "is" and a participle are no progressive.
template pursuit(en, ja)
  [en:Clause [1:Poss] $en be:pos=v:tense={T} [2:VP:conjugation=presentParticiple:gap!=anyParticle]]
[ja:Clause [1:Poss] $ja は:pos=particle [2:VP] こと だ:pos=aux:tense={T}:*];
end
use pursuit(hobby, 趣味);
use pursuit(job, 仕事);

> His hobby is swimming. => 彼の趣味は泳ぐことだ。
> Her job is washing cars. => 彼女の仕事は車を洗うことだ。

# "Here is" hands something over.
[en:Clause here be:pos=v [1:NP]] [ja:Clause これが [1:NP] だ:pos=aux:*] @weight=0.4;

> Here is your key. => これがあなたの鍵だ。

# Exclamations.
[en:S what a [1:N]] [ja:S なんて [1:N] なんだ];
[en:S what an [1:N]] [ja:S なんて [1:N] なんだ];
[en:S what a [1:N] [2:Subj] be:pos=v] [ja:S [2:Subj] なんて [1:N] なんだろう];
[en:S how [1:AP]] [ja:S なんて [1:AP:inflection=nominal] んだ];
[en:S how [1:AP] [2:Subj] be:pos=v] [ja:S [2:Subj] なんて [1:AP:inflection=nominal] んだろう];

> What a big house! => なんて大きい家なんだ！
> What an interesting book! => なんて面白い本なんだ！
> What a kind man he is! => 彼はなんて親切な男なんだろう！
> How beautiful! => なんて美しいんだ！
> How kind you are! => あなたはなんて親切なんだろう！
