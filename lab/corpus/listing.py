"""The corpus's cases, its lists of them, and the links into the data sets."""

import subprocess
import sys
from pathlib import Path
from typing import NamedTuple


class Case(NamedTuple):
    set: str
    name: str
    tags: str
    score: Path
    performance: Path
    truth: Path


def selection() -> dict[str, list[str]]:
    """The further tags of each chosen performance."""
    lines = Path(__file__).with_name("selection.txt").read_text(encoding="utf-8").splitlines()
    return {name: tags for name, *tags in (line.split() for line in lines if line[0] != "#")}


def needed(path: Path) -> Path:
    if not path.exists():
        sys.exit(f"{path}: it is not there")
    return path


def link(place: Path, target: Path) -> Path:
    target = needed(target).resolve()
    place.parent.mkdir(parents=True, exist_ok=True)
    place.unlink(missing_ok=True)
    place.symlink_to(target)
    return place


def cloned(name: str, out: Path) -> Path:
    clone = out / "sources" / name
    if not clone.exists():
        address = f"https://github.com/CPJKU/{name}"
        if subprocess.run(["git", "clone", "--depth", "1", address, clone], check=False).returncode:
            sys.exit(f"{address}: it cannot be cloned; give a copy with --{name}")
    return clone


def write_list(path: Path, cases: list[Case]) -> None:
    lines = ["\t".join(Case._fields)]
    for case in cases:
        files = case.score, case.performance, case.truth
        places = (str(needed(file).relative_to(path.parent)) for file in files)
        lines.append("\t".join((case.set, case.name, case.tags, *places)))
    path.write_text("\n".join(lines) + "\n", encoding="utf-8")
    print(f"{path}: {len(cases)} cases")
