<!-- Fetch the drink and offer it. If nobody takes it, it goes back, and the goal fails. -->
<root BTCPP_format="4">
  <include path="hands.xml"/>
  <include ros_pkg="thymos" path="trees/get_company.xml"/>
  <BehaviorTree ID="ServeADrink">
    <Sequence>
      <SubTree ID="EmptyHands"/>
      <SubTree ID="GoToSpot" spot="drink" at="{at}"/>
      <PickUp at="{at}"/>
      <Fallback>
        <Sequence>
          <SubTree ID="GetCompany"/>
          <Say line="offer"/>
          <HandOver/>
        </Sequence>
        <ForceFailure>
          <SubTree ID="EmptyHands"/>
        </ForceFailure>
      </Fallback>
      <Stow/>
      <Say line="served"/>
    </Sequence>
  </BehaviorTree>
</root>
