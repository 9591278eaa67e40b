<root BTCPP_format="4">
  <BehaviorTree ID="Rounds">
    <SequenceWithMemory>
      <InspectRoom place="hall" seen="{seen}"/>
      <InspectRoom place="Küche" seen="{seen}"/>
    </SequenceWithMemory>
  </BehaviorTree>
</root>
