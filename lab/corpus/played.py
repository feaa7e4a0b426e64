"""The data sets whose performances are MIDI files."""

from collections.abc import Iterator
from pathlib import Path

from listing import Case, selection

VIENNA_PIANISTS = 11


def tags_of(further: list[str]) -> str:
    if "passages" in further:
        return "passages"
    return "midi,audio,heard" if "audio" in further else "midi"


def vienna(root: Path) -> Iterator[Case]:
    for truth in sorted(root.glob("match/*_p[0-9][0-9].match")):
        piece, _, pianist = truth.stem.rpartition("_p")
        if int(pianist) <= VIENNA_PIANISTS:
            files = root / f"musicxml/{piece}.musicxml", root / f"midi/{truth.stem}.mid", truth
            yield Case("vienna", truth.stem, tags_of(["audio"] * (int(pianist) == 1)), *files)


def batik(root: Path) -> Iterator[Case]:
    chosen = selection()
    for truth in sorted(root.glob("match/*.match")):
        if (name := truth.stem) in chosen:
            files = root / f"scores/{name}.musicxml", root / f"midi/{name}.mid", truth
            yield Case("batik", name, tags_of(chosen[name]), *files)


def asap(root: Path) -> Iterator[Case]:
    chosen = selection()
    for truth in sorted(root.glob("*/**/*.match")):
        name = "_".join(truth.relative_to(root).with_suffix("").parts)
        if name in chosen:
            kind = "passages" if "passages" in chosen[name] else "asap"
            files = truth.with_name("xml_score.musicxml"), truth.with_suffix(".mid"), truth
            yield Case(kind, name, tags_of(chosen[name]), *files)
