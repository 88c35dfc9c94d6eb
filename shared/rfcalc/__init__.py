"""One description per calculator. The LCD form and the command line are built from it."""
