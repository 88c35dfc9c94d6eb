"""Plots, drawn with matplotlib and no window."""
