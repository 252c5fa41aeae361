<!-- Model-written. -->
<Rules>
  <!-- What one buys, eats or looks for is a thing, and not a matter. -->
  <Rule NAME="what one has">
    <StartLeaf><Feature NAME="postGen" VALUE="what"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="NP"/></Scope>
    <Unless><Feature NAME="baseForm" VALUE="と|ように|ために"/></Unless>
    <OriginalLeaves>
      <OriginalLeaf ID="what"><Feature NAME="postGen" VALUE="what"/></OriginalLeaf>
      <OriginalLeaf ID="verb">
        <Feature NAME="baseForm"
          VALUE="欲しい|買う|売る|食べる|飲む|注文する|探す|見つける|持っている|持ってくる|作る|もらう|あげる|くれる|借りる|着る|着ている|なくす|必要|必要だ"/>
      </OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="verb" COPYFROM="verb"/>
      <EditedLeaf ID="what" COPYFROM="what"><Feature NAME="baseForm" VALUE="もの"/></EditedLeaf>
    </EditedLeaves>
  </Rule>
</Rules>
