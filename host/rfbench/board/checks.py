"""Checks that a well-formed board description can be wired and will measure."""

from rfbench.board.controllers import (
    ANALOG_PINS,
    CONTROLLERS,
    GPIO_VOLTS,
    HEADER_PINS,
    VSYS_DIVIDER,
    VSYS_PIN,
    i2c_pins,
)
from rfbench.board.schema import BadKey, Board, used_pins


def check(board: Board) -> None:
    _check_pins(board)
    _check_buses(board)
    _check_detector(board)
    if "nulling" in board:
        _check_nulling(board)
    if "battery" in board:
        _check_battery(board)


def _check_pins(board: Board) -> None:
    users: dict[int, str] = {}
    for key, pin in used_pins(board):
        if pin in users:
            raise BadKey(key, f"is GP{pin}, which {users[pin]} already uses.")
        users[pin] = key
        if pin in HEADER_PINS:
            continue
        if board["controller"] == "pico-w":
            raise BadKey(key, f"is GP{pin}, which belongs to the Pico W's radio.")
        if (key, pin) != ("battery.pin", VSYS_PIN):
            controller = CONTROLLERS[board["controller"]]
            raise BadKey(key, f"is GP{pin}, which is not on the {controller}'s header.")


def _check_buses(board: Board) -> None:
    if board["adc"]["bus"] == board["lcd"]["bus"]:
        raise BadKey(
            "lcd.bus", "is the same as adc.bus. The ADC is read in an interrupt and needs its own."
        )
    for part in ("adc", "lcd"):
        bus = board[part]["bus"]
        for signal in ("sda", "scl"):
            pin, choices = board[part][signal], i2c_pins(bus, signal)
            if pin not in choices:
                raise BadKey(
                    f"{part}.{signal}",
                    f"is GP{pin}, which cannot be {signal.upper()} of I2C bus {bus}. "
                    f"Use one of {', '.join(map(str, choices))}.",
                )


def _check_detector(board: Board) -> None:
    detector = board["detector"]
    if detector["min_dbm"] >= detector["max_dbm"]:
        raise BadKey("detector.min_dbm", "must be below detector.max_dbm.")
    for end in ("min_dbm", "max_dbm"):
        volts = (detector[end] - detector["intercept_dbm"]) * detector["slope_mv_per_db"] / 1000
        _check_adc_reads(board, f"detector.{end}", volts)


def _check_nulling(board: Board) -> None:
    nulling, detector = board["nulling"], board["detector"]
    if nulling["input"] == detector["input"]:
        raise BadKey("nulling.input", f"is AIN{nulling['input']}, which the detector already uses.")
    _check_adc_reads(board, "nulling.centre_volts", nulling["centre_volts"])
    swing = nulling["span_db"] * nulling["gain"] * detector["slope_mv_per_db"] / 1000
    for volts in (nulling["centre_volts"] - swing, nulling["centre_volts"] + swing):
        _check_adc_reads(board, "nulling.span_db", volts)


def _check_adc_reads(board: Board, key: str, volts: float) -> None:
    limit = min(("range_volts", "supply_volts"), key=board["adc"].get)
    top = board["adc"][limit]
    if not 0 <= volts <= top:
        raise BadKey(
            key, f"puts {volts:.2f} V on the ADC, which reads from 0 to {top:g} V (adc.{limit})."
        )


def _check_battery(board: Board) -> None:
    battery = board["battery"]
    if battery["pin"] not in ANALOG_PINS:
        raise BadKey(
            "battery.pin", f"is GP{battery['pin']}, which has no ADC. Use one of 26, 27, 28."
        )
    if battery["pin"] == VSYS_PIN and battery["divider"] != VSYS_DIVIDER:
        raise BadKey("battery.divider", "must be 3 on GP29: that divider is inside the Pico.")
    volts = battery["low_volts"] / battery["divider"]
    if volts >= GPIO_VOLTS:
        raise BadKey(
            "battery.divider",
            f"puts {volts:.2f} V on GP{battery['pin']} even from a low battery. "
            f"A full one must give less than {GPIO_VOLTS} V.",
        )
