"""Talks to a meter: a link carries bytes, a connection speaks SCPI, and Meter is for scripts."""
