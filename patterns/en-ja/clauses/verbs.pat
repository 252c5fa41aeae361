# Verbs and their complements. Model-written.

# A verb alone.
[en:VP [1:Vi:*]] [ja:VP [1:Vi:*]];
> Birds fly. => 鳥は飛ぶ。

# Each verb brings its object's particle. A sense for one class of object beats the general sense.
[en:VP [1:Vt:object!=anySem:particle={C}:*] [2:NP:polarity={N}]]
[ja:VP [2:NP] を:pos=particle:baseForm={C} [1:Vt:polarity={N}:*]] @weight=-0.01;
[en:VP [1:Vt:object=anySem:object={S}:particle={C}:*] [2:NP:sem=anySem:sem={S}:polarity={N}]]
[ja:VP [2:NP] を:pos=particle:baseForm={C} [1:Vt:polarity={N}:*]] @weight=1.5;
> He bought a car. => 彼は車を買った。
> She ate an apple. => 彼女はりんごを食べた。
> I have a dog. => 私は犬を飼っている。

# のこと keeps the one who is liked apart from a subject that also takes が.
[en:VP like:pos=v:* [1:NP:sem=person:pronoun=speaker|listener]] [ja:VP [1:NP] のこと が:pos=particle 好き:pos=adj:*];
> Tom likes you. => トムはあなたのことが好きだ。

# In a question, a relative clause or a passive, the object is elsewhere.
[en:VP:gap={C} [1:Vt:object!=anySem:particle={C}:*]] [ja:VP [1:Vt:*]] @weight=-0.1;
[en:VP:gap=を [1:Vd:*] [2:NP:sem=animate|group]] [ja:VP [2:NP] に:pos=particle [1:Vd:*]] @weight=-0.6;
[en:VP:gap=と [1:VP:gap!=anyParticle:closed!=yes:*] with] [ja:VP [1:VP:*]] @weight=-0.2;
[en:VP:gap=に [1:VP:gap!=anyParticle:closed!=yes:*] to] [ja:VP [1:VP:*]] @weight=-0.2;
[en:VP:gap=で [1:VP:gap!=anyParticle:closed!=yes:*] in] [ja:VP [1:VP:*]] @weight=-0.2;
[en:VP:gap=のために [1:VP:gap!=anyParticle:closed!=yes:*] for] [ja:VP [1:VP:*]] @weight=-0.2;
[en:VP:gap=について [1:VP:gap!=anyParticle:closed!=yes:*] about] [ja:VP [1:VP:*]] @weight=-0.2;
[en:VP:gap=から [1:VP:gap!=anyParticle:closed!=yes:*] from] [ja:VP [1:VP:*]] @weight=-0.2;
> What did you buy? => 何を買ったの？
> What did you send Tom? => 何をトムに送ったの？
> Who did you swim with? => 誰と泳いだの？
> Who did you sing to? => 誰に歌ったの？
> Which room did you sleep in? => どの部屋で寝たの？
> Who did you dance for? => 誰のために踊ったの？
> What did you cry about? => 何のことで泣いたの？
> What did you dance about? => 何について踊ったの？
> Which station did you walk from? => どの駅から歩いたの？

# Two objects, or one and a phrase with "to".
[en:VP [1:Vd:*] [2:NP:sem=animate|group] [3:NP:polarity={N}]]
[ja:VP [2:NP] に:pos=particle [3:NP] を:pos=particle [1:Vd:polarity={N}:*]] @weight=-0.06;
[en:VP [1:Vd:*] [2:NP] to [3:NP:sem=animate]] [ja:VP [3:NP] に:pos=particle [2:NP] を:pos=particle [1:Vd:*]] @weight=0.13;
[en:VP ask:pos=v:* [1:NP:sem=person] a question] [ja:VP [1:NP] に:pos=particle 質問する:pos=v:*];
> I asked Tom a question. => 私はトムに質問した。
> I sent Tom a letter. => 私はトムに手紙を送った。
> She showed the picture to Tom. => 彼女はトムに写真を見せた。

# What is done for the speaker takes くれる. A request brings its own ending, so the bare verb is left for it.
[en:VP give:pos=v:* me [1:NP:polarity={N}]] [ja:VP 私に [1:NP] を:pos=particle くれる:pos=v:polarity={N}:*];
[en:VP give:pos=v:* us [1:NP]] [ja:VP 私たちに [1:NP] を:pos=particle くれる:pos=v:*];
[en:VP give:pos=v:* [1:NP] to me] [ja:VP [1:NP] を:pos=particle 私に くれる:pos=v:*];
> He gave me a watch. => 彼は私に腕時計をくれた。
> Give me the ball. => 私にボールをください。
> Could you give me a pen? => 私にペンをいただけますか？
> He gave us a map. => 彼は私たちに地図をくれた。
> She gave this book to me. => 彼女はこの本を私にくれた。
template favourWithObject(verb, ja)
  [en:VP $verb:pos=v:* me [1:NP:polarity={N}]]
  [ja:VP:tense=past [1:NP] を:pos=particle $ja:pos=v てくれる:pos=aux:polarity={N}:*]
  [ja:VP [1:NP] を:pos=particle $ja:pos=v:polarity={N}:*] @weight=0.07;
end
use favourWithObject(buy, 買う);
> He bought me a bag. => 彼はかばんを買ってくれた。
use favourWithObject(make, 作る);
> She made me a cake. => 彼女はケーキを作ってくれた。
use favourWithObject(cook, 作る);
> He cooked me dinner. => 彼は夕食を作ってくれた。
use favourWithObject(show, 見せる);
> He showed me a picture. => 彼は写真を見せてくれた。
use favourWithObject(teach, 教える);
> She taught me French. => 彼女はフランス語を教えてくれた。
use favourWithObject(tell, 教える);
> He told me the answer. => 彼は答えを教えてくれた。
use favourWithObject(lend, 貸す);
> He lent me a pen. => 彼はペンを貸してくれた。
use favourWithObject(send, 送る);
> She sent me a book. => 彼女は本を送ってくれた。
use favourWithObject(bring, 持ってくる);
> Bring me a towel. => タオルを持ってきてください。
use favourWithObject(read, 読む);
> She read me a book. => 彼女は本を読んでくれた。
use favourWithObject(find, 見つける);
> He found me a job. => 彼は仕事を見つけてくれた。
use favourWithObject from "../words/object-favours.tsv";
[en:VP:conjugation=past:tense=past "helped" me] [ja:VP 手伝う:pos=v てくれる:pos=aux:*];
[en:VP:closed=yes [1:VP:conjugation=past:gap!=anyParticle:closed!=yes:*] for me]
[ja:VP 私のために [1:VP] てくれる:pos=aux:*] @weight=0.07;
> Tom helped me. => トムは手伝ってくれた。
> She opened the door for me. => 彼女は私のためにドアを開けてくれた。

# The one who receives may be the subject of a passive.
[en:VP:gap=に [1:Vd:conjugation=pastParticiple:*] [2:NP:sem!=animate]]
[ja:VP [2:NP] を:pos=particle [1:Vd:*]] @weight=-0.33;
[en:VP:conjugation=predicative "given" [1:NP]] [ja:VP [1:NP] を:pos=particle もらう:pos=v:*];
[en:VP:conjugation=predicative "given" [1:NP] by [2:NP:sem=person]]
[ja:VP [2:NP] に:pos=particle [1:NP] を:pos=particle もらう:pos=v:*];
[en:VP:conjugation=predicative "called" [1:NP:sem=animate|thing|place]]
[ja:VP [1:NP] と:pos=particle 呼ばれている:pos=v:*] @weight=0.11;
[en:VP:conjugation=predicative "named" [1:NP]] [ja:VP [1:NP] と:pos=particle 名付けられる:pos=v:*];
> I was shown a picture. => 私は写真を見せられた。
> He was given a prize. => 彼は賞をもらった。
> I was given a watch by Tom. => 私はトムに腕時計をもらった。
> The dog is called Tom. => 犬はトムと呼ばれている。
> The baby was named Mary. => 赤ちゃんはメアリーと名付けられた。

# The maker of a thing takes によって in the passive.
template maker(en, ja)
  [en:VP:conjugation=predicative $en by [1:NP:sem=person]] [ja:VP [1:NP] によって $ja:pos=v れる:pos=aux:*] @weight=0.09;
end
use maker("written", 書く);
> This book was written by Tom. => この本はトムによって書かれた。
use maker("painted", 描く);
> This portrait was painted by Mary. => この肖像画はメアリーによって描かれた。
use maker("built", 建てる);
> The house was built by Tom. => 家はトムによって建てられた。
use maker("made", 作る);
> This box was made by Tom. => この箱はトムによって作られた。
use maker("invented", 発明する);
> This machine was invented by Tom. => この機械はトムによって発明された。

# An object, and a second one after the verb's own preposition. Each has its particle.
template objectAndPhrase(verb, preposition, first, second, ja, sem, weight=0.17)
  [en:VP $verb:pos=v:* [1:NP:sem=$sem] $preposition [2:NP]]
  [ja:VP [1:NP] $first:pos=particle [2:NP] $second:pos=particle $ja:pos=v:*] @weight=$weight;
end
use objectAndPhrase(remind, of, に, を, 思い出させる);
> This song reminds me of Tom. => この歌は私にトムを思い出させる。
use objectAndPhrase(ask, for, に, を, 求める);
> I asked Tom for advice. => 私はトムにアドバイスを求めた。
use objectAndPhrase(ask, about, に, について, 尋ねる);
> I asked Tom about the accident. => 私はトムに事故について尋ねた。
use objectAndPhrase(ask, to, を, に, 誘う, person);
> He asked Mary to the party. => 彼はメアリーをパーティーに誘った。
use objectAndPhrase(tell, about, に, について, 話す);
> I told Tom about the plan. => 私はトムに計画について話した。
use objectAndPhrase(inform, of, に, を, 知らせる);
> I informed Tom of the result. => 私はトムに結果を知らせた。
use objectAndPhrase(warn, about, に, について, 警告する);
> I warned Tom about the danger. => 私はトムに危険について警告した。
use objectAndPhrase(prefer, to, のほうが, より, 好きだ);
> I prefer tea to coffee. => 私はお茶のほうがコーヒーより好きだ。
use objectAndPhrase(help, with, の, を, 手伝う, person);
> I helped Tom with the homework. => 私はトムの宿題を手伝った。
use objectAndPhrase(thank, for, に, のことで, お礼を言う);
> I thanked Tom for the present. => 私はトムにプレゼントのことでお礼を言った。
use objectAndPhrase(blame, for, を, のことで, 責める);
> They blamed Tom for the accident. => 彼らはトムを事故のことで責めた。
use objectAndPhrase(accuse, of, を, で, 訴える);
> They accused him of murder. => 彼らは彼を殺人で訴えた。
use objectAndPhrase(rob, of, から, を, 奪う);
> They robbed him of the money. => 彼らは彼からお金を奪った。
use objectAndPhrase(provide, with, に, を, 提供する);
> They provided us with food. => 彼らは私たちに食べ物を提供した。
use objectAndPhrase(borrow, from, を, から, 借りる);
> I borrowed a pen from Tom. => 私はペンをトムから借りた。
use objectAndPhrase(spend, on, を, に, 使う, money);
> He spends money on books. => 彼はお金を本に使う。
use objectAndPhrase(pay, for, を, の代金として, 払う, money|unit);
> I paid $10 for the book. => 私は10ドルを本の代金として払った。
use objectAndPhrase(compare, with, を, と, 比べる);
> He compared Tokyo with London. => 彼は東京をロンドンと比べた。
use objectAndPhrase(compare, to, を, と, 比べる);
> Don't compare me to Tom. => 私をトムと比べないでください。
use objectAndPhrase(mistake, for, を, と, 間違える);
> I mistook him for Tom. => 私は彼をトムと間違えた。
use objectAndPhrase(regard, as, を, と, みなす);
> We regard him as a genius. => 私たちは彼を天才とみなす。
use objectAndPhrase(share, with, を, と, 分け合う);
> I shared the cake with Tom. => 私はケーキをトムと分け合った。
use objectAndPhrase(fill, with, を, で, いっぱいにする);
> She filled the bottle with water. => 彼女は瓶を水でいっぱいにした。
use objectAndPhrase(turn, into, を, に, 変える);
> The sun turns ice into water. => 太陽は氷を水に変える。
use objectAndPhrase(translate, into, を, に, 翻訳する);
> He translated the book into French. => 彼は本をフランス語に翻訳した。
use objectAndPhrase(protect, from, を, から, 守る);
> She protected the child from the dog. => 彼女は子供を犬から守った。
use objectAndPhrase(put, in, を, に, 入れる);
> She put the key in the bag. => 彼女は鍵をかばんに入れた。
use objectAndPhrase(put, into, を, に, 入れる);
> He put sugar into the coffee. => 彼は砂糖をコーヒーに入れた。
use objectAndPhrase(take, to, を, に, 連れて行く, animate, 0.31);
> I took Tom to the zoo. => 私はトムを動物園に連れて行った。
use objectAndPhrase(take, to, を, に, 持っていく, thing|text|food|drink|machine|clothing|money);
> I took the book to school. => 私は本を学校に持っていった。
use objectAndPhrase(bring, to, を, に, 連れてくる, animate, 0.31);
> She brought a friend to the party. => 彼女は友達をパーティーに連れてきた。
use objectAndPhrase(drive, to, を, まで, 車で送る, person);
> I drove Tom to the station. => 私はトムを駅まで車で送った。
use objectAndPhrase(walk, to, を, まで, 歩いて送る, person);
> I walked Mary to the station. => 私はメアリーを駅まで歩いて送った。

# With a verb of knowing, "well" is depth rather than skill.
[en:VP know:pos=v:* [1:NP] well] [ja:VP [1:NP] を:pos=particle よく 知っている:pos=v:*];
[en:VP know:pos=v:* [1:NP] very well] [ja:VP [1:NP] を:pos=particle とてもよく 知っている:pos=v:*];
> I know her well. => 私は彼女をよく知っている。
> He knows this town very well. => 彼はこの町をとてもよく知っている。

# Naming, and taking someone home or something along.
[en:VP call:pos=v:* [1:NP] [2:NP]] [ja:VP [1:NP] を:pos=particle [2:NP] と:pos=particle 呼ぶ:pos=v:*];
[en:VP name:pos=v:* [1:NP] [2:NP]] [ja:VP [1:NP] を:pos=particle [2:NP] と:pos=particle 名付ける:pos=v:*];
[en:VP elect:pos=v:* [1:NP] [2:NP]] [ja:VP [1:NP] を:pos=particle [2:NP] に:pos=particle 選ぶ:pos=v:*];
[en:VP take:pos=v:* [1:NP:sem=person] home] [ja:VP [1:NP] を:pos=particle 家まで 送る:pos=v:*];
[en:VP drive:pos=v:* [1:NP:sem=person] home] [ja:VP [1:NP] を:pos=particle 家まで 車で送る:pos=v:*];
[en:VP take:pos=v:* [1:NP] with [2:NP:pronoun=speaker|listener]] [ja:VP [1:NP] を:pos=particle 持っていく:pos=v:*] @drop=2;
[en:VP take:pos=v:* [1:NP:sem=animate] with [2:NP:sem=person]]
[ja:VP [1:NP] を:pos=particle 一緒に 連れて行く:pos=v:*] @drop=2 @weight=0.21;
> They call him Tom. => 彼らは彼をトムと呼ぶ。
> We named the cat Tom. => 私たちは猫をトムと名付けた。
> They elected him mayor. => 彼らは彼を市長に選んだ。
> I took Mary home. => 私はメアリーを家まで送った。
> He drove Mary home. => 彼はメアリーを家まで車で送った。
> Take an umbrella with you. => 傘を持っていってください。
> He took the dog with him. => 彼は犬を一緒に連れて行った。

# A goal, and the place where something stays, take に rather than で.
[en:There here] [ja:There ここ];
[en:There there] [ja:There そこ];
[en:There over there] [ja:There あそこ];
template goal(verb, ja)
  [en:VP $verb:pos=v:* [1:There]] [ja:VP [1:There] に:pos=particle $ja:pos=v:*] @weight=0.12;
end
use goal(go, 行く);
> I went there yesterday. => 私は昨日そこに行った。
use goal(come, 来る);
> Tom came here. => トムはここに来た。
use goal(live, 住んでいる);
> She lives over there. => 彼女はあそこに住んでいる。
use goal(stay, いる);
> Stay here. => ここにいてください。
use goal(get, 着く);
> We got there early. => 私たちは早くそこに着いた。
use goal(arrive, 着く);
> He arrived here yesterday. => 彼は昨日ここに着いた。
use goal(sit, 座る);
> Sit here. => ここに座ってください。
use goal(move, 引っ越す);
> We moved here last year. => 私たちは去年ここに引っ越した。
[en:VP take:pos=v:* [1:NP:sem=animate] [2:There]] [ja:VP [1:NP] を:pos=particle [2:There] に:pos=particle 連れて行く:pos=v:*];
[en:VP put:pos=v:* [1:NP] [2:Place]] [ja:VP [1:NP] を:pos=particle [2:Place] に:pos=particle 置く:pos=v:*];
[en:VP leave:pos=v:* [1:NP:sem=thing|text|machine|clothing|money|headwear] [2:Place]]
[ja:VP:tense=past [1:NP] を:pos=particle [2:Place] に:pos=particle 置き忘れる:pos=v:*]
[ja:VP [1:NP] を:pos=particle [2:Place] に:pos=particle 置いていく:pos=v:*];
[en:VP have:pos=v:* [1:NP:sem=animate] in [2:NP:sem=place|group]]
[ja:VP [2:NP] に:pos=particle [1:NP] が:pos=particle いる:pos=v:*];
[en:VP have:pos=v:* [1:NP:sem=thing|text|machine|money|place|plant|instrument|material|art|vehicle:polarity={N}] in
    [2:NP:sem=place|thing|body|clothing|vehicle]]
[ja:VP [2:NP] に:pos=particle [1:NP] が:pos=particle ある:pos=v:polarity={N}:*];
> I took Tom there. => 私はトムをそこに連れて行った。
> Put the book on the desk. => 本を机の上に置いてください。
> I left the umbrella in the car. => 私は傘を車に置き忘れた。
> Leave the key on the desk. => 鍵を机の上に置いていってください。
> I have a friend in Boston. => 私はボストンに友達がいる。
> I have a piano in the room. => 私は部屋にピアノがある。

# The copula: "be" is an auxiliary, and these are the predicates that it takes.
[en:VP:conjugation=predicative [1:AP]] [ja:VP [1:AP:*]];
[en:VP:conjugation=predicative [1:NP:polarity={N}]] [ja:VP [1:NP] だ:pos=aux:polarity={N}:*] @weight=-0.2;
[en:VP:conjugation=predicative [1:Place]]
[ja:VP:subjectSem=animate [1:Place] に:pos=particle いる:pos=v:*]
[ja:VP [1:Place] に:pos=particle ある:pos=v:*];
[en:VP:conjugation=predicative from [1:NP]]
[ja:VP:subjectSem=person [1:NP] 出身 だ:pos=aux:*]
[ja:VP [1:NP] から だ:pos=aux:*];
[en:VP:conjugation=predicative like [1:NP]] [ja:VP [1:NP] のよう だ:pos=aux:*];
[en:VP:conjugation=predicative with [1:NP]] [ja:VP [1:NP] と一緒 だ:pos=aux:*];
[en:VP:conjugation=predicative for [1:NP]] [ja:VP [1:NP] のため だ:pos=aux:*];
[en:VP:conjugation=predicative [1:AdjT:particle={C}] [2:NP]] [ja:VP [2:NP] が:pos=particle:baseForm={C} [1:AdjT:*]];
[en:VP:conjugation=predicative:gap={C} [1:AdjT:particle={C}]] [ja:VP [1:AdjT:*]];
> The room is big. => 部屋は大きい。
> He is a doctor. => 彼は医者だ。
> The cat is under the table. => 猫はテーブルの下にいる。
> She is from Canada. => 彼女はカナダ出身だ。
> It was like a dream. => 夢のようだった。
> I was with Tom. => 私はトムと一緒だった。
> This party is for Tom. => このパーティーはトムのためのものだ。
> It is for safety. => 安全のためだ。
> I am afraid of dogs. => 私は犬が怖い。
> What are you very proud of? => 何をとても誇りに思っているの？
> What are you afraid of? => 何が怖いの？
> He is very proud of Mary. => 彼はメアリーをとても誇りに思っている。

# Other linking verbs.
[en:VP look:pos=v:* [1:AP]] [ja:VP [1:AP:inflection=adverbial] 見える:pos=v:*];
[en:VP sound:pos=v:* [1:AP]] [ja:VP [1:AP] そうだ:pos=aux:*];
[en:VP seem:pos=v:* [1:AP]] [ja:VP [1:AP] ようだ:pos=aux:*];
[en:VP [1:Vlink:*] [2:AP]] [ja:VP [2:AP] なる:pos=aux:*] @drop=1;
[en:Vlink become:pos=v:*] [ja:Vlink];
[en:Vlink get:pos=v:*] [ja:Vlink];
[en:Vlink grow:pos=v:*] [ja:Vlink];
[en:Vlink turn:pos=v:*] [ja:Vlink];
[en:Vlink go:pos=v:*] [ja:Vlink] @weight=-1;
[en:VP feel:pos=v:* [1:AP]] [ja:VP [1:AP:*]];
[en:VP taste:pos=v:* [1:AP]] [ja:VP [1:AP:inflection=attributive] 味がする:pos=v:*];
[en:VP smell:pos=v:* [1:AP]] [ja:VP [1:AP:inflection=attributive] 匂いがする:pos=v:*];
[en:VP stay:pos=v:* [1:AP]] [ja:VP [1:AP:inflection=attributive] ままでいる:pos=v:*];
[en:VP remain:pos=v:* [1:AP]] [ja:VP [1:AP:inflection=attributive] ままだ:pos=aux:*];
[en:VP keep:pos=v:* [1:AP]] [ja:VP [1:AP:inflection=adverbial] している:pos=v:*];
> The job sounds difficult. => 仕事は難しそうだ。
> You look happy. => あなたは幸せに見える。
> That sounds interesting. => それは面白そうだ。
> He seems busy. => 彼は忙しいようだ。
> She became famous. => 彼女は有名になった。
> The room got noisy. => 部屋はうるさくなった。
> The tree grew big. => 木は大きくなった。
> The weather turned warm. => 天気は暖かくなった。
> The sky went dark. => 空は暗くなった。
> I feel uneasy. => 私は不安だ。
> This tea tastes sweet. => このお茶は甘い味がする。
> This milk smells strange. => この牛乳は変な匂いがする。
> She stayed young. => 彼女は若いままでいた。
> The room remained dark. => 部屋は暗いままだった。
> He kept still. => 彼はじっとしていた。
> He kept busy. => 彼は忙しくしていた。

# An object with a predicate of its own.
[en:VP make:pos=v:* [1:NP] [2:AP]] [ja:VP [1:NP] を:pos=particle [2:AP:inflection=adverbial] する:pos=v:*];
[en:VP keep:pos=v:* [1:NP] [2:AP]] [ja:VP [1:NP] を:pos=particle [2:AP:inflection=adverbial] しておく:pos=v:*];
[en:VP leave:pos=v:* [1:NP] [2:AP]] [ja:VP [1:NP] を:pos=particle [2:AP:inflection=attributive] ままにする:pos=v:*];
[en:VP find:pos=v:* [1:NP] [2:AP]] [ja:VP [1:NP] は:pos=particle [2:AP:tense=present] と:pos=particle 思う:pos=v:*];
> She keeps her desk neat. => 彼女は机をきれいにしておく。
> She made him happy. => 彼女は彼を幸せにした。
> Keep the room clean. => 部屋をきれいにしておいてください。
> He left the room dirty. => 彼は部屋を汚いままにした。
> I found the book interesting. => 私は本は面白いと思った。

# Adverbs and phrases after the verb, and adverbs before it.
[en:VP [1:VP:closed!=yes:*] [2:Adv:kind=time|manner|place:polarity={N}]] [ja:VP [2:Adv] [1:VP:polarity={N}:*]];
[en:VP [1:VP:closed!=yes:*] [2:Adv:kind=frequency|sentence:polarity={N}]]
[ja:VP [2:Adv] [1:VP:polarity={N}:*]] @weight=-0.7;
[en:VP [1:VP:closed!=yes:*] [2:PP]] [ja:VP [2:PP] [1:VP:*]];
[en:VP:closed=yes [1:Adv:kind=frequency:polarity={N}] [2:VP:*]] [ja:VP [1:Adv] [2:VP:polarity={N}:*]];
[en:VP:closed=yes [1:Adv:kind=manner|time|sentence:polarity={N}] [2:VP:*]]
[ja:VP [1:Adv] [2:VP:polarity={N}:*]] @weight=-0.8;
> He ran slowly. => 彼はゆっくり走った。
> I go to Kyoto occasionally. => 私は時々京都に行く。
> He will come probably. => 彼はたぶん来る。
> We played in the park. => 私たちは公園で遊んだ。
> She often sings. => 彼女はよく歌う。
> He will politely refuse. => 彼は丁寧に断る。
> He tried to slowly open the door. => 彼はゆっくりドアを開けようとした。

# More predicates of "be".
[en:VP:conjugation=predicative against [1:NP]] [ja:VP [1:NP] に:pos=particle 反対:pos=adj:inflectionClass=no:*];
[en:VP:conjugation=predicative:closed=yes as if [1:Clause:gap!=anyParticle]]
[ja:VP まるで [1:Clause:role=sub] ようだ:pos=aux:chain=stop:*];
[en:VP:closed=yes have:pos=v:* no choice but to [1:VP:conjugation=plain:gap!=anyParticle]]
[ja:VP [1:VP] しかない:pos=adj:inflectionClass=i:*];
[en:VP:closed=yes help:pos=v:* [1:VP:conjugation=plain:gap!=anyParticle]] [ja:VP [1:VP] のを 手伝う:pos=v:*] @weight=-1;

> My father is against the marriage. => 私の父は結婚に反対だ。
> It was as if time had stopped. => まるで時間が止まったようだった。
> We had no choice but to walk. => 私たちは歩くしかなかった。
> She helped wash the dishes. => 彼女は皿を洗うのを手伝った。
