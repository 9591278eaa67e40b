<!-- Wait at the dock, or where the robot is if it has none. -->
<root BTCPP_format="4">
  <BehaviorTree ID="KeepPost">
    <Sequence>
      <ForceSuccess>
        <Dock/>
      </ForceSuccess>
      <Sleep msec="45000"/>
    </Sequence>
  </BehaviorTree>
</root>
