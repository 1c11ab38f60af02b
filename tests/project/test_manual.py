"""Every command and snippet of the manual runs, page by page, in a folder that holds the examples.

A fence with ``title="name"`` is a file. In a console block, the lines below a command must appear in its
output in that order; ``...`` stands for anything, and ``# exits N`` after a command gives its exit code.
"""

import re
import shlex
import shutil
import sys
import warnings
from pathlib import Path

import pytest

import hxcore

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
FENCE = re.compile(r'^```(\w*)(?: title="([^"]+)")?\n(.*?)^```$', re.MULTILINE | re.DOTALL)


def console(block, run):
    for line, shown in re.findall(r"^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)", block, re.MULTILINE):
        program, *words = shlex.split(line.replace("\\\n", " "), comments=True)
        assert program == "hxcore", f"only hxcore is run; use a text block for: {line}"
        target = words[-1] if words[-2:-1] == [">"] else None
        done = run(*(words[:-2] if target else words))
        code = re.search(r"# exits (\d)", line)
        assert done.exit_code == (int(code[1]) if code else 0), f"{line}\n{done.output}"
        if target:
            Path(target).write_text(done.stdout, encoding="utf-8")
        rest = " ".join(done.output.split())
        for piece in re.split(r"\.\.\.|\n", shown):
            _, found, rest = rest.partition(" ".join(piece.split())) if piece.strip() else ("", " ", rest)
            assert found, f"{line} does not print {piece!r}:\n{done.output}"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.stem)
def test_a_page_runs_and_its_links_lead_somewhere(page, run, home, tmp_path, monkeypatch, warm_cache):
    text = page.read_text(encoding="utf-8")
    links = re.findall(r"\]\((?!https?:|#)([^)#\s]+)", FENCE.sub("", text))
    assert [link for link in links if not (page.parent / link).exists()] == []
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(sys, "path", [str(tmp_path), *sys.path])
    names = {"__name__": "manual"}
    with hxcore.Registry(), warnings.catch_warnings():
        warnings.simplefilter("ignore", UserWarning)
        for language, file, block in FENCE.findall(text):
            if file:
                Path(file).parent.mkdir(parents=True, exist_ok=True)
                Path(file).write_text(block, encoding="utf-8")
            elif language == "python":
                exec(compile(block, page.name, "exec"), names)
            elif language == "console":
                console(block, run)


@pytest.fixture
def warm_cache(request, home):
    """The page's own home starts with a copy of the shared cache, to spare it the rebuilding."""
    shared = request.config.shared_home / "cache"
    if shared.exists():
        shutil.copytree(shared, home / "cache", ignore=shutil.ignore_patterns(".*"))


def test_the_readme_leads_to_every_page():
    readme = (ROOT / "README.md").read_text(encoding="utf-8")
    assert [page.name for page in PAGES[1:] if f"docs/{page.name}" not in readme] == []


def test_the_readme_s_counts_are_the_product_s():
    with hxcore.Registry(installed=False):
        found = [hxcore.describe(row["name"]) for row in hxcore.list_correlations()]
        tables = [item for item in hxcore.catalog.families() if not item.notice and item.plugin != "user"]
    validation = (ROOT / "docs" / "validation.md").read_text(encoding="utf-8")
    points, met = re.search(r"\| Printed in the books \| (\d+) \| (\d+)", validation).groups()
    counts = [
        f"{len(found)} correlations",
        f"{sum(item['plugin'] == 'hxcore_ht' for item in found)} of them through the ht library",
        f"{sum(item['evidence']['printed'] > 0 for item in found)} are held against printed values",
        f"{sum(len(item.rows) for item in tables)} catalog rows in {len(tables)} tables",
        f"{met} of {points} printed figures",
    ]
    readme = " ".join((ROOT / "README.md").read_text(encoding="utf-8").split())
    assert [text for text in counts if not re.search(rf"\b{text}", readme)] == []
