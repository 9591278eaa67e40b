"""Users' files: how they are read (`reading`), their keys (`schemas`), and the maps that they name (`maps`).

The shipped personalities, robots, worlds, trees and scenarios are here too.
"""

from .schemas.scenario import load_scenario

__all__ = ["load_scenario"]
