<!-- Joining a clause to what follows it. Model-written. -->
<Rules>
  <!-- だろう ends a sentence; it cannot stand before a noun or a link. -->
  <Rule NAME="no guess inside a clause">
    <StartLeaf><Feature NAME="baseForm" VALUE="だろう"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="guess"><Feature NAME="baseForm" VALUE="だろう"/></OriginalLeaf>
      <OriginalLeaf ID="link" AFTER="guess">
        <Feature NAME="baseForm" VALUE="の|のは|のも|のが|のかな|ので|のに|こと|ことを|ことが|ことに|ものと|とは|とは思いも|とは夢にも|とは想像も|とは全く|なんて|ようだ|みたいだ|らしい|そうだ|ように|ようには|可能性が|可能性は|可能性がとても|可能性はとても|はずが|わけでは|気がする|かどうか|とき|のではないかと|のは当然だと"/>
      </OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves><EditedLeaf ID="link" COPYFROM="link"/></EditedLeaves>
  </Rule>
</Rules>
