"""What a competent user would write without hxcore."""

import math
from itertools import product

import numpy as np
from CoolProp.CoolProp import PropsSI
from scipy.optimize import brentq

# Area in m2, tubes and tube length in m of the twelve КТГ units.
KTG = [
    (20, 144, 2.33), (25, 144, 2.91), (32, 144, 3.72), (40, 216, 3.10), (50, 216, 3.88), (65, 216, 5.04),
    (90, 386, 3.91), (110, 386, 4.77), (140, 614, 3.82), (180, 614, 4.91), (250, 870, 4.81), (300, 870, 5.78),
]  # fmt: skip
_TRANSITION = (2500, 3000, 4000, 5000, 6000, 8000, 10000), (0.40, 0.57, 0.72, 0.81, 0.88, 0.96, 1.0)


def mikheev(Re, Pr):
    return 0.021 * Re**0.8 * Pr**0.43


def water_h(T, velocity, diameter):
    """One call of PropsSI for all four properties, so that each state is solved once."""
    rho, mu, k, cp = PropsSI(["D", "V", "L", "C"], "T", T, "Q", np.zeros_like(T), "water").T
    return mikheev(velocity * diameter * rho / mu, mu * cp / k) * k / diameter


def condenser(load, condensing, inlet, outlet):
    """The area of the smallest КТГ with 10 % to spare at up to 2 m/s, the area needed and the pressure drop.

    Properties are fetched once for the duty, and the loop ends at the first unit that will do.
    """
    rho, mu, k, cp = (PropsSI(name, "T", (inlet + outlet) / 2, "Q", 0, "water") for name in "DVLC")
    rho_l, mu_l, k_l, h_l = (PropsSI(name, "T", condensing, "Q", 0, "R717") for name in "DVLH")
    latent = PropsSI("H", "T", condensing, "Q", 1, "R717") - h_l
    B = (9.81 * latent * rho_l**2 * k_l**3 / mu_l) ** 0.25
    mean = (outlet - inlet) / math.log((condensing - inlet) / (condensing - outlet))
    for count, (area, tubes, length) in product(range(1, 21), KTG):
        w = load / count / (cp * (outlet - inlet) * rho * tubes / 8 * math.pi / 4 * 0.019**2)
        Re = w * 0.019 * rho / mu
        factor = 1.0 if Re >= 1e4 else np.interp(Re, *_TRANSITION)
        behind = 0.019 / (factor * mikheev(Re, mu * cp / k) * k) + 0.62e-3
        film = 0.728 * B * 0.025**-0.25 * (0.92 * math.sqrt(tubes / 0.866)) ** -0.167 * 25 / 19
        wall = brentq(_imbalance, 0, mean, args=(film, behind, mean))
        needed = load / count * behind / (mean - wall)
        if w <= 2 and area >= 1.1 * needed:
            friction = 0.11 * (0.1 / 19 + 68 / Re) ** 0.25
            return area, needed, (friction * length / 0.019 + 1.5 + 1.5 / 8) * 8 * rho * w**2 / 2
    return math.nan, math.nan, math.nan


def _imbalance(wall, film, behind, mean):
    return film * wall**0.75 - (mean - wall) / behind
