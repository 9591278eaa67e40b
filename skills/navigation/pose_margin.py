"""Planning with a pose that is unsure."""

import numpy as np

from ...core.grid import Clearance


def widened(room: Clearance, doubt: float, least: float, comfortable: float) -> Clearance:
    """The map's clearance, lowered so that a way is `comfortable` only `doubt` farther out. All are in metres.

    What has the `least` clearance keeps it, and the order of all cells is kept. So no door closes, and the middle of
    one is still its cheapest part.
    """
    share = doubt / (comfortable - least + doubt)
    loss = np.clip((room.metres - least) * share, 0.0, doubt)
    return Clearance(room.resolution, room.origin, (room.metres - loss).astype(np.float32))
