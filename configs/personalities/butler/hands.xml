<!-- Put back the drink, if the robot has it: serving may have been interrupted. -->
<root BTCPP_format="4">
  <include path="spot.xml"/>
  <BehaviorTree ID="EmptyHands">
    <Fallback>
      <Inverter>
        <IsHolding/>
      </Inverter>
      <Sequence>
        <SubTree ID="GoToSpot" spot="drink" at="{at}"/>
        <PutDown at="{at}"/>
      </Sequence>
    </Fallback>
  </BehaviorTree>
</root>
