<root BTCPP_format="4">
  <BehaviorTree ID="Recharge">
    <PursueGoal goal="charge" why="someone asked"/>
  </BehaviorTree>
</root>
