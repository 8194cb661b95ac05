"""The page of the options that a model is sold with."""

from __future__ import annotations

from ...catalog import classes, options
from ...catalog.model import RAIL, SET, Option
from ...catalog.model import Choice as SoldChoice
from ...document.guides.product import Product, choose
from ..widgets.basics import CAUTION, Choice, Form, Note, as_tooltip
from ..widgets.qt import QtCore, QtWidgets, tr
from ..widgets.quantities import quantity_text


class OptionsPage(QtWidgets.QWidget):
    chosen = QtCore.Signal(object)  # a Product
    changed = QtCore.Signal()

    def __init__(self) -> None:
        super().__init__()
        self.choices: dict[str, Choice] = {}
        self._product: Product
        self._sold_as = SET
        self._shown_for: object = None
        self._form, self.note, self.facts = Form(), Note(CAUTION), Note()
        self._rail_length: float | None = None
        self.grease_nipple = QtWidgets.QCheckBox(tr("Show the grease nipple"))
        self.grease_nipple.setToolTip(as_tooltip(tr("To see whether there is room for it")))
        self.envelope = QtWidgets.QCheckBox(tr("Plain outline without holes"))
        self.envelope.setToolTip(as_tooltip(tr("Quicker in large assemblies; mass and life stay the same")))
        layout = QtWidgets.QVBoxLayout(self)
        layout.addLayout(self._form)
        for widget in (self.note, self.facts, self.grease_nipple, self.envelope):
            layout.addWidget(widget)
        layout.addStretch()
        for box in (self.grease_nipple, self.envelope):
            box.clicked.connect(lambda *_: self.changed.emit())

    def show_product(self, product: Product, sold_as: str) -> None:
        self._product, self._sold_as = product, sold_as
        self.grease_nipple.setVisible(sold_as != RAIL)
        self.grease_nipple.setEnabled(product.has_nipple)
        self.note.say("")
        if self._shown_for != (product.row, sold_as):
            self._shown_for = (product.row, sold_as)
            while self._form.rowCount():
                self._form.removeRow(0)
            self.choices = {option.name: self._add(option) for option in self._options()}
        for name, choice in self.choices.items():
            choice.set_value(product.options.get(name))
        self.show_rail_length(self._rail_length)

    def show_rail_length(self, length: float | None) -> None:
        """Takes the rail's length, on which the running parallelism depends."""
        self._rail_length, guide, chosen = length, self._product.guide, self._product.options
        facts = [*classes.class_facts(guide, chosen, length), *classes.limit_facts(guide, chosen)]
        lines = [f"{fact.label}: {fact.text}" for fact in facts]
        if self._sold_as != RAIL:
            lines.insert(
                0, tr("Block length: {length}").format(length=quantity_text(self._product.block_length))
            )
            if guide.block.nipple_part and self._product.has_nipple:
                lines.append(tr("Grease nipple: {part}").format(part=guide.block.nipple_part))
        self.facts.say("\n".join(lines))

    def arguments(self) -> dict[str, bool]:
        nipple = {} if self._sold_as == RAIL else {"grease_nipple": self.grease_nipple.isChecked()}
        return {"envelope": self.envelope.isChecked(), **nipple}

    def _options(self) -> tuple[Option, ...]:
        return options.options_of_part(self._product.guide, self._sold_as)

    def _sold(self, name: str, others: dict[str, str]) -> list[SoldChoice]:
        guide = self._product.guide
        return list(options.allowed_choices(guide, name, others, SET if guide.block_spec else RAIL))

    def _add(self, option: Option) -> Choice:
        choice = Choice((sold.name, _entry(sold)) for sold in self._sold(option.name, {}))
        for index, sold in enumerate(self._sold(option.name, {})):
            facts = classes.class_facts(self._product.guide, {option.name: sold.name})
            lines = "\n".join(f"{fact.label}: {fact.text}" for fact in facts)
            choice.setItemData(index, as_tooltip(lines) if lines else "", QtCore.Qt.ItemDataRole.ToolTipRole)
        choice.changed.connect(lambda: self._choose(option))
        tooltip = tr("The choices that {model} is sold with").format(model=self._product.guide.model)
        return self._form.add(option.label, choice, tooltip)

    def _choose(self, option: Option) -> None:
        """Takes the user's choice for an option.

        The latest choice wins. Others that are not sold with it give way, and the page says so.
        """
        before, value = self._product, self.choices[option.name].value()
        kept = {option.name: value}
        for name, choice in before.special_options.items():
            if name not in kept and choice in [sold.name for sold in self._sold(name, kept)]:
                kept[name] = choice
        after = choose(self._sold_as, before.name, {**dict.fromkeys(before.options, ""), **kept}, before)
        self.chosen.emit(after)
        text = tr("{other} is now {new}: {old} is not sold with {option} {value}.")
        changed = [
            text.format(
                other=other.label,
                new=after.options[other.name],
                old=before.options[other.name],
                option=option.label,
                value=value,
            )
            for other in self._options()
            if other.name != option.name and after.options[other.name] != before.options[other.name]
        ]
        self.note.say("\n".join(changed))


def _entry(sold: SoldChoice) -> str:
    """Returns a choice's text in its list.

    The vendor's symbol leads. A name in small letters is only our word for the text.
    """
    is_plain = sold.name.islower() or sold.name.lower() in sold.text.lower().split()
    return sold.text if is_plain else f"{sold.name}: {sold.text}"
