"""The corpus's cases, and what the benchmarks do with all of them."""

import csv
import subprocess
import time
from dataclasses import dataclass
from pathlib import Path

COLLA_RUNS = 3
FILES = ("score", "performance", "truth")


@dataclass(frozen=True)
class Case:
    set: str
    name: str
    score: Path
    performance: Path
    truth: Path


def cases_tagged(corpus: Path, tag: str, listing: str = "cases.tsv") -> list[Case]:
    with (corpus / listing).open(encoding="utf-8", newline="") as table:
        return [
            Case(row["set"], row["name"], *(corpus / row[key] for key in FILES))
            for row in csv.DictReader(table, delimiter="\t")
            if tag in row["tags"]
        ]


def time_colla(program: Path, case: Case, output: Path) -> float:
    """The median of a few runs."""
    times = []
    for _ in range(COLLA_RUNS):
        start = time.perf_counter()
        call: list[str | Path] = [program, "align", case.score, case.performance, "-o", output]
        subprocess.run(call, check=True, capture_output=True)
        times.append(time.perf_counter() - start)
    return sorted(times)[COLLA_RUNS // 2]
