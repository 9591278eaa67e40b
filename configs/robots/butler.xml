<!-- An arm of 4 kg and 0.75 m, with its joints laid out as in arm.xml. The mast stands on the base. -->
<mujoco model="butler">
  <default><geom type="capsule" rgba="0.95 0.55 0.1 1"/></default>
  <worldbody>
    <body name="mast">
      <geom type="cylinder" pos="0 0 0.2" size="0.045 0.2" mass="1" rgba="0.2 0.2 0.22 1"/>
      <body name="link1" pos="0 0 0.4">
        <joint name="joint1" range="-165 165"/>
        <geom fromto="0 0 0.05 0 0 0.12" size="0.045" mass="1.2"/>
        <body name="link2" pos="0 0 0.12" euler="90 0 0">
          <joint name="joint2" range="-30 170"/>
          <geom fromto="0 0 0 0.36 0 0" size="0.03" mass="1" rgba="0.85 0.85 0.88 1"/>
          <body name="link3" pos="0.36 0 0">
            <joint name="joint3" range="-55 170"/>
            <geom fromto="0.03 0.02 0 0.03 -0.02 0" size="0.038" mass="0.6"/>
            <body name="link4" pos="0.03 0 0" euler="90 0 0">
              <joint name="joint4" range="-170 170"/>
              <geom fromto="0 0 0.075 0 0 0.29" size="0.026" mass="0.6" rgba="0.85 0.85 0.88 1"/>
              <body name="link5" pos="0 0 0.32" euler="-90 0 0">
                <joint name="joint5" range="-120 120"/>
                <geom fromto="0 0 0 0 -0.02 0" size="0.028" mass="0.35"/>
                <body name="link6" euler="90 0 0">
                  <joint name="joint6" range="-360 360"/>
                  <geom type="cylinder" fromto="0 0 0.045 0 0 0.06" size="0.025" mass="0.25" rgba="0.2 0.2 0.22 1"/>
                  <site name="attachment_site" pos="0 0 0.06"/>
                </body>
              </body>
            </body>
          </body>
        </body>
      </body>
    </body>
  </worldbody>
</mujoco>
