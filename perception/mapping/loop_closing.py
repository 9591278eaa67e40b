"""Recognising a place that the robot has seen before, as an edge for the pose graph.

A false closure folds the map, so one that could move it far must pass five tests. It lies within the drift that the
graph allows. Its surfaces settle all three coordinates. No other pose fits nearly as well. Neither view sees through
the other's walls. And closures from other viewpoints agree with it.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...core.arrays import Floats
from ...core.geometry import Pose, points_inward, wrap
from .clouds import moved, seen_through, sparse, visible
from .keyframes import RECENT_NODES, Keyframe, gathered, latest, tempered
from .pose_graph import ORIGIN, Constraint, GraphRoutes, PoseGraph
from .registration import Fit, MatchTarget

NEIGHBOURHOOD = 9.0  # m between two views, and between what they look at, for them to be compared
SIGHT = 12.0  # m from the robot within which surfaces are compared
NEIGHBOURS = 8  # nodes to each side of an old one, whose clouds are taken with it
STRETCH = 8  # of the newest nodes, whose clouds are laid on those where the drift may be large
RIGID = 0.1  # m of doubt between two nodes, beyond which their clouds are not taken together
CAUTION = 2.0  # times the graph's own standard deviations, since drift is partly systematic
LEAST_DOUBT = np.diag(np.square([0.08, 0.08, 0.02]))  # m, m, rad
WIDEST = np.array([6.0, 6.0, 0.7])  # m, m, rad to each side, of a search
NARROW = 0.7  # m to each side: a search in which no look-alike has room
GATE = 16.3  # chi-squared, for three coordinates, that 1 true closure in 1,000 exceeds
FEWEST_MATCHED = 30  # points
LEAST_OVERLAP = 0.4  # the share of the points that must fit
RIVALS = 5  # poses that are refined and compared
NEARLY_AS_GOOD = 0.85  # of the best pose's matched points
MOST_CONTRADICTED = 0.12  # of the same
WITNESSES = 3  # closures that must agree
WITNESS_SPREAD = 0.8  # m between the first and the last of their viewpoints
AGREEMENT = 0.25  # m, and rad at `LEVER`
LEVER = 4.0  # m from the robot at which a turn is measured as a shift
URGENT = 0.08  # m of error in a closure, from which the graph is solved at once
SOLVE_EVERY = 10  # nodes, otherwise


class ClosureSearch(NamedTuple):
    """How far the search for closures has come.

    Attributes:
        next_node: The first that has not been looked at.
        unconfirmed: Closures that wait for others to agree.
        unsolved: How many nodes ago the first closure was added that the poses do not yet allow for.
    """

    next_node: int
    unconfirmed: tuple[Constraint, ...] = ()
    unsolved: int = 0


def separation(one: Pose, other: Pose) -> float:
    """How far [m] what the robot sees from one pose lies from the same, seen from another."""
    return max(one.distance_to(other.point), LEVER * abs(wrap(one.yaw - other.yaw)))


def close_loops(
    graph: PoseGraph, keyframes: Sequence[Keyframe], search: ClosureSearch
) -> tuple[PoseGraph, list[Constraint], ClosureSearch]:
    """Look for closures from each new node. Gives the graph with them, those closures, and where to go on from."""
    unconfirmed = list(search.unconfirmed)
    unsolved = search.unsolved
    added: list[Constraint] = []
    for node in range(search.next_node, len(keyframes)):
        unconfirmed = [edge for edge in unconfirmed if edge.second > node - RECENT_NODES]
        accepted: list[Constraint] = []
        for edge, is_sure in _closures_from(graph, keyframes, node):
            if is_sure:
                accepted.append(edge)
                continue
            agreeing = [other for other in unconfirmed if _agree(graph, other, edge)]
            viewpoints = {other.second for other in (*agreeing, edge)}
            spread = graph.pose(min(viewpoints)).distance_to(graph.pose(node).point)
            if len(viewpoints) >= WITNESSES and spread >= WITNESS_SPREAD:
                accepted += [*agreeing, edge]
                unconfirmed = []
            else:
                unconfirmed.append(edge)
        error = max((separation(_implied(graph, edge), graph.pose(edge.second)) for edge in accepted), default=0.0)
        graph = graph.with_edges(*accepted)
        added += accepted
        unsolved += bool(unsolved or accepted)
        if error > URGENT or unsolved >= SOLVE_EVERY:
            graph = graph.optimised(len(accepted) if error > AGREEMENT else 0)
            unsolved = 0
    return graph, added, ClosureSearch(len(keyframes), tuple(unconfirmed), unsolved)


def _implied(graph: PoseGraph, edge: Constraint) -> Pose:
    return graph.pose(edge.first).outward(*edge.motion)


def _agree(graph: PoseGraph, earlier: Constraint, later: Constraint) -> bool:
    driven = graph.pose(earlier.second).inward(*graph.pose(later.second))
    return separation(_implied(graph, earlier).outward(*driven), _implied(graph, later)) < AGREEMENT


def _closures_from(graph: PoseGraph, keyframes: Sequence[Keyframe], node: int) -> list[tuple[Constraint, bool]]:
    """Each comes with whether it is sure enough to need no other."""
    if graph.fixed[node] or len(keyframes[node].cloud) < FEWEST_MATCHED:
        return []
    old = np.arange(1, latest(keyframes, node, RECENT_NODES + 1).start)
    apart = np.hypot(*(graph.poses[old, :2] - graph.poses[node, :2]).T)
    newest_old = len(old)
    old = [one for one in old[apart < NEIGHBOURHOOD].tolist() if len(keyframes[one].cloud)]
    has_ground = len(keyframes[ORIGIN].cloud) > 0
    if not (old or has_ground):
        return []
    routes = GraphRoutes(graph, node)
    found = [_match(graph, keyframes, node, [ORIGIN], ORIGIN, routes)] if has_ground else []
    for partner in _partners(graph, keyframes, node, old, routes):
        run_from = keyframes[partner].run_from
        beside = range(max(1, partner - NEIGHBOURS), min(newest_old, partner + NEIGHBOURS) + 1)
        nodes = [one for one in graph.rigid_with(partner, beside, RIGID) if keyframes[one].run_from == run_from]
        found.append(_match(graph, keyframes, node, nodes, partner, routes))
    return [one for one in found if one]


def _partners(
    graph: PoseGraph, keyframes: Sequence[Keyframe], node: int, old: list[int], routes: GraphRoutes
) -> list[int]:
    """The old node with the most alike view, and the most alike of those that the graph joins only by a detour."""
    nodes = [node, *old]
    centres = np.array([graph.pose(one).outward(*keyframes[one].centre).point for one in nodes])
    apart = np.hypot(*(graph.poses[old, :2] - graph.poses[node, :2]).T)
    unlikeness = np.hypot(*(centres[1:] - centres[0]).T) + apart / 2
    is_near = unlikeness < NEIGHBOURHOOD
    is_detour = routes.lengths[old] > NEIGHBOURHOOD + 3 * apart
    groups = (is_near & ~is_detour, is_near & is_detour)
    return [old[np.where(group, unlikeness, np.inf).argmin()] for group in groups if group.any()]


def _match(
    graph: PoseGraph, keyframes: Sequence[Keyframe], node: int, old: list[int], partner: int, routes: GraphRoutes
) -> tuple[Constraint, bool] | None:
    guess = graph.pose(node)
    covariance = CAUTION**2 * routes.covariance(partner) + LEAST_DOUBT
    window = np.minimum(3 * np.sqrt(covariance.diagonal()), WIDEST)
    is_narrow = window[:2].max() <= NARROW
    recent = [node] if is_narrow else graph.rigid_with(node, latest(keyframes, node, STRETCH), RIGID)
    cloud = moved(visible(gathered(keyframes, graph, recent), guess.point, SIGHT), guess.inward(0.0, 0.0))
    cloud = cloud if is_narrow else sparse(cloud, 0.1)
    surfaces = gathered(keyframes, graph, old)
    surfaces = visible(surfaces, guess.point, SIGHT) if is_narrow else _near(surfaces, guess, SIGHT + window[:2].max())
    if min(len(cloud), len(surfaces)) < FEWEST_MATCHED:
        return None
    target = MatchTarget(surfaces)
    starts = target.search(cloud, guess, 4 * covariance, window, 1 if is_narrow else RIVALS)
    if not is_narrow:  # which faces of a wall it sees depends on where it turns out to be
        target = MatchTarget(visible(surfaces, starts[0].point, math.inf))
    fits = [target.align(cloud, start, guess, covariance) for start in starts]
    best = max(fits, key=lambda fit: fit.matched)
    shift = np.array([best.pose.x - guess.x, best.pose.y - guess.y, wrap(best.pose.yaw - guess.yaw)])
    is_within_drift = shift @ np.linalg.solve(covariance, shift) < GATE
    if not is_within_drift or best.matched < max(FEWEST_MATCHED, LEAST_OVERLAP * len(cloud)):
        return None
    edge = Constraint(partner, node, graph.pose(partner).inward(*best.pose), tempered(best.information), True)
    is_small = separation(best.pose, guess) < AGREEMENT
    if is_narrow:
        return edge, is_small
    if not (best.is_firm or is_small) or _has_rival(best, fits):
        return None
    ours = _contradictions(moved(cloud, best.pose), keyframes, {one: graph.pose(one) for one in old})
    carried = {one: best.pose.outward(*guess.inward(*graph.pose(one))) for one in recent}
    theirs = _contradictions(sparse(surfaces, 0.1), keyframes, carried)
    return (edge, False) if max(ours, theirs) <= MOST_CONTRADICTED * best.matched else None


def _near(cloud: Floats, pose: Pose, reach: float) -> Floats:
    return cloud[np.hypot(*(cloud[:, :2] - pose.point).T) < reach]


def _has_rival(best: Fit, fits: list[Fit]) -> bool:
    good = (fit for fit in fits if fit.matched >= NEARLY_AS_GOOD * best.matched)
    return any(separation(fit.pose, best.pose) > AGREEMENT for fit in good)


def _contradictions(cloud: Floats, keyframes: Sequence[Keyframe], poses: dict[int, Pose]) -> int:
    """How many points of a cloud lie where two or more of these nodes, at these poses, saw free space."""
    votes = np.zeros(len(cloud), np.intp)
    for node, pose in poses.items():
        for kept in keyframes[node].scans[:1]:
            votes += seen_through(points_inward(pose, cloud[:, :2]), kept.scan, kept.reach)
    return int(np.count_nonzero(votes >= 2))
