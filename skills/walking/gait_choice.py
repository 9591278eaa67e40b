"""Suiting the gait, the stride and the pace to the ground."""

from ...configs.schemas.robot import Walking
from ...hal.bodies.leg_messages import LegModel
from .stepping import Manner
from .surface import Surface

UNEVEN, RUGGED = 0.1, 0.3  # relief, in torso heights
PROBE_EVERY = 12  # steps on slippery ground, where each probe makes a foot slip
CAREFUL_AFTER = 3  # steps that got nowhere

FIRM = Manner("tripod", stride=1.0, pace=1.0, clearance=0.13, upright=0.06)
BLIND = FIRM._replace(clearance=0.35, upright=0.15)
ROUGH = Manner("tripod", stride=0.8, pace=0.8, clearance=0.2, upright=0.2)
SLIPPERY_STRIDE, SLIPPERY_PACE = 0.7, 0.5


def choose_manner(
    legs: LegModel, walking: Walking, seen: Surface | None, felt: str, height: float, gait: str, balks: int, steps: int
) -> Manner:
    """`felt` is the kind of ground underfoot, `height` the torso's, and `gait` the last step's."""
    relief = seen.relief(legs.radius + legs.reach, height + 0.3 * legs.height) / legs.height if seen else 0.0
    if relief > UNEVEN:
        manner = ROUGH
    elif seen:
        manner = FIRM
    else:
        manner = BLIND
    probe_due = felt != "slippery" or steps % PROBE_EVERY == 0
    manner = manner._replace(probes=walking.adapts and relief <= UNEVEN and probe_due)
    if walking.adapts and felt == "rough":
        manner = ROUGH._replace(clearance=max(manner.clearance, ROUGH.clearance))
    if relief > RUGGED * (1.0 if gait == "tripod" else 0.7):
        manner = manner._replace(gait="ripple", stride=0.8, lift=min(0.25, 0.3 * relief))
    if balks >= CAREFUL_AFTER:
        manner = manner._replace(gait="wave")
    if walking.adapts and felt == "slippery":
        slower = {"stride": SLIPPERY_STRIDE * manner.stride, "pace": SLIPPERY_PACE * manner.pace}
        manner = manner._replace(upright=ROUGH.upright, **slower)
    return manner if walking.gait == "auto" else manner._replace(gait=walking.gait)
