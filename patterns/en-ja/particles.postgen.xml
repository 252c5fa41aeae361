<!-- What patterns cannot say, because the two words come from different patterns. Model-written. -->
<Rules>
  <!-- 何も and 誰も take no は, が or を. -->
  <Rule NAME="mo replaces a particle">
    <StartLeaf><Feature NAME="postGen" VALUE="mo"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="word"><Feature NAME="postGen" VALUE="mo"/></OriginalLeaf>
      <OriginalLeaf ID="particle" AFTER="word"><Feature NAME="baseForm" VALUE="は|が|を"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves><EditedLeaf ID="word" COPYFROM="word"/></EditedLeaves>
  </Rule>
</Rules>
