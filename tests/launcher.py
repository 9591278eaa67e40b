"""Runs the command in a process of its own, forked from one that has done the imports, which take seconds each time."""

import json
import os
import socket
import subprocess
import sys
import tempfile
from contextlib import contextmanager


@contextmanager
def launching():
    """Gives a function that works as `subprocess.run` does, on the arguments of `thymos`."""
    ours, theirs = socket.socketpair()

    def launch(arguments, folder, typed):
        keys, keyboard = os.pipe()
        with tempfile.TemporaryFile("a+") as out, tempfile.TemporaryFile("a+") as err:
            socket.send_fds(ours, [b"."], [keys, out.fileno(), err.fileno()])
            ours.sendall(json.dumps([arguments, str(folder), dict(os.environ)]).encode() + b"\n")
            with open(keyboard, "w") as typing:
                typing.write(typed)
            code = int(ours.recv(16))
            os.close(keys), out.seek(0), err.seek(0)
            return subprocess.CompletedProcess(arguments, code, out.read(), err.read())

    with subprocess.Popen([sys.executable, "-P", __file__], stdin=theirs), ours:
        theirs.close()
        yield launch


def serve():
    """Returns only in a child, which is then set up as the command's process."""
    line = socket.socket(fileno=os.dup(0))
    while streams := socket.recv_fds(line, 1, 3)[1]:
        with line.makefile("rb") as reader:
            arguments, folder, environment = json.loads(reader.readline())
        child = os.fork()
        for number, stream in enumerate(streams):
            if not child:
                os.dup2(stream, number)
            os.close(stream)
        if not child:
            line.close(), os.chdir(folder), os.environ.clear(), os.environ.update(environment)
            sys.argv = ["thymos", *arguments]
            return
        line.sendall(b"%d" % os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]))
    sys.exit()


if __name__ == "__main__":
    import gc

    import thymos.agent  # noqa: F401
    from thymos.console.cli import main

    gc.freeze()
    serve()
    main()
