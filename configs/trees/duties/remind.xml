<!-- What a duty with `remind` runs. The words are for someone to hear, so it fails in an empty house. -->
<root BTCPP_format="4">
  <include path="../get_company.xml"/>
  <BehaviorTree ID="Remind">
    <Sequence>
      <SubTree ID="GetCompany"/>
      <Say text="{reminder}"/>
    </Sequence>
  </BehaviorTree>
</root>
