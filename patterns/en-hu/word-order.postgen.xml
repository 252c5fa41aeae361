<Rules>
  <!-- 4-verbs.pat writes ∅ for a verb's prefix and fixed words. It is still there if the verb has none. -->
  <Rule NAME="empty place">
    <StartLeaf><Feature NAME="baseForm" VALUE="∅"/></StartLeaf>
    <OriginalLeaves><OriginalLeaf ID="1"><Feature NAME="baseForm" VALUE="∅"/></OriginalLeaf></OriginalLeaves>
    <EditedLeaves/>
  </Rule>

  <!-- Something must stand before fog, kell and akar. With no prefix, it is the infinitive: várni fogok. -->
  <Rule NAME="infinitive first">
    <StartLeaf><Feature NAME="postGen" VALUE="host"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="aux"><Feature NAME="postGen" VALUE="host"/></OriginalLeaf>
      <OriginalLeaf ID="verb" AFTER="aux"><Feature NAME="postGen" VALUE="landing"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="aux" COPYFROM="verb"><Feature NAME="postGen" VALUE="placed"/></EditedLeaf>
      <EditedLeaf ID="verb" COPYFROM="aux"><Feature NAME="postGen" VALUE="placed"/></EditedLeaf>
    </EditedLeaves>
  </Rule>

  <!-- Otherwise the auxiliary goes between the prefix and its verb: haza fogok menni. -->
  <Rule NAME="auxiliary after the prefix">
    <StartLeaf><Feature NAME="postGen" VALUE="host|light"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="Fin|VP"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="aux"><Feature NAME="postGen" VALUE="host|light"/></OriginalLeaf>
      <OriginalLeaf ID="verb"><Feature NAME="postGen" VALUE="landing"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="verb" COPYFROM="verb"><Feature NAME="postGen" VALUE="placed"/></EditedLeaf>
      <EditedLeaf ID="verb" COPYFROM="aux" DELTA="-1"><Feature NAME="postGen" VALUE="placed"/></EditedLeaf>
    </EditedLeaves>
  </Rule>

  <!-- Before an adjective or a noun, the third person of van is not said in the present. -->
  <Rule NAME="no copula">
    <StartLeaf>
      <Feature NAME="postGen" VALUE="copula"/><Feature NAME="personNum" VALUE="3sg|3pl"/>
      <Feature NAME="tense" VALUE="present"/><Feature NAME="mood" VALUE="indicative"/>
      <Feature NAME="potential" VALUE="yes" NOT="true"/>
    </StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="1">
        <Feature NAME="postGen" VALUE="copula"/><Feature NAME="personNum" VALUE="3sg|3pl"/>
        <Feature NAME="tense" VALUE="present"/><Feature NAME="mood" VALUE="indicative"/>
        <Feature NAME="potential" VALUE="yes" NOT="true"/>
      </OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves/>
  </Rule>

  <!-- Negative concord: under nem or ne, "any" is negative too. -->
  <Rule NAME="semmi">
    <StartLeaf><Feature NAME="postGen" VALUE="any"/><Feature NAME="baseForm" VALUE="valami"/></StartLeaf>
    <Scope TYPE="FARTHEST"><Feature NAME="category" VALUE="Pred"/><Feature NAME="negative" VALUE="yes"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="1"><Feature NAME="postGen" VALUE="any"/><Feature NAME="baseForm" VALUE="valami"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves><EditedLeaf ID="1" COPYFROM="1"><Feature NAME="baseForm" VALUE="semmi"/></EditedLeaf></EditedLeaves>
  </Rule>
  <Rule NAME="senki">
    <StartLeaf><Feature NAME="postGen" VALUE="any"/><Feature NAME="baseForm" VALUE="valaki"/></StartLeaf>
    <Scope TYPE="FARTHEST"><Feature NAME="category" VALUE="Pred"/><Feature NAME="negative" VALUE="yes"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="1"><Feature NAME="postGen" VALUE="any"/><Feature NAME="baseForm" VALUE="valaki"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves><EditedLeaf ID="1" COPYFROM="1"><Feature NAME="baseForm" VALUE="senki"/></EditedLeaf></EditedLeaves>
  </Rule>
  <Rule NAME="sehol">
    <StartLeaf><Feature NAME="postGen" VALUE="any"/><Feature NAME="baseForm" VALUE="valahol"/></StartLeaf>
    <Scope TYPE="FARTHEST"><Feature NAME="category" VALUE="Pred"/><Feature NAME="negative" VALUE="yes"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="1"><Feature NAME="postGen" VALUE="any"/><Feature NAME="baseForm" VALUE="valahol"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves><EditedLeaf ID="1" COPYFROM="1"><Feature NAME="baseForm" VALUE="sehol"/></EditedLeaf></EditedLeaves>
  </Rule>
  <Rule NAME="sehova">
    <StartLeaf><Feature NAME="postGen" VALUE="any"/><Feature NAME="baseForm" VALUE="valahova"/></StartLeaf>
    <Scope TYPE="FARTHEST"><Feature NAME="category" VALUE="Pred"/><Feature NAME="negative" VALUE="yes"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="1"><Feature NAME="postGen" VALUE="any"/><Feature NAME="baseForm" VALUE="valahova"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves><EditedLeaf ID="1" COPYFROM="1"><Feature NAME="baseForm" VALUE="sehova"/></EditedLeaf></EditedLeaves>
  </Rule>

  <Rule NAME="soha">
    <StartLeaf><Feature NAME="baseForm" VALUE="valaha"/></StartLeaf>
    <Scope TYPE="FARTHEST"><Feature NAME="category" VALUE="Pred"/><Feature NAME="negative" VALUE="yes"/></Scope>
    <OriginalLeaves><OriginalLeaf ID="1"><Feature NAME="baseForm" VALUE="valaha"/></OriginalLeaf></OriginalLeaves>
    <EditedLeaves><EditedLeaf ID="1"><Feature NAME="baseForm" VALUE="soha"/></EditedLeaf></EditedLeaves>
  </Rule>

  <!-- Where van is said, "nem van" is one word. -->
  <Rule NAME="nincs">
    <StartLeaf><Feature NAME="baseForm" VALUE="nem"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="not"><Feature NAME="baseForm" VALUE="nem"/></OriginalLeaf>
      <OriginalLeaf ID="verb" AFTER="not">
        <Feature NAME="baseForm" VALUE="van"/><Feature NAME="personNum" VALUE="3sg"/>
        <Feature NAME="tense" VALUE="present"/><Feature NAME="mood" VALUE="indicative"/>
        <Feature NAME="potential" VALUE="yes" NOT="true"/>
      </OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="not"><Feature NAME="baseForm" VALUE="nincs"/></EditedLeaf>
    </EditedLeaves>
  </Rule>
  <Rule NAME="nincsenek">
    <StartLeaf><Feature NAME="baseForm" VALUE="nem"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="not"><Feature NAME="baseForm" VALUE="nem"/></OriginalLeaf>
      <OriginalLeaf ID="verb" AFTER="not">
        <Feature NAME="baseForm" VALUE="van"/><Feature NAME="personNum" VALUE="3pl"/>
        <Feature NAME="tense" VALUE="present"/><Feature NAME="mood" VALUE="indicative"/>
        <Feature NAME="potential" VALUE="yes" NOT="true"/>
      </OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="not"><Feature NAME="baseForm" VALUE="nincsenek"/></EditedLeaf>
    </EditedLeaves>
  </Rule>

  <!-- "is" and a negation fuse. -->
  <Rule NAME="sem">
    <StartLeaf><Feature NAME="baseForm" VALUE="is"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="too"><Feature NAME="baseForm" VALUE="is"/></OriginalLeaf>
      <OriginalLeaf ID="not" AFTER="too"><Feature NAME="baseForm" VALUE="nem"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves><EditedLeaf ID="not"><Feature NAME="baseForm" VALUE="sem"/></EditedLeaf></EditedLeaves>
  </Rule>
  <Rule NAME="sincs">
    <StartLeaf><Feature NAME="baseForm" VALUE="is"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="too"><Feature NAME="baseForm" VALUE="is"/></OriginalLeaf>
      <OriginalLeaf ID="not" AFTER="too"><Feature NAME="baseForm" VALUE="nincs"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves><EditedLeaf ID="not"><Feature NAME="baseForm" VALUE="sincs"/></EditedLeaf></EditedLeaves>
  </Rule>
  <Rule NAME="sincsenek">
    <StartLeaf><Feature NAME="baseForm" VALUE="is"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="too"><Feature NAME="baseForm" VALUE="is"/></OriginalLeaf>
      <OriginalLeaf ID="not" AFTER="too"><Feature NAME="baseForm" VALUE="nincsenek"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves><EditedLeaf ID="not"><Feature NAME="baseForm" VALUE="sincsenek"/></EditedLeaf></EditedLeaves>
  </Rule>
</Rules>
