<!-- The particle of a prepositional phrase, where the verb decides it. Model-written. -->
<Rules>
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
          VALUE="着く|到着する|現れる|落ちる|着陸する|上陸する|沈む|登る|乗る|入る|立ち寄る|寄る|載る|映る|当たる|ぶつかる|飛び込む|飛び乗る|広がる|参加する|出席する"/>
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
</Rules>
