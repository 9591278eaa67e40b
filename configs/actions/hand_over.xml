<root BTCPP_format="4">
  <BehaviorTree ID="Give">
    <GiveThing/>
  </BehaviorTree>
</root>
