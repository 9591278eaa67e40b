<root BTCPP_format="4">
  <BehaviorTree ID="GoUpTo">
    <Meet who="{who}"/>
  </BehaviorTree>
</root>
