"""Typing, presets, going back, refusals and paging: what all the forms share."""

import gc

import pytest

from support.screens import read_message, watch


@pytest.mark.parametrize(
    "number", ["-9999", "-999.9", "-4.444", "-.9999", "-0.9999", "-.009999", "1000", "5.678"]
)
def test_a_signed_four_digit_value_takes_at_most_25_presses(tools, meter, monkeypatch, number):
    tools.open("hairpin")
    tools.answer("", "")
    presses, press = [], meter.press
    monkeypatch.setattr(meter, "press", lambda key: (presses.append(key), press(key)))
    meter.type(number)
    assert len(presses) <= 25
    meter.press("F")
    assert f"{float(number):g}" in meter.top_line + meter.bottom_line


def test_no_character_takes_more_than_three_presses(tools, meter, monkeypatch):
    tools.open("hairpin")
    tools.answer("")
    presses, press = [], meter.press
    monkeypatch.setattr(meter, "press", lambda key: (presses.append(key), press(key)))
    for digit in "0123456789":
        presses.clear()
        meter.type("1" + digit)
        assert len(presses) <= 1 + 2 + 3 + 2  # TYPE, the 1, the digit and OK
        meter.press("F")
        assert meter.top_line == f"Load R      1{digit} Ω"


@pytest.mark.parametrize(
    ("name", "before", "preset", "filled"),
    [
        ("wire", 0, "40m", ["7.1"]),
        ("stub", 3, "RG-6", ["75", "0.83"]),
        ("line", 1, "LMR-400", ["50", "0.85", "0.124805", "0.000187"]),
        ("coil", 4, "12 AWG", ["2.05253"]),
        ("vertical", 7, "sea water", ["5000", "80"]),
    ],
)
def test_a_preset_fills_fields_and_shows_each(tools, meter, name, before, preset, filled):
    tools.open(name)
    tools.answer(*[""] * before, preset)
    for number in filled:
        assert f" {number}" in meter.top_line + meter.bottom_line
        meter.press("C")


def test_what_a_preset_filled_can_be_changed(tools):
    tools.solve("line", "30", "RG-213", "", "0.5")
    assert tools.results()["Half wave"] == "2.498 m"


def test_a_shortened_label_takes_turns_with_the_whole_one(tools, meter):
    tools.open("vertical")
    tools.answer(*[""] * 7)
    assert {top for top, _ in watch(meter, 3.2, 0.2)} == {"Cond     10 mS/m", "Conductivity    "}


def test_f_steps_back_and_then_out(tools, meter):
    tools.open("pad")
    tools.answer("6", "")
    tops = []
    for _ in range(3):
        meter.press("F")
        tops.append(meter.top_line)
    assert tops == ["Input Z     50 Ω", "Loss        6 dB", "Attenuator      "]


def test_a_choice_decides_what_is_asked_next(tools, meter):
    tools.open("cable")
    tools.answer("short-or-open", "return loss", "0.6")
    assert meter.top_line == "Tuner loss  0 dB"
    tools.accept_the_rest()
    assert tools.results()["Matched loss"] == "0.300 dB"


@pytest.mark.parametrize(("typed", "doubt"), [("0.3", "0.792 dB"), ("0.300", "0.007 dB")])
def test_a_readings_last_digit_sets_the_uncertainty(tools, typed, doubt):
    tools.solve("cable", "", "", "", "", typed, typed)
    assert tools.results()["Give or take"] == doubt


def test_a_number_out_of_range_is_refused_in_the_users_units(tools, meter):
    tools.use_imperial()
    tools.open("vertical")
    tools.answer("", "2000")
    assert read_message(meter) == "Height must be from 3.937 in to 1640 ft."
    meter.type("60")
    assert meter.top_line == "Top branches   4"
    meter.type("2.5")
    assert read_message(meter) == "Top branches must be a whole number."


def test_an_impossible_design_says_why_and_lists_the_inputs(tools, meter):
    tools.solve("pad", "4.5", "", "70")
    assert read_message(meter) == "These impedances need a loss of at least 5.19 dB."
    assert meter.lines == ("Loss      4.5 dB", "PREV  NEXT  EDIT")
    meter.choose("EDIT")
    meter.type("5.19")
    assert tools.results()["Least loss"] == "5.181 dB"


def test_a_trap_is_corrected_from_its_results(tools, meter):
    tools.solve("trap")
    tools.edit("Seen low")
    meter.type("9.85")
    assert read_message(meter) == "A correction needs both seen resonances."
    meter.type("14.35")
    assert tools.results()["Trap C        #1"] == "77.21 pF"


def test_edit_changes_one_input_and_answers_at_once(tools, meter):
    tools.solve("pad", "4")
    tools.edit("Loss")
    meter.type("20")
    assert tools.results()["Shunt         #1"] == "10.10 Ω"


def test_f_undoes_an_edit_that_was_refused(tools, meter):
    tools.solve("pad", "10", "", "75")
    before = tools.pages()
    tools.edit("Loss")
    meter.type("1")
    read_message(meter)
    meter.press("F")
    meter.press("F")
    assert tools.pages() == before
    meter.restart()
    tools.open("pad")
    assert meter.top_line == "Loss       10 dB"


def test_an_optional_input_can_be_cleared_again(tools, meter):
    tools.solve("line", *[""] * 7, "100", "0")
    assert tools.results()["Quarter-wave Z0"] == "70.71 Ω"
    tools.edit("Load R")
    meter.choose("CLEAR", "SKIP")
    assert set(tools.results()) == {"Quarter wave", "Half wave"}


def test_a_pair_of_optional_inputs_can_be_cleared_one_after_the_other(tools, meter):
    tools.solve("trap", *[""] * 6, "9.85", "14.35")
    tools.edit("Seen low")
    meter.choose("CLEAR", "SKIP")
    read_message(meter)
    meter.pick("14.35")
    meter.choose("CLEAR", "SKIP")
    assert tools.results()["Trap C"] == "52.69 pF"


def test_nothing_keeps_a_form_once_it_is_left(tools, meter):
    """On the Pico, one form would keep all of the tools' code in the heap."""

    def forms():
        gc.collect()
        return sum(type(each).__name__ == "CalculatorForm" for each in gc.get_objects())

    before = forms()
    tools.open("wire")
    meter.press("A")
    assert forms() == before + 1
    meter.hold("F")
    assert forms() == before


def test_b_turns_back_but_no_key_skips_a_warning(tools, meter):
    for key in "ABC":
        tools.solve("gamma")
        meter.press(key)
        assert meter.top_line == "point. Make it  "
        meter.hold("F")
    tools.solve("vertical", "", "", "2")  # a T has no warning
    meter.press("B")
    assert meter.top_line == "Gain            "
