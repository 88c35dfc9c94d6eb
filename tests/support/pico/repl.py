"""Runs code through MicroPython's raw REPL."""

import re

_INTERRUPT, _ENTER_RAW, _END = b"\x03", b"\x01", b"\x04"
_PROMPT = b"raw REPL; CTRL-B to exit\r\n>"
_REPLY = re.compile(rb"OK(.*)\x04(.*)\x04>\Z", re.DOTALL)
_ATTEMPTS, _ATTEMPT_SECONDS = 10, 0.2


class PicoError(Exception):
    """The code raised on the Pico. The message is its traceback."""


def execute(pico, code, timeout_seconds):
    _enter(pico)
    pico.write(code.encode() + _END)
    reply = _read_until(pico, _REPLY.search, timeout_seconds)
    output, traceback = (
        part.decode(errors="replace").replace("\r\n", "\n")
        for part in _REPLY.search(reply).groups()
    )
    if traceback:
        raise PicoError(output + traceback)
    return output


def _enter(pico):
    # A Ctrl-C that arrives before main.py has started interrupts nothing.
    for _ in range(_ATTEMPTS):
        pico.write(_INTERRUPT + _ENTER_RAW)
        try:
            _read_until(pico, lambda text: text.endswith(_PROMPT), _ATTEMPT_SECONDS)
        except TimeoutError:
            continue
        return
    raise TimeoutError("Ctrl-C did not reach the REPL")


def _read_until(pico, is_complete, timeout_seconds):
    text = bytearray()

    def complete():
        text.extend(pico.read())
        return is_complete(text)

    try:
        pico.run_until(complete, timeout_seconds)
    except TimeoutError as error:
        raise TimeoutError(f"{error}; the Pico had sent {bytes(text[-500:])!r}") from None
    return text
