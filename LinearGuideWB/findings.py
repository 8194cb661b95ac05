"""What a check finds, as data: a code to decide by, a severity, the parts to show, and a text for people."""

from __future__ import annotations

from typing import Any, Iterable, Protocol, Sequence

FAIL, INCOMPLETE, WARNING, ASSUMPTION = SEVERITIES = "fail", "incomplete", "warning", "assumption"

# One layer gives these codes, and another decides by them.
NO_DENSITY, UNMEASURED, FORGOTTEN = "no-density", "unmeasured", "forgotten-part"
FAILED_DATUM, UNPLACED, MISSING_PART = "failed-datum", "unplaced-mass", "missing-part"
NOTHING_RIDES, CARD_WITHOUT_DENSITY = "nothing-rides", "card-without-density"
MAY_WEIGH_MORE, TRAVELLING_SIDE = "may-weigh-more", "travelling-side"

MOST_NAMED = 10
_LONGEST_LIST, _LONGEST_SAMPLE = 240, 120  # characters; paths in real machines are long
_FEWEST_TO_GENERALIZE = 3


class Part(Protocol):
    """Identifies one place in a document's tree."""

    @property
    def path(self) -> str: ...

    @property
    def pick(self) -> tuple[Any, str]: ...


class Finding(str):
    """A finding is its own text, so that it can be shown wherever a sentence can."""

    code: str
    severity: str
    parts: tuple[Part, ...]
    remark: Remark | None  # It is set where the finding is one sentence about one part.

    def __new__(cls, code: str, text: str, parts: Iterable[Part] = (), severity: str = WARNING) -> Finding:
        made = super().__new__(cls, text)
        made.code, made.severity, made.parts, made.remark = code, severity, tuple(parts), None
        return made

    def __reduce__(self) -> tuple[type[str], tuple[str]]:
        """Makes a copy or a pickle the plain text, since document objects can be neither."""
        return str, (str(self),)

    def graded(self, severity: str) -> Finding:
        made = Finding(self.code, self, self.parts, severity)
        made.remark = self.remark
        return made

    def to_dict(self) -> dict[str, Any]:
        paths = [part.path for part in self.parts]
        return {"code": self.code, "severity": self.severity, "text": str(self), "parts": paths}


class Remark:
    """Completes a sentence that starts with a part's path.

    Where the text has `{}`, that takes the detail for one part, and the general word for many.
    """

    def __init__(self, code: str, text: str, detail: str = "", in_general: str = "") -> None:
        self.code, self.detail = code, detail
        self.text, self.general = (text.replace("{}", word, 1) for word in (detail, in_general))

    def about(self, part: Part) -> Finding:
        made = Finding(self.code, f"{part.path} {self.text}.", [part])
        made.remark = self
        return made

    def continued(self, more: str) -> Remark:
        longer = Remark(self.code, "", self.detail)
        longer.text, longer.general = f"{self.text}. {more}", f"{self.general}. {more}"
        return longer


def continued(finding: Finding, more: str) -> Finding:
    """Returns the finding with a further sentence. A remark on a part stays one, so that it still groups."""
    if finding.remark:
        return finding.remark.continued(more).about(finding.parts[0])
    return Finding(finding.code, f"{finding} {more}.", finding.parts)


def coded(code: str, texts: Iterable[str], severity: str = WARNING) -> list[Finding]:
    return [Finding(code, text, (), severity) for text in texts if text]


def graded(findings: Iterable[Finding], severity: str) -> list[Finding]:
    return [finding.graded(severity) for finding in findings]


def naming(code: str, heading: str, parts: Sequence[Part], names: Sequence[str] = ()) -> list[Finding]:
    """Returns one finding for many parts, or none. They are named by their paths unless `names` are given."""
    return [Finding(code, f"{heading}: {named(names or [it.path for it in parts])}.", parts)] if parts else []


def listing(heading: str, names: Sequence[str]) -> list[str]:
    """Returns one sentence for many names, or none."""
    return [f"{heading}: {named(names)}."] if names else []


def named(names: Sequence[str]) -> str:
    shown = list(names[:MOST_NAMED])
    longest = _LONGEST_SAMPLE if names[MOST_NAMED:] else _LONGEST_LIST
    while shown[1:] and sum(map(len, shown)) > longest:
        shown.pop()
    more = len(names) - len(shown)
    return ", ".join(shown) + (f" and {more} more" if more else "")


def grouped(findings: Iterable[Finding]) -> list[Finding]:
    """Returns one finding for each code and severity, the gravest first."""
    groups: dict[tuple[str, str], dict[object, Finding]] = {}
    for each in sorted(findings, key=lambda finding: SEVERITIES.index(finding.severity)):
        # The key includes the parts, since two parts may have one path.
        groups.setdefault((each.code, each.severity), {}).setdefault((str(each), each.parts), each)
    return [_as_one(list(group.values())) for group in groups.values()]


def _as_one(findings: Sequence[Finding]) -> Finding:
    first = findings[0]
    if not findings[1:]:
        return first
    alike: dict[str, list[Finding]] = {}
    for finding in findings:
        alike.setdefault(finding.remark.general if finding.remark else finding, []).append(finding)
    text = " ".join(dict.fromkeys(sentence for group in alike.values() for sentence in _sentences(group)))
    parts = dict.fromkeys(part for finding in findings for part in finding.parts)
    return Finding(first.code, text, parts, first.severity)


def _sentences(alike: Sequence[Finding]) -> Sequence[str]:
    remarks = [(finding.parts[0].path, finding.remark) for finding in alike if finding.remark]
    is_uniform = len({remark.text for _, remark in remarks}) == 1
    if len(remarks) < (2 if is_uniform else _FEWEST_TO_GENERALIZE):
        return alike
    names = [path if is_uniform else f"{path} ({remark.detail})" for path, remark in remarks]
    what = remarks[0][1].text if is_uniform else remarks[0][1].general
    return [f"Each of {len(names)} parts {what}. They are {named(names)}."]
