from thymos.skills import ArmHit


def test_at_the_edge_of_its_reach_the_tool_goes_on_along_the_axes_that_it_can(live, operator):
    tree = '<Sequence><Reach at="0.55;0;0.7" direction="1;0;0"/><Teleoperate speed="0.1"/></Sequence>'
    life = live(robot="butler", world={"bounds": [-2, -2, 2, 2]}, tree=tree)
    hands = operator(life)
    hands.hold(6, velocity=(1, 0, 0), until=lambda: hands.status.hindrance)
    hands.hold(0.6, velocity=(1, 0, 0))
    edge = hands.point
    hands.hold(0.6, velocity=(1, 0, 0))
    assert max(abs(now - then) for now, then in zip(hands.point, edge, strict=True)) < 0.003
    hands.hold(1.0, velocity=(1, 0, -0.3))
    assert hands.point[2] < edge[2] - 0.015 and abs(hands.point[1] - edge[1]) < 0.003
    assert "Tilting" in hands.status.hindrance and not life.seen(ArmHit)
