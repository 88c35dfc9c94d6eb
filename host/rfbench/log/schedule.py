"""When to take the rows of a log, and when to stop."""

import math
import signal
import time
from collections.abc import Generator

_LONGEST_SLEEP_S = 0.1


def ticks(interval_s: float, count: float, duration_s: float) -> Generator[float, None, None]:
    """Yields the seconds since the start, on a grid that does not drift. Late ticks are dropped.

    Ctrl-C and SIGTERM end it between ticks, so the row in hand is always finished.
    """
    signals: list[int] = []
    handlers = {
        number: signal.signal(number, lambda caught, _: signals.append(caught))
        for number in (signal.SIGINT, signal.SIGTERM)
    }
    start = time.monotonic()
    done = slot = 0
    try:
        while not signals and done < count and slot * interval_s <= duration_s * (1 + 1e-9):
            elapsed_s = time.monotonic() - start
            if elapsed_s < slot * interval_s:
                time.sleep(min(slot * interval_s - elapsed_s, _LONGEST_SLEEP_S))
                continue
            yield elapsed_s
            done += 1
            slot = max(slot + 1, math.floor((time.monotonic() - start) / interval_s))
    finally:
        for number, handler in handlers.items():
            signal.signal(number, handler)
