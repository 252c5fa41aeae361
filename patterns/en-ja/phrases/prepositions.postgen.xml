<!-- The particle of a prepositional phrase, where the verb decides it. Model-written. -->
<Rules>
  <!-- Of two places, the outer describes the inner. -->
  <Rule NAME="place of a place">
    <StartLeaf><Feature NAME="postGen" VALUE="where"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="VP"/></Scope>
    <Unless><Feature NAME="baseForm" VALUE="で|と"/><Feature NAME="postGen" VALUE="where" NOT="true"/></Unless>
    <OriginalLeaves>
      <OriginalLeaf ID="outer"><Feature NAME="postGen" VALUE="where"/></OriginalLeaf>
      <OriginalLeaf ID="inner"><Feature NAME="baseForm" VALUE="に"/><Feature NAME="pos" VALUE="particle"/></OriginalLeaf>
      <OriginalLeaf ID="verb" AFTER="inner"><Feature NAME="baseForm" VALUE="住む|住んでいる|滞在する|泊まる|座る|座っている|立つ|立っている|隠れる|横になる"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="outer"><Feature NAME="baseForm" VALUE="の"/></EditedLeaf>
      <EditedLeaf ID="inner" COPYFROM="inner"/>
      <EditedLeaf ID="verb" COPYFROM="verb"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="two places">
    <StartLeaf><Feature NAME="postGen" VALUE="where"/><Feature NAME="baseForm" VALUE="で"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="VP"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="outer"><Feature NAME="postGen" VALUE="where"/><Feature NAME="baseForm" VALUE="で"/></OriginalLeaf>
      <OriginalLeaf ID="noun" AFTER="outer"><Feature NAME="pos" VALUE="n"/></OriginalLeaf>
      <OriginalLeaf ID="inner" AFTER="noun"><Feature NAME="postGen" VALUE="where"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="outer"><Feature NAME="baseForm" VALUE="の"/></EditedLeaf>
      <EditedLeaf ID="noun" COPYFROM="noun"/>
      <EditedLeaf ID="inner" COPYFROM="inner"/>
    </EditedLeaves>
  </Rule>

  <!-- Verbs of staying take に. -->
  <Rule NAME="place of staying">
    <StartLeaf><Feature NAME="postGen" VALUE="where"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="VP"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="particle"><Feature NAME="postGen" VALUE="where"/></OriginalLeaf>
      <OriginalLeaf ID="verb" DIR="RtoL">
        <Feature NAME="baseForm"
          VALUE="住む|住んでいる|いる|滞在する|泊まる|残る|残っている|とどまる|座る|座っている|腰を下ろす|立つ|立っている|隠れる|横になる|横たわる|寝転ぶ|浮かぶ|浮く|存在する|位置する|定住する|並ぶ|集まる|勤める|ひざまずく|生える|積もる|掛かる|かかっている|ぶら下がる"/>
      </OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="particle"><Feature NAME="baseForm" VALUE="に"/><Feature NAME="pos" VALUE="particle"/></EditedLeaf>
      <EditedLeaf ID="verb" COPYFROM="verb"/>
    </EditedLeaves>
  </Rule>

  <!-- So do verbs of arriving. -->
  <Rule NAME="place of arriving">
    <StartLeaf><Feature NAME="postGen" VALUE="where"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="VP"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="particle"><Feature NAME="postGen" VALUE="where"/></OriginalLeaf>
      <OriginalLeaf ID="verb" DIR="RtoL">
        <Feature NAME="baseForm"
          VALUE="着く|到着する|転がる|現れる|落ちる|着陸する|上陸する|沈む|登る|乗る|入る|立ち寄る|寄る|載る|映る|当たる|ぶつかる|飛び込む|飛び乗る|広がる|参加する|出席する"/>
      </OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="particle"><Feature NAME="baseForm" VALUE="に"/><Feature NAME="pos" VALUE="particle"/></EditedLeaf>
      <EditedLeaf ID="verb" COPYFROM="verb"/>
    </EditedLeaves>
  </Rule>

  <!-- So do verbs of putting. -->
  <Rule NAME="place of putting">
    <StartLeaf><Feature NAME="postGen" VALUE="where"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="VP"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="particle"><Feature NAME="postGen" VALUE="where"/></OriginalLeaf>
      <OriginalLeaf ID="verb" DIR="RtoL">
        <Feature NAME="baseForm"
          VALUE="置く|入れる|戻す|隠す|掛ける|かける|吊るす|貼る|付ける|つける|載せる|乗せる|積む|しまう|保管する|残す|置いていく|置き忘れる|こぼす|注ぐ|塗る|植える|埋める|掘る|建てる|設置する|取り付ける|駐車する|捨てる|投げる|預ける|投資する|署名する|サインする|記入する|書き留める|閉じ込める|敷く|並べる|飾る|挿入する|滑り込ませる|浸す|詰める|影響する|影響を与える|もたらす|集中する|いたずらをする"/>
      </OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="particle"><Feature NAME="baseForm" VALUE="に"/><Feature NAME="pos" VALUE="particle"/></EditedLeaf>
      <EditedLeaf ID="verb" COPYFROM="verb"/>
    </EditedLeaves>
  </Rule>

  <!-- Verbs of moving about take を. -->
  <Rule NAME="place of moving">
    <StartLeaf><Feature NAME="postGen" VALUE="where"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="VP"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="particle"><Feature NAME="postGen" VALUE="where"/></OriginalLeaf>
      <OriginalLeaf ID="verb" DIR="RtoL">
        <Feature NAME="baseForm"
          VALUE="歩く|散歩する|飛ぶ|さまよう|ぶらぶら歩く|ぶらぶらする|歩き回る|走り回る|旅行する|旅する|流れる|這う|回る|案内する"/>
      </OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="particle"><Feature NAME="baseForm" VALUE="を"/><Feature NAME="pos" VALUE="particle"/></EditedLeaf>
      <EditedLeaf ID="verb" COPYFROM="verb"/>
    </EditedLeaves>
  </Rule>

  <!-- A place is the topic of what it feels like there. -->
  <Rule NAME="place of feeling">
    <StartLeaf><Feature NAME="postGen" VALUE="where"/><Feature NAME="baseForm" VALUE="で"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="Clause|Ask"/></Scope>
    <Unless><Feature NAME="baseForm" VALUE="は|が|を|も"/></Unless>
    <Unless><Feature NAME="pos" VALUE="v"/></Unless>
    <OriginalLeaves>
      <OriginalLeaf ID="particle"><Feature NAME="postGen" VALUE="where"/><Feature NAME="baseForm" VALUE="で"/></OriginalLeaf>
      <OriginalLeaf ID="adjective"><Feature NAME="baseForm" VALUE="暗い|明るい|寒い|暑い|暖かい|涼しい|蒸し暑い|うるさい|静か"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="particle" COPYFROM="particle"><Feature NAME="baseForm" VALUE="は"/></EditedLeaf>
      <EditedLeaf ID="adjective" COPYFROM="adjective"/>
    </EditedLeaves>
  </Rule>

  <!-- A thing is in a place, while an event is at it. -->
  <Rule NAME="place of a thing">
    <StartLeaf><Feature NAME="postGen" VALUE="where"/><Feature NAME="baseForm" VALUE="で"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="Clause|Ask"/></Scope>
    <Unless><Feature NAME="baseForm" VALUE="電車|バス|飛行機"/></Unless>
    <OriginalLeaves>
      <OriginalLeaf ID="particle"><Feature NAME="postGen" VALUE="where"/><Feature NAME="baseForm" VALUE="で"/></OriginalLeaf>
      <OriginalLeaf ID="thing"><Feature NAME="baseForm" VALUE="もの"/></OriginalLeaf>
      <OriginalLeaf ID="ga" AFTER="thing"><Feature NAME="baseForm" VALUE="が"/></OriginalLeaf>
      <OriginalLeaf ID="verb" AFTER="ga"><Feature NAME="baseForm" VALUE="ある"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="particle" COPYFROM="particle"><Feature NAME="baseForm" VALUE="に"/></EditedLeaf>
      <EditedLeaf ID="thing" COPYFROM="thing"/>
      <EditedLeaf ID="ga" COPYFROM="ga"/>
      <EditedLeaf ID="verb" COPYFROM="verb"/>
    </EditedLeaves>
  </Rule>

  <!-- What is on a wall or a ceiling is not above it. -->
  <Rule NAME="an upright surface">
    <StartLeaf><Feature NAME="postGen" VALUE="surface"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="on"><Feature NAME="postGen" VALUE="surface"/></OriginalLeaf>
      <OriginalLeaf ID="noun" BEFORE="on"><Feature NAME="baseForm" VALUE="壁|天井|ドア|窓|黒板|画面|封筒|ラベル|看板|掲示板|フック|玄関先|カレンダー"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="noun" COPYFROM="noun"/>
    </EditedLeaves>
  </Rule>

  <!-- What is written goes onto a surface. -->
  <Rule NAME="place of writing">
    <StartLeaf><Feature NAME="postGen" VALUE="where"/><Feature NAME="baseForm" VALUE="で"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="VP"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="particle"><Feature NAME="postGen" VALUE="where"/><Feature NAME="baseForm" VALUE="で"/></OriginalLeaf>
      <OriginalLeaf ID="noun" BEFORE="particle"><Feature NAME="baseForm" VALUE="壁|黒板|封筒|ラベル|看板|ノート|日記|用紙|カレンダー|ページ|紙|カード"/></OriginalLeaf>
      <OriginalLeaf ID="verb"><Feature NAME="baseForm" VALUE="書く|描く|書かれている|写す|印刷する|ある"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="particle" COPYFROM="particle"><Feature NAME="baseForm" VALUE="に"/></EditedLeaf>
      <EditedLeaf ID="noun" COPYFROM="noun"/>
      <EditedLeaf ID="verb" COPYFROM="verb"/>
    </EditedLeaves>
  </Rule>
</Rules>
