import math

import cv2
import numpy as np
import PIL.Image
import pytest
from PIL.PngImagePlugin import PngInfo

from thymos.configs.shipped import FOLDER
from thymos.core.geometry import Pose
from thymos.hal.lens import Lens
from thymos.perception.vision.view_model import view_from
from thymos.skills import Cause
from thymos.skills.navigation.align import AlignToView, TeachView

ROBOT = {"extends": "rover", "camera": {"width": 320, "height": 240, "offset": [0.1, 0.0]}}
TAUGHT = [-1.2, 0.1, 0.1]
NEARBY = [-1.35, 0.22, -0.1]


@pytest.fixture
def room(live, tmp_path):
    """Each life has the state that the last one left."""
    lives = []

    def room(start, picture="cat", obstacles=(), robot=ROBOT, **keys):
        if lives:
            lives.pop().close()
        pictures = [{"image": FOLDER / f"worlds/home/{picture}.jpg", "at": [0, 0, math.pi], "width": 1.4}]
        obstacles = [{"box": [0.1, 0, 0.2, 8], "height": 2.5}, *obstacles]
        world = {"bounds": [-4, -4, 1, 4], "obstacles": obstacles, "pictures": pictures if picture else []}
        lives.append(live(world=world, robot=robot, start=start, state=tmp_path / "state", **keys))
        return lives[-1]

    return room


@pytest.fixture
def taught(room):
    assert room(TAUGHT, tree='<TeachView view="cat"/>').run().tree == "SUCCESS"
    return room


def is_aligned(life):
    ahead, left, turn = Pose(*TAUGHT).inward(*life.truth().pose)
    return math.hypot(ahead, left) < 0.02 and abs(turn) < math.radians(2)


@pytest.mark.parametrize(("method", "backend"), [("ecc", "flat"), ("swarm", "flat"), ("ecc", "mujoco")])
def test_a_later_run_returns_to_the_taught_pose(taught, method, backend):
    life = taught(NEARBY, tree=f'<AlignToView view="cat" method="{method}"/>', backend=backend)
    assert life.run().tree == "SUCCESS" and is_aligned(life)


def test_a_view_is_kept_for_the_run_with_no_state(live):
    tree = '<Sequence><TeachView/><Spin spin_dist="0.9"/><AlignToView/></Sequence>'
    life = live(world={"extends": "home", "people": []}, start=[10.1, 2.4, 0], tree=tree)
    assert life.run().tree == "SUCCESS"
    assert life.truth().pose == pytest.approx((10.1, 2.4, 0), abs=0.02)


def test_a_blank_wall_is_not_learned(room, tmp_path):
    assert "too little detail" in room(TAUGHT, picture=None).perform(TeachView()).reason
    assert not (tmp_path / "state/views").exists()


@pytest.mark.parametrize("picture", [None, "coffee"])
def test_a_blank_wall_or_another_picture_fails_even_at_the_taught_pose(taught, picture):
    life = taught(TAUGHT, picture)
    assert life.perform(AlignToView("cat")).cause is Cause.THING_GONE
    assert is_aligned(life)  # it has only looked about


def test_a_scene_that_is_partly_hidden_is_not_vouched_for(taught):
    outcome = taught(TAUGHT, obstacles=[{"box": [-0.2, 0.3, 0.05, 0.4], "height": 2}]).perform(AlignToView("cat"))
    assert not outcome and "the scene has changed" in outcome.reason


@pytest.mark.parametrize(("fault", "words"), [("camera.frozen", "stays the same"), ("camera.silent", "no picture")])
def test_a_broken_camera_fails_even_if_its_picture_is_the_taught_one(taught, fault, words):
    outcome = taught(TAUGHT, events=[{"at": 0, "fault": fault}]).perform(AlignToView("cat"))
    assert outcome.cause is Cause.UNSURE and words in outcome.reason


def test_a_shove_while_the_last_picture_is_worked_on_is_noticed(taught):
    life = taught(NEARBY, tree='<AlignToView view="cat"/>')
    life.run()
    ends_at = life.time
    life = taught(NEARBY, tree='<AlignToView view="cat"/>')
    life.run(ends_at - 0.35)
    life.simulator.carry(life.truth().pose.outward(0.0, 0.03))
    assert life.run().tree == "SUCCESS" and is_aligned(life)


def test_the_guard_keeps_it_off_a_box_on_the_taught_pose(taught):
    life = taught([-1.4, 0.1, 0.1], obstacles=[{"box": [-1.05, 0.1, 0.1, 0.3], "height": 0.3}])
    assert life.perform(AlignToView("cat")).cause is Cause.NO_WAY
    assert life.summary().collisions == 0


def test_a_tolerance_that_the_view_cannot_meet_is_not_claimed(room):
    life = room([-2.2, 0, 0])
    assert life.perform(TeachView())
    assert "only to within about" in life.perform(AlignToView(tolerance=0.012)).reason


def test_a_misspelt_view_is_named(taught):
    assert 'Did you mean "cat"?' in taught(TAUGHT).perform(AlignToView("catt")).reason


@pytest.mark.parametrize(("version", "words"), [("2", "Upgrade Thymos"), ("one", "damaged")])
def test_a_later_or_damaged_file_is_refused_and_left_as_it_is(taught, tmp_path, version, words):
    path = tmp_path / "state/views/cat.png"
    notes = PngInfo()
    notes.add_text("thymos format", version)
    PIL.Image.new("L", (8, 8)).save(path, pnginfo=notes)
    before = path.read_bytes()
    life = taught(TAUGHT)
    for skill in (AlignToView("cat"), TeachView("cat")):
        outcome = life.perform(skill)
        assert not outcome and "cat.png" in outcome.reason and words in outcome.reason
    assert path.read_bytes() == before


def test_a_folder_of_photos_can_be_the_camera(live, tmp_path):
    PIL.Image.open(FOLDER / "worlds/home/cat.jpg").save(tmp_path / "cat.png")
    life = live(robot={"extends": "rover", "camera": {"source": tmp_path}}, world={})
    assert life.perform(TeachView())
    assert "stays the same" in life.perform(AlignToView()).reason


def test_a_view_has_the_lens_distortion_taken_out():
    lens = Lens(640, 480, (500.0, 500.0), (300.0, 250.0), (-0.25, 0.08, 0.0, 0.0, 0.0))
    spot = cv2.projectPoints(
        np.array([[0.5, 0.3, 1]]), np.zeros(3), np.zeros(3), lens.matrix, np.array(lens.distortion)
    )
    photo = cv2.circle(np.zeros((480, 640, 3), np.uint8), np.ravel(spot[0]).round().astype(int), 6, (255,) * 3, -1)
    middle = np.argwhere(view_from(photo, lens).greys > 128).mean(axis=0)
    assert middle == pytest.approx((119.5 + 250 * 0.3, 159.5 + 250 * 0.5), abs=0.7)
