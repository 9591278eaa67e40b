"""What can be seen from where, as far as the map and the beliefs can tell."""

import numpy as np
from numpy.typing import NDArray

from ...configs.maps.site import Site
from ...core.geometry import Point, Points
from ...core.grid import FREE

STOPS_SHORT = 0.05  # m before a target, which may stand against a wall
PERSON_RADIUS = 0.3  # m, with a margin


def clear_of_walls(site: Site, eye: Point | Points, targets: Points) -> NDArray[np.bool_]:
    """Whether each target is in a straight line from the eye, or from its own eye, over low furniture."""
    if site.kind == "open" or len(targets) == 0:
        return np.ones(len(targets), np.bool_)
    walls = site.walls
    ways = targets - eye
    lengths = np.maximum(np.hypot(*ways.T), 1e-6)
    ways = ways * (np.maximum(lengths - STOPS_SHORT, 0.0) / lengths)[:, None]
    shares = np.linspace(0.0, 1.0, 2 + int(1.3 * lengths.max() / walls.resolution))
    points = np.reshape(eye, (-1, 1, 2)) + ways[:, None, :] * shares[None, :, None]
    columns, rows = np.rint(walls.to_cells(points.reshape(-1, 2))).astype(np.intp).T
    height, width = walls.cells.shape
    cells = walls.cells[rows.clip(0, height - 1), columns.clip(0, width - 1)]
    return (cells == FREE).reshape(len(targets), -1).all(axis=1)


def passes(eye: Point, targets: Points, screens: Points) -> tuple[Points, Points]:
    """For each target (a row) and screen (a column): the share of the way at which the screen is, and how far aside."""
    ways = targets - eye
    lengths = np.maximum(np.hypot(*ways.T), 1e-6)[:, None]
    offsets = screens - eye
    along = ways @ offsets.T / lengths
    aside = np.abs(np.outer(ways[:, 0], offsets[:, 1]) - np.outer(ways[:, 1], offsets[:, 0])) / lengths
    return along / lengths, aside


def clear_of_people(eye: Point, targets: Points, people: Points) -> NDArray[np.bool_]:
    """A person who stands at a target does not hide it."""
    share, aside = passes(eye, targets, people)
    apart = np.linalg.norm(targets[:, None, :] - people[None, :, :], axis=2)
    return ~((share > 0) & (share < 1) & (aside < PERSON_RADIUS) & (apart > PERSON_RADIUS)).any(axis=1)
