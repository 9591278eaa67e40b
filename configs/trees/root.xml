<!-- Who has the body, from the highest claim to the lowest. Each branch interrupts all those below it. -->
<root BTCPP_format="4">
  <BehaviorTree ID="Root">
    <KeepRunningUntilFailure>
      <ForceSuccess>
        <ReactiveFallback>

          <ReactiveFallback name="safety">
            <!-- An operator who drives by hand takes the body through this branch too. -->
            <!-- The hold ends by itself, so that a forgotten "stop" does not run the battery flat. -->
            <OnRequest intent="stop">
              <Sleep msec="300000"/>
            </OnRequest>
            <Sequence name="battery reserve">
              <IsBatteryLow below="0.2"/>
              <ForceSuccess>
                <ReactiveFallback>
                  <!-- A call for help does not wait for a full battery. -->
                  <Sequence name="called for help">
                    <IsCalledForHelp/>
                    <Inverter>
                      <IsBatteryLow below="0.3"/>
                    </Inverter>
                  </Sequence>
                  <PursueGoal goal="charge" why="the battery is down to its reserve"/>
                </ReactiveFallback>
              </ForceSuccess>
            </Sequence>
            <Sequence name="hot motors">
              <IsOverheated/>
              <ForceSuccess>
                <PursueGoal goal="rest" why="the motors are hot"/>
              </ForceSuccess>
            </Sequence>
          </ReactiveFallback>

          <DoTasks name="tasks"/>

          <DoDuty name="duties"/>

          <Sequence name="knocked off the dock">
            <WasKnockedOffDock/>
            <ForceSuccess>
              <Dock/>
            </ForceSuccess>
          </Sequence>

          <ReactiveSequence name="quiet hours">
            <IsQuietHours/>
            <Sequence>
              <ForceSuccess>
                <Dock/>
              </ForceSuccess>
              <Parallel>
                <Rest until="0"/>
                <Sleep msec="1800000"/>
              </Parallel>
            </Sequence>
          </ReactiveSequence>

          <Sequence name="asked for distance">
            <IsCrowdingSomeone place="{apart}"/>
            <GoTo place="{apart}"/>
          </Sequence>

          <PursueChosenGoal name="own goals"/>

        </ReactiveFallback>
      </ForceSuccess>
    </KeepRunningUntilFailure>
  </BehaviorTree>
</root>
