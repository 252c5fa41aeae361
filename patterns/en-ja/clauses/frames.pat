# Sentence frames, clefts and "it" that stands for a clause. Model-written.

# A frame that Japanese says with an adverb.
template opener(en, ja)
  [en:Clause $en [1:Clause:gap!=anyParticle]] [ja:Clause $ja [1:Clause:*]] @weight=0.31;
  [en:Clause $en that [1:Clause:gap!=anyParticle]] [ja:Clause $ja [1:Clause:*]] @weight=0.29;
end
use opener from "../words/openers.tsv";
> That's why he sold the car. => だから彼は車を売った。

# A frame that goes last, after the clause in the `form` that its `link` needs. The speaker goes without saying.
template frame(en, before, role, form, link, ja, pos=v, tense=present, polarity, weight=0.02)
  [en:Clause $en [1:Clause:gap!=anyParticle]]
  [ja:Clause $before [1:Clause:role=$role:inflection=$form] $link $ja:pos=$pos:tense=$tense:polarity=$polarity:chain=stop:*] @weight=$weight;
  [en:Clause $en that [1:Clause:gap!=anyParticle]]
  [ja:Clause $before [1:Clause:role=$role:inflection=$form] $link $ja:pos=$pos:tense=$tense:polarity=$polarity:chain=stop:*] @weight=$weight;
  [en:Clause $en I [1:VP:conjugation=finite:gap!=anyParticle]]
  [ja:Clause $before [1:VP:subjectSem=human:inflection=$form] $link $ja:pos=$pos:tense=$tense:polarity=$polarity:chain=stop:*] @weight=$weight;
  [en:Clause $en that I [1:VP:conjugation=finite:gap!=anyParticle]]
  [ja:Clause $before [1:VP:subjectSem=human:inflection=$form] $link $ja:pos=$pos:tense=$tense:polarity=$polarity:chain=stop:*] @weight=$weight;
end
use frame from "../words/frames.tsv";
> It appears that the shop is busy. => 店はにぎやかなようだ。
> I'm sorry I broke your cup. => あなたのカップを割ってごめんなさい。
> I can't believe he sold the house. => 彼が家を売ったなんて信じられない。

# What is overdue or preferred has a past form in English only.
[en:Clause it be:pos=v:tense={T} time for [1:NP]] [ja:Clause [1:NP] の時間 だ:pos=aux:tense={T}:*];
[en:Clause it be:pos=v:tense={T} time for [1:NP] to [2:VP:conjugation=plain:gap!=anyParticle]]
[ja:Clause [1:NP] が:pos=particle [2:VP] 時間 だ:pos=aux:tense={T}:*];
[en:Clause it be:pos=v:tense={T} time to [1:VP:conjugation=plain:gap!=anyParticle]]
[ja:Clause [1:VP] 時間 だ:pos=aux:tense={T}:*];
[en:Clause it be:pos=v about time [1:Clause:gap!=anyParticle]]
[ja:Clause そろそろ [1:Clause:role=sub:tense=present] 頃 だ:pos=aux:*] @weight=0.5;
[en:Clause it be:pos=v high time [1:Clause:gap!=anyParticle]]
[ja:Clause もう [1:Clause:role=sub:tense=present] べき時 だ:pos=aux:*];
[en:Clause I would rather you [1:VP:conjugation=finite:gap!=anyParticle]]
[ja:Clause [1:VP:tense=present] てほしい:pos=aux:*];
[en:Clause I would rather you do not [1:VP:conjugation=plain:gap!=anyParticle]]
[ja:Clause [1:VP] ないで:pos=aux ほしい:pos=adj:*];
[en:Clause I "wish" you would [1:VP:conjugation=plain:gap!=anyParticle]] [ja:Clause [1:VP:inflection=te] くれたらいいのに];
[en:Clause I "wish" I have:pos=aux [1:VP:conjugation=pastParticiple:gap!=anyParticle]]
[ja:Clause [1:VP:subjectSem=human:inflection=conditional] よかった] @weight=0.3;
[en:Clause I "wish" I have:pos=aux not [1:VP:conjugation=pastParticiple:gap!=anyParticle]]
[ja:Clause [1:VP:polarity=negative:inflection=conditional] よかった];
[en:Clause I "was" "wondering" if you could [1:VP:conjugation=plain:gap!=anyParticle]]
[ja:Clause [1:VP:inflection=te] いただけないでしょうか];
[en:Clause I "wonder" if you could [1:VP:conjugation=plain:gap!=anyParticle]]
[ja:Clause [1:VP:inflection=te] いただけないでしょうか];
[en:Clause I "was" "wondering" [1:Whether]] [ja:Clause [1:Whether] と 思っている:pos=v:tense=past:*];
[en:Clause I "wonder" if [1:Clause:gap!=anyParticle]] [ja:Clause [1:Clause:inflection=nominal] のかな];
[en:Clause I "wonder" whether [1:Clause:gap!=anyParticle]] [ja:Clause [1:Clause:inflection=nominal] のかな];
> It's time for dinner. => 夕食の時間だ。
> It was time to sleep. => 寝る時間だった。
> It's about time you bought a car. => そろそろあなたが車を買う頃だ。
> It's high time he got up. => もう彼が起きるべき時だ。
> I'd rather you came tomorrow. => 明日来てほしい。
> I'd rather you didn't sing. => 歌わないでほしい。
> I wish you would wash the car. => 車を洗ってくれたらいいのに。
> I wish I had bought the hat. => 帽子を買えばよかった。
> I wish I hadn't sold the car. => 車を売らなければよかった。
> I was wondering if you could open the window. => 窓を開けていただけないでしょうか。
> I wonder if you could carry this box. => この箱を運んでいただけないでしょうか。
> I was wondering who came. => 誰が来たかと思っていた。
> I wonder if he is busy. => 彼は忙しいのかな。
> I wonder whether she came. => 彼女は来たのかな。

# What was never foreseen is a plain future.
template unforeseen(en, ja)
  [en:Clause $en [1:NP] would [2:VP:conjugation=plain:gap!=anyParticle]]
  [ja:Clause [1:NP] が:pos=particle [2:VP] $ja:pos=v:tense=past:polarity=negative:*] @weight=0.1;
end
use unforeseen(I never thought, とは思いもする);
use unforeseen(I never dreamed, とは夢にも思う);
use unforeseen(I never dreamed that, とは夢にも思う);
use unforeseen(I did not think, とは思う);
> I never thought he would win. => 彼が勝つとは思いもしなかった。
> I never dreamed she would come. => 彼女が来るとは夢にも思わなかった。
> I never dreamed that he would sing. => 彼が歌うとは夢にも思わなかった。
> I didn't think you would come. => あなたが来るとは思わなかった。

# Apologies.
[en:Clause I be:pos=v:tense=present sorry to "have" [1:VP:conjugation=pastParticiple:gap!=anyParticle]]
[ja:Clause [1:VP:inflection=te] すみません] @weight=0.07;
[en:Clause I be:pos=v:tense=present sorry you [1:VP:conjugation=finite:gap!=anyParticle]]
[ja:Clause あなたが [1:VP:subjectSem=human:inflection=te] 残念だ:pos=adj:*];
[en:Clause sorry for [1:VP:conjugation=presentParticiple:gap!=anyParticle]]
[ja:Clause [1:VP:inflection=te] ごめんなさい] @weight=0.07;
[en:Clause sorry to [1:VP:conjugation=plain:gap!=anyParticle]] [ja:Clause [1:VP:inflection=te] すみません] @weight=0.07;
> I'm sorry to have broken the cup. => カップを割ってすみません。
> I'm sorry you can't come. => あなたが来られなくて残念だ。
> Sorry for eating your cake. => あなたのケーキを食べてごめんなさい。
> Sorry to wake you. => あなたを起こしてすみません。

# "It" stands for an infinitive or a gerund.
template extraposed(en, link, ja)
  [en:Clause it be:pos=v:tense={T} $en to [1:VP:conjugation=plain:gap!=anyParticle]]
  [ja:Clause [1:VP] $link $ja:pos=adj:tense={T}:*] @weight=0.11;
  [en:Clause it would "be" $en to [1:VP:conjugation=plain:gap!=anyParticle]]
  [ja:Clause [1:VP] $link $ja:pos=adj だろう:pos=aux:*] @weight=0.11;
end
use extraposed from "../words/extraposed.tsv";
[en:Clause it be:pos=v:tense={T} [1:AP] [2:VP:conjugation=presentParticiple:gap!=anyParticle]]
[ja:Clause [2:VP] のは [1:AP:tense={T}:*]] @weight=-0.9;
[en:Clause it be:pos=v "better" to [1:VP:conjugation=plain:gap!=anyParticle] than to [2:VP:conjugation=plain:gap!=anyParticle]]
[ja:Clause [2:VP] より [1:VP] ほうが いい:pos=adj:*];
[en:Clause it be:pos=v:tense={T} [1:AP] for [2:NP] not to [3:VP:conjugation=plain:gap!=anyParticle]]
[ja:Clause [2:NP] が [3:VP:polarity=negative] のは [1:AP:tense={T}:*]];
[en:Clause it be:pos=v necessary for [1:NP] to [2:VP:conjugation=plain:gap!=anyParticle]]
[ja:Clause [1:NP] は:pos=particle [2:VP] 必要が ある:pos=v:*];
[en:VP:closed=yes think:pos=v:* it [1:AP] to [2:VP:conjugation=plain:gap!=anyParticle]]
[ja:VP [2:VP] のは [1:AP:tense=present] と 思う:pos=v:*];
[en:VP:closed=yes think:pos=v:* it [1:AP] that [2:Clause:gap!=anyParticle]]
[ja:VP [2:Clause:role=sub:inflection=nominal] のは [1:AP:tense=present] と 思う:pos=v:*];
[en:VP:closed=yes make:pos=v:* it [1:AP] to [2:VP:conjugation=plain:gap!=anyParticle]]
[ja:VP [2:VP] のを [1:AP:inflection=adverbial] する:pos=v:*];
[en:VP:closed=yes make:pos=v:* it [1:AP] for [2:NP] to [3:VP:conjugation=plain:gap!=anyParticle]]
[ja:VP [2:NP] が [3:VP] のを [1:AP:inflection=adverbial] する:pos=v:*];
[en:VP:closed=yes cost:pos=v:* [1:NP:sem=person] [2:NP:sem=money|unit] to [3:VP:conjugation=plain:gap!=anyParticle]]
[ja:VP [1:NP] は [3:VP] のに [2:NP] かかる:pos=v:*];
[en:VP:closed=yes take:pos=v:* [1:Span] to [2:VP:conjugation=plain:gap!=anyParticle]]
[ja:VP [2:VP] のに [1:Span] かかる:pos=v:*] @weight=0.45;
[en:VP:closed=yes take:pos=v:* [1:NP:sem=time] for [2:NP] to [3:VP:conjugation=plain:gap!=anyParticle]]
[ja:VP [2:NP] が [3:VP] のに [1:NP] かかる:pos=v:*];
[en:Clause it have:pos=aux "been" [1:Span] since [2:Clause:gap!=anyParticle]]
[ja:Clause [2:Clause:role=sub:inflection=te] から [1:Span] に なる:pos=v:*];
[en:Clause it be:pos=v [1:Span] since [2:Clause:gap!=anyParticle]]
[ja:Clause [2:Clause:role=sub:inflection=te] から [1:Span] に なる:pos=v:*];
> It's a good idea to walk. => 歩くのはいい考えだ。
> It would be better to wait. => 待つほうがいいだろう。
> It was fun swimming in the lake. => 湖で泳ぐのは楽しかった。
> It is better to walk than to wait. => 待つより歩くほうがいい。
> It is strange for Tom not to come. => トムが来ないのは変だ。
> It is necessary for him to work. => 彼は働く必要がある。
> I thought it wise to wait. => 私は待つのは賢いと思った。
> I think it strange that he came. => 私は彼が来たのは変だと思う。
> The noise made it difficult to sleep. => 音は寝るのを難しくした。
> The map made it easy for us to find the town. => 地図は私たちが町を見つけるのを簡単にした。
> It cost him 20 dollars to send the box. => 彼は箱を送るのに20ドルかかった。
> It takes an hour to read this. => これを読むのに1時間かかる。
> It took two days for him to come. => 彼が来るのに2日かかった。
> It has been two years since he died. => 彼が死んでから2年になる。
> It is a month since she came. => 彼女が来てから1ヶ月になる。

# Clefts.
[en:Clause it be:pos=v:tense={T} [1:NP:sem=person] who [2:VP:conjugation=finite:gap!=anyParticle]]
[ja:Clause [2:VP:subjectSem=human:inflection=nominal] のは [1:NP] だ:pos=aux:tense={T}:*];
[en:Clause it be:pos=v:tense={T} not [1:NP:sem=person] who [2:VP:conjugation=finite:gap!=anyParticle]]
[ja:Clause [2:VP:subjectSem=human:inflection=nominal] のは [1:NP] だ:pos=aux:tense={T}:polarity=negative:*];
[en:Clause it be:pos=v not until [1:Clause:gap!=anyParticle] that [2:Clause:gap!=anyParticle]]
[ja:Clause [1:Clause:role=sub:inflection=te] 初めて [2:Clause:*]];
[en:Clause it be:pos=v not until [1:Adv:kind=time] that [2:Clause:gap!=anyParticle]]
[ja:Clause [1:Adv] になって初めて [2:Clause:*]];
[en:Clause it be:pos=v because [1:Clause:gap!=anyParticle] that [2:Clause:gap!=anyParticle]]
[ja:Clause [2:Clause:role=sub:inflection=nominal] のは [1:Clause:role=sub] から だ:pos=aux:*];
[en:Clause the reason [1:Clause:gap!=anyParticle] be:pos=v that [2:Clause:gap!=anyParticle]]
[ja:Clause [1:Clause:role=sub:inflection=nominal] のは [2:Clause:role=sub] から だ:pos=aux:*];
[en:Clause the reason [1:Clause:gap!=anyParticle] be:pos=v because [2:Clause:gap!=anyParticle]]
[ja:Clause [1:Clause:role=sub:inflection=nominal] のは [2:Clause:role=sub] から だ:pos=aux:*];
[en:Clause just because [1:Clause:gap!=anyParticle] do not "mean" [2:Clause:gap!=anyParticle]]
[ja:Clause [1:Clause:role=sub] からといって、 [2:Clause:role=sub] とは 限る:pos=v:polarity=negative:*];
[en:Bare [1:VP:conjugation=plain:gap!=anyParticle]] [ja:Bare [1:VP:*]];
[en:Bare to [1:VP:conjugation=plain:gap!=anyParticle]] [ja:Bare [1:VP:*]];
[en:Clause all [1:Subj] have to "do" be:pos=v [2:Bare]] [ja:Clause [1:Subj] [2:Bare] だけで いい:pos=adj:*];
[en:Clause all [1:Subj] need to "do" be:pos=v [2:Bare]] [ja:Clause [1:Subj] [2:Bare] だけで いい:pos=adj:*];
[en:Clause all [1:Clause:gap=anyParticle] be:pos=v:tense={T} [2:Bare]]
[ja:Clause [1:Clause:role=sub:inflection=nominal] のは [2:Bare] ことだけ だ:pos=aux:tense={T}:*] @weight=-0.5;
[en:Clause all [1:Clause:gap=anyParticle] be:pos=v:tense={T} [2:NP]]
[ja:Clause [1:Clause:role=sub:inflection=nominal] のは [2:NP] だけ だ:pos=aux:tense={T}:*];
-[en:Clause what [1:Clause:gap=anyParticle] be:pos=v:tense={T} [2:Bare]]
 [ja:Clause [1:Clause:role=sub:inflection=nominal] のは [2:Bare] こと だ:pos=aux:tense={T}:*];
> It was Tom who broke the cup. => カップを割ったのはトムだった。
> It wasn't Mary who came. => 来たのはメアリーではなかった。
> It was not until he came that I slept. => 彼が来て初めて私は寝た。
> It was not until yesterday that she came. => 昨日になって初めて彼女は来た。
> It is because he lied that she cried. => 彼女が泣いたのは彼が嘘をついたからだ。
> The reason he came is that he was hungry. => 彼が来たのは彼がお腹が空いていたからだ。
> The reason she cried is because he lied. => 彼女が泣いたのは彼が嘘をついたからだ。
> Just because he is rich doesn't mean he is happy. => 彼が金持ちだからといって、彼が幸せだとは限らない。
> All you have to do is wash the car. => あなたは車を洗うだけでいい。
> All you need to do is to wait. => あなたは待つだけでいい。
> All I can do is wait. => 私ができるのは待つことだけだ。
> All I want is water. => 私が欲しいのは水だけだ。
> What he did was sell the car. => 彼がしたのは車を売ることだった。

# Verbs of seeming, with a clause about their own subject.
template seeming(verb, link, ja, tense)
  [en:VP:closed=yes $verb:pos=v:* $link [1:NP:sem=person] [2:VP:conjugation=finite:gap!=anyParticle]]
  [ja:VP [2:VP:subjectSem=human:tense=$tense:inflection=attributive] $ja:pos=v:*] @drop=1 @weight=0.05;
end
use seeming(look, like, ように見える);
use seeming(look, as if, ように見える);
use seeming(sound, like, ように聞こえる);
use seeming(seem, like, ように見える);
use seeming(act, like, ようにふるまう);
use seeming(pretend, , ふりをする, present);
use seeming(pretend, that, ふりをする, present);
> He looks like he is tired. => 彼は疲れているように見える。
> She looks as if she saw a ghost. => 彼女は幽霊を見たように見える。
> You sound like you are busy. => あなたは忙しいように聞こえる。
> He seems like he is happy. => 彼は幸せなように見える。
> He acts like he knows the answer. => 彼は答えを知っているようにふるまう。
> She pretended she was busy. => 彼女は忙しいふりをした。
> He pretended that he was a doctor. => 彼は医者のふりをした。

# Seeing to something.
template ensure(en)
  [en:Order $en you [1:VP:conjugation=finite:gap!=anyParticle]] [ja:Order 必ず [1:VP] てください:pos=aux] @weight=0.2;
end
use ensure(make sure);
use ensure(make sure that);
[en:VP:closed=yes see:pos=v:* to it that [1:Clause:gap!=anyParticle]]
[ja:VP [1:Clause:role=sub:inflection=attributive] ように 気をつける:pos=v:*];
> Make sure you wash the cup. => 必ずカップを洗ってください。
> Make sure that you come. => 必ず来てください。
> See to it that the baby doesn't cry. => 赤ちゃんが泣かないように気をつけてください。

# A gerund may be negative or perfect, and may have a subject of its own.
[en:VP:conjugation=presentParticiple:closed=yes not [1:VP:conjugation=presentParticiple:gap!=anyParticle]]
[ja:VP [1:VP:polarity=negative:*]] @weight=-0.31;
-[en:NP:personNum=3sg:sem=abstract:closed=yes [1:Doer] [2:VP:conjugation=presentParticiple:gap!=anyParticle]]
 [ja:NP [1:Doer] が [2:VP:subjectSem=human:inflection=attributive] こと] @weight=-0.4;
template doer(en, ja)
  [en:Doer "$en"] [ja:Doer $ja];
end
use doer(my, 私);
use doer(your, あなた);
use doer(his, 彼);
use doer(our, 私たち);
use doer(their, 彼ら);
[en:S do you mind my [1:VP:conjugation=presentParticiple:gap!=anyParticle]] [ja:S [1:VP:inflection=te] もかまいませんか];
[en:S would you mind my [1:VP:conjugation=presentParticiple:gap!=anyParticle]] [ja:S [1:VP:inflection=te] もかまいませんか];
> Not knowing the answer, he cried. => 答えを知らなくて、彼は泣いた。
> [NP] my selling the car => 私が車を売ること
> [NP] your selling the car => あなたが車を売ること
> [NP] his selling the car => 彼が車を売ること
> [NP] our selling the car => 私たちが車を売ること
> [NP] their selling the car => 彼らが車を売ること
> Do you mind my opening the box? => 箱を開けてもかまいませんか？
> Would you mind my opening the box? => 箱を開けてもかまいませんか？

# A thing that makes someone act is a cause.
template cause(verb, link, form, ja, end, polarity)
  [en:Clause [1:NP:sem=weather|illness|event|abstract|feeling|thing|machine|vehicle|money|medicine:pronoun!=it] $verb:pos=v:tense={T}:conjugation=finite [2:NP] $link [3:VP:conjugation=$form:gap!=anyParticle]]
  [ja:Clause [1:NP] $ja [2:NP] は:pos=particle [3:VP] $end:pos=aux:tense={T}:polarity=$polarity:*];
end
use cause(prevent, from, presentParticiple, のせいで, える, negative);
use cause(keep, from, presentParticiple, のせいで, える, negative);
use cause(enable, to, plain, のおかげで, ことができる);
use cause(force, to, plain, のせいで, なければならない);
use cause(cause, to, plain, のせいで, てしまう);
> The rain prevented us from swimming. => 雨のせいで私たちは泳げなかった。
> The storm kept him from coming. => 嵐のせいで彼は来られなかった。
> The money enabled her to buy a car. => お金のおかげで彼女は車を買うことができた。
> The storm forced us to wait. => 嵐のせいで私たちは待たなければならなかった。
> The wind caused the tree to fall. => 風のせいで木は倒れてしまった。
