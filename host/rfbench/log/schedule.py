"""When to take the rows of a log, and when to stop."""

import math
import signal
import time
from collections.abc import Generator

_LONGEST_SLEEP_S = 0.1


def ticks(interval_s: float, count: float, duration_s: float) -> Generator[float, None, None]:
    """Yields the seconds since the start, on a grid that does not drift. Late ticks are dropped.

    Ctrl-C and SIGTERM end it between ticks, so the row in hand is finished. A second one does not
    wait for a meter that has fallen silent.
    """
    stopping = False

    def stop(*_: object) -> None:
        nonlocal stopping
        if stopping:
            raise KeyboardInterrupt
        stopping = True

    handlers = {number: signal.signal(number, stop) for number in (signal.SIGINT, signal.SIGTERM)}
    start = time.monotonic()
    done = slot = 0
    try:
        while not stopping and done < count and slot * interval_s <= duration_s * (1 + 1e-9):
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
