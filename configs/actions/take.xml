<root BTCPP_format="4">
  <BehaviorTree ID="Get">
    <Fetch what="{what}" from="{from}"/>
  </BehaviorTree>
</root>
