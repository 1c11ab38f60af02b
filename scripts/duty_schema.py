"""Write schemas/duty.schema.json from the keys of the built-in models."""

import json
from pathlib import Path

import hxcore
from hxcore.selection.templates import duty_schema

TARGET = Path(__file__).parent.parent / "schemas" / "duty.schema.json"


def text() -> str:
    with hxcore.Registry(installed=False):
        return json.dumps(duty_schema(), indent=1, ensure_ascii=False) + "\n"


if __name__ == "__main__":
    TARGET.write_text(text(), encoding="utf-8")
