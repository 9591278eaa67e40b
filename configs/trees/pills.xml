<!-- One resident's pills, for a duty with `to`. docs/carer.md explains it.
     It fails only if they are not found. The duty is then tried again, and raises an alert once it is too late. -->
<root BTCPP_format="4">
  <BehaviorTree ID="Pills">
    <Sequence>
      <Script code="dose := 'pills for ' .. to; question := to .. ', have you taken your pills?'; reply := ''"/>
      <Meet who="{to}"/>
      <IfThenElse>
        <Once key="{dose}" asks="operator">
          <Sequence name="remind">
            <!-- They may have left while the operator was being asked. -->
            <Meet who="{to}"/>
            <Say line="pills_due" about="{to}"/>
          </Sequence>
        </Once>

        <Sequence name="check">
          <Sleep msec="15000"/>
          <Meet who="{to}"/>
          <ForceSuccess>
            <Ask text="{question}" expect="yes_no" answer="{reply}"/>
          </ForceSuccess>
          <Sequence name="ask once more" _skipIf="reply == 'yes'">
            <Say line="pills_wait" about="{to}"/>
            <Sleep msec="60000"/>
            <ForceSuccess>
              <Sequence>
                <Meet who="{to}"/>
                <Ask text="{question}" expect="yes_no" answer="{reply}"/>
              </Sequence>
            </ForceSuccess>
          </Sequence>
          <Switch2 variable="{reply}" case_1="yes" case_2="no">
            <Say line="pills_taken" about="{to}" _onSuccess="answer := 'taken'"/>
            <Sequence name="not taken">
              <Script code="answer := 'not taken'; news := to .. ' has not taken their pills.'"/>
              <Alert text="{news}"/>
              <Say line="pills_reported"/>
            </Sequence>
            <Sequence name="no answer">
              <Script code="answer := 'no answer'; news := to .. ' was reminded of their pills, and gave no clear answer.'"/>
              <Alert text="{news}"/>
              <Say line="pills_reported"/>
            </Sequence>
          </Switch2>
        </Sequence>

        <Sequence name="in doubt">
          <Script code="answer := 'in doubt'; news := to .. ' may not have been reminded of their pills. Please check.'"/>
          <Alert text="{news}"/>
        </Sequence>
      </IfThenElse>
    </Sequence>
  </BehaviorTree>
</root>
