"""The layouts of a custom shell-and-tube unit: its tube, and the bundles that can be made of it."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from hxcore import InputError, catalog, say
from hxcore.equipment import Duty, Key, Sheet, figure
from hxcore_basics.sources import HANDBOOK, THESIS
from hxcore_design.duty import INNER_DIAMETER, OUTER_DIAMETER, TUBE_LENGTH, larger
from hxcore_design.walls import STANDARD_WALL, metal, refuse_copper, warn_below_metal
from hxcore_exchangers.shell_tube import ShellAndTube
from hxcore_exchangers.tubes import tube_values

MATERIAL = Key("tube.material", title=say("Tube material"), choices=("steel", "copper"), example="steel")
MAX_SHELL = Key(
    "max_shell_diameter",
    "m",
    say("Largest shell bore"),
    default=2.0,
    minimum=0.05,
    maximum=4,
    example="1.2 m",
)
PITCH_RATIO = 1.36
# The handbook's span of lengths, in steps of a quarter metre, and the usual even passes.
_LENGTHS = np.arange(1.5, 8.01, 0.25)
_PASSES = (2, 4, 6, 8, 10, 12)
# From the bore of a rolled copper tube to its fin tips, as the condenser's rating assumes them.
_OVER_FINS = 6.2e-3


@dataclass(frozen=True)
class Tube:
    """The tube of a design. `outer` is over the fins, if it has any."""

    outer: float
    bore: float
    area_ratio: float
    finned: bool
    material: str
    assumptions: list[str]


def tube_of(model: ShellAndTube, duty: Duty) -> Tube:
    """The smooth tube that the duty gives, or else the tube of its family of standard units."""
    if OUTER_DIAMETER.name in duty:
        outer, bore = duty[OUTER_DIAMETER.name], duty[INNER_DIAMETER.name]
        larger(OUTER_DIAMETER, outer, INNER_DIAMETER, bore)
        material = duty.get(MATERIAL.name, "steel")
        refuse_copper(MATERIAL.name, material, duty["refrigerant"])
        said = [] if MATERIAL.name in duty else [say("The tubes are taken to be of steel")]
        return Tube(outer, bore, outer / bore, False, material, list(said))
    family = catalog.family(duty.get("family") or model.default_families(duty)[0])
    if family.model != model.name:
        family = catalog.family(model.default_families(duty)[0])
    rows = (tube_values(row)[0] | {"material": row.values.get("tube_material")} for row in family.rows)
    known: Any = next((values for values in rows if "tube_inner_diameter" in values), None)
    if known is None:
        raise InputError(f"family: the table of {family.key} gives no tube. Remove the key.")
    bore, finned, material = known["tube_inner_diameter"], bool(known["finned"]), known["material"] or "steel"
    refuse_copper("family", material, duty["refrigerant"])
    outer = bore + _OVER_FINS if finned else known["tube_outer_diameter"]
    words = {"family": family.name, "bore": figure(bore, "m"), "outer": figure(outer, "m")}
    if finned:
        text = say(
            "The tube is the finned one of {family}. Assumed: a bore of {bore}, {outer} over the fins, "
            "an area ratio of {ratio:.1f}",
            ratio=known["area_ratio"],
            **words,
        )
    else:
        text = say("The tube is that of {family}: {outer} outside, with a bore of {bore}", **words)
    return Tube(outer, bore, known["area_ratio"], finned, material, [text])


def layouts(duty: Duty, tube: Tube) -> Any:
    """Every bundle to be tried, as rows of tubes on the diagonal, passes and tube length."""
    most = duty.get(MAX_SHELL.name, MAX_SHELL.default) / (PITCH_RATIO * tube.outer)
    passes = [duty["passes"]] if "passes" in duty else _PASSES
    lengths = [duty[TUBE_LENGTH.name]] if TUBE_LENGTH.name in duty else _LENGTHS
    grid = np.array(np.meshgrid(np.arange(3, most + 1e-9, 2), passes, lengths)).reshape(3, -1).T
    # Even with its top rows left out, a sheet holds over two thirds of the diagonal's square.
    grid = grid[grid[:, 1] <= 2 / 3 * grid[:, 0] ** 2]
    if not len(grid):
        raise InputError(
            "max_shell_diameter leaves no room for a bundle of these tubes and passes. Raise it."
        )
    return grid


def lay_out(sheet: Sheet, rows: Any, tube: Tube, flooded: bool) -> None:
    """Enter the geometry of these layouts, under the names that a catalog gives it."""
    diagonal, passes, length = rows.T
    chosen = say("chosen for the least area")
    for text in tube.assumptions:
        sheet.assume(text)
    sheet.put("tube_material", MATERIAL.title, "", tube.material)
    sheet.put("finned", say("Finned tubes"), "", tube.finned)
    sheet.put("tube_outer_diameter", OUTER_DIAMETER.title, "m", tube.outer)
    sheet.put("tube_inner_diameter", INNER_DIAMETER.title, "m", tube.bore)
    sheet.put("area_ratio", say("Outer area over inner area"), "", tube.area_ratio)
    sheet.put("area_basis", say("Area basis"), "", "outer" if tube.finned else "inner")
    sheet.put(
        "diagonal_tubes", say("Tubes on the hexagon's diagonal"), "", diagonal.astype(int), source=chosen
    )
    sheet.put("passes", say("Number of passes"), "", passes.astype(int), source=chosen)
    sheet.put("tube_length", TUBE_LENGTH.title, "m", length, source=chosen)
    pitch = sheet.step(
        "tube_pitch", say("Tube pitch"), "m", lambda tube_outer_diameter: 1.36 * tube_outer_diameter
    )
    hexagon = {"diagonal_tubes": diagonal}
    sheet.correlate(
        "places", say("Places in the tube sheet"), "tube_sheet_hexagonal", hexagon, decisive=False
    )
    hexagon = hexagon | {"pitch": pitch}
    sheet.correlate("shell_diameter", say("Shell bore"), "tube_sheet_diameter", hexagon, decisive=False)
    sheet.assume(
        say(
            "A hexagonal bundle at a pitch of 1.36 diameters; the segments around it make room for partitions"
        )
    )
    if flooded:
        _leave_vapour_space(sheet)
    per_pass, how = (sheet["places"] // passes).astype(int), say("places over passes, rounded down")
    sheet.put("tubes_per_pass", say("Tubes in one pass"), "", per_pass, source=how)
    sheet.step(
        "tube_count", say("Number of tubes"), "", lambda tubes_per_pass, passes: tubes_per_pass * passes
    )
    if tube.finned:
        sheet.step(
            "area",
            say("Heat-transfer area"),
            "m2",
            lambda tube_inner_diameter, tube_length, tube_count, area_ratio: (
                np.pi * tube_inner_diameter * tube_length * tube_count * area_ratio
            ),
        )
    else:
        inner_area(sheet)
    sheet.step(
        "slenderness",
        say("Tube length over shell bore"),
        "",
        lambda tube_length, shell_diameter: tube_length / shell_diameter,
    )
    sheet.show("tube_count", "tube_length", "tube_outer_diameter", "tube_inner_diameter", "tube_pitch")
    sheet.show("shell_diameter", "slenderness")


def inner_area(sheet: Sheet) -> None:
    """Enter the area of a bundle on its plain bore."""
    sheet.step(
        "area",
        say("Heat-transfer area"),
        "m2",
        lambda tube_inner_diameter, tube_length, tube_count: (
            np.pi * tube_inner_diameter * tube_length * tube_count
        ),
        source=f"{HANDBOOK}, after eq. (3.22)",
    )


def cautions(sheet: Sheet, model: ShellAndTube, tube: Tube) -> None:
    """Warn of a family that is not used, and of a wall that the fouling does not hold."""
    duty, own = sheet.duty, OUTER_DIAMETER.name in sheet.duty
    if "family" in duty:
        sheet.warn(own, say("family is not used, because the tube is given"))
        sheet.warn(
            not own and catalog.family(duty["family"]).model != model.name,
            say("family is not used: it is of another build, and this design is a horizontal shell-and-tube"),
        )
    if tube.finned or "k" in duty:
        return
    wall = tube.bore * np.log(tube.outer / tube.bore) / (2 * metal(tube.material)[0])
    warn_below_metal(sheet, wall)
    sheet.warn(
        own and "fouling" not in duty and wall > STANDARD_WALL,
        say(
            "the default fouling allows for 3 mm of steel, and this wall resists {more} more: give fouling "
            "with that added",
            more=figure(wall - STANDARD_WALL, "m2 K/W"),
        ),
    )


def _leave_vapour_space(sheet: Sheet) -> None:
    sheet.assume(say("Up to three top rows are left out, one for five tubes on the diagonal, for the vapour"))
    sheet.step(
        "rows_out", say("Top rows left out"), "", lambda diagonal_tubes: np.minimum(diagonal_tubes // 5, 3)
    )
    sheet.step(
        "places",
        say("Places below the vapour space"),
        "",
        lambda places, rows_out, diagonal_tubes: places - rows_out * (diagonal_tubes + rows_out) / 2,
        source=f"{THESIS}, design of a flooded evaporator",
    )
