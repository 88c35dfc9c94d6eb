"""An RP2040's pins and buses: `machine` to the firmware, and a board to wire chips to."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from collections.abc import Callable
    from typing import Any

    from rfbench.sim.chips.clock import VirtualClock

    Handler = Callable[[object], None]

_EIO = 5
_CLOCKS_PER_BYTE = 9


class Machine:
    def __init__(self, clock: "VirtualClock") -> None:
        self.clock = clock
        self.chips: dict[tuple[int, int], Any] = {}
        self.driven: dict[int, bool] = {}
        self.voltages: dict[int, float] = {}
        self.watchers: dict[int, Callable[[bool], None]] = {}
        self.handlers: dict[int, Handler | None] = {}
        machine = self

        class Pin(_Pin):
            def __init__(self, number: int, mode: int = 0, pull: int = 0, value: int = 0) -> None:
                super().__init__(machine, number, pull == self.PULL_UP)
                if mode == self.OUT:
                    self.value(value)

        self.Pin = Pin

    def I2C(self, bus: int, *, sda: "_Pin", scl: "_Pin", freq: int, timeout: int) -> "_Bus":  # noqa: N802
        return _Bus(self, bus, freq)

    def ADC(self, pin: "_Pin") -> "_Adc":  # noqa: N802
        return _Adc(self, pin.number)

    def attach_i2c(self, bus: int, address: int, chip: object) -> None:
        self.chips[bus, address] = chip

    def drive_pin(self, pin: int, level: bool) -> None:
        self.driven[pin] = level

    def release_pin(self, pin: int) -> None:
        self.driven.pop(pin, None)

    def pulse_low(self, pin: int) -> None:
        handler = self.handlers.get(pin)
        if handler:
            handler(pin)

    def watch_pin(self, pin: int, on_change: "Callable[[bool], None]") -> None:
        self.watchers[pin] = on_change

    def set_voltage(self, pin: int, volts: float) -> None:
        self.voltages[pin] = volts


class Pacer:
    """A thousand interrupts a second."""

    def __init__(self, clock: "VirtualClock") -> None:
        self._clock = clock
        self._runs = 0

    def start(self, handler: "Handler") -> None:
        self._runs += 1
        run = self._runs

        def tick() -> None:
            if run == self._runs:
                self._clock.call_at(self._clock.now_us + 1000, tick)
                handler(self)

        self._clock.call_at(self._clock.now_us + 1000, tick)

    def stop(self) -> None:
        self._runs += 1


class _Pin:
    IN, OUT, PULL_UP, IRQ_FALLING = 0, 1, 1, 4

    def __init__(self, machine: Machine, number: int, pulled_up: bool) -> None:
        self._machine = machine
        self._pulled_up = pulled_up
        self.number = number

    def value(self, level: int | None = None) -> bool:
        machine, number = self._machine, self.number
        if level is not None and machine.driven.get(number) != bool(level):
            machine.driven[number] = bool(level)
            if number in machine.watchers:
                machine.watchers[number](bool(level))
        return machine.driven.get(number, self._pulled_up)

    def irq(self, handler: "Handler | None", trigger: int = 0, hard: bool = False) -> None:
        self._machine.handlers[self.number] = handler


class _Bus:
    def __init__(self, machine: Machine, number: int, hz: int) -> None:
        self._machine = machine
        self._number = number
        self._hz = hz
        self._byte_us = _CLOCKS_PER_BYTE * 1e6 / hz

    def writeto(self, address: int, data: bytes) -> int:
        self._address(address).write(data, self._byte_us)
        self._machine.clock.sleep_us(len(data) * self._byte_us)
        return len(data)

    def writeto_mem(self, address: int, register: int, data: bytes) -> None:
        self.writeto(address, bytes((register,)) + data)

    def readfrom(self, address: int, count: int) -> bytes:
        data: bytes = self._address(address).read(count)
        self._machine.clock.sleep_us(count * self._byte_us)
        return data

    def readfrom_into(self, address: int, buffer: bytearray) -> None:
        buffer[:] = self.readfrom(address, len(buffer))

    def readfrom_mem_into(self, address: int, register: int, buffer: bytearray) -> None:
        chip = self._address(address)
        chip.write((register,))
        buffer[:] = chip.read(len(buffer))
        self._machine.clock.sleep_us((2 + len(buffer)) * self._byte_us)

    def _address(self, address: int) -> "Any":
        self._machine.clock.sleep_us(self._byte_us)
        chip = self._machine.chips.get((self._number, address))
        if chip is None or not chip.present or self._hz > chip.max_bus_hz:
            raise OSError(_EIO)
        return chip


class _Adc:
    def __init__(self, machine: Machine, pin: int) -> None:
        self._machine = machine
        self._pin = pin

    def read_u16(self) -> int:
        return min(round(self._machine.voltages.get(self._pin, 0) / 3.3 * 4096), 4095) << 4
