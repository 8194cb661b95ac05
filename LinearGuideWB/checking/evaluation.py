"""From a check to its result. It changes none of the user's objects."""

from __future__ import annotations

from typing import Iterator

import FreeCAD

from ..assembly.collector import collector_paused
from ..catalog import options
from ..document import deletions
from ..errors import LinearGuideError
from ..progress import Progress
from ..sentences import listing
from ..sizing import limits
from ..sizing.analysis import analyse
from ..sizing.variants import preload_of
from .assumptions import assumptions_of
from .base_motion import effects_on_carried
from .machine import Machine
from .reading import read_machine
from .result import Result


@collector_paused()
def evaluate(check: FreeCAD.DocumentObject, progress: Progress | None = None) -> Result:
    """Bad input gives an incomplete result that names it."""
    try:
        machine = read_machine(check, progress)
        figures = analyse(machine.problem)
    except LinearGuideError as error:
        deleted = deletions.gaps_from(check, deletions.deleted_parts(check, {}))
        return Result(check.Label, [str(error), *deleted])
    carried_gaps, carried_warnings = effects_on_carried(machine)
    gaps = [*machine.gaps, *limits.gaps_in(machine.problem), *_unknown_preloads(machine), *carried_gaps]
    notes = [
        *limits.warnings_for(machine.problem, figures),
        *machine.warnings,
        *carried_warnings,
        *_about_the_products(machine),
        *_errors_upstream(check, gaps),
    ]
    return Result(
        check.Label,
        list(dict.fromkeys(gaps)),
        list(dict.fromkeys(notes)),
        assumptions_of(machine),
        machine,
        figures,
    )


def _unknown_preloads(machine: Machine) -> Iterator[str]:
    for product in (block.product for block in machine.layout.blocks):
        if not machine.settings.preload_share and preload_of(product.guide, product.options) is None:
            yield (
                f"{product.guide.vendor} publishes no force for the preload {product.options['preload']}. "
                "Ask the vendor, and enter it as PreloadShare."
            )


def _about_the_products(machine: Machine) -> Iterator[str]:
    products = {(b.product.row, *b.product.options.items()): b.product for b in machine.layout.blocks}
    for product in products.values():
        yield from options.length_warnings(product.guide, product.options)


def _errors_upstream(check: FreeCAD.DocumentObject, gaps: list[str]) -> list[str]:
    failed = [obj.Label for obj in check.OutListRecursive if not obj.isValid()]
    unnamed = [label for label in failed if not any(label in gap for gap in gaps)]
    return listing("These have errors, so what depends on them may be out of date", unnamed)
