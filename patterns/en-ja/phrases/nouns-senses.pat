# Nouns whose sense depends on their determiner, and names with a common noun in them. Model-written.
# Senses that depend on the rest of the clause are in nouns-senses.postgen.xml.

# With no article, a count noun names a mass or a kind.
template mass(en, ja, sem)
  [en:NP:personNum=3sg:sem=$sem:closed=yes "$en"] [ja:NP $ja:pos=n] @weight=-0.54;
end
use mass(glass, ガラス, material);
use mass(room, スペース, abstract);
[en:NP:personNum=3sg:sem=abstract enough "room"] [ja:NP 十分なスペース];
[en:NP:personNum=3sg:sem=abstract:polarity=negative no "room"] [ja:NP スペース] @weight=-0.14;
[en:Subj:personNum=3sg:sem=human "man"] [ja:Subj:role=sub 人間 が:pos=particle] [ja:Subj 人間 は:pos=particle];
[en:NP:closed=yes:personNum=3sg "part" of [1:NP:*]] [ja:NP:sem=group [1:NP:*] の一員] [ja:NP [1:NP:*] の一部];
[en:NP:closed=yes:personNum=3sg a "form" of [1:N:*]] [ja:NP [1:N:*] の一種];
[en:NP:closed=yes:personNum=3sg a [1:AP] "form" of [2:N:*]] [ja:NP [1:AP:inflection=attributive] [2:N:*]];
[en:NP:personNum=3sg|3pl:sem=thing:closed=yes the "rest"] [ja:NP 残り];
[en:Clause it be:pos=v:tense={T} "time" for "bed"] [ja:Clause 寝る時間 だ:pos=aux:tense={T}:*];
[en:VP ask:pos=v:* for the "bill"] [ja:VP 勘定 を:pos=particle 頼む:pos=v:*];
[en:Place in the "class"] [ja:Place クラス] @weight=-0.14;
[en:S according to the "paper" , [1:S]] [ja:S 新聞によると、 [1:S:*]];
[en:NP a "touch" of [1:N:sem=illness:*]] [ja:NP 軽い [1:N:*]];
> This table is made of glass. => このテーブルはガラスでできている。
> We need room for a piano. => 私たちはピアノのためにスペースが必要だ。
> There isn't enough room. => 十分なスペースがない。
> The bag has no room. => かばんはスペースがない。
> Man needs water. => 人間は水が必要だ。
> Part of the wall fell. => 壁の一部は落ちた。
> She is part of our club. => 彼女は私たちのクラブの一員だ。
> Dance is a form of art. => ダンスは芸術の一種だ。
> Tennis is a good form of exercise. => テニスはいい運動だ。
> I will eat the rest tomorrow. => 私は明日残りを食べる。
> It is time for bed. => 寝る時間だ。
> [NP] a touch of flu => 軽いインフルエンザ
> He asked for the bill. => 彼は勘定を頼んだ。
> Everyone in the class laughed. => クラスのみんなは笑った。
> According to the paper, it will snow. => 新聞によると、雪が降る。
> [Wh] what floor => 何階
> [Wh] which floor => 何階

# What a person has is not what a thing has.
template personal(en, ja, sem=abstract)
  [en:NP:sem=$sem:personNum=3sg [1:Poss] "$en"] [ja:NP [1:Poss] $ja:pos=n];
end
use personal(height, 身長);
use personal(temperature, 体温);
[en:NP:personNum=3sg:sem=abstract its "height"] [ja:NP その高さ];
[en:NP:closed=yes a [1:N:sem=person:*] of [2:N:sem=abstract|feeling:personNum=3sg:modified!=yes]] [ja:NP [2:N] のある [1:N:*]] @weight=-0.14;
[en:NP:closed=yes a [1:N:*] of [2:NP:sem=person] 's:pos=particle] [ja:NP [2:NP] の [1:N:*]];
> I know her height. => 私は彼女の身長を知っている。
> His temperature is high. => 彼の体温は高い。
> I measured its height. => 私はその高さを測った。
> She is a woman of courage. => 彼女は勇気のある女性だ。
> He is a friend of my mother's. => 彼は私の母の友達だ。

# As a plural subject, the name of a language is a people.
template nation(en, ja)
  [en:Subj:personNum=3pl:sem=human the "$en"] [ja:Subj:role=sub $ja が:pos=particle] [ja:Subj $ja は:pos=particle];
end
use nation(Japanese, 日本人);
use nation(Chinese, 中国人);
use nation(French, フランス人);
use nation(English, イギリス人);
> The Japanese like baths. => 日本人はお風呂が好きだ。
> The Chinese invented paper. => 中国人は紙を発明した。
> The French eat a lot of cheese. => フランス人はたくさんのチーズを食べる。
> The English drink tea. => イギリス人はお茶を飲む。

# A name joins its common noun without の.
template namedPlace(en, ja, sem=place)
  [en:N:sem=$sem:personNum=3sg [1:N:sem=place|human:modified!=yes] "$en"] [ja:N [1:N] $ja] @weight=-0.14;
end
use namedPlace from "../words/nouns-names.tsv";
[en:NP:sem=place:personNum=3sg:closed=yes the "city" of [1:N:sem=place:modified!=yes]] [ja:NP [1:N] の街];
[en:NP:sem=human:personNum=3pl "Mr." and "Mrs." [1:N]] [ja:NP [1:N] 夫妻];
use title(Uncle, おじさん);
use title(Aunt, おばさん);
use title(King, 王);
use title(Queen, 女王);
use title(Captain, 船長);
use title(Prime Minister, 首相);
> He teaches at Osaka University. => 彼は大阪大学で教える。
> I like the city of Nara. => 私は奈良の街が好きだ。
> Mr. and Mrs. Brown live here. => ブラウン夫妻はここに住んでいる。
> [NP] Uncle Ken => ケンおじさん
> [NP] Aunt Mary => メアリーおばさん
> [NP] King George => ジョージ王
> [NP] Queen Elizabeth => エリザベス女王
> [NP] Captain Smith => スミス船長
> [NP] Prime Minister Tanaka => 田中首相

# The rest of the clause chooses the sense.
> She sells many things. => 彼女は多くの物を売る。
> This picture was painted by my aunt. => この絵は私の叔母によって描かれた。
> He is reading the paper. => 彼は新聞を読んでいる。
> She wrote a paper. => 彼女は論文を書いた。
> The police solved the case. => 警察は事件を解決した。
> The plant produces steel. => 工場は鋼鉄を生産する。
> They import rice. => 彼らは米を輸入する。
> There is a spider on the ceiling. => 天井にクモがいる。
> She wrote the date on the blackboard. => 彼女は黒板に日付を書いた。
> It was dark in the cave. => 洞窟は暗かった。
> They are very cheap. => それらはとても安い。

# Regions.
template region(en, ja)
  [en:N:modified=yes "$en" [1:N:sem=place:modified!=yes:personNum=3sg:*]] [ja:N [1:N:*] $ja] @weight=-0.14;
end
use region(northern, 北部);
use region(southern, 南部);
use region(eastern, 東部);
use region(western, 西部);
> [NP] northern Italy => イタリア北部
> [NP] southern France => フランス南部
> [NP] eastern Canada => カナダ東部
> [NP] western China => 中国西部

# A size is said with its figure.
[en:VP have:pos=v:* a "population" of [1:Num]] [ja:VP 人口が [1:Num] 人 だ:pos=aux:*];
[en:NP:closed=yes:personNum=3sg:sem=abstract a "speed" of [1:Amount] an "hour"] [ja:NP 時速 [1:Amount]];
[en:N:modified=yes:sem=event:personNum=3sg [1:Ord] "period"] [ja:N [1:Ord] 時間目];
[en:NP a [1:AP] "pair" of [2:N:personNum=3pl:*]] [ja:NP [1:AP:inflection=attributive] [2:N:*]];
[en:NP:closed=yes about [1:Amount] of [2:NP:*]] [ja:NP [2:NP:*] の約 [1:Amount]] @weight=-0.14;
> Our town has a population of 8,000. => 私たちの町は人口が8,000人だ。
> He drove at a speed of sixty kilometers an hour. => 彼は時速60キロで運転した。
> The third period is English. => 3時間目は英語だ。
> She bought a new pair of shoes. => 彼女は新しい靴を買った。
> About forty percent of students don't eat breakfast. => 学生の約40パーセントは朝食を食べない。

# Pronouns with a sense of their own.
[en:VP:conjugation=predicative nobody 's:pos=particle [1:N]] [ja:VP 誰の [1:N] でもない:pos=adj:inflectionClass=i:*];
[en:Subj the [1:N:sem!=person:*] "itself"] [ja:Subj:role=sub [1:N] 自体 が:pos=particle] [ja:Subj [1:N] 自体 は:pos=particle];
[en:NP:personNum=3pl:sem=human "men" and "women"] [ja:NP 男女];
[en:Subj:personNum=3sg:sem=human almost everyone] [ja:Subj ほぼ全員 が:pos=particle];
[en:VP:conjugation=predicative a [1:N:sem=human:personNum=3sg] and [2:N:sem=human:personNum=3sg]]
[ja:VP [1:N] であり [2:N] でも ある:pos=v:*];
> It was nobody's fault. => 誰のせいでもなかった。
> The work itself is easy. => 仕事自体は簡単だ。
> Men and women are equal. => 男女は平等だ。
> Almost everyone laughed. => ほぼ全員が笑った。
> She is a singer and writer. => 彼女は歌手であり作家でもある。
