"""The built firmware on an emulated Pico, wired to the simulator's chips and bench."""

from rfbench.build import build_firmware
from rfbench.sim.detector import Detector
from rfbench.sim.operator import Operator
from rfbench.sim.rig import Rig
from support.calibrated import calibration_file
from support.pico import Pico


class EmulatedMeter(Operator):
    """Just powered on, with an ideal detector. `files` are added to the build, or replace it."""

    def __init__(self, board, calibrated=True, files=None):
        files = {**build_firmware(board), **(files or {})}
        if calibrated:
            detector = Detector.typical(board["detector"]).idealised()
            files["data/calibration.json"] = calibration_file(detector)
        self.pico = Pico(files)
        super().__init__(Rig(board, self.pico), self.pico.run)
        self.rig.fit_detector(ideal=True)

    def wait_for(self, text, timeout_seconds=2):
        """Returns the chip time that passed before the LCD showed the text."""
        started_us = self.pico.clock.now_us
        self.pico.run_until(lambda: text in "".join(self.rig.lcd.lines), timeout_seconds)
        return (self.pico.clock.now_us - started_us) / 1e6
