<root BTCPP_format="4">
  <BehaviorTree ID="Follow">
    <Sequence>
      <Meet who="{what}" in="{from}"/>
      <FindPerson/>
      <FollowPerson who="{what}" to="{to}" seconds="{seconds}"/>
    </Sequence>
  </BehaviorTree>
</root>
