"""A heat-transfer liquid from a table. The headers of the CSV state its units."""

from pathlib import Path

import hxcore


@hxcore.hookimpl
def hxcore_fluids():
    table = Path(__file__).with_name("dowtherm-j.csv")
    source = "tabulated from CoolProp's fit INCOMP::DowJ"
    return [hxcore.TableFluid("Dowtherm J", table, aliases=["DowJ"], source=source)]
