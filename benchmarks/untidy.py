"""How many axes of the generated machines are found, and with the right moving parts."""

from __future__ import annotations

from freecad_tests.untidy.habits import habits_of
from freecad_tests.untidy.scoring import score_seed, total


def rates(first: int, end: int) -> str:
    """The misses by seed, and then the rates."""
    scores = {seed: score_seed(seed) for seed in range(first, end)}
    lines = []
    for seed, score in scores.items():
        if score.misses:
            lines += [f"Seed {seed}: {habits_of(seed)}", *(f"    {miss}" for miss in score.misses)]
    whole = total(list(scores.values()))
    lines.append(f"Seeds {first} to {end - 1} have {whole.axes} axes.")
    for name, count in (
        ("Found", whole.found),
        ("With the right moving parts", whole.right),
        ("Left as a question", whole.questions),
        ("False finds", whole.false_finds),
        ("Passes on the wrong parts", whole.wrong_passes),
    ):
        lines.append(f"{name:30}{count:5}{count / max(whole.axes, 1):8.1%}")
    return "\n".join(lines)
