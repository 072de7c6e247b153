"""The files that a batch's data in memory become."""

import hashlib
import os
import re
import tempfile
from pathlib import Path

from .._errors import InputError

DIGEST_LENGTH = 24


class Inputs:
    """A folder whose files are named by their content, so that no call replaces what another one's tasks read."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._titles: dict[str, str] = {}

    def keep(self, written: Path, title: str) -> str:
        """Gives the path of a lasting copy, which messages are to call by the title."""
        content = written.read_bytes()
        written.unlink()
        digest = hashlib.sha256(content).hexdigest()[:DIGEST_LENGTH]
        path = self._folder / (digest + written.suffix)
        self._titles.setdefault(digest, title)
        try:
            if not path.exists():
                self._store(path, content)
            elif path.read_bytes() != content:
                raise InputError(f"{path} was changed after a batch wrote it. Remove it, or choose another out=.")
        except OSError as problem:
            raise InputError(f"The data cannot be kept in {self._folder}: {problem.strerror}. Check out=.") from None
        return str(path)

    def without_paths(self, text: str, title: str | None = None) -> str:
        """With each file's title, or else this one, in place of a path and a line that the caller never saw."""
        def called(found: re.Match[str]) -> str:
            return (title or self._titles[found[1]]) if found[1] in self._titles else found[0]

        folder = re.escape(f"{self._folder}{os.sep}")
        return re.sub(rf"(?:{folder})?([0-9a-f]{{{DIGEST_LENGTH}}})(?:\.[a-z-]+)?(?::\d+|, line \d+)?", called, text)

    def _store(self, path: Path, content: bytes) -> None:
        self._folder.mkdir(parents=True, exist_ok=True)
        # An interrupt must not leave a part of the content under the name of the whole.
        with tempfile.TemporaryDirectory(dir=self._folder) as beside:
            part = Path(beside, path.name)
            part.write_bytes(content)
            part.replace(path)
