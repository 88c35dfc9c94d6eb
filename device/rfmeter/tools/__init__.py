"""TOOLS, the calculators as forms, and LOSS, the guided cable-loss measurement."""
