# Slips, fragments and unknown words. These patterns are tried only when nothing else parses. Model-written.

# An unknown word keeps its spelling, in the part of speech that its ending suggests.
-[en:N _:pos=n:letterCase=lower:*] [ja:N _:*];
-[en:Adj _:pos=adj:*] [ja:Adj _ だ:pos=aux:*] @weight=-0.2;
-[en:Vt:particle=を _:pos=v:*] [ja:Vt _ する:pos=v:*] @weight=-0.4;
-[en:Vi _:pos=v:*] [ja:Vi _ する:pos=v:*] @weight=-0.7;
-[en:Adv:kind=manner _:pos=adv] [ja:Adv _] @weight=-0.9;

> I bought a florp. => 私はflorpを買った。
> He is very glorpous. => 彼はとてもglorpousだ。
> She florped the door. => 彼女はドアをflorpedした。
> They florped. => 彼らはflorpedした。
> He sang the song florpily. => 彼はflorpily歌を歌った。

# The verb does not agree with its subject.
[en:Clause [1:Subj] [2:VP:conjugation=finite:gap!=anyParticle]] [ja:Clause [1:Subj] [2:VP:*]];

> She play the piano. => 彼女はピアノを弾く。

# An object is missing, or the sentence is only a phrase.
-[en:S [1:Clause:gap=anyParticle]] [ja:S [1:Clause:*]];
-[en:S [1:NP]] [ja:S [1:NP]] @weight=-0.1;
-[en:S [1:VP:conjugation=predicative|past:gap!=anyParticle]] [ja:S [1:VP:*]] @weight=-0.3;

> She looked at. => 彼女は見た。
> A red car. => 赤い車。
> Bought a new car. => 新しい車を買った。

# Two sentences are run together with a comma.
-[en:S [1:S] , [2:S]] [ja:S [1:S] 、 [2:S:*]];

> I am busy, he is tired. => 私は忙しい、彼は疲れている。

# An auxiliary stands for a verb phrase that has been left out.
[en:Vi [1:Aux:takes=plain|pastParticiple:inverts=yes:*]] [ja:Vi そうする:pos=v:* [1:Aux]] @weight=-2;
[en:Vi [1:Aux:takes=predicative:*]] [ja:Vi そう だ:pos=aux:* [1:Aux]] @weight=-1.9;

> I think he should. => 彼はそうするべきだと思う。
> I know he is. => 私は彼がそうであることを知っている。

# A question has the order of a statement, or has lost its first words; a clause stands alone.
-[en:S [1:Whether]] [ja:S [1:Whether]] @weight=-1.6;
-[en:S [1:Sub]] [ja:S [1:Sub]] @weight=-0.1;
-[en:S [1:Wh]] [ja:S [1:Wh]] @weight=-0.05;
-[en:S [1:VP:conjugation=thirdSingular:gap!=anyParticle]] [ja:S [1:VP:*]] @weight=-0.35;

> Why he came. => 彼がなぜ来たか。
> If he comes. => 彼が来たら。
> Which hat? => どの帽子？
> Looks expensive. => 高く見える。
