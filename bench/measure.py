"""Running a command for its CPU time and memory."""

import os
import subprocess
from collections.abc import Sequence

Command = Sequence[str]

AGREEING_TURNS = 3
TOLERANCE = 1.05
PATIENCE = 4


class Incomplete(Exception):
    """A program did not do all of its work, so its time means nothing."""


def require(holds: bool, what: str) -> None:
    if not holds:
        raise Incomplete(what)


def output_of(command: Command, status: int = 0) -> str:
    done = subprocess.run(
        command, stdin=subprocess.DEVNULL, capture_output=True, text=True, errors="replace"
    )
    require(done.returncode == status, f"{' '.join(command[:8])}: {done.stderr[:500]}")
    return done.stdout


def cpu_seconds(command: Command, status: int) -> float:
    quiet = [(os.POSIX_SPAWN_OPEN, fd, os.devnull, os.O_RDWR, 0) for fd in range(3)]
    child = os.posix_spawnp(command[0], list(command), os.environ, file_actions=quiet)
    _, ended, usage = os.wait4(child, 0)
    require(os.waitstatus_to_exitcode(ended) == status, f"{' '.join(command[:8])} failed")
    return float(usage.ru_utime + usage.ru_stime)


def is_confirmed(times: list[float]) -> bool:
    return sum(time <= min(times) * TOLERANCE for time in times) >= AGREEING_TURNS


def best_of(rounds: int, *commands: tuple[Command, int]) -> list[float]:
    """The least CPU time of each command with its exit status. They take turns, to share noise.

    A turn is two runs, since the first may wait for memory that a virtual machine has given back.
    A best time that stands alone shows a quiet moment which the other commands may have missed, so
    then there are more rounds for all.
    """
    times: list[list[float]] = [[] for _ in commands]
    for done in range(PATIENCE * rounds):
        if done >= rounds and all(map(is_confirmed, times)):
            break
        for own, command in zip(times, commands):
            own.append(min(cpu_seconds(*command), cpu_seconds(*command)))
    return [min(own) for own in times]


def peak_mib(command: Command) -> float:
    """GNU time starts the command, since a child of ours would count our own memory."""
    output_of(["time", "-f", "%M", "-o", "peak", *command])
    with open("peak", encoding="ascii") as report:
        return int(report.read()) / 1024
