"""A graph of poses and measured motions between them, and the poses that fit those best.

It is solved by Gauss-Newton on sparse normal equations. Closures are weighted by dynamic covariance scaling.
"""

from dataclasses import dataclass, field, replace
from typing import NamedTuple, Self

import numpy as np
from numpy.typing import NDArray
from scipy import sparse
from scipy.sparse import csgraph, linalg

from ...core.arrays import Flags, Floats
from ...core.geometry import Pose

ORIGIN = 0  # the node that is the map's own frame
KERNEL_WIDTH = 10.0  # the chi-squared error beyond which a closure counts less, and soon not at all
LINKING = 0.3  # m; a closure that is less sure than this in some direction is no short cut through the graph
ITERATIONS = 20
TRUSTING_ITERATIONS = 3
CONVERGED = 2e-3  # m or rad


def turning(yaws: Floats | float) -> Floats:
    """For each yaw, the 3x3 matrix that takes a small motion from that frame's axes to the outer ones."""
    matrices = np.zeros((*np.shape(yaws), 3, 3))
    matrices[..., 0, 0] = matrices[..., 1, 1] = np.cos(yaws)
    matrices[..., 1, 0] = np.sin(yaws)
    matrices[..., 0, 1] = -matrices[..., 1, 0]
    matrices[..., 2, 2] = 1.0
    return matrices


class Constraint(NamedTuple):
    """An edge: the pose of node `second` in the frame of node `first`. `information` is in the frame of `second`."""

    first: int
    second: int
    motion: Pose
    information: Floats
    is_closure: bool = False


@dataclass(frozen=True, eq=False)
class PoseGraph:
    """Nodes and edges, which are never changed in place. It begins with the `ORIGIN` alone.

    Attributes:
        poses: A row of x, y and yaw for each node.
        fixed: The nodes that may not move. Every other must be joined to one by edges that are not closures.
        ends: The first and second node of each edge. `motions`, `information` and `closures` have the rest of it.
    """

    poses: Floats = field(default_factory=lambda: np.zeros((1, 3)))
    fixed: Flags = field(default_factory=lambda: np.ones(1, np.bool_))
    ends: NDArray[np.int64] = field(default_factory=lambda: np.empty((0, 2), np.int64))
    motions: Floats = field(default_factory=lambda: np.empty((0, 3)))
    information: Floats = field(default_factory=lambda: np.empty((0, 3, 3)))
    closures: Flags = field(default_factory=lambda: np.empty(0, np.bool_))

    def pose(self, node: int) -> Pose:
        return Pose(*self.poses[node].tolist())

    def with_node(self, pose: Pose, is_fixed: bool = False) -> Self:
        return replace(self, poses=np.vstack([self.poses, pose]), fixed=np.append(self.fixed, is_fixed))

    def with_edges(self, *edges: Constraint) -> Self:
        if not edges:
            return self
        return replace(
            self,
            ends=np.vstack([self.ends, [edge[:2] for edge in edges]]),
            motions=np.vstack([self.motions, np.array([edge.motion for edge in edges])]),
            information=np.concatenate([self.information, [edge.information for edge in edges]]),
            closures=np.append(self.closures, [edge.is_closure for edge in edges]),
        )

    def rigid_with(self, node: int, nodes: range, slack: float) -> list[int]:
        """Of a run of nodes, those whose odometry from one of them is right to within `slack` [m]."""
        is_step = ~self.closures & (self.ends[:, 1] > nodes.start) & (self.ends[:, 1] < nodes.stop)
        is_step &= self.ends[:, 0] + 1 == self.ends[:, 1]
        variances = np.zeros(len(nodes))
        covariances = np.linalg.inv(self.information[is_step])
        variances[self.ends[is_step, 1] - nodes.start] = covariances[:, 0, 0] + covariances[:, 1, 1]
        sums = variances.cumsum()
        return [one for one, total in zip(nodes, sums, strict=True) if abs(total - sums[node - nodes.start]) < slack**2]

    def errors(self) -> Floats:
        """For each edge, where its second node is, as seen from where the edge says that it is."""
        first, second = self.poses[self.ends.T]
        apart = second - first - np.einsum("kij,kj->ki", turning(first[:, 2]), self.motions)
        errors = np.einsum("kji,kj->ki", turning(first[:, 2] + self.motions[:, 2]), apart)
        errors[:, 2] = (errors[:, 2] + np.pi) % (2 * np.pi) - np.pi
        return errors

    def weights(self) -> Floats:
        """From 1 for an edge that counts in full, to 0 for a closure that the rest of the graph contradicts."""
        errors = self.errors()
        squares = np.einsum("ki,kij,kj->k", errors, self.information, errors)
        return np.where(self.closures, np.minimum(1.0, 2 * KERNEL_WIDTH / (KERNEL_WIDTH + squares)) ** 2, 1.0)

    def optimised(self, trusted: int = 0) -> Self:
        """The last `trusted` edges count in full at first, or the kernel would drop every closure of a long loop."""
        if self.fixed.all():
            return self
        graph = self
        for iteration in range(ITERATIONS):
            weights = graph.weights()
            is_trusting = trusted > 0 and iteration < TRUSTING_ITERATIONS
            if is_trusting:
                weights[-trusted:] = 1.0
            step = graph._step(weights)
            graph = replace(graph, poses=graph.poses + step)
            if np.abs(step).max() < CONVERGED and not is_trusting:
                break
        return graph

    def _step(self, weights: Floats) -> Floats:
        first, second = self.poses[self.ends.T]
        by_second = turning(first[:, 2] + self.motions[:, 2]).transpose(0, 2, 1)
        by_first = -by_second @ _levers(second - first)
        numbers = np.cumsum(~self.fixed) - 1
        is_free = ~self.fixed[self.ends]
        blocks = np.stack([by_first, by_second], axis=1)[is_free]
        starts = np.append(0, np.cumsum(is_free.sum(axis=1)))
        count = len(self.ends)
        shape = (3 * count, 3 * (numbers[-1] + 1))
        jacobian = sparse.bsr_array((blocks, numbers[self.ends][is_free], starts), shape=shape)
        weighing = sparse.bsr_array((self.information * weights[:, None, None], np.arange(count), np.arange(count + 1)))
        weighted = jacobian.T @ weighing
        hessian = (weighted @ jacobian).tocsc()
        factors = linalg.splu(hessian, "MMD_AT_PLUS_A", diag_pivot_thresh=0.0, options={"SymmetricMode": True})
        step = np.zeros_like(self.poses)
        step[~self.fixed] = -factors.solve(weighted @ self.errors().ravel()).reshape(-1, 3)
        return step


def _levers(offsets: Floats) -> Floats:
    """How a small motion of one pose moves another that is carried along at each offset from it."""
    matrices = np.tile(np.eye(3), (len(offsets), 1, 1))
    matrices[:, 0, 2] = -offsets[:, 1]
    matrices[:, 1, 2] = offsets[:, 0]
    return matrices


class GraphRoutes:
    """The shortest chains of trustworthy edges from one node to all others. Fixed nodes count as one.

    Attributes:
        lengths: Of the chain to each node [m].
    """

    def __init__(self, graph: PoseGraph, node: int) -> None:
        self._graph = graph
        self._node = node
        is_firm = np.linalg.inv(graph.information + 1e-3 * np.eye(3)).trace(axis1=1, axis2=2) < LINKING**2
        self._usable = np.flatnonzero(~graph.closures | (is_firm & (graph.weights() > 0.5)))
        self._names = np.where(graph.fixed, ORIGIN, np.arange(len(graph.fixed)))
        self._ends = np.sort(self._names[graph.ends[self._usable]], axis=1)
        count = len(graph.poses)
        kept = np.unique(self._ends[:, 0] * count + self._ends[:, 1], return_index=True)[1]
        self._usable, self._ends = self._usable[kept], self._ends[kept]
        metres = np.hypot(*graph.motions[self._usable, :2].T) + 0.1  # a turn on the spot drifts too
        links = sparse.csr_array((metres, tuple(self._ends.T)), shape=(count, count))
        lengths, self._before = csgraph.dijkstra(links, False, self._names[node], return_predecessors=True)
        self.lengths: Floats = lengths[self._names]

    def covariance(self, other: int) -> Floats:
        """Of the node's pose, along the map's axes, if another node's pose is taken as right."""
        graph = self._graph
        chain = [self._names[other]]
        while self._before[chain[-1]] >= 0:
            chain.append(self._before[chain[-1]])
        count = len(graph.poses)
        pairs = np.sort(np.column_stack([chain[:-1], chain[1:]]).astype(np.int64), axis=1)
        edges = self._usable[np.searchsorted(self._ends @ [count, 1], pairs @ [count, 1])]
        frames = graph.poses[graph.ends[edges, 1]]
        carried = _levers(graph.poses[self._node] - frames) @ turning(frames[:, 2])
        return (carried @ np.linalg.inv(graph.information[edges]) @ carried.transpose(0, 2, 1)).sum(axis=0)
