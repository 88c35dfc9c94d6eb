import math

import pytest

from rfbench.log import schedule


class Clock:
    now_s = 0.0

    def monotonic(self):
        return self.now_s

    def sleep(self, seconds):
        self.now_s += seconds + 0.001  # every sleep overruns


@pytest.fixture
def clock(monkeypatch):
    monkeypatch.setattr(schedule, "time", clock := Clock())
    return clock


def test_ticks_do_not_drift(clock):
    times_s = list(schedule.ticks(0.1, math.inf, 100))
    assert (len(times_s), times_s[-1]) == (1001, pytest.approx(100, abs=0.002))


def test_a_slow_row_is_not_made_up_for_with_a_burst(clock):
    times_s = []
    for elapsed_s in schedule.ticks(1, 4, math.inf):
        times_s.append(elapsed_s)
        clock.sleep(5.5 if len(times_s) == 1 else 0)
    assert times_s == pytest.approx([0, 5.5, 6, 7], abs=0.01)
