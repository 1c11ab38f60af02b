"""Horizontal shell-and-tube condensers."""

from collections.abc import Sequence

from hxcore import say
from hxcore.equipment import Duty, Sheet, figure
from hxcore_condensers.properties import PROPERTIES, property_group
from hxcore_exchangers import keys, shell_tube
from hxcore_exchangers.films import Film
from hxcore_exchangers.shell_tube import Fouling, ShellAndTube

_AMMONIA = Fouling(
    0.62e-3,
    0.40e-3,
    0.62e-3,
    say("calibrated to the handbook's field value of k; its table's 0.4-0.5 would undersize"),
)
_TOP = say("the top of the handbook's span")
_COPPER = Fouling(0.20e-3, 0.15e-3, 0.20e-3, _TOP)
_STEEL = Fouling(0.30e-3, 0.20e-3, 0.30e-3, _TOP)
# The highest k on the inner area that the handbook prints for horizontal units, W/(m2 K).
_HIGHEST_K = {"ammonia": 1400.0, "other": 4250.0}
# A rolled fin that gives the 0.147 m2 a metre of КТР at its 2 mm pitch, on a 13.8 mm bore.
_FIN = {"fin_pitch": 2e-3, "fin_root_thickness": 0.7e-3, "fin_tip_thickness": 0.4e-3}
_ROOT_WALL, _FIN_HEIGHT = 1.35e-3, 1.75e-3


class ShellTubeCondenser(ShellAndTube):
    name = "shell_tube_condenser"
    kind = "condenser"
    title = say("Horizontal shell-and-tube condenser")
    usual = True
    side = "condensing"
    slow = 0.8
    design_pressure = 1.8e6
    keys = (
        keys.REFRIGERANT,
        keys.LOAD,
        keys.CONDENSING,
        *keys.coolant("water", "20 °C", "24 °C"),
        *shell_tube.KEYS,
        PROPERTIES,
    )

    def default_families(self, duty: Duty) -> Sequence[str]:
        return ["KTR" if duty["refrigerant"].group == "halocarbon" else "KTG"]

    def prepare(self, sheet: Sheet) -> None:
        super().prepare(sheet)
        if "k" not in sheet:
            property_group(sheet)
            sheet.assume(say("The vapour is taken as still, saturated and free of air"))

    def default_velocity(self, sheet: Sheet) -> float:
        return 2.5 if sheet.get("tube_material") == "copper" else 2.0

    def default_fouling(self, sheet: Sheet) -> Fouling:
        if sheet["refrigerant"].group != "halocarbon":
            return _AMMONIA
        return _COPPER if sheet.get("tube_material") == "copper" else _STEEL

    def film(self, sheet: Sheet) -> Film:
        title = say("Condensing coefficient")
        inputs = {
            "fluid": sheet["refrigerant"],
            "T_sat": sheet["condensing"],
            "B": sheet["B"],
            "rows": sheet["rows"],
        }
        if not sheet["finned"]:
            return Film(
                "condensation_horizontal_bundle", title, inputs | {"diameter": sheet["tube_outer_diameter"]}
            )
        root = sheet["bore"] + 2 * _ROOT_WALL
        sheet.assume(
            say(
                "The fins are not printed. Assumed: {height} high at a pitch of {pitch}, on a root of {root}",
                height=figure(_FIN_HEIGHT, "m"),
                pitch=figure(_FIN["fin_pitch"], "m"),
                root=figure(root, "m"),
            )
        )
        fins = _FIN | {"diameter": root, "fin_diameter": root + 2 * _FIN_HEIGHT, "fin_efficiency": 1.0}
        return Film("condensation_finned_bundle", title, inputs | fins)

    def check(self, sheet: Sheet) -> None:
        highest = _HIGHEST_K.get(sheet["refrigerant"].group, _HIGHEST_K["other"])
        sheet.warn(
            sheet["k_inner"] > highest,
            say(
                "k is {k:.0f} W/(m2 K) on the inner area, above the {highest:.0f} that is the most the "
                "handbook "
                "reports for such units in service",
                k=sheet["k_inner"],
                highest=highest,
            ),
        )
        if "capacity" in sheet:
            each = sheet["load"] / sheet["count"]
            sheet.warn(
                each > sheet["capacity"],
                say(
                    "the load of {load} is above the {most} that the table prints as this unit's maximum",
                    load=figure(each, "W"),
                    most=figure(sheet["capacity"], "W"),
                ),
            )
