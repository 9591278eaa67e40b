import pytest

from thymos.agent.scenarios.file_check import inspect
from thymos.behaviours.loading.builder import Options
from thymos.configs.schemas.world import load_world
from thymos.core import InputError

FLAT = """\
format: 1
bounds: [0, 0, 12, 8]
rooms: {kitchen: [0, 0, 5, 8], lounge: [[5, 0], [12, 0], [12, 8], [5, 8]]}
furniture:
  cabinet: {box: [1.0, 4.0, 0.5, 1.0], height: 0.5, keeps: drink}
  table: {circle: [8.5, 4.0, 0.6]}
  fridge: {box: [1.0, 1.0, 0.6, 0.6], holds_things: false}
kinds: {drink: [cola, milk]}
"""


def test_furniture_is_on_the_map_and_each_room_gets_an_open_place(write):
    site = load_world(write("w.yaml", FLAT + "places: {Kitchen: [3, 3]}\npeople: [{name: Ada}]")).site
    assert site.obstruction((1.2, 4.4)) and site.obstruction((8.9, 4.4)) and not site.obstruction((9.05, 4.55))
    assert list(site.places) == ["Kitchen", "lounge"]
    assert site.room_at(lounge := site.places["lounge"].point) == "lounge" and site.room.at(lounge) >= 0.95


def test_furniture_needs_neither_a_map_nor_bounds():
    site = load_world({"furniture": {"desk": {"box": [30, 0, 1, 1]}}}).site
    assert site.obstruction((30, 0)) == "inside a wall or furniture" and not site.obstruction((32, 0))


def test_the_furniture_of_home_is_what_its_map_has():
    home = load_world("home")
    assert (home.grid.cells == home.map.floor.cells).all() and home.site.places == home.places


def test_a_world_extends_another_whose_paths_stay_right(write, draw_map):
    draw_map("...... ...... ......")
    write("base.yaml", "format: 1\nmap: map.yaml\nfurniture: {a: {box: [1, 1, 0.4, 0.4]}, b: {box: [2, 1, 0.4, 0.4]}}")
    path = write("sub/own.yaml", "format: 1\nextends: ../base.yaml\nfurniture: {a: {circle: [1, 1, 0.1]}, b: null}")
    world = load_world(path)
    assert world.map and {name: piece.shape for name, piece in world.furniture.items()} == {"a": (1, 1, 0, 0, 0.1)}
    assert load_world({"extends": path, "bounds": [0, 0, 5, 5]}).map is None
    assert inspect(str(write("mine.yaml", "format: 1\nextends: home\n")), Options(), None)[0].kind == "world"


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("things: [{name: cola, on: cabnet}]", 'no furniture called "cabnet". Did you mean "cabinet"?'),
        ("things: [{name: cola, on: fridge}]", "holds_things: false"),
        ("things: [{name: rug, on: cabinet, size: [2, 2, 0.1]}]", "larger than the top"),
        ("things: [&a {on: cabinet, size: [0.4, 0.4, 0.1]}, *a, *a]", "beside the other things"),
        ("things: [{name: cola}]", "one of `at"),
        ("things: [{on: cabinet, at: [1, 4, 0.5]}]", "one of `at"),
        ("things: [{with: Jane}]", 'nobody in the world is called "Jane"'),
        ("people: [{name: Ada}, {name: ada}]", "two people are called"),
        ("people: [{name: Ada, visits: [longe]}]", 'Did you mean "lounge"?'),
        ("people: [{name: Ada, leads_to: tabel}]", 'Did you mean "table"?'),
        ("people: [{name: Ada, at: [1, 4]}]", "inside a wall or furniture"),
        ("people: [{name: Ada, away: ['08:30']}]", "expected two times of day"),
        ("people: [{name: Ada, away: [['8:30', '25:00']]}]", "not a time of day"),
        ("people: [{name: Ada, waits_to_be_met: true}]", "a spot to wait `at`"),
        ("extends: w.yaml", "extends itself"),
    ],
)
def test_a_mistake_is_refused_with_its_line(write, line, cause):
    with pytest.raises(InputError) as caught:
        load_world(write("w.yaml", FLAT + line))
    [problem] = caught.value.problems
    assert problem.where.line == 9 and cause in problem.message


def test_a_room_or_furniture_off_the_floor_is_refused():
    keys = {"bounds": [0, 0, 4, 4], "rooms": {"attic": [5, 5, 6, 6]}, "furniture": {"desk": {"box": [9, 9, 1, 1]}}}
    with pytest.raises(InputError, match=r'(?s)"attic" has no free floor.*"desk" at .* is off the map'):
        load_world(keys)
