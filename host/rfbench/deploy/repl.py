"""Stops whatever a board is running, runs code on it through mpremote, and restarts it."""

import ast
import io
import re
import struct
import time
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stdout, suppress
from typing import Any

from mpremote.transport import TransportError
from mpremote.transport_serial import SerialTransport

from rfbench.errors import RfbenchError
from rfbench.ports import FLASH_MICROPYTHON, open_port

PATIENCE_SECONDS = 20.0  # the longest that a working board stays silent

_PROMPT = b">>> "
_CTRL_B, _CTRL_C, _CTRL_D = b"\x02", b"\x03", b"\x04"  # leave the raw REPL, interrupt, reset
_LINK_FAILURES = (OSError, TransportError, struct.error)  # the last: a reply that never came


class CodeFailed(RfbenchError):
    """Code raised an exception on the board."""


@contextmanager
def connect(port: str) -> Iterator["Repl"]:
    """A board with nothing running. However the block ends, the board is restarted."""
    try:
        transport = SerialTransport(port)
    except (TransportError, ValueError) as error:
        open_port(port).close()  # raises with the cause, which mpremote does not keep
        raise RfbenchError(f"Cannot open {port}. Try again.") from error
    repl = Repl(transport)
    try:
        repl.stop_program()
        yield repl
    finally:
        with suppress(*_LINK_FAILURES):
            if transport.in_raw_repl:
                repl.restart()
        transport.serial.close()


class Repl:
    def __init__(self, transport: SerialTransport) -> None:
        self._transport = transport
        self._serial = transport.serial
        self.port: str = transport.device_name

    def stop_program(self) -> None:
        with self._link():
            # Asked again and again, because a program may swallow a Ctrl-C.
            if not self._ask_until(_CTRL_C + _CTRL_B, _PROMPT, every_seconds=0.5).endswith(_PROMPT):
                raise RfbenchError(
                    f"No MicroPython prompt answers on {self.port}. If this is the Pico, plug it "
                    f"in again. If that does not help: {FLASH_MICROPYTHON}"
                )
            self._serial.timeout = PATIENCE_SECONDS
            # A soft reset in the raw REPL skips main.py. It ends the old program's timers and
            # interrupts, and drops its modules from RAM.
            self._transport.enter_raw_repl(soft_reset=True, timeout_overall=PATIENCE_SECONDS)

    def run(self, code: str) -> str:
        """What the code printed."""
        with self._link():
            output, traceback = self._transport.exec_raw(code, timeout=PATIENCE_SECONDS)
        if traceback:
            last_line = traceback.decode(errors="replace").strip().splitlines()[-1]
            raise CodeFailed(f"The Pico reported {last_line}. Run `rfbench deploy` again.")
        return str(output.decode(errors="replace"))

    def value_of(self, expression: str) -> Any:
        return ast.literal_eval(self.run(f"print(repr({expression}))"))

    def restart(self) -> None:
        """A soft reset runs main.py afresh, and keeps the USB port open."""
        self._serial.write(_CTRL_C)  # in case a command was left half sent
        self._transport.exit_raw_repl()
        self._serial.write(_CTRL_D)

    def start_meter(self) -> list[str]:
        """Restarts the board, and returns the fields of its reply to *IDN?."""
        with self._link():
            self.restart()
            self._serial.read_until(b"soft reboot\r\n")
            heard = self._ask_until(b"*IDN?\n", b"rfbench,", every_seconds=3)
            if heard.endswith(b"rfbench,"):
                self._serial.timeout = PATIENCE_SECONDS
                return str("rfbench," + self._serial.readline().decode()).strip().split(",")
        output = re.split(r"MicroPython .* on \d{4}-", heard.decode(errors="replace"))[0].strip()
        raise RfbenchError(
            "The files are in place, but the meter did not start. "
            + (f"The Pico said:\n{output}" if output else "Plug it in again, and look at the LCD.")
        )

    def _ask_until(self, question: bytes, answer: bytes, every_seconds: float) -> bytes:
        """All that the board says up to the answer, or its prompt, or the end of our patience."""
        heard = bytearray()
        self._serial.timeout = 0.1
        start = next_ask = time.monotonic()
        while not heard.endswith((answer, _PROMPT)) and time.monotonic() < start + PATIENCE_SECONDS:
            if time.monotonic() >= next_ask:
                self._serial.write(question)
                next_ask += every_seconds
            heard += self._serial.read(1)
        return bytes(heard)

    @contextmanager
    def _link(self) -> Iterator[None]:
        try:
            with redirect_stdout(io.StringIO()):  # mpremote prints raw bytes when it fails
                yield
        except _LINK_FAILURES as error:
            raise RfbenchError(
                f"The Pico on {self.port} stopped answering. Check the cable, close any other "
                "program that uses the port, and run `rfbench deploy` again."
            ) from error
