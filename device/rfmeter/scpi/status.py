"""The error queue and the status registers."""

from micropython import const

from rfmeter.scpi.syntax import quote

# The bits of STATus:QUEStionable. SCPI assigns the first three; the rest are this meter's.
NO_READING = const(8)
UNCORRECTED = const(32)
UNCALIBRATED = const(256)
BELOW_FLOOR = const(512)
OVERLOAD = const(1024)
UNSTEADY = const(2048)

OPERATION_COMPLETE = const(1)
MAX_ERRORS = const(16)
_POWER_ON = const(128)
_LONGEST_DETAIL = const(60)

# One string takes half the heap of a dictionary.
_MESSAGES = (
    "-101Invalid character-102Syntax error-108Parameter not allowed-109Missing parameter"
    "-113Undefined header-120Numeric data error-124Too many digits-131Invalid suffix"
    "-151Invalid string data-200Execution error-221Settings conflict-222Data out of range"
    "-224Illegal parameter value-230Data corrupt or stale-231Data questionable"
    "-250Mass storage error-310System error-350Queue overflow-363Input buffer overrun-"
)


class Status:
    """`events` is the standard event register, and `questionable` the other event register."""

    def __init__(self) -> None:
        self.masks = {"*ESE": 0, "*SRE": 0, "ENAB": 0}
        self.clear()
        self.events = _POWER_ON

    def clear(self) -> None:
        self.errors: list[tuple[int, str]] = []
        self.events = self.questionable = 0

    def report(self, number: int, detail: str = "") -> None:
        self.events |= 64 >> (-number // 100)  # −1xx sets bit 5, −2xx bit 4 and −3xx bit 3
        if len(self.errors) < MAX_ERRORS:
            self.errors.append((number, detail[:_LONGEST_DETAIL]))
        else:
            self.errors[-1] = (-350, "")

    def next_error(self) -> str:
        if not self.errors:
            return '0,"No error"'
        number, detail = self.errors.pop(0)
        start = _MESSAGES.index(str(number)) + 4
        message = _MESSAGES[start : _MESSAGES.index("-", start)]
        return "%d,%s" % (number, quote(message + ";" + detail if detail else message))
