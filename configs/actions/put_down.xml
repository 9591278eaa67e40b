<root BTCPP_format="4">
  <BehaviorTree ID="SetDown">
    <PutThing on="{on}"/>
  </BehaviorTree>
</root>
