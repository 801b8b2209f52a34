"""The other simulators, each set to the work that ours is given. Each returns its command."""

import re
from pathlib import Path

from measure import Command, output_of, require


def simh(program: str, script: list[str]) -> Command:
    Path(f"{program}.ini").write_text("\n".join([*script, "quit", ""]), encoding="ascii")
    return [program, f"{program}.ini"]


def examined(command: Command) -> list[int]:
    return [int(value, 8) for value in re.findall(r"^\d+:\s+(\d+)", output_of(command), re.M)]


def pdp8(steps: int) -> Command:
    code = ["TAD 210", "TAD 211", "DCA 210", "JMP 200"]
    script = [f"deposit -m {0o200 + index:o} {text}" for index, text in enumerate(code)]
    script += ["deposit 211 1", "deposit PC 200", f"step {steps}", "examine 210"]
    command = simh("pdp8", script)
    require(examined(command) == [steps // 4 % 4096], "pdp8's sum is wrong")
    return command


def i1401(steps: int) -> Command:
    word_mark, zero = 0o100, 0o12
    script = []
    for address in range(101, 131):
        digit = 1 if address == 110 else zero
        script.append(f"deposit {address} {digit | (word_mark if address % 10 == 1 else 0):o}")
    code = {400: "A 110 120", 407: "MCW 120 130", 414: "C 120 130", 421: "B 400", 425: "H"}
    script += [f"deposit -m {address} {text}" for address, text in code.items()]
    script += ["deposit IS 400", f"step {steps}", "examine 121-130"]
    command = simh("i1401", script)
    digits = "".join(str((code & 0o17) % zero) for code in examined(command))
    require(digits == f"{steps // 4:010}", "i1401's sum is wrong")
    return command


def hercules(image: bytes, start: int, result_at: int, result: bytes) -> Command:
    """The Spectra's HALT is an operation exception there, whose new PSW is a disabled wait."""
    core = bytearray(image)
    core[0:8] = start.to_bytes(8, "big")
    core[0x68:0x70] = (0x0002 << 48).to_bytes(8, "big")
    Path("core").write_bytes(core)
    machine = "ARCHMODE S/370\nMAINSIZE 2\nMAXCPU 1\nNUMCPU 1\n000E 1403 printed\n"
    Path("hercules.cnf").write_text(machine, encoding="ascii")
    saved = Path("saved")
    saved.unlink(missing_ok=True)
    script = ["hao tgt PSW=00020000", "hao cmd script after.rc", "loadcore core 0", "restart", ""]
    Path("hercules.rc").write_text("\n".join(script), encoding="ascii")
    save = f"savecore saved {result_at:x} {result_at + len(result) - 1:x}"
    Path("after.rc").write_text(f"stop\npause 1\n{save}\nquit\n", encoding="ascii")
    command = ["timeout", "120", "hercules", "-d", "-f", "hercules.cnf"]
    output_of(command)
    require(saved.exists() and saved.read_bytes() == result, "Hercules' total is wrong")
    return command
