"""Writing a file so that a failure leaves what was there."""

import os
import secrets
import shutil
from pathlib import Path

from ._calls import FileName


def replace_file(path: FileName, content: bytes) -> None:
    """A link is followed and the file's mode is kept. A device or pipe is written directly."""
    if os.path.exists(path) and not os.path.isfile(path):
        Path(path).write_bytes(content)
        return
    target = Path(os.path.realpath(path))
    temporary = target.with_name(f".steiner-span-{secrets.token_hex(8)}")
    try:
        with temporary.open("xb") as file:
            if target.exists():
                shutil.copymode(target, temporary)
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        temporary.replace(target)
    except OSError as error:
        raise OSError(error.errno, error.strerror, os.fspath(path)) from None
    finally:
        temporary.unlink(missing_ok=True)
