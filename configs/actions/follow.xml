<root BTCPP_format="4">
  <BehaviorTree ID="Follow">
    <Sequence>
      <Meet who="{what}"/>
      <FindPerson/>
      <FollowPerson seconds="{seconds}"/>
    </Sequence>
  </BehaviorTree>
</root>
