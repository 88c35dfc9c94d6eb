"""File operations that run on the Pico, in MicroPython. A deploy sends this text to its REPL."""

import binascii
import hashlib
import os

_FOLDER = 0x4000


def survey(names: list[str]) -> None:
    for name in os.listdir():
        if name in names:
            _describe(name)


def _describe(path: str) -> None:
    stat = os.stat(path)
    if stat[0] & _FOLDER:
        for name in os.listdir(path):
            _describe(path + "/" + name)
    else:
        print(repr((path, stat[6], digest(path))))


def digest(path: str) -> str:
    sha = hashlib.sha256()
    with open(path, "rb") as file:
        while block := file.read(1024):
            sha.update(block)
    return binascii.hexlify(sha.digest()).decode()


def read(path: str) -> None:
    with open(path, "rb") as file:
        while block := file.read(768):
            print(binascii.b2a_base64(block).decode(), end="")


def write(path: str, mode: str, base64: bytes) -> None:
    with open(path, mode) as file:
        file.write(binascii.a2b_base64(base64))


def move(source: str, target: str, folders: list[str]) -> None:
    for folder in folders:
        try:
            os.stat(folder)
        except OSError:
            os.mkdir(folder)
    os.rename(source, target)
