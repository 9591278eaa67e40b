"""Between the mapper's graph and keyframes, and the arrays that are kept in a file."""

from collections.abc import Sequence

import numpy as np

from ...configs.maps.graph_file import StoredGraph
from ...core.geometry import Pose
from ...core.grid import Grid
from ...hal.messages import Scan
from .clouds import cloud_of_scan
from .keyframes import KeptScan, Keyframe
from .pose_graph import PoseGraph


def stored(graph: PoseGraph, keyframes: Sequence[Keyframe], ground: Grid | None) -> StoredGraph:
    """`keyframes` are those of the nodes from 1 on."""
    numbered = list(enumerate(keyframes, 1))
    scans = [kept for keyframe in keyframes for kept in keyframe.scans]
    settings = [(*kept.offset, kept.scan.first_angle, kept.scan.angle_step, kept.reach, kept.tread) for kept in scans]
    return StoredGraph(
        poses=graph.poses[1:],
        times=np.array([keyframe.time for keyframe in keyframes], np.float64),
        run_from=np.array([keyframe.run_from for keyframe in keyframes], np.int64),
        edge_ends=graph.ends,
        edge_motions=graph.motions,
        edge_information=graph.information,
        edge_closures=graph.closures,
        scan_nodes=np.array([node for node, keyframe in numbered for _ in keyframe.scans], np.int64),
        scan_rays=np.array([len(kept.passing) for kept in scans], np.int64),
        scan_settings=np.array(settings, np.float64).reshape(-1, 7),
        ranges=np.concatenate([np.empty(0, np.float32), *(kept.scan.ranges for kept in scans)]),
        passing=np.concatenate([np.empty(0, np.bool_), *(kept.passing for kept in scans)]),
        person_nodes=np.array([node for node, keyframe in numbered for _ in keyframe.people], np.int64),
        person_points=np.array([spot for keyframe in keyframes for spot in keyframe.people]).reshape(-1, 2),
        ground=ground,
    )


def restored(file: StoredGraph) -> tuple[PoseGraph, list[Keyframe]]:
    """Every node is fixed, so that what was named on the map stays where it is."""
    poses = np.vstack([np.zeros(3), file.poses])
    fixed = np.ones(len(poses), np.bool_)
    graph = PoseGraph(poses, fixed, file.edge_ends, file.edge_motions, file.edge_information, file.edge_closures)
    scans: list[list[KeptScan]] = [[] for _ in poses]
    ends = np.cumsum(file.scan_rays)
    for node, rays, end, settings in zip(file.scan_nodes, file.scan_rays, ends, file.scan_settings, strict=True):
        x, y, yaw, first_angle, angle_step, reach, tread = settings.tolist()
        scan = Scan(file.ranges[end - rays : end], first_angle, angle_step)
        scans[node].append(KeptScan(Pose(x, y, yaw), scan, file.passing[end - rays : end], reach, tread))
    keyframes = []
    for node, (time, run_from) in enumerate(zip(file.times.tolist(), file.run_from.tolist(), strict=True), 1):
        first = scans[node][0]
        keyframe = Keyframe.of(
            time, cloud_of_scan(first.scan, first.reach, first.passing), tuple(scans[node]), run_from
        )
        people = tuple((x, y) for x, y in file.person_points[file.person_nodes == node].tolist())
        keyframes.append(keyframe._replace(people=people))
    return graph, keyframes
