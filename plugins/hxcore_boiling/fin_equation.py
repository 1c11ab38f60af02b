"""The one-dimensional fin equation with a heat flux that is a power of the local superheat."""

import functools
from typing import Any

import numpy as np

_NODES = 40
_MOST_STEPS = 200
_POINTS_AT_ONCE = 1000


def fin_mean_flux(mL: Any, exponent: Any, flare: Any) -> Any:
    """The mean heat flux of a fin of even thickness, as a share of the flux at its root.

    With x from 0 at the root to 1 at an insulated tip, y the superheat over the root's, and a width that
    grows as w = 1 + flare x, this solves (w y')' = mL^2 w y^exponent. It is NaN if that does not converge.
    """
    arrays = np.broadcast_arrays(mL, exponent, flare)
    columns = np.array(arrays, dtype=float).reshape(3, -1, 1)
    share = np.empty(columns.shape[1])
    for start in range(0, share.size, _POINTS_AT_ONCE):
        part = slice(start, start + _POINTS_AT_ONCE)
        share[part] = _solve(*columns[:, part])
    return share.reshape(arrays[0].shape)[()]


@functools.cache
def _grid() -> tuple[Any, Any]:
    """Chebyshev nodes on 0..1, and the matrix that differentiates values at them."""
    from numpy.polynomial import chebyshev

    nodes = chebyshev.chebpts2(_NODES)
    slopes = chebyshev.chebvander(nodes, _NODES - 2) @ chebyshev.chebder(np.eye(_NODES))
    return (nodes + 1) / 2, 2 * slopes @ np.linalg.inv(chebyshev.chebvander(nodes, _NODES - 1))


def _solve(mL: Any, exponent: Any, flare: Any) -> Any:
    """Collocation and Newton's method, for all points at once: SciPy's solver takes one at a time."""
    nodes, differentiate = _grid()
    # The steeper the fall of the superheat, the more the nodes crowd towards the root.
    crowding = np.log(2 + mL * exponent + flare)
    x = np.expm1(crowding * nodes) / np.expm1(crowding)
    stretch = crowding * np.exp(crowding * nodes) / np.expm1(crowding)
    width = 1 + flare * x
    slope = differentiate / stretch[..., None]
    conduction = differentiate @ (width[..., None] * slope)
    conduction[:, 0], conduction[:, -1] = np.eye(_NODES)[0], slope[:, -1]
    surface = width * stretch
    surface[:, [0, -1]] = 0

    # The unknown is (1 - y) / mL^2, which keeps its digits in a fin that is nearly isothermal.
    fall = np.zeros_like(x)
    for _ in range(_MOST_STEPS):
        y = 1 - mL**2 * fall
        local_h = surface * np.abs(y) ** (exponent - 1)
        gain = exponent * mL**2 * local_h
        matrix = conduction - gain[..., None] * np.eye(_NODES)
        last, fall = fall, np.linalg.solve(matrix, -(local_h * y + gain * fall)[..., None])[..., 0]
        settled = np.abs(fall - last).max(axis=1) <= 1e-9 * fall.max(axis=1)
        if settled.all():
            break
    root_slope = (slope[:, 0] * fall).sum(axis=1)
    return np.where(settled, root_slope / (1 + flare[:, 0] / 2), np.nan)
