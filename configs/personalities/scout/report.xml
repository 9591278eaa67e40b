<!-- Tell someone how the day has gone, and be off again. -->
<root BTCPP_format="4">
  <include ros_pkg="thymos" path="trees/get_company.xml"/>
  <BehaviorTree ID="Report">
    <Sequence>
      <SubTree ID="GetCompany"/>
      <Say line="greeting"/>
      <Say line="farewell"/>
    </Sequence>
  </BehaviorTree>
</root>
