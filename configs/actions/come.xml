<root BTCPP_format="4">
  <include path="../trees/get_company.xml"/>
  <BehaviorTree ID="Come">
    <SubTree ID="GetCompany"/>
  </BehaviorTree>
</root>
