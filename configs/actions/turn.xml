<root BTCPP_format="4">
  <BehaviorTree ID="Turn">
    <Sequence>
      <Script code="angle := degrees * 0.0174532925"/>
      <Spin spin_dist="{angle}" time_allowance="90"/>
    </Sequence>
  </BehaviorTree>
</root>
