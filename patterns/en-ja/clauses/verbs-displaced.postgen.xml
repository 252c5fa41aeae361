<!-- The sense of a verb whose object is asked about, or is the noun that its clause describes. Model-written. -->
<Rules>
  <!-- The object is marked first. A relative clause stands before its noun, which ends the noun phrase. -->
  <Rule NAME="described object">
    <StartLeaf><Feature NAME="gap" VALUE="を|に"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="NP"/></Scope>
    <OriginalLeaves><OriginalLeaf ID="noun" DIR="RtoL"><Feature NAME="pos" VALUE="n"/></OriginalLeaf></OriginalLeaves>
    <EditedLeaves><EditedLeaf ID="noun" COPYFROM="noun"><Feature NAME="displaced" VALUE="described"/></EditedLeaf></EditedLeaves>
  </Rule>
  <Rule NAME="asked object">
    <StartLeaf><Feature NAME="gap" VALUE="を|に"/></StartLeaf>
    <Unless><Feature NAME="displaced" VALUE="described"/></Unless>
    <OriginalLeaves>
      <OriginalLeaf ID="particle"><Feature NAME="baseForm" VALUE="を|に"/></OriginalLeaf>
      <OriginalLeaf ID="noun" BEFORE="particle"><Feature NAME="pos" VALUE="n"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="particle" COPYFROM="particle"/>
      <EditedLeaf ID="noun" COPYFROM="noun"><Feature NAME="displaced" VALUE="asked"/></EditedLeaf>
    </EditedLeaves>
  </Rule>

  <!-- Such a verb has its general sense until the marked noun gives it another. -->
  <Rule NAME="displaced: take a vehicle">
    <StartLeaf><Feature NAME="baseForm" VALUE="取る"/><Feature NAME="gap" VALUE="を|に"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="verb"><Feature NAME="baseForm" VALUE="取る"/><Feature NAME="gap" VALUE="を|に"/></OriginalLeaf>
      <OriginalLeaf ID="noun"><Feature NAME="displaced" VALUE="asked|described"/><Feature NAME="sem" VALUE="vehicle"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="verb" COPYFROM="verb"><Feature NAME="baseForm" VALUE="乗る"/></EditedLeaf>
      <EditedLeaf ID="noun" COPYFROM="noun"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="displaced: take a medicine">
    <StartLeaf><Feature NAME="baseForm" VALUE="取る"/><Feature NAME="gap" VALUE="を|に"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="verb"><Feature NAME="baseForm" VALUE="取る"/><Feature NAME="gap" VALUE="を|に"/></OriginalLeaf>
      <OriginalLeaf ID="noun"><Feature NAME="displaced" VALUE="asked|described"/><Feature NAME="sem" VALUE="medicine"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="verb" COPYFROM="verb"><Feature NAME="baseForm" VALUE="飲む"/></EditedLeaf>
      <EditedLeaf ID="noun" COPYFROM="noun"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="displaced: take a picture">
    <StartLeaf><Feature NAME="baseForm" VALUE="取る"/><Feature NAME="gap" VALUE="を|に"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="verb"><Feature NAME="baseForm" VALUE="取る"/><Feature NAME="gap" VALUE="を|に"/></OriginalLeaf>
      <OriginalLeaf ID="noun"><Feature NAME="displaced" VALUE="asked|described"/><Feature NAME="baseForm" VALUE="写真|ビデオ|動画"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="verb" COPYFROM="verb"><Feature NAME="baseForm" VALUE="撮る"/></EditedLeaf>
      <EditedLeaf ID="noun" COPYFROM="noun"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="displaced: take a test">
    <StartLeaf><Feature NAME="baseForm" VALUE="取る"/><Feature NAME="gap" VALUE="を|に"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="verb"><Feature NAME="baseForm" VALUE="取る"/><Feature NAME="gap" VALUE="を|に"/></OriginalLeaf>
      <OriginalLeaf ID="noun"><Feature NAME="displaced" VALUE="asked|described"/><Feature NAME="baseForm" VALUE="テスト|試験|授業|レッスン"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="verb" COPYFROM="verb"><Feature NAME="baseForm" VALUE="受ける"/></EditedLeaf>
      <EditedLeaf ID="noun" COPYFROM="noun"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="displaced: wear on the legs">
    <StartLeaf><Feature NAME="baseForm" VALUE="着ている"/><Feature NAME="gap" VALUE="を|に"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="verb"><Feature NAME="baseForm" VALUE="着ている"/><Feature NAME="gap" VALUE="を|に"/></OriginalLeaf>
      <OriginalLeaf ID="noun"><Feature NAME="displaced" VALUE="asked|described"/><Feature NAME="sem" VALUE="legwear"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="verb" COPYFROM="verb"><Feature NAME="baseForm" VALUE="履いている"/></EditedLeaf>
      <EditedLeaf ID="noun" COPYFROM="noun"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="displaced: wear on the head">
    <StartLeaf><Feature NAME="baseForm" VALUE="着ている"/><Feature NAME="gap" VALUE="を|に"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="verb"><Feature NAME="baseForm" VALUE="着ている"/><Feature NAME="gap" VALUE="を|に"/></OriginalLeaf>
      <OriginalLeaf ID="noun"><Feature NAME="displaced" VALUE="asked|described"/><Feature NAME="sem" VALUE="headwear"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="verb" COPYFROM="verb"><Feature NAME="baseForm" VALUE="かぶっている"/></EditedLeaf>
      <EditedLeaf ID="noun" COPYFROM="noun"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="displaced: wear glasses">
    <StartLeaf><Feature NAME="baseForm" VALUE="着ている"/><Feature NAME="gap" VALUE="を|に"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="verb"><Feature NAME="baseForm" VALUE="着ている"/><Feature NAME="gap" VALUE="を|に"/></OriginalLeaf>
      <OriginalLeaf ID="noun"><Feature NAME="displaced" VALUE="asked|described"/><Feature NAME="baseForm" VALUE="眼鏡|サングラス"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="verb" COPYFROM="verb"><Feature NAME="baseForm" VALUE="かけている"/></EditedLeaf>
      <EditedLeaf ID="noun" COPYFROM="noun"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="displaced: wear an ornament">
    <StartLeaf><Feature NAME="baseForm" VALUE="着ている"/><Feature NAME="gap" VALUE="を|に"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="verb"><Feature NAME="baseForm" VALUE="着ている"/><Feature NAME="gap" VALUE="を|に"/></OriginalLeaf>
      <OriginalLeaf ID="noun"><Feature NAME="displaced" VALUE="asked|described"/><Feature NAME="baseForm" VALUE="指輪|腕時計|ネクタイ|ネックレス|香水|イヤリング"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="verb" COPYFROM="verb"><Feature NAME="baseForm" VALUE="つけている"/></EditedLeaf>
      <EditedLeaf ID="noun" COPYFROM="noun"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="displaced: play an instrument">
    <StartLeaf><Feature NAME="baseForm" VALUE="する"/><Feature NAME="gap" VALUE="を|に"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="verb"><Feature NAME="baseForm" VALUE="する"/><Feature NAME="gap" VALUE="を|に"/></OriginalLeaf>
      <OriginalLeaf ID="noun"><Feature NAME="displaced" VALUE="asked|described"/><Feature NAME="baseForm" VALUE="ピアノ|ギター|バイオリン|曲|歌|楽器|音楽"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="verb" COPYFROM="verb"><Feature NAME="baseForm" VALUE="演奏する"/></EditedLeaf>
      <EditedLeaf ID="noun" COPYFROM="noun"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="displaced: make a move">
    <StartLeaf><Feature NAME="baseForm" VALUE="作る"/><Feature NAME="gap" VALUE="を|に"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="verb"><Feature NAME="baseForm" VALUE="作る"/><Feature NAME="gap" VALUE="を|に"/></OriginalLeaf>
      <OriginalLeaf ID="noun"><Feature NAME="displaced" VALUE="asked|described"/><Feature NAME="baseForm" VALUE="間違い|決断|決定|約束|選択|努力|発見|スピーチ|提案|予約|変更"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="verb" COPYFROM="verb"><Feature NAME="baseForm" VALUE="する"/></EditedLeaf>
      <EditedLeaf ID="noun" COPYFROM="noun"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="displaced: make money">
    <StartLeaf><Feature NAME="baseForm" VALUE="作る"/><Feature NAME="gap" VALUE="を|に"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="verb"><Feature NAME="baseForm" VALUE="作る"/><Feature NAME="gap" VALUE="を|に"/></OriginalLeaf>
      <OriginalLeaf ID="noun"><Feature NAME="displaced" VALUE="asked|described"/><Feature NAME="sem" VALUE="money"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="verb" COPYFROM="verb"><Feature NAME="baseForm" VALUE="稼ぐ"/></EditedLeaf>
      <EditedLeaf ID="noun" COPYFROM="noun"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="displaced: pass a test">
    <StartLeaf><Feature NAME="baseForm" VALUE="渡す"/><Feature NAME="gap" VALUE="を|に"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="verb"><Feature NAME="baseForm" VALUE="渡す"/><Feature NAME="gap" VALUE="を|に"/></OriginalLeaf>
      <OriginalLeaf ID="noun"><Feature NAME="displaced" VALUE="asked|described"/><Feature NAME="baseForm" VALUE="テスト|試験"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="verb" COPYFROM="verb"><Feature NAME="baseForm" VALUE="合格する"/></EditedLeaf>
      <EditedLeaf ID="noun" COPYFROM="noun"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="displaced: lose a game">
    <StartLeaf><Feature NAME="baseForm" VALUE="なくす"/><Feature NAME="gap" VALUE="を|に"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="verb"><Feature NAME="baseForm" VALUE="なくす"/><Feature NAME="gap" VALUE="を|に"/></OriginalLeaf>
      <OriginalLeaf ID="noun"><Feature NAME="displaced" VALUE="asked|described"/><Feature NAME="sem" VALUE="game|event"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="verb" COPYFROM="verb"><Feature NAME="baseForm" VALUE="負ける"/></EditedLeaf>
      <EditedLeaf ID="noun" COPYFROM="noun"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="displaced: win a prize">
    <StartLeaf><Feature NAME="baseForm" VALUE="勝つ"/><Feature NAME="gap" VALUE="を|に"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="verb"><Feature NAME="baseForm" VALUE="勝つ"/><Feature NAME="gap" VALUE="を|に"/></OriginalLeaf>
      <OriginalLeaf ID="noun"><Feature NAME="displaced" VALUE="asked|described"/><Feature NAME="baseForm" VALUE="賞|メダル"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="verb" COPYFROM="verb"><Feature NAME="baseForm" VALUE="取る"/></EditedLeaf>
      <EditedLeaf ID="noun" COPYFROM="noun"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="displaced: miss a vehicle">
    <StartLeaf><Feature NAME="baseForm" VALUE="逃す"/><Feature NAME="gap" VALUE="を|に"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="verb"><Feature NAME="baseForm" VALUE="逃す"/><Feature NAME="gap" VALUE="を|に"/></OriginalLeaf>
      <OriginalLeaf ID="noun"><Feature NAME="displaced" VALUE="asked|described"/><Feature NAME="sem" VALUE="vehicle"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="verb" COPYFROM="verb"><Feature NAME="baseForm" VALUE="乗り遅れる"/></EditedLeaf>
      <EditedLeaf ID="noun" COPYFROM="noun"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="displaced: get a present">
    <StartLeaf><Feature NAME="baseForm" VALUE="手に入れる"/><Feature NAME="gap" VALUE="を|に"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="verb"><Feature NAME="baseForm" VALUE="手に入れる"/><Feature NAME="gap" VALUE="を|に"/></OriginalLeaf>
      <OriginalLeaf ID="noun"><Feature NAME="displaced" VALUE="asked|described"/><Feature NAME="baseForm" VALUE="プレゼント|手紙|メール|返事|アドバイス"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="verb" COPYFROM="verb"><Feature NAME="baseForm" VALUE="もらう"/></EditedLeaf>
      <EditedLeaf ID="noun" COPYFROM="noun"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="displaced: have a meal">
    <StartLeaf><Feature NAME="baseForm" VALUE="持っている"/><Feature NAME="gap" VALUE="を|に"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="verb"><Feature NAME="baseForm" VALUE="持っている"/><Feature NAME="gap" VALUE="を|に"/></OriginalLeaf>
      <OriginalLeaf ID="noun"><Feature NAME="displaced" VALUE="asked|described"/><Feature NAME="baseForm" VALUE="朝食|昼食|夕食|食事"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="verb" COPYFROM="verb"><Feature NAME="baseForm" VALUE="食べる"/></EditedLeaf>
      <EditedLeaf ID="noun" COPYFROM="noun"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="displaced: have an animal">
    <StartLeaf><Feature NAME="baseForm" VALUE="持っている"/><Feature NAME="gap" VALUE="を|に"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="verb"><Feature NAME="baseForm" VALUE="持っている"/><Feature NAME="gap" VALUE="を|に"/></OriginalLeaf>
      <OriginalLeaf ID="noun"><Feature NAME="displaced" VALUE="asked|described"/><Feature NAME="sem" VALUE="animal"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="verb" COPYFROM="verb"><Feature NAME="baseForm" VALUE="飼っている"/></EditedLeaf>
      <EditedLeaf ID="noun" COPYFROM="noun"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="displaced: have a matter">
    <StartLeaf><Feature NAME="baseForm" VALUE="持っている"/><Feature NAME="gap" VALUE="を|に"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="verb"><Feature NAME="baseForm" VALUE="持っている"/><Feature NAME="gap" VALUE="を|に"/></OriginalLeaf>
      <OriginalLeaf ID="noun"><Feature NAME="displaced" VALUE="asked|described"/><Feature NAME="baseForm" VALUE="問題|悩み"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="verb" COPYFROM="verb"><Feature NAME="baseForm" VALUE="抱えている"/></EditedLeaf>
      <EditedLeaf ID="noun" COPYFROM="noun"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="displaced: have a dream">
    <StartLeaf><Feature NAME="baseForm" VALUE="持っている"/><Feature NAME="gap" VALUE="を|に"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="verb"><Feature NAME="baseForm" VALUE="持っている"/><Feature NAME="gap" VALUE="を|に"/></OriginalLeaf>
      <OriginalLeaf ID="noun"><Feature NAME="displaced" VALUE="asked|described"/><Feature NAME="baseForm" VALUE="夢"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="verb" COPYFROM="verb"><Feature NAME="baseForm" VALUE="見る"/></EditedLeaf>
      <EditedLeaf ID="noun" COPYFROM="noun"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="displaced: break glass">
    <StartLeaf><Feature NAME="baseForm" VALUE="壊す"/><Feature NAME="gap" VALUE="を|に"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="verb"><Feature NAME="baseForm" VALUE="壊す"/><Feature NAME="gap" VALUE="を|に"/></OriginalLeaf>
      <OriginalLeaf ID="noun"><Feature NAME="displaced" VALUE="asked|described"/><Feature NAME="baseForm" VALUE="窓|花瓶|皿|カップ|グラス|鏡"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="verb" COPYFROM="verb"><Feature NAME="baseForm" VALUE="割る"/></EditedLeaf>
      <EditedLeaf ID="noun" COPYFROM="noun"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="displaced: break a rule">
    <StartLeaf><Feature NAME="baseForm" VALUE="壊す"/><Feature NAME="gap" VALUE="を|に"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="verb"><Feature NAME="baseForm" VALUE="壊す"/><Feature NAME="gap" VALUE="を|に"/></OriginalLeaf>
      <OriginalLeaf ID="noun"><Feature NAME="displaced" VALUE="asked|described"/><Feature NAME="baseForm" VALUE="約束|規則|法律|記録"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="verb" COPYFROM="verb"><Feature NAME="baseForm" VALUE="破る"/></EditedLeaf>
      <EditedLeaf ID="noun" COPYFROM="noun"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="displaced: paint a picture">
    <StartLeaf><Feature NAME="baseForm" VALUE="塗る"/><Feature NAME="gap" VALUE="を|に"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="verb"><Feature NAME="baseForm" VALUE="塗る"/><Feature NAME="gap" VALUE="を|に"/></OriginalLeaf>
      <OriginalLeaf ID="noun"><Feature NAME="displaced" VALUE="asked|described"/><Feature NAME="sem" VALUE="art"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="verb" COPYFROM="verb"><Feature NAME="baseForm" VALUE="描く"/></EditedLeaf>
      <EditedLeaf ID="noun" COPYFROM="noun"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="displaced: tell a story">
    <StartLeaf><Feature NAME="baseForm" VALUE="言う"/><Feature NAME="gap" VALUE="を|に"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="verb"><Feature NAME="baseForm" VALUE="言う"/><Feature NAME="gap" VALUE="を|に"/></OriginalLeaf>
      <OriginalLeaf ID="noun"><Feature NAME="displaced" VALUE="asked|described"/><Feature NAME="baseForm" VALUE="話|物語"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="verb" COPYFROM="verb"><Feature NAME="baseForm" VALUE="話す"/></EditedLeaf>
      <EditedLeaf ID="noun" COPYFROM="noun"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="displaced: spend a time">
    <StartLeaf><Feature NAME="baseForm" VALUE="使う"/><Feature NAME="gap" VALUE="を|に"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="verb"><Feature NAME="baseForm" VALUE="使う"/><Feature NAME="gap" VALUE="を|に"/></OriginalLeaf>
      <OriginalLeaf ID="noun"><Feature NAME="displaced" VALUE="asked|described"/><Feature NAME="sem" VALUE="time|day|month"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="verb" COPYFROM="verb"><Feature NAME="baseForm" VALUE="過ごす"/></EditedLeaf>
      <EditedLeaf ID="noun" COPYFROM="noun"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="displaced: save money">
    <StartLeaf><Feature NAME="baseForm" VALUE="救う"/><Feature NAME="gap" VALUE="を|に"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="verb"><Feature NAME="baseForm" VALUE="救う"/><Feature NAME="gap" VALUE="を|に"/></OriginalLeaf>
      <OriginalLeaf ID="noun"><Feature NAME="displaced" VALUE="asked|described"/><Feature NAME="sem" VALUE="money"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="verb" COPYFROM="verb"><Feature NAME="baseForm" VALUE="貯める"/></EditedLeaf>
      <EditedLeaf ID="noun" COPYFROM="noun"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="displaced: cook a dish">
    <StartLeaf><Feature NAME="baseForm" VALUE="料理する"/><Feature NAME="gap" VALUE="を|に"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="verb"><Feature NAME="baseForm" VALUE="料理する"/><Feature NAME="gap" VALUE="を|に"/></OriginalLeaf>
      <OriginalLeaf ID="noun"><Feature NAME="displaced" VALUE="asked|described"/><Feature NAME="sem" VALUE="food"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="verb" COPYFROM="verb"><Feature NAME="baseForm" VALUE="作る"/></EditedLeaf>
      <EditedLeaf ID="noun" COPYFROM="noun"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="displaced: bring a person">
    <StartLeaf><Feature NAME="baseForm" VALUE="持ってくる"/><Feature NAME="gap" VALUE="を|に"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="verb"><Feature NAME="baseForm" VALUE="持ってくる"/><Feature NAME="gap" VALUE="を|に"/></OriginalLeaf>
      <OriginalLeaf ID="noun"><Feature NAME="displaced" VALUE="asked|described"/><Feature NAME="sem" VALUE="human|kin|animal"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="verb" COPYFROM="verb"><Feature NAME="baseForm" VALUE="連れてくる"/></EditedLeaf>
      <EditedLeaf ID="noun" COPYFROM="noun"/>
    </EditedLeaves>
  </Rule>

  <!-- The new sense may need another particle. -->
  <Rule NAME="asked object takes ni">
    <StartLeaf><Feature NAME="displaced" VALUE="asked"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="noun"><Feature NAME="displaced" VALUE="asked"/></OriginalLeaf>
      <OriginalLeaf ID="particle" AFTER="noun"><Feature NAME="baseForm" VALUE="を|に"/></OriginalLeaf>
      <OriginalLeaf ID="verb"><Feature NAME="baseForm" VALUE="乗る|合格する|負ける|乗り遅れる"/><Feature NAME="gap" VALUE="を|に"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="noun" COPYFROM="noun"/>
      <EditedLeaf ID="particle" COPYFROM="particle"><Feature NAME="baseForm" VALUE="に"/></EditedLeaf>
      <EditedLeaf ID="verb" COPYFROM="verb"/>
    </EditedLeaves>
  </Rule>
</Rules>
