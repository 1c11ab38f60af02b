"""For a plugin's own tests: the checks of ``hxcore plugins check``, as one assertion."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from hxcore.checks.plugin import examine

__all__ = ["check_plugin"]


def check_plugin(plugin: Any, *, plugins: Iterable[Any] = ()) -> list[dict[str, str]]:
    """Raise ``AssertionError`` with every fault of a plugin: an installed name, a path or a module.

    `plugins` are others that it builds on and that are not installed. The plugin is loaded into a registry of
    its own. Returns the lesser findings, each with `subject`, `check`, `level` and `message`.
    """
    __tracebackhide__ = True
    report = examine(plugin, plugins)
    if report.faults:
        blamed = {finding.correlation for finding in report.faults}
        lines = [str(finding) for finding in report.findings if finding.correlation in blamed]
        raise AssertionError("\n".join([f"the plugin {report.plugin.name} has faults:", *lines]))
    findings: list[dict[str, str]] = report.to_dict()["findings"]
    return findings
