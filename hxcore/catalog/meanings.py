"""What the headers of a user's table mean, in English, Russian or Ukrainian."""

from __future__ import annotations

import contextlib
import functools
import re
from collections.abc import Iterable, Mapping
from dataclasses import replace
from pathlib import Path

from hxcore.catalog import index
from hxcore.catalog.description import make_field
from hxcore.catalog.filtering import COMMON
from hxcore.catalog.model import USER, Family, Field
from hxcore.catalog.record import RESERVED
from hxcore.errors import InputError
from hxcore.reading import units
from hxcore.reading.documents import read_document
from hxcore.reading.names import fold
from hxcore.reading.tables import Table
from hxcore.registry import current
from hxcore.spelling import latin

# In the order of preference, for a table that has several of them.
DESIGNATION_WORDS = (
    *("designation", "обозначение", "позначення", "марка", "model", "модель", "типоразмер", "типорозмір"),
    *("name", "наименование", "найменування", "название", "назва", "unit", "type", "тип"),
)
_COMMON_WORDS = {
    "designation": DESIGNATION_WORDS,
    "status": ("status", "статус"),
    "note": (
        "note",
        "notes",
        "remark",
        "remarks",
        "comment",
        "примечание",
        "примечания",
        "примітка",
        "примітки",
    ),
}
_DIFFERENCE = re.compile(
    r"δ|∆|delta|(?:^|_)dt|differ|superheat|subcool|разност|перепад|напор|різниц|напір|перег|переох"
)
_NUMBER_OF = re.compile(r"^(?:количество|кол_во|кол|кількість|к_сть|к_ть)[._](?=\w)")
_TUBE = re.compile(r"(?:(?:диаметр|размер|діаметр|розмір)_)?труб[аыи]?|tubes?(?:_size|_diameter)?")
_TUBE_SIZE = re.compile(r"(\d+(?:[.,]\d+)?)\s*[xх×*]\s*(\d+(?:[.,]\d+)?)", re.IGNORECASE)
_TUBE_PARTS = ("tube_outer_diameter", "tube_wall")


class Vocabulary:
    """The standard columns by every header that means them, those of the ``like`` family first."""

    def __init__(self, like: Family | None) -> None:
        others = [item for item in index.families() if item.plugin != USER and item is not like]
        others.sort(key=lambda item: (like is None or item.model != like.model, item.model is None))
        own = list(like.fields.values()) if like else []
        borrowed = [item for family in others for item in family.fields.values()]
        #: The columns that plugins declare, as against the extras of a user's like-family.
        self.declared = {item.name for item in (*borrowed, *(own if like and like.plugin != USER else ()))}
        self.fields: dict[str, Field] = {}
        for item in [*COMMON.values(), *own, *borrowed]:
            self.fields.setdefault(item.name, item)

        translated = _translations()
        self._words = {_plain(word): name for name, words in _COMMON_WORDS.items() for word in words}
        self._words |= {_plain(item.name): item.name for item in own}
        # Another family's words for the same column count as the like-family's own.
        shared = [item for item in borrowed if like and item.name in like.fields]
        for group in (own, shared, borrowed):
            for item in group:
                self._learn(item, (item.name, item.key))
            for item in group:
                self._learn(item, (item.title, *item.aliases, *translated.get(item.title, ())))

    def _learn(self, item: Field, words: Iterable[str]) -> None:
        for word in words:
            self._words.setdefault(_plain(word), item.name)

    def __call__(self, header: str) -> bool:
        return _plain(header) in self._words

    def meaning(self, header: str) -> Field | None:
        """The standard column that a header, less its unit, names."""
        return self.fields.get(self._words.get(_plain(header), ""))


def split_tube_size(table: Table, words: Vocabulary) -> None:
    """Make two columns of one that gives tubes as makers do, diameter by wall: ``25x2,5``."""
    meant = [item.name if (item := words.meaning(column.name)) else None for column in table.columns]
    for place, column in enumerate(table.columns):
        is_tube = meant[place] == _TUBE_PARTS[0] or _TUBE.fullmatch(fold(column.name))
        if not column.unit or not is_tube or set(_TUBE_PARTS) & {*meant[:place], *meant[place + 1 :]}:
            continue
        sizes = [_tube_size(row[place]) for row in table.rows]
        if any(sizes) and all(
            size or row[place] is None for size, row in zip(sizes, table.rows, strict=True)
        ):
            table.columns[place : place + 1] = [replace(column, name=name) for name in _TUBE_PARTS]
            for row, size in zip(table.rows, sizes, strict=True):
                row[place : place + 1] = size or (None, None)
            return


def _tube_size(cell: object) -> tuple[float, float] | None:
    if not (found := _TUBE_SIZE.fullmatch(str(cell))):
        return None
    diameter, wall = (float(part.replace(",", ".")) for part in found.groups())
    return (diameter, wall) if 2 * wall < diameter else None


def standard_field(standard: Field, table: Table, place: int) -> Field:
    """A standard column as the user's table has it. Sets the table's unit if the header implies one."""
    column = table.columns[place]
    item = replace(standard, origin="printed", note="", constant=False)
    if item.type == "text":
        return item
    if not column.unit:
        if item.unit and fold(column.name) == fold(item.key):
            table.columns[place] = replace(column, unit=item.unit)
        elif item.unit and any(_bare(row[place]) for row in table.rows):
            raise InputError(
                f"column {column.header!r} has no unit. Put the one its figures are in into the header, "
                f"as in '{column.name}, {item.sign}'."
            )
        return item
    scale, offset = units.converter(column.unit, item.unit, f"column {column.header!r}")
    if (scale, offset) == (item.scale, item.offset):
        return item
    return replace(item, shown_unit=column.unit, scale=scale, offset=offset)


def extra_field(table: Table, place: int, taken: Iterable[str], name: str | None = None) -> Field:
    """A column of the user's own, under a Latin name that is not ``taken``."""
    column = table.columns[place]
    title, unit = (column.name, column.unit) if column.unit else _suffixed(column.name)
    if unit and not _convertible(unit):
        title, unit = " ".join(column.header.split()), None
    table.columns[place] = replace(column, unit=unit)
    if unit and units.si_unit(unit) == "K" and _DIFFERENCE.search(fold(title)):
        unit = "dK"
    kind = "number" if _all_numbers(table, place) or (unit and units.si_unit(unit)) else "text"

    stem = re.sub(r"[^a-z0-9]+", "_", latin((name or title).replace("№", "no")).lower()).strip("_")[:40]
    stem = stem if stem[:1].isalpha() else f"column_{stem or place + 1}"
    used = {word.lower() for word in (*taken, *RESERVED)}
    names = (stem, f"own_{stem}", *(f"{stem}_{count}" for count in range(2, len(used) + 3)))
    made = (
        make_field(word, title[:200], unit if unit and kind != "text" else "", type=kind) for word in names
    )
    return next(item for item in made if not used & {item.name.lower(), item.key.lower()})


@functools.lru_cache(maxsize=4096)
def _plain(word: str) -> str:
    return re.sub(r"[\W_]+", "", _NUMBER_OF.sub("число", fold(word)))


def _bare(cell: object) -> bool:
    if not isinstance(cell, str):
        return cell is not None
    number, unit = units.split(cell)
    return bool(number) and not unit


def _convertible(unit: str) -> bool:
    try:
        units.si_unit(unit)
    except InputError:
        return False
    return True


def _suffixed(name: str) -> tuple[str, str | None]:
    """Split a JSON key, such as ``oil_charge_kg``, whose end is an SI unit as hxcore writes it."""
    for cut in re.finditer("_", name):
        stem, end = name[: cut.start()], name[cut.end() :]
        unit = end.replace("_", "/")
        if (
            stem
            and end not in ("N", "V", "s")
            and _convertible(unit)
            and end == units.suffix(units.si_unit(unit)) != ""
        ):
            return stem, units.si_unit(unit)
    return name, None


def _all_numbers(table: Table, place: int) -> bool:
    """Whether a column holds plain numbers, and not codes whose leading zeros or digits would be lost."""
    cells = [row[place] for row in table.rows if row[place] is not None]
    if any(isinstance(cell, str) and re.match(r"0\d|\d{14}|\+", cell) for cell in cells):
        return False
    try:
        for line in range(len(table.rows)):
            table.number(line, place)
    except InputError:
        return False
    return bool(cells)


def _translations() -> Mapping[str, list[str]]:
    """The translated titles that lie in or above the plugins' catalog folders."""
    registry = current()
    if "catalog titles" not in registry.cache:
        found: dict[str, list[str]] = {}
        folders = (folder for source in registry.catalogs for folder in (source.path, source.path.parent))
        for path in filter(Path.is_file, dict.fromkeys(folder / "translations.yaml" for folder in folders)):
            # Only a help in reading headers: a file that cannot be used must not stop an import.
            with contextlib.suppress(InputError):
                for title, languages in read_document(path).items():
                    if isinstance(languages, dict):
                        found.setdefault(title, []).extend(map(str, languages.values()))
        registry.cache["catalog titles"] = found
    return registry.cache["catalog titles"]
