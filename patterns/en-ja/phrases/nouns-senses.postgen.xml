<!-- The lesser senses of nouns, each chosen by another word of its clause. Model-written. -->
<Rules>
  <Rule NAME="a painted picture">
    <StartLeaf><Feature NAME="baseForm" VALUE="写真"/><Feature NAME="pos" VALUE="n"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="Clause|Order|Ask"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="noun"><Feature NAME="baseForm" VALUE="写真"/><Feature NAME="pos" VALUE="n"/></OriginalLeaf>
      <OriginalLeaf ID="cue"><Feature NAME="baseForm" VALUE="描く|画家|美術館|掛ける"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="noun" COPYFROM="noun"><Feature NAME="baseForm" VALUE="絵"/></EditedLeaf>
      <EditedLeaf ID="cue" COPYFROM="cue"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="a paper to read">
    <StartLeaf><Feature NAME="baseForm" VALUE="紙"/><Feature NAME="pos" VALUE="n"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="Clause|Order|Ask"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="noun"><Feature NAME="baseForm" VALUE="紙"/><Feature NAME="pos" VALUE="n"/></OriginalLeaf>
      <OriginalLeaf ID="cue"><Feature NAME="baseForm" VALUE="読む|によると|配達する|載る|載っている|記事|広告"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="noun" COPYFROM="noun"><Feature NAME="baseForm" VALUE="新聞"/></EditedLeaf>
      <EditedLeaf ID="cue" COPYFROM="cue"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="a fire that warms">
    <StartLeaf><Feature NAME="baseForm" VALUE="火事"/><Feature NAME="pos" VALUE="n"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="Clause|Order|Ask"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="noun"><Feature NAME="baseForm" VALUE="火事"/><Feature NAME="pos" VALUE="n"/></OriginalLeaf>
      <OriginalLeaf ID="cue"><Feature NAME="baseForm" VALUE="近づく|近づかない|囲む|のそば|料理する|座る|遠ざける|暖まる|温める|薪|マッチ"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="noun" COPYFROM="noun"><Feature NAME="baseForm" VALUE="火"/></EditedLeaf>
      <EditedLeaf ID="cue" COPYFROM="cue"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="the temperature outdoors">
    <StartLeaf><Feature NAME="baseForm" VALUE="温度"/><Feature NAME="pos" VALUE="n"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="Clause|Order|Ask"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="noun"><Feature NAME="baseForm" VALUE="温度"/><Feature NAME="pos" VALUE="n"/></OriginalLeaf>
      <OriginalLeaf ID="cue"><Feature NAME="baseForm" VALUE="今日|昨日|昨夜|明日|今朝|夏|冬|氷点下"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="noun" COPYFROM="noun"><Feature NAME="baseForm" VALUE="気温"/></EditedLeaf>
      <EditedLeaf ID="cue" COPYFROM="cue"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="a case to solve">
    <StartLeaf><Feature NAME="baseForm" VALUE="場合"/><Feature NAME="pos" VALUE="n"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="Clause|Order|Ask"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="noun"><Feature NAME="baseForm" VALUE="場合"/><Feature NAME="pos" VALUE="n"/></OriginalLeaf>
      <OriginalLeaf ID="cue"><Feature NAME="baseForm" VALUE="解決する|調査する|捜査する|警察|刑事|弁護士|裁判官|探偵"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="noun" COPYFROM="noun"><Feature NAME="baseForm" VALUE="事件"/></EditedLeaf>
      <EditedLeaf ID="cue" COPYFROM="cue"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="a written character">
    <StartLeaf><Feature NAME="baseForm" VALUE="性格"/><Feature NAME="pos" VALUE="n"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="Clause|Order|Ask"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="noun"><Feature NAME="baseForm" VALUE="性格"/><Feature NAME="pos" VALUE="n"/></OriginalLeaf>
      <OriginalLeaf ID="cue"><Feature NAME="baseForm" VALUE="読む|書く|発音する"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="noun" COPYFROM="noun"><Feature NAME="baseForm" VALUE="文字"/></EditedLeaf>
      <EditedLeaf ID="cue" COPYFROM="cue"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="a character in a story">
    <StartLeaf><Feature NAME="baseForm" VALUE="性格"/><Feature NAME="pos" VALUE="n"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="Clause|Order|Ask"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="noun"><Feature NAME="baseForm" VALUE="性格"/><Feature NAME="pos" VALUE="n"/></OriginalLeaf>
      <OriginalLeaf ID="cue"><Feature NAME="baseForm" VALUE="映画|小説|話|劇|本|アニメ|漫画"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="noun" COPYFROM="noun"><Feature NAME="baseForm" VALUE="登場人物"/></EditedLeaf>
      <EditedLeaf ID="cue" COPYFROM="cue"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="a line to wait in">
    <StartLeaf><Feature NAME="baseForm" VALUE="線"/><Feature NAME="pos" VALUE="n"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="Clause|Order|Ask"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="noun"><Feature NAME="baseForm" VALUE="線"/><Feature NAME="pos" VALUE="n"/></OriginalLeaf>
      <OriginalLeaf ID="cue"><Feature NAME="baseForm" VALUE="並ぶ|待つ|待っている|割り込む"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="noun" COPYFROM="noun"><Feature NAME="baseForm" VALUE="列"/></EditedLeaf>
      <EditedLeaf ID="cue" COPYFROM="cue"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="a line to ride">
    <StartLeaf><Feature NAME="baseForm" VALUE="線"/><Feature NAME="pos" VALUE="n"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="Clause|Order|Ask"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="noun"><Feature NAME="baseForm" VALUE="線"/><Feature NAME="pos" VALUE="n"/></OriginalLeaf>
      <OriginalLeaf ID="cue"><Feature NAME="baseForm" VALUE="乗る|乗り換える|電車|地下鉄|駅"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="noun" COPYFROM="noun"><Feature NAME="baseForm" VALUE="路線"/></EditedLeaf>
      <EditedLeaf ID="cue" COPYFROM="cue"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="the heart as an organ">
    <StartLeaf><Feature NAME="baseForm" VALUE="心"/><Feature NAME="pos" VALUE="n"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="Clause|Order|Ask"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="noun"><Feature NAME="baseForm" VALUE="心"/><Feature NAME="pos" VALUE="n"/></OriginalLeaf>
      <OriginalLeaf ID="cue"><Feature NAME="baseForm" VALUE="鼓動する|手術|止まる|医者|血|血液|移植"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="noun" COPYFROM="noun"><Feature NAME="baseForm" VALUE="心臓"/></EditedLeaf>
      <EditedLeaf ID="cue" COPYFROM="cue"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="a bill in parliament">
    <StartLeaf><Feature NAME="baseForm" VALUE="勘定"/><Feature NAME="pos" VALUE="n"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="Clause|Order|Ask"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="noun"><Feature NAME="baseForm" VALUE="勘定"/><Feature NAME="pos" VALUE="n"/></OriginalLeaf>
      <OriginalLeaf ID="cue"><Feature NAME="baseForm" VALUE="通る|可決する|議会|国会|政府|法律|投票する|大統領"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="noun" COPYFROM="noun"><Feature NAME="baseForm" VALUE="法案"/></EditedLeaf>
      <EditedLeaf ID="cue" COPYFROM="cue"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="interest on money">
    <StartLeaf><Feature NAME="baseForm" VALUE="興味"/><Feature NAME="pos" VALUE="n"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="Clause|Order|Ask"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="noun"><Feature NAME="baseForm" VALUE="興味"/><Feature NAME="pos" VALUE="n"/></OriginalLeaf>
      <OriginalLeaf ID="cue"><Feature NAME="baseForm" VALUE="払う|銀行|ローン|パーセント|％|借金"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="noun" COPYFROM="noun"><Feature NAME="baseForm" VALUE="利子"/></EditedLeaf>
      <EditedLeaf ID="cue" COPYFROM="cue"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="a plant that makes things">
    <StartLeaf><Feature NAME="baseForm" VALUE="植物"/><Feature NAME="pos" VALUE="n"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="Clause|Order|Ask"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="noun"><Feature NAME="baseForm" VALUE="植物"/><Feature NAME="pos" VALUE="n"/></OriginalLeaf>
      <OriginalLeaf ID="cue"><Feature NAME="baseForm" VALUE="働く|働いている|生産する|閉鎖する|建てる|労働者|製造する"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="noun" COPYFROM="noun"><Feature NAME="baseForm" VALUE="工場"/></EditedLeaf>
      <EditedLeaf ID="cue" COPYFROM="cue"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="parts of a machine">
    <StartLeaf><Feature NAME="baseForm" VALUE="部分"/><Feature NAME="pos" VALUE="n"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="Clause|Order|Ask"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="noun"><Feature NAME="baseForm" VALUE="部分"/><Feature NAME="pos" VALUE="n"/></OriginalLeaf>
      <OriginalLeaf ID="cue"><Feature NAME="baseForm" VALUE="買う|交換する|注文する|取り替える|組み立てる|修理する"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="noun" COPYFROM="noun"><Feature NAME="baseForm" VALUE="部品"/></EditedLeaf>
      <EditedLeaf ID="cue" COPYFROM="cue"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="daily life">
    <StartLeaf><Feature NAME="baseForm" VALUE="人生"/><Feature NAME="pos" VALUE="n"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="Clause|Order|Ask"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="noun"><Feature NAME="baseForm" VALUE="人生"/><Feature NAME="pos" VALUE="n"/></OriginalLeaf>
      <OriginalLeaf ID="cue"><Feature NAME="baseForm" VALUE="都会|田舎|快適|慣れる|慣れている|ここ|ここの|便利|不便"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="noun" COPYFROM="noun"><Feature NAME="baseForm" VALUE="生活"/></EditedLeaf>
      <EditedLeaf ID="cue" COPYFROM="cue"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="a life at risk">
    <StartLeaf><Feature NAME="baseForm" VALUE="人生"/><Feature NAME="pos" VALUE="n"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="Clause|Order|Ask"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="noun"><Feature NAME="baseForm" VALUE="人生"/><Feature NAME="pos" VALUE="n"/></OriginalLeaf>
      <OriginalLeaf ID="cue"><Feature NAME="baseForm" VALUE="危険|危険にさらされている|救う|奪う|犠牲にする|危険にさらす"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="noun" COPYFROM="noun"><Feature NAME="baseForm" VALUE="命"/></EditedLeaf>
      <EditedLeaf ID="cue" COPYFROM="cue"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="uncooked rice">
    <StartLeaf><Feature NAME="baseForm" VALUE="ご飯"/><Feature NAME="pos" VALUE="n"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="Clause|Order|Ask"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="noun"><Feature NAME="baseForm" VALUE="ご飯"/><Feature NAME="pos" VALUE="n"/></OriginalLeaf>
      <OriginalLeaf ID="cue"><Feature NAME="baseForm" VALUE="輸入する|輸出する|育てる|栽培する|生産する|値段|キロ|農家|収穫する|小麦"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="noun" COPYFROM="noun"><Feature NAME="baseForm" VALUE="米"/></EditedLeaf>
      <EditedLeaf ID="cue" COPYFROM="cue"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="a subject of talk">
    <StartLeaf><Feature NAME="baseForm" VALUE="科目"/><Feature NAME="pos" VALUE="n"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="Clause|Order|Ask"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="noun"><Feature NAME="baseForm" VALUE="科目"/><Feature NAME="pos" VALUE="n"/></OriginalLeaf>
      <OriginalLeaf ID="cue"><Feature NAME="baseForm" VALUE="変える|外れる|話す|話し合う|避ける|持ち出す|会話"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="noun" COPYFROM="noun"><Feature NAME="baseForm" VALUE="話題"/></EditedLeaf>
      <EditedLeaf ID="cue" COPYFROM="cue"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="natural light">
    <StartLeaf><Feature NAME="baseForm" VALUE="明かり"/><Feature NAME="pos" VALUE="n"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="Clause|Order|Ask"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="noun"><Feature NAME="baseForm" VALUE="明かり"/><Feature NAME="pos" VALUE="n"/></OriginalLeaf>
      <OriginalLeaf ID="cue"><Feature NAME="baseForm" VALUE="太陽|月|星|速い|速度|反射する|波"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="noun" COPYFROM="noun"><Feature NAME="baseForm" VALUE="光"/></EditedLeaf>
      <EditedLeaf ID="cue" COPYFROM="cue"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="a traffic light">
    <StartLeaf><Feature NAME="baseForm" VALUE="明かり"/><Feature NAME="pos" VALUE="n"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="Clause|Order|Ask"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="noun"><Feature NAME="baseForm" VALUE="明かり"/><Feature NAME="pos" VALUE="n"/></OriginalLeaf>
      <OriginalLeaf ID="cue"><Feature NAME="baseForm" VALUE="赤|赤い|緑|青い|交差点|渡る|曲がる|止まる"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="noun" COPYFROM="noun"><Feature NAME="baseForm" VALUE="信号"/></EditedLeaf>
      <EditedLeaf ID="cue" COPYFROM="cue"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="a date with someone">
    <StartLeaf><Feature NAME="baseForm" VALUE="日付"/><Feature NAME="pos" VALUE="n"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="Clause|Order|Ask"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="noun"><Feature NAME="baseForm" VALUE="日付"/><Feature NAME="pos" VALUE="n"/></OriginalLeaf>
      <OriginalLeaf ID="cue"><Feature NAME="baseForm" VALUE="行く|最初の|誘う|楽しい|楽しむ|遅れる"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="noun" COPYFROM="noun"><Feature NAME="baseForm" VALUE="デート"/></EditedLeaf>
      <EditedLeaf ID="cue" COPYFROM="cue"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="a letter of the alphabet">
    <StartLeaf><Feature NAME="baseForm" VALUE="手紙"/><Feature NAME="pos" VALUE="n"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="Clause|Order|Ask"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="noun"><Feature NAME="baseForm" VALUE="手紙"/><Feature NAME="pos" VALUE="n"/></OriginalLeaf>
      <OriginalLeaf ID="cue"><Feature NAME="baseForm" VALUE="アルファベット|発音する|単語"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="noun" COPYFROM="noun"><Feature NAME="baseForm" VALUE="文字"/></EditedLeaf>
      <EditedLeaf ID="cue" COPYFROM="cue"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="a game between teams">
    <StartLeaf><Feature NAME="baseForm" VALUE="ゲーム"/><Feature NAME="pos" VALUE="n"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="Clause|Order|Ask"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="noun"><Feature NAME="baseForm" VALUE="ゲーム"/><Feature NAME="pos" VALUE="n"/></OriginalLeaf>
      <OriginalLeaf ID="cue"><Feature NAME="baseForm" VALUE="サッカー|野球|テニス|バスケットボール|チーム|中止する|延期する|スタジアム|チケット|雨|観客"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="noun" COPYFROM="noun"><Feature NAME="baseForm" VALUE="試合"/></EditedLeaf>
      <EditedLeaf ID="cue" COPYFROM="cue"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="a nail to drive">
    <StartLeaf><Feature NAME="baseForm" VALUE="爪"/><Feature NAME="pos" VALUE="n"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="Clause|Order|Ask"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="noun"><Feature NAME="baseForm" VALUE="爪"/><Feature NAME="pos" VALUE="n"/></OriginalLeaf>
      <OriginalLeaf ID="cue"><Feature NAME="baseForm" VALUE="ハンマー|壁|板|打ち込む|タイヤ|踏む"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="noun" COPYFROM="noun"><Feature NAME="baseForm" VALUE="釘"/></EditedLeaf>
      <EditedLeaf ID="cue" COPYFROM="cue"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="a bat to swing">
    <StartLeaf><Feature NAME="baseForm" VALUE="コウモリ"/><Feature NAME="pos" VALUE="n"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="Clause|Order|Ask"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="noun"><Feature NAME="baseForm" VALUE="コウモリ"/><Feature NAME="pos" VALUE="n"/></OriginalLeaf>
      <OriginalLeaf ID="cue"><Feature NAME="baseForm" VALUE="ボール|野球|振る|打つ|買う"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="noun" COPYFROM="noun"><Feature NAME="baseForm" VALUE="バット"/></EditedLeaf>
      <EditedLeaf ID="cue" COPYFROM="cue"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="a mouse to click">
    <StartLeaf><Feature NAME="baseForm" VALUE="ネズミ"/><Feature NAME="pos" VALUE="n"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="Clause|Order|Ask"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="noun"><Feature NAME="baseForm" VALUE="ネズミ"/><Feature NAME="pos" VALUE="n"/></OriginalLeaf>
      <OriginalLeaf ID="cue"><Feature NAME="baseForm" VALUE="クリックする|コンピューター|キーボード|パソコン"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="noun" COPYFROM="noun"><Feature NAME="baseForm" VALUE="マウス"/></EditedLeaf>
      <EditedLeaf ID="cue" COPYFROM="cue"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="rock to hear">
    <StartLeaf><Feature NAME="baseForm" VALUE="岩"/><Feature NAME="pos" VALUE="n"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="Clause|Order|Ask"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="noun"><Feature NAME="baseForm" VALUE="岩"/><Feature NAME="pos" VALUE="n"/></OriginalLeaf>
      <OriginalLeaf ID="cue"><Feature NAME="baseForm" VALUE="聞く|聴く|音楽|バンド|ジャズ|コンサート"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="noun" COPYFROM="noun"><Feature NAME="baseForm" VALUE="ロック"/></EditedLeaf>
      <EditedLeaf ID="cue" COPYFROM="cue"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="a program to run">
    <StartLeaf><Feature NAME="baseForm" VALUE="番組"/><Feature NAME="pos" VALUE="n"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="Clause|Order|Ask"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="noun"><Feature NAME="baseForm" VALUE="番組"/><Feature NAME="pos" VALUE="n"/></OriginalLeaf>
      <OriginalLeaf ID="cue"><Feature NAME="baseForm" VALUE="コンピューター|インストールする|書く|実行する|バグ|ダウンロードする"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="noun" COPYFROM="noun"><Feature NAME="baseForm" VALUE="プログラム"/></EditedLeaf>
      <EditedLeaf ID="cue" COPYFROM="cue"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="a record to hear">
    <StartLeaf><Feature NAME="baseForm" VALUE="記録"/><Feature NAME="pos" VALUE="n"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="Clause|Order|Ask"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="noun"><Feature NAME="baseForm" VALUE="記録"/><Feature NAME="pos" VALUE="n"/></OriginalLeaf>
      <OriginalLeaf ID="cue"><Feature NAME="baseForm" VALUE="聞く|聴く|買う|ジャズ|集める"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="noun" COPYFROM="noun"><Feature NAME="baseForm" VALUE="レコード"/></EditedLeaf>
      <EditedLeaf ID="cue" COPYFROM="cue"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="an online account">
    <StartLeaf><Feature NAME="baseForm" VALUE="口座"/><Feature NAME="pos" VALUE="n"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="Clause|Order|Ask"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="noun"><Feature NAME="baseForm" VALUE="口座"/><Feature NAME="pos" VALUE="n"/></OriginalLeaf>
      <OriginalLeaf ID="cue"><Feature NAME="baseForm" VALUE="パスワード|ログインする|削除する|メール|ウェブサイト"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="noun" COPYFROM="noun"><Feature NAME="baseForm" VALUE="アカウント"/></EditedLeaf>
      <EditedLeaf ID="cue" COPYFROM="cue"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="a race to run">
    <StartLeaf><Feature NAME="baseForm" VALUE="人種"/><Feature NAME="pos" VALUE="n"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="Clause|Order|Ask"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="noun"><Feature NAME="baseForm" VALUE="人種"/><Feature NAME="pos" VALUE="n"/></OriginalLeaf>
      <OriginalLeaf ID="cue"><Feature NAME="baseForm" VALUE="走る|参加する|始まる|見る|馬|終える|終わる"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="noun" COPYFROM="noun"><Feature NAME="baseForm" VALUE="レース"/></EditedLeaf>
      <EditedLeaf ID="cue" COPYFROM="cue"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="a field of study">
    <StartLeaf><Feature NAME="baseForm" VALUE="野原"/><Feature NAME="pos" VALUE="n"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="Clause|Order|Ask"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="noun"><Feature NAME="baseForm" VALUE="野原"/><Feature NAME="pos" VALUE="n"/></OriginalLeaf>
      <OriginalLeaf ID="cue"><Feature NAME="baseForm" VALUE="専門家|研究|研究する|科学|専門|経験"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="noun" COPYFROM="noun"><Feature NAME="baseForm" VALUE="分野"/></EditedLeaf>
      <EditedLeaf ID="cue" COPYFROM="cue"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="an order to obey">
    <StartLeaf><Feature NAME="baseForm" VALUE="注文"/><Feature NAME="pos" VALUE="n"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="Clause|Order|Ask"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="noun"><Feature NAME="baseForm" VALUE="注文"/><Feature NAME="pos" VALUE="n"/></OriginalLeaf>
      <OriginalLeaf ID="cue"><Feature NAME="baseForm" VALUE="従う|逆らう|兵士|王|無視する"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="noun" COPYFROM="noun"><Feature NAME="baseForm" VALUE="命令"/></EditedLeaf>
      <EditedLeaf ID="cue" COPYFROM="cue"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="the cold outdoors">
    <StartLeaf><Feature NAME="baseForm" VALUE="風邪"/><Feature NAME="pos" VALUE="n"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="Clause|Order|Ask"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="noun"><Feature NAME="baseForm" VALUE="風邪"/><Feature NAME="pos" VALUE="n"/></OriginalLeaf>
      <OriginalLeaf ID="cue"><Feature NAME="baseForm" VALUE="震える|耐える|慣れる|慣れている|凍える|守る"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="noun" COPYFROM="noun"><Feature NAME="baseForm" VALUE="寒さ"/></EditedLeaf>
      <EditedLeaf ID="cue" COPYFROM="cue"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="a paper to write">
    <StartLeaf><Feature NAME="baseForm" VALUE="紙"/><Feature NAME="pos" VALUE="n"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="Clause|Order|Ask"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="noun"><Feature NAME="baseForm" VALUE="紙"/><Feature NAME="pos" VALUE="n"/></OriginalLeaf>
      <OriginalLeaf ID="wo" AFTER="noun"><Feature NAME="baseForm" VALUE="を"/></OriginalLeaf>
      <OriginalLeaf ID="cue"><Feature NAME="baseForm" VALUE="書く|提出する|発表する|書き終える"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="noun" COPYFROM="noun"><Feature NAME="baseForm" VALUE="論文"/></EditedLeaf>
      <EditedLeaf ID="wo" COPYFROM="wo"/>
      <EditedLeaf ID="cue" COPYFROM="cue"/>
    </EditedLeaves>
  </Rule>

  <!-- What has a price or a taste is no person. -->
  <Rule NAME="they as things">
    <StartLeaf><Feature NAME="baseForm" VALUE="彼ら"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="Clause|Order|Ask"/></Scope>
    <Unless><Feature NAME="baseForm" VALUE="を|と|こと"/></Unless>
    <OriginalLeaves>
      <OriginalLeaf ID="noun"><Feature NAME="baseForm" VALUE="彼ら"/></OriginalLeaf>
      <OriginalLeaf ID="wa" AFTER="noun"><Feature NAME="baseForm" VALUE="は|が"/></OriginalLeaf>
      <OriginalLeaf ID="cue" DIR="RtoL"><Feature NAME="baseForm" VALUE="安い|おいしい|壊れている|熟している|腐っている|売り切れ|セール中"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="noun" COPYFROM="noun"><Feature NAME="baseForm" VALUE="それら"/></EditedLeaf>
      <EditedLeaf ID="wa" COPYFROM="wa"/>
      <EditedLeaf ID="cue" COPYFROM="cue"/>
    </EditedLeaves>
  </Rule>

  <!-- Things that are handled or have a price are objects. -->
  <Rule NAME="things handled">
    <StartLeaf><Feature NAME="baseForm" VALUE="こと"/><Feature NAME="pos" VALUE="n"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="VP"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="noun"><Feature NAME="baseForm" VALUE="こと"/><Feature NAME="pos" VALUE="n"/></OriginalLeaf>
      <OriginalLeaf ID="wo" AFTER="noun"><Feature NAME="baseForm" VALUE="を"/></OriginalLeaf>
      <OriginalLeaf ID="cue"><Feature NAME="baseForm" VALUE="買う|売る|運ぶ|盗む|なくす|置く|捨てる|注文する|食べる|飲む|壊す|持ってくる|持っていく|投げる|片付ける|詰める|見つける|作る|持ち上げる|使う|持っている"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="noun" COPYFROM="noun"><Feature NAME="baseForm" VALUE="物"/></EditedLeaf>
      <EditedLeaf ID="wo" COPYFROM="wo"/>
      <EditedLeaf ID="cue" COPYFROM="cue"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="things priced">
    <StartLeaf><Feature NAME="baseForm" VALUE="こと"/><Feature NAME="pos" VALUE="n"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="Clause|Order|Ask"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="noun"><Feature NAME="baseForm" VALUE="こと"/><Feature NAME="pos" VALUE="n"/></OriginalLeaf>
      <OriginalLeaf ID="wa" AFTER="noun"><Feature NAME="baseForm" VALUE="は|が"/></OriginalLeaf>
      <OriginalLeaf ID="cue"><Feature NAME="baseForm" VALUE="高い|安い|重い|箱|店|部屋|かばん"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="noun" COPYFROM="noun"><Feature NAME="baseForm" VALUE="物"/></EditedLeaf>
      <EditedLeaf ID="wa" COPYFROM="wa"/>
      <EditedLeaf ID="cue" COPYFROM="cue"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="outer space">
    <StartLeaf><Feature NAME="baseForm" VALUE="スペース"/><Feature NAME="pos" VALUE="n"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="Clause|Order|Ask"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="noun"><Feature NAME="baseForm" VALUE="スペース"/><Feature NAME="pos" VALUE="n"/></OriginalLeaf>
      <OriginalLeaf ID="cue"><Feature NAME="baseForm" VALUE="ロケット|惑星|星|地球|宇宙飛行士|旅行する|探検する|打ち上げる|衛星|番組|映画"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="noun" COPYFROM="noun"><Feature NAME="baseForm" VALUE="宇宙"/></EditedLeaf>
      <EditedLeaf ID="cue" COPYFROM="cue"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="fuel for a car">
    <StartLeaf><Feature NAME="baseForm" VALUE="ガス"/><Feature NAME="pos" VALUE="n"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="Clause|Order|Ask"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="noun"><Feature NAME="baseForm" VALUE="ガス"/><Feature NAME="pos" VALUE="n"/></OriginalLeaf>
      <OriginalLeaf ID="cue"><Feature NAME="baseForm" VALUE="車|タンク|運転する|トラック|バイク"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="noun" COPYFROM="noun"><Feature NAME="baseForm" VALUE="ガソリン"/></EditedLeaf>
      <EditedLeaf ID="cue" COPYFROM="cue"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="a player of music">
    <StartLeaf><Feature NAME="baseForm" VALUE="選手"/><Feature NAME="pos" VALUE="n"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="Clause|Order|Ask"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="noun"><Feature NAME="baseForm" VALUE="選手"/><Feature NAME="pos" VALUE="n"/></OriginalLeaf>
      <OriginalLeaf ID="cue"><Feature NAME="baseForm" VALUE="CD|DVD|MP3"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="noun" COPYFROM="noun"><Feature NAME="baseForm" VALUE="プレーヤー"/></EditedLeaf>
      <EditedLeaf ID="cue" COPYFROM="cue"/>
    </EditedLeaves>
  </Rule>

  <!-- What is planned for a day is a schedule. -->
  <Rule NAME="plans for a day">
    <StartLeaf><Feature NAME="baseForm" VALUE="計画"/></StartLeaf>
    <Scope TYPE="FARTHEST"><Feature NAME="category" VALUE="NP"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="noun"><Feature NAME="baseForm" VALUE="計画"/></OriginalLeaf>
      <OriginalLeaf ID="day"><Feature NAME="baseForm" VALUE="今日の|今夜の|明日の"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="noun" COPYFROM="noun"><Feature NAME="baseForm" VALUE="予定"/></EditedLeaf>
      <EditedLeaf ID="day" COPYFROM="day"/>
    </EditedLeaves>
  </Rule>

  <!-- A party that seeks votes is political. -->
  <Rule NAME="a political party">
    <StartLeaf><Feature NAME="baseForm" VALUE="パーティー"/><Feature NAME="pos" VALUE="n"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="Clause|Order|Ask"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="noun"><Feature NAME="baseForm" VALUE="パーティー"/><Feature NAME="pos" VALUE="n"/></OriginalLeaf>
      <OriginalLeaf ID="cue"><Feature NAME="baseForm" VALUE="リーダー|選挙|投票する|政府|政治|政治家|候補者|政策"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="noun" COPYFROM="noun"><Feature NAME="baseForm" VALUE="党"/></EditedLeaf>
      <EditedLeaf ID="cue" COPYFROM="cue"/>
    </EditedLeaves>
  </Rule>
</Rules>
