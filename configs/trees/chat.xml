<!-- A short exchange, which ends at once if nobody takes it up. -->
<root BTCPP_format="4">
  <include path="get_company.xml"/>
  <BehaviorTree ID="Chat">
    <Sequence>
      <SubTree ID="GetCompany"/>
      <Say line="small_talk"/>
      <Listen seconds="10"/>
      <Say line="remark"/>
      <Say line="follow_up"/>
      <ForceSuccess>
        <Listen seconds="10"/>
      </ForceSuccess>
      <Say line="farewell"/>
    </Sequence>
  </BehaviorTree>
</root>
