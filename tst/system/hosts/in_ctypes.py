"""The same in Debian's libgap, opened as OSCAR opens its own, and interrupted as Sage does it."""

import ctypes
import signal
import sys

gap = ctypes.CDLL("libgap.so.8", ctypes.RTLD_LOCAL)
arguments = [word.encode() for word in ["gap", "-l", sys.argv[1], "-A", "-q", "-r", "-T", "--nointeract"]]
gap.GAP_Initialize(len(arguments), (ctypes.c_char_p * (len(arguments) + 1))(*arguments), None, None, 0)
libc = ctypes.CDLL(None)
assert not hasattr(libc, "GAP_EvalString")
libc.signal(signal.SIGINT, gap.InterruptExecStat)
gap.GAP_ValueGlobalVariable.restype = ctypes.c_void_p
gap.GAP_CSTR_STRING.restype = ctypes.c_char_p

for line in sys.stdin:
    gap.GAP_EvalString(f'answer := "interrupted";; answer := String({line});;'.encode())
    print(gap.GAP_CSTR_STRING(ctypes.c_void_p(gap.GAP_ValueGlobalVariable(b"answer"))).decode(), flush=True)
