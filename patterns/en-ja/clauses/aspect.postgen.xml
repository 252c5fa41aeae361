<!-- Model-written. -->
<Rules>
  <!-- With a time still to come, the progressive tells of an arrangement. だ is silent after a verb. -->
  <Rule NAME="arranged">
    <StartLeaf>
      <Feature NAME="postGen" VALUE="progressive"/>
      <Feature NAME="tense" VALUE="past" NOT="true"/>
    </StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="Clause|Ask"/></Scope>
    <Unless><Feature NAME="baseForm" VALUE="待つ|楽しみにする|考える|計画する|準備する|ために|ことを|のを|と"/></Unless>
    <Unless><Feature NAME="postGen" VALUE="future"/></Unless>
    <OriginalLeaves>
      <OriginalLeaf ID="ending"><Feature NAME="postGen" VALUE="progressive"/></OriginalLeaf>
      <OriginalLeaf ID="time">
        <Feature NAME="category" VALUE="Adv"/>
        <Feature NAME="baseForm"
          VALUE="明日|あさって|今夜|今晩|来週|来月|来年|来週末|今週末|明日の朝|明日の午後|明日の夕方|明日の夜|後で|次の"/>
      </OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="time" COPYFROM="time"/>
      <EditedLeaf ID="ending" COPYFROM="ending"><Feature NAME="baseForm" VALUE="だ"/></EditedLeaf>
    </EditedLeaves>
  </Rule>
</Rules>
