"""The Python that the Windows packages carry: its DLLs in one folder, and its library in a zip beside them."""

import py_compile
import shutil
import zipfile
from pathlib import Path

from installer.staging import remove_matching, require_hash
from installer.windows import conda_forge

EMBEDDABLE_SHA256 = "009d6bf7e3b2ddca3d784fa09f90fe54336d5b60f0e0f305c37f400bf83cfd3b"  # python.org's 3.11.9
_BINARIES = {
    "python": ("python3.dll", "python311.dll", "DLLs/*.pyd"),
    "bzip2": ("Library/bin/libbz2.dll",),
    "libexpat": ("Library/bin/libexpat.dll",),
    "libffi": ("Library/bin/ffi-8.dll",),
    "liblzma": ("Library/bin/liblzma.dll",),
    "libzlib": ("Library/bin/zlib.dll",),
    "vc14_runtime": ("vcruntime140.dll", "vcruntime140_1.dll"),
}
# Without OpenSSL, hashlib uses Python's own SHA-256.
_UNUSED_BINARIES = ("*.exe", "*.cat", "*sqlite*", "*ssl*", "libcrypto*", "_hashlib.*", "_msi.*", "_tkinter.*")
_TEST_BINARIES = ("*_test*.pyd", "xxlimited*")
_UNUSED_MODULES = {"distutils", "ensurepip", "idlelib", "lib2to3", "pydoc_data", "test", "tkinter", "turtledemo"}


def lay_out_python(runtime: Path, embeddable: Path | None, work: Path) -> None:
    """conda-forge's build, unless python.org's embeddable package is given. The licences are in `LICENSE.txt`."""
    if embeddable:
        _unpack(embeddable, runtime)
    else:
        _assemble(conda_forge.fetch(_BINARIES, work), runtime)
    remove_matching(runtime, *_UNUSED_BINARIES, *_TEST_BINARIES)
    # This file also makes Python ignore the registry, the environment and any other Python on the computer.
    (runtime / "python311._pth").write_text("python311.zip\n.\npackages\n", encoding="ascii")


def _unpack(embeddable: Path, runtime: Path) -> None:
    if not embeddable.is_file():
        raise SystemExit(f"There is no file {embeddable}.")
    require_hash(embeddable, EMBEDDABLE_SHA256, "Python")
    shutil.unpack_archive(embeddable, runtime, "zip")


def _assemble(packages: dict[str, Path], runtime: Path) -> None:
    runtime.mkdir(parents=True)
    licences = []
    for name, folder in packages.items():
        for binary in (path for pattern in _BINARIES[name] for path in folder.glob(pattern)):
            shutil.copy(binary, runtime)
        texts = [one for one in sorted(folder.glob("info/licenses/*")) if one.suffix not in (".RTF", ".DOCX")]
        licences += [f"==== {name} ====".encode(), *(one.read_bytes() for one in texts)]
    (runtime / "LICENSE.txt").write_bytes(b"\n\n".join(licences))
    zip_library(packages["python"] / "Lib", runtime / "python311.zip")


def zip_library(library: Path, target: Path) -> None:
    """Compiled, since Python cannot keep what it compiles in a zip; not compressed, since the installer does that."""
    compiled = target.with_suffix(".pyc")
    with zipfile.ZipFile(target, "w") as archive:
        for source in sorted(library.rglob("*.py")):
            name = source.relative_to(library)
            if _UNUSED_MODULES.isdisjoint(name.parts):
                py_compile.compile(str(source), str(compiled), name.as_posix(), doraise=True)
                archive.write(compiled, name.with_suffix(".pyc"))
    compiled.unlink()
