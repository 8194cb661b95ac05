"""The manual, as the menu opens it."""

from LinearGuideWB.gui.widgets.qt import Qt, QtCore, QtGui, QtWidgets


def follow(window, pages, text):
    """Clicks the link."""
    found = pages.document().find(text)
    found.setPosition(found.selectionStart() + 2)
    pages.setTextCursor(found)
    pages.ensureCursorVisible()
    at, left = QtCore.QPointF(pages.cursorRect(found).center()), Qt.MouseButton.LeftButton
    for kind in (QtCore.QEvent.Type.MouseButtonPress, QtCore.QEvent.Type.MouseButtonRelease):
        event = QtGui.QMouseEvent(kind, at, left, left, Qt.KeyboardModifier.NoModifier)
        QtWidgets.QApplication.sendEvent(pages.viewport(), event)
    window.wait(0.1)


def top_line(pages):
    return pages.cursorForPosition(QtCore.QPoint(10, 10)).block().text()


def test_it_opens_at_its_contents_beside_a_panel_and_its_links_lead_on(window, doc):
    from LinearGuideWB.gui.manual import manual

    window.run("LinearGuide_AddAxis")
    window.run("LinearGuide_Manual")
    pages = manual().pages
    try:
        assert pages.isVisible() and top_line(pages) == "Manual"
        window.screenshot("manual")
        follow(window, pages, "Place guides and holes")
        assert top_line(pages) == "Place guides and holes" and pages.horizontalScrollBar().maximum() == 0
        assert pages.loadResource(2, QtCore.QUrl("../images/placing.png")).width() > 300
        window.screenshot("manual-page")
        follow(window, pages, "the rules for holes")
        follow(window, pages, "Place guides and holes")
        assert pages.source().fragment() == "cut-the-mounting-holes" and pages.verticalScrollBar().value()
        window.click(manual().back)
        assert top_line(pages) == "Mounting holes"
    finally:
        manual().close()


def test_the_glossary_shows_its_drawing(window, doc):
    from LinearGuideWB.gui.manual import manual

    window.run("LinearGuide_Manual")
    pages = manual().pages
    try:
        follow(window, pages, "Glossary")
        window.screenshot("glossary")
        drawing = pages.document().find("Frames and signs").block().next()
        assert pages.document().documentLayout().blockBoundingRect(drawing).height() >= 545
        assert pages.horizontalScrollBar().maximum() == 0
    finally:
        manual().close()
