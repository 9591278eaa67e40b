<root BTCPP_format="4">
  <BehaviorTree ID="Portray">
    <Sequence>
      <Describe what="{what}" in="{in}" answer="{answer}" report="{report}"/>
      <Report text="{report}" to="{to}"/>
    </Sequence>
  </BehaviorTree>
</root>
