<!-- Present two places to a visitor who has answered. The next tour goes on from the last one's end. -->
<root BTCPP_format="4">
  <include ros_pkg="thymos" path="trees/get_company.xml"/>
  <BehaviorTree ID="Tour">
    <Sequence>
      <SubTree ID="GetCompany"/>
      <Say line="offer_tour"/>
      <Listen seconds="10"/>
      <Say line="follow_me"/>
      <Repeat num_cycles="2">
        <ForceSuccess>
          <Sequence>
            <NextPlace place="{stop}"/>
            <GoTo place="{stop}" tolerance="0.8"/>
            <Say line="tour_stop" about="{stop}"/>
            <Sleep msec="5000"/>
          </Sequence>
        </ForceSuccess>
      </Repeat>
      <Say line="tour_over"/>
    </Sequence>
  </BehaviorTree>
</root>
