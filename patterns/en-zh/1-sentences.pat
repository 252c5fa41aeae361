# Sentences and questions. Of two patterns that could nest either way, the one written first goes outermost.

# A subordinate clause comes first, wherever English puts it.
[en:S [1:Sub] , [2:S]] [zh:S [1:Sub] ， [2:S]];
[en:S [1:S] [2:Sub]] [zh:S [2:Sub] ， [1:S]] @weight=-0.1;
[en:S [1:S] , [2:Sub]] [zh:S [2:Sub] ， [1:S]] @weight=-0.2;
[en:Sub in spite of [1:NP]] [zh:Sub 尽管 [1:NP] 如此];

> If you want to sleep, you had better drink less coffee. => 如果你想睡觉，你最好少喝咖啡。
> We sing when we are happy. => 当我们很高兴时，我们唱歌。
> They had quite a pleasant weekend, in spite of the weather. => 尽管天气如此，他们度过了一个相当愉快的周末。

# 和 joins only nouns. Clauses stand side by side.
[en:S [1:Clause] , and [2:S]] [zh:S [1:Clause] ， [2:S]] @weight=-0.3;
[en:S [1:Clause] and [2:S]] [zh:S [1:Clause] ， [2:S]] @weight=-0.4;
[en:S [1:Clause] , but [2:S]] [zh:S [1:Clause] ， 但是 [2:S]] @weight=-0.5;
[en:S [1:Clause] , so [2:S]] [zh:S [1:Clause] ， 所以 [2:S]] @weight=-0.6;
[en:S [1:Clause]] [zh:S [1:Clause]];

> She doesn't eat meat, and I don't either. => 她不吃肉，我也一样。
> The dog ran and the cat jumped. => 狗跑了，猫跳了。
> I am tired, but I must work. => 我很累，但是我必须工作。
> He is ill, so he can't come. => 他很不舒服，所以他不能来。

# The subject comes before the predicate, as in English.
[en:Clause [1:Time] , [2:Clause]] [zh:Clause [1:Time] ， [2:Clause]];
[en:Clause [1:Time] [2:Clause]] [zh:Clause [1:Time] [2:Clause]];
[en:Clause [1:PP] , [2:Clause]] [zh:Clause [1:PP] ， [2:Clause]];
[en:Clause [1:NP] [2:Pred]] [zh:Clause [1:NP] [2:Pred]];
[en:Clause there be [1:NP]] [zh:Clause 有 [1:NP]];
+[en:Clause there be [1:NP] [2:PP]] [zh:Clause [2:PP] 有 [1:NP]];

> Today, we are busy. => 今天，我们很忙。
> Yesterday I bought a hat. => 昨天我买了一顶帽子。
> Before the war, the farmers were living in hunger and cold. => 在战争之前，农民正在饥寒交迫中生活。
> There is a problem. => 有一个问题。
> There are two cats in the garden. => 在花园里有两只猫。

# Requests.
[en:S [1:VP:conjugation=plain]] [zh:S [1:VP]] @weight=-1;
[en:S please [1:VP:conjugation=plain]] [zh:S 请 [1:VP]];
[en:S "do" not [1:VP:conjugation=plain]] [zh:S 别 [1:VP]];
[en:S let us [1:VP:conjugation=plain]] [zh:S 我们 [1:VP] 吧];

> Open the door. => 打开门。
> Please sit down. => 请坐下。
> Don't cry. => 别哭。
> Let's play chess. => 我们下国际象棋吧。

# A yes-no question is the statement with 吗 after it.
[en:S [1:Question]] [zh:S [1:Question] 吗];
[en:Question [1:Question] [2:Time]] [zh:Question [2:Time] [1:Question]];
[en:Question [1:Aux:takes={C}:gives={T}] [2:NP] [3:VP:conjugation={C}:kind={K}]]
[zh:Question [2:NP] [1:Aux:kind={K}] [3:VP:tense={T}]];
[en:Question be:tense={T} [1:NP] [2:Comp]] [zh:Question [1:NP] [2:Comp:mood=question:tense={T}]];
[en:Question will you [1:VP:conjugation=plain]] [zh:Question 你 愿意 [1:VP]];

> Did she buy the tickets? => 她买了票吗？
> Are you busy tonight? => 今晚你忙吗？
> Will you tell us your address? => 你愿意告诉我们你的地址吗？

# A question word stays where its answer would stand, and needs no 吗. "Who came?" is an ordinary clause.
[en:S [1:Wh] [2:Aux:takes={C}] [3:NP] [4:VP:conjugation={C}:kind={K}]] [zh:S [3:NP] [1:Wh] [2:Aux:kind={K}] [4:VP]];
[en:S what [1:Aux:takes={C}] [2:NP] [3:Vt:conjugation={C}:kind={K}:object=unsaid]]
[zh:S [2:NP] [1:Aux:kind={K}] [3:Vt] 什么];
[en:S what "did" [1:NP] [2:Vt:conjugation=plain:kind=event:object=unsaid]] [zh:S [1:NP] [2:Vt] 了 什么];
[en:S what be [1:NP] [2:Vt:conjugation=presentParticiple:object=unsaid]] [zh:S [1:NP] 在 [2:Vt] 什么];
[en:S what be [1:NP]] [zh:S [1:NP] 是 什么];
[en:S where be [1:NP]] [zh:S [1:NP] 在 哪里];
[en:S why be [1:NP] [2:Comp]] [zh:S [1:NP] 为什么 [2:Comp:mood=question]];

> Where do you work? => 你在哪里工作？
> What does he want? => 他想要什么？
> What did she sell? => 她卖了什么？
> What are they eating? => 他们在吃什么？
> What is your plan? => 你的计划是什么？
> Where is my key? => 我的钥匙在哪里？
> Why is she angry? => 她为什么生气？
> Who broke the window? => 谁打破了窗户？
