"""MicroPython runs this file at power-on. It starts the rfbench meter."""

import os

# While this file exists, the modules may be a mix of two versions. None of them may run.
if "rfbench.unfinished" in os.listdir():
    print("A deploy was cut off. Run `rfbench deploy` again.")
else:
    from rfmeter.pico import run

    run()
