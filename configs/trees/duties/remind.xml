<!-- What a duty with `remind` runs. The words are for someone to hear, so it fails if nobody, or not that person, is found. -->
<root BTCPP_format="4">
  <include path="../get_company.xml"/>
  <BehaviorTree ID="Remind">
    <Sequence>
      <SubTree ID="GetCompany" _skipIf="to != ''"/>
      <Meet who="{to}"/>
      <Say text="{reminder}"/>
    </Sequence>
  </BehaviorTree>
</root>
