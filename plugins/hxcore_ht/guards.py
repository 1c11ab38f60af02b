"""Refusals of inputs at which an ht function would fail, or give a number that means nothing."""

from typing import Any

import numpy as np

import hxcore


def require(holds: Any, message: str) -> None:
    """Refuse the points at which a condition fails."""
    if not np.all(holds):
        raise hxcore.InputError(message, where=np.logical_not(holds) if np.ndim(holds) else None)


def require_both_phases(quality: Any) -> None:
    """Refuse pure liquid and pure vapour."""
    require((quality > 0) & (quality < 1), "quality must be above 0 and below 1 for this correlation.")
