<!-- Asking for a thing. Model-written. -->
<Rules>
  <!-- ください is itself the request form of くれる. -->
  <Rule NAME="kureru in an order">
    <StartLeaf><Feature NAME="baseForm" VALUE="くれる"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="verb"><Feature NAME="baseForm" VALUE="くれる"/></OriginalLeaf>
      <OriginalLeaf ID="ending" AFTER="verb"><Feature NAME="baseForm" VALUE="てください"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves><EditedLeaf ID="verb"><Feature NAME="baseForm" VALUE="ください"/></EditedLeaf></EditedLeaves>
  </Rule>

  <!-- These endings already say "give me". -->
  <Rule NAME="kureru in a request">
    <StartLeaf><Feature NAME="baseForm" VALUE="くれる"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="verb"><Feature NAME="baseForm" VALUE="くれる"/></OriginalLeaf>
      <OriginalLeaf ID="ending" AFTER="verb">
        <Feature NAME="baseForm" VALUE="いただけますか|いただけませんか|くれますか|くれませんか"/>
      </OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves><EditedLeaf ID="ending" COPYFROM="ending"/></EditedLeaves>
  </Rule>
</Rules>
