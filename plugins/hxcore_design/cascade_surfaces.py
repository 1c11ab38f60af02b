"""The surfaces of a cascade unit: what each is made of, its size at a count, and its two films."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from hxcore import say
from hxcore.equipment import Key, Sheet
from hxcore_basics.sources import THESIS
from hxcore_design.cascade_films import Side, balance
from hxcore_design.duty import INNER_DIAMETER, OUTER_DIAMETER, TUBE_LENGTH, fill, larger
from hxcore_design.shell_layout import inner_area
from hxcore_design.walls import MATERIALS, metal, refuse_copper, stock

MOST = 100_000

TUBE_KEYS = (
    OUTER_DIAMETER,
    INNER_DIAMETER,
    TUBE_LENGTH,
    Key("tube.material", title=say("Tube material"), choices=MATERIALS, example="steel"),
    Key("tube.pitch", "m", say("Tube pitch"), maximum=0.5, example="34 mm"),
    Key("tube.count", title=say("Number of tubes"), type="integer", maximum=MOST, example="600"),
)
PLATE_KEYS = (
    Key("plate.width", "m", say("Plate width"), minimum=0.02, maximum=5, example="450 mm"),
    Key("plate.height", "m", say("Plate height"), minimum=0.05, maximum=5, example="1 m"),
    Key("plate.thickness", "m", say("Plate thickness"), minimum=1e-4, maximum=0.01, example="1 mm"),
    Key("plate.pitch", "m", say("Plate pitch"), minimum=5e-4, maximum=0.05, example="3 mm"),
    Key("plate.material", title=say("Plate material"), choices=MATERIALS, example="titanium"),
    Key("plate.count", title=say("Number of plates"), type="integer", minimum=3, maximum=MOST, example="260"),
)
# The vapour's share on entering and leaving a plate evaporator: the thesis's.
_QUALITY = {"quality_in": 0.15, "quality_out": 0.95}


def pitch(sheet: Sheet, widest: float, usual: Callable[..., Any]) -> None:
    """Enter the usual pitch, unless the duty gives one that clears the tube's widest diameter."""
    if "tube_pitch" not in sheet:
        sheet.step("tube_pitch", say("Tube pitch"), "m", usual, source=THESIS)
        sheet.assume(say("A square pitch of 1.36 diameters, by default"))
    sheet.refuse(sheet["tube_pitch"] <= widest, say("tube.pitch is so small that the tubes would touch."))


def _metal(sheet: Sheet, key: str) -> None:
    name = sheet[key.replace(".", "_")]
    refuse_copper(key, name, sheet["refrigerant"], sheet["low_stage_refrigerant"])
    conductivity, density = metal(name)
    sheet.put("metal_conductivity", say("Conductivity of the metal"), "W/(m K)", conductivity)
    sheet.put("metal_density", say("Density of the metal"), "kg/m3", density)


class Surface:
    """A kind of surface. Its size is the whole number under the duty's key `counted`, at least `least`."""

    name: str
    title: str
    keys: Sequence[Key]
    counted: str
    least = 1

    def describe(self, sheet: Sheet) -> None:
        """Enter one tube or plate, with `area_basis` and `bare_wall`, the resistance of the metal alone."""
        raise NotImplementedError

    def build(self, sheet: Sheet) -> None:
        """Enter `area`, `volume` and `mass` at the count, which may be an array."""
        raise NotImplementedError

    def films(self, sheet: Sheet) -> None:
        """Enter both coefficients, and `condensing_ratio` and `boiling_ratio`."""
        raise NotImplementedError

    def named(self, sheet: Sheet) -> str:
        """What to build, in a few words."""
        raise NotImplementedError


def _condensate(sheet: Sheet) -> dict[str, Any]:
    return {"fluid": sheet["low_stage_refrigerant"], "T_sat": sheet["condensing"], "B": sheet["B"]}


def _is_ammonia(sheet: Sheet) -> bool:
    return bool(sheet["refrigerant"].group == "ammonia")


class SmoothTubes(Surface):
    name = "smooth tubes"
    title = say("smooth tubes")
    keys: Sequence[Key] = TUBE_KEYS
    counted = "tube.count"
    stock_tube = "smooth"

    def describe(self, sheet: Sheet) -> None:
        self.tube(sheet)
        pitch(sheet, sheet["tube_outer_diameter"], lambda tube_outer_diameter: 1.36 * tube_outer_diameter)
        sheet.step(
            "metal_section",
            say("Metal in a metre of tube"),
            "m2",
            lambda tube_outer_diameter, tube_inner_diameter: (
                np.pi / 4 * (tube_outer_diameter**2 - tube_inner_diameter**2)
            ),
        )

    def tube(self, sheet: Sheet) -> None:
        """Enter the bare tube. One diameter alone is given the stock tube's wall."""
        row = stock("cascade-tubes", self.stock_tube)
        usual = {key.name: row.get(key.name.replace(".", "_")) for key in TUBE_KEYS[:-2]}
        walls = row["tube_outer_diameter"] - row["tube_inner_diameter"]
        if "tube_outer_diameter" in sheet:
            outer = sheet["tube_outer_diameter"]
            usual["tube.inner_diameter"] = max(outer - walls, outer / 2)
        elif "tube_inner_diameter" in sheet:
            usual["tube.outer_diameter"] = sheet["tube_inner_diameter"] + walls
        fill(sheet, TUBE_KEYS, usual, THESIS)
        larger(OUTER_DIAMETER, sheet["tube_outer_diameter"], INNER_DIAMETER, sheet["tube_inner_diameter"])
        _metal(sheet, "tube.material")
        sheet.put("area_basis", say("Area basis"), "", "inner")
        sheet.step(
            "bare_wall",
            say("Resistance of the metal alone"),
            "m2 K/W",
            lambda tube_inner_diameter, tube_outer_diameter, metal_conductivity: (
                tube_inner_diameter
                * np.log(tube_outer_diameter / tube_inner_diameter)
                / (2 * metal_conductivity)
            ),
        )

    def build(self, sheet: Sheet) -> None:
        inner_area(sheet)
        sheet.step(
            "volume",
            say("Volume of the bundle"),
            "m3",
            lambda tube_pitch, tube_length, tube_count: tube_pitch**2 * tube_length * tube_count,
            source=f"{THESIS}, worked design with smooth tubes",
        )
        sheet.step(
            "mass",
            say("Mass of the tubes"),
            "kg",
            lambda metal_density, metal_section, tube_length, tube_count: (
                metal_density * metal_section * tube_length * tube_count
            ),
        )
        sheet.show("tube_count", "tube_length", "tube_outer_diameter", "tube_inner_diameter", "tube_pitch")

    def films(self, sheet: Sheet) -> None:
        sheet.put("condensing_ratio", say("Condensing area over the reference area"), "", 1.0)
        ratio = sheet.step(
            "boiling_ratio",
            say("Boiling area over the reference area"),
            "",
            lambda tube_outer_diameter, tube_inner_diameter: tube_outer_diameter / tube_inner_diameter,
        )
        self.balance(sheet, lambda h: 1.0, lambda h: ratio)

    def balance(self, sheet: Sheet, inner_ratio: Any, outer_ratio: Any) -> None:
        """Condensation inside against a flooded bundle outside."""
        rows = sheet.step(
            "rows",
            say("Mean number of tubes in a column"),
            "",
            lambda tube_count: np.maximum(0.92 * np.sqrt(tube_count), 1),
        )
        inside = _condensate(sheet) | {
            "diameter": sheet["tube_inner_diameter"],
            "length": sheet["tube_length"],
        }
        inside["vapour_velocity"] = sheet.step(
            "vapour_velocity",
            say("Vapour velocity at the inlet"),
            "m/s",
            lambda vapour_flow, rho_vapour, tube_inner_diameter, tube_count: (
                vapour_flow / (rho_vapour * np.pi / 4 * tube_inner_diameter**2 * tube_count)
            ),
        )
        outside = {"fluid": sheet["refrigerant"], "T_sat": sheet["evaporating"], "rows": rows}
        outside |= {"diameter": sheet["tube_outer_diameter"], "pitch": sheet["tube_pitch"]}
        balance(
            sheet,
            Side("condensation_in_tube", inside, inner_ratio),
            Side("boiling_flooded_bundle", outside, outer_ratio),
        )

    def named(self, sheet: Sheet) -> str:
        return say("{count} smooth tubes", count=sheet["tube_count"])


class Plates(Surface):
    name = "plates"
    title = say("plates")
    keys = PLATE_KEYS
    counted = "plate.count"
    least = 3

    def describe(self, sheet: Sheet) -> None:
        row = stock("cascade-plates", "example plate")
        usual = {f"plate.{name}": row[name] for name in ("width", "height", "thickness", "material")}
        fill(sheet, PLATE_KEYS, usual | {"plate.pitch": row["plate_pitch"]}, THESIS)
        gap = sheet.step(
            "gap",
            say("Gap between plates"),
            "m",
            lambda plate_pitch, plate_thickness: plate_pitch - plate_thickness,
        )
        sheet.refuse(gap <= 0, say("plate.pitch must be above plate.thickness, or no channel is left."))
        _metal(sheet, "plate.material")
        sheet.put("area_basis", say("Area basis"), "", say("plate"))
        sheet.step(
            "bare_wall",
            say("Resistance of the metal alone"),
            "m2 K/W",
            lambda plate_thickness, metal_conductivity: plate_thickness / metal_conductivity,
        )
        sheet.assume(say("The plates are taken as flat, in one pass; the two end plates pass no heat"))

    def build(self, sheet: Sheet) -> None:
        sheet.step(
            "area",
            say("Heat-transfer area"),
            "m2",
            lambda plate_count, plate_width, plate_height: (plate_count - 2) * plate_width * plate_height,
        )
        sheet.step(
            "volume",
            say("Volume of the pack"),
            "m3",
            lambda plate_count, plate_pitch, plate_width, plate_height: (
                plate_count * plate_pitch * plate_width * plate_height
            ),
        )
        sheet.step(
            "mass",
            say("Mass of the plates"),
            "kg",
            lambda metal_density, plate_count, plate_thickness, plate_width, plate_height: (
                metal_density * plate_count * plate_thickness * plate_width * plate_height
            ),
        )
        sheet.show("plate_count", "plate_width", "plate_height", "plate_thickness", "plate_pitch")

    def films(self, sheet: Sheet) -> None:
        sheet.put("condensing_ratio", say("Condensing area over the reference area"), "", 1.0)
        sheet.put("boiling_ratio", say("Boiling area over the reference area"), "", 1.0)
        section = sheet.step(
            "section",
            say("Flow area of one side"),
            "m2",
            lambda plate_count, plate_width, gap: plate_count / 2 * plate_width * gap,
        )
        channel = {"gap": sheet["gap"], "length": sheet["plate_height"]}
        inside = _condensate(sheet) | channel
        inside["vapour_velocity"] = sheet.step(
            "vapour_velocity",
            say("Vapour velocity at the inlet"),
            "m/s",
            lambda vapour_flow, rho_vapour, section: vapour_flow / (rho_vapour * section),
        )
        fluid, boiling = sheet["refrigerant"], sheet["evaporating"]
        outside = {"fluid": fluid, "T_sat": boiling}
        if _is_ammonia(sheet) and "boiling_plate_channel" not in sheet.duty.get("correlations", {}):
            case = "boiling_vertical_tube"
            outside["diameter"] = sheet.step(
                "channel_diameter", say("Equivalent diameter"), "m", lambda gap: 2 * gap
            )
            sheet.assume(say("Ammonia is taken to boil between plates as in a narrow vertical annulus"))
        else:
            case = "boiling_plate_channel"
            boiled = _QUALITY["quality_out"] - _QUALITY["quality_in"]
            flux = sheet["load"] / (fluid.latent_heat(boiling) * boiled * section)
            sheet.put("mass_flux", say("Mass flux of the boiling refrigerant"), "kg/(m2 s)", flux)
            outside |= channel | _QUALITY | {"mass_flux": flux}
            sheet.assume(say("The boiling refrigerant enters with 15 % of vapour and leaves with 95 %"))
        balance(
            sheet,
            Side("condensation_plate_channel", inside, lambda h: 1.0),
            Side(case, outside, lambda h: 1.0),
        )

    def named(self, sheet: Sheet) -> str:
        return say("{count} plates", count=sheet["plate_count"])
