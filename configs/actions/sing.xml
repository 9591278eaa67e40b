<root BTCPP_format="4">
  <BehaviorTree ID="Sing">
    <Parallel>
      <Say line="song" sung="true"/>
      <Dance/>
    </Parallel>
  </BehaviorTree>
</root>
