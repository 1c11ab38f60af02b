"""Draw docs/images/condenser.svg: the example condenser among its neighbours, in the report's style."""

import re
from pathlib import Path

import hxcore
from hxcore.report.pictures import Painter
from hxcore.report.text import is_chosen, translator

ROOT = Path(__file__).parent.parent
PICTURE = ROOT / "docs" / "images" / "condenser.svg"


def picture() -> str:
    result = hxcore.select(ROOT / "examples" / "duties" / "condenser.yaml")
    place = next(n for n, item in enumerate(result.candidates) if is_chosen(result, item))
    near, labels = result.candidates[place - 2 : place + 2], []
    for item in near:
        if item.adequate:
            verdict = "chosen" if is_chosen(result, item) else "larger than needed"
        elif item.margin < result.sheet["required_margin"]:
            verdict = "too small"
        else:
            verdict = f"water too fast, {item.velocity_m_s:.1f} m/s"
        labels.append(f"{item.designation}: {verdict}")
    series = {
        "Offered": [item.area_m2 for item in near],
        "Needed at its own water velocity": [item.required_area_m2 for item in near],
    }
    words = translator(result, "en", typeset=True)
    svg = Painter().bars(labels, series, ("Heat-transfer area", "m2"), words, chosen=2)
    return re.sub("(?=<g )", "\n", svg) + "\n"


if __name__ == "__main__":
    PICTURE.write_text(picture(), "utf-8")
    print(f"wrote {PICTURE.relative_to(ROOT)}")
