<root BTCPP_format="4">
  <BehaviorTree ID="Lift">
    <TakeThing what="{what}" from="{from}"/>
  </BehaviorTree>
</root>
