"""The error that the command line shows as a message, with no traceback."""


class RfbenchError(Exception):
    """Something the user can put right. The message names the cause and the cure."""
