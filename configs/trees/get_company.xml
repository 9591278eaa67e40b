<!-- End up facing someone. People walk off, so a lost one is looked for again. -->
<root BTCPP_format="4">
  <BehaviorTree ID="GetCompany">
    <Sequence>
      <FindPerson/>
      <RetryUntilSuccessful num_attempts="2">
        <Sequence>
          <FindPerson/>
          <ApproachPerson/>
        </Sequence>
      </RetryUntilSuccessful>
    </Sequence>
  </BehaviorTree>
</root>
