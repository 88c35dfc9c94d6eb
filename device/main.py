"""MicroPython runs this file at power-on."""

from rfmeter.pico import run

run()
