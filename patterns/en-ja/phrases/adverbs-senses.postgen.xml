<!-- Adverbs that Japanese chooses by the words near them. Model-written. -->
<Rules>
  <!-- "Well" is skill, but depth with verbs of knowing and the like. -->
  <Rule NAME="well as depth">
    <StartLeaf><Feature NAME="baseForm" VALUE="うまく"/><Feature NAME="pos" VALUE="adv"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="VP"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="adverb"><Feature NAME="baseForm" VALUE="うまく"/><Feature NAME="pos" VALUE="adv"/></OriginalLeaf>
      <OriginalLeaf ID="cue"><Feature NAME="baseForm" VALUE="知っている|知る|覚えている|覚える|思い出す|分かる|わかる|理解する|眠る|寝る|見える|聞こえる|似合う|合う|売れる|効く|混ぜる|噛む|かむ|洗う|考える|見る|聞く|食べる|育つ"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="adverb" COPYFROM="adverb"><Feature NAME="baseForm" VALUE="よく"/></EditedLeaf>
      <EditedLeaf ID="cue" COPYFROM="cue"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="liking better">
    <StartLeaf><Feature NAME="baseForm" VALUE="うまく"/><Feature NAME="pos" VALUE="adv"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="VP"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="adverb"><Feature NAME="baseForm" VALUE="うまく"/><Feature NAME="pos" VALUE="adv"/></OriginalLeaf>
      <OriginalLeaf ID="cue"><Feature NAME="baseForm" VALUE="好き"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="adverb" COPYFROM="adverb"><Feature NAME="baseForm" VALUE="より"/></EditedLeaf>
      <EditedLeaf ID="cue" COPYFROM="cue"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="very well as depth">
    <StartLeaf><Feature NAME="baseForm" VALUE="とてもうまく|かなりうまく|本当にうまく"/><Feature NAME="pos" VALUE="adv"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="VP"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="adverb"><Feature NAME="baseForm" VALUE="とてもうまく|かなりうまく|本当にうまく"/><Feature NAME="pos" VALUE="adv"/></OriginalLeaf>
      <OriginalLeaf ID="cue"><Feature NAME="baseForm" VALUE="知っている|知る|覚えている|覚える|思い出す|分かる|わかる|理解する|眠る|寝る|見える|聞こえる|似合う|合う|売れる|効く|混ぜる|噛む|かむ|洗う|考える|見る|聞く|食べる|育つ"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="adverb" COPYFROM="adverb"><Feature NAME="baseForm" VALUE="とてもよく"/></EditedLeaf>
      <EditedLeaf ID="cue" COPYFROM="cue"/>
    </EditedLeaves>
  </Rule>

  <!-- A feeling has a degree, not an amount. -->
  <Rule NAME="a lot as degree">
    <StartLeaf><Feature NAME="baseForm" VALUE="たくさん"/><Feature NAME="pos" VALUE="adv"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="VP"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="adverb"><Feature NAME="baseForm" VALUE="たくさん"/><Feature NAME="pos" VALUE="adv"/></OriginalLeaf>
      <OriginalLeaf ID="cue"><Feature NAME="baseForm" VALUE="好き|大好き|愛している|嫌い|痛い|心配する|楽しむ|感謝する|変わる|恋しい|似ている"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="adverb" COPYFROM="adverb"><Feature NAME="baseForm" VALUE="とても"/></EditedLeaf>
      <EditedLeaf ID="cue" COPYFROM="cue"/>
    </EditedLeaves>
  </Rule>

  <!-- "Quickly" is speed, not promptness, with verbs of motion. -->
  <Rule NAME="quickly as speed">
    <StartLeaf><Feature NAME="baseForm" VALUE="早く"/><Feature NAME="pos" VALUE="adv"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="VP"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="adverb"><Feature NAME="baseForm" VALUE="早く"/><Feature NAME="pos" VALUE="adv"/></OriginalLeaf>
      <OriginalLeaf ID="cue"><Feature NAME="baseForm" VALUE="走る|歩く|泳ぐ|動く|話す|運転する|食べる|読む"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="adverb" COPYFROM="adverb"><Feature NAME="baseForm" VALUE="速く"/></EditedLeaf>
      <EditedLeaf ID="cue" COPYFROM="cue"/>
    </EditedLeaves>
  </Rule>

  <!-- What is said or tried again is done once more. -->
  <Rule NAME="again as once more">
    <StartLeaf><Feature NAME="baseForm" VALUE="また"/><Feature NAME="pos" VALUE="adv"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="VP"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="adverb"><Feature NAME="baseForm" VALUE="また"/><Feature NAME="pos" VALUE="adv"/></OriginalLeaf>
      <OriginalLeaf ID="cue"><Feature NAME="baseForm" VALUE="言う|説明する|試す|試してみる|確認する|読む|繰り返す"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="adverb" COPYFROM="adverb"><Feature NAME="baseForm" VALUE="もう一度"/></EditedLeaf>
      <EditedLeaf ID="cue" COPYFROM="cue"/>
    </EditedLeaves>
  </Rule>

  <!-- A degree that is asked about or forbidden is "that much". -->
  <Rule NAME="so in a question">
    <StartLeaf><Feature NAME="baseForm" VALUE="とても"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="adverb"><Feature NAME="baseForm" VALUE="とても"/></OriginalLeaf>
      <OriginalLeaf ID="cue"><Feature NAME="baseForm" VALUE="なぜ|どうして|どうやって|ないでください"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="adverb" COPYFROM="adverb"><Feature NAME="baseForm" VALUE="そんなに"/></EditedLeaf>
      <EditedLeaf ID="cue" COPYFROM="cue"/>
    </EditedLeaves>
  </Rule>
</Rules>
