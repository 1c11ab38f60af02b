"""The stock tubes of an intercooler, with their metals and pitches."""

import math
from dataclasses import dataclass, field
from typing import Any

from hxcore import InputError, catalog, say
from hxcore.catalog import Row
from hxcore.equipment import Duty, figure
from hxcore_design import walls
from hxcore_design.fins import nearest_pitch

_FAMILIES = ("finned-tubes", "bimetal-tubes")
_TIP_CLEARANCE = 1e-3
_STEEL = "steel 1Kh18N9T"

COLUMNS = {
    "tube_diameter": (say("Tube diameter at the fins' root"), "m"),
    "joint_diameter": (say("Diameter at which the two metals meet"), "m"),
    "tube_bore": (say("Tube bore"), "m"),
    "fin_diameter": (say("Fin diameter"), "m"),
    "fin_pitch": (say("Fin pitch"), "m"),
    "fin_root_thickness": (say("Fin thickness at the root"), "m"),
    "fin_tip_thickness": (say("Fin thickness at the tip"), "m"),
    "fin_thickness": (say("Fin thickness"), "m"),
    "fin_conductivity": (say("Conductivity of the fins"), "W/(m K)"),
    "tube_conductivity": (say("Conductivity of the tube"), "W/(m K)"),
    "roughness": (say("Roughness of the bore"), "m"),
    "mass_per_length": (say("Mass of a metre of tube"), "kg/m"),
    "transverse_pitch": (say("Tube pitch across the air"), "m"),
    "longitudinal_pitch": (say("Tube pitch along the air"), "m"),
}


@dataclass
class Tube:
    """A stock tube. With a `reason` it cannot be rated; its `assumptions` are shown if it is chosen."""

    row: Row
    values: dict[str, float] = field(default_factory=dict)
    reason: str = ""
    assumptions: list[str] = field(default_factory=list)

    @property
    def made(self) -> bool:
        """False for a tube that the guide only proposes."""
        return self.row.values.get("availability", "in production") == "in production"


def stock(duty: Duty, layout: str) -> list[Tube]:
    """The tubes that the duty leaves to choose from."""
    rows = [row for name in _FAMILIES for row in catalog.family(name).rows]
    if "tube.stock" in duty:
        names = ", ".join(row.designation for row in rows)
        rows = [row for row in rows if _plain(row.designation) == _plain(duty["tube.stock"])]
        if not rows:
            raise InputError(
                f"tube.stock: there is no stock tube {duty['tube.stock'][:40]!r}. Choose from: {names}."
            )
    tubes = [_tube(row, duty, layout) for row in rows]
    if all(tube.reason for tube in tubes):
        raise InputError(
            say(
                "The tube '{tube}' cannot be used: {reason}.",
                tube=rows[0].designation,
                reason=tubes[0].reason,
            )
        )
    return tubes


def _plain(name: str) -> str:
    return "".join(filter(str.isalnum, name.casefold()))


def _tube(row: Row, duty: Duty, layout: str) -> Tube:
    known: dict[str, Any] = {name: value for name, value in row.values.items() if value is not None}
    if known.get("shape") == "oval":
        return Tube(row, reason=say("there is no air-side correlation for oval tubes"))
    if known.get("fin_type") == "two-start spiral":
        return Tube(row, reason=say("the pressure-loss formula does not cover two-start spirals"))
    if not row.offered:
        return Tube(row, reason=say("its row of the table is doubtful"))
    root, steel = known["root_diameter"], known["tube_material"] == "steel"
    tip = known.get("fin_diameter") or root + 2 * known["fin_height"]
    across = duty.get("transverse_pitch", tip + _TIP_CLEARANCE)
    closest = tip + _TIP_CLEARANCE
    if layout == "staggered":
        closest = max(math.sqrt(max(closest**2 - across**2 / 4, 0)), closest / 2)
    along = duty.get("longitudinal_pitch", closest)
    if nearest_pitch(across, along, layout) < tip * (1 - 1e-9):
        overlap = say(
            "its fins, {diameter} across, would overlap: raise transverse_pitch or longitudinal_pitch",
            diameter=figure(tip, "m"),
        )
        return Tube(row, reason=overlap)
    fin = walls.stock("materials", known["fin_material"])
    wall = walls.stock("materials", _STEEL if steel else known["tube_material"])
    thick, thin = (known.get(f"fin_{end}_thickness") or known["fin_thickness"] for end in ("base", "tip"))
    values = {
        "tube_diameter": root,
        "joint_diameter": known.get("joint_diameter", root),
        "tube_bore": known["tube_inner_diameter"],
        "fin_diameter": tip,
        "fin_pitch": known["fin_pitch"],
        "fin_root_thickness": thick,
        "fin_tip_thickness": thin,
        "fin_thickness": (thick + thin) / 2,
        "fin_conductivity": fin["conductivity"],
        "tube_conductivity": wall["conductivity"],
        "roughness": _roughness(steel),
        "transverse_pitch": across,
        "longitudinal_pitch": along,
    }
    values["mass_per_length"] = known.get("mass_per_length") or derived_mass(
        values, fin["density"], wall["density"]
    )
    notes = [say("Tube roughness {value}, assumed", value=figure(values["roughness"], "m"))]
    if "mass_per_length" not in known:
        notes.append(say("The tube's mass is derived from its dimensions"))
    if steel:
        notes.append(say("The tube's steel is assumed to be stainless, the only one in the guide's table"))
    if "transverse_pitch" not in duty or "longitudinal_pitch" not in duty:
        notes.append(say("Tube pitches that are not given leave 1 mm between fin tips, the guide's least"))
    return Tube(row, values, assumptions=list(notes))


def _roughness(steel: bool) -> Any:
    name = "seamless steel" if steel else "drawn copper or brass"
    rows = [row for row in catalog.family("roughness").rows if row.designation == name]
    return max(float(row.values["roughness_max"] or 0) for row in rows)


def derived_mass(tube: Any, fin_density: float, tube_density: float) -> Any:
    """The mass of a metre of tube, from its dimensions under the names of `COLUMNS`."""
    bore, joint, root, tip = (
        math.pi / 4 * tube[name] ** 2
        for name in ("tube_bore", "joint_diameter", "tube_diameter", "fin_diameter")
    )
    fins = (tip - root) * tube["fin_thickness"] / tube["fin_pitch"]
    return tube_density * (joint - bore) + fin_density * (root - joint + fins)
