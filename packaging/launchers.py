"""Starts a build of the tool, under emulation or Wine if it was made for another system."""

import platform
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

ARM64_LIBRARIES = Path("/usr/aarch64-linux-gnu")
ELF_ARM64 = 183


class Launcher(NamedTuple):
    command: list[str]
    runs_batch: bool = True


@contextmanager
def launcher(tool: Path) -> Iterator[Launcher]:
    if tool.suffix == ".dll":
        yield Launcher(["dotnet", str(tool)])
    elif tool.suffix == ".exe" and sys.platform != "win32":
        with wine() as command:
            yield Launcher([*command, str(tool)])
    elif is_arm64(tool) and platform.machine() != "aarch64":
        # Debian's cross libraries have no OpenSSL.
        yield Launcher([*emulator(), str(tool)], runs_batch=False)
    else:
        yield Launcher([str(tool)])


def is_arm64(tool: Path) -> bool:
    with tool.open("rb") as binary:
        header = binary.read(20)
    return header.startswith(b"\x7fELF") and int.from_bytes(header[18:], "little") == ELF_ARM64


def emulator() -> list[str]:
    if not shutil.which("qemu-aarch64-static") or not (ARM64_LIBRARIES / "lib" / "libstdc++.so.6").exists():
        sys.exit("Emulation needs: apt-get install qemu-user-static libc6-arm64-cross libstdc++6-arm64-cross")

    # .NET needs both a plain processor model and this variable to run in the emulator.
    settings = ["-cpu", "cortex-a72", "-L", str(ARM64_LIBRARIES), "-E", "DOTNET_EnableWriteXorExecute=0"]
    return ["qemu-aarch64-static", *settings]


@contextmanager
def wine() -> Iterator[list[str]]:
    """A new Windows with a server of its own, which leaves the user's alone and is gone afterwards."""
    if not shutil.which("wine") or not shutil.which("wineserver"):
        sys.exit("A Windows build needs: apt-get install wine wine64")
    with tempfile.TemporaryDirectory(prefix="heider-wine-") as prefix:
        # Wine reads the names of files in the locale's encoding.
        settings = ["env", f"WINEPREFIX={prefix}", "WINEDEBUG=-all", "LC_ALL=C.UTF-8"]

        def control(*command: str) -> None:
            nothing = subprocess.DEVNULL
            subprocess.run([*settings, *command], stdin=nothing, stdout=nothing, stderr=nothing, check=True)

        # Started by a run of the tool, Wine's services would keep its pipes open.
        control("wineserver", "--persistent")
        try:
            control("wine", "wineboot", "--init")
            yield [*settings, "wine"]
        finally:
            control("wineserver", "--kill")
            control("wineserver", "--wait")
