"""The pins of a Raspberry Pi Pico and a Pico W, and what each can do."""

GPIO_VOLTS = 3.3
ANALOG_PINS = (26, 27, 28, 29)
VSYS_PIN = 29
VSYS_DIVIDER = 3.0

CONTROLLERS = {"pico": "Raspberry Pi Pico", "pico-w": "Raspberry Pi Pico W"}

# GPIO number to its place on the 40-pin header, which both controllers share.
HEADER_PINS = {
    0: 1, 1: 2, 2: 4, 3: 5, 4: 6, 5: 7, 6: 9, 7: 10, 8: 11, 9: 12,
    10: 14, 11: 15, 12: 16, 13: 17, 14: 19, 15: 20,
    16: 21, 17: 22, 18: 24, 19: 25, 20: 26, 21: 27, 22: 29, 26: 31, 27: 32, 28: 34,
}  # fmt: skip


def i2c_pins(bus: int, signal: str) -> list[int]:
    """The RP2040 repeats SDA0, SCL0, SDA1, SCL1 along its GPIOs."""
    place = 2 * bus + ("sda", "scl").index(signal)
    return [pin for pin in HEADER_PINS if pin % 4 == place]
