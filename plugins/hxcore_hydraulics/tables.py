"""Reading a printed table in more than one direction."""

from collections.abc import Sequence
from typing import Any

import numpy as np


def between(x: Any, nodes: Sequence[float], values: Sequence[Any]) -> Any:
    """Linear interpolation whose values may be arrays; level beyond the ends."""
    weights = (np.interp(x, nodes, row) for row in np.eye(len(nodes)))
    return sum(weight * value for weight, value in zip(weights, values, strict=True))
