<!-- Curiosity is eased only by an answer. -->
<root BTCPP_format="4">
  <include path="get_company.xml"/>
  <BehaviorTree ID="Ask">
    <Sequence>
      <SubTree ID="GetCompany"/>
      <AskWhatIsNew seconds="10"/>
      <Say line="thanks_for_answer"/>
    </Sequence>
  </BehaviorTree>
</root>
