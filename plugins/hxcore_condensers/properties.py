"""Nusselt's property group B for a condenser: the safer of CoolProp's value and the handbook's."""

import numpy as np

from hxcore import MissingPropertyError, say
from hxcore.equipment import Key, Sheet
from hxcore_basics import G
from hxcore_basics.sources import HANDBOOK
from hxcore_condensation import handbook_B

PROPERTIES = Key(
    "properties",
    title=say("Source of the condensate's properties"),
    choices=("safer", "CoolProp"),
    example="safer",
)
_UNIT = "W/(m^1.75 K^0.75)"
_TABLE = f"{HANDBOOK}, table 2.9"
# Beyond the table's columns for R22, the ratio at the nearest one is kept.
_R22_COLUMNS = (283.15, 333.15)


def property_group(sheet: Sheet, key: str = "refrigerant") -> None:
    """Enter `B` for the refrigerant under this key, at the duty's condensing temperature."""
    fluid, T = sheet[key], sheet["condensing"]
    title, printed = say("Property group B"), handbook_B(fluid, T)
    try:
        _from_properties(sheet, key)
    except MissingPropertyError as error:
        sheet.refuse(np.isnan(printed), str(error))
        sheet.put("B", title, _UNIT, printed, source=_TABLE)
        sheet.assume(
            say("{fluid} lacks transport data, so B is the handbook's (table 2.9)", fluid=fluid.name)
        )
        return
    if sheet.get("properties") == "CoolProp":
        return
    if fluid.name == "R22":
        edge = Sheet(sheet.duty.changed({"condensing": np.clip(T, *_R22_COLUMNS)}))
        _from_properties(edge, key)
        printed = sheet["B"] * handbook_B(fluid, edge["condensing"]) / edge["B"]
    if np.any(lower := printed < sheet["B"]):
        gain = 100 * (sheet["B"] / printed - 1)
        sheet.put(
            "B",
            say("Property group B, the lower of that and the handbook's"),
            _UNIT,
            np.fmin(sheet["B"], printed),
            source=_TABLE,
        )
        sheet.assume(
            say(
                "{fluid} condenses {gain:.0f} % better by CoolProp than by the handbook's table: the safer "
                "table is "
                "used (properties: CoolProp for the other)",
                fluid=fluid.name,
                gain=gain,
            ),
            lower,
        )


def _from_properties(sheet: Sheet, key: str) -> None:
    fluid, T = sheet[key], sheet["condensing"]
    found = [
        ("latent_heat", say("Latent heat"), "J/kg", fluid.latent_heat(T)),
        ("rho_liquid", say("Condensate density"), "kg/m3", fluid.liquid("density", T)),
        ("mu_liquid", say("Condensate viscosity"), "Pa s", fluid.liquid("viscosity", T)),
        ("conductivity_liquid", say("Condensate conductivity"), "W/(m K)", fluid.liquid("conductivity", T)),
    ]
    for entry in found:
        sheet.put(*entry, source="CoolProp")
    sheet.step(
        "B",
        say("Property group B"),
        _UNIT,
        lambda latent_heat, rho_liquid, conductivity_liquid, mu_liquid: (
            (G * latent_heat * rho_liquid**2 * conductivity_liquid**3 / mu_liquid) ** 0.25
        ),
        source=f"{HANDBOOK}, eq. (2.35)",
    )
