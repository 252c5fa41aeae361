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

  <!-- The negative of 知っている is 知らない. -->
  <Rule NAME="not knowing">
    <StartLeaf><Feature NAME="baseForm" VALUE="知っている"/><Feature NAME="polarity" VALUE="negative"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="verb">
        <Feature NAME="baseForm" VALUE="知っている"/><Feature NAME="polarity" VALUE="negative"/>
      </OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="verb" COPYFROM="verb"><Feature NAME="baseForm" VALUE="知る"/></EditedLeaf>
    </EditedLeaves>
  </Rule>

  <!-- Under a negative, "very" is "not much". -->
  <Rule NAME="not very">
    <StartLeaf><Feature NAME="baseForm" VALUE="とても"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="VP"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="degree"><Feature NAME="baseForm" VALUE="とても"/></OriginalLeaf>
      <OriginalLeaf ID="predicate" DIR="RtoL"><Feature NAME="polarity" VALUE="negative"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="degree" COPYFROM="degree"><Feature NAME="baseForm" VALUE="あまり"/></EditedLeaf>
      <EditedLeaf ID="predicate" COPYFROM="predicate"/>
    </EditedLeaves>
  </Rule>

  <!-- These verbs say "can" by themselves. -->
  <Rule NAME="already potential">
    <StartLeaf><Feature NAME="baseForm" VALUE="える"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="can"><Feature NAME="baseForm" VALUE="える"/></OriginalLeaf>
      <OriginalLeaf ID="verb" BEFORE="can">
        <Feature NAME="baseForm" VALUE="分かる|わかる|見える|聞こえる|できる|見つかる|ある|要る|見られる|合う|間に合う"/>
      </OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves><EditedLeaf ID="verb" COPYFROM="verb"/></EditedLeaves>
  </Rule>

  <!-- A topic is not said twice in a row. -->
  <Rule NAME="repeated I">
    <StartLeaf><Feature NAME="baseForm" VALUE="私"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="topic"><Feature NAME="baseForm" VALUE="私"/></OriginalLeaf>
      <OriginalLeaf ID="wa" AFTER="topic"><Feature NAME="baseForm" VALUE="は"/></OriginalLeaf>
      <OriginalLeaf ID="again" AFTER="wa"><Feature NAME="baseForm" VALUE="私"/></OriginalLeaf>
      <OriginalLeaf ID="particle" AFTER="again"><Feature NAME="baseForm" VALUE="は|が"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves><EditedLeaf ID="topic" COPYFROM="topic"/><EditedLeaf ID="wa" COPYFROM="wa"/></EditedLeaves>
  </Rule>
  <Rule NAME="repeated we">
    <StartLeaf><Feature NAME="baseForm" VALUE="私たち"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="topic"><Feature NAME="baseForm" VALUE="私たち"/></OriginalLeaf>
      <OriginalLeaf ID="wa" AFTER="topic"><Feature NAME="baseForm" VALUE="は"/></OriginalLeaf>
      <OriginalLeaf ID="again" AFTER="wa"><Feature NAME="baseForm" VALUE="私たち"/></OriginalLeaf>
      <OriginalLeaf ID="particle" AFTER="again"><Feature NAME="baseForm" VALUE="は|が"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves><EditedLeaf ID="topic" COPYFROM="topic"/><EditedLeaf ID="wa" COPYFROM="wa"/></EditedLeaves>
  </Rule>
  <Rule NAME="repeated they">
    <StartLeaf><Feature NAME="baseForm" VALUE="彼ら"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="topic"><Feature NAME="baseForm" VALUE="彼ら"/></OriginalLeaf>
      <OriginalLeaf ID="wa" AFTER="topic"><Feature NAME="baseForm" VALUE="は"/></OriginalLeaf>
      <OriginalLeaf ID="again" AFTER="wa"><Feature NAME="baseForm" VALUE="彼ら"/></OriginalLeaf>
      <OriginalLeaf ID="particle" AFTER="again"><Feature NAME="baseForm" VALUE="は|が"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves><EditedLeaf ID="topic" COPYFROM="topic"/><EditedLeaf ID="wa" COPYFROM="wa"/></EditedLeaves>
  </Rule>
  <Rule NAME="repeated he">
    <StartLeaf><Feature NAME="baseForm" VALUE="彼"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="topic"><Feature NAME="baseForm" VALUE="彼"/></OriginalLeaf>
      <OriginalLeaf ID="wa" AFTER="topic"><Feature NAME="baseForm" VALUE="は"/></OriginalLeaf>
      <OriginalLeaf ID="again" AFTER="wa"><Feature NAME="baseForm" VALUE="彼"/></OriginalLeaf>
      <OriginalLeaf ID="particle" AFTER="again"><Feature NAME="baseForm" VALUE="は|が"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves><EditedLeaf ID="topic" COPYFROM="topic"/><EditedLeaf ID="wa" COPYFROM="wa"/></EditedLeaves>
  </Rule>
  <Rule NAME="repeated she">
    <StartLeaf><Feature NAME="baseForm" VALUE="彼女"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="topic"><Feature NAME="baseForm" VALUE="彼女"/></OriginalLeaf>
      <OriginalLeaf ID="wa" AFTER="topic"><Feature NAME="baseForm" VALUE="は"/></OriginalLeaf>
      <OriginalLeaf ID="again" AFTER="wa"><Feature NAME="baseForm" VALUE="彼女"/></OriginalLeaf>
      <OriginalLeaf ID="particle" AFTER="again"><Feature NAME="baseForm" VALUE="は|が"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves><EditedLeaf ID="topic" COPYFROM="topic"/><EditedLeaf ID="wa" COPYFROM="wa"/></EditedLeaves>
  </Rule>

  <!-- Under a negative, "much" and "many" are "not much" too. -->
  <Rule NAME="not much">
    <StartLeaf><Feature NAME="baseForm" VALUE="たくさんの"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="VP"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="amount"><Feature NAME="baseForm" VALUE="たくさんの"/></OriginalLeaf>
      <OriginalLeaf ID="predicate" DIR="RtoL"><Feature NAME="polarity" VALUE="negative"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="amount" COPYFROM="amount"><Feature NAME="baseForm" VALUE="あまり"/></EditedLeaf>
      <EditedLeaf ID="predicate" COPYFROM="predicate"/>
    </EditedLeaves>
  </Rule>
</Rules>
