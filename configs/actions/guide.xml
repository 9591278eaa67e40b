<root BTCPP_format="4">
  <BehaviorTree ID="Escort">
    <GuidePerson who="{what}" from="{from}" to="{to}"/>
  </BehaviorTree>
</root>
