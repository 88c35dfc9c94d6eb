"""What scripts for other meters set out of habit. Each setting has only one value here.

That value is accepted and any other is an error, so a script never believes in a mode it lacks.
"""

from rfmeter.scpi.syntax import ScpiError

TYPE_CHECKING = False
if TYPE_CHECKING:
    from rfmeter.scpi.syntax import Command, Handler

# A header, the spellings of its value, and the reply to its query.
_FIXED = (
    ("[:SENSe]:AVERage[:STATe]", "ON|1", "1"),
    ("[:SENSe]:AVERage:COUNt:AUTO", "OFF|0", "0"),
    ("[:SENSe]:CORRection:DCYCle:STATe", "OFF|0", "0"),
    ("TRIGger[:SEQuence]:SOURce", "IMMediate", "IMM"),
    ("TRIGger[:SEQuence]:DELay:AUTO", "ON|1", "1"),
    ("FORMat[:READings][:DATA]", "ASCii", "ASC"),
)


def habits() -> "list[tuple[str, Handler]]":
    table: list[tuple[str, Handler]] = [
        ("*OPT?", lambda _: "0"),
        ("SYSTem:LOCal|REMote", lambda _: None),
        ("[:SENSe]:FUNCtion <string>", _check_function),
        ("[:SENSe]:FUNCtion?", lambda _: '"POW:AVG"'),
    ]
    for header, spellings, reply in _FIXED:
        handler = _fixed(spellings, reply)
        table += [(header + " <value>", handler), (header + "?", handler)]
    return table


def _fixed(spellings: str, reply: str) -> "Handler":
    def handle(command: "Command") -> str | None:
        if command.is_query:
            return reply
        command.choice(spellings)
        return None

    return handle


def _check_function(command: "Command") -> None:
    if command.string().upper() not in ("POW:AVG", "POWER:AVG"):
        raise ScpiError(-224, "must be POWer:AVG")
