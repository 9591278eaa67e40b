<!-- Greet a visitor, and offer help. They need not take it up. -->
<root BTCPP_format="4">
  <include ros_pkg="thymos" path="trees/get_company.xml"/>
  <BehaviorTree ID="Welcome">
    <Sequence>
      <SubTree ID="GetCompany"/>
      <Say line="greeting"/>
      <Say line="offer_help"/>
      <ForceSuccess>
        <Listen seconds="8"/>
      </ForceSuccess>
      <Say line="farewell"/>
    </Sequence>
  </BehaviorTree>
</root>
