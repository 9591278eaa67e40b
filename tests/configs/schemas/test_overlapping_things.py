from thymos.configs.schemas.world import World


def test_things_in_one_another_or_in_furniture_get_a_warning():
    places = {"a": [1, 1, 0.7], "stacked": [1, 1, 0.78], "beside": [1.05, 1, 0.7], "b": [0.98, 1, 0.7]}
    things = [{"name": name, "at": at} for name, at in places.items()] + [{"at": [0.8, 1, 0.5]}, {"on": "t"}]
    world = World.read({"bounds": [0, 0, 3, 3], "furniture": {"t": {"box": [1, 1, 1, 1]}}, "things": things})
    assert [(one.level, one.message) for one in world.warnings()] == [
        ("warning", '"b" overlaps "a".'),
        ("warning", 'thing 5 is inside "t", whose top is 0.7 m up.'),
    ]
