<root BTCPP_format="4">
  <BehaviorTree ID="Prepare">
    <Achieve goal="{goal}"/>
  </BehaviorTree>
</root>
