<!-- Drive to where a spot can be reached from, and give its point. -->
<root BTCPP_format="4">
  <BehaviorTree ID="GoToSpot">
    <Sequence>
      <FindSpot spot="{spot}" at="{at}" stand="{stand}"/>
      <GoTo goal="{stand}" tolerance="0.05"/>
    </Sequence>
  </BehaviorTree>
</root>
