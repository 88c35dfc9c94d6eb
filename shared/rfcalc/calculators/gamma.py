"""Match coax to an unbroken element with one arm and a series capacitor.

The load is the impedance the element would have if split at its centre. The form without a
capacitor is given too, if its SWR is under 2. The model is rough: make the arm and the capacitor
adjustable. After McMahon, VK3DIP, and the ARRL.
"""

from rfcalc.calculators._arms import Design, arm_fields
from rfcalc.form import Calculator

CALCULATOR = Calculator(lambda **values: Design(1, **values).plain(), *arm_fields(50), plots=True)
