<!-- What `thymos map` runs. It gives up at the battery's reserve, and the map so far is saved. -->
<root BTCPP_format="4">
  <BehaviorTree ID="MakeMap">
    <ReactiveSequence>
      <Inverter>
        <IsBatteryLow below="0.2"/>
      </Inverter>
      <Explore/>
    </ReactiveSequence>
  </BehaviorTree>
</root>
