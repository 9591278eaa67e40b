<root BTCPP_format="4">
  <BehaviorTree ID="Check">
    <LookOver spot="{spot}"/>
  </BehaviorTree>
</root>
