<!-- Greet someone, and keep them company for a little. -->
<root BTCPP_format="4">
  <include path="get_company.xml"/>
  <BehaviorTree ID="FindPeople">
    <Sequence>
      <SubTree ID="GetCompany"/>
      <Say line="greeting"/>
      <ForceSuccess>
        <Sequence>
          <IsFondOfPerson/>
          <Say line="fond_greeting"/>
        </Sequence>
      </ForceSuccess>
      <Sleep msec="15000"/>
    </Sequence>
  </BehaviorTree>
</root>
