# Parts, limits and differences, and time that is measured from an event. Model-written.

# More parts of a whole.
use part(about half of, の約半数, の約半分);
use part(nearly half of, の半数近く, の半分近く);
use part(almost half of, の半数近く, の半分近く);
use part(less than half of, の半数未満, の半分未満);
use part(nearly all of, のほぼ全員, のほぼ全部);
use part(almost all of, のほぼ全員, のほぼ全部);
[en:NP:closed=yes "much" of [1:NP:*]] [ja:NP [1:NP:*] の大部分];
use part(the majority of, の大多数, の大部分);
use part(several of, の何人か, のいくつか);
[en:NP:closed=yes half [1:Poss] [2:N:*]] [ja:NP [1:Poss] [2:N:*] の半分];
[en:NP:closed=yes "both" [1:Poss] [2:N:personNum=3pl:*]]
[ja:NP:sem=person [1:Poss] [2:N:*] は二人とも:postGen=mo]
[ja:NP [1:Poss] [2:N:*] は両方とも:postGen=mo];
[en:NP:personNum=3sg|3pl:closed=yes a group of [1:N:personNum=3pl:sem=anySem:sem=animate:*]]
[ja:NP:sem=person [1:N:*] のグループ]
[ja:NP [1:N:*] の群れ] @weight=0.13;
[en:NP:personNum=3sg|3pl:closed=yes [1:Num] out of [2:Num] [3:N:*]]
[ja:NP:sem=person [2:Num] 人中 [1:Num] 人の [3:N:*]]
[ja:NP [2:Num] 個中 [1:Num] 個の [3:N:*]] @weight=0.13;
[en:NP:personNum=3sg|3pl:sem=human:closed=yes [1:Num] out of [2:Num] "people"] [ja:NP [2:Num] 人中 [1:Num] 人] @weight=0.17;
use rough(up to, 最大);
> About half of the guests left. => 客の約半数は出発した。
> [NP] nearly half of the land => 土地の半分近く
> [NP] almost half of the children => 子供の半数近く
> [NP] less than half of the money => お金の半分未満
> [NP] nearly all of the workers => 労働者のほぼ全員
> [NP] almost all of the food => 食べ物のほぼ全部
> [NP] much of the forest => 森の大部分
> [NP] the majority of the voters => 有権者の大多数
> [NP] several of the books => 本のいくつか
> Half his hair is white. => 彼の髪の半分は白い。
> Both her sons are doctors. => 彼女の息子は二人とも医者だ。
> A group of tourists are taking pictures. => 観光客のグループは写真を撮っている。
> [NP] two out of five students => 5人中2人の学生
> Nine out of ten people like it. => 10人中9人はそれが好きだ。
> Up to six people can ride in this car. => 最大6人はこの車に乗れる。

# "Not all" denies only a part.
template partly(en, ja)
  [en:Clause not $en [1:N] [2:VP:conjugation=finite:gap!=anyParticle]]
  [ja:Clause すべての [1:N] が [2:VP:inflection=attributive] わけではない:pos=adj:inflectionClass=i:*];
end
use partly(all);
use partly(all the);
use partly(every);
template notEveryone(en, ja, sem)
  [en:Clause not $en [1:VP:conjugation=finite:gap!=anyParticle]]
  [ja:Clause $ja が [1:VP:subjectSem=$sem:inflection=attributive] わけではない:pos=adj:inflectionClass=i:*];
end
use notEveryone(everyone, 誰も, human);
use notEveryone(everybody, 誰も, human);
use notEveryone(all of us, 私たち全員, human);
use notEveryone(all of them, 彼ら全員, human);
use notEveryone(everything, すべて, thing);
> Not all snakes are dangerous. => すべての蛇が危険なわけではない。
> Not all the guests came. => すべての客が来たわけではない。
> Not every child likes milk. => すべての子供が牛乳が好きなわけではない。
> Not everyone can swim. => 誰もが泳げるわけではない。
> Not everybody agreed. => 誰もが同意したわけではない。
> Not all of us are rich. => 私たち全員が金持ちのわけではない。
> Not all of them speak English. => 彼ら全員が英語を話すわけではない。
> Not everything is expensive. => すべてが高いわけではない。

# "By" gives the size of a change, which takes no particle.
template change(verb, rest, ja)
  [en:VP $verb:pos=v:* $rest by [1:NP:sem=anySem:sem=unit|money]] [ja:VP [1:NP] $ja:pos=v:*] @weight=0.33;
end
use change(rise, , 上がる);
use change(go, up, 上がる);
use change(fall, , 下がる);
use change(drop, , 下がる);
use change(go, down, 下がる);
use change(increase, , 増える);
use change(grow, , 増える);
use change(decrease, , 減る);
[en:VP miss:pos=v:* [1:NP:sem=anySem:sem=vehicle] by [2:Span]] [ja:VP [2:Span] の差で [1:NP] に:pos=particle 乗り遅れる:pos=v:*] @weight=0.33;
> The rent rose by ten percent. => 家賃は10パーセント上がった。
> The fare went up by two dollars. => 運賃は2ドル上がった。
> The temperature fell by five degrees. => 温度は5度下がった。
> Profits dropped by 3%. => 利益は3％下がった。
> The price went down by 100 yen. => 値段は100円下がった。
> Exports increased by 8%. => 輸出は8％増えた。
> The population grew by two percent. => 人口は2パーセント増えた。
> Accidents decreased by 20%. => 事故は20％減った。
> He missed the bus by a minute. => 彼は1分の差でバスに乗り遅れた。

# A rate.
[en:NP:closed=yes [1:NP:sem=anySem:sem=money|unit:closed!=yes:*] [2:Period]] [ja:NP [2:Period] に [1:NP:*]] @weight=0.13;
[en:Adv:kind=manner per night] [ja:Adv 1泊];
[en:Adv:kind=manner per person] [ja:Adv 1人あたり];
> She spends fifty dollars a month. => 彼女は1ヶ月に50ドルを使う。
> The room costs 80 dollars per night. => 部屋は1泊80ドルかかる。
> Lunch costs ten dollars per person. => 昼食は1人あたり10ドルかかる。

# A length of time before or after an event.
template timedFrom(en, ja, tense)
  [en:Adv:kind=time [1:Span] $en [2:NP:pronoun!=speaker|listener]] [ja:Adv [2:NP] の [1:Span] $ja] @weight=0.33;
  [en:Sub [1:Span] $en [2:Clause:gap!=anyParticle]] [ja:Sub [2:Clause:role=sub:tense=$tense] [1:Span] $ja] @weight=0.33;
end
use timedFrom(after, 後に, past);
use timedFrom(before, 前に, present);
template stretch(en, ja)
  [en:Adv:kind=time in $en [1:N:sem=anySem:sem=month]] [ja:Adv [1:N] $ja] @weight=0.33;
end
use stretch("early", 上旬に);
use stretch("late", 下旬に);
[en:Adv:kind=time between [1:Clock] and [2:Clock]] [ja:Adv [1:Clock] から [2:Clock] の間に];
[en:Adv:kind=time between [1:Num:size=large] and [2:Num:size=large]] [ja:Adv [1:Num] 年から [2:Num] 年の間に];
> Two days after the wedding, they went home. => 結婚式の2日後に、彼らは家に帰った。
> An hour after we arrived, it snowed. => 私たちが着いた1時間後に、雪が降った。
> He called ten minutes before the meeting. => 彼は会議の10分前に電話した。
> A week before she died, she wrote a letter. => 死ぬ1週間前に、彼女は手紙を書いた。
> We met in early June. => 私たちは6月上旬に会った。
> Come between 2:00 and 3:00. => 2時から3時の間に来てください。
> We met in late March. => 私たちは3月下旬に会った。
> Between 2001 and 2005, she wrote three books. => 2001年から2005年の間に、彼女は3冊の本を書いた。

# A rank among the greatest.
[en:NP the [1:Ord] [2:Adj:conjugation=superlative] [3:N:*]] [ja:NP [1:Ord] 番目に [2:Adj:inflection=attributive] [3:N:*]] @weight=0.33;
> This is the third longest river. => これは3番目に長い川だ。
