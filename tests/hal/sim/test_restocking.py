import pytest

from thymos.configs.schemas.world import load_world
from thymos.hal.sim.floor import Floor
from thymos.hal.sim.things.loose_things import LooseThings
from thymos.hal.sim.things.restocking import Restocking

WORLD = {
    "bounds": [0, 0, 4, 4],
    "things": [{"name": "water", "at": [1, 1, 0]}, {"name": "cola", "at": [2, 2, 0]}],
    "spots": {"drink": {"at": [1, 1, 0.04], "stand": [1.5, 1, 3.14]}},
}


@pytest.mark.parametrize(("line", "is_soon"), [("Your drink.", True), ("Here you are: the water.", False)])
def test_only_what_stood_at_a_spot_is_put_back_and_later_if_it_was_handed_over_by_name(line, is_soon):
    world = load_world(WORLD)
    things = LooseThings(world, Floor(world), (3, 3), 0)
    restocking = Restocking(world, things)
    for number in (0, 1):
        things.give(number, "Ada")
        restocking.note_served(number, line, 0.0)
    restocking.advance(1.0)
    assert things.held_by("Ada") == [0, 1]
    restocking.advance(60.0)
    assert things.held_by("Ada") == ([1] if is_soon else [0, 1])
    restocking.advance(3600.0)
    assert things.lying() == {0: (1, 1, 0)}
