import numpy as np
import pytest

from thymos.agent import Life
from thymos.configs.schemas.arm_notes import ArmNotes
from thymos.configs.schemas.personality import load_personality
from thymos.core.errors import InputError
from thymos.skills import Reach

JOINTS = ("a", "b", "c")


def urdf(axes, effort=50):
    links = '<link name="l0"/>'
    for index, axis in enumerate(axes, 1):
        links += f"""
        <link name="l{index}">
          <inertial><origin xyz="0 0 0.1"/><mass value="1"/>
            <inertia ixx="0.004" iyy="0.004" izz="0.001" ixy="0" ixz="0" iyz="0"/></inertial>
          <collision><origin xyz="0 0 0.1"/><geometry><cylinder radius="0.03" length="0.16"/></geometry></collision>
        </link>
        <joint name="j{index}" type="revolute"><parent link="l{index - 1}"/><child link="l{index}"/>
          <origin xyz="0 0 0.2"/><axis xyz="{axis}"/><limit lower="-2.5" upper="2.5" effort="{effort}" velocity="2"/>
        </joint>"""
    return f'<robot name="mine">{links}</robot>'


def test_an_arm_of_four_joints_in_a_urdf_reaches_from_a_home_that_is_found(live, write):
    life = live(robot={"arm": {"model": write("a.urdf", urdf(["0 0 1"] + ["0 1 0"] * 3))}}, world={}, tree="<Stow/>")
    assert life.perform(Reach((0.3, 0.2, 0.4)))
    assert life.truth().arm.point == pytest.approx([0.3, 0.2, 0.4], abs=1e-3)


@pytest.mark.parametrize(
    ("model", "keys", "message"),
    [
        (urdf(["0 0 1"] * 2), {}, "a.urdf: this model is no arm"),
        (urdf(["0 1 0"] * 3, effort=0), {}, "robot.yaml:3: .*Add `max_torque`"),
        (urdf(["0 1 0"] * 3), {"home": [0, 0]}, r"robot.yaml:4: the arm has 3 joints \(j1, j2, j3\)"),
        (urdf(["0 1 0"] * 3), {"home": [0, 0, 3]}, '"j3" goes from -2.5 to 2.5'),
        ("<mujoco>\n<worldbody><nothing/></worldbody></mujoco>", {}, "a.urdf.*MuJoCo cannot load"),
    ],
    ids=range(5),
)
def test_a_bad_arm_is_refused_with_its_file_and_cause(write, model, keys, message):
    write("a.urdf", model)
    robot = write(
        "robot.yaml", "format: 1\narm:\n  model: a.urdf\n" + "".join(f"  {k}: {v}\n" for k, v in keys.items())
    )
    with pytest.raises(InputError, match=message):
        Life({"robot": robot, "world": {}, "tree": "<AlwaysSuccess/>"})


def test_notes_come_back_whole_and_a_bad_one_is_refused_and_left_alone(tmp_path):
    poses = np.random.default_rng(0).random((5, 3))
    ArmNotes(tmp_path, JOINTS).keep("motion.wave", {"poses": poses})
    assert (ArmNotes(tmp_path, JOINTS).get("motion.wave")["poses"] == poses).all()
    with pytest.raises(InputError, match="other joints"):
        ArmNotes(tmp_path, ("x", "y", "z"))
    path = tmp_path / "motion.wave.npz"
    for spoil, message in [
        (lambda: np.savez(path, format=2, joints=JOINTS), "format 2"),
        (lambda: np.savez(path, format=1, joints=JOINTS, poses=poses * np.nan), "damaged"),
        (lambda: np.savez(path, format=1, joints=JOINTS, poses=poses[:0]), "damaged"),
        (lambda: path.write_bytes(path.read_bytes()[:99]), "damaged"),
    ]:
        spoil()
        before = path.read_bytes()
        with pytest.raises(InputError, match=message):
            ArmNotes(tmp_path, JOINTS)
        assert path.read_bytes() == before


def test_a_users_own_butler_and_own_press_win_over_the_shipped_ones(write, tmp_path, monkeypatch, live, with_plugin):
    monkeypatch.chdir(tmp_path)
    assert load_personality("butler").name == "Basil"
    write("butler/personality.yaml", "format: 1\nextends: butler\nname: Mine\n")
    assert (load_personality("butler").name, load_personality("butler").robot.name) == ("Mine", "butler")
    mine = with_plugin("@node\ndef press(key: str) -> bool:\n    return key == 'a'")
    assert live(personality=mine, tree='<Press key="a"/>').run(1).tree == "SUCCESS"
