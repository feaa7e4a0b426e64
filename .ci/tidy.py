"""Runs clang-tidy on all sources of a finished build, or on those under the given folders.

Most of its time goes into the headers of Qt and the standard library, so the sources of a folder
are checked as one. Where their private names clash, they are split until they do not.
"""

import json
import os
import re
import shlex
import subprocess
import sys
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
FLAGS_WITHOUT_VALUE = ("-D", "-I", "-std=", "-fPIC")


def flags_of(command: str) -> list[list[str]]:
    """What decides the meaning of the code. GCC has judged the warnings."""
    words = shlex.split(command)
    return [
        words[index : index + 2] if word == "-isystem" else [word]
        for index, word in enumerate(words)
        if word == "-isystem" or word.startswith(FLAGS_WITHOUT_VALUE)
    ]


def sources_of(compiled: Path, build: Path) -> list[Path]:
    """The project's own sources that a file of the build stands for."""
    if "Unity" in compiled.parts:
        return [Path(name) for name in re.findall(r'#include "(.*)"', compiled.read_text())]
    return [] if compiled.is_relative_to(build) else [compiled]


def check(sources: list[Path], flags: list[str], scratch: Path) -> str:
    """Returns what has been found."""
    unit = scratch / "-".join(sources[0].relative_to(ROOT).parts)
    # fmt comes before any test's "using namespace". Each program has a main() of its own.
    unit.write_text(
        "#include <fmt/format.h>\n"
        + "".join(
            f'#define main main{index}\n#include "{source}" // NOLINT\n#undef main\n'
            for index, source in enumerate(sources)
        )
    )
    call = ["clang-tidy-19", "--quiet", f"--config-file={ROOT / '.clang-tidy'}", str(unit), "--"]
    result = subprocess.run([*call, *flags, "-w"], capture_output=True, text=True, check=False)
    clashes = [line for line in result.stdout.splitlines() if "[clang-diagnostic-error]" in line]
    if clashes and len(sources) > 1:
        half = len(sources) // 2
        print(f"Checked in halves, which is slower: {clashes[0]}", flush=True)
        return check(sources[:half], flags, scratch) + check(sources[half:], flags, scratch)
    return result.stdout + result.stderr if result.returncode != 0 else ""


def main() -> int:
    build = Path(sys.argv[1]).resolve()
    wanted = [ROOT / folder for folder in sys.argv[2:]] or [ROOT]
    sources: dict[Path, list[Path]] = defaultdict(list)
    flags: dict[Path, list[list[str]]] = defaultdict(list)
    for entry in json.loads((build / "compile_commands.json").read_text()):
        for source in sources_of(Path(entry["file"]), build):
            if any(map(source.is_relative_to, wanted)) and source not in sources[source.parent]:
                sources[source.parent].append(source)
                known = flags[source.parent]
                known += [flag for flag in flags_of(entry["command"]) if flag not in known]
    scratch = build / "tidy"
    scratch.mkdir(exist_ok=True)

    def check_folder(folder: Path) -> str:
        words = [word for flag in flags[folder] for word in flag]
        found = check(sorted(sources[folder]), words, scratch)
        print(found, end="", flush=True)
        return found

    with ThreadPoolExecutor(len(os.sched_getaffinity(0))) as pool:
        found = "".join(pool.map(check_folder, sorted(sources, key=lambda f: -len(sources[f]))))
    return 1 if found or not sources else 0


if __name__ == "__main__":
    sys.exit(main())
