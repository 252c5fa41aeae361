# Adverbs and prepositions. Model-written. They modify verbs only, so attachment is never in doubt.

[en:VP [1:VP:*] [2:AdvP]] [ja:VP [2:AdvP] [1:VP:*]];

# Locations.
[en:AdvP [1:Place]] [ja:AdvP [1:Place] で:pos=particle];
[en:Place in:pos=prep [1:NP]] [ja:Place [1:NP]];
[en:Place at:pos=prep [1:NP]] [ja:Place [1:NP]];
[en:Place on:pos=prep [1:NP]] [ja:Place [1:NP] の:pos=particle 上:pos=n];
[en:Place under:pos=prep [1:NP]] [ja:Place [1:NP] の:pos=particle 下:pos=n];
[en:Place near:pos=prep [1:NP]] [ja:Place [1:NP] の:pos=particle 近く:pos=n];
[en:Place behind:pos=prep [1:NP]] [ja:Place [1:NP] の:pos=particle 後ろ:pos=n];
[en:Place here:pos=adv] [ja:Place ここ:pos=pron];
[en:Place there:pos=adv] [ja:Place そこ:pos=pron];

> The boys run in the park. => 少年は公園で走る。

# Other prepositions.
[en:AdvP to:pos=prep [1:NP]] [ja:AdvP [1:NP] に:pos=particle];
[en:AdvP from:pos=prep [1:NP]] [ja:AdvP [1:NP] から:pos=particle];
[en:AdvP for:pos=prep [1:NP]] [ja:AdvP [1:NP] のために:pos=particle];
[en:AdvP by:pos=prep [1:NP:sem=vehicle]] [ja:AdvP [1:NP] で:pos=particle];
[en:AdvP with:pos=prep [1:NP]] [ja:AdvP [1:NP] で:pos=particle];
+[en:AdvP with:pos=prep [1:NP:sem=animate]] [ja:AdvP [1:NP] と:pos=particle];

> I went to school by bus. => 私はバスで学校に行った。
> She sang with her mother. => 彼女は彼女の母と歌った。
> I wrote a letter with this pen. => 私はこのペンで手紙を書いた。

# Adverbs.
[en:AdvP today] [ja:AdvP 今日:pos=adv];
[en:AdvP tomorrow] [ja:AdvP 明日:pos=adv];
[en:AdvP yesterday] [ja:AdvP 昨日:pos=adv];
[en:AdvP now] [ja:AdvP 今:pos=adv];
[en:AdvP again] [ja:AdvP また:pos=adv];
[en:AdvP quickly] [ja:AdvP 速く:pos=adv];
[en:AdvP slowly] [ja:AdvP ゆっくり:pos=adv];
[en:AdvP together] [ja:AdvP 一緒に:pos=adv];
[en:AdvP every day] [ja:AdvP 毎日:pos=adv];

# Adverbs between the subject and the verb.
[en:S [1:NP:personNum={P}:sem={S}] [2:Freq] [3:VP:personNum={P}:tense=present|past:*]]
[ja:S [1:NP] は:pos=particle [2:Freq] [3:VP:subjectSem={S}:*]];

[en:Freq always:pos=adv] [ja:Freq いつも:pos=adv];
[en:Freq often:pos=adv] [ja:Freq よく:pos=adv];
[en:Freq sometimes:pos=adv] [ja:Freq 時々:pos=adv];
[en:Freq never:pos=adv] [ja:Freq 決して:pos=adv:postGen=negate];
[en:Freq rarely:pos=adv] [ja:Freq めったに:pos=adv:postGen=negate];

> He often works here. => 彼はよくここで働く。
> She never ate meat. => 彼女は決して肉を食べなかった。

# They follow "be".
[en:Comp [1:Freq] [2:Comp:*]] [ja:Comp [1:Freq] [2:Comp:*]];

> He is never busy. => 彼は決して忙しくない。
> Is the shop always quiet? => 店はいつも静かか？
