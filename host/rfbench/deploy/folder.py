"""A folder on this computer as the place to install a build."""

from contextlib import suppress
from pathlib import Path

from rfbench.deploy.install import install
from rfbench.deploy.plan import PARTIAL, Stored, digest, make_plan
from rfbench.errors import RfbenchError


def write_build(firmware: dict[str, bytes], root: Path) -> None:
    """Replaces an earlier build in the folder. Other files stay as they are."""
    folder = _Folder(root)
    plan = make_plan(folder, firmware)
    if plan.foreign:
        raise RfbenchError(
            f"{root} holds files that rfbench did not write and would have to replace: "
            f"{', '.join(plan.foreign)}. Move them, or choose another folder."
        )
    root.mkdir(parents=True, exist_ok=True)
    install(folder, plan)


class _Folder:
    def __init__(self, root: Path) -> None:
        self._root = root

    def survey(self, names: set[str]) -> dict[str, Stored]:
        found = {}
        for name in names:
            for file in filter(Path.is_file, [self._root / name, *(self._root / name).rglob("*")]):
                content = file.read_bytes()
                path = file.relative_to(self._root).as_posix()
                found[path] = Stored(len(content), digest(content))
        return found

    def read(self, path: str) -> bytes:
        return (self._root / path).read_bytes()

    def write(self, path: str, content: bytes) -> None:
        (self._root / path).parent.mkdir(parents=True, exist_ok=True)
        (self._root / PARTIAL).write_bytes(content)
        (self._root / PARTIAL).replace(self._root / path)

    def remove(self, path: str) -> None:
        (self._root / path).unlink()

    def remove_folder_if_empty(self, path: str) -> None:
        with suppress(OSError):
            (self._root / path).rmdir()
