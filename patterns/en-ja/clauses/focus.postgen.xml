<!-- Model-written. -->
<Rules>
  <!-- "Also" is も on the object, or else on the subject. -->
  <Rule NAME="also the object">
    <StartLeaf><Feature NAME="postGen" VALUE="also"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="VP"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="also"><Feature NAME="postGen" VALUE="also"/></OriginalLeaf>
      <OriginalLeaf ID="particle" DIR="RtoL">
        <Feature NAME="category" VALUE="VP"/>
        <Feature NAME="baseForm" VALUE="を|が"/>
      </OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="particle" COPYFROM="particle"><Feature NAME="baseForm" VALUE="も"/></EditedLeaf>
    </EditedLeaves>
  </Rule>
  <Rule NAME="also the subject">
    <StartLeaf><Feature NAME="postGen" VALUE="also"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="also"><Feature NAME="postGen" VALUE="also"/></OriginalLeaf>
      <OriginalLeaf ID="particle" BEFORE="also">
        <Feature NAME="category" VALUE="Subj"/>
        <Feature NAME="baseForm" VALUE="は|が"/>
      </OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="particle" COPYFROM="particle"><Feature NAME="baseForm" VALUE="も"/></EditedLeaf>
    </EditedLeaves>
  </Rule>

  <!-- "Even" is さえ on the object. A denial with no object does without it. -->
  <Rule NAME="even the object">
    <StartLeaf><Feature NAME="postGen" VALUE="even"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="VP"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="even"><Feature NAME="postGen" VALUE="even"/></OriginalLeaf>
      <OriginalLeaf ID="particle" DIR="RtoL">
        <Feature NAME="category" VALUE="VP"/>
        <Feature NAME="baseForm" VALUE="を|が"/>
      </OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="particle" COPYFROM="particle"><Feature NAME="baseForm" VALUE="さえ"/></EditedLeaf>
    </EditedLeaves>
  </Rule>
  <Rule NAME="not even">
    <StartLeaf><Feature NAME="postGen" VALUE="even"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="VP"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="even"><Feature NAME="postGen" VALUE="even"/></OriginalLeaf>
      <OriginalLeaf ID="denial"><Feature NAME="polarity" VALUE="negative"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="denial" COPYFROM="denial"/>
    </EditedLeaves>
  </Rule>

  <!-- "Never" and "again" are one word. -->
  <Rule NAME="never again">
    <StartLeaf><Feature NAME="baseForm" VALUE="決して|絶対に"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="VP|Order"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="never"><Feature NAME="baseForm" VALUE="決して|絶対に"/></OriginalLeaf>
      <OriginalLeaf ID="again" AFTER="never"><Feature NAME="baseForm" VALUE="また"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="again" COPYFROM="again"><Feature NAME="baseForm" VALUE="二度と"/></EditedLeaf>
    </EditedLeaves>
  </Rule>
</Rules>
