"""Models of the meter's chips, at the I2C and pin level, written from their datasheets.

They keep to MicroPython's subset and import nothing, so all three test tiers share them.
A clock gives them `now_us` and `call_at(time_us, callback)`.
"""
