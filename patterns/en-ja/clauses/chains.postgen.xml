<!-- Verbs, adjectives and auxiliaries that come from different patterns and do not simply join. Model-written. -->
<Rules>
  <!-- "Can be done" is the potential of the active verb. -->
  <Rule NAME="can be done">
    <StartLeaf><Feature NAME="baseForm" VALUE="える"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="ending"><Feature NAME="baseForm" VALUE="える"/></OriginalLeaf>
      <OriginalLeaf ID="word" BEFORE="ending"><Feature NAME="postGen" VALUE="passive"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="word" COPYFROM="word"><Feature NAME="baseForm" VALUE="える"/></EditedLeaf>
    </EditedLeaves>
  </Rule>
  <Rule NAME="cannot be done">
    <StartLeaf><Feature NAME="baseForm" VALUE="はずがない"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="ending"><Feature NAME="baseForm" VALUE="はずがない"/></OriginalLeaf>
      <OriginalLeaf ID="word" BEFORE="ending"><Feature NAME="postGen" VALUE="passive"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="word" COPYFROM="word">
        <Feature NAME="baseForm" VALUE="える"/>
        <Feature NAME="polarity" VALUE="negative"/>
      </EditedLeaf>
    </EditedLeaves>
  </Rule>

  <!-- "Must be done" is a duty and no guess. -->
  <Rule NAME="must be done">
    <StartLeaf><Feature NAME="baseForm" VALUE="に違いない"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="ending"><Feature NAME="baseForm" VALUE="に違いない"/></OriginalLeaf>
      <OriginalLeaf ID="word" BEFORE="ending">
        <Feature NAME="postGen" VALUE="passive"/>
        <Feature NAME="tense" VALUE="past" NOT="true"/>
      </OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="word" COPYFROM="word"/>
      <EditedLeaf ID="ending" COPYFROM="ending"><Feature NAME="baseForm" VALUE="なければならない"/></EditedLeaf>
    </EditedLeaves>
  </Rule>

  <!-- To be able to remember is to recall, and to be able to know is to tell. -->
  <Rule NAME="can remember">
    <StartLeaf><Feature NAME="baseForm" VALUE="える"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="ending"><Feature NAME="baseForm" VALUE="える"/></OriginalLeaf>
      <OriginalLeaf ID="word" BEFORE="ending"><Feature NAME="baseForm" VALUE="覚えている"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="word" COPYFROM="word"><Feature NAME="baseForm" VALUE="思い出す"/></EditedLeaf>
      <EditedLeaf ID="ending" COPYFROM="ending"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="can know">
    <StartLeaf><Feature NAME="baseForm" VALUE="える"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="ending"><Feature NAME="baseForm" VALUE="える"/></OriginalLeaf>
      <OriginalLeaf ID="word" BEFORE="ending"><Feature NAME="baseForm" VALUE="知っている"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="word" COPYFROM="word"><Feature NAME="baseForm" VALUE="わかる"/></EditedLeaf>
      <EditedLeaf ID="ending" COPYFROM="ending"/>
    </EditedLeaves>
  </Rule>

  <!-- A quality that "can be" is sometimes so. -->
  <Rule NAME="can be">
    <StartLeaf><Feature NAME="baseForm" VALUE="える"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="ending"><Feature NAME="baseForm" VALUE="える"/></OriginalLeaf>
      <OriginalLeaf ID="word" BEFORE="ending"><Feature NAME="pos" VALUE="adj"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="word" COPYFROM="word"/>
      <EditedLeaf ID="ending" COPYFROM="ending"><Feature NAME="baseForm" VALUE="こともある"/></EditedLeaf>
    </EditedLeaves>
  </Rule>

  <!-- Nobody intends a quality, a passive or a mishap. -->
  <Rule NAME="going to be">
    <StartLeaf><Feature NAME="postGen" VALUE="plan"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="ending"><Feature NAME="postGen" VALUE="plan"/></OriginalLeaf>
      <OriginalLeaf ID="word" BEFORE="ending"><Feature NAME="pos" VALUE="adj"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="word" COPYFROM="word"/>
      <EditedLeaf ID="ending" COPYFROM="ending"><Feature NAME="baseForm" VALUE="なる"/></EditedLeaf>
    </EditedLeaves>
  </Rule>
  <Rule NAME="going to happen">
    <StartLeaf><Feature NAME="postGen" VALUE="plan"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="ending"><Feature NAME="postGen" VALUE="plan"/></OriginalLeaf>
      <OriginalLeaf ID="word" BEFORE="ending">
        <Feature NAME="baseForm" VALUE="れる|死ぬ|遅れる|遅刻する|負ける|失敗する|気を失う|風邪をひく|後悔する|後悔している|なくす|失う|落ちる|けがをする|なる|困る|太る|吐く|乗り遅れる|電車に乗り遅れる|バスに乗り遅れる|逃す|気に入る|首になる|病気になる|怒る|怒っている"/>
      </OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="word" COPYFROM="word"/>
      <EditedLeaf ID="ending" COPYFROM="ending"><Feature NAME="baseForm" VALUE="ことになる"/></EditedLeaf>
    </EditedLeaves>
  </Rule>

  <!-- What one wants, plans or decides to be, one is to become. -->
  <Rule NAME="become a noun">
    <StartLeaf>
      <Feature NAME="baseForm" VALUE="たい|たがる|てほしい|つもりだ|予定だ|ようとする|ことにする|ことを決意する|ことを望んでいる|ために|始める|たいと思っている|まで|前に|える"/>
    </StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="ending">
        <Feature NAME="baseForm" VALUE="たい|たがる|てほしい|つもりだ|予定だ|ようとする|ことにする|ことを決意する|ことを望んでいる|ために|始める|たいと思っている|まで|前に|える"/>
      </OriginalLeaf>
      <OriginalLeaf ID="word" BEFORE="ending">
        <Feature NAME="baseForm" VALUE="だ"/>
        <Feature NAME="pos" VALUE="aux"/>
      </OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="word"><Feature NAME="baseForm" VALUE="に"/><Feature NAME="pos" VALUE="particle"/></EditedLeaf>
      <EditedLeaf ID="word" DELTA="1" COPYFROM="word">
        <Feature NAME="baseForm" VALUE="なる"/>
        <Feature NAME="pos" VALUE="v"/>
      </EditedLeaf>
      <EditedLeaf ID="ending" COPYFROM="ending"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="will be a noun">
    <StartLeaf><Feature NAME="postGen" VALUE="future"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="ending"><Feature NAME="postGen" VALUE="future"/></OriginalLeaf>
      <OriginalLeaf ID="word" BEFORE="ending">
        <Feature NAME="baseForm" VALUE="だ"/>
        <Feature NAME="pos" VALUE="aux"/>
      </OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="word"><Feature NAME="baseForm" VALUE="に"/><Feature NAME="pos" VALUE="particle"/></EditedLeaf>
      <EditedLeaf ID="word" DELTA="1" COPYFROM="word">
        <Feature NAME="baseForm" VALUE="なる"/>
        <Feature NAME="pos" VALUE="v"/>
      </EditedLeaf>
      <EditedLeaf ID="ending" COPYFROM="ending"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="will be so">
    <StartLeaf><Feature NAME="postGen" VALUE="future"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="ending"><Feature NAME="postGen" VALUE="future"/></OriginalLeaf>
      <OriginalLeaf ID="word" BEFORE="ending">
        <Feature NAME="pos" VALUE="adj"/>
        <Feature NAME="baseForm" VALUE="大丈夫|難しい|簡単|十分|安全|無理|不可能|可能|危険|便利|重要|大切|平気|結構" NOT="true"/>
      </OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="word" COPYFROM="word"/>
      <EditedLeaf ID="word" DELTA="1">
        <Feature NAME="baseForm" VALUE="なる"/>
        <Feature NAME="pos" VALUE="aux"/>
      </EditedLeaf>
      <EditedLeaf ID="ending" COPYFROM="ending"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="let us be">
    <StartLeaf>
      <Feature NAME="baseForm" VALUE="だ"/>
      <Feature NAME="pos" VALUE="aux"/>
      <Feature NAME="inflection" VALUE="volitional"/>
    </StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="word">
        <Feature NAME="baseForm" VALUE="だ"/>
        <Feature NAME="pos" VALUE="aux"/>
        <Feature NAME="inflection" VALUE="volitional"/>
      </OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="word"><Feature NAME="baseForm" VALUE="に"/><Feature NAME="pos" VALUE="particle"/></EditedLeaf>
      <EditedLeaf ID="word" DELTA="1" COPYFROM="word">
        <Feature NAME="baseForm" VALUE="なる"/>
        <Feature NAME="pos" VALUE="v"/>
      </EditedLeaf>
    </EditedLeaves>
  </Rule>
  <Rule NAME="let us be so">
    <StartLeaf><Feature NAME="pos" VALUE="adj"/><Feature NAME="inflection" VALUE="volitional"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="word">
        <Feature NAME="pos" VALUE="adj"/>
        <Feature NAME="inflection" VALUE="volitional"/>
      </OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="word" COPYFROM="word"/>
      <EditedLeaf ID="word" DELTA="1">
        <Feature NAME="baseForm" VALUE="する"/>
        <Feature NAME="pos" VALUE="aux"/>
      </EditedLeaf>
    </EditedLeaves>
  </Rule>
  <Rule NAME="become an adjective">
    <StartLeaf>
      <Feature NAME="baseForm" VALUE="たい|たがる|てほしい|つもりだ|予定だ|ようとする|ことにする|ことを決意する|ことを望んでいる|ために|始める|たいと思っている|まで|前に"/>
    </StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="ending">
        <Feature NAME="baseForm" VALUE="たい|たがる|てほしい|つもりだ|予定だ|ようとする|ことにする|ことを決意する|ことを望んでいる|ために|始める|たいと思っている|まで|前に"/>
      </OriginalLeaf>
      <OriginalLeaf ID="word" BEFORE="ending"><Feature NAME="pos" VALUE="adj"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="word" COPYFROM="word"/>
      <EditedLeaf ID="word" DELTA="1">
        <Feature NAME="baseForm" VALUE="なる"/>
        <Feature NAME="pos" VALUE="aux"/>
      </EditedLeaf>
      <EditedLeaf ID="ending" COPYFROM="ending"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="want to be able">
    <StartLeaf><Feature NAME="baseForm" VALUE="たい|てほしい"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="ending"><Feature NAME="baseForm" VALUE="たい|てほしい"/></OriginalLeaf>
      <OriginalLeaf ID="word" BEFORE="ending"><Feature NAME="baseForm" VALUE="ことができる"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="word" COPYFROM="word"><Feature NAME="baseForm" VALUE="える"/></EditedLeaf>
      <EditedLeaf ID="word" DELTA="1">
        <Feature NAME="baseForm" VALUE="なる"/>
        <Feature NAME="pos" VALUE="aux"/>
      </EditedLeaf>
      <EditedLeaf ID="ending" COPYFROM="ending"/>
    </EditedLeaves>
  </Rule>

  <!-- The bare copula cannot stand before a noun. -->
  <Rule NAME="copula before koto">
    <StartLeaf><Feature NAME="baseForm" VALUE="こと|ことだ|ことを|ことが|ことに|必要がある|必要はない"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="ending"><Feature NAME="baseForm" VALUE="こと|ことだ|ことを|ことが|ことに|必要がある|必要はない"/></OriginalLeaf>
      <OriginalLeaf ID="word" BEFORE="ending">
        <Feature NAME="baseForm" VALUE="だ"/>
        <Feature NAME="pos" VALUE="aux"/>
        <Feature NAME="tense" VALUE="past" NOT="true"/>
        <Feature NAME="polarity" VALUE="negative" NOT="true"/>
      </OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="word" COPYFROM="word">
        <Feature NAME="baseForm" VALUE="である"/>
        <Feature NAME="inflection" VALUE="plain"/>
      </EditedLeaf>
      <EditedLeaf ID="ending" COPYFROM="ending"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="pretend to be">
    <StartLeaf><Feature NAME="baseForm" VALUE="ふりをする"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="ending"><Feature NAME="baseForm" VALUE="ふりをする"/></OriginalLeaf>
      <OriginalLeaf ID="word" BEFORE="ending"><Feature NAME="pos" VALUE="aux|adj"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="word" COPYFROM="word"/>
      <EditedLeaf ID="ending" COPYFROM="ending"><Feature NAME="follows" VALUE="attributive"/></EditedLeaf>
    </EditedLeaves>
  </Rule>

  <!-- An order to be something is an order to act so. -->
  <Rule NAME="be so, please">
    <StartLeaf><Feature NAME="baseForm" VALUE="てください"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="ending"><Feature NAME="baseForm" VALUE="てください"/></OriginalLeaf>
      <OriginalLeaf ID="word" BEFORE="ending"><Feature NAME="pos" VALUE="adj"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="word" COPYFROM="word"/>
      <EditedLeaf ID="word" DELTA="1">
        <Feature NAME="baseForm" VALUE="する"/>
        <Feature NAME="pos" VALUE="aux"/>
      </EditedLeaf>
      <EditedLeaf ID="ending" COPYFROM="ending"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="do not be so">
    <StartLeaf><Feature NAME="baseForm" VALUE="ないで"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="ending"><Feature NAME="baseForm" VALUE="ないで"/></OriginalLeaf>
      <OriginalLeaf ID="word" BEFORE="ending"><Feature NAME="pos" VALUE="adj"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="word" COPYFROM="word"/>
      <EditedLeaf ID="word" DELTA="1">
        <Feature NAME="baseForm" VALUE="なる"/>
        <Feature NAME="pos" VALUE="aux"/>
      </EditedLeaf>
      <EditedLeaf ID="ending" COPYFROM="ending"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="do not be one">
    <StartLeaf><Feature NAME="baseForm" VALUE="ないで"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="ending"><Feature NAME="baseForm" VALUE="ないで"/></OriginalLeaf>
      <OriginalLeaf ID="word" BEFORE="ending">
        <Feature NAME="baseForm" VALUE="だ"/>
        <Feature NAME="pos" VALUE="aux"/>
      </OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="word"><Feature NAME="baseForm" VALUE="に"/><Feature NAME="pos" VALUE="particle"/></EditedLeaf>
      <EditedLeaf ID="word" DELTA="1" COPYFROM="word">
        <Feature NAME="baseForm" VALUE="なる"/>
        <Feature NAME="pos" VALUE="v"/>
      </EditedLeaf>
      <EditedLeaf ID="ending" COPYFROM="ending"/>
    </EditedLeaves>
  </Rule>

  <!-- A state in ている is an event again when it is wanted, begun, ordered or still to come, unless it is one to keep up. -->
  <Rule NAME="state as an event">
    <StartLeaf>
      <Feature NAME="baseForm" VALUE="たい|たいと思っている|気になれない|つもりはない|たがる|える|せる|れる|なる|始める|続ける|ようとする|ことにする|つもりだ|予定だ|ことができる|べきだ|たほうがいい|ないほうがいい|なければならない|てはいけない|てもいい|てください|ないで|てほしい|てしまう|てみる|たことがある|ずに|ながら|ために|ようになる|やすい|にくい|のが好きだ|のをやめる"/>
    </StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="ending">
        <Feature NAME="baseForm" VALUE="たい|たいと思っている|気になれない|つもりはない|たがる|える|せる|れる|なる|始める|続ける|ようとする|ことにする|つもりだ|予定だ|ことができる|べきだ|たほうがいい|ないほうがいい|なければならない|てはいけない|てもいい|てください|ないで|てほしい|てしまう|てみる|たことがある|ずに|ながら|ために|ようになる|やすい|にくい|のが好きだ|のをやめる"/>
      </OriginalLeaf>
      <OriginalLeaf ID="word" BEFORE="ending">
        <Feature NAME="pos" VALUE="v"/>
        <Feature NAME="baseForm" VALUE="じっとしている|黙っている|起きている|静かにしている|待っている|覚えている|生きている|立っている|座っている|落ち着いている|離れている" NOT="true"/>
      </OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="word" COPYFROM="word"><Feature NAME="aspect" VALUE="simple"/></EditedLeaf>
      <EditedLeaf ID="ending" COPYFROM="ending"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="state to come">
    <StartLeaf><Feature NAME="postGen" VALUE="future"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="ending"><Feature NAME="postGen" VALUE="future"/></OriginalLeaf>
      <OriginalLeaf ID="word" BEFORE="ending">
        <Feature NAME="pos" VALUE="v"/>
        <Feature NAME="baseForm" VALUE="じっとしている|黙っている|起きている|静かにしている|待っている|覚えている|生きている|立っている|座っている|落ち着いている|離れている" NOT="true"/>
      </OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="word" COPYFROM="word"><Feature NAME="aspect" VALUE="simple"/></EditedLeaf>
      <EditedLeaf ID="ending" COPYFROM="ending"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="state proposed">
    <StartLeaf>
      <Feature NAME="pos" VALUE="v"/>
      <Feature NAME="inflection" VALUE="volitional"/>
      <Feature NAME="baseForm" VALUE="じっとしている|黙っている|起きている|静かにしている|待っている|覚えている|生きている|立っている|座っている|落ち着いている|離れている" NOT="true"/>
    </StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="word">
        <Feature NAME="pos" VALUE="v"/>
        <Feature NAME="inflection" VALUE="volitional"/>
        <Feature NAME="baseForm" VALUE="じっとしている|黙っている|起きている|静かにしている|待っている|覚えている|生きている|立っている|座っている|落ち着いている|離れている" NOT="true"/>
      </OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="word" COPYFROM="word"><Feature NAME="aspect" VALUE="simple"/></EditedLeaf>
    </EditedLeaves>
  </Rule>

  <!-- Where an English adjective is a Japanese verb, it has no adverbial form. -->
  <Rule NAME="look so">
    <StartLeaf><Feature NAME="baseForm" VALUE="見える"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="ending"><Feature NAME="baseForm" VALUE="見える"/></OriginalLeaf>
      <OriginalLeaf ID="word" BEFORE="ending">
        <Feature NAME="pos" VALUE="v"/>
        <Feature NAME="inflection" VALUE="adverbial"/>
      </OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="word" COPYFROM="word">
        <Feature NAME="inflection" VALUE="plain"/>
        <Feature NAME="tense" VALUE="present"/>
      </EditedLeaf>
      <EditedLeaf ID="word" DELTA="1"><Feature NAME="baseForm" VALUE="ように"/></EditedLeaf>
      <EditedLeaf ID="ending" COPYFROM="ending"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="make so">
    <StartLeaf><Feature NAME="baseForm" VALUE="する"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="ending"><Feature NAME="baseForm" VALUE="する"/></OriginalLeaf>
      <OriginalLeaf ID="word" BEFORE="ending">
        <Feature NAME="pos" VALUE="v"/>
        <Feature NAME="inflection" VALUE="adverbial"/>
      </OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="word" COPYFROM="word">
        <Feature NAME="inflection" VALUE="plain"/>
        <Feature NAME="aspect" VALUE="simple"/>
      </EditedLeaf>
      <EditedLeaf ID="ending" COPYFROM="ending">
        <Feature NAME="baseForm" VALUE="せる"/>
        <Feature NAME="pos" VALUE="aux"/>
      </EditedLeaf>
    </EditedLeaves>
  </Rule>
  <Rule NAME="keep so">
    <StartLeaf><Feature NAME="baseForm" VALUE="しておく"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="ending"><Feature NAME="baseForm" VALUE="しておく"/></OriginalLeaf>
      <OriginalLeaf ID="word" BEFORE="ending">
        <Feature NAME="pos" VALUE="v"/>
        <Feature NAME="inflection" VALUE="adverbial"/>
      </OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="word" COPYFROM="word">
        <Feature NAME="inflection" VALUE="plain"/>
        <Feature NAME="aspect" VALUE="simple"/>
      </EditedLeaf>
      <EditedLeaf ID="ending" COPYFROM="ending">
        <Feature NAME="baseForm" VALUE="せておく"/>
        <Feature NAME="pos" VALUE="aux"/>
      </EditedLeaf>
    </EditedLeaves>
  </Rule>
  <Rule NAME="be so">
    <StartLeaf><Feature NAME="baseForm" VALUE="してください"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="ending"><Feature NAME="baseForm" VALUE="してください"/></OriginalLeaf>
      <OriginalLeaf ID="word" BEFORE="ending">
        <Feature NAME="pos" VALUE="v"/>
        <Feature NAME="inflection" VALUE="adverbial"/>
      </OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="word" COPYFROM="word">
        <Feature NAME="inflection" VALUE="plain"/>
        <Feature NAME="aspect" VALUE="simple"/>
      </EditedLeaf>
      <EditedLeaf ID="ending" COPYFROM="ending">
        <Feature NAME="baseForm" VALUE="てください"/>
        <Feature NAME="pos" VALUE="aux"/>
      </EditedLeaf>
    </EditedLeaves>
  </Rule>

  <!-- "Try" needs no みる after "let me". -->
  <Rule NAME="let me try">
    <StartLeaf><Feature NAME="baseForm" VALUE="せる"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="ending"><Feature NAME="baseForm" VALUE="せる"/></OriginalLeaf>
      <OriginalLeaf ID="word" BEFORE="ending"><Feature NAME="baseForm" VALUE="試してみる"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="word" COPYFROM="word"><Feature NAME="baseForm" VALUE="試す"/></EditedLeaf>
      <EditedLeaf ID="ending" COPYFROM="ending"/>
    </EditedLeaves>
  </Rule>

  <!-- The speaker does not guess at what the speaker will be. -->
  <Rule NAME="I will be">
    <StartLeaf><Feature NAME="postGen" VALUE="future"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="Clause"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="ending"><Feature NAME="postGen" VALUE="future"/></OriginalLeaf>
      <OriginalLeaf ID="topic"><Feature NAME="baseForm" VALUE="私|私たち"/></OriginalLeaf>
      <OriginalLeaf ID="wa" AFTER="topic"><Feature NAME="baseForm" VALUE="は"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="topic" COPYFROM="topic"/>
      <EditedLeaf ID="wa" COPYFROM="wa"/>
    </EditedLeaves>
  </Rule>

  <!-- だろう only ends a statement. -->
  <Rule NAME="would within a sentence">
    <StartLeaf><Feature NAME="baseForm" VALUE="だろう"/><Feature NAME="pos" VALUE="aux"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="ending"><Feature NAME="baseForm" VALUE="だろう"/><Feature NAME="pos" VALUE="aux"/></OriginalLeaf>
      <OriginalLeaf ID="word" BEFORE="ending">
        <Feature NAME="inflection" VALUE="attributive|nominal|tara|te|conditional"/>
      </OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="word" COPYFROM="word"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="would before a noun">
    <StartLeaf><Feature NAME="baseForm" VALUE="だろう"/><Feature NAME="pos" VALUE="aux"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="ending"><Feature NAME="baseForm" VALUE="だろう"/><Feature NAME="pos" VALUE="aux"/></OriginalLeaf>
      <OriginalLeaf ID="next" AFTER="ending">
        <Feature NAME="baseForm" VALUE="の|とき|ので|のに|こと|ことを|いいのに|といい|か|かどうか|ように"/>
      </OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="next" COPYFROM="next"/>
    </EditedLeaves>
  </Rule>

  <!-- After a verb of going, ている would say that one has arrived. だ is silent after a verb, and keeps the tense. -->
  <Rule NAME="was on the way">
    <StartLeaf>
      <Feature NAME="postGen" VALUE="progressive"/>
      <Feature NAME="tense" VALUE="past"/>
      <Feature NAME="polarity" VALUE="negative" NOT="true"/>
    </StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="ending">
        <Feature NAME="postGen" VALUE="progressive"/>
        <Feature NAME="tense" VALUE="past"/>
        <Feature NAME="polarity" VALUE="negative" NOT="true"/>
      </OriginalLeaf>
      <OriginalLeaf ID="word" BEFORE="ending">
        <Feature NAME="baseForm" VALUE="行く|来る|帰る|家に帰る|戻る|戻ってくる|帰ってくる|出かける|出発する|着く|到着する|連れて行く|引っ越す|釣りに行く|買い物に行く|泳ぎに行く|スキーに行く|学校へ行く|仕事に行く|外国へ行く|出る|辞める|映画を見に行く|散歩に行く|旅行に行く|出ていく|迎えに行く|会いに行く"/>
      </OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="word" COPYFROM="word"/>
      <EditedLeaf ID="ending" COPYFROM="ending">
        <Feature NAME="baseForm" VALUE="ところだ"/>
        <Feature NAME="postGen" VALUE="plan"/>
      </EditedLeaf>
    </EditedLeaves>
  </Rule>
  <Rule NAME="is on the way">
    <StartLeaf><Feature NAME="postGen" VALUE="progressive"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="ending"><Feature NAME="postGen" VALUE="progressive"/></OriginalLeaf>
      <OriginalLeaf ID="word" BEFORE="ending">
        <Feature NAME="baseForm" VALUE="行く|来る|帰る|家に帰る|戻る|戻ってくる|帰ってくる|出かける|出発する|着く|到着する|連れて行く|引っ越す|釣りに行く|買い物に行く|泳ぎに行く|スキーに行く|学校へ行く|仕事に行く|外国へ行く|出る|辞める|映画を見に行く|散歩に行く|旅行に行く|出ていく|迎えに行く|会いに行く"/>
      </OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="word" COPYFROM="word"/>
      <EditedLeaf ID="ending" COPYFROM="ending"><Feature NAME="baseForm" VALUE="だ"/></EditedLeaf>
    </EditedLeaves>
  </Rule>
  <Rule NAME="is dying">
    <StartLeaf><Feature NAME="postGen" VALUE="progressive"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="ending"><Feature NAME="postGen" VALUE="progressive"/></OriginalLeaf>
      <OriginalLeaf ID="word" BEFORE="ending"><Feature NAME="baseForm" VALUE="死ぬ|溺れる"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="word" COPYFROM="word"/>
      <EditedLeaf ID="ending" COPYFROM="ending">
        <Feature NAME="baseForm" VALUE="かけている"/>
        <Feature NAME="follows" VALUE="stem"/>
      </EditedLeaf>
    </EditedLeaves>
  </Rule>

  <!-- In the simple present these verbs tell of how things stand. -->
  <Rule NAME="standing habit">
    <StartLeaf>
      <Feature NAME="baseForm" VALUE="働く|勤める|経営する|信用する|信頼する|集める|専攻する|通う|暮らす|所有する"/>
      <Feature NAME="conjugation" VALUE="plain|thirdSingular"/>
      <Feature NAME="subjectSem" VALUE="person"/>
      <Feature NAME="inflection" VALUE="tara|te|volitional" NOT="true"/>
    </StartLeaf>
    <Unless><Feature NAME="pos" VALUE="aux"/></Unless>
    <OriginalLeaves>
      <OriginalLeaf ID="word">
        <Feature NAME="baseForm" VALUE="働く|勤める|経営する|信用する|信頼する|集める|専攻する|通う|暮らす|所有する"/>
        <Feature NAME="conjugation" VALUE="plain|thirdSingular"/>
        <Feature NAME="subjectSem" VALUE="person"/>
        <Feature NAME="inflection" VALUE="tara|te|volitional" NOT="true"/>
      </OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="word" COPYFROM="word"/>
      <EditedLeaf ID="word" DELTA="1">
        <Feature NAME="baseForm" VALUE="ている"/>
        <Feature NAME="pos" VALUE="aux"/>
      </EditedLeaf>
    </EditedLeaves>
  </Rule>

  <!-- An order to try is an order to see to it. -->
  <Rule NAME="try to, please">
    <StartLeaf><Feature NAME="baseForm" VALUE="てください"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="ending"><Feature NAME="baseForm" VALUE="てください"/></OriginalLeaf>
      <OriginalLeaf ID="word" BEFORE="ending"><Feature NAME="baseForm" VALUE="ようとする"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="word" COPYFROM="word">
        <Feature NAME="baseForm" VALUE="ようにする"/>
        <Feature NAME="follows" VALUE="plain"/>
      </EditedLeaf>
      <EditedLeaf ID="ending" COPYFROM="ending"/>
    </EditedLeaves>
  </Rule>

  <!-- "Can you" with one of these verbs asks a favour. -->
  <Rule NAME="can you, please">
    <StartLeaf>
      <Feature NAME="baseForm" VALUE="える"/>
      <Feature NAME="polarity" VALUE="negative" NOT="true"/>
      <Feature NAME="tense" VALUE="past" NOT="true"/>
    </StartLeaf>
    <Unless><Feature NAME="baseForm" VALUE="は|が"/><Feature NAME="pos" VALUE="particle"/></Unless>
    <Unless><Feature NAME="baseForm" VALUE="いつ|どこで|どこに|なぜ|どうやって|何|誰|どのくらい|何時に|いくつ|どうすれば|どれ|どの"/></Unless>
    <OriginalLeaves>
      <OriginalLeaf ID="can">
        <Feature NAME="baseForm" VALUE="える"/>
        <Feature NAME="polarity" VALUE="negative" NOT="true"/>
        <Feature NAME="tense" VALUE="past" NOT="true"/>
      </OriginalLeaf>
      <OriginalLeaf ID="verb" BEFORE="can">
        <Feature NAME="baseForm" VALUE="待つ|ちょっと待つ|繰り返す|説明する|手伝う|助ける|教える|見せる|貸す|開ける|閉める|送る|電話する|持ってくる|確認する|調べる|渡す|呼ぶ|消す|つける|勧める|連れて行く|車で送る|迎えに行く|書き留める|手を貸す|許す|やめる|のをやめる"/>
      </OriginalLeaf>
      <OriginalLeaf ID="mark" AFTER="can">
        <Feature NAME="baseForm" VALUE="の"/>
        <Feature NAME="pos" VALUE="particle"/>
      </OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="verb" COPYFROM="verb"><Feature NAME="inflection" VALUE="te"/></EditedLeaf>
      <EditedLeaf ID="can"><Feature NAME="baseForm" VALUE="くれますか"/></EditedLeaf>
    </EditedLeaves>
  </Rule>

  <!-- "You can" with one of these gives leave. -->
  <Rule NAME="you may">
    <StartLeaf>
      <Feature NAME="baseForm" VALUE="える"/>
      <Feature NAME="polarity" VALUE="negative" NOT="true"/>
      <Feature NAME="tense" VALUE="past" NOT="true"/>
    </StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="Clause"/></Scope>
    <Unless><Feature NAME="baseForm" VALUE="よね"/></Unless>
    <OriginalLeaves>
      <OriginalLeaf ID="can">
        <Feature NAME="baseForm" VALUE="える"/>
        <Feature NAME="polarity" VALUE="negative" NOT="true"/>
        <Feature NAME="tense" VALUE="past" NOT="true"/>
      </OriginalLeaf>
      <OriginalLeaf ID="verb" BEFORE="can">
        <Feature NAME="baseForm" VALUE="使う|来る|帰る|家に帰る|座る|借りる|取っておく|泊まる|いる|呼ぶ|持っていく|電話する|出る|出発する|休む"/>
      </OriginalLeaf>
      <OriginalLeaf ID="you"><Feature NAME="baseForm" VALUE="あなた"/></OriginalLeaf>
      <OriginalLeaf ID="wa" AFTER="you"><Feature NAME="baseForm" VALUE="は"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="verb" COPYFROM="verb"/>
      <EditedLeaf ID="can" COPYFROM="can"><Feature NAME="baseForm" VALUE="てもいい"/></EditedLeaf>
    </EditedLeaves>
  </Rule>

  <!-- できる takes が. -->
  <Rule NAME="able to do">
    <StartLeaf><Feature NAME="baseForm" VALUE="える"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="can"><Feature NAME="baseForm" VALUE="える"/></OriginalLeaf>
      <OriginalLeaf ID="verb" BEFORE="can"><Feature NAME="baseForm" VALUE="する"/></OriginalLeaf>
      <OriginalLeaf ID="particle" BEFORE="verb"><Feature NAME="baseForm" VALUE="を"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="particle" COPYFROM="particle"><Feature NAME="baseForm" VALUE="が"/></EditedLeaf>
      <EditedLeaf ID="verb" COPYFROM="verb"/>
      <EditedLeaf ID="can" COPYFROM="can"/>
    </EditedLeaves>
  </Rule>

  <!-- A thing owns nothing, and nobody owns a matter. -->
  <Rule NAME="a thing has">
    <StartLeaf>
      <Feature NAME="baseForm" VALUE="持っている"/>
      <Feature NAME="subjectSem" VALUE="place|thing|text|art|machine|vehicle|plant|food|drink|abstract|event|language|game|material|instrument|clothing|medicine"/>
    </StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="verb">
        <Feature NAME="baseForm" VALUE="持っている"/>
        <Feature NAME="subjectSem" VALUE="place|thing|text|art|machine|vehicle|plant|food|drink|abstract|event|language|game|material|instrument|clothing|medicine"/>
      </OriginalLeaf>
      <OriginalLeaf ID="particle" BEFORE="verb"><Feature NAME="baseForm" VALUE="を"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="particle" COPYFROM="particle"><Feature NAME="baseForm" VALUE="が"/></EditedLeaf>
      <EditedLeaf ID="verb" COPYFROM="verb"><Feature NAME="baseForm" VALUE="ある"/></EditedLeaf>
    </EditedLeaves>
  </Rule>
  <Rule NAME="have a matter">
    <StartLeaf><Feature NAME="baseForm" VALUE="持っている"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="verb"><Feature NAME="baseForm" VALUE="持っている"/></OriginalLeaf>
      <OriginalLeaf ID="particle" BEFORE="verb"><Feature NAME="baseForm" VALUE="を"/></OriginalLeaf>
      <OriginalLeaf ID="noun" BEFORE="particle"><Feature NAME="baseForm" VALUE="こと"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="noun" COPYFROM="noun"/>
      <EditedLeaf ID="particle" COPYFROM="particle"><Feature NAME="baseForm" VALUE="が"/></EditedLeaf>
      <EditedLeaf ID="verb" COPYFROM="verb"><Feature NAME="baseForm" VALUE="ある"/></EditedLeaf>
    </EditedLeaves>
  </Rule>

  <!-- A thing has no duties either. -->
  <Rule NAME="a thing should">
    <StartLeaf><Feature NAME="baseForm" VALUE="べきだ"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="ending"><Feature NAME="baseForm" VALUE="べきだ"/></OriginalLeaf>
      <OriginalLeaf ID="word" BEFORE="ending">
        <Feature NAME="pos" VALUE="v"/>
        <Feature NAME="subjectSem" VALUE="thing|machine|vehicle|weather|medicine|event|abstract"/>
        <Feature NAME="tense" VALUE="past" NOT="true"/>
        <Feature NAME="polarity" VALUE="negative" NOT="true"/>
      </OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="word" COPYFROM="word"/>
      <EditedLeaf ID="ending" COPYFROM="ending"><Feature NAME="baseForm" VALUE="はずだ"/></EditedLeaf>
    </EditedLeaves>
  </Rule>

  <!-- What happens or comes is news, and takes が. -->
  <Rule NAME="news">
    <StartLeaf>
      <Feature NAME="baseForm" VALUE="起こる|起きる|発生する|来る|やってくる"/>
      <Feature NAME="subjectSem" VALUE="event|weather|time"/>
      <Feature NAME="tense" VALUE="past"/>
      <Feature NAME="polarity" VALUE="negative" NOT="true"/>
    </StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="Clause"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="verb">
        <Feature NAME="baseForm" VALUE="起こる|起きる|発生する|来る|やってくる"/>
        <Feature NAME="subjectSem" VALUE="event|weather|time"/>
        <Feature NAME="tense" VALUE="past"/>
        <Feature NAME="polarity" VALUE="negative" NOT="true"/>
      </OriginalLeaf>
      <OriginalLeaf ID="wa"><Feature NAME="baseForm" VALUE="は"/><Feature NAME="category" VALUE="Subj"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="verb" COPYFROM="verb"/>
      <EditedLeaf ID="wa" COPYFROM="wa"><Feature NAME="baseForm" VALUE="が"/></EditedLeaf>
    </EditedLeaves>
  </Rule>

  <!-- A prohibition is a negative to the words before it. -->
  <Rule NAME="not so">
    <StartLeaf><Feature NAME="baseForm" VALUE="とても"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="Order"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="degree"><Feature NAME="baseForm" VALUE="とても"/></OriginalLeaf>
      <OriginalLeaf ID="ending"><Feature NAME="baseForm" VALUE="ないで"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="degree" COPYFROM="degree"><Feature NAME="baseForm" VALUE="そんなに"/></EditedLeaf>
      <EditedLeaf ID="ending" COPYFROM="ending"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="not to anyone">
    <StartLeaf><Feature NAME="baseForm" VALUE="誰か"/></StartLeaf>
    <Scope TYPE="NEAREST"><Feature NAME="category" VALUE="Order"/></Scope>
    <OriginalLeaves>
      <OriginalLeaf ID="who"><Feature NAME="baseForm" VALUE="誰か"/></OriginalLeaf>
      <OriginalLeaf ID="particle" AFTER="who"><Feature NAME="baseForm" VALUE="に|と"/></OriginalLeaf>
      <OriginalLeaf ID="ending"><Feature NAME="baseForm" VALUE="ないで"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="who" COPYFROM="who"><Feature NAME="baseForm" VALUE="誰"/></EditedLeaf>
      <EditedLeaf ID="particle" COPYFROM="particle"/>
      <EditedLeaf ID="particle" DELTA="1"><Feature NAME="baseForm" VALUE="も"/></EditedLeaf>
      <EditedLeaf ID="ending" COPYFROM="ending"/>
    </EditedLeaves>
  </Rule>

  <!-- A subordinate clause does not repeat the main subject, nor name the one who is given an order. -->
  <Rule NAME="I again">
    <StartLeaf><Feature NAME="postGen" VALUE="subject"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="ga"><Feature NAME="postGen" VALUE="subject"/></OriginalLeaf>
      <OriginalLeaf ID="again" BEFORE="ga"><Feature NAME="baseForm" VALUE="私"/></OriginalLeaf>
      <OriginalLeaf ID="topic"><Feature NAME="baseForm" VALUE="私"/></OriginalLeaf>
      <OriginalLeaf ID="wa" AFTER="topic"><Feature NAME="baseForm" VALUE="は"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="topic" COPYFROM="topic"/>
      <EditedLeaf ID="wa" COPYFROM="wa"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="you again">
    <StartLeaf><Feature NAME="postGen" VALUE="subject"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="ga"><Feature NAME="postGen" VALUE="subject"/></OriginalLeaf>
      <OriginalLeaf ID="again" BEFORE="ga"><Feature NAME="baseForm" VALUE="あなた"/></OriginalLeaf>
      <OriginalLeaf ID="topic"><Feature NAME="baseForm" VALUE="あなた"/></OriginalLeaf>
      <OriginalLeaf ID="wa" AFTER="topic"><Feature NAME="baseForm" VALUE="は"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="topic" COPYFROM="topic"/>
      <EditedLeaf ID="wa" COPYFROM="wa"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="we again">
    <StartLeaf><Feature NAME="postGen" VALUE="subject"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="ga"><Feature NAME="postGen" VALUE="subject"/></OriginalLeaf>
      <OriginalLeaf ID="again" BEFORE="ga"><Feature NAME="baseForm" VALUE="私たち"/></OriginalLeaf>
      <OriginalLeaf ID="topic"><Feature NAME="baseForm" VALUE="私たち"/></OriginalLeaf>
      <OriginalLeaf ID="wa" AFTER="topic"><Feature NAME="baseForm" VALUE="は"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="topic" COPYFROM="topic"/>
      <EditedLeaf ID="wa" COPYFROM="wa"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="he again">
    <StartLeaf><Feature NAME="postGen" VALUE="subject"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="ga"><Feature NAME="postGen" VALUE="subject"/></OriginalLeaf>
      <OriginalLeaf ID="again" BEFORE="ga"><Feature NAME="baseForm" VALUE="彼"/></OriginalLeaf>
      <OriginalLeaf ID="topic"><Feature NAME="baseForm" VALUE="彼"/></OriginalLeaf>
      <OriginalLeaf ID="wa" AFTER="topic"><Feature NAME="baseForm" VALUE="は"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="topic" COPYFROM="topic"/>
      <EditedLeaf ID="wa" COPYFROM="wa"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="she again">
    <StartLeaf><Feature NAME="postGen" VALUE="subject"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="ga"><Feature NAME="postGen" VALUE="subject"/></OriginalLeaf>
      <OriginalLeaf ID="again" BEFORE="ga"><Feature NAME="baseForm" VALUE="彼女"/></OriginalLeaf>
      <OriginalLeaf ID="topic"><Feature NAME="baseForm" VALUE="彼女"/></OriginalLeaf>
      <OriginalLeaf ID="wa" AFTER="topic"><Feature NAME="baseForm" VALUE="は"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="topic" COPYFROM="topic"/>
      <EditedLeaf ID="wa" COPYFROM="wa"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="they again">
    <StartLeaf><Feature NAME="postGen" VALUE="subject"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="ga"><Feature NAME="postGen" VALUE="subject"/></OriginalLeaf>
      <OriginalLeaf ID="again" BEFORE="ga"><Feature NAME="baseForm" VALUE="彼ら"/></OriginalLeaf>
      <OriginalLeaf ID="topic"><Feature NAME="baseForm" VALUE="彼ら"/></OriginalLeaf>
      <OriginalLeaf ID="wa" AFTER="topic"><Feature NAME="baseForm" VALUE="は"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="topic" COPYFROM="topic"/>
      <EditedLeaf ID="wa" COPYFROM="wa"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="you in an order">
    <StartLeaf><Feature NAME="postGen" VALUE="subject"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="ga"><Feature NAME="postGen" VALUE="subject"/></OriginalLeaf>
      <OriginalLeaf ID="you" BEFORE="ga"><Feature NAME="baseForm" VALUE="あなた"/></OriginalLeaf>
      <OriginalLeaf ID="ending"><Feature NAME="baseForm" VALUE="ください|てください|してください|くれますか|くれませんか|いただけますか"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="ending" COPYFROM="ending"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="you in a question">
    <StartLeaf><Feature NAME="postGen" VALUE="subject"/></StartLeaf>
    <Unless><Feature NAME="baseForm" VALUE="は"/></Unless>
    <OriginalLeaves>
      <OriginalLeaf ID="ga"><Feature NAME="postGen" VALUE="subject"/></OriginalLeaf>
      <OriginalLeaf ID="you" BEFORE="ga"><Feature NAME="baseForm" VALUE="あなた"/></OriginalLeaf>
      <OriginalLeaf ID="mark"><Feature NAME="baseForm" VALUE="の|か"/><Feature NAME="category" VALUE="S"/></OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="mark" COPYFROM="mark"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="I, wondering">
    <StartLeaf><Feature NAME="postGen" VALUE="subject"/></StartLeaf>
    <Unless><Feature NAME="baseForm" VALUE="あなた"/></Unless>
    <OriginalLeaves>
      <OriginalLeaf ID="ga"><Feature NAME="postGen" VALUE="subject"/></OriginalLeaf>
      <OriginalLeaf ID="me" BEFORE="ga"><Feature NAME="baseForm" VALUE="私"/></OriginalLeaf>
      <OriginalLeaf ID="mark">
        <Feature NAME="baseForm" VALUE="な|いいのに"/>
        <Feature NAME="category" VALUE="Clause"/>
      </OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="mark" COPYFROM="mark"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="he after a name">
    <StartLeaf><Feature NAME="postGen" VALUE="subject"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="ga"><Feature NAME="postGen" VALUE="subject"/></OriginalLeaf>
      <OriginalLeaf ID="again" BEFORE="ga"><Feature NAME="baseForm" VALUE="彼"/></OriginalLeaf>
      <OriginalLeaf ID="wa" BEFORE="again"><Feature NAME="baseForm" VALUE="は"/></OriginalLeaf>
      <OriginalLeaf ID="topic" BEFORE="wa">
        <Feature NAME="baseForm" VALUE="トム|ジョン|ケン|ボブ|ジム|ビル|マイク|ジャック|父|兄|弟|息子|男の子|少年"/>
      </OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="topic" COPYFROM="topic"/>
      <EditedLeaf ID="wa" COPYFROM="wa"/>
    </EditedLeaves>
  </Rule>
  <Rule NAME="she after a name">
    <StartLeaf><Feature NAME="postGen" VALUE="subject"/></StartLeaf>
    <OriginalLeaves>
      <OriginalLeaf ID="ga"><Feature NAME="postGen" VALUE="subject"/></OriginalLeaf>
      <OriginalLeaf ID="again" BEFORE="ga"><Feature NAME="baseForm" VALUE="彼女"/></OriginalLeaf>
      <OriginalLeaf ID="wa" BEFORE="again"><Feature NAME="baseForm" VALUE="は"/></OriginalLeaf>
      <OriginalLeaf ID="topic" BEFORE="wa">
        <Feature NAME="baseForm" VALUE="メアリー|ジェーン|アリス|ナンシー|ルーシー|母|姉|妹|娘|女の子|少女"/>
      </OriginalLeaf>
    </OriginalLeaves>
    <EditedLeaves>
      <EditedLeaf ID="topic" COPYFROM="topic"/>
      <EditedLeaf ID="wa" COPYFROM="wa"/>
    </EditedLeaves>
  </Rule>
</Rules>
