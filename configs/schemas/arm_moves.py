"""The keys of a robot file's `arm` that bear on how its moves are shaped."""

from typing import Literal

MoveShape = Literal["quintic", "minimum_snap", "balanced", "input_shaped", "minimum_energy"]
