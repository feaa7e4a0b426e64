"""Runs Verovio for Colla, which talks to it through the standard input.

Each message is a line of JSON, and then as many texts as its "sizes" has entries, in UTF-8. The
first one from here has the version and the folder of the fonts. A request has one text, and says
whether it "wants" that as "mei" or as "svg", which is a text for each page.
"""

import json
import os
import signal
import socket
import sys
from typing import Any


def serve(link: socket.socket) -> None:
    def reply(head: dict[str, Any], *texts: str) -> None:
        bodies = [text.encode(errors="replace") for text in texts]
        line = json.dumps({**head, "sizes": [len(body) for body in bodies]})
        link.sendall(b"".join([line.encode(), b"\n", *bodies]))

    try:
        import verovio
    except ImportError:
        reply({"version": ""})
        return
    verovio.enableLog(verovio.LOG_OFF)
    toolkit = verovio.toolkit()
    reply({"version": toolkit.getVersion(), "fonts": toolkit.getResourcePath()})
    requests = link.makefile("rb")
    while line := requests.readline():
        request = json.loads(line)
        text = requests.read(request["sizes"][0]).decode(errors="replace")
        signal.alarm(request["seconds"])  # so that it never spins on after Colla has gone
        toolkit.resetOptions()
        toolkit.setOptions(request["options"])
        toolkit.setInputFrom(request["format"])
        if not toolkit.loadData(text):
            reply({})
        elif request["wants"] == "mei":
            reply({}, toolkit.getMEI())
        else:
            reply({}, *(toolkit.renderToSVG(page + 1) for page in range(toolkit.getPageCount())))
        signal.alarm(0)


if __name__ == "__main__":
    sys.path += filter(None, sys.argv[1:])
    os.closerange(3, 1024)
    os.dup2(2, 1)  # some of Verovio's readers print
    serve(socket.socket(fileno=0))
