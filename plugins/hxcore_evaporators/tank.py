"""Panel and vertical-tube evaporators in an open, stirred tank: the recommended flux."""

from collections.abc import Sequence
from dataclasses import replace

from hxcore import say
from hxcore.equipment import Duty, Sheet, figure
from hxcore_basics.sources import HANDBOOK
from hxcore_evaporators.flooded import warn_of_freezing
from hxcore_exchangers import keys
from hxcore_exchangers.coolant import liquid_stream, saturation
from hxcore_exchangers.overall_k import LiquidCooledAtK

# From the 520 measured on 30ИП, whose 27 m2 are a tenth short of its name, to the most measured on it.
_K_SPAN = (470.0, 580.0)
_HIGHEST_FLUX = 3500.0
_COLDEST_TESTED = 258.14


class TankEvaporator(LiquidCooledAtK):
    name = "tank_evaporator"
    kind = "evaporator"
    title = say("Open-tank evaporator")
    side = "evaporating"
    keys = (
        keys.REFRIGERANT,
        keys.LOAD,
        keys.EVAPORATING,
        *keys.coolant("CaCl2 25 %", "-8 °C", "-10 °C"),
        replace(keys.K, example="520 W/(m2 K)"),
    )

    def default_families(self, duty: Duty) -> Sequence[str]:
        return ["IP"]

    def prepare(self, sheet: Sheet) -> None:
        saturation(sheet, self.side)
        liquid_stream(sheet, self.sign, self.side)
        sheet.step(
            "mean_difference",
            say("Tank less evaporating"),
            "dK",
            lambda coolant_outlet, evaporating: coolant_outlet - evaporating,
            source=f"{HANDBOOK}, chapter 5",
        )
        _check_ice(sheet)
        if "k" in sheet:
            sheet.assume(say("Method: the given k, on the table's area, fouling included"))
        else:
            sheet.put("k", keys.K.title, "W/(m2 K)", _K_SPAN[0], source=f"{HANDBOOK}, chapter 5")
            sheet.assume(
                say(
                    "Method: recommended flux. 470 W/m2 a kelvin is assumed, the lowest that the books' "
                    "figures give on the table's area"
                )
            )
            cold = say("k was measured from -15 to 0 °C; colder brine is more viscous and gives less")
            sheet.warn(sheet["evaporating"] < _COLDEST_TESTED, cold)
        sheet.span("k", *_K_SPAN)
        flux = sheet.step(
            "heat_flux", say("Heat flux"), "W/m2", lambda k, mean_difference: k * mean_difference
        )
        sheet.warn(
            flux > _HIGHEST_FLUX,
            say(
                "the flux is {flux:.2f} kW/m2, above the handbook's 3.5 kW/m2 for such units", flux=flux / 1e3
            ),
        )
        sheet.assume(say("The tank is stirred, so all of it is at coolant.outlet"))
        sheet.assume(
            say("The load is taken as given: the handbook adds 10-20 % to a net load for pumps and pipes")
        )


def _check_ice(sheet: Sheet) -> None:
    """No film coefficients can be had, so the wall is put midway between the tank and the refrigerant."""
    coolant = sheet["coolant_fluid"]
    if coolant.T_freeze is None:
        return
    wall = (sheet["coolant_outlet"] + sheet["evaporating"]) / 2
    sheet.refuse(
        wall <= coolant.T_freeze,
        say(
            "{coolant} would freeze on the wall, taken midway between tank and refrigerant at {wall}: it "
            "freezes at {freezing}. Raise evaporating, or take a stronger coolant.fluid.",
            coolant=coolant.name,
            wall=figure(wall, "K"),
            freezing=figure(coolant.T_freeze, "K"),
        ),
    )
    ice = say("evaporating is below the coolant's freezing point: ice can form, and k does not allow for it")
    sheet.warn(sheet["evaporating"] < coolant.T_freeze, ice)
    warn_of_freezing(sheet)
