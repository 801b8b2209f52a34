#!/usr/bin/env python3
"""Runs deckhand and each installed peer on like work, and prints their ratios as a table."""

import argparse
import json
import os
import platform
import shutil
import sys
import tempfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import peers
import sources
from measure import Command, Incomplete, best_of, output_of, peak_mib, require

PROGRAMS = Path(__file__).resolve().parent / "programs"
LINES = 200_000
SYMBOLS = LINES // sources.BLOCK_LINES * sources.BLOCK_LABELS
STOPPED_AT_LIMIT = 3


@dataclass(frozen=True)
class Row:
    work: str
    ours: str
    peer: str = ""
    ratio: float | None = None
    target: float = 1
    is_ceiling: bool = False

    def misses(self) -> bool:
        if self.ratio is None:
            return False
        return self.ratio > self.target if self.is_ceiling else self.ratio < self.target

    def __str__(self) -> str:
        ratio = target = ""
        if self.ratio is not None:
            ratio = f"{self.ratio:.2f}" + (" MISSED" if self.misses() else "")
            target = f"{'at most' if self.is_ceiling else 'at least'} {self.target:g}"
        return f"| {self.work} | {self.ours} | {self.peer} | {ratio} | {target} |"


def millions(count: int, seconds: float, unit: str) -> str:
    rate = count / seconds / 1e6
    return f"{rate:.{0 if rate >= 100 else 1 if rate >= 10 else 2}f}M {unit}/s"


def count_lines(path: str, start: bytes = b"") -> int:
    with open(path, "rb") as text:
        return sum(line.startswith(start) for line in text)


class Bench:
    def __init__(self, deckhand: str, rounds: int) -> None:
        self.deckhand = deckhand
        self.rounds = rounds
        self.has_gnu_as = platform.machine() == "x86_64" and bool(shutil.which("as"))

    def assembler(self, arguments: list[str], symbols: int = SYMBOLS) -> Command:
        # An Easycoder block may end in an instruction, with no word mark after it.
        command = [self.deckhand, "asm", "-Werror", "-Wno-word-mark", "-o", "out.deck", *arguments]
        output_of(command)
        require(count_lines("out.deck", b"symbol ") >= symbols, f"{arguments[0]} lacks symbols")
        return command

    def gnu_as(self, arguments: list[str]) -> Command:
        command = ["as", "-o", "out.o", *arguments]
        output_of(command)
        require(output_of(["nm", "out.o"]).count("\n") >= SYMBOLS, "GNU as lacks symbols")
        return command

    def assemble(self, work: str, target: float, calls: bool, lists: bool) -> Iterator[Row]:
        def prepared(language: sources.Language, listing: list[str]) -> list[str]:
            return sources.write_source(language, "big", LINES, calls) + (listing if lists else [])

        commands = []
        for language in sources.LANGUAGES + ((sources.GNU,) if self.has_gnu_as else ()):
            if language is sources.GNU:
                commands.append(self.gnu_as(prepared(language, ["-al=out.lst"])))
            else:
                commands.append(self.assembler(prepared(language, ["-l", "out.lst"])))
            require(not lists or count_lines("out.lst") >= LINES, "a listing is short")
        times = best_of(self.rounds, *((command, 0) for command in commands))
        for language, ours in zip(sources.LANGUAGES, times):
            row = f"{language.name}: {work}", millions(LINES, ours, "lines")
            peer = "GNU as, " + millions(LINES, times[-1], "lines")
            yield Row(*row, peer, times[-1] / ours, target) if self.has_gnu_as else Row(*row)

    def plain(self) -> Iterator[Row]:
        return self.assemble("200,000 lines", 1, calls=False, lists=False)

    def listing(self) -> Iterator[Row]:
        return self.assemble("with a listing", 2, calls=False, lists=True)

    def macros(self) -> Iterator[Row]:
        return self.assemble("half of them macro calls", 2, calls=True, lists=False)

    def memory(self) -> Iterator[Row]:
        if not self.has_gnu_as:
            return
        peer = peak_mib(self.gnu_as(sources.write_source(sources.GNU, "big", LINES)))
        for language in sources.LANGUAGES:
            ours = peak_mib(self.assembler(sources.write_source(language, "big", LINES)))
            work = f"{language.name}: peak memory"
            yield Row(work, f"{ours:.0f} MiB", f"GNU as, {peer:.0f} MiB", ours / peer, 1, True)

    def tenfold(self, work: str, small: Command, large: Command) -> Iterator[Row]:
        # One short run would more often fall in a quiet moment of the host than the long one.
        ten_small = ["sh", "-ec", '"$@";' * 10, "sh", *small]
        total, ten = best_of(self.rounds, (ten_small, 0), (large, 0))
        once = total / 10
        yield Row(f"{work}, time", f"{ten:.2f} s", f"a tenth, {once:.3f} s", ten / once, 12, True)
        once, ten = peak_mib(small), peak_mib(large)
        yield Row(
            f"{work}, memory", f"{ten:.0f} MiB", f"a tenth, {once:.0f} MiB", ten / once, 12, True
        )

    def linker(self, count: int) -> Command:
        decks = [f"{count}-{number}.deck" for number in range(count)]
        for number, deck in enumerate(decks):
            Path("module.s70").write_text(sources.linked_module(number, count), encoding="ascii")
            output_of([self.deckhand, "asm", "-o", deck, "module.s70"])
        command = [self.deckhand, "link", "-o", "out.deck", *decks]
        output_of(command)
        require(count_lines("out.deck", b"symbol ") >= count, "the linked deck lacks symbols")
        return command

    def growth(self) -> Iterator[Row]:
        for language in sources.LANGUAGES:
            small = self.assembler(sources.write_source(language, "big", LINES))
            large = self.assembler(sources.write_source(language, "huge", 10 * LINES), 10 * SYMBOLS)
            yield from self.tenfold(f"{language.name}: 2 million lines", small, large)
        yield from self.tenfold("linking 5,000 modules", self.linker(500), self.linker(5000))

    def start(self) -> Iterator[Row]:
        if not self.has_gnu_as:
            return
        Path("ten.s").write_text("top:\n" + "\taddl $1,%eax\n" * 8 + "\tjmp top\n", "ascii")
        runs = [
            [self.deckhand, "run", str(PROGRAMS / f"ten{language.extension}")]
            for language in sources.LANGUAGES
        ]
        *times, peer = best_of(
            20 * self.rounds, *((run, 0) for run in runs), (["as", "-o", "out.o", "ten.s"], 0)
        )
        for language, ours in zip(sources.LANGUAGES, times):
            work = f"{language.name}: ten lines, assembled and run"
            alone = f"GNU as assembling, {peer * 1e3:.2f} ms"
            yield Row(work, f"{ours * 1e3:.2f} ms", alone, ours / peer, 1, True)

    def report(self, command: Command, status: int, dump: str) -> Any:
        output_of([*command, "--json", "report", "--dump", dump], status)
        return json.loads(Path("report").read_text(encoding="utf-8"))

    def versus(
        self, work: str, steps: int, ours: tuple[Command, int], peer: Command | None, name: str
    ) -> tuple[str, str, str, float | None]:
        times = best_of(self.rounds, ours, *([(peer, 0)] if peer else []))
        rates = [millions(steps, seconds, "instructions") for seconds in times]
        if not peer:
            return work, rates[0], f"{name} is not installed", None
        return work, rates[0], f"{name}, {rates[1]}", times[1] / times[0]

    def loop(self, work: str, loop: "Loop") -> Row:
        # One instruction comes before the loop.
        run = [self.deckhand, "run", str(PROGRAMS / loop.file), "--max-steps", str(loop.steps + 1)]
        units = self.report(run, STOPPED_AT_LIMIT, loop.dump)["memory"][0]["units"]
        require(loop.holds(units, loop.steps // 4), f"{loop.file}'s sum is wrong")
        name = loop.peer.__name__
        peer = loop.peer(loop.steps) if shutil.which(name) else None
        ours = run, STOPPED_AT_LIMIT
        return Row(*self.versus(work, loop.steps, ours, peer, f"SIMH {name}"), loop.target)

    def interest(self) -> Row:
        source = str(PROGRAMS / "interest.s70")
        run = [self.deckhand, "run", source]
        report = self.report(run, 0, "PAID:A")
        output_of([self.deckhand, "asm", "--json", "report", "-o", "out.deck", source])
        image = bytearray(4096)
        for part in json.loads(Path("report").read_text(encoding="utf-8"))["image"]:
            image[part["address"] : part["address"] + len(part["units"])] = part["units"]
        paid = report["memory"][0]
        peer = None
        if shutil.which("hercules"):
            peer = peers.hercules(bytes(image), 0x400, paid["address"], bytes(paid["units"]))
        return Row(
            *self.versus("Spectra: interest", report["steps"], (run, 0), peer, "Hercules"), 5
        )

    def loops(self) -> Iterator[Row]:
        for work, loop in LOOPS.items():
            yield self.loop(work, loop)
        yield self.interest()

    def programs(self) -> Iterator[Row]:
        for file, (dump, expected) in RESULTS.items():
            run = [self.deckhand, "run", str(PROGRAMS / file)]
            report = self.report(run, 0, dump)
            require(report["memory"][0]["units"] == expected, f"{file}'s result is wrong")
            (seconds,) = best_of(self.rounds, (run, 0))
            rate = millions(report["steps"], seconds, "instructions")
            real = f"{report['time_us'] / 1e6 / seconds:,.0f} times the real machine"
            yield Row(f"`{file}`", rate, real)


@dataclass(frozen=True)
class Loop:
    """Four instructions that count their passes."""

    file: str
    steps: int
    dump: str
    holds: Callable[[list[int], int], bool]
    peer: Callable[[int], Command]
    target: float


LOOPS = {
    "Series 200: add, move, compare, branch": Loop(
        "loop.ezc",
        40_000_000,
        "COPY-0d9:0d10",
        lambda units, passes: "".join(str(unit & 0o17) for unit in units) == f"{passes:010}",
        peers.i1401,
        1.25,
    ),
    "DATANET 355: load, add, store, jump": Loop(
        "loop.map355",
        200_000_000,
        "SUM:1",
        lambda units, passes: units == [passes % 2**18],
        peers.pdp8,
        1,
    ),
    "Honeywell 400: add, transfer, compare, jump": Loop(
        "loop.easy",
        40_000_000,
        "COPY:1",
        lambda units, passes: f"{units[0]:X}" == f"F{passes:011}",
        peers.i1401,
        2,
    ),
}

# A total of each program, which is model-labelled.
RESULTS = {
    "ledger.ezc": ("OVERS-5:6", [0o101, 4, 8, 7, 8, 4]),
    "sieve.map355": ("HASH:2", [0o264065, 0o632416]),
    "payroll.easy": ("CHECK:1", [0x67738C4BB8A2]),
    "interest.s70": ("PAID:A", list(bytes.fromhex("0000000211844269724C"))),
}

PARTS: dict[str, Callable[[Bench], Iterator[Row]]] = {
    "plain": Bench.plain,
    "listing": Bench.listing,
    "macros": Bench.macros,
    "memory": Bench.memory,
    "growth": Bench.growth,
    "start": Bench.start,
    "loops": Bench.loops,
    "programs": Bench.programs,
}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("deckhand", type=Path)
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"of: {', '.join(PARTS)}")
    parser.add_argument("--rounds", type=int, default=8, help="the least turns for a command")
    parser.add_argument("--keep", type=Path, metavar="DIR", help="work here, and leave the files")
    options = parser.parse_intermixed_args()
    if not set(options.parts) <= set(PARTS):
        parser.error(f"the parts are {', '.join(PARTS)}")
    if not shutil.which("time"):
        parser.error("GNU time is needed (Debian's package time)")
    bench = Bench(str(options.deckhand.resolve()), options.rounds)
    missed = 0
    print("| work | deckhand | peer | ratio | target |\n|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(options.keep or scratch)
        try:
            for part in options.parts or PARTS:
                for row in PARTS[part](bench):
                    print(row, flush=True)
                    missed += row.misses()
        except Incomplete as fault:
            print(f"bench: {fault}", file=sys.stderr)
            return 2
    return 1 if missed else 0


if __name__ == "__main__":
    sys.exit(main())
