import pytest

from rfbench.errors import RfbenchError
from rfbench.plots.figure import new_figure, save_figure


@pytest.mark.parametrize(
    ("name", "start"), [("a.PNG", b"\x89PNG"), ("a.svg", b"<?xml"), ("a.pdf", b"%PDF")]
)
def test_the_extension_gives_the_format_and_any_title_is_plain_text(tmp_path, name, start):
    save_figure(new_figure("$\\bad{$ 天线\x1b", 2, 1), tmp_path / name)
    assert (tmp_path / name).read_bytes().startswith(start)


@pytest.mark.parametrize(
    ("name", "cause"), [("a.txt", "must end in"), ("a", "must end in"), ("no/a.png", "no folder")]
)
def test_a_name_that_cannot_work_is_refused(tmp_path, name, cause):
    with pytest.raises(RfbenchError, match=cause):
        save_figure(new_figure(""), tmp_path / name)
    assert not list(tmp_path.iterdir())


def test_an_input_is_never_replaced_even_under_another_name(tmp_path):
    source = tmp_path / "sweep.s1p"
    source.write_text("measured")
    (tmp_path / "plot.png").hardlink_to(source)
    with pytest.raises(RfbenchError, match="also an input"):
        save_figure(new_figure(""), tmp_path / "plot.png", inputs=[source])
    assert source.read_text() == "measured"
