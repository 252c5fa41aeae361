# Verbs, their objects and their modifiers.

# Modifiers that follow the verb in English go before it.
[en:VP [1:VP:open!=yes:*] [2:PP]] [zh:VP [2:PP] [1:VP:*]];
[en:VP [1:VP:open!=yes:*] [2:Adv]] [zh:VP [2:Adv] [1:VP:*]];
[en:VP [1:Adv] [2:VP:*]] [zh:VP [1:Adv] [2:VP:*]] @weight=-0.1;
[en:VP [1:Early] [2:VP:conjugation=plain|pastParticiple:*]] [zh:VP [1:Early] [2:VP:*]];

> The lesson will begin on Friday. => 课会在星期五开始。
> They passed the summer happily. => 他们高兴地度过了夏天。
> She quietly closed the door. => 她安静地关上了门。
> I want to study in London. => 我想在伦敦学习。
> Do you often swim? => 你经常游泳吗？

# A past event takes 了, right after the verb. The object's class picks the verb's sense: see words/senses.tsv.
[en:VP [1:Vi:*]] [zh:VP:tense=past:kind=event [1:Vi] 了] [zh:VP [1:Vi]];
[en:VP [1:Vt:object={S}:*] [2:NP:sem={S}]] [zh:VP:tense=past:kind=event [1:Vt] 了 [2:NP]] [zh:VP [1:Vt] [2:NP]];

> She abandoned the idea of buying a house. => 她放弃了买一栋房子的想法。
> I play the piano. => 我弹钢琴。
> He plays the violin. => 他拉小提琴。
> We played football. => 我们踢了足球。
> They play tennis. => 他们打网球。
> Children play games. => 孩子玩游戏。
> The nurse demanded my age and address. => 护士询问了我的年龄和地址。

# "Less" and "more" modify the verb, not its object.
[en:VP [1:Vt:object={S}:*] "less" [2:N:sem={S}]] [zh:VP 少 [1:Vt] [2:N]];
[en:VP [1:Vt:object={S}:*] "more" [2:N:sem={S}]] [zh:VP 多 [1:Vt] [2:N]];

> You should eat more fruit. => 你应该多吃水果。

# How well a thing is done follows the verb and 得, so the object moves to the front.
[en:VP [1:Vt:object={S}:*] [2:NP:sem={S}] [3:Result]] [zh:VP [2:NP] [1:Vt] 得 [3:Result]];
[en:VP [1:Vi:*] [2:Result]] [zh:VP [1:Vi:rated=yes] 得 [2:Result]];
[en:Pred do:pos=aux not [1:Vt:object={S}] [2:NP:sem={S}] [3:Result]] [zh:Pred [2:NP] [1:Vt] 得 [3:Result:mood=negative]];
[en:Pred do:pos=aux not [1:Vi] [2:Result]] [zh:Pred [1:Vi:rated=yes] 得 [2:Result:mood=negative]];

> Mrs. Li plays the accordion very well. => 李太太手风琴拉得很好。
> The horse runs fast. => 马跑得很快。
> He doesn't speak French well. => 他法语说得不好。
> I don't dance very well. => 我跳舞跳得不太好。

# A purpose follows its verb, as in English.
-[en:VP [1:VP:*] to [2:VP:conjugation=plain]] [zh:VP [1:VP:tense=present] 去 [2:VP]];

> The cat jumped out of the box to catch a mouse. => 猫从盒子里跳出来去抓一只老鼠。
