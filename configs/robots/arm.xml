<!-- The six-joint arm of Tsai and others, from their DH table and masses. The links' shapes are our own. -->
<mujoco model="arm">
  <default><geom type="capsule" rgba="0.95 0.55 0.1 1"/></default>
  <worldbody>
    <body name="pedestal">
      <geom type="cylinder" pos="0 0 0.08" size="0.1 0.08" mass="10" rgba="0.2 0.2 0.22 1"/>
      <body name="link1">
        <joint name="joint1" range="-165 165"/>
        <geom fromto="0 0 0.24 0.03 0 0.375" size="0.075" mass="20"/>
        <body name="link2" pos="0.03 0 0.375" euler="90 0 0">
          <joint name="joint2" range="-55 185"/>
          <geom fromto="0 0 0 0.34 0 0" size="0.05" mass="6.485" rgba="0.85 0.85 0.88 1"/>
          <body name="link3" pos="0.34 0 0">
            <joint name="joint3" range="-55 185"/>
            <geom fromto="0.04 0.04 0 0.04 -0.02 0" size="0.062" mass="15.4175"/>
            <body name="link4" pos="0.04 0 0" euler="90 0 0">
              <joint name="joint4" range="-190 190"/>
              <geom fromto="0 0 0.1 0 0 0.29" size="0.042" mass="4.1522" rgba="0.85 0.85 0.88 1"/>
              <body name="link5" pos="0 0 0.338" euler="-90 0 0">
                <joint name="joint5" range="-115 115"/>
                <geom fromto="0 0 0 0 -0.025 0" size="0.04" mass="3.9558"/>
                <body name="link6" euler="90 0 0">
                  <joint name="joint6" range="-360 360"/>
                  <geom type="cylinder" fromto="0 0 0.062 0 0 0.086" size="0.032" mass="1.4285" rgba="0.2 0.2 0.22 1"/>
                  <site name="attachment_site" pos="0 0 0.086"/>
                </body>
              </body>
            </body>
          </body>
        </body>
      </body>
    </body>
  </worldbody>
</mujoco>
