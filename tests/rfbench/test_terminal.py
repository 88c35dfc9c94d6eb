import io

from rich.console import Console

from rfbench.terminal import allow_any_character, printable, rich_text


def test_control_characters_are_spelt_out():
    assert printable("a\x1b[2J\r\n\x9b\u202eb") == r"a\x1b[2J\r\n\x9b\u202eb"


def test_ordinary_text_is_unchanged():
    assert printable("50 Ω, 2.9 µH, 5'6\"") == "50 Ω, 2.9 µH, 5'6\""


def test_long_text_is_cut_short():
    assert printable("x" * 100, limit=5) == "xxxx…"


def test_rich_prints_markup_as_typed(capsys):
    Console().print(rich_text("[red]dipole[/] :smile:"))
    assert capsys.readouterr().out == "[red]dipole[/] :smile:\n"


def test_ohms_can_be_printed_to_a_file_on_windows(monkeypatch):
    file = io.BytesIO()
    monkeypatch.setattr("sys.stdout", io.TextIOWrapper(file, "cp1252"))
    allow_any_character()
    print("50 Ω", end="", flush=True)
    assert file.getvalue().decode() == "50 Ω"
