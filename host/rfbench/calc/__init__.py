"""The calculators on the command line, built from their declarations in rfcalc."""
