<root BTCPP_format="4">
  <BehaviorTree ID="GiveReminder">
    <Sequence>
      <Meet who="{to}"/>
      <Say line="reply_reminder" about="{text}"/>
    </Sequence>
  </BehaviorTree>
</root>
