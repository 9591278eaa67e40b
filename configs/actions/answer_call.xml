<root BTCPP_format="4">
  <BehaviorTree ID="GoToHelp">
    <AnswerCall/>
  </BehaviorTree>
</root>
