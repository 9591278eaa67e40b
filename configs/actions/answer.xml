<root BTCPP_format="4">
  <BehaviorTree ID="TakeQuestion">
    <Sequence>
      <Meet who="{to}"/>
      <AnswerQuestion/>
    </Sequence>
  </BehaviorTree>
</root>
