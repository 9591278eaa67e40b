<!-- What a duty with `remind` and `to` runs. It fails unless that very person is found. -->
<root BTCPP_format="4">
  <BehaviorTree ID="RemindPerson">
    <Sequence>
      <Meet who="{to}"/>
      <Say text="{reminder}"/>
    </Sequence>
  </BehaviorTree>
</root>
