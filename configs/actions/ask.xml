<root BTCPP_format="4">
  <BehaviorTree ID="Question">
    <Sequence>
      <Meet who="{to}"/>
      <Ask text="{text}" expect="{expect}" answer="{answer}"/>
    </Sequence>
  </BehaviorTree>
</root>
