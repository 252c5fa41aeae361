# Prepositions. The noun's meaning chooses the particle, and before a noun the phrase ends in の. Model-written.

# A place has no particle of its own: it takes で with an action, and に with being or putting.
[en:PP [1:Place]] [ja:PP:use=noun [1:Place] の] [ja:PP [1:Place] で:pos=particle];
[en:Place in [1:NP]] [ja:Place [1:NP]];
[en:Place at [1:NP]] [ja:Place [1:NP]];
[en:Place on [1:NP]] [ja:Place [1:NP] の上];
[en:Place on [1:NP:sem=place|vehicle|machine|abstract|activity|event]] [ja:Place [1:NP]] @weight=0.5;
[en:Place here] [ja:Place ここ];
[en:Place there] [ja:Place そこ];

template place(en, ja)
  [en:Place $en [1:NP]] [ja:Place [1:NP] $ja];
end
use place(inside, の中);
use place(outside, の外);
use place(under, の下);
use place(below, の下);
use place(above, の上);
use place(over, の上);
use place(near, の近く);
use place(beside, のそば);
use place(next to, の隣);
use place(behind, の後ろ);
use place(in front of, の前);
use place(around, の周り);
use place(between, の間);
use place(among, の中);
use place(across from, の向かい);
use place(in the middle of, の真ん中);

template preposition(en, verb, noun, sem, weight)
  [en:PP $en [1:NP:sem=$sem]] [ja:PP:use=noun [1:NP] $noun] [ja:PP [1:NP] $verb:pos=particle] @weight=$weight;
end
use preposition(to, に, への);
use preposition(into, に, への);
use preposition(toward, の方へ, への);
use preposition(from, から, からの);
use preposition(out of, から, からの);
use preposition(off, から, からの);
use preposition(with, で, のある);
use preposition(with, と, との, animate, 0.5);
use preposition(for, のために, のための);
use preposition(for, の間, の, time, 0.5);
use preposition(for, に, の, food, 0.5);
use preposition(for, で, の, money, 0.5);
use preposition(by, で, による);
use preposition(by, に, による, animate, 0.5);
use preposition(by, までに, までの, when, 0.5);
use preposition(in, に, の, when);
use preposition(on, に, の, when);
use preposition(at, に, の, when);
use preposition(about, について, についての);
use preposition(without, なしで, のない);
use preposition(like, のように, のような);
use preposition(as, として, としての);
use preposition(before, の前に, の前の);
use preposition(after, の後で, の後の);
use preposition(during, の間に, の間の);
use preposition(until, まで, までの);
use preposition(till, まで, までの);
use preposition(since, から, からの);
use preposition(within, 以内に, 以内の);
use preposition(through, を通って, を通る);
use preposition(across, を横切って, の向こうの);
use preposition(along, に沿って, 沿いの);
use preposition(down, を下って, の先の);
use preposition(up, を上って, の上の);
use preposition(against, に対して, に対する);
use preposition(except, 以外は, 以外の);
use preposition(because of, のせいで, による);
use preposition(due to, のために, による);
use preposition(thanks to, のおかげで, による);
use preposition(instead of, の代わりに, の代わりの);
use preposition(according to, によると, による);
use preposition(in spite of, にもかかわらず, に反する);
use preposition(than, より, 以上の);
