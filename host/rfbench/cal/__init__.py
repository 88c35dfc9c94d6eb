"""Reads, saves, measures and installs the calibration of a meter."""
