"""The RP2040's I2C controller as a bus master, with bus time.

The emulator's own reports a byte as sent when it begins, and a NACK as a timeout.
`I2C.scan()` and empty writes are bit-banged on the pins, so they find no chip here.
"""

from collections import deque

from rp2040py.peripherals import i2c as registers
from rp2040py.peripherals.peripheral import BasePeripheral

from rfbench.sim.chips.hd44780 import Hd44780
from support.pico.clock import CYCLES_PER_US

_BYTE_CLOCKS, _START_CLOCKS, _STOP_CLOCKS = 9, 1, 1
_LONGEST_READ = 256  # the controller learns a read's length only at its last byte


class I2cController(BasePeripheral):
    def __init__(self, mcu, clock):
        super().__init__(mcu, "I2C")
        self.chips = {}
        self._clock = clock
        self._alarm = mcu.clock.create_alarm(self._step)
        self.reset()

    def reset(self):
        self._alarm.cancel()
        self._settings = {}
        self._commands = deque()
        self._received = deque()
        self._activity = None  # a generator that yields the clocks each bus phase takes
        self._addressed = self._chip = None
        self._message = bytearray()
        self._reply = None
        self._shifting = False
        self._stopped = False
        self._abort_source = 0
        self._polled = set()

    def write_uint32(self, offset, value):
        self._polled.clear()
        self._settings[offset] = value
        if offset == registers.IC_DATA_CMD and not self._abort_source:
            self._commands.append(value)
            if not self._activity:
                self._activity = self._run_commands()
                self._step()
        elif offset == registers.IC_ENABLE and not value & registers.ENABLE:
            self._commands.clear()
            self._received.clear()

    def read_uint32(self, offset):
        if self._activity and offset in self._polled:
            self._clock.skip_to_next_event()
            self._polled.clear()
        self._polled.add(offset)
        match offset:
            case registers.IC_RAW_INTR_STAT:
                return (
                    registers.R_TX_EMPTY * (not self._commands and not self._shifting)
                    | registers.R_TX_ABRT * bool(self._abort_source)
                    | registers.R_STOP_DET * self._stopped
                )
            case registers.IC_DATA_CMD:
                return self._received.popleft() if self._received else 0
            case registers.IC_TXFLR:
                return len(self._commands)
            case registers.IC_RXFLR:
                return len(self._received)
            case registers.IC_TX_ABRT_SOURCE:
                return self._abort_source
            case registers.IC_CLR_TX_ABRT:
                aborted, self._abort_source = bool(self._abort_source), 0
                return int(aborted)
            case registers.IC_CLR_STOP_DET:
                stopped, self._stopped = self._stopped, False
                return int(stopped)
        return self._settings.get(offset, 0)

    @property
    def _clock_us(self):
        high, low = registers.IC_FS_SCL_HCNT, registers.IC_FS_SCL_LCNT
        return (self._settings[high] + self._settings[low]) / CYCLES_PER_US

    def _step(self):
        self._polled.clear()
        clocks = next(self._activity, None)
        if clocks is None:
            self._activity = None
        else:
            self._alarm.schedule(clocks * self._clock_us * 1000)

    def _run_commands(self):
        while self._commands:
            command = self._commands.popleft()
            self._shifting = True
            self._abort_source = yield from self._transfer(command)
            self._shifting = False
            if self._abort_source:
                self._commands.clear()
            if self._abort_source or command & registers.STOP:
                yield _STOP_CLOCKS
                self._end_message()
                self._stopped = True

    def _transfer(self, command):
        """One data byte, after the address if one is due. Returns why it was aborted, or 0."""
        address, reading = self._settings[registers.IC_TAR], command & registers.CMD
        if self._addressed != (address, reading) or command & registers.RESTART:
            self._end_message()
            self._addressed = address, reading
            yield _START_CLOCKS + _BYTE_CLOCKS
            self._chip = self.chips.get(address)
            if not (self._chip and self._chip.present):
                return registers.ABRT_7B_ADDR_NOACK
        if reading and self._reply is None:
            self._reply = iter(self._chip.read(_LONGEST_READ))
        yield _BYTE_CLOCKS
        if reading:
            self._received.append(next(self._reply, 0xFF) if self._chip.present else 0xFF)
        elif not self._chip.present:
            return registers.ABRT_TXDATA_NOACK
        else:
            self._message.append(command & 0xFF)
            if isinstance(self._chip, Hd44780):  # its port expander acts on every byte
                self._deliver()
        return 0

    def _deliver(self):
        self._chip.write(bytes(self._message), _BYTE_CLOCKS * self._clock_us)
        self._message.clear()

    def _end_message(self):
        if self._message:
            self._deliver()
        self._addressed = self._chip = self._reply = None
