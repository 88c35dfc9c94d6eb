import pytest

from rfbench.errors import RfbenchError
from rfbench.files.calibration_table import read_calibration_table

ROWS = "-50,0.85\n-30.5,1.338\n0,2.1\n"
CLEAN = "Level (dBm),Voltage (V)\n" + ROWS
EUROPEAN = CLEAN.replace(",", ";").replace(".", ",")
FORMS = {
    "clean": CLEAN,
    "no header": ROWS,
    "only units": "dBm,V\n" + ROWS,
    "only names": "level,voltage\n" + ROWS,
    "programmer's names": "level_dbm,volts\n" + ROWS,
    "semicolons and decimal commas": EUROPEAN,
    "Excel's separator line": "sep=;\n" + EUROPEAN,
    "tabs": CLEAN.replace(",", "\t"),
    "spaces": CLEAN.replace(",", "   "),
    "a title": "Level against voltage, 10 MHz\nDate,2026,3\n\n" + CLEAN,
    "empty rows": CLEAN.replace("\n", "\n,\n\n"),
    "empty columns": "".join(f",{line},,\n" for line in CLEAN.splitlines()),
    "a remark below": CLEAN + "\nMeasured warm\n",
    "a row of units": "Level,Voltage\n(dBm),(mV)\n-50,850\n-30.5,1338\n0,2100",
    "any order, and mV": "Note,Vout [mV],Pin [dBm]\nlow,850,-50\n,1338,-30.5\n,2100,0",
    "units in the cells": "Level,Voltage\n-50 dBm,850 mV\n-30.5 dBm,1.338 V\n0 dBm,2.1V",
    "quoted decimal commas": 'dBm,V\n-50,"0,85"\n"-30,5","1,338"\n0,"2,1"',
    "thousands commas": 'dBm,mV\n-50,850\n-30.5,"1,338"\n0,"2,100"',
    "thousands points": "dBm;mV\n-50;850\n-30,5;1.338\n0;2.100",
    "a typographic minus": CLEAN.replace("-", "−"),
}


@pytest.fixture
def read(tmp_path):
    def read(text, encoding="utf-8"):
        (tmp_path / "table.csv").write_bytes(text.encode(encoding))
        return read_calibration_table(tmp_path / "table.csv")

    return read


@pytest.mark.parametrize("form", FORMS)
def test_spreadsheet_exports_give_the_clean_table(read, form):
    table = read(FORMS[form])
    assert table.levels_dbm == pytest.approx([-50, -30.5, 0])
    assert table.volts == pytest.approx([0.85, 1.338, 2.1])
    assert table.frequencies_hz is None


def test_a_frequency_column_is_read_in_its_unit(read):
    table = read("V\tFreq (GHz)\tdBm\n\n1,5\t0,144\t−24\n", "utf-16")
    assert table.frequencies_hz == pytest.approx([144e6])
    assert table.lines == [3]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("dBm,V\n", "no rows"),
        ("dBm,V\n-50,\n" + ROWS, "line 2: the voltage is missing"),
        (CLEAN + "5,#REF!", "line 5: the voltage '#REF!' is not a number"),
        (CLEAN + "5,2\x1b[2J", r"'2\\x1b\[2J' is not a number"),
        ("dBm,V\n-50,0,85\n", "line 2: more values than the header"),
        ("Level,Voltage\n-50,850\n", "line 2: a voltage of 850 V .* V or mV"),
        ("Power (W),V\n1,2.1\n", "line 1: the level must be in dBm, not 'w'"),
        ("dBm,Up (V),Down (V)\n0,2.1,2.2\n", r"line 1: the voltage could be 'Up \(V\)' or"),
        ("dBm;mV\n-50;850\n0;2,100\n", "line 3: .* could be 2.1 or 2100"),
        ("a,b\n" + ROWS, "line 1: cannot tell which column is which"),
        ("-60,0.6\n" + CLEAN, "line 1: this row stands above the header"),
        ("0.85,-50\n2.1,0\n", "line 1: a voltage of -50 V is out of range"),
    ],
    ids=lambda value: value[-24:],
)
def test_damaged_or_ambiguous_tables_name_the_line_and_the_cause(read, text, cause):
    with pytest.raises(RfbenchError, match=cause):
        read(text)
