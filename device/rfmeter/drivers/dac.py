"""The AD7391 three-wire DAC that offsets the original RF module's RF_DIFF output."""

TYPE_CHECKING = False
if TYPE_CHECKING:
    from machine import Pin

    from rfmeter.interfaces import Clock


class Dac:
    def __init__(self, pins: "tuple[Pin, Pin, Pin]", clock: "Clock", bits: int) -> None:
        self._clock_pin, self._data_pin, self._load_pin = pins
        self._clock = clock
        self._bits = bits
        self.highest_code = (1 << bits) - 1

    def write(self, code: int) -> None:
        """Top bit first, taken on CLK's rising edge; a low pulse on LD moves it to the output."""
        for bit in range(self._bits - 1, -1, -1):
            self._drive(self._data_pin, code >> bit & 1)
            self._drive(self._clock_pin, 0)
            self._drive(self._clock_pin, 1)
        self._drive(self._load_pin, 0)
        self._drive(self._load_pin, 1)

    def _drive(self, pin: "Pin", level: int) -> None:
        pin.value(level)
        self._clock.sleep_us(50)  # a level shifter's pull-up must charge a 1 nF feed-through
