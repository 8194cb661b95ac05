"""The manual's examples run, its links lead somewhere, it has its pictures, and it names the whole API."""

import inspect
import re
import runpy
import shlex

import pytest

from LinearGuideWB import api, example
from LinearGuideWB.document.drive_fields import DRIVE_FIELDS
from LinearGuideWB.editing.edits import PROXIES

from .cli.running import ROOT, run

README = ROOT / "README.md"
PAGES = {page: page.read_text(encoding="utf-8") for page in [README, *sorted(ROOT.glob("docs/**/*.md"))]}
PICTURE = re.compile(r"!\[[^]]+\]\(([^)]+)\)")


@pytest.mark.parametrize("page", [p for p in PAGES if "```python" in PAGES[p]], ids=lambda page: page.name)
def test_python_examples(doc, page, tmp_path, monkeypatch):
    """A page's examples build on each other, and assert what they show."""
    script = "\n".join(re.findall(r"(?s)```python\n(.*?)```", PAGES[page]))
    assert "assert " in script
    monkeypatch.chdir(tmp_path)
    exec(compile(script, page.name, "exec"), {})  # noqa: S102


@pytest.mark.parametrize("command", re.findall(r"(?m)^linearguide ([^#\n]*)", "\n".join(PAGES.values())))
def test_command_line_examples(doc, command, tmp_path):
    example.build(doc)
    doc.saveAs(str(tmp_path / "machine.FCStd"))
    words = shlex.split(command)
    done = run(*words, cwd=tmp_path)
    assert (done.returncode, done.stderr) == (0, "") and done.stdout
    assert all((tmp_path / word).exists() for word in words if word.endswith((".html", ".csv")))


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    for target, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", PAGES[page]):
        linked = (page.parent / target).resolve() if target else page
        assert linked.exists(), target
        if anchor:
            headings = re.findall(r"(?m)^#+ (.*)", PAGES[linked])
            assert anchor in [re.sub(r"[^\w -]", "", text).lower().replace(" ", "-") for text in headings]


def test_the_readme_lists_every_page():
    paths = [page.relative_to(ROOT).as_posix() for page in PAGES if page != README]
    assert paths and [path for path in paths if f"({path}) |" not in PAGES[README]] == []


def test_each_page_for_doing_has_a_picture():
    pages = [page for page in PAGES if page.parent.name == "doing"]
    assert pages and [page.name for page in pages if not PICTURE.search(PAGES[page])] == []


def test_the_pictures_are_all_shown_and_the_screenshots_all_made_by_the_script():
    names = runpy.run_path(str(ROOT / "scripts" / "make_pictures.py"))["PICTURES"]
    folder = ROOT / "docs" / "images"
    shown = {(page.parent / path).resolve() for page in PAGES for path in PICTURE.findall(PAGES[page])}
    assert shown == set(folder.iterdir())
    assert shown - {folder / "frames.svg"} == {folder / f"{name}.png" for name in names}


def test_the_pages_that_code_and_catalogs_name_exist():
    files = [*ROOT.glob("LinearGuideWB/**/*.py"), *ROOT.glob("catalogs/**/*.yaml")]
    named = {path for file in files for path in re.findall(r"docs/[\w/-]+\.md", file.read_text("utf-8"))}
    assert named and [path for path in named if ROOT / path not in PAGES] == []


def test_the_scripting_page_names_every_function_and_keyword():
    functions = [f for _, f in inspect.getmembers(api, inspect.isfunction) if f.__module__ == api.__name__]
    names = {f.__name__ for f in functions}.union(*(inspect.signature(f).parameters for f in functions))
    names |= {word for proxy in PROXIES.values() for field in proxy.FIELDS for word in field.keywords}
    set_through_others = {"drive_y", "drive_z", "moves", "loads", "static_only", "keywords", "changes"}
    set_through_others |= {field.argument for field in DRIVE_FIELDS}  # The drive's page gives their rule.
    page = "".join(PAGES[ROOT / "docs" / "reference" / name] for name in ("scripting.md", "drive.md"))
    assert names - set_through_others - set(re.findall(r"\w+", page)) == set()
