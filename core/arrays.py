"""The types of the arrays that are passed about."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[Any]  # of float64; numpy's own types lose the width in most sums
Flags = NDArray[np.bool_]
