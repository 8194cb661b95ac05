"""scan --check, from a STEP file to verdicts, a report and order codes."""

import json
import re
import zipfile

import FreeCAD
import Import
import Part
import pytest
from FreeCAD import Placement, Rotation, Vector

from LinearGuideWB import api
from LinearGuideWB.cli import arguments, in_freecad
from tests.cli.step_samples import FUSION, INVENTOR, material_records

from ..conftest import VERSION
from ..recognition.test_evidence import rough_slide
from ..untidy import documents, scoring, shapes
from ..untidy.habits import Habits
from .running import run, saved

DUTY = ("--speed", "0.1", "--acceleration", "1", "--load-factor", "1", "--life-km", "1")
DUTY += ("--bed", "steel", "--bolt-class", "12.9", "--shoulder", "yes")
BLOCK_KG, HEAD_M3, CAP_M3 = 0.054, 0.04 * 0.04 * 0.3, 2 * 0.02**3
needs_names = pytest.mark.skipif(VERSION == "0.20", reason="it reads a STEP file without its names")


@pytest.fixture(autouse=True)
def users_settings_and_documents():
    """The command changes settings and opens documents, in a process that it then ends."""
    before = set(FreeCAD.listDocuments())
    yield
    FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Document").RemBool("DuplicateLabels")
    FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Document").RemBool("NoPartialLoading")
    for name in set(FreeCAD.listDocuments()) - before:
        FreeCAD.closeDocument(name)


def scan(path, *flags):
    return in_freecad.answer_to(
        arguments.parse(["scan", str(path), "--check", "--json", *flags]), lambda _: None
    )


def slide(doc, folder, materials=(), block="MGN12H"):
    """A mast 300 mm high stands on one block, and two cubes of one part lie on top of it."""
    caps = Part.makeCompound([Part.makeBox(20, 20, 20, Vector(x, y, 313)) for x, y in ((-20, -20), (0, 0))])
    for label, shape in (
        ("Base", shapes.cuboid(500, 400, 30, -30)),
        ("MGN12 rail", shapes.rail("MGN12H", 300, "drilled")),
        (block, shapes.block("MGN12H", Habits(""))[0]),
        ("Mast", shapes.cuboid(40, 40, 300, 13)),
        ("Kappe ä", caps),
    ):
        part = doc.addObject("Part::Feature", "Solid")
        part.Shape, part.Label = shape, label
    doc.recompute()
    path = documents.export(doc, folder / "slide.step")
    text = path.read_text(encoding="utf-8").replace("SOLID_BREP(''", "SOLID_BREP('Body1'")
    records = ""
    for number, (name, *material) in enumerate(materials, 1):
        (product,) = re.findall(rf"#(\d+) = PRODUCT\('{name}", text)
        (formation,) = re.findall(rf"#(\d+) = PRODUCT_DEFINITION_FORMATION\('','',#{product}\)", text)
        (definition,) = re.findall(rf"#(\d+) = PRODUCT_DEFINITION\('design','',#{formation},", text)
        records += material_records(100_000 * number, definition, *material)
    head, _, tail = text.rpartition("ENDSEC;")
    path.write_text(f"{head}{records}ENDSEC;{tail}", encoding="utf-8")
    return path


def mass_and_status(answer):
    (check,) = answer.data["checks"]
    return pytest.approx(check["mass_kg"], rel=1e-3), check["status"]


def test_a_zipped_router_with_y_up_gives_verdicts_a_report_and_order_codes(tmp_path):
    machine = documents.build(4, **Habits("router", y_up=True)._asdict())
    step, packed = documents.export(machine.doc, tmp_path / "Router.STP"), tmp_path / "shared ä.zip"
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.write(step, "CAD/Router.STP")
        archive.writestr("__MACOSX/CAD/._Router.STP", "litter")
    files = ("--report", "r.pdf", "--bom", "b.csv", "--save", "m.FCStd")
    done = run("scan", packed, "--check", *DUTY, "--material", "aluminium", *files, "--json", cwd=tmp_path)
    assert done.returncode == 0, done
    assert done.stderr.startswith("Reading shared ä.zip\n") and "Writing the report" in done.stderr
    checks = json.loads(done.stdout)["checks"]
    true = sorted(sum(map(scoring.mass_of, axis.moving)) for axis in machine.axes)
    assert sorted(check["mass_kg"] for check in checks) == pytest.approx(true, rel=0.03)
    assert all("figures are for Y up" in str(check["assumptions"]) for check in checks)
    assert (tmp_path / "r.pdf").read_bytes().startswith(b"%PDF")
    assert (
        len(re.findall(r"(?m)^\w[^,]*,2,", (tmp_path / "b.csv").read_text("utf-8-sig"))) == 3
    )  # two rails each
    reopened = api.checks(FreeCAD.openDocument(str(tmp_path / "m.FCStd")))
    assert [api.evaluate(it).life_km for it in reopened] == pytest.approx([it["life_km"] for it in checks])
    assert reopened[0].GravityIsGuess
    api.edit(reopened[0], gravity=(0, 0, -9.81))
    assert not reopened[0].GravityIsGuess


def test_a_verdict_that_hangs_on_gravity_is_a_question(doc, tmp_path):
    """Upright, 39 N press on the block. With Y up they roll it with 6 N·m, of its rating of 38."""
    path, flags = slide(doc, tmp_path), (*DUTY, "--material", "steel", "--safety", "15", "--model", "MGN12H")
    answer = scan(path, *flags)
    (question,) = answer.data["questions"]
    assert (answer.code, question["code"]) == (1, "unknown-gravity")
    assert "Answer with --gravity DIRECTION" in answer.text
    assert re.search(r"X +1 × MGN12H +3.97 kg .* INCOMPLETE", answer.text)
    assert scan(path, *flags, "--gravity", "-Z").code == 0
    assert scan(path, *flags, "--gravity", "Y-up").data["status"] == "fail"


@needs_names
def test_the_files_materials_count_in_their_own_units(doc, tmp_path):
    path = slide(doc, tmp_path, [("Mast", "PA 12", 1.01, INVENTOR), ("Kappe", "Brass", 8500, FUSION)])
    answer = scan(path, *DUTY, "--material", "aluminium")
    assert mass_and_status(answer) == (1010 * HEAD_M3 + 8500 * CAP_M3 + BLOCK_KG, "pass")
    answer = scan(path, *DUTY, "--material", "mas*=2.7 g/cm3", "--mass", "kappe ä=1")
    assert mass_and_status(answer) == (2700 * HEAD_M3 + 1 + BLOCK_KG, "pass")


@needs_names
def test_a_default_material_gives_neither_a_wrong_pass_nor_a_needless_fail(doc, tmp_path):
    """On its side the block has a static safety of about 6 under steel, and 17 under aluminium."""
    flags = (*DUTY, "--gravity", "-Y", "--safety", "10")
    path = slide(doc, tmp_path, [("Mast", "Stahl", 7850, FUSION), ("Kappe", "Stahl", 7850, FUSION)])
    assert [it["code"] for it in scan(path, *flags).data["questions"]] == ["no-density"]
    assert mass_and_status(scan(path, *flags, "--material", "2700")) == (
        2700 * (HEAD_M3 + CAP_M3) + BLOCK_KG,
        "pass",
    )
    path = slide(
        FreeCAD.newDocument(), tmp_path, [("Mast", "Generic", 1, INVENTOR), ("Kappe", "Generic", 1, INVENTOR)]
    )
    assert scan(path, *flags).data["status"] == "incomplete"

    # Where other materials are chosen, the steel may be real, so a general material does not overrule it.
    path = slide(
        FreeCAD.newDocument(), tmp_path, [("Mast", "Steel", 7850, FUSION), ("Kappe", "ABS", 1060, FUSION)]
    )
    (question,) = scan(path, *flags, "--material", "aluminium").data["questions"]
    assert question["flags"][0] == "--material Steel=MATERIAL"
    assert scan(path, *flags, "--material", "Steel=steel").data["status"] == "fail"
    assert scan(path, *flags, "--material", "Steel=aluminium").data["status"] == "pass"


def test_the_flags_for_axes_and_parts_on_a_document(doc, tmp_path):
    slide(doc, tmp_path, block="Body7")
    doc.addObject("Part::Box", "Camera").Placement = Placement(Vector(0, 100, 200), Rotation())
    doc.recompute()
    doc.saveAs(str(tmp_path / "slide.FCStd"))
    before, flags = (tmp_path / "slide.FCStd").read_bytes(), (*DUTY, "--material", "1000", "--gravity=-z")

    def checked(*more):
        answer = scan(tmp_path / "slide.FCStd", *flags, *more)
        FreeCAD.closeDocument(FreeCAD.ActiveDocument.Name)
        return answer.data["checks"][0] if answer.code < 2 else answer.text

    FreeCAD.closeDocument(doc.Name)
    plain = checked("--model", "x=MGN12H", "--exclude", "Kappe*", "--moving", "camera")
    assert plain["mass_kg"] == pytest.approx(1000 * HEAD_M3 + 0.001 + BLOCK_KG)
    assert plain["blocks"][0]["model"] == "MGN12H" and "unknown-model" not in str(plain["findings"])
    still = ("--model", "MGN12H", "--acceleration", "X=0.001", "--speed", "X=1 mm/s")
    assert checked(*still, "--payload", "10")["static_safety"] == pytest.approx(
        5880 / 9.807 / 10.55, rel=0.01
    )
    assert checked(*still, "--tool", "Mast=100")["static_safety"] < 38220 / (100 * 150)
    assert "must be one of X" in checked("--speed", "Q=1")
    assert "such as Mast" in checked("--exclude", "Mats")
    assert "one that an axis moves" in checked("--tool", "Base=100")
    assert "one that fits" in checked("--model", "HGH20CA")
    assert "another file" in checked("--save", str(tmp_path / "slide.FCStd"))
    assert (tmp_path / "slide.FCStd").read_bytes() == before


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        (("--material", "2.7"), "2.7 g/cm3"),
        (("--material", "cheese"), "Aluminum"),
        (("--speed", "fast"), "--speed is 'fast'"),
        (("--gravity", "Y"), "Y-up"),
        (("--mass", "3"), "PART=MASS"),
        (("--report", "no/such/r.pdf"), "folder does not exist"),
        (("--bom", "machine.step"), ".csv"),
    ],
)
def test_a_bad_flag_is_refused_before_the_file_is_read(flags, cause):
    answer = scan("missing.step", *flags)
    assert answer.code == 2 and cause in answer.text


def test_a_near_miss_is_named_and_can_be_accepted(doc, tmp_path):
    name = rough_slide(doc).blocks[0].Label
    path = saved(doc, tmp_path)
    FreeCAD.closeDocument(doc.Name)
    assert "name it with --block" in scan(path).text
    answer = scan(path, *DUTY, "--material", "1000", "--block", name, "--model", "HGH20CA")
    assert (len(answer.data["checks"][0]["blocks"]), answer.data["near_misses"]) == (4, [])


def test_the_flag_for_the_side_that_travels(doc, tmp_path):
    answer = scan(slide(doc, tmp_path), *DUTY, "--material", "1000", "--travels", "X=rails")
    base, rail = 6.0, 0.65 * 0.3
    assert answer.data["checks"][0]["mass_kg"] == pytest.approx(base + rail, rel=0.01)


def test_a_machine_without_guides_is_no_pass(doc, tmp_path):
    box = doc.addObject("Part::Box", "Box")
    doc.recompute()
    Import.export([box], str(tmp_path / "box.step"))
    answer = scan(tmp_path / "box.step")
    assert answer.code == 2 and "No rail guide is found" in answer.text
