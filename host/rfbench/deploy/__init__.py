"""Puts a build on a Pico, or in a folder, and harms nothing else that is there."""
