"""Where a part's mass or density comes from: the marks and materials on it, above it and on its inputs."""

from __future__ import annotations

import math
from typing import NamedTuple, Sequence

from ...errors import LinearGuideError
from ...findings import CARD_WITHOUT_DENSITY, Remark
from ...units import DENSITY, in_plain_unit
from .. import marks
from ..files import cards
from ..files.reading import reading_of
from ..history import fused_into, matter_of
from ..instance import Instance
from ..materials import density_of
from ..tree.copies import copied_objects
from ..tree.edges import Relation
from ..tree.items import Item, Items, reachable
from ..tree.roles import CONTAINERS, Role


class Density(NamedTuple):
    value: float  # kg/mm³
    source: str
    doubt: Remark | None = None


class _Claim(NamedTuple):
    density: Density
    holder: str  # the label of what has it; "" for a container's or the default density


class Sources:
    """Finds where the mass or density of each part comes from.

    A mark that holds a bad value, or a material that was not read, raises LinearGuideError when needed.
    """

    def __init__(self, items: Items, default_density: float | None) -> None:
        self.cards: set[cards.Card] = set()  # These cards were looked at.
        self.items = items
        self._default = Density(default_density, "default density") if default_density else None
        self._marked: dict[Item, list[Item]] = {}
        self._materials: dict[Item, Density | None] = {}
        self._recorded: dict[str, dict[str, cards.Card]] = {}
        self._around: dict[tuple[Item, ...], tuple[Density | None, float | None]] = {}
        self._densities: dict[tuple[tuple[Item, ...], tuple[Item, ...]], Density | None] = {}

    def marked(self, item: Item) -> list[Item]:
        """Returns those that carry marks among the item and what it stands for."""
        if not item.may_stand_in:
            return [item] if item.marked else []
        found = self._marked.get(item)
        if found is None:
            found = self._marked[item] = [origin for origin in self.items.stands_for(item) if origin.marked]
        return found

    def is_excluded(self, instance: Instance) -> bool:
        """Tells whether the instance, or something above it, is marked as excluded.

        Like visibility, the mark stays where it is set: links to an excluded part still count.
        """
        return instance.may_be_overruled and any(
            above.item.marked
            and above.edge.relation in (Relation.MEMBER, Relation.PIECE)
            and marks.get_excluded(above.obj)
            for above in instance.upward()
        )

    def mass_holder(self, item: Item) -> Item | None:
        for origin in self.marked(item) if item.may_overrule else ():
            if marks.MASS in origin.properties:
                return origin
        return None

    def stated_above(self, instance: Instance) -> list[Instance]:
        """Returns those that have a stated mass among the instance and all above it, outermost first."""
        instance = instance.stands_for or instance
        if not instance.may_be_overruled:
            return []
        return [above for above in reversed(instance.upward()) if self.mass_holder(above.item)]

    def density(self, part: Instance) -> Density | None:
        """Returns the part's density with the fill factor applied, or None if it has none."""
        # A link, array, mirror, clone or compound stands for what it shows, and so comes before it.
        own: list[Item] = []
        around: list[Item] = []
        level, start = own, 0
        for instance in part.upward():
            item = instance.item
            if item.role in CONTAINERS:
                level, start = around, len(around)
            if item.role is Role.SHAPE or "ShapeMaterial" in item.properties or self.marked(item):
                level.insert(start, item)
            if instance.edge.via:
                around += [passed for passed in reversed(instance.edge.via) if self.marked(passed)]
        key = tuple(own), tuple(around)
        if key not in self._densities:
            self._densities[key] = self._decide(*key)
        return self._densities[key]

    def _decide(self, own: tuple[Item, ...], around: tuple[Item, ...]) -> Density | None:
        density, fill = self._set_density(own), self._fill(own)
        if density is None:
            claims, is_own = self._material_claims(own)
            inputs = self._input_claims(own[-1]) if own else []
            if inputs and not claims and self._is_all_of_cards(own[-1]):
                claims, is_own = inputs[:1], True
            if not is_own:
                # A container's fill is for the parts that take its density, not for the screws among them.
                general, fill_around = self._general(around)
                fill = fill or (None if claims else fill_around)
                claims += [_Claim(general, "")] if general else []
            if not claims:
                return None
            density = _densest(claims if _settles(claims[0], inputs) else claims + inputs)
            if any(density.source == claim.density.source for claim in inputs):
                fill = self._fill(own)
            card = own[-1].card() if own and not is_own else None
            if card and not card.density:
                density = density._replace(
                    doubt=Remark(CARD_WITHOUT_DENSITY, f"has the card {card.name}, which gives no density")
                )
        if fill is None or fill == 1:
            return density
        return Density(density.value * fill, f"{density.source}, {fill:.0%} filled", density.doubt)

    def _general(self, around: tuple[Item, ...]) -> tuple[Density | None, float | None]:
        if around not in self._around:
            found = self._set_density(around) or next(
                filter(None, map(self._material, around)), self._default
            )
            self._around[around] = found, self._fill(around)
        return self._around[around]

    def _set_density(self, items: tuple[Item, ...]) -> Density | None:
        for item in items:
            for origin in self.marked(item):
                value = marks.DENSITY in origin.properties and marks.get_density(origin.obj)
                if value:
                    return Density(
                        value, f"density {in_plain_unit(value, DENSITY):g} kg/m³ set on {origin.label}"
                    )
                name = marks.MATERIAL in origin.properties and marks.get_material(origin.obj)
                if name:
                    return Density(density_of(name), f"{name} set on {origin.label}")
        return None

    def _fill(self, items: tuple[Item, ...]) -> float | None:
        for item in items:
            for origin in self.marked(item):
                if marks.FILL in origin.properties:
                    return marks.get_fill(origin.obj)
        return None

    def _material_claims(self, own: tuple[Item, ...]) -> tuple[list[_Claim], bool]:
        """Returns the materials that a part may have, and whether one of them is surely meant for it."""
        claims, handed_on = [], []
        for item in own:
            material = self._material(item)
            if material is None:
                continue
            sources = copied_objects(item)
            if sources and material == self._material(self.items[sources[0].getLinkedObject(True)]):
                # FreeCAD gives a compound its first input's material, which says nothing of the others.
                handed_on = [_Claim(material, item.label)]
                continue
            claims.append(_Claim(material, item.label))
            if not _copies_material(item):
                break
        is_only_copy = not any(copied_objects(item)[1:] for item in own) if handed_on else False
        return claims or handed_on, bool(claims) or is_only_copy

    def _input_claims(self, part: Item) -> list[_Claim]:
        """Returns the densities of what the part is made of, down to the first that was surely chosen."""

        def unsettled_matter(item: Item) -> list[Item]:
            if self._set_density((item,)):
                return []
            is_chosen = self._material(item) and not _copies_material(self.items.stands_for(item)[-1])
            return [*fused_into(item, self.items), *(() if is_chosen else matter_of(item, self.items))]

        inputs = reachable(part, unsettled_matter)
        found = ((self._set_density((item,)) or self._material(item), item.label) for item in inputs)
        return [_Claim(density, label) for density, label in found if density]

    def _is_all_of_cards(self, part: Item) -> bool:
        """Tells whether all of the part's matter has a FreeCAD material, which not every feature hands on."""

        def bare_matter(item: Item) -> list[Item]:
            return [source for source in matter_of(item, self.items) if not self._material(source)]

        return all(matter_of(item, self.items) for item in (part, *reachable(part, bare_matter)))

    def _material(self, item: Item) -> Density | None:
        if item not in self._materials:
            origins = self.items.stands_for(item) if "Shape" in item.properties else []
            tips = (self.items[o.obj.Tip] for o in origins if o.type_id == "PartDesign::Body" and o.obj.Tip)
            self._materials[item] = next(filter(None, map(self._of_card, (*origins, *tips))), None)
        return self._materials[item]

    def _of_card(self, item: Item) -> Density | None:
        card, doc = item.card(), item.obj.Document
        if card is None:
            reading = reading_of(doc)
            if item.name in reading.lost_materials:
                raise LinearGuideError(
                    f"{reading.versions}, which cannot read the material of {item.label}. "
                    "Use that FreeCAD, or set a material, a density or a mass on the part."
                )
            return None
        self.cards.add(card)
        if item.document not in self._recorded:
            self._recorded[item.document] = cards.recorded(doc)
        saved = self._recorded[item.document].get(card.uuid, card).density
        if saved and not math.isclose(saved, card.density):
            then, now = (in_plain_unit(value, DENSITY) for value in (saved, card.density))
            doubt = (
                f"has the card {card.name}, which gave {then:g} kg/m³ when the file was saved and gives "
                f"{now:g} here. The greater counts until the file is saved again"
            )
            return Density(max(saved, card.density), f"material {card.name}", Remark("changed-card", doubt))
        return Density(card.density, f"material {card.name}") if card.density else None


def _copies_material(item: Item) -> bool:
    """Tells whether the item's material may be only a copy of its input's.

    FreeCAD's Part features take their input's material once, and keep it when the input's changes.
    """
    return item.type_id.startswith("Part::") and "Proxy" not in item.properties


def _settles(own: _Claim, inputs: Sequence[_Claim]) -> bool:
    """Tells whether the part's own density overrules those of its inputs.

    Mixed inputs have no one material to hand on, so a denser one on their result is the user's answer.
    """
    values = {claim.density.value for claim in inputs}
    return bool(own.holder) and len(values) > 1 and own.density.value > max(values)


def _densest(claims: Sequence[_Claim]) -> Density:
    """Returns the highest of the densities.

    Nothing tells a material that was chosen from one that is out of date, so the worse one counts.
    """
    densest = max(claims, key=lambda claim: claim.density.value)
    other = next((c for c in claims if not math.isclose(c.density.value, densest.density.value)), None)
    if other is None:
        return claims[0].density
    first, second = (
        f"{claim.density.source} of {claim.holder}"
        if claim.density.source.startswith("material ")
        else claim.density.source
        for claim in (densest, other)
    )
    doubt = (
        "is weighed with the denser of {}. Give a result and its inputs the same "
        "material, or set its material, density or mass through this workbench"
    )
    return densest.density._replace(
        doubt=Remark("two-materials", doubt, f"{first} and {second}", "two materials")
    )
