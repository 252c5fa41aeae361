# More of the question words: set questions, embedded questions as nouns, and the words in -ever. Model-written.

# Emphasis, and more question words.
template emphatic(en)
  [en:Wh [1:Wh:*] $en] [ja:Wh 一体 [1:Wh]] @weight=0.1;
  [en:WhAdv [1:WhAdv] $en] [ja:WhAdv 一体 [1:WhAdv]] @weight=0.1;
end
use emphatic(on earth);
use emphatic(in the world);
use emphatic(the hell);
use emphatic(exactly);
[en:Whether exactly [1:Whether]] [ja:Whether [1:Whether] 正確に];
[en:Wh what sort of [1:N:*]] [ja:Wh どんな [1:N]];
[en:Wh what type of [1:N:*]] [ja:Wh どんな種類の [1:N]];
[en:Wh how many of [1:NP:*]] [ja:Wh:sem=person [1:NP] のうち何人] [ja:Wh [1:NP] のうちいくつ];
[en:WhAdv when and where] [ja:WhAdv いつどこで];
[en:WhAdv where else] [ja:WhAdv 他にどこで];
[en:WhAdv where in [1:NP:sem=place]] [ja:WhAdv [1:NP] のどこに];
[en:WhAdv how much longer] [ja:WhAdv あとどのくらい];
[en:WhAdv how long ago] [ja:WhAdv どのくらい前に];
[en:WhAdv how many [1:Unit] ago] [ja:WhAdv 何 [1:Unit] 前に];
[en:WhAdv how many "times" a [1:Unit]] [ja:WhAdv 1 [1:Unit] に何回];
[en:WhAdv how many "hours" a [1:Unit]] [ja:WhAdv 1 [1:Unit] に何時間];
[en:WhAdv how soon] [ja:WhAdv あとどのくらいで] @weight=0.1;
[en:WhAdv until when] [ja:WhAdv いつまで];
[en:WhAdv at what time] [ja:WhAdv 何時に];
[en:WhAdv about what time] [ja:WhAdv 何時ごろ];
[en:WhAdv for how long] [ja:WhAdv どのくらいの間];
[en:WhAdv with whom] [ja:WhAdv 誰と];
[en:WhAdv to whom] [ja:WhAdv 誰に];
> What on earth did he buy? => 彼は一体何を買ったの？
> Why on earth did she cry? => 彼女は一体なぜ泣いたの？
> Who in the world came? => 一体誰が来たの？
> Why in the world did he come? => 彼は一体なぜ来たの？
> What the hell did you eat? => 一体何を食べたの？
> Why the hell did you come? => 一体なぜ来たの？
> What exactly did she buy? => 彼女は一体何を買ったの？
> When exactly did he come? => 彼は一体いつ来たの？
> I know exactly who came. => 私は誰が来たか正確に知っている。
> What sort of music do you like? => どんな音楽が好きなの？
> What type of car did he buy? => 彼はどんな種類の車を買ったの？
> How many of the boys came? => 男の子のうち何人が来たの？
> When and where did he swim? => 彼はいつどこで泳いだの？
> Where else did you swim? => 他にどこで泳いだの？
> Where in Canada does he live? => 彼はカナダのどこに住んでいるの？
> How much longer will he sleep? => 彼はあとどのくらい寝るの？
> How long ago did she come? => 彼女はどのくらい前に来たの？
> How many years ago did he die? => 彼は何年前に死んだの？
> How many times a week do you swim? => 1週間に何回泳ぐの？
> How many hours a day do you sleep? => 1日に何時間寝るの？
> How soon will he come? => 彼はあとどのくらいで来るの？
> Until when did you wait? => いつまで待ったの？
> At what time did he come? => 彼は何時に来たの？
> About what time did she come? => 彼女は何時ごろ来たの？
> For how long did you wait? => どのくらいの間待ったの？
> With whom did he dance? => 彼は誰と踊ったの？
> To whom did you send the box? => 誰に箱を送ったの？

# A time goes before the question word.
[en:Ask [1:Wh] [2:Aux:inverts=yes:takes={F}:personNum={P}:*] [3:Subj:personNum={P}]
    [4:VP:conjugation={F}:gap=anyParticle:gap={C}] [5:Adv:kind=time]]
[ja:Ask [3:Subj:role=question] [5:Adv] [1:Wh] を:pos=particle:baseForm={C} [4:VP:*] [2:Aux]] @weight=-0.02;
> What did he buy yesterday? => 彼は昨日何を買ったの？

# Price, time and age.
[en:Ask how much [1:Aux:inverts=yes:takes=plain:*] [2:Subj] cost]
[ja:Ask [2:Subj:role=question] いくら かかる:pos=v:* [1:Aux]];
[en:Ask how much [1:Aux:inverts=yes:takes=plain:*] it cost to [2:VP:conjugation=plain:gap!=anyParticle]]
[ja:Ask [2:VP] のにいくら かかる:pos=v:* [1:Aux]];
[en:Ask how much do:pos=aux:* [1:Subj] pay for [2:NP]] [ja:Ask [1:Subj:role=question] [2:NP] にいくら 払う:pos=v:*];
[en:Ask how long [1:Aux:inverts=yes:takes=plain:*] [2:Subj] take]
[ja:Ask [2:Subj:role=question] どのくらい かかる:pos=v:* [1:Aux]];
[en:Ask how long [1:Aux:inverts=yes:takes=plain:*] it take [2:NP:sem=person] to [3:VP:conjugation=plain:gap!=anyParticle]]
[ja:Ask [2:NP] は [3:VP] のにどのくらい かかる:pos=v:* [1:Aux]];
[en:Ask how long [1:Aux:inverts=yes:takes=plain:*] it take [2:PP]] [ja:Ask [2:PP] どのくらい かかる:pos=v:* [1:Aux]];
[en:Ask how many [1:Unit] [2:Aux:inverts=yes:takes=plain:*] it take to [3:VP:conjugation=plain:gap!=anyParticle]]
[ja:Ask [3:VP] のに何 [1:Unit] かかる:pos=v:* [2:Aux]];
[en:Ask how long have:pos=aux [1:Subj] [2:VP:conjugation=pastParticiple:gap!=anyParticle]]
[ja:Ask [1:Subj:role=question] いつから [2:VP] ている:pos=aux:*] @weight=-0.5;
[en:Ask what time be:pos=v:* it in [1:NP]] [ja:Ask [1:NP] は今何時 だ:pos=aux:*];
[en:Ask how old be:pos=v:* [1:Subj] [2:Sub]] [ja:Ask [2:Sub] 、 [1:Subj:role=question] 何歳 だ:pos=aux:*];
[en:Whether what time it be:pos=v] [ja:Whether 今何時か];
[en:Whether how much [1:Subj] cost:pos=v:tense={T}] [ja:Whether [1:Subj:role=sub] いくら かかる:pos=v:tense={T} か];
[en:Whether how long it will take] [ja:Whether どのくらいかかるか];
> How much did the hat cost? => 帽子はいくらかかったの？
> How much does it cost to send this box? => この箱を送るのにいくらかかるの？
> How much did you pay for the hat? => 帽子にいくら払ったの？
> How long will the meeting take? => 会議はどのくらいかかるの？
> How long did it take him to read the book? => 彼は本を読むのにどのくらいかかったの？
> How long does it take by bus? => バスでどのくらいかかるの？
> How many days does it take to read this? => これを読むのに何日かかるの？
> How long have you known her? => いつから彼女を知っているの？
> What time is it in Paris? => パリは今何時なの？
> How old was he when she died? => 彼女が死んだとき、彼は何歳だったの？
> Do you know what time it is? => 今何時か知っているの？
> Do you know how much this hat costs? => この帽子がいくらかかるか知っているの？
> I don't know how long it will take. => 私はどのくらいかかるか知らない。

# Set questions.
[en:S what if [1:Clause:gap!=anyParticle]] [ja:S もし [1:Clause:role=sub:inflection=tara] どうする];
[en:S mind if I [1:VP:conjugation=plain:gap!=anyParticle]] [ja:S [1:VP:inflection=te] もいい];
[en:S what do you say we [1:VP:conjugation=plain:gap!=anyParticle]] [ja:S [1:VP] のはどうですか];
[en:S how dare you [1:VP:conjugation=plain:gap!=anyParticle]] [ja:S よくも [1:VP] える:pos=aux ね];
[en:S why "did" not you [1:VP:conjugation=plain:gap!=anyParticle]]
[ja:S なぜ [1:VP:tense=past:polarity=negative] の] @weight=0.37;
[en:S [1:WhAdv] "shall" we [2:VP:conjugation=plain:gap!=anyParticle]] [ja:S [1:WhAdv] [2:VP:inflection=volitional:*] か];
[en:S [1:WhAdv] "shall" I [2:VP:conjugation=plain:gap!=anyParticle]]
[ja:S [1:WhAdv] [2:VP:inflection=volitional:politeness=polite] か];
[en:S [1:Wh] "shall" [2:Subj] [3:VP:conjugation=plain:gap=anyParticle:gap={C}]]
[ja:S [1:Wh] を:pos=particle:baseForm={C} [3:VP:inflection=volitional:*] か] @drop=2;
[en:S be:pos=v it [1:Leave] if I [2:VP:conjugation=finite:gap!=anyParticle]]
[ja:S [2:VP:tense=present:inflection=te] もいいですか] @drop=1;
[en:S be:pos=v it [1:Leave] to [2:VP:conjugation=plain:gap!=anyParticle]] [ja:S [2:VP:inflection=te] もいいですか] @drop=1;
[en:S would it "be" [1:Leave] if I [2:VP:conjugation=finite:gap!=anyParticle]]
[ja:S [2:VP:tense=present:inflection=te] もいいですか] @drop=1;
[en:Leave OK] [ja:Leave];
[en:Leave okay] [ja:Leave];
[en:Leave all right] [ja:Leave];
[en:Leave alright] [ja:Leave];
[en:Ask would [1:Subj:sem={S}] [2:VP:conjugation=plain:gap!=anyParticle]]
[ja:Ask [1:Subj:role=question] [2:VP:subjectSem={S}:*]] @weight=-0.2;
[en:Ask be:pos=v:tense=present you sure [1:Clause:gap!=anyParticle]] [ja:Ask 本当に [1:Clause:role=question:*]];
[en:Ask be:pos=v:tense=present you sure you [1:VP:conjugation=finite:gap!=anyParticle]]
[ja:Ask 本当に [1:VP:subjectSem=human:*]];
[en:Ask be:pos=v:tense=present you sure that [1:Clause:gap!=anyParticle]] [ja:Ask 本当に [1:Clause:role=question:*]];
[en:Ask why be:pos=v it that [1:Clause:gap!=anyParticle]] [ja:Ask どうして [1:Clause:*]];
[en:Ask [1:Wh] be:pos=v it that [2:Clause:gap=anyParticle]]
[ja:Ask [2:Clause:role=sub:inflection=nominal] のは [1:Wh] だ:pos=aux:*];
[en:Ask what make:pos=v:tense={T} you think [1:Clause:gap!=anyParticle]]
[ja:Ask どうして [1:Clause] と 思う:pos=v:tense={T}:*];
[en:Ask what make:pos=v:tense={T}:conjugation=finite [1:Subj] [2:VP:conjugation=plain:gap!=anyParticle]]
[ja:Ask [1:Subj:role=question] どうして [2:VP:tense={T}:*]];
[en:Ask how do you say [1:NP] in [2:NP]] [ja:Ask [1:NP] は [2:NP] で何と 言う:pos=v:*];
[en:Ask what do you call [1:NP] in [2:NP:sem=language]] [ja:Ask [1:NP] は [2:NP] で何と 言う:pos=v:*];
[en:Ask what do you call [1:NP]] [ja:Ask [1:NP] を何と 呼ぶ:pos=v:*];
[en:Ask what do:pos=aux:* you mean by [1:NP]] [ja:Ask [1:NP] はどういう意味 だ:pos=aux:*];
[en:Ask what do:pos=aux:* [1:Subj] say] [ja:Ask [1:Subj:role=question] 何と 言う:pos=v:*];
[en:Ask what do:pos=aux:* [1:Subj] look like] [ja:Ask [1:Subj:role=question] どんな見た目 だ:pos=aux:*];
[en:Ask what be:pos=v:* it like to [1:VP:conjugation=plain:gap!=anyParticle]] [ja:Ask [1:VP] のはどんな感じ だ:pos=aux:*];
[en:Ask what be:pos=v the point of [1:VP:conjugation=presentParticiple:gap!=anyParticle]]
[ja:Ask [1:VP] ことに何の意味が ある:pos=v:*];
[en:Ask what will become of [1:NP]] [ja:Ask [1:NP] はどう なる:pos=v:*];
[en:Ask what have:pos=aux become of [1:NP]] [ja:Ask [1:NP] はどう なる:pos=v:tense=past:*];
[en:Ask what do:pos=aux:* [1:Subj] "do" with [2:NP:sem!=person]] [ja:Ask [1:Subj:role=question] [2:NP] をどう する:pos=v:*];
[en:Ask how do:pos=aux:* [1:Subj] know [2:Clause:gap!=anyParticle]]
[ja:Ask [1:Subj:role=question] どうして [2:Clause:role=sub] と 分かる:pos=v:*] @weight=0.27;
[en:Ask how can [1:Subj] "be" so [2:AP]] [ja:Ask [1:Subj:role=question] どうしてそんなに [2:AP:*]];
[en:Ask why be:pos=v:* [1:Subj] so [2:AP]] [ja:Ask [1:Subj:role=question] なぜそんなに [2:AP:*]];
[en:Ask where have:pos=aux [1:Subj] "been"] [ja:Ask [1:Subj:role=question] どこに 行っている:pos=v:tense=past:*];
[en:Ask where be:pos=v there [1:NP]] [ja:Ask [1:NP] はどこに ある:pos=v:*];
[en:Ask where can I find [1:NP:sem!=person]] [ja:Ask [1:NP] はどこに ある:pos=v:*];
[en:Ask where would you like to [1:Goal:conjugation=plain]] [ja:Ask どこに [1:Goal] たい:pos=aux:*] @weight=1.7;
[en:Ask where be:pos=v [1:Subj] "going" to [2:Goal:conjugation=plain]]
[ja:Ask [1:Subj:role=question] どこに [2:Goal] つもりだ:pos=aux:*] @weight=1.7;
[en:Ask [1:WhAdv] be:pos=v:* there [2:Exist]] [ja:Ask [1:WhAdv] [2:Exist:*]];
[en:Ask [1:Wh] be:pos=v:* [2:Subj] [3:VP:conjugation=pastParticiple:gap=anyParticle] by]
[ja:Ask [2:Subj:role=question] [1:Wh] によって [3:VP] れる:pos=aux:*];
[en:Ask [1:Wh] be:pos=v:* [2:Subj] about] [ja:Ask [2:Subj:role=question] [1:Wh] についてのもの だ:pos=aux:*];
[en:Ask who be:pos=v:conjugation=finite:* [1:VP:conjugation=presentParticiple:gap!=anyParticle]]
[ja:Ask 誰が [1:VP] ている:pos=aux:*] @weight=0.2;
[en:Ask [1:Wh] do you like "best"] [ja:Ask [1:Wh] が一番 好き:pos=adj:*];
[en:Ask [1:Wh] do you think [2:Subj] be:pos=v:tense={T}] [ja:Ask [2:Subj] [1:Wh] だ:pos=aux:tense={T} と 思う:pos=v:*];
[en:Ask how old do you think [1:NP] be:pos=v] [ja:Ask [1:NP] は何歳だと 思う:pos=v:*];
[en:Ask where do you think [1:NP] be:pos=v] [ja:Ask [1:NP] はどこだと 思う:pos=v:*];
> What if he comes? => もし彼が来たらどうする？
> Mind if I sing? => 歌ってもいい？
> What do you say we play tennis? => テニスをするのはどうですか？
> How dare you read my diary! => よくも私の日記を読めるね！
> Why didn't you buy the hat? => なぜ帽子を買わなかったの？
> When shall we swim? => いつ泳ごうか？
> When shall I come? => いつ来ましょうか？
> What shall we eat? => 何を食べようか？
> Is it OK if I open the box? => 箱を開けてもいいですか？
> Is it okay to swim here? => ここで泳いでもいいですか？
> Would it be all right if I opened the box? => 箱を開けてもいいですか？
> Is it alright to sing? => 歌ってもいいですか？
> Would he sell the car? => 彼は車を売るの？
> Are you sure he came? => 本当に彼は来たの？
> Are you sure you can swim? => 本当に泳げるの？
> Are you sure that he can swim? => 本当に彼は泳げるの？
> Why is it that he is busy? => どうして彼は忙しいの？
> What is it that you bought? => 買ったのは何なの？
> What makes you think he lied? => どうして彼は嘘をついたと思うの？
> What made her sell the car? => 彼女はどうして車を売ったの？
> How do you say "cat" in German? => 「cat」はドイツ語で何と言うの？
> What do you call this fish? => この魚を何と呼ぶの？
> What do you call this fish in German? => この魚はドイツ語で何と言うの？
> What do you mean by this? => これはどういう意味なの？
> What did the doctor say? => 医者は何と言ったの？
> What does your dog look like? => あなたの犬はどんな見た目なの？
> What is it like to live in Paris? => パリに住んでいるのはどんな感じなの？
> What is the point of waiting? => 待つことに何の意味があるの？
> What will become of the dog? => 犬はどうなるの？
> What has become of the shop? => 店はどうなったの？
> What did you do with the key? => 鍵をどうしたの？
> How did you know he was a doctor? => どうして彼が医者だったと分かったの？
> How can he be so kind? => 彼はどうしてそんなに親切なの？
> Why is the room so dark? => 部屋はなぜそんなに暗いの？
> Where has the cat been? => 猫はどこに行っていたの？
> Where is there a bank? => 銀行はどこにあるの？
> Where can I find a bank? => 銀行はどこにあるの？
> Where would you like to sit? => どこに座りたいの？
> Where are you going to stay? => どこに泊まるつもりなの？
> Why is there a cat in the box? => なぜ箱に猫がいるの？
> Who was this bridge built by? => この橋は誰によって建てられたの？
> What is this book about? => この本は何についてのものなの？
> Who is playing the piano? => 誰がピアノを弾いているの？
> Which song do you like best? => どの歌が一番好きなの？
> Who do you think the boy is? => 男の子は誰だと思うの？
> How old do you think the dog is? => 犬は何歳だと思うの？
> Where do you think the key is? => 鍵はどこだと思うの？

# More embedded questions.
[en:Whether whether or not [1:Clause:gap!=anyParticle]] [ja:Whether [1:Clause:role=sub:inflection=question] かどうか];
[en:Whether if [1:Clause:gap!=anyParticle] or not] [ja:Whether [1:Clause:role=sub:inflection=question] かどうか];
[en:Whether whether to [1:VP:conjugation=plain:gap!=anyParticle]] [ja:Whether [1:VP] べきかどうか];
[en:Whether whether to [1:VP:conjugation=plain:gap!=anyParticle] or not] [ja:Whether [1:VP] べきかどうか];
[en:Whether whether to [1:VP:conjugation=plain:gap!=anyParticle] or [2:Bare]] [ja:Whether [1:VP] べきか [2:Bare] べきか];
[en:Whether what to "say"] [ja:Whether 何と言えばいいか];
[en:Whether what to "do" with [1:NP]] [ja:Whether [1:NP] をどうすればいいか];
[en:Whether what [1:Subj] mean:pos=v:conjugation=finite] [ja:Whether [1:Subj:role=sub] どういう意味か] @weight=0.3;
[en:Whether what [1:Subj:sem=anySem:sem=person] mean:pos=v:conjugation=finite]
[ja:Whether [1:Subj:role=sub] 何を言いたいのか] @weight=0.4;
[en:Whether what [1:Subj] be:pos=v like] [ja:Whether [1:Subj:role=sub] どんな感じか];
[en:Whether what [1:Subj] think:pos=v:conjugation=finite of [2:NP]] [ja:Whether [1:Subj:role=sub] [2:NP] をどう思っているか];
[en:Whether what have:pos=aux become of [1:NP]] [ja:Whether [1:NP] がどうなったか];
[en:Whether how [1:Subj] feel:pos=v:conjugation=finite] [ja:Whether [1:Subj:role=sub] どんな気持ちか];
[en:Whether when [1:Subj] be:pos=v] [ja:Whether [1:Subj:role=sub] いつか];
[en:Whether whose [1:Subj] be:pos=v] [ja:Whether [1:Subj:role=sub] 誰のものか];
[en:Whether where [1:Subj] be:pos=v from] [ja:Whether [1:Subj:role=sub] どこの出身か];
[en:Whether how [1:AP] it be:pos=v to [2:VP:conjugation=plain:gap!=anyParticle]]
[ja:Whether [2:VP] のがどれほど [1:AP:inflection=question] か];
> I don't know whether or not he came. => 私は彼が来たかどうか知らない。
> I don't know if he came or not. => 私は彼が来たかどうか知らない。
> She asked whether to wait. => 彼女は待つべきかどうか尋ねた。
> He asked whether to come or not. => 彼は来るべきかどうか尋ねた。
> She asked whether to walk or run. => 彼女は歩くべきか走るべきか尋ねた。
> He asked what to say. => 彼は何と言えばいいか尋ねた。
> She asked what to do with the box. => 彼女は箱をどうすればいいか尋ねた。
> Do you know what this word means? => この言葉がどういう意味か知っているの？
> Do you know what he means? => 彼が何を言いたいのか知っているの？
> Do you know what the town is like? => 町がどんな感じか知っているの？
> Do you know what she thinks of the plan? => 彼女が計画をどう思っているか知っているの？
> Do you know what has become of the dog? => 犬がどうなったか知っているの？
> Do you know how she feels? => 彼女がどんな気持ちか知っているの？
> Do you know when the party is? => パーティーがいつか知っているの？
> Do you know whose this hat is? => この帽子が誰のものか知っているの？
> Do you know where he is from? => 彼がどこの出身か知っているの？
> Do you know how difficult it is to swim? => 泳ぐのがどれほど難しいか知っているの？

# An embedded question as a subject, a complement or an object.
template questionVerb(verb, rest, link, ja, pos=v)
  [en:VP:closed=yes $verb:pos=v:* $rest [1:Whether]] [ja:VP [1:Whether] $link $ja:pos=$pos:*] @weight=-0.35;
end
use questionVerb from "../words/question-verbs.tsv";
-[en:Subj:personNum=3sg:sem=abstract [1:Whether]] [ja:Subj [1:Whether] は:pos=particle] @weight=-1;
-[en:VP:conjugation=predicative:closed=yes [1:Whether]] [ja:VP [1:Whether] だ:pos=aux:*] @weight=-1;
-[en:PP about [1:Whether]] [ja:PP [1:Whether] について];
-[en:Clause it [1:Aux:takes=predicative:tense={T}:polarity={N}] [2:AP] [3:Whether]]
 [ja:Clause [3:Whether] は [2:AP:tense={T}:polarity={N}:*] [1:Aux]];
[en:Clause it do not "matter" [1:Whether]] [ja:Clause [1:Whether] は問題 だ:pos=aux:polarity=negative:*];
[en:Clause it do not "matter" to me [1:Whether]] [ja:Clause [1:Whether] は私にはどうでも いい:pos=adj:*];
[en:Clause it "makes" no difference [1:Whether]] [ja:Clause [1:Whether] はどうでも いい:pos=adj:*];
[en:Clause there be:pos=v no "telling" [1:Whether]] [ja:Clause [1:Whether] 分かる:pos=v:polarity=negative:*];
[en:VP:closed=yes can:pos=aux:conjugation=finite:* not "remember" [1:Whether]]
[ja:VP [1:Whether] 思い出せる:pos=v:polarity=negative:*];
[en:VP:closed=yes let:pos=v:* [1:NP] "know" if [2:Clause:gap!=anyParticle]]
[ja:VP [2:Clause:role=sub:inflection=tara] [1:NP] に:pos=particle 知らせる:pos=v:*];
[en:VP:closed=yes see:pos=v:* if [1:Clause:gap!=anyParticle]]
[ja:VP [1:Clause:role=sub:inflection=question] かどうか 確かめる:pos=v:*];
[en:Vs:particle=ことを let:pos=v:* [1:NP] "know"] [ja:Vs [1:NP] に:pos=particle 知らせる:pos=v:*] @weight=-0.2;
[en:Vs:particle=と assure:pos=v:* [1:NP:sem=person]] [ja:Vs [1:NP] に:pos=particle 断言する:pos=v:*];
[en:Vs:particle=と convince:pos=v:* [1:NP:sem=person]] [ja:Vs [1:NP] を:pos=particle 納得させる:pos=v:*];
[en:Vs:particle=と inform:pos=v:* [1:NP:sem=person]] [ja:Vs [1:NP] に:pos=particle 知らせる:pos=v:*];
[en:Vs:particle=ことを remind:pos=v:* [1:NP:sem=person]] [ja:Vs [1:NP] に:pos=particle 思い出させる:pos=v:*];
-[en:Vs [1:Vs:*] to [2:NP:sem=person]] [ja:Vs [2:NP] に:pos=particle [1:Vs:*]];
> It depends on who comes. => 誰が来るかによる。
> Why he came is a mystery. => 彼がなぜ来たかは謎だ。
> The problem is who will pay. => 問題は誰が払うかだ。
> They argued about who would pay. => 彼らは誰が払うかについて口論した。
> It is not clear who came. => 誰が来たかは明らかではない。
> It doesn't matter who comes. => 誰が来るかは問題ではない。
> It doesn't matter to me who wins. => 誰が勝つかは私にはどうでもいい。
> It makes no difference who pays. => 誰が払うかはどうでもいい。
> There is no telling who will win. => 誰が勝つか分からない。
> I can't remember who came. => 私は誰が来たか思い出せない。
> Let him know if she comes. => 彼女が来たら彼に知らせてください。
> I will see if he came. => 私は彼が来たかどうか確かめる。
> She let Tom know that the bus came. => 彼女はバスが来たことをトムに知らせた。
> He assured Mary that the dog is safe. => 彼は犬は安全だとメアリーに断言した。
> He convinced Mary that the dog is safe. => 彼は犬は安全だとメアリーを納得させた。
> He informed Mary that the bus came. => 彼はバスは来たとメアリーに知らせた。
> He reminded Mary that the shop is far. => 彼は店が遠いことをメアリーに思い出させた。
> She explained to Tom that the bus came. => 彼女はバスは来たとトムに説明した。

# Free choice.
[en:Liking you like] [ja:Liking];
[en:Liking you want] [ja:Liking];
[en:Liking you want to] [ja:Liking];
[en:Liking you please] [ja:Liking];
[en:Liking you would like] [ja:Liking];
template choice(en, ja, sem)
  [en:NP:personNum=3sg:sem=$sem:closed=yes $en [1:Liking]] [ja:NP $ja] @drop=1 @weight=0.2;
end
use choice(whatever, 何でも好きなもの, thing);
use choice(whichever, どれでも好きなもの, thing);
use choice(whichever one, どれでも好きなもの, thing);
use choice(whoever, 誰でも好きな人, human);
template freely(en, ja)
  [en:Adv:kind=manner $en [1:Liking]] [ja:Adv $ja] @drop=1 @weight=0.2;
end
use freely(wherever, どこでも好きなところで);
use freely(anywhere, どこでも好きなところに);
use freely(whenever, いつでも好きなときに);
[en:NP:personNum=3pl:sem=thing:closed=yes as many as [1:Liking]] [ja:NP 好きなだけ:postGen=mo] @drop=1;
[en:NP:closed=yes whichever [1:N:*] [2:Liking]] [ja:NP どれでも好きな [1:N:*]] @drop=2;
[en:VP do:pos=v:* whatever [1:Liking]] [ja:VP 何でも好きなことを する:pos=v:*] @drop=1;
[en:NP:personNum=3sg:sem=abstract:closed=yes whatever [1:Clause:gap=anyParticle]]
[ja:NP [1:Clause:role=sub:inflection=attributive] ことは 何でも:postGen=mo] @weight=-0.3;
[en:Can [1:Subj] can] [ja:Can] @drop=1;
[en:Can [1:Subj] could] [ja:Can] @drop=1 @weight=-0.1;
[en:NP:personNum=3sg:sem=abstract:closed=yes everything [1:Can]] [ja:NP できる限りのこと] @drop=1;
[en:NP:personNum=3sg:sem=abstract:closed=yes whatever [1:Can]] [ja:NP できる限りのこと] @drop=1;
[en:NP:personNum=3sg:sem=abstract:closed=yes what [1:Can]] [ja:NP できること] @drop=1;
[en:NP:personNum=3sg:sem=abstract:closed=yes all [1:Can]] [ja:NP できる限りのこと] @drop=1;
> Buy whatever you like. => 何でも好きなものを買ってください。
> Eat whatever you want. => 何でも好きなものを食べてください。
> Buy whichever you please. => どれでも好きなものを買ってください。
> Buy whichever one you would like. => どれでも好きなものを買ってください。
> Invite whoever you want to. => 誰でも好きな人を招待してください。
> Swim wherever you like. => どこでも好きなところで泳いでください。
> Go anywhere you like. => どこでも好きなところに行ってください。
> Come whenever you like. => いつでも好きなときに来てください。
> Buy as many as you like. => 好きなだけ買ってください。
> Buy whichever hat you like. => どれでも好きな帽子を買ってください。
> Please do whatever you like. => 何でも好きなことをしてください。
> She remembers whatever he says. => 彼女は彼が言うことは何でも覚えている。
> We did everything we could. => 私たちはできる限りのことをした。
> I will do whatever I can. => 私はできる限りのことをする。
> I did what I could. => 私はできることをした。
> She did all she could. => 彼女はできる限りのことをした。

# Concession.
[en:Sub whatever [1:VP:conjugation=finite:gap!=anyParticle]] [ja:Sub 何が [1:VP:inflection=te] も];
[en:Sub whatever [1:Subj] [2:VP:conjugation=finite:gap=anyParticle]]
[ja:Sub [1:Subj:role=sub] 何を [2:VP:inflection=te] も] @weight=-0.5;
[en:Sub no matter who [1:VP:conjugation=finite:gap!=anyParticle]] [ja:Sub 誰が [1:VP:inflection=te] も];
[en:Sub however [1:AP] [2:Subj] be:pos=v] [ja:Sub [2:Subj:role=sub] どんなに [1:AP:inflection=te] も];
[en:Sub however [1:AP] [2:Subj] may "be"] [ja:Sub [2:Subj:role=sub] どんなに [1:AP:inflection=te] も];
[en:Sub no matter how [1:AP] [2:Subj] may "be"] [ja:Sub [2:Subj:role=sub] どんなに [1:AP:inflection=te] も];
[en:Sub whether [1:Clause:gap!=anyParticle] or not]
[ja:Sub [1:Clause:role=sub:inflection=question] かどうかに関わらず] @weight=-1.5;
> Whatever happens, I will wait. => 何が起こっても、私は待つ。
> Whatever he says, I will go. => 彼が何を言っても、私は行く。
> No matter who comes, I will sing. => 誰が来ても、私は歌う。
> However busy he is, she comes. => 彼がどんなに忙しくても、彼女は来る。
> However rich he may be, she is sad. => 彼がどんなに金持ちでも、彼女は悲しい。
> No matter how rich he may be, she is sad. => 彼がどんなに金持ちでも、彼女は悲しい。
> Whether he comes or not, I will sing. => 彼が来るかどうかに関わらず、私は歌う。
