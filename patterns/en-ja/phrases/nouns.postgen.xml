<!-- What a noun phrase owes to the rest of its clause. Model-written. -->
<Rules>
  <!-- Under a negative, 何か and 誰か become 何も and 誰も, which replace the particle. -->
  <Rule NAME="not anything">
    <StartLeaf><Feature NAME="postGen" VALUE="anything"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="Clause|Order|Ask"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="word"><Feature NAME="postGen" VALUE="anything"/></OriginalLeaf>
      <OriginalLeaf ID="particle" AFTER="word"><Feature NAME="baseForm" VALUE="は|が|を"/></OriginalLeaf>
      <OriginalLeaf ID="not" DIR="RtoL"><Feature NAME="polarity" VALUE="negative"/><Feature NAME="pos" VALUE="v|aux|adj"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="word" COPYFROM="word"><Feature NAME="baseForm" VALUE="何も"/></EditedLeaf>
      <EditedLeaf ID="not" COPYFROM="not"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="not anyone">
    <StartLeaf><Feature NAME="postGen" VALUE="anyone"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="Clause|Order|Ask"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="word"><Feature NAME="postGen" VALUE="anyone"/></OriginalLeaf>
      <OriginalLeaf ID="particle" AFTER="word"><Feature NAME="baseForm" VALUE="は|が|を"/></OriginalLeaf>
      <OriginalLeaf ID="not" DIR="RtoL"><Feature NAME="polarity" VALUE="negative"/><Feature NAME="pos" VALUE="v|aux|adj"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="word" COPYFROM="word"><Feature NAME="baseForm" VALUE="誰も"/></EditedLeaf>
      <EditedLeaf ID="not" COPYFROM="not"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="not to anyone">
    <StartLeaf><Feature NAME="postGen" VALUE="anyone"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="Clause|Order|Ask"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="word"><Feature NAME="postGen" VALUE="anyone"/><Feature NAME="baseForm" VALUE="誰か"/></OriginalLeaf>
      <OriginalLeaf ID="particle" AFTER="word"><Feature NAME="baseForm" VALUE="に|と|から"/></OriginalLeaf>
      <OriginalLeaf ID="not" DIR="RtoL"><Feature NAME="polarity" VALUE="negative"/><Feature NAME="pos" VALUE="v|aux|adj"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="word" COPYFROM="word"><Feature NAME="baseForm" VALUE="誰"/></EditedLeaf>
      <EditedLeaf ID="particle" COPYFROM="particle"/>
      <EditedLeaf ID="particle" DELTA="1"><Feature NAME="baseForm" VALUE="も"/></EditedLeaf>
      <EditedLeaf ID="not" COPYFROM="not"/>
    </EditedLeaves>
  </Rule>

  <Rule NAME="not anything of the kind">
    <StartLeaf><Feature NAME="postGen" VALUE="anythingSuch"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="Clause|Order|Ask"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="word"><Feature NAME="postGen" VALUE="anythingSuch"/></OriginalLeaf>
      <OriginalLeaf ID="not" DIR="RtoL"><Feature NAME="polarity" VALUE="negative"/><Feature NAME="pos" VALUE="v|aux|adj"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="word" COPYFROM="word"><Feature NAME="baseForm" VALUE="何も"/></EditedLeaf>
      <EditedLeaf ID="not" COPYFROM="not"/>
    </EditedLeaves>
  </Rule>

  <!-- What is indefinite, or singled out by だけ, cannot be the topic. -->
  <Rule NAME="someone is no topic">
    <StartLeaf><Feature NAME="baseForm" VALUE="誰か|何か|だけ"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="word"><Feature NAME="baseForm" VALUE="誰か|何か|だけ"/></OriginalLeaf>
      <OriginalLeaf ID="particle" AFTER="word"><Feature NAME="baseForm" VALUE="は"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="word" COPYFROM="word"/>
      <EditedLeaf ID="particle" COPYFROM="particle"><Feature NAME="baseForm" VALUE="が"/></EditedLeaf>
    </EditedLeaves>
  </Rule>

  <!-- Nor can a quantity: 多くの人が. -->
  <Rule NAME="many are no topic">
    <StartLeaf><Feature NAME="baseForm" VALUE="多くの|たくさんの|数人の|いくつかの|ますます多くの|人以上の|何百もの|何千もの|何万もの|何百万もの"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="word"><Feature NAME="baseForm" VALUE="多くの|たくさんの|数人の|いくつかの|ますます多くの|人以上の|何百もの|何千もの|何万もの|何百万もの"/></OriginalLeaf>
      <OriginalLeaf ID="noun" AFTER="word"><Feature NAME="pos" VALUE="n"/></OriginalLeaf>
      <OriginalLeaf ID="particle" AFTER="noun"><Feature NAME="baseForm" VALUE="は"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="word" COPYFROM="word"/>
      <EditedLeaf ID="noun" COPYFROM="noun"/>
      <EditedLeaf ID="particle" COPYFROM="particle"><Feature NAME="baseForm" VALUE="が"/></EditedLeaf>
    </EditedLeaves>
  </Rule>
  <Rule NAME="something odd is no topic">
    <StartLeaf><Feature NAME="baseForm" VALUE="何か"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="word"><Feature NAME="baseForm" VALUE="何か"/></OriginalLeaf>
      <OriginalLeaf ID="noun" AFTER="word"><Feature NAME="pos" VALUE="n"/></OriginalLeaf>
      <OriginalLeaf ID="particle" AFTER="noun"><Feature NAME="baseForm" VALUE="は"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="word" COPYFROM="word"/>
      <EditedLeaf ID="noun" COPYFROM="noun"/>
      <EditedLeaf ID="particle" COPYFROM="particle"><Feature NAME="baseForm" VALUE="が"/></EditedLeaf>
    </EditedLeaves>
  </Rule>

  <!-- What is eaten or bought is an object, not a matter. -->
  <Rule NAME="a matter is a thing">
    <StartLeaf><Feature NAME="postGen" VALUE="matter"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="NP|VP|Ask"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="word"><Feature NAME="postGen" VALUE="matter"/><Feature NAME="baseForm" VALUE="こと"/></OriginalLeaf>
      <OriginalLeaf ID="verb"><Feature NAME="baseForm" VALUE="食べる|飲む|買う|欲しい|読む|着る|使う|必要|探す|見せる|見つける|作る|あげる|くれる|持つ|持っている"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="word" COPYFROM="word"><Feature NAME="baseForm" VALUE="もの"/></EditedLeaf>
      <EditedLeaf ID="verb" COPYFROM="verb"/>
    </EditedLeaves>
  </Rule>

  <!-- も follows any particle but は, が and を. -->
  <Rule NAME="to no one">
    <StartLeaf><Feature NAME="baseForm" VALUE="誰も"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="word"><Feature NAME="baseForm" VALUE="誰も"/></OriginalLeaf>
      <OriginalLeaf ID="particle" AFTER="word"><Feature NAME="baseForm" VALUE="に|と|から"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="word" COPYFROM="word"><Feature NAME="baseForm" VALUE="誰"/></EditedLeaf>
      <EditedLeaf ID="particle" COPYFROM="particle"/>
      <EditedLeaf ID="particle" DELTA="1"><Feature NAME="baseForm" VALUE="も"/></EditedLeaf>
    </EditedLeaves>
  </Rule>

  <!-- 何か買う, 2つ買う. -->
  <Rule NAME="a bare object">
    <StartLeaf><Feature NAME="postGen" VALUE="bare|anything"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="word"><Feature NAME="postGen" VALUE="bare|anything"/></OriginalLeaf>
      <OriginalLeaf ID="particle" AFTER="word"><Feature NAME="baseForm" VALUE="を"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="word" COPYFROM="word"/>
    </EditedLeaves>
  </Rule>

  <!-- What belongs to the topic needs no possessive. -->
  <Rule NAME="my goes without saying">
    <StartLeaf><Feature NAME="baseForm" VALUE="私の"/></StartLeaf>
    <Scope TYPE="FARTHEST"><Feature NAME="category" VALUE="Clause|Ask"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="owner"><Feature NAME="baseForm" VALUE="私の"/></OriginalLeaf>
      <OriginalLeaf ID="topic"><Feature NAME="baseForm" VALUE="私"/></OriginalLeaf>
      <OriginalLeaf ID="wa" AFTER="topic"><Feature NAME="baseForm" VALUE="は"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="topic" COPYFROM="topic"/>
      <EditedLeaf ID="wa" COPYFROM="wa"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="your goes without saying">
    <StartLeaf><Feature NAME="baseForm" VALUE="あなたの"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="Clause|Ask"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="owner"><Feature NAME="baseForm" VALUE="あなたの"/></OriginalLeaf>
      <OriginalLeaf ID="topic"><Feature NAME="baseForm" VALUE="あなた"/></OriginalLeaf>
      <OriginalLeaf ID="wa" AFTER="topic"><Feature NAME="baseForm" VALUE="は"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="topic" COPYFROM="topic"/>
      <EditedLeaf ID="wa" COPYFROM="wa"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="his goes without saying">
    <StartLeaf><Feature NAME="baseForm" VALUE="彼の"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="Clause|Ask"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="owner"><Feature NAME="baseForm" VALUE="彼の"/></OriginalLeaf>
      <OriginalLeaf ID="topic"><Feature NAME="baseForm" VALUE="彼|トム|ジョン"/></OriginalLeaf>
      <OriginalLeaf ID="wa" AFTER="topic"><Feature NAME="baseForm" VALUE="は"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="topic" COPYFROM="topic"/>
      <EditedLeaf ID="wa" COPYFROM="wa"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="her goes without saying">
    <StartLeaf><Feature NAME="baseForm" VALUE="彼女の"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="Clause|Ask"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="owner"><Feature NAME="baseForm" VALUE="彼女の"/></OriginalLeaf>
      <OriginalLeaf ID="topic"><Feature NAME="baseForm" VALUE="彼女|メアリー"/></OriginalLeaf>
      <OriginalLeaf ID="wa" AFTER="topic"><Feature NAME="baseForm" VALUE="は"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="topic" COPYFROM="topic"/>
      <EditedLeaf ID="wa" COPYFROM="wa"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="our goes without saying">
    <StartLeaf><Feature NAME="baseForm" VALUE="私たちの"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="Clause|Ask"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="owner"><Feature NAME="baseForm" VALUE="私たちの"/></OriginalLeaf>
      <OriginalLeaf ID="topic"><Feature NAME="baseForm" VALUE="私たち"/></OriginalLeaf>
      <OriginalLeaf ID="wa" AFTER="topic"><Feature NAME="baseForm" VALUE="は"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="topic" COPYFROM="topic"/>
      <EditedLeaf ID="wa" COPYFROM="wa"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="their goes without saying">
    <StartLeaf><Feature NAME="baseForm" VALUE="彼らの"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="Clause|Ask"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="owner"><Feature NAME="baseForm" VALUE="彼らの"/></OriginalLeaf>
      <OriginalLeaf ID="topic"><Feature NAME="baseForm" VALUE="彼ら"/></OriginalLeaf>
      <OriginalLeaf ID="wa" AFTER="topic"><Feature NAME="baseForm" VALUE="は"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="topic" COPYFROM="topic"/>
      <EditedLeaf ID="wa" COPYFROM="wa"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="your in an order">
    <StartLeaf><Feature NAME="baseForm" VALUE="あなたの"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="Order"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="owner"><Feature NAME="baseForm" VALUE="あなたの"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves/>
  </Rule>

  <!-- Under a negative, a choice becomes も too. -->
  <Rule NAME="not any of them">
    <StartLeaf><Feature NAME="baseForm" VALUE="どれか"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="Clause|Order|Ask"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="word"><Feature NAME="baseForm" VALUE="どれか"/></OriginalLeaf>
      <OriginalLeaf ID="particle" AFTER="word"><Feature NAME="baseForm" VALUE="は|が|を"/></OriginalLeaf>
      <OriginalLeaf ID="not" DIR="RtoL"><Feature NAME="polarity" VALUE="negative"/><Feature NAME="pos" VALUE="v|aux|adj"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="word" COPYFROM="word"><Feature NAME="baseForm" VALUE="どれも"/></EditedLeaf>
      <EditedLeaf ID="not" COPYFROM="not"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="not either">
    <StartLeaf><Feature NAME="baseForm" VALUE="どちらか"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="Clause|Order|Ask"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="word"><Feature NAME="baseForm" VALUE="どちらか"/></OriginalLeaf>
      <OriginalLeaf ID="particle" AFTER="word"><Feature NAME="baseForm" VALUE="は|が|を"/></OriginalLeaf>
      <OriginalLeaf ID="not" DIR="RtoL"><Feature NAME="polarity" VALUE="negative"/><Feature NAME="pos" VALUE="v|aux|adj"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="word" COPYFROM="word"><Feature NAME="baseForm" VALUE="どちらも"/></EditedLeaf>
      <EditedLeaf ID="not" COPYFROM="not"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="not anything but">
    <StartLeaf><Feature NAME="baseForm" VALUE="以外なら"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="Clause|Order|Ask"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="but"><Feature NAME="baseForm" VALUE="以外なら"/></OriginalLeaf>
      <OriginalLeaf ID="word" AFTER="but"><Feature NAME="baseForm" VALUE="何でも"/></OriginalLeaf>
      <OriginalLeaf ID="not" DIR="RtoL"><Feature NAME="polarity" VALUE="negative"/><Feature NAME="pos" VALUE="v|aux|adj"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="but" COPYFROM="but"><Feature NAME="baseForm" VALUE="以外は"/></EditedLeaf>
      <EditedLeaf ID="word" COPYFROM="word"><Feature NAME="baseForm" VALUE="何も"/></EditedLeaf>
      <EditedLeaf ID="not" COPYFROM="not"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="not whatever">
    <StartLeaf><Feature NAME="postGen" VALUE="free"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="Clause|Order|Ask"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="word"><Feature NAME="postGen" VALUE="free"/></OriginalLeaf>
      <OriginalLeaf ID="not" DIR="RtoL"><Feature NAME="polarity" VALUE="negative"/><Feature NAME="pos" VALUE="v|aux|adj"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="word" COPYFROM="word"><Feature NAME="baseForm" VALUE="何も"/></EditedLeaf>
      <EditedLeaf ID="not" COPYFROM="not"/>
    </EditedLeaves>
  </Rule>

  <!-- With a verb of going or being, "anywhere" is どこにも under a negative and どこかに in a question. -->
  <Rule NAME="not anywhere">
    <StartLeaf><Feature NAME="baseForm" VALUE="どこでも"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="Clause|Order|Ask"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="word"><Feature NAME="baseForm" VALUE="どこでも"/></OriginalLeaf>
      <OriginalLeaf ID="verb"><Feature NAME="baseForm" VALUE="行く|出かける|ある|いる|見つかる|見つける|見える|見る|置く|連れて行く|泊まる|寄る|旅行する"/></OriginalLeaf>
      <OriginalLeaf ID="not" DIR="RtoL"><Feature NAME="polarity" VALUE="negative"/><Feature NAME="pos" VALUE="v|aux|adj"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="word" COPYFROM="word"><Feature NAME="baseForm" VALUE="どこにも"/></EditedLeaf>
      <EditedLeaf ID="verb" COPYFROM="verb"/>
      <EditedLeaf ID="not" COPYFROM="not"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="goes nowhere">
    <StartLeaf><Feature NAME="baseForm" VALUE="どこでも"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="Clause|Order|Ask"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="word"><Feature NAME="baseForm" VALUE="どこでも"/></OriginalLeaf>
      <OriginalLeaf ID="verb"><Feature NAME="baseForm" VALUE="行く|出かける|ある|いる|見つかる|見つける|見える|見る|置く|連れて行く|泊まる|寄る|旅行する"/><Feature NAME="polarity" VALUE="negative"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="word" COPYFROM="word"><Feature NAME="baseForm" VALUE="どこにも"/></EditedLeaf>
      <EditedLeaf ID="verb" COPYFROM="verb"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="anywhere in a question">
    <StartLeaf><Feature NAME="baseForm" VALUE="どこでも"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="Ask"/></Scope>
    <Unless><Feature NAME="baseForm" VALUE="える"/></Unless>
    <OriginalLeaves>
      <OriginalLeaf ID="word"><Feature NAME="baseForm" VALUE="どこでも"/></OriginalLeaf>
      <OriginalLeaf ID="verb"><Feature NAME="baseForm" VALUE="行く|出かける|ある|寄る"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="word" COPYFROM="word"><Feature NAME="baseForm" VALUE="どこかに"/></EditedLeaf>
      <EditedLeaf ID="verb" COPYFROM="verb"/>
    </EditedLeaves>
  </Rule>

  <!-- The owner is not named twice: 妹の宿題を手伝う. -->
  <Rule NAME="two owners">
    <StartLeaf><Feature NAME="baseForm" VALUE="私の|あなたの|彼の|彼女の|私たちの|彼らの"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="owner"><Feature NAME="baseForm" VALUE="私の|あなたの|彼の|彼女の|私たちの|彼らの"/></OriginalLeaf>
      <OriginalLeaf ID="no" BEFORE="owner"><Feature NAME="baseForm" VALUE="の"/><Feature NAME="pos" VALUE="particle"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="no" COPYFROM="no"/>
    </EditedLeaves>
  </Rule>

  <!-- So many people who did something are news, and no topic. -->
  <Rule NAME="a number is no topic">
    <StartLeaf><Feature NAME="baseForm" VALUE="人の"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="Clause"/></Scope>
    <Unless><Feature NAME="polarity" VALUE="negative"/></Unless>
    <Unless><Feature NAME="baseForm" VALUE="が|その|私の|彼の|彼女の"/></Unless>
    <OriginalLeaves>
      <OriginalLeaf ID="counter"><Feature NAME="baseForm" VALUE="人の"/></OriginalLeaf>
      <OriginalLeaf ID="noun" AFTER="counter"><Feature NAME="pos" VALUE="n"/></OriginalLeaf>
      <OriginalLeaf ID="particle" AFTER="noun"><Feature NAME="baseForm" VALUE="は"/></OriginalLeaf>
      <OriginalLeaf ID="verb" DIR="RtoL"><Feature NAME="pos" VALUE="v"/><Feature NAME="tense" VALUE="past"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="counter" COPYFROM="counter"/>
      <EditedLeaf ID="noun" COPYFROM="noun"/>
      <EditedLeaf ID="particle" COPYFROM="particle"><Feature NAME="baseForm" VALUE="が"/></EditedLeaf>
      <EditedLeaf ID="verb" COPYFROM="verb"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="a few are no topic">
    <StartLeaf><Feature NAME="baseForm" VALUE="数人|人以上の人"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="people"><Feature NAME="baseForm" VALUE="数人|人以上の人"/></OriginalLeaf>
      <OriginalLeaf ID="particle" AFTER="people"><Feature NAME="baseForm" VALUE="は"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="people" COPYFROM="people"/>
      <EditedLeaf ID="particle" COPYFROM="particle"><Feature NAME="baseForm" VALUE="が"/></EditedLeaf>
    </EditedLeaves>
  </Rule>

  <!-- これ and それ have no owner. -->
  <Rule NAME="my this">
    <StartLeaf><Feature NAME="baseForm" VALUE="の"/><Feature NAME="pos" VALUE="particle"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="no"><Feature NAME="baseForm" VALUE="の"/><Feature NAME="pos" VALUE="particle"/></OriginalLeaf>
      <OriginalLeaf ID="owner" BEFORE="no"><Feature NAME="pos" VALUE="pron"/></OriginalLeaf>
      <OriginalLeaf ID="thing" AFTER="no"><Feature NAME="baseForm" VALUE="これ|それ"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="thing" COPYFROM="thing"/>
    </EditedLeaves>
  </Rule>

  <!-- "All" is a degree when the subject is one person. -->
  <Rule NAME="all of one">
    <StartLeaf><Feature NAME="baseForm" VALUE="みんな"/></StartLeaf>
    <Unless><Feature NAME="baseForm" VALUE="と"/></Unless>
    <OriginalLeaves>
      <OriginalLeaf ID="all"><Feature NAME="baseForm" VALUE="みんな"/><Feature NAME="pos" VALUE="pron" NOT="true"/></OriginalLeaf>
      <OriginalLeaf ID="wa" BEFORE="all"><Feature NAME="baseForm" VALUE="は"/></OriginalLeaf>
      <OriginalLeaf ID="one" BEFORE="wa"><Feature NAME="baseForm" VALUE="私|彼|彼女|トム|メアリー"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="all" COPYFROM="all"><Feature NAME="baseForm" VALUE="すっかり"/></EditedLeaf>
      <EditedLeaf ID="wa" COPYFROM="wa"/>
      <EditedLeaf ID="one" COPYFROM="one"/>
    </EditedLeaves>
  </Rule>
</Rules>
