<root BTCPP_format="4">
  <BehaviorTree ID="AskFor">
    <ReceiveThing what="{what}"/>
  </BehaviorTree>
</root>
