"""Host tools for the rfbench power meter."""
