<!-- Wait, ready for a request. -->
<root BTCPP_format="4">
  <BehaviorTree ID="StandBy">
    <Sleep msec="45000"/>
  </BehaviorTree>
</root>
