"""The tube of a catalog unit: what its row gives, and what follows from that or must be assumed."""

import math
from typing import Any

from hxcore import say
from hxcore.catalog import Row
from hxcore.equipment import Sheet, figure

# The rolled copper tube of the handbook's condensers: 0.147 m2 a metre at an area ratio of 3.4.
_FINNED_BORE, _FINNED_RATIO = 13.8e-3, 3.4
# The thicker wall of the standard steel tubes.
_WALL = 3e-3
# The printed tables that are offered agree with their tubes more closely than this.
_AREA_EXCESS = 0.1
_COPPER = ("copper", "cu", "медь", "мідь")


def tube_values(row: Row) -> tuple[dict[str, Any], list[str]]:
    """Bore, outer diameter, area ratio and length, as far as they can be had, with the assumptions made."""
    known: dict[str, Any] = {name: value for name, value in row.values.items() if value is not None}
    fields = row.family.fields
    values: dict[str, Any] = {"finned": known.get("finned", 0)}
    if str(known.get("tube_material")).strip().casefold() in _COPPER:
        values["tube_material"] = "copper"
    assumptions: list[str] = []
    bore, outer, wall = (
        known.get(name) for name in ("tube_inner_diameter", "tube_outer_diameter", "tube_wall")
    )
    borrowed = bore is None or (
        fields["tube_inner_diameter"].constant and fields["tube_inner_diameter"].origin != "printed"
    )
    if values["finned"]:
        ratio = known.get("area_ratio")
        if "inner_area" in known and "area" in known and (ratio is None or fields["area_ratio"].constant):
            ratio = known["area"] / known["inner_area"]
        if bore is None or ratio is None:
            bore, ratio = bore or _FINNED_BORE, ratio or _FINNED_RATIO
            assumptions.append(
                say(
                    "The table does not describe the finned tube: a bore of {bore} and an area ratio of "
                    "{ratio:.1f} are assumed",
                    bore=figure(bore, "m"),
                    ratio=ratio,
                )
            )
    else:
        if borrowed and outer and wall and outer > 2 * wall and not math.isclose(outer - 2 * wall, bore or 0):
            bore = outer - 2 * wall
            assumptions.append(
                say("The bore, {bore}, is derived from outer diameter and wall", bore=figure(bore, "m"))
            )
        if bore and outer and wall and not math.isclose(outer - 2 * wall, bore, rel_tol=0.01):
            assumptions.append(
                say(
                    "The table's outer diameter, wall and bore disagree: its bore, {bore}, is used",
                    bore=figure(bore, "m"),
                )
            )
        if bore is None:
            return values, assumptions
        if outer and fields["tube_outer_diameter"].origin == "assumed" and wall:
            outer = outer if math.isclose(outer, bore + 2 * wall) else None
        if not outer or outer <= bore:
            # An unknown wall is taken so as to credit the least area on the side that the table leaves out.
            outer = bore + 2 * (wall or (_WALL if row.family.area_basis == "outer" else 0.0))
            assumptions.append(
                say("The tube's outer diameter is assumed to be {outer}", outer=figure(outer, "m"))
            )
        values["tube_outer_diameter"], ratio = outer, outer / bore
    values |= {"tube_inner_diameter": bore, "area_ratio": ratio}
    if not known.get("tube_length") and known.get("area") and known.get("tube_count"):
        inner = known["area"] / (ratio if row.family.area_basis == "outer" else 1)
        values["tube_length"] = inner / (math.pi * bore * known["tube_count"])
        length = figure(values["tube_length"], "m")
        assumptions.append(say("The tube length, {length}, is derived from the area", length=length))
    return values, assumptions


def area_ratio(sheet: Sheet) -> None:
    """Enter outer over inner area, and warn of a table whose area is more than its tubes give."""
    title = say("Outer area over inner area")
    if sheet["finned"]:
        ratio = sheet.put(
            "area_ratio", title, "", sheet["area_ratio"], source=say("by the table, or as assumed")
        )
    else:
        ratio = sheet.step(
            "area_ratio", title, "", lambda tube_outer_diameter, bore: tube_outer_diameter / bore
        )
    outer = sheet["area_basis"] == "outer"
    given = math.pi * sheet["bore"] * sheet["tube_length"] * sheet["tube_count"] * (ratio if outer else 1)
    sheet.warn(
        sheet["area"] > (1 + _AREA_EXCESS) * given,
        say(
            "the table's {area} is rated as {side} area, of which its tubes give only {given}: the margin is "
            "overstated unless its tube data are wrong. Check the side on which the table measures its area",
            area=figure(sheet["area"], "m2"),
            side=say("outer") if outer else say("inner"),
            given=figure(given, "m2"),
        ),
    )
