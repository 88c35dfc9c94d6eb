import pytest

from rfcalc import units


@pytest.mark.parametrize(
    ("quantity", "value", "metric", "imperial"),
    [
        (units.LENGTH, 1.53575, "1.536 m", "5.039 ft"),
        (units.LENGTH, 0.0254, "25.40 mm", "1.000 in"),
        (units.LENGTH, 0.99999, "1.000 m", "3.281 ft"),
        (units.SMALL_LENGTH, 0.002053, "2.053 mm", "0.0808 in"),
        (units.LOSS_PER_LENGTH, 0.0456, "4.560 dB/100m", "1.390 dB/100ft"),
    ],
)
def test_lengths_follow_the_setting(quantity, value, metric, imperial):
    assert " ".join(quantity.format(value)) == metric
    assert " ".join(quantity.format(value, imperial=True)) == imperial


@pytest.mark.parametrize(
    ("quantity", "value", "expected"),
    [
        (units.INDUCTANCE, 2.94e-6, ("2.940", "µH")),
        (units.CAPACITANCE, 52.69e-12, ("52.69", "pF")),
        (units.FREQUENCY, 14.175e6, ("14.175", "MHz")),
        (units.RESISTANCE, 999.97, ("1.000", "kΩ")),
        (units.RESISTANCE, 99.997, ("100.0", "Ω")),
        (units.RESISTANCE, -19.123, ("-19.12", "Ω")),
        (units.RESISTANCE, -1e-9, ("0.000", "Ω")),
        (units.DBM, -0.001, ("0.00", "dBm")),
        (units.POWER, 0, ("0.000", "W")),
        (units.RATIO, 0.000187, ("0.000187", "")),
        (units.PERCENT, 0.89, ("89.0", "%")),
        (units.COUNT, 120, ("120", "")),
    ],
)
def test_a_value_takes_the_unit_that_suits_it(quantity, value, expected):
    assert quantity.format(value) == expected


def test_fields_are_typed_in_customary_units():
    assert units.FREQUENCY.entry_unit() == ("MHz", 1e6)
    assert units.LENGTH.entry_unit() == ("m", 1)
    assert units.LENGTH.entry_unit(imperial=True) == ("ft", 0.3048)
    assert units.SMALL_LENGTH.entry_unit(imperial=True) == ("in", 0.0254)
    quantities = (units.INDUCTANCE, units.CAPACITANCE, units.POWER, units.VOLTAGE, units.IMPEDANCE)
    assert [quantity.entry_unit()[0] for quantity in quantities] == ["µH", "pF", "W", "V", "Ω"]
