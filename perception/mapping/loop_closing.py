"""Recognising a place that the robot has seen before, as an edge for the pose graph.

A false closure folds the map, so one that could move it far must pass five tests. It lies within the drift that the
graph allows. Its surfaces settle all three coordinates. No other pose fits nearly as well. Neither view sees through
the other's walls. And closures from other viewpoints agree with it.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...core.arrays import Floats
from ...core.geometry import Pose, points_inward, wrap
from .clouds import moved, seen_through, sparse, visible
from .keyframes import RECENT_NODES, Keyframe, gathered, latest, tempered
from .pose_graph import ORIGIN, Constraint, GraphRoutes, PoseGraph
from .registration import CloudFit, MatchTarget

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
    found = [_Comparison(graph, keyframes, node, ORIGIN, routes).closure([ORIGIN])] if has_ground else []
    for partner in _partners(graph, keyframes, node, old, routes):
        run_from = keyframes[partner].run_from
        beside = range(max(1, partner - NEIGHBOURS), min(newest_old, partner + NEIGHBOURS) + 1)
        nodes = [one for one in graph.rigid_with(partner, beside, RIGID) if keyframes[one].run_from == run_from]
        found.append(_Comparison(graph, keyframes, node, partner, routes).closure(nodes))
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


class _Comparison:
    """A new node's view, set against a `partner` node's within the drift that the graph allows between the two."""

    def __init__(
        self, graph: PoseGraph, keyframes: Sequence[Keyframe], node: int, partner: int, routes: GraphRoutes
    ) -> None:
        self._graph = graph
        self._keyframes = keyframes
        self._node = node
        self._partner = partner
        self._routes = routes
        self._guess = guess = graph.pose(node)
        self._covariance = CAUTION**2 * routes.covariance(partner) + LEAST_DOUBT
        self._window = np.minimum(3 * np.sqrt(self._covariance.diagonal()), WIDEST)
        self._reach = SIGHT + self._window[:2].max()
        self._is_narrow = self._window[:2].max() <= NARROW
        self._recent = [node] if self._is_narrow else graph.rigid_with(node, latest(keyframes, node, STRETCH), RIGID)
        cloud = moved(visible(gathered(keyframes, graph, self._recent), guess.point, SIGHT), guess.inward(0.0, 0.0))
        self._cloud = cloud if self._is_narrow else sparse(cloud, 0.1)

    def closure(self, old: list[int]) -> tuple[Constraint, bool] | None:
        """The edge, and whether it is sure. `old` are the nodes whose clouds stand for the partner's."""
        surfaces = self._surfaces(old)
        if self._is_narrow:
            surfaces = visible(surfaces, self._guess.point, SIGHT)
        if min(len(self._cloud), len(surfaces)) < FEWEST_MATCHED:
            return None
        target = MatchTarget(surfaces)
        [start] = self._search(target, 1)
        fit = self._align(target if self._is_narrow else _seen_from(surfaces, start), start)
        if not self._is_within_drift(fit.pose) or fit.matched < max(FEWEST_MATCHED, LEAST_OVERLAP * len(self._cloud)):
            return None
        motion = self._graph.pose(self._partner).inward(*fit.pose)
        edge = Constraint(self._partner, self._node, motion, tempered(fit.information), is_closure=True)
        is_small = separation(fit.pose, self._guess) < AGREEMENT
        if self._is_narrow:
            return edge, is_small
        if not (fit.is_firm or is_small) or self._is_contradicted(fit, old, surfaces) or self._has_rival(fit, old):
            return None
        return edge, False

    def _surfaces(self, nodes: list[int]) -> Floats:
        cloud = gathered(self._keyframes, self._graph, nodes)
        return cloud[np.hypot(*(cloud[:, :2] - self._guess.point).T) < self._reach]

    def _search(self, target: MatchTarget, most: int) -> list[Pose]:
        """The guess is given little weight, so that it cannot choose between look-alikes."""
        return target.search(self._cloud, self._guess, 4 * self._covariance, self._window, most)

    def _align(self, target: MatchTarget, start: Pose) -> CloudFit:
        return target.align(self._cloud, start, self._guess, self._covariance)

    def _is_within_drift(self, pose: Pose) -> bool:
        shift = np.array([pose.x - self._guess.x, pose.y - self._guess.y, wrap(pose.yaw - self._guess.yaw)])
        return bool(shift @ np.linalg.solve(self._covariance, shift) < GATE)

    def _is_contradicted(self, fit: CloudFit, old: list[int], surfaces: Floats) -> bool:
        graph = self._graph
        carried = {node: fit.pose.outward(*self._guess.inward(*graph.pose(node))) for node in self._recent}
        ours = _contradictions(moved(self._cloud, fit.pose), self._keyframes, {node: graph.pose(node) for node in old})
        theirs = _contradictions(sparse(surfaces, 0.1), self._keyframes, carried)
        return max(ours, theirs) > MOST_CONTRADICTED * fit.matched

    def _has_rival(self, fit: CloudFit, old: list[int]) -> bool:
        """Look-alikes are sought in all that lies on the partner's side of the loop, and not only beside it."""
        graph = self._graph
        is_far_side = GraphRoutes(graph, self._partner).lengths < self._routes.lengths
        is_in_reach = np.hypot(*(graph.poses[:, :2] - self._guess.point).T) < self._reach
        nodes = {ORIGIN, *old, *np.flatnonzero(is_far_side & is_in_reach).tolist()}
        surfaces = sparse(self._surfaces(sorted(nodes)), 0.05)
        starts = [one for one in self._search(MatchTarget(surfaces), RIVALS) if separation(one, fit.pose) > AGREEMENT]
        rivals = (self._align(_seen_from(surfaces, start), start) for start in starts)
        good = (rival for rival in rivals if rival.matched >= NEARLY_AS_GOOD * fit.matched)
        return any(separation(rival.pose, fit.pose) > AGREEMENT for rival in good)


def _seen_from(surfaces: Floats, pose: Pose) -> MatchTarget:
    """Which faces of a wall the robot sees depends on where it turns out to be."""
    return MatchTarget(visible(surfaces, pose.point, SIGHT))


def _contradictions(cloud: Floats, keyframes: Sequence[Keyframe], poses: dict[int, Pose]) -> int:
    """How many points of a cloud lie where two or more of these nodes, at these poses, saw free space."""
    votes = np.zeros(len(cloud), np.intp)
    for node, pose in poses.items():
        for kept in keyframes[node].scans[:1]:
            votes += seen_through(points_inward(pose, cloud[:, :2]), kept.scan, kept.reach)
    return int(np.count_nonzero(votes >= 2))
