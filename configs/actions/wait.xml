<root BTCPP_format="4">
  <BehaviorTree ID="StayStill">
    <Wait wait_duration="{seconds}"/>
  </BehaviorTree>
</root>
