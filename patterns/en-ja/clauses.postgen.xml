<!-- Edits that reach across a clause. Model-written. -->
<Rules>
  <!-- "Never" and "rarely" are one word in English, but an adverb and a negative predicate in Japanese. -->
  <Rule NAME="negative adverb">
    <StartLeaf><Feature NAME="postGen" VALUE="negate"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="S"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="predicate" DIR="RtoL"><Feature NAME="pos" VALUE="v|adj|aux"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="predicate" COPYFROM="predicate"><Feature NAME="polarity" VALUE="negative"/></EditedLeaf>
    </EditedLeaves>
  </Rule>
</Rules>
