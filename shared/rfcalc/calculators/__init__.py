"""The calculators. Each module holds one `CALCULATOR`, and its docstring is its long help."""
