"""A GAP on a terminal, with the package loaded."""

import os
import pty
import re
import select
import signal
import time
from pathlib import Path

from support import GAP, LOAD

# Seconds of processor time. They are not counted on the wall clock, which a busy machine stretches.
HEAD_START, RESPONSE = 2, 1


def processor_seconds(pid):
    fields = Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()
    return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")


class Terminal:
    def __init__(self, width=4000, **environment):
        self.pid, self.master = pty.fork()
        if self.pid == 0:
            os.execve(GAP[0], [GAP[0], "-b", "-A", "-n", "-x", str(width)], {**os.environ, **environment})
        self.ask(LOAD.replace("\n", " "))

    def send(self, line):
        os.write(self.master, line.encode() + b"\n")

    def watch(self, pattern, seconds):
        """The output, until it matches or GAP has worked for that many seconds."""
        text, spent, hung = "", processor_seconds(self.pid) + seconds, time.monotonic() + 300
        while not re.search(pattern, text):
            if select.select([self.master], [], [], 0.02)[0]:
                text += os.read(self.master, 1 << 16).decode(errors="replace")
            elif processor_seconds(self.pid) > spent:
                break
            assert time.monotonic() < hung, f"GAP hangs after {text!r}"
        return text

    def expect(self, pattern, seconds):
        text = self.watch(pattern, seconds)
        found = re.search(pattern, text)
        assert found, f"no {pattern} in {text!r}"
        return found

    def ask(self, statements, expression='""'):
        self.send(f'{statements} Print("<", "<", {expression}, ">", ">\\n");')
        reply = self.expect(r"<<(.*)>>|Error.*\n", 120)
        assert reply.group(1) is not None, reply.string
        return reply.group(1)

    def interrupt(self, statement):
        self.send(f'{statement}; Print("<", "<ended>", ">\\n");')
        early = self.watch("<<ended>>|Error", HEAD_START)
        assert not re.search("<<ended>>|Error", early), f"it ended before Ctrl-C: {early!r}"
        os.kill(self.pid, signal.SIGINT)
        self.expect(r"(?s)user interrupt.*brk> ", RESPONSE)

    def resident_mib(self):
        return int(Path(f"/proc/{self.pid}/statm").read_text().split()[1]) * os.sysconf("SC_PAGESIZE") >> 20

    def close(self):
        os.kill(self.pid, signal.SIGKILL)
        os.waitpid(self.pid, 0)
        os.close(self.master)
