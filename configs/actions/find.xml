<root BTCPP_format="4">
  <BehaviorTree ID="Seek">
    <Find what="{what}" in="{in}" answer="{answer}"/>
  </BehaviorTree>
</root>
