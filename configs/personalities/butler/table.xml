<root BTCPP_format="4">
  <include path="hands.xml"/>
  <BehaviorTree ID="WipeTheTable">
    <Sequence>
      <SubTree ID="EmptyHands"/>
      <SubTree ID="GoToSpot" spot="table" at="{at}"/>
      <Wipe at="{at}" along="-0.16;0;0" force="6" strokes="4"/>
      <Stow/>
      <Say line="wiped"/>
    </Sequence>
  </BehaviorTree>
</root>
