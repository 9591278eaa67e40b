<!-- Put what the robot holds where the drink stands, or beside it: serving may have been interrupted, or an errand left something. -->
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
