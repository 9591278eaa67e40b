<!-- A robot that cannot dock asks for help, and waits to be put on a charger. -->
<root BTCPP_format="4">
  <BehaviorTree ID="GetCharged">
    <Sequence>
      <Fallback>
        <Dock/>
        <Say line="ask_to_be_charged"/>
      </Fallback>
      <ReactiveFallback>
        <Sequence name="knocked off the dock">
          <WasKnockedOffDock/>
          <ForceFailure>
            <Dock/>
          </ForceFailure>
        </Sequence>
        <Charge until="0.95" patience="90"/>
      </ReactiveFallback>
    </Sequence>
  </BehaviorTree>
</root>
