<!-- Go to the next two places, and look all round each. With no places to go to, it looks round where it is. -->
<root BTCPP_format="4">
  <BehaviorTree ID="Roam">
    <Repeat num_cycles="2">
      <Sequence>
        <IfThenElse>
          <NextPlace place="{haunt}"/>
          <Sequence>
            <GoTo place="{haunt}" tolerance="0.8"/>
            <Say line="sighting" about="{haunt}"/>
          </Sequence>
          <Undock/>
        </IfThenElse>
        <Spin spin_dist="6.28" time_allowance="90"/>
      </Sequence>
    </Repeat>
  </BehaviorTree>
</root>
