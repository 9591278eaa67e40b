"""An arm's life with a probe on each tick of its controller."""

import os
from collections.abc import Callable, Iterable
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import Any

from thymos.agent import Life
from thymos.hal.bodies.arm_messages import ArmReadings
from thymos.skills import ArmHit
from thymos.skills.contact.controller import ArmControl

FIRST_SEED = int(os.environ.get("FIRST_SEED", 2000))  # the controller was tuned on seeds below 100
CONTROLS = ("torque", "position")
MODELS = {"UR5e": "robots/ur5e/ur5e_light.xml", "Panda": "robots/franka_panda/panda_nohand_light.xml"}


def data_folder() -> Path:
    return Path(os.environ["THYMOS_DATA"])


def robot(name: str = "arm", **arm: Any) -> dict[str, Any]:
    if name == "arm":
        return {"extends": "arm", "arm": arm}
    return {"arm": {"model": str(data_folder() / MODELS[name]), **arm}}


def table(height: float = 0.3, **keys: Any) -> dict[str, Any]:
    return {"box": [0.47, 0.0, 0.26, 0.5], "height": height, **{key: value for key, value in keys.items() if value}}


def in_parallel(work: Callable[..., Any], jobs: Iterable[tuple[Any, ...]]) -> list[Any]:
    with ProcessPoolExecutor() as pool:
        return list(pool.map(work, *zip(*jobs, strict=True)))


class Rig(Life):
    """`probe` is called after the controller on each tick, with its readings."""

    def __init__(self, robot: dict[str, Any], seed: int, **world: Any) -> None:
        super().__init__(
            {"robot": robot, "world": {"bounds": [-2, -2, 2, 2], **world}, "tree": "<AlwaysSuccess/>"}, seed=seed
        )
        self.plant, self.control = self._backend._arm, ArmControl(arm := self._backend.arm)
        self.probe: Callable[[ArmReadings], None] = lambda _: None
        self.hits: list[ArmHit] = []
        self.listen(lambda _, event: self.hits.append(event) if isinstance(event, ArmHit) else None)

        def probed(readings: ArmReadings, command: Any) -> Any:
            output = self.control(readings, command)
            self.probe(readings)
            return output

        self._governor.install_arm(probed, arm.limits, arm.max_torque)

    @property
    def now(self) -> float:
        return self.plant._data.time

    def force(self) -> float:
        """From the simulator's contacts."""
        self.plant.feel()
        return self.plant.force
