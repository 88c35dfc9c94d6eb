"""Logs readings to a CSV file."""
