<!-- What an interrupted task does first, if it had come to a place or to a person, and has since been taken away. -->
<root BTCPP_format="4">
  <BehaviorTree ID="GoBack">
    <Sequence name="go back">
      <GoTo goal="{spot}" tolerance="0.3" _skipIf="is_there"/>
      <Meet who="{who}"/>
    </Sequence>
  </BehaviorTree>
</root>
