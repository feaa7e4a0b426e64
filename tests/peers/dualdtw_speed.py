"""Times Colla beside parangonar's DualDTW, from files to links, on one core each.

DualDTW needs a score that is already unfolded. It is given the true route, and neither that
unfolding, nor its imports, nor a first run that compiles its kernels is counted. Colla's time
includes starting the program, finding the route and writing the match file.
"""

import argparse
import os
import subprocess
import sys
import tempfile
import time
import warnings
from pathlib import Path

import parangonar
import partitura
from cases import Case, midi_cases

TARGET_RATIO = 100
COLLA_RUNS = 3


def time_colla(program: Path, case: Case, output: Path) -> float:
    """The median of a few runs."""
    times = []
    for _ in range(COLLA_RUNS):
        start = time.perf_counter()
        call = [program, "align", case.score, case.performance, "-o", output]
        subprocess.run(call, check=True, capture_output=True)
        times.append(time.perf_counter() - start)
    return sorted(times)[COLLA_RUNS // 2]


def time_dualdtw(case: Case) -> float:
    _, truth = partitura.load_match(case.truth)
    start = time.perf_counter()
    part = partitura.score.merge_parts(partitura.load_musicxml(case.score).parts)
    played = partitura.load_performance_midi(case.performance).note_array()
    reading = time.perf_counter() - start

    if any(part.iter_all(partitura.score.Repeat)):
        part = partitura.score.unfold_part_alignment(part, truth)

    start = time.perf_counter()
    written = part.note_array(include_grace_notes=True)
    parangonar.DualDTWNoteMatcher()(written, played, process_ornaments=True, score_part=part)
    return reading + time.perf_counter() - start


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpus", type=Path)
    parser.add_argument("--colla", type=Path, default=Path("build/bin/colla"))
    options = parser.parse_args()
    warnings.simplefilter("ignore")
    sys.setrecursionlimit(100_000)
    os.sched_setaffinity(0, {min(os.sched_getaffinity(0))})

    cases = midi_cases(options.corpus)
    time_dualdtw(cases[0])
    ours = theirs = 0.0
    with tempfile.TemporaryDirectory() as folder:
        for case in cases:
            own = time_colla(options.colla, case, Path(folder) / "out.match")
            peer = time_dualdtw(case)
            print(f"{case.name:<64}{own:8.3f} s{peer:9.2f} s{peer / own:7.0f}x", flush=True)
            ours += own
            theirs += peer
    print(f"{f'{len(cases)} cases':<64}{ours:8.3f} s{theirs:9.2f} s{theirs / ours:7.0f}x")
    return 0 if theirs / ours >= TARGET_RATIO else 1


if __name__ == "__main__":
    sys.exit(main())
