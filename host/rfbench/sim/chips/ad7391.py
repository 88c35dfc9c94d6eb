"""The AD7391: a 10-bit DAC with a three-wire serial input."""

_BITS = 10


class Ad7391:
    """A rising CLK shifts SDI in, top bit first. The output follows while LD is low."""

    def __init__(self, reference_volts: float) -> None:
        self._reference_volts = reference_volts
        self._data = False
        self._shift_register = self._code = 0
        self.present = True  # False: its wires are cut

    @property
    def volts(self) -> float:
        return self._reference_volts * self._code / (1 << _BITS)

    def on_data(self, level: bool) -> None:
        self._data = level

    def on_clock(self, level: bool) -> None:
        if level:
            self._shift_register = (self._shift_register << 1 | self._data) % (1 << _BITS)

    def on_load(self, level: bool) -> None:
        if not level and self.present:
            self._code = self._shift_register
