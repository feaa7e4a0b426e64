"""Makes harder takes of the corpus's real recordings, as a corpus for colla-bench-recordings.

The sets `talk-*` begin with applause and a speech, which eSpeak NG gives in one of several voices.
The sets `hall-*` are played in a hall with 3 s of reverberation, at a distance where that is 6 dB
louder than the direct sound.
"""

import argparse
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import TypeAlias

import numpy
import soundfile
from cases import Case, cases_tagged
from numpy.typing import NDArray
from scipy import signal

Sound: TypeAlias = NDArray[numpy.float64]

SETS = ("real-quartet", "real-solo", "real-voice", "real-piano")
REVERBERATION_S = 3.0
WETNESS = 2.0
VOICES = ("en-us", "en-gb+f3", "de+m3", "en-us+f2", "fr+m1", "en-gb-x-rp")
SPEECH = (
    "Good evening, ladies and gentlemen, and welcome to the second half of our concert. "
    "The next piece was written in a single summer. Please switch off your telephones, "
    "and enjoy the music."
)


def level_of(sound: Sound) -> float:
    return float(numpy.sqrt(numpy.mean(sound**2)))


def applause(rate: int, random: numpy.random.Generator) -> Sound:
    seconds = random.uniform(5, 9)
    sound = numpy.zeros(int((seconds + 1) * rate))
    decay = numpy.exp(-numpy.arange(rate // 25) / (0.006 * rate))
    for _ in range(40):
        centre = random.uniform(700, 2600)
        hands = signal.butter(1, (centre / 1.5, centre * 1.5), "band", fs=rate, output="sos")
        start, period = random.uniform(0, 1), random.uniform(0.2, 0.35)
        for time in numpy.arange(start, seconds * random.uniform(0.6, 1), period):
            at = int((time + random.uniform(0, 0.03)) * rate)
            clap = signal.sosfilt(hands, random.normal(size=len(decay)) * decay)
            sound[at : at + len(clap)] += clap * random.uniform(0.3, 1)
    return sound


def speech(rate: int, voice: str) -> Sound:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "speech.wav"
        subprocess.run(["espeak-ng", "-v", voice, "-w", path, SPEECH], check=True)
        sound, own_rate = soundfile.read(path)
    return numpy.asarray(signal.resample_poly(sound, rate, own_rate))


def after_talk(sound: Sound, rate: int, index: int) -> tuple[Sound, float]:
    parts = [applause(rate, numpy.random.default_rng(index)), speech(rate, VOICES[index % 6])]
    before = numpy.concatenate(
        [*(part * level_of(sound) / level_of(part) for part in parts), numpy.zeros(rate)]
    )
    return numpy.concatenate([before, sound]), len(before) / rate


def in_hall(sound: Sound, rate: int, index: int) -> tuple[Sound, float]:
    times = numpy.arange(int(REVERBERATION_S * rate)) / rate
    tail = numpy.random.default_rng(index).normal(size=len(times))
    tail *= 10 ** (-3 * times / REVERBERATION_S) * (times > 0.015)
    response = WETNESS * tail / numpy.linalg.norm(tail)
    response[0] = 1
    return numpy.asarray(signal.fftconvolve(sound, response)), 0


def write_take(case: Case, take: Sound, rate: int, delay: float, folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    soundfile.write(folder / "audio.flac", take * 0.9 / numpy.abs(take).max(), rate)
    rows = [line.split() for line in case.truth.read_text().splitlines() if line.strip()]
    (folder / "truth.txt").write_text(
        "".join(f"{float(row[0]) + delay * 1000:.1f}\t{row[1]}\t{row[2]}\n" for row in rows)
    )


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpus", type=Path)
    parser.add_argument("output", type=Path)
    options = parser.parse_args()

    lines = ["set\tname\ttags\tscore\tperformance\ttruth\n"]
    cases = [case for case in cases_tagged(options.corpus, "audio") if case.set in SETS]
    for index, case in enumerate(cases):
        channels, rate = soundfile.read(case.performance, always_2d=True)
        for kind, make in (("talk", after_talk), ("hall", in_hall)):
            name = case.set.replace("real", kind)
            take, delay = make(channels.mean(axis=1), rate, index)
            write_take(case, take, rate, delay, options.output / name / case.name)
            files = "\t".join(f"{name}/{case.name}/{file}" for file in ("audio.flac", "truth.txt"))
            lines.append(f"{name}\t{case.name}\taudio\t{case.score.resolve()}\t{files}\n")
    (options.output / "cases.tsv").write_text("".join(lines))
    return 0


if __name__ == "__main__":
    sys.exit(main())
