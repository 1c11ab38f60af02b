"""The last two steps of every exchanger's rating."""

from hxcore import say
from hxcore.equipment import Sheet
from hxcore_basics.sources import HANDBOOK


def area_and_margin(sheet: Sheet, source: str = f"{HANDBOOK}, eq. (3.5)") -> None:
    """Enter the area that each unit needs at the sheet's `heat_flux`, and the margin that its own leaves."""
    sheet.step(
        "required_area",
        say("Area needed"),
        "m2",
        lambda load, count, heat_flux: load / (count * heat_flux),
        source=source,
    )
    sheet.step("margin", say("Margin"), "%", lambda area, required_area: area / required_area - 1)
