"""The corpus cases that have a MIDI performance."""

import csv
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Case:
    name: str
    score: Path
    performance: Path
    truth: Path


def midi_cases(corpus: Path) -> list[Case]:
    with (corpus / "cases.tsv").open(encoding="utf-8", newline="") as table:
        return [
            Case(row["name"], *(corpus / row[key] for key in ("score", "performance", "truth")))
            for row in csv.DictReader(table, delimiter="\t")
            if "midi" in row["tags"]
        ]
