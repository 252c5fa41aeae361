# Unknown words and fragments. These patterns are tried only when nothing else parses.

# An unknown word keeps its spelling, in the part of speech that its ending suggests.
-[en:N:sem=thing:measure=个 _:pos=n:letterCase=lower] [zh:N _];
-[en:Adj:joins=linked _:pos=adj] [zh:Adj _] @weight=-0.2;
-[en:Vt:kind=event:object=anything:passive=被 _:pos=v:*] [zh:Vt _] @weight=-0.4;
-[en:Vi:kind=event _:pos=v:*] [zh:Vi _] @weight=-0.7;

> I bought a florp. => 我买了一个florp。
> He is very glorpous. => 他很glorpous。
> She florped the door. => 她florped了门。
> They florped. => 他们florped了。

# The sentence is only a phrase, or is two sentences with a comma between them.
-[en:S [1:NP]] [zh:S [1:NP]] @weight=-3;
-[en:S [1:S] , [2:S]] [zh:S [1:S] ， [2:S]];

> A red apple. => 一个红苹果。
> I am busy, he is tired. => 我很忙，他很累。
