"""Match a balanced feed to an unbroken element with two arms and two series capacitors.

The load is the impedance the element would have if split at its centre. The usual feed is 200
ohms, from 50 through a 4:1 balun. The form without capacitors is given too, if its SWR is
under 2. The model is rough: make the arms and capacitors adjustable. After McMahon, VK3DIP.
"""

from rfcalc.calculators._arms import Design, arm_fields
from rfcalc.form import Calculator

CALCULATOR = Calculator(lambda **values: Design(2, **values).plain(), *arm_fields(200), plots=True)
