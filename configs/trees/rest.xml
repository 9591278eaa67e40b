<!-- Stay put until fatigue has worn off and the motors are cool. -->
<root BTCPP_format="4">
  <BehaviorTree ID="TakeRest">
    <Sequence>
      <Say line="tired"/>
      <Rest/>
    </Sequence>
  </BehaviorTree>
</root>
