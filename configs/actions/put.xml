<root BTCPP_format="4">
  <BehaviorTree ID="Place">
    <Put what="{what}" to="{to}"/>
  </BehaviorTree>
</root>
