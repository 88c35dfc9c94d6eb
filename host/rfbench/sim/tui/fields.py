"""What can be set on the bench. Each field is a script command with a label."""

from collections.abc import Callable
from dataclasses import dataclass

from rfbench.sim.bench import OPEN, SHORT, Bench
from rfbench.sim.commands import COMMANDS, Step

_WORDS = ("on", "off", "open", "short")


@dataclass(frozen=True)
class Field:
    key: str
    label: str
    command: str
    show: Callable[[Bench], str]
    hint: str = ""

    def parse(self, typed: str) -> list[Step]:
        """Raises RfbenchError, before anything has changed."""
        text = " ".join(typed.split())
        texts = [text.lower() if text.lower() in _WORDS else text]
        if self is PADS:  # the command adds one pad, but the field lists them all
            texts = ["off", *texts[0].removeprefix("+").split("+")]
        return [COMMANDS[self.command].parse(each.strip()) for each in texts]


def _loss(*db: float) -> str:
    return "+".join(f"{each:g}" for each in db) + " dB" if any(db) else "off"


def _keying(bench: Bench) -> str:
    return f"{bench.duty * 100:g}% {bench.keying_hz:g} Hz" if bench.duty < 1 else "off"


def _load(bench: Bench) -> str:
    ohms = bench.load_ohms
    if ohms in (OPEN, SHORT):
        return "open" if ohms == OPEN else "short"
    reactance = f"{'-' if ohms.imag < 0 else '+'}j{abs(ohms.imag):g}" if ohms.imag else ""
    return f"{ohms.real:g}{reactance} Ω"


LEVEL = Field(
    "1",
    "Level",
    "level",
    lambda bench: "off" if bench.level_dbm is None else f"{bench.level_dbm:g} dBm",
    "The source's level in dBm, like -40, or off.",
)
FREQUENCY = Field(
    "2",
    "Freq",
    "freq",
    lambda bench: f"{bench.frequency_hz / 1e6:g} MHz",
    "The source's frequency, like 14.2 or 475kHz.",
)
KEYING = Field(
    "3", "Keying", "keying", _keying, "Duty cycle and rate, like 50% or 30% 2Hz, or off."
)
PADS = Field(
    "4",
    "Pads",
    "pad",
    lambda bench: _loss(*bench.pads_db),
    "Attenuators after the source, in dB, like 3 or 10+6, or off.",
)
TAP = Field(
    "5", "Tap", "tap", lambda bench: _loss(bench.tap_db), "A power tap's loss, like 40, or off."
)
BRIDGE = Field("6", "Bridge", "bridge", lambda bench: "on" if bench.bridge else "off")
PORT_PAD = Field(
    "7",
    "Port pad",
    "port-pad",
    lambda bench: _loss(bench.port_pad_db),
    "An attenuator on the bridge's port, in dB, like 4, or off.",
)
CABLE = Field(
    "8",
    "Cable",
    "cable",
    lambda bench: f"{bench.cable.length_m:.4g} m" if bench.cable else "off",
    "RG-58A between the bridge and the load, like 25ft or 10m, or off.",
)
LOAD = Field(
    "9", "Load", "load", _load, "The bridge's load: open, short, or ohms like 75 or 25-j25."
)

BRIDGE_PORT = (PORT_PAD, CABLE, LOAD)
STAGES = {
    "SOURCE": (LEVEL, FREQUENCY, KEYING),
    "IN LINE": (PADS, TAP),
    "RETURN-LOSS BRIDGE": (BRIDGE, *BRIDGE_PORT),
}
FIELDS = {field.key: field for stage in STAGES.values() for field in stage}
