import math

import pytest

from thymos.agent.runtime.commands import CutPower
from thymos.configs.schemas.things import ThingPosition
from thymos.perception.scene.descriptions import describe_thing
from thymos.skills import ArmHit, Body, Cause
from thymos.skills.errands.fetching import ReceiveThing, held_thing
from thymos.skills.errands.meeting import MeetPerson
from thymos.skills.runner import SkillEnded

COLA = {"name": "cola", "at": [0.5, 0.0, 0.6], "size": [0.06, 0.06, 0.12], "mass": 0.35}
JANE = {"name": "Jane", "at": [0.0, 1.1, -math.pi / 2], "answers": 1, "obliges": 1}


@pytest.fixture
def butler(courier):
    """The courier's personality in the butler's body, within reach of a cabinet."""

    def butler(things, yaw=0.0, **keys):
        furniture = {"cabinet": {"box": [0.65, 0.0, 0.5, 0.6], "height": 0.6, "keeps": "drink"}}
        world = {"bounds": [-1.5, -1.5, 2, 2], "furniture": furniture, "things": things, "people": [JANE]}
        own = {"teleoperation": {"wait": 0}}
        return courier(own, robot="butler", world=world | {"kinds": {"drink": ["cola"]}}, start=[0, 0, yaw], **keys)

    return butler


def finish(life, seconds=60):
    life.run(seconds, until=lambda: life.tree.root.last_result.name in ("SUCCESS", "FAILURE"))
    return life.tree.root


def test_the_courier_hands_over_a_cola_with_the_butlers_arm_and_leaves_its_neighbour_standing(butler):
    vase = {"name": "vase", "at": [0.5, 0.1, 0.6], "size": [0.06, 0.06, 0.22]}
    tree = '<Sequence><TakeThing what="the cola" from="cabinet"/><Meet who="someone"/><GiveThing/></Sequence>'
    life = butler([COLA, vase], tree=tree)
    assert finish(life).last_result.name == "SUCCESS"
    cola, left = life.simulator.things()
    assert cola.holder == "Jane" and left.at == pytest.approx(vase["at"], abs=0.003)
    assert not (life.seen(ArmHit) or life.truth().collisions)


@pytest.mark.parametrize(("keys", "cause"), [({"mass": 3}, Cause.TOO_HEAVY), ({"size": [0.14] * 3}, Cause.TOO_WIDE)])
def test_a_thing_beyond_its_limits_is_left_standing_and_the_goal_fails_with_that_cause(butler, keys, cause):
    life = butler([COLA | keys], tree='<Fetch what="the cola"/>')
    assert finish(life).cause is cause
    assert life.simulator.things()[0].at == pytest.approx(COLA["at"], abs=0.01) and not life.seen(ArmHit)


def test_a_thing_too_flat_to_hold_is_not_blamed_on_neighbours_that_are_not_there(butler):
    life = butler([COLA | {"size": [0.12, 0.03, 0.011], "mass": 0.02}], tree='<Fetch what="the cola"/>')
    assert finish(life).cause is Cause.OUT_OF_REACH
    assert any("so flat" in one.outcome.reason for one in life.seen(SkillEnded))


def test_what_it_is_handed_is_weighed_and_kept_through_a_power_cut_and_its_loss_is_told(butler, tmp_path):
    life = butler([{"name": "cola", "with": "Jane", "mass": 0.5}], yaw=math.pi / 2, state=tmp_path)
    assert life.perform(MeetPerson("someone"))
    assert life.perform(ReceiveThing(describe_thing("the cola", life.simulator.site)))
    life.run(0.2)
    assert life.service(Body).beliefs.world.things.held.mass == pytest.approx(0.5, abs=0.03)
    life.commands.apply(CutPower(0.5))
    life.run(1.0)
    life.service(Body).arm.order(payload=0.0)  # as in a new process
    assert held_thing(life.service(Body)).label == "cola" and life.simulator.things()[0].holder == "robot"
    life.simulator.move_thing("cola", ThingPosition.read({"on": "cabinet"}))
    life.run(1.5)
    assert held_thing(life.service(Body)) is None
    life.run(5, until=lambda: life.lines("lost my hold on the cola"))
    assert life.lines("lost my hold on the cola")
