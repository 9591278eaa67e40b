<root BTCPP_format="4">
  <include path="hands.xml"/>
  <BehaviorTree ID="PressTheButton">
    <Sequence>
      <SubTree ID="EmptyHands"/>
      <SubTree ID="GoToSpot" spot="button" at="{at}"/>
      <Press at="{at}" force="8" seconds="0.5"/>
      <Stow/>
      <Say line="pressed"/>
    </Sequence>
  </BehaviorTree>
</root>
