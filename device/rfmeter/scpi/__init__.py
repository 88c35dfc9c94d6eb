"""SCPI on the USB serial port. None of it is loaded until the host sends something."""
