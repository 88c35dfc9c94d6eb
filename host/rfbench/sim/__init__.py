"""The simulator: the unchanged firmware on models of the chips and of an RF bench."""
