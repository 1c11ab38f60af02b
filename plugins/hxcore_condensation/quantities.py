"""The quantities of a condensate film."""

from hxcore import Quantity
from hxcore_basics import G

QUANTITIES = [
    Quantity(
        "B",
        "W/(m^1.75 K^0.75)",
        "Nusselt's property group, (g latent_heat rho conductivity^3 / nu)^(1/4)",
        derive=lambda latent_heat, rho, conductivity, nu: (
            (G * latent_heat * rho * conductivity**3 / nu) ** 0.25
        ),
    ),
    Quantity(
        "Re_condensate",
        "",
        "Reynolds number of the film where it leaves the wall, without the factor 4",
        derive=lambda q, height, latent_heat, mu: q * height / (latent_heat * mu),
    ),
    Quantity(
        "Re_wave",
        "",
        "Re_condensate at which waves appear, after Kapitsa",
        derive=lambda sigma, rho, nu: 0.56 * (sigma / (rho * nu ** (4 / 3) * G ** (1 / 3))) ** (3 / 11),
    ),
    Quantity(
        "Z_condensate",
        "",
        "reduced length of a condensate film",
        derive=lambda conductivity, dT, height, latent_heat, mu, nu: (
            conductivity * dT * height / (latent_heat * mu * (nu**2 / G) ** (1 / 3))
        ),
    ),
    Quantity(
        "K_phase",
        "",
        "phase-change number, latent_heat / (cp dT)",
        derive=lambda latent_heat, cp, dT: latent_heat / (cp * dT),
    ),
    Quantity("condensed_fraction", "", "share of the entering vapour that condenses", maximum=1),
    Quantity("air_fraction", "", "air in the vapour, by volume", minimum=0, maximum=1),
    Quantity(
        "fin_groove_ratio",
        "",
        "width of the groove at the fin root over fin height",
        derive=lambda fin_pitch, fin_root_thickness, fin_height: (
            (fin_pitch - fin_root_thickness) / fin_height
        ),
    ),
    Quantity(
        "fin_tip_ratio",
        "",
        "fin thickness at the tip over fin pitch",
        derive=lambda fin_tip_thickness, fin_pitch: fin_tip_thickness / fin_pitch,
    ),
    Quantity("M_condensation", "", "the fluid's constant in in_tube_power_law, for SI inputs"),
]
