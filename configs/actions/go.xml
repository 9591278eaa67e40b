<root BTCPP_format="4">
  <BehaviorTree ID="Go">
    <GoTo place="{to}"/>
  </BehaviorTree>
</root>
