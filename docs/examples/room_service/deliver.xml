<root BTCPP_format="4">
  <BehaviorTree ID="Deliver">
    <SequenceWithMemory>
      <GoTo place="store"/>
      <Once key="loading the towels">
        <Sequence>
          <Script code="question := 'Towels for ' .. to .. ', please: ' .. count .. '. Are they on?'"/>
          <Ask text="{question}" expect="yes_no" answer="{loaded}"/>
          <ScriptCondition code="loaded == 'yes'"/>
        </Sequence>
      </Once>
      <GoTo place="{to}"/>
      <Fallback>
        <Ask text="Room service. Have you got your towels?" expect="yes_no" answer="{answer}"/>
        <ForceFailure>
          <Alert text="Nobody answered the door for a delivery of towels."/>
        </ForceFailure>
      </Fallback>
    </SequenceWithMemory>
  </BehaviorTree>
</root>
