import numpy as np
import pytest

from support.command_line import error_of, json_of, output_of

MHZ = np.linspace(5, 30, 51)
SHORT, OPEN = 0, 1e12


def true_loss_db(mhz):
    """25 ft of RG-58."""
    return 0.11 * np.sqrt(mhz)


@pytest.fixture
def sweeps(tmp_path):
    def sweeps(*far_ends, z0=50, pad_db=0, grids=(MHZ, MHZ)):
        paths = []
        for ohms, mhz in zip(far_ends, grids, strict=False):
            alpha, beta = true_loss_db(mhz) / 8.6859, 2 * np.pi * mhz * 7.62 / (0.66 * 299.79)
            line_z0, t = z0 * (1 - 1j * alpha / beta), np.tanh(alpha + 1j * beta)
            z = line_z0 * (ohms + line_z0 * t) / (line_z0 + ohms * t)
            gamma = (z - 50) / (z + 50) * 10 ** (-pad_db / 10)
            paths.append(tmp_path / f"{ohms}.s1p")
            rows = np.column_stack((mhz, gamma.real, gamma.imag))
            np.savetxt(paths[-1], rows, header="MHz S RI R 50")
        return ["--sweeps", *paths]

    return sweeps


@pytest.mark.parametrize(
    ("options", "far_ends", "bench"),
    [
        ("--method short-and-open", (SHORT, OPEN), {}),
        ("--method short-and-open --line-z0 75", (SHORT, OPEN), {"z0": 75}),
        ("--method ai1h", (25, 100), {}),
        ("--method ai1h --k 3 --line-z0 75", (25, 225), {"z0": 75}),
        ("--method wa8vzq --pad 4", (SHORT, OPEN), {"pad_db": 4}),
        ("--method short-and-open", (SHORT, OPEN), {"grids": (MHZ, np.linspace(7, 40, 90))}),
    ],
)
def test_each_method_finds_the_cables_loss_at_every_frequency(sweeps, options, far_ends, bench):
    answer = json_of(f"calc cable {options}", *sweeps(*far_ends, **bench))
    assert len(answer["freq_hz"]) >= 51
    expected = true_loss_db(np.array(answer["freq_hz"]) / 1e6)
    assert answer["matched_loss_db"] == pytest.approx(expected, abs=0.01)
    assert answer["warnings"] == []


def test_one_frequency_with_the_loss_per_length(sweeps):
    table = output_of(
        "calc cable --method short-and-open --length 25ft --freq 25", *sweeps(0, OPEN)
    )
    assert table.endswith("MHz Loss, dB dB/100 m dB/100 ft 25.0000 0.550 7.218 2.200")


def test_the_wrong_cable_impedance_or_method_is_noticed(sweeps):
    answer = json_of("calc cable --method short-and-open", *sweeps(SHORT, OPEN, z0=75))
    assert "they suggest 75 Ω" in answer["warnings"][0]
    assert "the loss is negative" in output_of("calc cable --method ai1h", *sweeps(SHORT, OPEN))


def test_the_plot(sweeps, tmp_path):
    output_of("calc cable --method ai1h", *sweeps(25, 100), "--plot", tmp_path / "loss.svg")
    assert "Matched loss (dB)" in (tmp_path / "loss.svg").read_text()


@pytest.mark.parametrize(
    ("options", "far_ends", "message"),
    [
        ("", (25,), "--sweeps: The ai1h method takes two sweeps"),
        ("", (25, 25), "the two sweeps are the same"),
        ("--freq 50", (25, 100), "outside the sweep"),
        ("--rho 0.3 0.3", (25, 100), "not both"),
    ],
)
def test_mistakes(sweeps, options, far_ends, message):
    assert message in error_of(f"calc cable --method ai1h {options}", *sweeps(*far_ends))


def test_sweeps_must_overlap(sweeps):
    apart = sweeps(25, 100, grids=(MHZ, MHZ + 100))
    assert "no frequency in common" in error_of("calc cable --method ai1h", *apart)


def test_typed_readings_have_nothing_to_plot():
    assert "go with --sweeps" in error_of("calc cable --method ai1h --rho 0.3 0.3 --plot a.png")
