"""Builds the tool for machines without .NET: archives with checksums in artifacts/, or one runnable folder."""

import argparse
import hashlib
import platform
import shutil
import subprocess
import sys
import tarfile
import tempfile
from pathlib import Path
from xml.etree import ElementTree

import notices

REPOSITORY = Path(__file__).resolve().parent.parent

# The value of Bundle in Heider.Cli.csproj. Windows keeps a plain folder, the one form that Wine can run.
BUNDLES = {"linux-x64": "native", "linux-arm64": "single-file", "win-x64": "folder", "osx-arm64": "single-file"}

# As /proc/cpuinfo names them.
X86_64_V3 = {"avx", "avx2", "bmi1", "bmi2", "f16c", "fma", "movbe"}

NOT_SHIPPED = ["*.pdb", "*.dbg", "*.xml", "*.lib", "createdump*"]


def version() -> str:
    return ElementTree.parse(REPOSITORY / "Directory.Build.props").findtext(".//Version", "")


def obstacle_to_native(runs_here: bool) -> str | None:
    """Why this machine cannot make the native linux-x64 build, if it cannot."""
    if (sys.platform, platform.machine()) != ("linux", "x86_64"):
        return "this is not a linux-x64 machine"
    if not any(map(shutil.which, ["clang", "gcc"])) or not any(map(shutil.which, ["objcopy", "llvm-objcopy"])):
        return "there is no C toolchain (gcc or clang, with binutils)"
    if runs_here and not X86_64_V3 <= set(Path("/proc/cpuinfo").read_text().split()):
        return "this processor is older than x86-64-v3"
    return None


def choose_bundle(runtime: str, portable: bool, runs_here: bool) -> str:
    if BUNDLES[runtime] != "native":
        return BUNDLES[runtime]
    if portable:
        return "single-file"
    if obstacle := obstacle_to_native(runs_here):
        print(f"note: {obstacle}, so {runtime} is the portable build, which starts more slowly.", file=sys.stderr)
        return "single-file"
    return "native"


def publish(runtime: str, bundle: str, folder: Path, scratch: Path) -> None:
    """Leaves the tool, the libraries that it loads and all their licences in a new folder."""
    print(f"Building {runtime} ({bundle})", file=sys.stderr)
    command = ["dotnet", "publish", "src/Heider.Cli", "--runtime", runtime, "--output", str(folder)]
    command += ["--artifacts-path", str(scratch), "--verbosity", "quiet", "--disable-build-servers"]
    command += [f"-p:Bundle={bundle}"]
    if subprocess.run(command, cwd=REPOSITORY, stdout=sys.stderr).returncode != 0:
        sys.exit(f"The build for {runtime} failed.")

    suffix = ".exe" if runtime.startswith("win") else ""
    (folder / f"Heider.Cli{suffix}").rename(folder / f"heider{suffix}")
    for pattern in NOT_SHIPPED:
        for path in folder.glob(pattern):
            path.unlink()
    shutil.copyfile(REPOSITORY / "LICENSE", folder / "LICENSE")
    notices.write(scratch / "obj" / "Heider.Cli" / "project.assets.json", runtime, folder / "licences")


def as_shipped(member: tarfile.TarInfo) -> tarfile.TarInfo:
    """Neither the builder's account nor a file system without execute bits shows in the archive."""
    member.uid = member.gid = 0
    member.uname = member.gname = ""
    member.mode = 0o755 if member.isdir() or member.name.endswith("/heider") else 0o644
    return member


def archive(folder: Path, out: Path) -> Path:
    out.mkdir(parents=True, exist_ok=True)
    if (folder / "heider.exe").exists():
        return Path(shutil.make_archive(str(out / folder.name), "zip", folder.parent, folder.name))
    path = out / f"{folder.name}.tar.gz"
    with tarfile.open(path, "w:gz", compresslevel=6) as packed:
        packed.add(folder, folder.name, filter=as_shipped)
    return path


def write_checksums(out: Path) -> None:
    """Covers every archive of this version in the folder, so that targets can be built one at a time."""
    archives = sorted(path for path in out.glob(f"heider-{version()}-*") if path.suffix in (".gz", ".zip"))
    lines = [f"{hashlib.sha256(path.read_bytes()).hexdigest()}  {path.name}\n" for path in archives]
    (out / "SHA256SUMS").write_bytes("".join(lines).encode())


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--runtime", action="append", choices=BUNDLES, help="a target; may be repeated (default: all)")
    parser.add_argument("--portable", action="store_true", help="make linux-x64 for older processors and older glibc")
    where = parser.add_mutually_exclusive_group()
    where.add_argument("--folder", type=Path, help="leave one runnable build here, and make no archive")
    where.add_argument("--out", type=Path, default=REPOSITORY / "artifacts", help="the folder for the archives")
    arguments = parser.parse_args()
    arguments.runtime = list(dict.fromkeys(arguments.runtime or BUNDLES))
    if arguments.folder and len(arguments.runtime) != 1:
        parser.error("--folder holds one build. Name it with --runtime.")
    destination = arguments.folder or arguments.out
    if destination.exists() and not destination.is_dir():
        parser.error(f"{destination} is not a folder.")
    if not shutil.which("dotnet"):
        parser.error("building needs the .NET 10 SDK, from https://dotnet.microsoft.com/download.")
    return arguments


def main() -> None:
    arguments = parse_arguments()
    with tempfile.TemporaryDirectory(prefix="heider-build-") as temporary:
        scratch = Path(temporary).resolve()
        for runtime in arguments.runtime:
            bundle = choose_bundle(runtime, arguments.portable, runs_here=arguments.folder is not None)
            folder = scratch / f"heider-{version()}-{runtime}{'' if bundle == BUNDLES[runtime] else '-portable'}"
            publish(runtime, bundle, folder, scratch / "build")
            if arguments.folder:
                shutil.copytree(folder, arguments.folder, dirs_exist_ok=True)
            else:
                print(archive(folder, arguments.out.resolve()))
                write_checksums(arguments.out)


if __name__ == "__main__":
    main()
