<root BTCPP_format="4">
  <BehaviorTree ID="Inform">
    <Sequence>
      <Meet who="{to}"/>
      <Tell about="{about}"/>
    </Sequence>
  </BehaviorTree>
</root>
