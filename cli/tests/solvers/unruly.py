"""A solver that leaves every state as it is, and misbehaves once in the way that it is told."""

import json
import os
import signal
import struct
import subprocess
import sys
import time

deed = sys.argv[1]


def is_first():
    try:
        os.close(os.open("misbehaved", os.O_CREAT | os.O_EXCL))
    except FileExistsError:
        return False
    print("my last words", file=sys.stderr, flush=True)
    return True


def leave_children():
    """One in its own group, and one whose parent has left the session and is gone."""
    sleep = "import os, time; print(os.getpid(), file=open('pids', 'a'), flush=True); " \
            "time.sleep(100)"
    subprocess.Popen([sys.executable, "-c", sleep])
    subprocess.run([sys.executable, "-c", "import os; os.fork() and os._exit(0); " + sleep],
                   start_new_session=True)
    while not os.path.exists("pids") or len(open("pids").readlines()) < 2:
        time.sleep(0.01)
    print(os.getpid(), file=open("pids", "a"), flush=True)


def misbehave():
    """In the ways that both modes share. Returns the way if it is another."""
    if not is_first():
        return ""
    if "children" in deed:
        leave_children()
    if deed == "exit":
        sys.exit(3)
    if deed == "quit":
        sys.exit(0)
    if deed == "signal":
        os.kill(os.getpid(), signal.SIGSEGV)
    if "kill-weir" in deed:
        os.kill(int(open("weir.pid").read()), signal.SIGKILL)
    if "hang" in deed:
        signal.signal(signal.SIGTERM, signal.SIG_IGN)
        time.sleep(100)
    while deed == "chatter":
        os.write(2, b"my last words \x1b[2J\xff\n" * 1000)
    return deed


def serve():
    while head := sys.stdin.buffer.read(36):
        _, _, _, _, variables, nx, _, ghosts, _ = struct.unpack("=9i", head)
        cells = nx + 2 * ghosts
        sys.stdin.buffer.read(8 * (3 + 2 * cells + 1 + 2 + variables * cells))
        way = misbehave()
        numbers = [1.0] + [0.0] * (variables * nx + {"short": -1, "long": 1}.get(way, 0))
        numbers[0] = {"no-speed": float("nan"), "negative-speed": -1.0}.get(way, 1.0)
        numbers[5] = float("nan") if way == "nan" else 0.0
        answer = struct.pack(f"=2i{len(numbers)}d", 1, len(numbers), *numbers)
        os.write(1, {"rubbish": b"step 1 done\n", "half": answer[:100],
                     "twice": answer + answer}.get(way, answer))
        if way == "half":
            return


def solve(problem, output):
    way = misbehave()
    rows = [list(row) for row in zip(problem["x"], *problem["initial"].values())]
    rows[5][1] = {"nan": float("nan"), "negative": -1.0}.get(way, rows[5][1])
    rows = {"short": rows[:-1], "shifted": [[x + 3, *rest] for x, *rest in rows]}.get(way, rows)
    if way == "coarse":
        low, high = problem["domain"][0]
        rows = [[low + (high - low) * (i + 0.5) / 10, 1, 0] for i in range(10)]
    if way == "pipe":
        return os.mkfifo(output)
    text = "x h hu\n" + "".join(" ".join(f"{one:.17e}" for one in row) + "\n" for row in rows)
    with open(output, "w") as file:
        file.write({"rubbish": "all done\n", "empty": ""}.get(way, text))


if len(sys.argv) == 2:
    serve()
else:
    solve(json.load(open(sys.argv[2])), sys.argv[3])
