"""`thymos bridge`, with a simulated robot whose wheels slip."""

import math

from thymos.console.cli import main
from thymos.hal.sim.flat.backend import FlatBackend

grip = FlatBackend.__init__


def slip(self, setup):
    grip(self, setup)
    self.inject("wheels.slipping", math.inf)


if __name__ == "__main__":
    FlatBackend.__init__ = slip
    main()
