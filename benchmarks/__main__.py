"""Measures each piece of work beside its baseline, in a fresh FreeCAD with the add-on in its Mod folder."""

from __future__ import annotations

import argparse
import math
import tempfile
from pathlib import Path

from freecad_tests.fresh import PROJECT, User

from . import against_the_release
from .timing import Time, best, call, since_the_start

# name -> the work, its benchmark, how many times faster than the baseline it is to be, and on which parts
_AGAINST_A_BASELINE = {
    "rail": ("4 m rail to a new length", "guides.rail", 3, ()),
    "carriage": ("Move a carriage", "guides.carriage", 10, ()),
    "links": ("Mass of 2000 links to 50", "masses.linked", 10, ("plates", "boxes")),
    "solids": ("Mass of 500 different", "masses.different", 1 / 1.1, ("plates", "boxes")),
    "again": ("Check again, one edited of 500", "masses.again", 20, ("plates", "boxes")),
    "selection": ("Selection over all models", "guides.selection", 50, ()),
}
_SIZES = {"instances": 2000, "axes": 10}
# name -> the work, its benchmark, and the most seconds that it may take
_AGAINST_A_LIMIT = {
    "stiffness": ("Deflection and frequencies of one axis", "stiffness.one_axis", 0.05),
    "stiff-selection": ("Selection with required stiffness", "stiffness.selection", 1.5),
    "heads": ("Check under 12 heads side by side", "machine_work.heads", 3),
    "stack": ("Selection under 5 stacked axes", "machine_work.under_five_axes", 3),
    "program": ("Check of 200 moves with 200 loads", "machine_work.long_program", 3),
}
_MANY = {"many-axes": ("many_axes", "axes", 6), "stations": ("many_stations", "adopted stations", 4)}
_MOST_GROWTH = 13
_NAMES = (*_AGAINST_A_BASELINE, *_AGAINST_A_LIMIT, "start", "search", "imported", "finding", *_SIZES)
_NAMES += (*_MANY, "machines", "untidy")
_IMPORTED = {"First weighing": 4, "Check after reopening": 25}  # how many times faster than the baseline
_PLATE_COPIES = {"in pairs": 2, "all different": 1}
_MORE_AT_THE_START = 0.020
_FIRST_SEARCH, _SELECTION, _FINDING = 0.2, 0.3, 5.0


def main() -> None:
    parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME", help=f"{', '.join(_NAMES)}; all by default")
    parser.add_argument("--machine", action="append", default=[], help="a document of your own to time too")
    parser.add_argument(
        "--seeds",
        nargs=2,
        type=int,
        default=(0, 100),
        metavar=("FIRST", "END"),
        help="of the untidy machines",
    )
    arguments = parser.parse_args()
    names = arguments.names or _NAMES
    for name in set(names) - set(_NAMES):
        parser.error(f"{name} is not one of {', '.join(_NAMES)}")
    with tempfile.TemporaryDirectory() as folder:
        user, stranger = User(Path(folder, "user")), User(Path(folder, "stranger"), add_on=None)
        print(f"FreeCAD {user.run(call, 'guides.version')}. CPU time, with the clock's in brackets.")
        _line("Work", "Takes", "Baseline", "Result", "Target")
        for name in names:
            if name in _AGAINST_A_BASELINE:
                _compare(user, *_AGAINST_A_BASELINE[name])
            elif name in _AGAINST_A_LIMIT:
                work, benchmark, limit = _AGAINST_A_LIMIT[name]
                took = user.run(call, benchmark)
                _line(work, took, "", "", _shown(limit), took.cpu <= limit)
            elif name in _SIZES:
                _grow(user, name, _SIZES[name])
            elif name in _MANY:
                _many(user, *_MANY[name])
            elif name == "machines":
                _machines(Path(folder), arguments.machine)
            elif name == "imported":
                _imported(user)
            elif name == "finding":
                _finding(user)
            elif name == "untidy":
                print(user.run(call, "untidy.rates", *arguments.seeds))
            elif name == "start":
                _start(user, stranger)
            else:
                took = best(user.run(call, "starting.first_search") for _ in range(9))
                _line("First catalog search", took, "", "", _shown(_FIRST_SEARCH), took.cpu <= _FIRST_SEARCH)


def _compare(user: User, work: str, benchmark: str, factor: float, kinds_of_part: tuple[str, ...]) -> None:
    for arguments in [(kind,) for kind in kinds_of_part] or [()]:
        took, baseline = user.run(call, benchmark, *arguments)
        found = baseline.cpu / took.cpu
        _line(" ".join([work, *arguments]), took, baseline, _speed(found), _speed(factor), found >= factor)
        if benchmark == "guides.selection":
            _line(work, took, "", "", _shown(_SELECTION), took.cpu <= _SELECTION)


def _many(user: User, benchmark: str, what: str, count: int) -> None:
    runs = [user.run(call, f"machine_work.{benchmark}", size) for size in (count, count, 10 * count)]
    (small, small_memory), (large, memory) = min(runs[:2]), runs[2]
    against, target = f"{10 * count} to {count} {what}", f"{_MOST_GROWTH}x"
    growth = large.cpu / small.cpu
    _line(f"Time, {against}", large, small, f"{growth:.1f}x", target, growth <= _MOST_GROWTH)
    growth, sizes = memory / small_memory, (f"{size:.1f} MB" for size in (memory, small_memory))
    _line(f"Memory, {against}", *sizes, f"{growth:.1f}x", target, growth <= _MOST_GROWTH)


def _machines(folder: Path, own: list[str]) -> None:
    release = against_the_release.released(folder)
    for path in against_the_release.machines(folder, own):
        times, weighed = against_the_release.compared(path, release, folder)
        print(f"{path.name}, against release {against_the_release.RELEASE}.")
        for name, (work, factor) in against_the_release.WORKS.items():
            took, baseline = times[name]
            found = baseline.cpu / took.cpu
            _line(work, took, baseline, _speed(found), _speed(factor), found >= factor)
        _line("Shapes that a second command weighs", str(weighed), "", "", "0", not weighed)


def _imported(user: User) -> None:
    _weigh_imported(user, "all different", 1, rounds=3)
    small, large = (
        _weigh_imported(user, "in pairs", 1, rounds=3),
        _weigh_imported(user, "in pairs", 10, rounds=1),
    )
    for work, baseline, took in zip(_IMPORTED, small, large):
        growth = took.cpu / baseline.cpu
        _line(f"{work}, ten times the parts", took, baseline, f"{growth:.1f}x", "10x", growth <= 10)


def _weigh_imported(user: User, kind: str, times: int, rounds: int) -> tuple[Time, Time]:
    path, checked = (str(user.home / f"{name}-{kind}{times}.FCStd") for name in ("Imported", "Checked"))
    count = user.run(call, "imported.build", path, times, _PLATE_COPIES[kind])
    result = user.run(call, "imported.add_check", path, checked)
    runs = []
    for _ in range(rounds):
        again, found = user.run(call, "imported.check_reopened", checked)
        plain, mass, center, of_time, of_volume = user.run(call, "imported.baseline", path)
        testing, ours, our_mass, our_center = user.run(call, "imported.first_weighing", path)
        assert math.isclose(mass, our_mass, rel_tol=1e-9) and math.dist(center, our_center) < 0.01
        assert math.isclose(found["life_km"], result["life_km"], rel_tol=1e-9)
        runs.append((plain, testing, ours, again))
    baseline, testing, first, reopened = map(best, zip(*runs))
    print(f"{count} imported parts, plates {kind}.", end=" ")
    print(f"The small take {of_time:.0%} of the time and {of_volume:.1%} of the volume.")
    _line("Testing the file, at its opening", testing, "", "", "")
    for (work, factor), took in zip(_IMPORTED.items(), (first, reopened)):
        ratio = baseline.cpu / took.cpu
        _line(work, took, baseline, _speed(ratio), _speed(factor), ratio >= factor)
    return first, reopened


def _finding(user: User) -> None:
    def measured(machines: int, rounds: int) -> tuple[str, Time]:
        path = str(user.home / f"Finding{machines}.FCStd")
        count = user.run(call, "finding.build", path, machines)
        took = best(user.run(call, "finding.find", path, machines) for _ in range(rounds))
        return f"Find guides among {count} parts", took

    work, small = measured(1, 3)
    _line(work, small, "", "", _shown(_FINDING), small.cpu <= _FINDING)
    work, large = measured(10, 1)
    _line(work, large, small, f"{large.cpu / small.cpu:.1f}x", "10x", large.cpu <= 10 * small.cpu)


def _start(user: User, stranger: User) -> None:
    def report(work: str, took: float, baseline: float) -> None:
        more, target = took - baseline, f"under +{_shown(_MORE_AT_THE_START)}"
        _line(
            work, _shown(took), _shown(baseline), f"{more * 1000:+.1f} ms", target, more < _MORE_AT_THE_START
        )

    starts = [[who.run(since_the_start) for who in (user, stranger)] for _ in range(30)]
    report("Start of freecadcmd", *map(min, zip(*starts)))
    # A window's start scatters by more than the target, so the add-on's share is timed by itself.
    bare = min(stranger.run(since_the_start, window=True) for _ in range(3))
    share = best(stranger.run(call, "starting.load", PROJECT, window=True) for _ in range(5))
    report("Start of the window", bare + share.cpu, bare)


def _grow(user: User, what: str, count: int) -> None:
    sizes = (
        user.run(call, f"growth.{what}", size, repeats) for size, repeats in ((count, 10), (10 * count, 1))
    )
    (small, small_memory), (large, large_memory) = sizes
    against = f"{10 * count} to {count} {what}"
    for work, (took, calls) in large.items():
        baseline, fewer_calls = small[work]
        growth = took.cpu / baseline.cpu
        result = f"{growth:.1f}x, calls {calls / fewer_calls:.1f}x"
        _line(f"{work}, {against}", took, baseline, result, "10x", growth <= 10)
    growth, memories = (
        large_memory / small_memory,
        (f"{size:.1f} MB" for size in (large_memory, small_memory)),
    )
    _line(f"Memory, {against}", *memories, f"{growth:.1f}x", "10x", growth <= 10)


def _speed(factor: float) -> str:
    return f"{factor:.3g}x faster" if factor >= 1.1 else f"{1 / factor:.2f}x its time"


def _shown(seconds: float) -> str:
    return f"{seconds * 1000:.{0 if seconds >= 0.02 else 1}f} ms"


def _line(
    work: str, took: Time | str, baseline: Time | str, result: str, target: str, holds: bool = True
) -> None:
    took, baseline = (
        f"{_shown(t.cpu)} ({_shown(t.clock)})" if isinstance(t, Time) else t for t in (took, baseline)
    )
    print(
        f"{work:44}{took:>21}{baseline:>21}{result:>20}{target:>16}{'' if holds else '  missed'}", flush=True
    )


if __name__ == "__main__":
    main()
