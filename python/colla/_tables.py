"""Colla's tables as structured arrays."""

import contextlib
import csv
import io
from collections.abc import Sequence
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Table: TypeAlias = NDArray[Any]  # structured

_TEXTS = {"label", "mark", "name", "other_part", "part", "performance", "performer", "piece"}
_TEXTS |= {"played_id", "score_id", "state", "offset_source", "onset_source", "velocity_source"}
_COUNTS = {"chords", "confirmed", "grace", "note", "omitted", "pass", "pitch", "played_pitch"}
_COUNTS |= {"bar", "staff", "voice"}


def _text_of(cell: str) -> str:
    """Without the apostrophe that keeps a spreadsheet from running it."""
    is_guarded = cell.startswith("'") and cell[1:].lstrip(" ").startswith(tuple("=+-@\t\r\n"))
    return cell[1:] if is_guarded else cell


def column_of(name: str, cells: Sequence[str]) -> NDArray[Any]:
    """Numbers if all are, with NaN for an empty cell; else text."""
    with contextlib.suppress(ValueError, OverflowError):
        if name not in _TEXTS:
            if name in _COUNTS and all(cells):
                return np.array(list(map(int, cells)), np.int64)
            return np.array([float(cell) if cell else np.nan for cell in cells])
    return np.array(list(map(_text_of, cells)), str)


def table_of(text: str) -> Table:
    names, *rows = csv.reader(io.StringIO(text, newline=""))
    columns = [column_of(name, [row[at] for row in rows]) for at, name in enumerate(names)]
    return joined(dict(zip(map(_text_of, names), columns, strict=True)))


def joined(columns: dict[str, NDArray[Any]]) -> Table:
    size = len(next(iter(columns.values())))
    table = np.empty(size, [(name, column.dtype) for name, column in columns.items()])
    for name, column in columns.items():
        table[name] = column
    return table
