"""A user who knows TOOLS, and one who knows LOSS. Both have only the keys and the LCD."""

import pytest

from rfbench.sim.bench import OPEN, SHORT, Cable
from rfcalc import catalogue

MOST_PRESSES = 80


class User:
    def __init__(self, meter):
        self.meter = meter

    def use_imperial(self):
        self.meter.choose("SETUP")
        self.meter.pick("Units")
        self.meter.pick("imperial")
        self.meter.hold("F")

    def is_asked(self):
        return self.meter.bottom_line.endswith((" OK", "SKIP"))

    def answer(self, *answers):
        """A number is typed, a word is taken from the LIST, and "" accepts what is shown."""
        for answer in answers:
            assert self.is_asked(), self.meter.lines
            if not answer:
                self.meter.press("C")
            elif answer.strip("-.0123456789"):
                self.meter.choose("LIST")
                self.meter.pick(answer)
            else:
                self.meter.press("A")
                self.meter.type(answer)

    def accept_the_rest(self):
        for _ in range(MOST_PRESSES):
            if not self.is_asked():
                return
            self.meter.press("C")
        raise AssertionError("the questions never end")

    def pages(self):
        """Turns through the results once round. Returns the warnings, and (label, value) pairs."""
        screens = [self.meter.lines]
        for _ in range(MOST_PRESSES):
            self.meter.press("C")
            if self.meter.lines == screens[0]:
                break
            screens.append(self.meter.lines)
        rows = [(top.strip(), bottom.removesuffix("→").strip()) for top, bottom in screens]
        first = next(at for at, row in enumerate(rows) if row[1].startswith(("EDIT", "REDO")))
        words = " ".join(line for row in rows[:first] for line in row).split()
        numbers = [
            (top, bottom.removeprefix("EDIT").removeprefix("REDO").strip())
            for top, bottom in rows[first:]
        ]
        return [warning.strip() for warning in " ".join(words).split("!")[1:]], numbers

    def results(self):
        """The value under each label; where two pages share a label, the first."""
        return dict(reversed(self.pages()[1]))

    def warnings(self):
        return " ".join(self.pages()[0])

    def skip_warnings(self):
        for _ in range(MOST_PRESSES):
            if self.meter.bottom_line.startswith(("EDIT", "REDO")):
                return
            self.meter.press("C")
        raise AssertionError("the results never come")


class ToolsUser(User):
    def open(self, name):
        self.meter.choose("TOOLS")
        self.meter.pick({key: title for key, title, _ in catalogue.CALCULATORS}[name])

    def solve(self, name, *answers):
        self.open(name)
        self.answer(*answers)
        self.accept_the_rest()

    def edit(self, label):
        self.skip_warnings()
        self.meter.press("A")
        self.meter.pick(label)


class LossUser(User):
    """Puts on the bridge whatever the LCD asks for. `cable` and `pad_db` go ahead of each load."""

    def __init__(self, meter):
        super().__init__(meter)
        self.cable, self.pad_db = Cable(), 0
        self.prompts = []
        meter.bench.bridge = True
        meter.settle()
        meter.settle = lambda: None  # READ comes straight after a change: the meter must wait

    def start(self, task, *answers):
        if not self.meter.bottom_line.endswith("START"):
            self.meter.choose("LOSS")
        self.meter.pick(task)
        self.answer(*answers)
        self.accept_the_rest()

    def next_prompt(self):
        """Turns past what to connect, and agrees that the source is the same."""
        for _ in range(4):
            if self.meter.bottom_line.endswith("READ"):
                break
            self.meter.press("C")
        return self.meter.top_line.strip()

    def connect(self, load=None):
        """`load` stands in for the one that the LCD asks for."""
        self.prompts.append(self.next_prompt())
        place, _, asked = self.prompts[-1].partition(": ")
        bench = self.meter.bench
        bench.cable = self.cable if place == "Far end" else None
        bench.port_pad_db = 0 if place in ("Port", "No cable") else self.pad_db
        named = {"open": OPEN, "short": SHORT}
        wanted = named[asked] if asked in named else float(asked.removesuffix(" Ω"))
        bench.load_ohms = wanted if load is None else load

    def read(self, load=None):
        self.connect(load)
        self.meter.choose("READ")

    def follow(self):
        """Reads every step that is left."""
        for _ in range(6):
            top, bottom = self.meter.lines
            if top.startswith("!") or (bottom.startswith("REDO") and bottom.endswith("→")):
                return
            self.read()
        raise AssertionError("the steps never end")

    def redo(self, offer):
        self.skip_warnings()
        self.meter.press("A")
        self.meter.pick(offer)

    def run(self, task, *answers):
        self.start(task, *answers)
        self.follow()

    def db(self, label="Matched loss"):
        return float(self.results()[label].removesuffix("dB"))


@pytest.fixture
def tools(meter):
    """The ADC is left off: calculators must not need it, and the simulator runs faster."""
    meter.rig.adc.present = False
    return ToolsUser(meter)


@pytest.fixture
def loss(meter):
    return LossUser(meter)


@pytest.fixture
def loss_on():
    """The same, on any simulator."""
    return LossUser
