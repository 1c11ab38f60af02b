"""What the units share that are rated by an overall k, without their geometry."""

from collections.abc import Callable, Mapping
from typing import Any

from hxcore import say
from hxcore.equipment import Duty, Sheet, Trial, figure
from hxcore_exchangers.area import area_and_margin
from hxcore_exchangers.coolant import LiquidCooled

#: A margin nearer to zero than this was solved for, so the temperatures were not measured.
SOLVED = 1e-4
# The loads, W a unit, between which ``rate`` looks for a balance.
_LOADS = (1e-3, 2e7)


def imply_k(sheet: Sheet, function: Callable[..., Any] = lambda k, margin: k / (1 + margin)) -> None:
    """Enter the k at which the unit has nothing to spare, and the fouling that this adds to the sheet's k.

    The whole fouling cannot be had: how much of it the sheet's k includes is not known.
    """
    if abs(sheet["margin"]) <= SOLVED:
        return
    title = say("k if these temperatures were measured")
    if sheet.step("implied_k", title, "W/(m2 K)", function, show=True) >= sheet["k"]:
        sheet.remark(
            say("If these temperatures were measured, the unit does better than the k taken for it.")
        )
        return
    extra = sheet.step(
        "implied_extra_fouling",
        say("Implied further fouling"),
        "m2 K/W",
        lambda implied_k, k: 1 / implied_k - 1 / k,
        show=True,
    )
    sheet.remark(
        say(
            "If these temperatures were measured at this load, fouling or frost adds {extra} to what k "
            "allows for.",
            extra=figure(extra, "m2 K/W"),
        )
    )


class LiquidCooledAtK(LiquidCooled):
    """Its `prepare` enters `k` and `heat_flux`, which are the same for every unit and flow."""

    needs: tuple[str, ...] = ("area",)

    def rate(self, sheet: Sheet) -> None:
        area_and_margin(sheet)
        sheet.show("area", "area_basis", "required_area", "k", "heat_flux", "mean_difference", "coolant_flow")

    def unknowns(self, duty: Duty) -> Mapping[str, tuple[float, float]]:
        return super().unknowns(duty) or {"load": (_LOADS[0], _LOADS[1] * duty.get("count", 1))}

    def examine(self, trial: Trial, sheet: Sheet) -> None:
        super().examine(trial, sheet)
        imply_k(sheet)
