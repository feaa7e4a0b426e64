"""The command `colla`."""

import os
import signal
import sys

from colla import _core


def main() -> int:
    """Runs the command line, and returns its exit status."""
    for number in (signal.SIGINT, signal.SIGPIPE):
        signal.signal(number, signal.SIG_DFL)
    return _core.run_program([os.fsencode(word) for word in sys.argv[1:]])


if __name__ == "__main__":
    sys.exit(main())
