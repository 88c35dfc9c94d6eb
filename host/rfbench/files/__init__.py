"""Readers for analyser sweeps and calibration tables, as real programs write them."""
