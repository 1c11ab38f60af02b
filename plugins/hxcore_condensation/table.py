"""The property group B as the handbook prints it in table 2.9."""

from typing import Any

import numpy as np

import hxcore

_WARM = (10, 20, 30, 40, 50, 60)
# Condensing temperatures in °C, and B at each.
_TABLE = {
    "water": (_WARM, (7719, 8442, 9060, 9678, 10184, 10691)),
    "R717": (_WARM, (8005, 7916, 7760, 7595, 7402, 7135)),
    "R22": (_WARM, (1752, 1656, 1555, 1447, 1324, 1185)),
    "R12": (_WARM, (1500, 1450, 1398, 1340, 1277, 1203)),
    "R502": (_WARM[:4], (1411, 1352, 1284, 1211)),
    "R11": (_WARM, (1619, 1596, 1573, 1542, 1507, 1470)),
    "R113": (_WARM, (1186, 1188, 1190, 1180, 1175, 1154)),
    "R13": ((-50, -40, -30, -20, -10), (1532, 1463, 1384, 1262, 1203)),
}


def handbook_B(fluid: str | hxcore.Fluid, T_sat: Any) -> Any:
    """B from table 2.9, linear between its columns, at T_sat in K (a number or an array).

    The result is NaN for a fluid or a temperature that the table lacks, so ``np.fmin(B, handbook_B(...))``
    is the lower of two values wherever there are two.
    """
    celsius = np.round(np.asarray(T_sat, dtype=float) - 273.15, 9)
    row = _TABLE.get(hxcore.fluid(fluid).name)
    B = np.interp(celsius, *row, left=np.nan, right=np.nan) if row else np.full(celsius.shape, np.nan)
    return B if B.ndim else float(B)
