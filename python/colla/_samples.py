"""Samples in a NumPy array as a recording."""

import os
import shutil
import struct
import tempfile
import weakref
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from colla import _core
from colla._errors import SCRATCH_PREFIX, Error

_MOST_CHANNELS = 64
_MOST_BYTES = 2**32 - 100


def rate_of(given: Any) -> int:
    least, most = _core.SAMPLE_RATES
    if not isinstance(given, (int, float, np.number)) or not least <= float(given) <= most:
        raise Error(f"sample_rate: samples need one from {least} to {most}, not {given!r}")
    return round(float(given))


def channels_of(given: Any) -> NDArray[np.float32]:
    """A column for each channel, with full scale at 1. Of two axes the longer is the time."""
    samples = np.asarray(given)
    if samples.dtype.kind not in "fiu" or samples.ndim not in (1, 2):
        raise Error(
            f"samples are numbers along one or two axes, not {samples.dtype}{samples.shape}"
        )
    if samples.ndim == 1:
        samples = samples[:, np.newaxis]
    elif 0 < samples.shape[0] < samples.shape[1]:
        samples = samples.T
    if not 0 < samples.shape[1] <= _MOST_CHANNELS:
        raise Error(f"samples have 1 to {_MOST_CHANNELS} channels, not {samples.shape[1]}")
    if samples.dtype.kind != "f":
        if samples.dtype.itemsize > 4:
            raise Error("samples are floats, or integers of 8, 16 or 32 bits")
        half = np.float32(2 ** (8 * samples.dtype.itemsize - 1))
        samples = samples / half - (samples.dtype.kind == "u")
    if samples.size and not max(samples.max(), -samples.min()) < 1e10:
        raise Error("the samples have NaN or infinite values")
    return np.ascontiguousarray(samples, np.float32)


def _remove(folder: str, owner: int) -> None:
    if os.getpid() == owner:
        shutil.rmtree(folder, ignore_errors=True)


class Samples:
    """A sound file that lasts as long as this does, and is pickled with it."""

    def __init__(self, *parts: bytes | memoryview) -> None:
        folder = tempfile.mkdtemp(prefix=SCRATCH_PREFIX)
        weakref.finalize(self, _remove, folder, os.getpid())
        self.path = Path(folder, "samples")
        with self.path.open("wb") as file:
            file.writelines(parts)

    def __reduce__(self) -> tuple[type["Samples"], tuple[bytes]]:
        return Samples, (self.path.read_bytes(),)

    @classmethod
    def of(cls, given: Any, sample_rate: Any) -> "Samples":
        rate, samples = rate_of(sample_rate), channels_of(given)
        if not 0 < samples.nbytes < _MOST_BYTES:
            raise Error("samples take 4 GB at most" if samples.size else "there are no samples")
        channels, size = samples.shape[1], samples.nbytes
        form = struct.pack("<HHIIHH", 3, channels, rate, 4 * channels * rate, 4 * channels, 32)
        head = struct.pack(
            "<4sI8sI16s4sI", b"RIFF", 36 + size, b"WAVEfmt ", 16, form, b"data", size
        )
        return cls(head, samples.data.cast("B"))
