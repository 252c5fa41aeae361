# Nouns. Model-written.
# A noun is an N. Its sem is optional, and picks the sense of verbs such as "play" and "take".

# People.
[en:N:sem=human boy:pos=n:*] [ja:N 少年:pos=n:*];
[en:N:sem=human brother:pos=n:*] [ja:N 兄弟:pos=n:*];
[en:N:sem=human child:pos=n:*] [ja:N 子供:pos=n:*];
[en:N:sem=human doctor:pos=n:*] [ja:N 医者:pos=n:*];
[en:N:sem=human father:pos=n:*] [ja:N 父:pos=n:*];
[en:N:sem=human friend:pos=n:*] [ja:N 友達:pos=n:*];
[en:N:sem=human girl:pos=n:*] [ja:N 少女:pos=n:*];
[en:N:sem=human man:pos=n:*] [ja:N 男性:pos=n:*];
[en:N:sem=human mother:pos=n:*] [ja:N 母:pos=n:*];
[en:N:sem=human person:pos=n:*] [ja:N 人:pos=n:*];
[en:N:sem=human sister:pos=n:*] [ja:N 姉妹:pos=n:*];
[en:N:sem=human student:pos=n:*] [ja:N 学生:pos=n:*];
[en:N:sem=human teacher:pos=n:*] [ja:N 先生:pos=n:*];
[en:N:sem=human woman:pos=n:*] [ja:N 女性:pos=n:*];

# Animals.
[en:N:sem=animal bird:pos=n:*] [ja:N 鳥:pos=n:*];
[en:N:sem=animal cat:pos=n:*] [ja:N 猫:pos=n:*];
[en:N:sem=animal dog:pos=n:*] [ja:N 犬:pos=n:*];
[en:N:sem=animal fish:pos=n:*] [ja:N 魚:pos=n:*];
[en:N:sem=animal horse:pos=n:*] [ja:N 馬:pos=n:*];
[en:N:sem=animal rabbit:pos=n:*] [ja:N うさぎ:pos=n:*];

# Food.
[en:N:sem=food apple:pos=n:*] [ja:N りんご:pos=n:*];
[en:N:sem=food bread:pos=n:*] [ja:N パン:pos=n:*];
[en:N:sem=food breakfast:pos=n:*] [ja:N 朝食:pos=n:*];
[en:N:sem=food cake:pos=n:*] [ja:N ケーキ:pos=n:*];
[en:N:sem=food dinner:pos=n:*] [ja:N 夕食:pos=n:*];
[en:N:sem=food egg:pos=n:*] [ja:N 卵:pos=n:*];
[en:N:sem=food lunch:pos=n:*] [ja:N 昼食:pos=n:*];
[en:N:sem=food meat:pos=n:*] [ja:N 肉:pos=n:*];
[en:N:sem=food rice:pos=n:*] [ja:N ご飯:pos=n:*];
[en:N:sem=food soup:pos=n:*] [ja:N スープ:pos=n:*];
[en:N:sem=food vegetable:pos=n:*] [ja:N 野菜:pos=n:*];

# Drinks.
[en:N:sem=drink coffee:pos=n:*] [ja:N コーヒー:pos=n:*];
[en:N:sem=drink juice:pos=n:*] [ja:N ジュース:pos=n:*];
[en:N:sem=drink milk:pos=n:*] [ja:N 牛乳:pos=n:*];
[en:N:sem=drink tea:pos=n:*] [ja:N お茶:pos=n:*];
[en:N:sem=drink water:pos=n:*] [ja:N 水:pos=n:*];

# Instruments with keys or strings.
[en:N:sem=instrument cello:pos=n:*] [ja:N チェロ:pos=n:*];
[en:N:sem=instrument guitar:pos=n:*] [ja:N ギター:pos=n:*];
[en:N:sem=instrument piano:pos=n:*] [ja:N ピアノ:pos=n:*];
[en:N:sem=instrument violin:pos=n:*] [ja:N バイオリン:pos=n:*];

# Sports.
[en:N:sem=sport baseball:pos=n:*] [ja:N 野球:pos=n:*];
[en:N:sem=sport golf:pos=n:*] [ja:N ゴルフ:pos=n:*];
[en:N:sem=sport soccer:pos=n:*] [ja:N サッカー:pos=n:*];
[en:N:sem=sport tennis:pos=n:*] [ja:N テニス:pos=n:*];

# Vehicles.
[en:N:sem=vehicle bicycle:pos=n:*] [ja:N 自転車:pos=n:*];
[en:N:sem=vehicle bus:pos=n:*] [ja:N バス:pos=n:*];
[en:N:sem=vehicle car:pos=n:*] [ja:N 車:pos=n:*];
[en:N:sem=vehicle plane:pos=n:*] [ja:N 飛行機:pos=n:*];
[en:N:sem=vehicle taxi:pos=n:*] [ja:N タクシー:pos=n:*];
[en:N:sem=vehicle train:pos=n:*] [ja:N 電車:pos=n:*];

# Places.
[en:N:sem=place city:pos=n:*] [ja:N 都市:pos=n:*];
[en:N:sem=place garden:pos=n:*] [ja:N 庭:pos=n:*];
[en:N:sem=place hospital:pos=n:*] [ja:N 病院:pos=n:*];
[en:N:sem=place house:pos=n:*] [ja:N 家:pos=n:*];
[en:N:sem=place kitchen:pos=n:*] [ja:N 台所:pos=n:*];
[en:N:sem=place library:pos=n:*] [ja:N 図書館:pos=n:*];
[en:N:sem=place mountain:pos=n:*] [ja:N 山:pos=n:*];
[en:N:sem=place office:pos=n:*] [ja:N 事務所:pos=n:*];
[en:N:sem=place park:pos=n:*] [ja:N 公園:pos=n:*];
[en:N:sem=place restaurant:pos=n:*] [ja:N レストラン:pos=n:*];
[en:N:sem=place river:pos=n:*] [ja:N 川:pos=n:*];
[en:N:sem=place room:pos=n:*] [ja:N 部屋:pos=n:*];
[en:N:sem=place school:pos=n:*] [ja:N 学校:pos=n:*];
[en:N:sem=place sea:pos=n:*] [ja:N 海:pos=n:*];
[en:N:sem=place shop:pos=n:*] [ja:N 店:pos=n:*];
[en:N:sem=place station:pos=n:*] [ja:N 駅:pos=n:*];

# Things to read.
[en:N:sem=text book:pos=n:*] [ja:N 本:pos=n:*];
[en:N:sem=text letter:pos=n:*] [ja:N 手紙:pos=n:*];
[en:N:sem=text magazine:pos=n:*] [ja:N 雑誌:pos=n:*];
[en:N:sem=text newspaper:pos=n:*] [ja:N 新聞:pos=n:*];
[en:N:sem=text story:pos=n:*] [ja:N 物語:pos=n:*];

# Other things.
[en:N:sem=thing bag:pos=n:*] [ja:N かばん:pos=n:*];
[en:N:sem=thing box:pos=n:*] [ja:N 箱:pos=n:*];
[en:N:sem=thing chair:pos=n:*] [ja:N 椅子:pos=n:*];
[en:N:sem=thing computer:pos=n:*] [ja:N コンピューター:pos=n:*];
[en:N:sem=thing desk:pos=n:*] [ja:N 机:pos=n:*];
[en:N:sem=thing door:pos=n:*] [ja:N ドア:pos=n:*];
[en:N:sem=thing flower:pos=n:*] [ja:N 花:pos=n:*];
[en:N:sem=thing key:pos=n:*] [ja:N 鍵:pos=n:*];
[en:N:sem=thing movie:pos=n:*] [ja:N 映画:pos=n:*];
[en:N:sem=thing music:pos=n:*] [ja:N 音楽:pos=n:*];
[en:N:sem=thing pen:pos=n:*] [ja:N ペン:pos=n:*];
[en:N:sem=thing photo:pos=n:*] [ja:N 写真:pos=n:*];
[en:N:sem=thing song:pos=n:*] [ja:N 歌:pos=n:*];
[en:N:sem=thing table:pos=n:*] [ja:N テーブル:pos=n:*];
[en:N:sem=thing ticket:pos=n:*] [ja:N 切符:pos=n:*];
[en:N:sem=thing tree:pos=n:*] [ja:N 木:pos=n:*];
[en:N:sem=thing umbrella:pos=n:*] [ja:N 傘:pos=n:*];
[en:N:sem=thing window:pos=n:*] [ja:N 窓:pos=n:*];

> The children ate apples. => 子供はりんごを食べた。
