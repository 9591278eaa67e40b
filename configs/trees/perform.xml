<!-- Sing and dance for someone. Praise is welcome, and is not needed. -->
<root BTCPP_format="4">
  <include path="get_company.xml"/>
  <BehaviorTree ID="Perform">
    <Sequence>
      <SubTree ID="GetCompany"/>
      <Say line="announce_performance"/>
      <Parallel>
        <Say line="song" sung="true"/>
        <Dance/>
      </Parallel>
      <ForceSuccess>
        <Listen seconds="4"/>
      </ForceSuccess>
    </Sequence>
  </BehaviorTree>
</root>
