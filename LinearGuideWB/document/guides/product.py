"""What a guide is: its own copy of a catalog row, and the options chosen for it."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any, Mapping

import FreeCAD

from ...catalog import library, names, options, storage
from ...catalog.accessories import Bellows
from ...catalog.classes import chosen_classes
from ...catalog.codes.order import Order
from ...catalog.model import RAIL, SET, Guide
from ...errors import LinearGuideError, bad_value
from ..fields import EDITABLE, HIDDEN, Field, Property, assign
from ..stored_format import require_known_format

GROUP = "Guide"
OPTION_PROPERTIES = {"preload": "Preload", "accuracy": "Accuracy", "seal": "Seal", "mounting": "Mounting"}
_PROPERTIES = (
    Property("Model", "String", GROUP, "A model of the catalog; its vendor may precede it", EDITABLE, False),
    Property("Preload", "String", GROUP, "The preload class; empty for the default", EDITABLE, False),
    Property("Accuracy", "String", GROUP, "The accuracy class; empty for the default", EDITABLE, False),
    Property("Seal", "String", GROUP, "The block's seals; empty for the default", EDITABLE, False),
    Property("Mounting", "String", GROUP, "Where the rail is bolted from: top or bottom", EDITABLE, False),
    Property("MoreOptions", "Map", GROUP, "The series' other options, by name", EDITABLE, False),
    Property("OrderCode", "String", GROUP, "The vendor's order code"),
    Property("Vendor", "String", GROUP, "Who makes it"),
    Property("Edition", "String", GROUP, "The catalog edition that it was built from"),
    Property("CatalogRow", "String", GROUP, "The catalog row that it was built from", HIDDEN),
    Property("BuiltOptions", "Map", GROUP, "The options that it was built with", HIDDEN),
)


@dataclass(frozen=True)
class Product:
    row: str  # This is as storage writes it.
    name: str  # This is what Model shows.
    options: Mapping[str, str]

    @cached_property
    def guide(self) -> Guide:
        return storage.from_json(self.row)

    @property
    def block_length(self) -> float:
        return options.block_length(self.guide, self.options)

    @property
    def bellows(self) -> Bellows | None:
        return options.bellows_of(self.guide, self.options)

    @property
    def has_nipple(self) -> bool:
        return not any(choice.removes_nipple for _, choice in chosen_classes(self.guide, self.options))

    @property
    def rail_name(self) -> str:
        return f"{self.guide.vendor} {self.guide.rail.model}"

    @property
    def is_bottom_mounted(self) -> bool:
        return self.options.get("mounting") == "bottom"

    @property
    def special_options(self) -> dict[str, str]:
        """Returns the options that are not the default.

        Only they carry over: a default's name may mean more elsewhere.
        """
        return _special_options(self.row, tuple(self.options.items()))

    def part(self, sold_as: str) -> Product:
        """Returns the rail or the block of a set."""
        return _part(self.row, self.name, tuple(self.options.items()), sold_as)

    def order_code(self, sold_as: str, **order: Any) -> str:
        return _written_order(self.row, tuple(self.options.items()), sold_as, **order)[0]

    def instructions(self, sold_as: str, **order: Any) -> list[str]:
        """Says what the vendor must be told beside the order code."""
        return list(_written_order(self.row, tuple(self.options.items()), sold_as, **order)[1])


def product_of(obj: FreeCAD.DocumentObject) -> Product:
    """Returns what the guide was last built as, whatever has been typed since."""
    require_known_format(obj)
    return Product(obj.CatalogRow, obj.Model, obj.BuiltOptions)


def choose(sold_as: str, model: Any, chosen: object, present: Product | None = None) -> Product:
    """Returns the product for a model and its chosen options.

    The catalog is read only for another model. Choices that it is sold with carry over to it.
    """
    if not isinstance(chosen, Mapping):
        raise bad_value("options", chosen, 'a mapping such as {"preload": "Z1"}')
    if present and present.name and _is_named(present.guide, model, sold_as):
        wanted = {**present.options, **chosen}
        return Product(present.row, model, _resolved(present.guide, wanted, sold_as, chosen))
    guide = library.find(model)
    name = library.unique_name(_sold_part(guide, sold_as))
    kept = _still_sold(guide, present.special_options, chosen, sold_as) if present else {}
    return Product(storage.to_json(guide), name, _resolved(guide, {**kept, **chosen}, sold_as, chosen))


def with_row(present: Product, guide: Guide, sold_as: str) -> Product:
    """Returns the same choices on another edition of the row, as far as it has them."""
    kept = _still_sold(guide, present.options, {}, sold_as)
    return Product(storage.to_json(guide), present.name, _resolved(guide, kept, sold_as, {}))


def same_rail(first: Guide, second: Guide) -> bool:
    return (first.vendor, first.rail.model) == (second.vendor, second.rail.model)


class ProductField(Field):
    """Holds the model and its options as one value."""

    def __init__(self, sold_as: str) -> None:
        super().__init__("Model", "product", GROUP, "")
        self.sold_as = sold_as
        self.keywords = ("model", "options")

    def add_to(self, obj: FreeCAD.DocumentObject) -> None:
        for declared in _PROPERTIES:
            declared.add_to(obj)

    def read(self, obj: FreeCAD.DocumentObject) -> Product:
        present = product_of(obj)
        typed = {
            **obj.MoreOptions,
            **{name: getattr(obj, shown) for name, shown in OPTION_PROPERTIES.items()},
        }
        changed = {name: choice for name, choice in typed.items() if choice != present.options.get(name, "")}
        changed.update(dict.fromkeys(present.options.keys() - typed.keys(), ""))
        if not changed and _is_named(present.guide, present.name, self.sold_as):
            return present
        return choose(self.sold_as, present.name, changed, present)

    def write(self, obj: FreeCAD.DocumentObject, value: Product) -> None:
        assign(obj, "CatalogRow", value.row)
        assign(obj, "BuiltOptions", dict(value.options))
        assign(obj, "Model", value.name)
        assign(obj, "Vendor", value.guide.vendor)
        assign(obj, "Edition", value.guide.series.edition)
        for name, shown in OPTION_PROPERTIES.items():
            assign(obj, shown, value.options.get(name, ""))
        assign(obj, "MoreOptions", {k: v for k, v in value.options.items() if k not in OPTION_PROPERTIES})

    def take_arguments(
        self, obj: FreeCAD.DocumentObject | None, arguments: dict[str, object]
    ) -> dict[str, Product]:
        """Takes `model` and `options` out of the API's arguments."""
        if not arguments.keys() & self.keywords:
            return {}
        present = product_of(obj) if obj else None
        model = arguments.pop("model", present.name if present else None)
        chosen = arguments.pop("options", None)
        return {self.argument: choose(self.sold_as, model, {} if chosen is None else chosen, present)}


def _sold_part(guide: Guide, sold_as: str) -> Guide:
    return Guide(guide.series, guide.rail, None if sold_as == RAIL else guide.block)


def _is_named(guide: Guide, model: object, sold_as: str) -> bool:
    own = _sold_part(guide, sold_as).model
    spellings = [vendor + names.key(own) for vendor in ("", *names.vendor_keys(guide.vendor))]
    return isinstance(model, str) and (model == own or names.key(model) in spellings)


def _resolved(
    guide: Guide, wanted: Mapping[str, str], sold_as: str, chosen: Mapping[str, str]
) -> dict[str, str]:
    """Returns the choice for each option of a rail, block or set.

    A rail or block may have a class that is sold only in sets: the BOM puts the two together.
    """
    own = [option.name for option in options.options_of_part(guide, sold_as)]
    for name, choice in chosen.items():
        if choice and name not in own:
            raise bad_value("Option", name, f"one that this part has: {', '.join(own) or 'it has none'}")
    fixed = {name: choice for name, choice in wanted.items() if name in own}
    resolved = options.resolve(guide, fixed, SET if guide.block_spec else RAIL)
    return {name: resolved[name] for name in own}


def _still_sold(
    guide: Guide, earlier: Mapping[str, str], chosen: Mapping[str, str], sold_as: str
) -> dict[str, str]:
    kept: dict[str, str] = {}
    for name, choice in earlier.items():
        if name not in chosen and guide.choice(name, choice):
            try:
                _resolved(guide, {**kept, name: choice, **chosen}, sold_as, {})
            except LinearGuideError:
                continue
            kept[name] = choice
    return kept


@lru_cache(maxsize=64)
def _special_options(row: str, chosen: tuple[tuple[str, str], ...]) -> dict[str, str]:
    guide = storage.from_json(row)
    defaults = options.resolve(guide, {}, SET if guide.block_spec else RAIL)
    return {name: choice for name, choice in chosen if choice != defaults.get(name)}


@lru_cache(maxsize=64)
def _part(row: str, name: str, chosen: tuple[tuple[str, str], ...], sold_as: str) -> Product:
    guide = storage.from_json(row)
    own = {option.name for option in options.options_of_part(guide, sold_as)}
    if sold_as == RAIL:
        is_qualified = names.key(name) != names.key(guide.model)
        name = f"{guide.vendor} {guide.rail.model}" if is_qualified else guide.rail.model
    return Product(row, name, {option: choice for option, choice in chosen if option in own})


@lru_cache(maxsize=256)
def _written_order(
    row: str, chosen: tuple[tuple[str, str], ...], sold_as: str, **order: Any
) -> tuple[str, tuple[str, ...]]:
    wanted = Order(storage.from_json(row), sold_as, dict(chosen), **order)
    try:
        return str(wanted), tuple(wanted.instructions())
    except LinearGuideError:
        if sold_as == SET:
            raise
        return f"{wanted.model} (sold in a set only)", ()
