<root BTCPP_format="4">
  <BehaviorTree ID="Deliver">
    <Bring what="{what}" from="{from}" to="{to}"/>
  </BehaviorTree>
</root>
