"""One module per chip or switch. Each is handed its bus or pins."""
