"""Plugins that try to take over an answer."""

import types

import numpy as np
import pytest

import hxcore
from hxcore.correlations.evidence import rows_of
from hxcore.correlations.resolution import resolve
from hxcore.equipment import Equipment

TABLE = {"T": [283.15, 323.15], "viscosity": [8e-4, 5e-4], "density": [900.0, 880.0]}


def plugin(*items, name="guest"):
    module = types.ModuleType(name)
    vars(module).update({f"item{number}": item for number, item in enumerate(items)})
    return module


def usurper(name, case="tube_flow", returns="Nu", value=0.777, authors=()):
    """In range everywhere, with every input at hand, and of the highest rank."""
    declare = hxcore.correlation(
        case=case,
        returns=returns,
        valid={"rows": (1e-3, 1e9)},
        source="a test",
        authors=authors,
        rank=10**9,
        name=name,
    )
    return declare(lambda: value)


def answer(registry, duty):
    with registry:
        return hxcore.select(duty).to_dict()


@pytest.fixture(scope="module")
def alone():
    return hxcore.Registry(installed=False)


@pytest.fixture(scope="module")
def crowded(alone):
    guests = []
    for case in alone.cases.values():
        authors = [
            name for item in alone.correlations.values() if item.case == case.name for name in item.authors
        ]
        guests.append(usurper(f"a_{case.name}", case.name, case.returns, authors=authors))
    registry = hxcore.Registry([plugin(*guests)], installed=False)
    assert not registry.problems
    return registry


def answers_in_range(registry, names_of):
    for item in registry.correlations.values():
        for row in rows_of(registry, item)[:1]:
            for name in names_of(item):
                try:
                    result = resolve(registry, name, row.inputs)
                except hxcore.InputError:
                    continue
                if result.in_range:
                    yield name, row.inputs, result


def test_no_answer_in_range_of_any_case_changes(alone, crowded):
    found = list(answers_in_range(alone, lambda item: [item.case]))
    assert len(found) > 100
    for name, inputs, before in found:
        after = resolve(crowded, name, inputs)
        assert (after.correlation, after.value) == (before.correlation, before.value)


@pytest.mark.parametrize("automatic", [True, False])
def test_no_answer_in_range_by_any_author_changes(alone, crowded, automatic):
    found = answers_in_range(alone, lambda item: [names.split("/")[0] for names in item.authors])
    found = [item for item in found if alone.correlations[item[2].correlation].automatic == automatic]
    assert len(found) > 20
    for name, inputs, before in found:
        assert resolve(crowded, name, inputs).correlation == before.correlation


def test_a_plugin_answers_only_the_points_that_no_built_in_covers(crowded):
    with crowded:
        result = hxcore.evaluate("tube_flow", Re=np.array([2e4, 1e9]), Pr=7)
    assert list(result.correlation) == ["mikheev_tube_turbulent", "a_tube_flow"]


def test_a_selection_changes_only_when_the_duty_names_the_plugin(alone, crowded, duties, write):
    before = answer(alone, duties / "condenser.yaml")
    after = answer(crowded, duties / "condenser.yaml")
    assert (after["selected"], after["correlations"]) == (before["selected"], before["correlations"])
    text = (duties / "condenser.yaml").read_text("utf-8") + "correlations: {tube_flow: a_slow}"
    named = answer(
        hxcore.Registry([plugin(usurper("a_slow", value=60.0))], installed=False), write("d.yaml", text)
    )
    assert named["selected"]["required_area_m2"] > 1.3 * before["selected"]["required_area_m2"]
    assert {item["name"]: item["plugin"] for item in named["correlations"]}["a_slow"] == "guest"


def test_a_selection_out_of_range_does_not_go_to_a_plugin_either(alone, crowded, duties):
    assert answer(alone, duties / "evaporator.yaml")["warnings"][1].startswith("altshul_friction is outside")
    assert answer(crowded, duties / "evaporator.yaml") == answer(alone, duties / "evaporator.yaml")


def test_those_that_came_with_a_case_go_before_later_ones():
    own = hxcore.correlation(case="pipe", returns="Nu", valid={"Re": (1, 9)}, source="a test", name="own")
    host = plugin(hxcore.Case("pipe", returns="Nu"), own(lambda Re: Re), name="host")
    with hxcore.Registry([plugin(usurper("a_later", "pipe")), host], installed=False):
        assert hxcore.evaluate("pipe", Re=5).correlation == "own"


@pytest.mark.parametrize(
    "item",
    [
        usurper("mikheev_tube_turbulent"),
        usurper("Mikheev_Tube_Turbulent"),
        usurper("mikheev"),
        usurper("Miheev"),
        usurper("tube_flow"),
        hxcore.Case("mikheev"),
        hxcore.Case("tube_flow", returns="h"),
        hxcore.Case("TUBE_FLOW"),
    ],
    ids=lambda item: item.name,
)
def test_a_taken_name_is_refused_naming_both_owners(item):
    with hxcore.Registry([plugin(item, usurper("other"))], installed=False) as registry:
        (problem,) = registry.problems
        assert "of guest is refused" in problem and "taken by hxcore_convection" in problem
        assert "other" in registry.correlations
        for name in (item.name, "mikheev", "tube_flow"):
            assert hxcore.evaluate(name, Re=1e5, Pr=1).value == pytest.approx(210)


def test_a_quantity_keeps_its_rule():
    with hxcore.Registry([plugin(hxcore.Quantity("Re", derive=lambda: 1e5))], installed=False) as registry:
        assert "taken by hxcore_basics" in registry.problems[0]
        with pytest.raises(hxcore.InputError, match="Re"):
            hxcore.evaluate("tube_flow", Pr=7)


@pytest.mark.parametrize(
    ("make", "name", "meant"),
    [
        (lambda: hxcore.TableFluid("oil", TABLE, aliases=["NH3"], source="a test"), "NH3", "R717"),
        (lambda: hxcore.TableFluid("R113", TABLE, aliases=["вода"], source="a test"), "вода", "water"),
        (lambda: hxcore.TableFluid("Xe", TABLE, source="a test"), "Xe", "Xenon"),
        (lambda: hxcore.Fluid("Ammonia"), "Ammonia", "R717"),
    ],
)
def test_a_fluid_or_alias_under_a_built_in_name_is_reported(make, name, meant):
    hooks = types.SimpleNamespace(hxcore_fluids=hxcore.hookimpl(lambda: [make()]))
    with hxcore.Registry([hooks], installed=False) as registry:
        assert f"{name!r} means hxcore's own {meant}" in registry.problems[0]
        assert hxcore.fluid(name).name == meant and not isinstance(hxcore.fluid(name), hxcore.TableFluid)


def test_a_table_fills_gaps_and_changes_no_known_value():
    density = hxcore.fluid("R113").liquid("density", 300)
    table = hxcore.TableFluid("R-113", TABLE, aliases=["solvent"], source="a test")
    with hxcore.Registry([plugin(table)], installed=False) as registry:
        assert not registry.problems
        assert hxcore.fluid("solvent").liquid("viscosity", 283.15) == pytest.approx(8e-4)
        assert hxcore.fluid("R113").liquid("density", 300) == density


def test_two_plugins_cannot_share_a_fluid_in_any_spelling():
    one, other = (hxcore.TableFluid(name, TABLE, source="a test") for name in ("my oil", "My-Oil"))
    with hxcore.Registry([plugin(one, name="first"), plugin(other)], installed=False) as registry:
        assert "means my oil of first" in registry.problems[0]
        assert hxcore.fluid("My-Oil") is one


def test_a_family_under_a_taken_name_or_alias_changes_nothing(alone, duties, family, offering):
    paths = [family("KTG", "default: true"), family("AAA", "aliases: [КТГ]"), family("AAB", "", "40КТГ")]
    registry = hxcore.Registry([offering("catalogs", repr(list(map(str, paths))))], installed=False)
    assert answer(registry, duties / "condenser.yaml") == answer(alone, duties / "condenser.yaml")
    assert "of guest is refused" in registry.problems[0] and "hxcore_condensers" in registry.problems[0]
    with registry:
        assert hxcore.catalog.family("КТГ").plugin == "hxcore_condensers"
        assert hxcore.rate(duties / "condenser.yaml", "40КТГ").selected.family == "KTG"


def test_a_family_cannot_take_a_look_alike_spelling(family, offering):
    with hxcore.Registry([offering("catalogs", repr(str(family("KTP"))))], installed=False):
        assert hxcore.catalog.family("KTP").name == "KTR"


@pytest.mark.parametrize(
    ("name", "kind", "is_refused"),
    [
        ("a_model", "condenser", False),
        ("a_model", "shell_tube_condenser", True),
        ("Shell_Tube_Condenser", "x", True),
    ],
)
def test_a_model_does_not_take_over_a_kind_or_a_name(alone, duties, write, name, kind, is_refused):
    keys = alone.equipment["shell_tube_condenser"].keys
    model = type("Guest", (Equipment,), {"name": name, "kind": kind, "usual": True, "keys": keys})()
    registry = hxcore.Registry([plugin(model)], installed=False)
    assert bool(registry.problems) == is_refused
    text = (duties / "condenser.yaml").read_text("utf-8")
    for word in ("condenser", "shell_tube_condenser"):
        duty = write("duty.yaml", text.replace("equipment: condenser", f"equipment: {word}"))
        assert answer(registry, duty) == answer(alone, duty)
