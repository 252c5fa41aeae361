# Predicates: time, auxiliaries, negation, "be" and the passive.

# A time word goes between the subject and everything else. A comma parts two predicates.
[en:Pred [1:Pred:*] and [2:Pred]] [zh:Pred [1:Pred:*] ， 并且 [2:Pred]] @weight=-0.7;
[en:Pred [1:Pred:*] [2:Time]] [zh:Pred [2:Time] [1:Pred:*]];
[en:Pred [1:Early] [2:Pred:*]] [zh:Pred [1:Early] [2:Pred:*]] @weight=0.1;
[en:Pred [1:VP:tense=present|past:*]] [zh:Pred [1:VP:*]];

> She sings and plays the flute. => 她唱歌，并且吹长笛。
> The doctor won't be able to come today. => 医生今天不能来。
> He often drinks tea. => 他经常喝茶。

# An auxiliary decides whether its verb takes 了, and the verb decides between 不 and 没.
[en:Pred [1:Aux:takes={C}:gives={T}] [2:VP:conjugation={C}:kind={K}]] [zh:Pred [1:Aux:kind={K}] [2:VP:tense={T}]];
[en:Aux:takes=plain:gives={T} do:pos=aux:tense={T}] [zh:Aux];
[en:Aux:takes=plain:gives=present do:pos=aux:tense=present not] [zh:Aux:kind=having 没] [zh:Aux 不];
[en:Aux:takes=plain:gives=present do:pos=aux:tense=past not] [zh:Aux:kind=state 不] [zh:Aux 没];
[en:Aux:takes=pastParticiple:gives=past have:pos=aux] [zh:Aux];
[en:Aux:takes=pastParticiple:gives=present have:pos=aux not] [zh:Aux 还 没];
[en:Pred have:pos=aux never [1:Vt:conjugation=pastParticiple:object={S}] [2:NP:sem={S}]] [zh:Pred 从没 [1:Vt] 过 [2:NP]];
[en:Pred do:pos=aux not either] [zh:Pred 也 一样];

> I do not have money. => 我没有钱。
> They didn't know the answer. => 他们不知道答案。
> They didn't sell the house. => 他们没卖房子。
> I have found my wallet. => 我找到了我的钱包。
> The train hasn't arrived. => 火车还没到。
> I have never played golf. => 我从没打过高尔夫球。

# "Be" has no translation of its own: what follows it is the predicate.
[en:VP:kind=state be:pos=v:* [1:Comp]] [zh:VP:tense=past [1:Comp:tense=past]] [zh:VP [1:Comp]];
[en:VP:kind=state be:pos=v:* not [1:Comp]] [zh:VP [1:Comp:mood=negative]];

# 是 is for nouns. A plain adjective needs 很, except in a denial or a question.
[en:Comp [1:NP]] [zh:Comp:mood=negative 不 是 [1:NP]] [zh:Comp 是 [1:NP]] @weight=-0.3;
[en:Comp [1:Adj]] [zh:Comp:mood=negative 不 [1:Adj]] [zh:Comp:mood=question [1:Adj]] [zh:Comp 很 [1:Adj]];
[en:Comp [1:AP]] [zh:Comp:mood=negative 不 是 [1:AP]] [zh:Comp [1:AP]];
[en:Comp [1:Adj] than [2:NP]] [zh:Comp:mood=negative 不 比 [2:NP] [1:Adj]] [zh:Comp 比 [2:NP] [1:Adj]];
[en:Comp [1:PP]] [zh:Comp:mood=negative 不 [1:PP]] [zh:Comp [1:PP]];
[en:Comp [1:VP:conjugation=presentParticiple]] [zh:Comp:mood=negative 没 在 [1:VP]] [zh:Comp 正在 [1:VP]] @weight=-0.1;
+[en:Comp "going" to [1:VP:conjugation=plain]] [zh:Comp:mood=negative 不 打算 [1:VP]] [zh:Comp 要 [1:VP]];
[en:Comp able to [1:VP:conjugation=plain]] [zh:Comp:mood=negative 不 能 [1:VP]] [zh:Comp 能 [1:VP]];

> That young doctor is our neighbor. => 那位年轻的医生是我们的邻居。
> The soup isn't hot. => 汤不热。
> The water here is very clean. => 这里的水很干净。
> My father is taller than me. => 我爸爸比我高。
> The children are in the kitchen. => 孩子在厨房里。
> She is having lunch. => 她正在吃午饭。
> I am going to learn Chinese. => 我要学中文。
> He is not able to walk. => 他不能走路。

# The passive puts its agent before the verb: after 被, or after 由 if the verb names a task.
[en:Comp [1:Done:passive={P}:*] by [2:NP]]
[zh:Comp:mood=negative 没 被 [2:NP] [1:Done]]
[zh:Comp 被:baseForm={P} [2:NP] [1:Done:*]];
[en:Comp [1:Done:*]] [zh:Comp:mood=negative 没 被 [1:Done]] [zh:Comp 被 [1:Done:*]] @weight=-0.2;
[en:Done [1:Vt:conjugation=pastParticiple:object=unsaid:*]] [zh:Done:tense=past:passive=被 [1:Vt] 了] [zh:Done [1:Vt]];
[en:Done:passive=由 "accompanied" at [1:NP:sem=instrument]] [zh:Done 用 [1:NP] 伴奏];

> The cake was eaten by the dog. => 蛋糕被狗吃了。
> My bicycle was stolen at the station. => 我的自行车在车站被偷了。
> The letter wasn't found. => 信没被找到。
> The bridge was designed by an engineer. => 桥由一位工程师设计。
> She was accompanied at the piano by a student. => 她由一个学生用钢琴伴奏。
> The punishment will be commuted to a fine. => 刑罚会被减轻为一笔罚款。
