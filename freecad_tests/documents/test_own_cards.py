"""Cards in the old format get a new UUID at each start of FreeCAD. Each step here is such a start."""

import shutil

import FreeCAD
import pytest

from LinearGuideWB import api

from ..assembly.build import needs_1_0, said
from ..cli.running import answer, assert_refused, run
from .machine import box
from .test_half_read import evaluated, machine, rewrite

pytestmark = needs_1_0
OLD = (
    "; Old\n; A. Builder\n\n[General]\nName = Old\n\n[Mechanical]\nDensity = %s kg/m^3\nPoissonRatio = 0.3\n"
)
MASS = pytest.approx(9 * 7.8505)  # 9 l


@pytest.fixture
def cards(user):
    folder = user.home / "Material"
    folder.mkdir()
    (folder / "Foam.FCMat").write_text(OLD % 30)
    (folder / "OldSteel.FCMat").write_text(OLD % 7850.5)
    user.environment["LC_ALL"] = "de_DE.UTF-8"
    yield folder
    assert (folder / "OldSteel.FCMat").read_text() == OLD % 7850.5


def test_saving_keeps_an_old_card_for_the_next_start(user, cards, tmp_path):
    path, messages = user.run(machine, tmp_path, "OldSteel")
    assert said(messages, "OldSteel", "old format")
    stored, result = user.run(evaluated, path)
    assert (stored, result["mass_kg"]) == ("pass", MASS)
    [copy] = (cards / "Kept").iterdir()
    assert said(result["warnings"], copy.stem, "Pass them on") and 'PoissonRatio: "0.3"' in copy.read_text()


def save_with_a_scripts_material(path):
    import Materials

    material = Materials.Material()
    material.addPhysicalModel(Materials.UUIDs().Density)
    material.setPhysicalValue("Density", "1234 kg/m^3")
    doc = FreeCAD.newDocument()
    box(doc, "Table", (100, 100, 100)).ShapeMaterial = material
    doc.recompute()
    doc.saveAs(str(path))


def weighed(path):
    found = api.mass_properties([FreeCAD.openDocument(str(path)).Table])
    return found.to_dict()["mass_kg"], list(found.problems)


def test_saving_keeps_a_material_that_has_no_card(user, tmp_path):
    user.run(save_with_a_scripts_material, tmp_path / "part.FCStd")
    assert user.run(weighed, tmp_path / "part.FCStd") == (pytest.approx(1.234), [])


def lost(user, cards, folder, is_linked=False):
    """As a FreeCAD without this workbench's copy leaves it."""
    path, _ = user.run(machine, folder, "OldSteel", is_linked)
    shutil.rmtree(cards / "Kept")
    return path


@pytest.mark.parametrize("is_linked", [False, True])
def test_the_command_line_recovers_by_the_recorded_name(user, cards, tmp_path, is_linked):
    path, home = lost(user, cards, tmp_path, is_linked), {"FREECAD_USER_HOME": str(user.home)}
    whole = path.read_bytes()
    refused = run("check", path, "--json", **home)
    assert refused.returncode == (1 if is_linked else 2)
    assert "old format" in refused.stdout and "linearguide recover" in refused.stdout
    assert len(answer(0, "recover", path, **home)["cards"]) == 1
    assert answer(0, "check", path, **home)["checks"][0]["mass_kg"] == MASS
    assert answer(0, "recover", path, **home)["cards"] == [] and path.read_bytes() == whole


def test_a_card_that_the_file_does_not_name_is_never_guessed(user, cards, tmp_path):
    path, home = lost(user, cards, tmp_path), {"FREECAD_USER_HOME": str(user.home)}
    rewrite(path, "LinearGuideCards", "Other")
    assert_refused('--card "Table=CARD"', "check", path, **home)
    assert_refused("Your cards: Foam, OldSteel", "recover", path, **home)
    assert_refused("Foam, OldSteel", "recover", path, "--card", "Table=Brass", **home)
    assert not (cards / "Kept").exists()
    answer(0, "recover", path, "--card", "Table=OldSteel", **home)
    assert answer(0, "check", path, **home)["checks"][0]["mass_kg"] == MASS


def recover_in_a_window(path):
    from LinearGuideWB.gui.widgets.qt import QtWidgets

    from ..gui.window import Window

    window, proposed = Window(), []
    window.on_dialog = lambda dialog: (proposed.append(dialog.textValue()), dialog.accept())
    window._watch.stop()
    doc = FreeCAD.openDocument(str(path))
    window.wait(0.5)
    [message] = window.main.findChildren(QtWidgets.QMessageBox, "LinearGuideHalfRead")
    window.screenshot("recover")
    next(button for button in message.buttons() if "Recover" in button.text()).click()
    window._watch.start()
    window.wait(1)
    result = api.evaluate(doc.Check)
    doc.save()
    return proposed, window.messages(), result.status, result.mass_kg


@pytest.mark.parametrize("is_linked", [False, True])
def test_the_window_recovers_without_a_restart_and_for_good(user, cards, tmp_path, is_linked):
    path = lost(user, cards, tmp_path, is_linked)
    [proposed], *outcome = user.run(recover_in_a_window, path, window=True)
    assert proposed.startswith("OldSteel") and outcome == [[], "pass", MASS]
    assert user.run(evaluated, path)[1]["mass_kg"] == MASS and not list(tmp_path.glob("*original*"))
