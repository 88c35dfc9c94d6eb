"""One description per calculator. The LCD form and the command line are built from it.

calculator = catalogue.load("pad")                        # catalogue.py: what there is
answer = calculator.solve({"loss": 10, "z_out": 75})      # form.py: what each one asks
for result in answer.groups[0].results:                   # answer.py: what comes back
    print(result.label, result.quantity.text(result.value))   # units.py: how it is shown
"""
