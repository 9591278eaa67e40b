<!-- A hexapod of 4 kg. Each coxa carries two servos of about 125 g, and each femur the knee's. -->
<mujoco model="hexapod">
  <default>
    <default class="hip"><joint axis="0 0 1" range="-55 55"/></default>
    <default class="lift"><joint axis="0 1 0" range="-140 80"/></default>
    <default class="knee"><joint axis="0 1 0" range="-80 80"/></default>
    <default class="coxa"><geom type="capsule" fromto="0 0 0 0.045 0 0" size="0.018" mass="0.25" rgba="0.2 0.2 0.22 1"/></default>
    <default class="femur"><geom type="capsule" fromto="0 0 0 0.125 0 0" size="0.013" mass="0.14" rgba="0.95 0.55 0.1 1"/></default>
    <default class="tibia"><geom type="capsule" fromto="0 0 0 0 0 -0.18" size="0.007" mass="0.04" rgba="0.85 0.85 0.88 1"/></default>
    <default class="foot"><geom type="sphere" pos="0 0 -0.2" size="0.013" mass="0.01" rgba="0.1 0.1 0.1 1"/></default>
  </default>
  <worldbody>
    <body name="torso">
      <geom type="box" size="0.135 0.065 0.03" mass="1.25" rgba="0.95 0.55 0.1 1"/>
      <geom type="cylinder" pos="0 0 0.06" size="0.008 0.04" mass="0.02" rgba="0.85 0.85 0.88 1"/>
      <geom type="cylinder" pos="0 0 0.115" size="0.03 0.017" mass="0.11" rgba="0.2 0.2 0.22 1"/>
      <geom type="sphere" pos="0.135 0 0.012" size="0.016" mass="0.02" rgba="0.2 0.6 0.9 1"/>
      <body name="left_front_coxa" pos="0.13 0.055 0" euler="0 0 48">
        <joint name="left_front_hip" class="hip"/>
        <geom class="coxa"/>
        <body name="left_front_femur" pos="0.045 0 0">
          <joint name="left_front_lift" class="lift"/>
          <geom class="femur"/>
          <body name="left_front_tibia" pos="0.125 0 0">
            <joint name="left_front_knee" class="knee"/>
            <geom class="tibia"/>
            <geom class="foot"/>
          </body>
        </body>
      </body>
      <body name="left_middle_coxa" pos="0 0.085 0" euler="0 0 90">
        <joint name="left_middle_hip" class="hip"/>
        <geom class="coxa"/>
        <body name="left_middle_femur" pos="0.045 0 0">
          <joint name="left_middle_lift" class="lift"/>
          <geom class="femur"/>
          <body name="left_middle_tibia" pos="0.125 0 0">
            <joint name="left_middle_knee" class="knee"/>
            <geom class="tibia"/>
            <geom class="foot"/>
          </body>
        </body>
      </body>
      <body name="left_rear_coxa" pos="-0.13 0.055 0" euler="0 0 132">
        <joint name="left_rear_hip" class="hip"/>
        <geom class="coxa"/>
        <body name="left_rear_femur" pos="0.045 0 0">
          <joint name="left_rear_lift" class="lift"/>
          <geom class="femur"/>
          <body name="left_rear_tibia" pos="0.125 0 0">
            <joint name="left_rear_knee" class="knee"/>
            <geom class="tibia"/>
            <geom class="foot"/>
          </body>
        </body>
      </body>
      <body name="right_front_coxa" pos="0.13 -0.055 0" euler="0 0 -48">
        <joint name="right_front_hip" class="hip"/>
        <geom class="coxa"/>
        <body name="right_front_femur" pos="0.045 0 0">
          <joint name="right_front_lift" class="lift"/>
          <geom class="femur"/>
          <body name="right_front_tibia" pos="0.125 0 0">
            <joint name="right_front_knee" class="knee"/>
            <geom class="tibia"/>
            <geom class="foot"/>
          </body>
        </body>
      </body>
      <body name="right_middle_coxa" pos="0 -0.085 0" euler="0 0 -90">
        <joint name="right_middle_hip" class="hip"/>
        <geom class="coxa"/>
        <body name="right_middle_femur" pos="0.045 0 0">
          <joint name="right_middle_lift" class="lift"/>
          <geom class="femur"/>
          <body name="right_middle_tibia" pos="0.125 0 0">
            <joint name="right_middle_knee" class="knee"/>
            <geom class="tibia"/>
            <geom class="foot"/>
          </body>
        </body>
      </body>
      <body name="right_rear_coxa" pos="-0.13 -0.055 0" euler="0 0 -132">
        <joint name="right_rear_hip" class="hip"/>
        <geom class="coxa"/>
        <body name="right_rear_femur" pos="0.045 0 0">
          <joint name="right_rear_lift" class="lift"/>
          <geom class="femur"/>
          <body name="right_rear_tibia" pos="0.125 0 0">
            <joint name="right_rear_knee" class="knee"/>
            <geom class="tibia"/>
            <geom class="foot"/>
          </body>
        </body>
      </body>
    </body>
  </worldbody>
</mujoco>
