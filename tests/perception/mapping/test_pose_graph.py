import itertools
import math

import numpy as np
import pytest

from thymos.core import Pose
from thymos.perception.mapping.pose_graph import Constraint, GraphRoutes, PoseGraph

SURE = np.diag([1e4, 1e4, 1e5])
CIRCLE = [Pose(5 * math.sin(turn), 5 - 5 * math.cos(turn), turn) for turn in np.linspace(0, 2 * math.tau, 81).tolist()]


def driven(truth, veer=0.0, information=SURE):
    """Node k + 1 is at truth[k], by odometry that veers at each step."""
    graph = PoseGraph().with_node(truth[0], is_fixed=True)
    for node, (before, after) in enumerate(itertools.pairwise(truth), 1):
        motion = before.inward(*after).outward(0.0, 0.0, veer)
        graph = graph.with_node(graph.pose(node).outward(*motion))
        graph = graph.with_edges(Constraint(node, node + 1, motion, information))
    return graph


def worst(graph):
    return np.hypot(*(graph.poses[1:] - CIRCLE)[:, :2].T).max()


def laps_joined():
    closures = [Constraint(node, node + 40, Pose(0.0, 0.0), SURE, True) for node in range(1, 42, 4)]
    return driven(CIRCLE, veer=0.01).with_edges(*closures).optimised(trusted=len(closures))


def test_closures_take_out_the_drift_and_leave_the_fixed_node_alone():
    assert worst(driven(CIRCLE, veer=0.01)) > 2
    assert worst(laps_joined()) < 0.1
    assert laps_joined().pose(1) == CIRCLE[0]


def test_a_false_closure_is_switched_off_and_would_otherwise_fold_the_map():
    false = Constraint(10, 30, Pose(0.0, 0.0), SURE, True)
    robust = laps_joined().with_edges(false).optimised()
    assert worst(robust) < 0.1
    assert robust.weights()[-1] < 1e-3
    assert worst(laps_joined().with_edges(false._replace(is_closure=False)).optimised()) > 2


def test_two_measurements_are_weighed_by_their_information():
    graph = driven([Pose(0.0, 0.0), Pose(1.0, 0.0)]).with_edges(Constraint(1, 2, Pose(2.0, 0.0), 3 * SURE))
    assert graph.optimised().pose(2) == pytest.approx((1.75, 0, 0))


def test_doubt_grows_along_a_chain_as_the_closed_form_says():
    graph = driven([Pose(0.0, float(y), math.pi / 2) for y in range(11)])
    across = 10 / 1e4 + sum(lever**2 for lever in range(10)) / 1e5
    assert GraphRoutes(graph, 11).covariance(1).diagonal() == pytest.approx([across, 10 / 1e4, 10 / 1e5])


@pytest.mark.parametrize(("along", "length"), [(1e4, 0.1), (0.0, 35.4)])
def test_only_a_closure_that_settles_every_direction_is_a_short_cut(along, length):
    graph = driven(CIRCLE[:41]).with_edges(Constraint(1, 41, Pose(0.0, 0.0), np.diag([along, 1e4, 1e5]), True))
    assert GraphRoutes(graph, 41).lengths[1] == pytest.approx(length, abs=0.1)
