"""The shipped tables, read straight from their text: format, row counts and physical checks."""

import csv
import json
import math
from dataclasses import dataclass
from pathlib import Path

import jsonschema
import pytest
import yaml

ROOT = Path(__file__).parents[2]
SCHEMA = json.loads((ROOT / "schemas/catalog.schema.json").read_text(encoding="utf-8"))
VALIDATOR = jsonschema.Draft202012Validator(SCHEMA)
OFFERED = {"printed", "restored"}
TO_SI = {"mm": 1e-3, "kW": 1e3, "kcal/h": 1.163, "rpm": 1 / 60, "m3/h": 1 / 3600}

ROW_COUNTS = {
    "air_coolers": "battery-1986 28, nvo-1986 5, nvol-1986 7, pvo-1986 3, pvol-1986 3, vn-1986 4, vo-1986 5, "
    "vog-1986 1, von-1986 2, vop-1986 4",
    "compressors": "ads-textbook 5, ag-textbook 9, av-textbook 22, bau-textbook 2, dau-textbook 14, "
    "fg-textbook 15, fgn-textbook 14, fgp-textbook 9, fv-textbook 37, rotary-textbook 2, "
    "screw-textbook 1, turbo-textbook 2",
    "condensers": "air-cooled-1986 5, evako-1986 5, ik-1986 3, ik-text 2, ksk-1986 7, ktg-textbook 12, "
    "ktr-1986 16, ktv-textbook 6, kv-1986 6, mko-textbook 4, plate-1986 1",
    "evaporators": "ia-textbook 10, ikt-textbook 11, ip-1986 7, itg-names-1986 5, itr-1986 11, "
    "itr-textbook 5, kdi-1986 1, pp-1986 4, pp-textbook 5, spa-1986 4, tf-1986 5",
    "stock": "bimetal-tubes 6, cascade-plates 2, cascade-tubes 2, finned-tubes 7, flat-oval-tubes 3, "
    "materials 8, packings 8, rolled-fin-tubes 3, roughness 6, staggered-banks 14, wound-fin-tubes 3",
}


@dataclass
class Table:
    folder: str
    about: dict
    rows: list

    @property
    def fields(self):
        return {**self.about.get("constants", {}), **self.about["columns"]}

    def records(self):
        """Rows with the family's constants, lengths, flows and duties in SI; lost cells are left out."""
        fields = self.fields
        constants = {name: entry["value"] for name, entry in self.about.get("constants", {}).items()}
        for row in self.rows:
            record = constants | {name: cell for name, cell in row.items() if cell}
            for name in record.keys() & fields.keys():
                field = fields[name]
                if field.get("type") != "text" and not isinstance(field.get("value"), str):
                    record[name] = float(record[name]) * TO_SI.get(field.get("unit"), 1)
            yield record


def read(path):
    with path.with_suffix(".csv").open(encoding="utf-8", newline="") as file:
        rows = list(csv.DictReader(file))
    return Table(path.parent.name, yaml.safe_load(path.read_text(encoding="utf-8")), rows)


TABLES = {path.stem: read(path) for path in sorted(ROOT.glob("catalog/*/*.yaml"))}
every_table = pytest.mark.parametrize("table", TABLES.values(), ids=TABLES)


@every_table
def test_description_fits_the_schema(table):
    VALIDATOR.validate(table.about)
    assert {"title", "kind", "source"} <= table.about.keys()
    assert not table.about.get("constants", {}).keys() & table.about["columns"].keys()
    assert table.about.get("size") in [None, *table.about["columns"]]
    for name, field in table.fields.items():
        assert field["title"], name
        assert field.get("unit") != "K", f"{name}: write °C or dK"
        assert field.get("origin", "printed") == "printed" or field["note"], name


@every_table
def test_rows_fit_the_description(table):
    columns = table.about["columns"]
    for row in table.rows:
        assert list(row) == ["designation", *columns, "status", "note"]
        assert row["designation"]
        assert row["status"] in OFFERED | {"doubtful", "incomplete"}
        assert row["status"] == "printed" or row["note"], row["designation"]
        for name, column in columns.items():
            if row[name] and column.get("type") != "text":
                value = (int if column.get("type") == "integer" else float)(row[name])
                assert value > 0 or column["unit"] == "°C", (row["designation"], name)
        if "model" in table.about and row["status"] in OFFERED:
            assert row[table.about["size"]], row["designation"]


@every_table
def test_keys_are_unique(table):
    keys = {tuple(row[name] for name in table.about.get("key", ["designation"])) for row in table.rows}
    assert len(keys) == len(table.rows)


def test_row_counts():
    expected = {
        (folder, stem): int(count)
        for folder, entries in ROW_COUNTS.items()
        for stem, count in map(str.split, entries.split(","))
    }
    assert {(table.folder, stem): len(table.rows) for stem, table in TABLES.items()} == expected
    assert sum(len(table.rows) for table in TABLES.values() if table.folder == "compressors") == 132
    assert {path.stem for path in ROOT.glob("catalog/*/*.csv")} == TABLES.keys()


def test_a_name_means_one_family_and_one_edition():
    owners, editions = {}, {}
    for table in TABLES.values():
        about = table.about
        editions.setdefault(about["family"], []).append(about.get("default", False))
        for name in [about["family"], *about.get("aliases", []), *about.get("stands_in_for", {})]:
            assert owners.setdefault(name.casefold(), about["family"]) == about["family"], name
    assert owners["itg"] == "IKT"
    assert all(len(defaults) == 1 or sum(defaults) == 1 for defaults in editions.values())


MINIMAL = {"format": 1, "family": "Mine", "columns": {"area": {"unit": "m2"}}}


def test_the_schema_takes_a_minimal_description():
    jsonschema.Draft202012Validator.check_schema(SCHEMA)
    assert VALIDATOR.is_valid(MINIMAL)


@pytest.mark.parametrize(
    "fault",
    [
        {"format": 2},
        {"family": "КТГ"},
        {"colums": {}},
        {"area_basis": "both"},
        {"columns": {"area": {"units": "m2"}}},
        {"columns": {"area": {"origin": "guessed"}}},
        {"columns": {"status": {}}},
        {"constants": {"tube_wall": {"unit": "mm"}}},
    ],
    ids=str,
)
def test_the_schema_refuses(fault):
    assert not VALIDATOR.is_valid(MINIMAL | fault)


# Each physical check gives a printed figure over what the rest of its row implies.

FINNED_TUBE = 0.147  # m2 of outer area a metre of rolled-fin copper tube, the mean of КТР-25 and larger


def area_on_the_bore(row):
    area = row.get("inner_area", row["area"])
    return area / (math.pi * row["tube_inner_diameter"] * row["tube_length"] * row["tube_count"])


def area_of_rolled_fins(row):
    return row["area"] / (FINNED_TUBE * row["tube_length"] * row["tube_count"])


def area_of_battery(row):
    # Finning ratios printed in the book's text, on the bore: 14.4 at 20 mm pitch and 10 at 30 mm.
    ratio = {20: 14.4, 30: 10}[round(row["fin_pitch"] * 1000)]
    return row["area"] / (ratio * math.pi * row["tube_inner_diameter"] * row["length"] * row["tube_count"])


def area_of_sections(row):
    return row["area"] / (row["sections"] * row["section_area"])


def swept(row, stage=""):
    stroke, speed = (row.get(stage + name) or row[name] for name in ("stroke", "speed"))
    volume = math.pi / 4 * row[stage + "bore"] ** 2 * stroke * speed * row[stage + "cylinders"]
    ratio = row[stage + "swept_volume"] / volume
    if "crosshead" not in row.get("flow_type", "") + row.get("layout", ""):
        return ratio
    # Double-acting. The rod is not printed: allow anything from none to a third of the bore.
    return ratio / min(max(ratio, 2 - 1 / 9), 2)


def swept_low(row):
    return swept(row, "lp_")


def swept_high(row):
    return swept(row, "hp_")


def swept_from_geometry(row):
    # Hermetic machines print no speed; their derived volume declares 1450 rpm.
    return swept({"speed": 1450 / 60, **row, "swept_volume": row["geometric_swept_volume"]})


def watts_against_kcal(row):
    return row["capacity"] / row["capacity_alt"]


@dataclass
class Check:
    """A row off by more than `noted` must carry a note; by more than `barred`, it must not be offered."""

    ratio: object
    stems: str
    cell: str
    noted: float
    barred: float
    count: int

    def records(self):
        for stem in self.stems.split():
            stem = stem if stem in TABLES else stem + "-textbook"
            yield from (row for row in TABLES[stem].records() if self.cell in row)

    def unflagged(self, row):
        error = abs(self.ratio(row) - 1)
        return (error > self.noted and "note" not in row) or (
            error > self.barred and row["status"] in OFFERED
        )


CHECKS = {
    "plain tubes": Check(area_on_the_bore, "ksk-1986 ikt", "area", 0.05, 0.10, 18),
    "derived length": Check(area_on_the_bore, "ktg", "area", 0.005, 0.005, 12),
    "inner area": Check(area_on_the_bore, "itr-1986", "inner_area", 0.05, 0.10, 11),
    "rolled fins": Check(area_of_rolled_fins, "ktr-1986 itr", "area", 0.05, 0.10, 21),
    "batteries": Check(area_of_battery, "battery-1986", "area", 0.05, 0.10, 28),
    "panels": Check(area_of_sections, "ip-1986", "area", 0.001, 0.001, 7),
    "swept volume": Check(swept, "ag av fv bau", "swept_volume", 0.015, 0.05, 64),
    "low stage": Check(swept_low, "dau ads", "lp_swept_volume", 0.015, 0.05, 19),
    "high stage": Check(swept_high, "dau ads", "hp_swept_volume", 0.015, 0.05, 13),
    "derived volume": Check(swept_from_geometry, "fv fg fgn fgp", "geometric_swept_volume", 0.005, 0.005, 61),
    "kcal/h": Check(watts_against_kcal, "ag av fv fg fgn fgp dau ads", "capacity_alt", 0.01, 0.02, 120),
}
every_check = pytest.mark.parametrize("check", CHECKS.values(), ids=CHECKS)


@every_check
def test_rows_that_fail_a_physical_check_are_flagged(check):
    rows = list(check.records())
    assert len(rows) == check.count
    assert {row["designation"]: check.ratio(row) for row in rows if check.unflagged(row)} == {}


@every_check
@pytest.mark.parametrize("slip", [0.8, 1.25])
def test_the_check_catches_a_misread_cell_in_any_offered_row(check, slip):
    misread = [
        row | {check.cell: row[check.cell] * slip} for row in check.records() if row["status"] in OFFERED
    ]
    assert misread
    assert all(map(check.unflagged, misread))


def test_the_books_own_faults_are_the_rows_that_fail():
    failing = {
        row["designation"]
        for check in CHECKS.values()
        for row in check.records()
        if abs(check.ratio(row) - 1) > check.barred
    }
    assert failing == {
        "КТР-4",
        "КТР-9",
        "КТР-18",
        "ИТР-18",
        "ИТР-35",
        "СЗ",
        "С2К",
        "ДАО-275",
        "ДАО-550",
        "ДАО-825",
    }


def shown_to_users(table):
    """The English text of a family that a result can quote."""
    about = table.about
    yield about["title"]
    yield from about.get("stands_in_for", {}).values()
    yield from about.get("refusals", {}).values()
    for name, field in table.fields.items():
        yield from (field["title"], field.get("note", ""))
        values = [row[name] for row in table.rows] if field.get("type") == "text" else [field.get("value")]
        yield from (
            value for value in values if isinstance(value, str) and any("a" <= c <= "z" for c in value)
        )
    yield from (row["note"] for row in table.rows)


def test_selectable_families_are_translated():
    translations = yaml.safe_load((ROOT / "catalog/translations.yaml").read_text(encoding="utf-8"))
    english = {
        text for table in TABLES.values() if "model" in table.about for text in shown_to_users(table) if text
    }
    assert english == translations.keys()
    for text, languages in translations.items():
        assert languages.keys() == {"ru", "uk"}, text
        figures = [sorted(c for c in version if c.isdigit()) for version in (text, *languages.values())]
        assert figures[0] == figures[1] == figures[2], text
