# Thanks, wishes and leave-taking that have a slot in them. Model-written.

template thanking(en, ja)
  [en:S $en for [1:NP]] [ja:S [1:NP] を:pos=particle $ja];
  [en:S $en for [1:VP:conjugation=presentParticiple:gap!=anyParticle]] [ja:S [1:VP:inflection=te] くれて $ja];
end
use thanking(thanks a lot, どうもありがとう);
use thanking(thank you very much, どうもありがとうございます);
use thanking(thank you so much, 本当にありがとう);
> Thanks a lot for the flowers. => 花をどうもありがとう。
> Thanks a lot for waiting. => 待ってくれてどうもありがとう。
> Thank you very much for the tea. => お茶をどうもありがとうございます。
> Thank you very much for calling. => 電話してくれてどうもありがとうございます。
> Thank you so much for the present. => プレゼントを本当にありがとう。
> Thank you so much for listening. => 聞いてくれて本当にありがとう。

template wishing(en, ja)
  [en:S $en [1:NP]] [ja:S [1:NP] $ja];
end
use wishing(congratulations on, 、おめでとう);
use wishing(good luck with, 、頑張って);
use wishing(good luck on, 、頑張って);
use wishing(sorry about, のことはすみません);
[en:S see you [1:Meeting]] [ja:S [1:Meeting] 会う:pos=v:inflection=volitional:*];
[en:Meeting [1:PP]] [ja:Meeting [1:PP]];
[en:Meeting [1:Adv:kind=time|place]] [ja:Meeting [1:Adv]];
[en:Meeting [1:Adv:kind=time|place|manner] [2:Meeting]] [ja:Meeting [1:Adv] [2:Meeting]];
> Congratulations on the new job! => 新しい仕事、おめでとう！
> Good luck with the interview! => 面接、頑張って！
> Good luck on the test! => テスト、頑張って！
> Sorry about the noise. => 音のことはすみません。
> See you at the airport. => 空港で会おう。
> See you again on Monday. => また月曜日に会おう。
> See you again next week. => また来週会おう。

# A pleasure, and a hope that something will please.
template pleasure(en)
  [en:Clause it be:pos=v:tense={T} $en to see you] [ja:Clause 会えて うれしい:pos=adj:tense={T}:*];
  [en:Clause it be:pos=v:tense={T} $en to see you again] [ja:Clause また会えて うれしい:pos=adj:tense={T}:*];
end
use pleasure(nice);
use pleasure(good);
[en:S I hope you like [1:NP]] [ja:S [1:NP] を:pos=particle 気に入ってもらえると うれしい:pos=adj:*];
[en:S I hope you will like [1:NP]] [ja:S [1:NP] を:pos=particle 気に入ってもらえると うれしい:pos=adj:*];
[en:Sub if it be:pos=v [1:Leave] with you] [ja:Sub よろしければ] @drop=1;
> It was nice to see you. => 会えてうれしかった。
> It is nice to see you again. => また会えてうれしい。
> It's good to see you. => 会えてうれしい。
> It was good to see you again. => また会えてうれしかった。
> I hope you like the scarf. => マフラーを気に入ってもらえるとうれしい。
> I hope you'll like this town. => この町を気に入ってもらえるとうれしい。
> If it's OK with you, I will stay. => よろしければ、私はとどまる。

# An order to whoever hears it, and a request to be told.
[en:S somebody [1:Order]] [ja:S 誰か [1:Order:*]];
[en:S someone [1:Order]] [ja:S 誰か [1:Order:*]];
[en:VP:closed=yes let:pos=v:* [1:NP] "know" when you [2:VP:conjugation=plain|present:gap!=anyParticle]]
[ja:VP [2:VP:subjectSem=human:inflection=tara] 知らせる:pos=v:*] @drop=1 @weight=0.33;
[en:S let "'s" see [1:Whether]] [ja:S [1:Whether] 見てみる:pos=v:inflection=volitional:*];
[en:S could I get [1:NP]] [ja:S [1:NP] を:pos=particle いただけますか];
> Could I get a blanket? => 毛布をいただけますか？
> Somebody call an ambulance! => 誰か救急車を呼んでください！
> Someone open the window. => 誰か窓を開けてください。
> Let me know when you arrive. => 着いたら知らせてください。
> Let's see who wins. => 誰が勝つか見てみよう。
