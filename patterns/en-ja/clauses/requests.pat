# Imperatives, requests, offers and suggestions. Model-written.

# An order ends in ください, with or without "please".
[en:S [1:Order]] [ja:S [1:Order:*]] @weight=-0.3;
[en:Order [1:VP:conjugation=plain:gap!=anyParticle]] [ja:Order [1:VP:subjectSem=human] てください:pos=aux];
[en:Order "do" not [1:VP:conjugation=plain:gap!=anyParticle]] [ja:Order [1:VP] ないで:pos=aux ください];
[en:Order never [1:VP:conjugation=plain:gap!=anyParticle]] [ja:Order 決して [1:VP] てはいけない:pos=aux:*];
[en:Order "be" [1:AP]] [ja:Order [1:AP:inflection=adverbial] してください];
[en:Order please [1:Order]] [ja:Order [1:Order:*]];
[en:S [1:S] , please] [ja:S [1:S:*]];
[en:S [1:S] please] [ja:S [1:S:*]];
[en:S [1:NP] , please] [ja:S [1:NP] を:pos=particle お願いします] @weight=-0.069;
[en:S let me [1:VP:conjugation=plain:gap!=anyParticle]] [ja:S [1:VP] せる:pos=aux てください:pos=aux];
> Be at the gate by noon. => 正午までに門にいてください。
> Open the door. => ドアを開けてください。
> Don't run. => 走らないでください。
> Never open this box. => 決してこの箱を開けてはいけない。
> Be quiet. => 静かにしてください。
> Please wait. => 待ってください。
> Close the window, please. => 窓を閉めてください。
> Wait please. => 待ってください。
> Water, please. => 水をお願いします。
> Let me go. => 行かせてください。

# After an order, a tag is a request and asks for no agreement.
[en:S [1:VP:conjugation=plain:gap!=anyParticle] , will you] [ja:S [1:VP:inflection=te] くれますか];
[en:S [1:VP:conjugation=plain:gap!=anyParticle] , would you] [ja:S [1:VP:inflection=te] くれませんか];
[en:S let us [1:VP:conjugation=plain:gap!=anyParticle] , shall we] [ja:S [1:VP:inflection=volitional:*] か:pos=particle];
> Open the window, will you? => 窓を開けてくれますか？
> Close the door, would you? => ドアを閉めてくれませんか？
> Let's dance, shall we? => 踊ろうか？

# Suggestions and offers.
[en:S let us [1:VP:conjugation=plain:gap!=anyParticle]] [ja:S [1:VP:inflection=volitional:*]];
[en:S let us not [1:VP:conjugation=plain:gap!=anyParticle]] [ja:S [1:VP] のは やめる:pos=v:inflection=volitional:*];
[en:S shall we [1:VP:conjugation=plain:gap!=anyParticle]] [ja:S [1:VP:inflection=volitional:*] か:pos=particle];
[en:S shall I [1:VP:conjugation=plain:gap!=anyParticle]]
[ja:S [1:VP:inflection=volitional:politeness=polite] か:pos=particle];
[en:S why "do" not we [1:VP:conjugation=plain:gap!=anyParticle]]
[ja:S [1:VP:polarity=negative:politeness=polite] か:pos=particle];
[en:S why "do" not you [1:VP:conjugation=plain:gap!=anyParticle]] [ja:S [1:VP:inflection=tara] どう];
[en:S would you like to [1:VP:conjugation=plain:gap!=anyParticle]]
[ja:S [1:VP:polarity=negative:politeness=polite] か:pos=particle];
[en:S would you like [1:NP]] [ja:S [1:NP] は:pos=particle いかがですか];
[en:S how about [1:VP:conjugation=presentParticiple:gap!=anyParticle]] [ja:S [1:VP] のはどうですか] @weight=0.03;
> Let's swim. => 泳ごう。
> Let's not go. => 行くのはやめよう。
> Shall we dance? => 踊ろうか？
> Shall I open the window? => 窓を開けましょうか？
> Why don't we walk? => 歩きませんか？
> Why don't you buy a car? => 車を買ったらどう？
> Would you like to dance? => 踊りませんか？
> Would you like coffee? => コーヒーはいかがですか？
> How about walking? => 歩くのはどうですか？

# Asking a favour is polite in either style. verbs.postgen.xml matches these endings.
[en:S could you [1:VP:conjugation=plain:gap!=anyParticle]] [ja:S [1:VP:inflection=te] いただけますか];
[en:S would you [1:VP:conjugation=plain:gap!=anyParticle]] [ja:S [1:VP:inflection=te] くれませんか];
[en:S will you [1:VP:conjugation=plain:gap!=anyParticle]] [ja:S [1:VP:inflection=te] くれますか];
[en:S can you please [1:VP:conjugation=plain:gap!=anyParticle]] [ja:S [1:VP:inflection=te] くれますか];
[en:S could you please [1:VP:conjugation=plain:gap!=anyParticle]] [ja:S [1:VP:inflection=te] いただけますか];
[en:S would you please [1:VP:conjugation=plain:gap!=anyParticle]] [ja:S [1:VP:inflection=te] いただけませんか];
[en:S will you please [1:VP:conjugation=plain:gap!=anyParticle]] [ja:S [1:VP:inflection=te] くれませんか];
[en:S would you mind [1:VP:conjugation=presentParticiple:gap!=anyParticle]] [ja:S [1:VP:inflection=te] いただけませんか];
> Could you wait? => 待っていただけますか？
> Would you open the door? => ドアを開けてくれませんか？
> Will you read this book? => この本を読んでくれますか？
> Can you please wait? => 待ってくれますか？
> Could you please close the door? => ドアを閉めていただけますか？
> Would you please come? => 来ていただけませんか？
> Will you please wait? => 待ってくれませんか？
> Would you mind opening the window? => 窓を開けていただけませんか？

# "Can you" asks about ability, unless the deed is for the speaker.
template favour(verb, ja)
  [en:S can you $verb me [1:NP]] [ja:S [1:NP] を:pos=particle $ja くれますか] @weight=0.04;
end
use favour(tell, 教えて);
use favour(teach, 教えて);
use favour(show, 見せて);
use favour(lend, 貸して);
use favour(bring, 持ってきて);
use favour(pass, 取って);
[en:S can you give me [1:NP]] [ja:S [1:NP] を:pos=particle くれますか];
[en:S can you tell me [1:Whether]] [ja:S [1:Whether] 教えてくれますか];
[en:S can you show me [1:Whether]] [ja:S [1:Whether] 教えてくれますか];
[en:S can you help me] [ja:S 手伝ってくれますか];
[en:S can you help me [1:VP:conjugation=plain:gap!=anyParticle]] [ja:S [1:VP] のを手伝ってくれますか];
[en:S can you help me with [1:NP]] [ja:S [1:NP] を:pos=particle 手伝ってくれますか];
[en:S can you [1:VP:conjugation=plain:gap!=anyParticle] for me] [ja:S [1:VP:inflection=te] くれますか];
> Can you tell me the price? => 値段を教えてくれますか？
> Can you teach me French? => フランス語を教えてくれますか？
> Can you show me the map? => 地図を見せてくれますか？
> Can you lend me a pen? => ペンを貸してくれますか？
> Can you bring me a towel? => タオルを持ってきてくれますか？
> Can you pass me the sugar? => 砂糖を取ってくれますか？
> Can you give me water? => 水をくれますか？
> Can you tell me where the bank is? => 銀行がどこにあるか教えてくれますか？
> Can you show me where the station is? => 駅がどこにあるか教えてくれますか？
> Can you help me? => 手伝ってくれますか？
> Can you help me wash the car? => 車を洗うのを手伝ってくれますか？
> Can you help me with this work? => この仕事を手伝ってくれますか？
> Can you open this box for me? => この箱を開けてくれますか？

# Asking for leave, or for a thing.
[en:S may I [1:VP:conjugation=plain:gap!=anyParticle]] [ja:S [1:VP:inflection=te] もいいですか];
[en:S can I [1:VP:conjugation=plain:gap!=anyParticle]] [ja:S [1:VP:inflection=te] もいいですか];
[en:S could I [1:VP:conjugation=plain:gap!=anyParticle]] [ja:S [1:VP:inflection=te] もいいですか];
[en:S do you mind if I [1:VP:conjugation=plain:gap!=anyParticle]] [ja:S [1:VP:inflection=te] もかまいませんか];
template mayIHave(modal)
  [en:S $modal I have [1:NP]] [ja:S [1:NP] を:pos=particle いただけますか] @weight=0.04;
end
use mayIHave(may);
use mayIHave(can);
use mayIHave(could);
> May I sit? => 座ってもいいですか？
> Can I use this pen? => このペンを使ってもいいですか？
> Could I open the window? => 窓を開けてもいいですか？
> Do you mind if I open the door? => ドアを開けてもかまいませんか？
> May I have a towel? => タオルをいただけますか？
> Can I have some water? => 水をいただけますか？
> Could I have a map? => 地図をいただけますか？

# Thanks.
[en:S thank you for [1:NP]] [ja:S [1:NP] を:pos=particle ありがとう];
[en:S thank you for [1:VP:conjugation=presentParticiple:gap!=anyParticle]] [ja:S [1:VP:inflection=te] くれてありがとう];
[en:S "thanks" for [1:NP]] [ja:S [1:NP] を:pos=particle ありがとう];
[en:S "thanks" for [1:VP:conjugation=presentParticiple:gap!=anyParticle]] [ja:S [1:VP:inflection=te] くれてありがとう];
> Thank you for the letter. => 手紙をありがとう。
> Thank you for singing. => 歌ってくれてありがとう。
> Thanks for the flowers. => 花をありがとう。
> Thanks for coming. => 来てくれてありがとう。

[en:Order "be" sure to [1:VP:conjugation=plain:gap!=anyParticle]] [ja:Order 必ず [1:VP] てください:pos=aux];
[en:Order do not fail to [1:VP:conjugation=plain:gap!=anyParticle]] [ja:Order 必ず [1:VP] てください:pos=aux];

> Be sure to lock the door. => 必ずドアに鍵をかけてください。
> Don't fail to call Ken. => 必ずケンに電話してください。

# Words that only colour an order.
[en:Order just [1:Order]] [ja:Order [1:Order:*]] @weight=0.02;
[en:Order "do" not ever [1:VP:conjugation=plain:gap!=anyParticle]] [ja:Order 絶対に [1:VP] ないで:pos=aux ください];
[en:Order "remember" to [1:VP:conjugation=plain:gap!=anyParticle]] [ja:Order 忘れずに [1:VP] てください:pos=aux];
[en:Order "feel" free to [1:VP:conjugation=plain:gap!=anyParticle]] [ja:Order 遠慮なく [1:VP] てください:pos=aux];
[en:Order "do" not "hesitate" to [1:VP:conjugation=plain:gap!=anyParticle]] [ja:Order 遠慮なく [1:VP] てください:pos=aux];
[en:Order "do" not "be" so [1:AP]] [ja:Order そんなに [1:AP] ないで:pos=aux ください];
[en:Order "go" ahead and [1:VP:conjugation=plain:gap!=anyParticle]] [ja:Order どうぞ [1:VP] てください:pos=aux];

> Just sit here. => ここに座ってください。
> Don't ever lie. => 絶対に嘘をつかないでください。
> Remember to close the window. => 忘れずに窓を閉めてください。
> Feel free to use this pen. => 遠慮なくこのペンを使ってください。
> Don't hesitate to come. => 遠慮なく来てください。
> Don't be so noisy. => そんなにうるさくならないでください。
> Go ahead and eat. => どうぞ食べてください。

# More offers, suggestions and favours.
[en:S would you like me to [1:VP:conjugation=plain:gap!=anyParticle]]
[ja:S [1:VP:inflection=volitional:politeness=polite] か:pos=particle];
[en:S "do" you want me to [1:VP:conjugation=plain:gap!=anyParticle]]
[ja:S [1:VP:inflection=volitional:*] か:pos=particle];
[en:S let us all [1:VP:conjugation=plain:gap!=anyParticle]] [ja:S みんなで [1:VP:inflection=volitional:*]];
[en:S how about we [1:VP:conjugation=plain:gap!=anyParticle]] [ja:S [1:VP] のはどうですか];
[en:S what about [1:VP:conjugation=presentParticiple:gap!=anyParticle]] [ja:S [1:VP] のはどうですか] @weight=0.03;
[en:S what do you say to [1:VP:conjugation=presentParticiple:gap!=anyParticle]] [ja:S [1:VP] のはどうですか];
[en:S why not [1:VP:conjugation=plain:gap!=anyParticle]] [ja:S [1:VP:inflection=tara] どう];
[en:S will not you [1:VP:conjugation=plain:gap!=anyParticle]]
[ja:S [1:VP:polarity=negative:politeness=polite] か:pos=particle];
[en:S "do" you mind [1:VP:conjugation=presentParticiple:gap!=anyParticle]] [ja:S [1:VP:inflection=te] くれませんか];
[en:S would you mind not [1:VP:conjugation=presentParticiple:gap!=anyParticle]] [ja:S [1:VP] ないで:pos=aux いただけませんか];
[en:S would you mind if I [1:VP:conjugation=finite:gap!=anyParticle]] [ja:S [1:VP:inflection=te] もかまいませんか];
[en:S can we please [1:VP:conjugation=plain:gap!=anyParticle]]
[ja:S [1:VP:polarity=negative:politeness=polite] か:pos=particle];
[en:S could we [1:VP:conjugation=plain:gap!=anyParticle]] [ja:S [1:VP] える:pos=aux:politeness=polite か:pos=particle];
[en:S could we have [1:NP]] [ja:S [1:NP] を:pos=particle お願いできますか];
[en:S will you "be" able to [1:VP:conjugation=plain:gap!=anyParticle]]
[ja:S [1:VP] える:pos=aux:politeness=polite か:pos=particle];
[en:S will you "be" [1:VP:conjugation=predicative:gap!=anyParticle]]
[ja:S [1:VP:subjectSem=human:politeness=polite] か:pos=particle];
[en:S would you "have" [1:VP:conjugation=pastParticiple:gap!=anyParticle]]
[ja:S [1:VP:tense=past:inflection=presumptive:*] か:pos=particle];

> Would you like me to drive? => 運転しましょうか？
> Do you want me to open the window? => 窓を開けようか？
> Let's all sing. => みんなで歌おう。
> How about we walk? => 歩くのはどうですか？
> What about walking? => 歩くのはどうですか？
> What do you say to walking? => 歩くのはどうですか？
> Why not buy a car? => 車を買ったらどう？
> Won't you dance? => 踊りませんか？
> Do you mind closing the door? => ドアを閉めてくれませんか？
> Would you mind not singing? => 歌わないでいただけませんか？
> Would you mind if I opened the door? => ドアを開けてもかまいませんか？
> Can we please walk? => 歩きませんか？
> Could we sit here? => ここに座れますか？
> Could we have some water? => 水をお願いできますか？
> Will you be able to swim? => 泳げますか？
> Will you be busy? => 忙しいですか？
> Would you have laughed? => 笑っただろうか？

# "Let me" offers, where the deed is for the listener.
[en:S let me tell you [1:NP]] [ja:S [1:NP] を:pos=particle 教えてあげる:pos=v:inflection=volitional:*];
[en:S let me show you [1:NP]] [ja:S [1:NP] を:pos=particle 見せてあげる:pos=v:inflection=volitional:*];

> Let me tell you the answer. => 答えを教えてあげよう。
> Let me show you a picture. => 写真を見せてあげよう。

# Nobody is ordered to want or need: these are questions without their "do you".
[en:S "want" [1:NP]] [ja:S [1:NP] は:pos=particle いかが];
[en:S "want" to [1:VP:conjugation=plain:gap!=anyParticle]] [ja:S [1:VP:polarity=negative:*]];
[en:S "need" [1:NP]] [ja:S [1:NP] が:pos=particle 必要];

> Want some tea? => お茶はいかが？
> Want to dance? => 踊らない？
> Need a pen? => ペンが必要？
