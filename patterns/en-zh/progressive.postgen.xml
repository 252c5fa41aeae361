<!-- One 在 serves both the progressive and a place that follows it: 正在房间里看书. -->
<Rule NAME="one 在">
  <StartLeaf><Feature NAME="baseForm" VALUE="正在|在"/></StartLeaf>
  <OriginalLeaves>
    <OriginalLeaf ID="1"><Feature NAME="baseForm" VALUE="正在|在"/></OriginalLeaf>
    <OriginalLeaf ID="2" AFTER="1"><Feature NAME="baseForm" VALUE="在"/></OriginalLeaf>
  </OriginalLeaves>
  <EditedLeaves>
    <EditedLeaf ID="1" COPYFROM="1"/>
  </EditedLeaves>
</Rule>
