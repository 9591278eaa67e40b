<!-- Wait, ready for a request. Fingertips that are not calibrated are seen to first: once, unless that is interrupted. -->
<root BTCPP_format="4">
  <BehaviorTree ID="CalibrateAndStandBy">
    <Sequence>
      <ForceSuccess>
        <Sequence>
          <IsFingertipCalibrationDue/>
          <RunOnce>
            <Sequence>
              <Say line="calibrating"/>
              <Fallback>
                <Sequence>
                  <CalibrateFingertips/>
                  <Say line="calibrated"/>
                </Sequence>
                <Say line="not_calibrated"/>
              </Fallback>
              <Stow/>
            </Sequence>
          </RunOnce>
        </Sequence>
      </ForceSuccess>
      <Sleep msec="45000"/>
    </Sequence>
  </BehaviorTree>
</root>
