<root BTCPP_format="4">
  <BehaviorTree ID="Tell">
    <Sequence>
      <Meet who="{to}"/>
      <Say text="{text}"/>
    </Sequence>
  </BehaviorTree>
</root>
