import signal
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress

import pytest

from sondage import ctrl_c


@pytest.fixture
def handled_by():
    before = signal.getsignal(signal.SIGINT)
    yield lambda handler: signal.signal(signal.SIGINT, handler)
    signal.signal(signal.SIGINT, before)


def swallowed():
    with suppress(KeyboardInterrupt):
        signal.raise_signal(signal.SIGINT)


def disguised():
    swallowed()
    raise RuntimeError("Query interrupted")


@pytest.mark.parametrize("work", [swallowed, disguised])
def test_ctrl_c_outlives_code_that_hides_it(handled_by, work):
    handled_by(signal.default_int_handler)
    with pytest.raises(KeyboardInterrupt), ctrl_c.never_lost(), ctrl_c.never_lost():
        work()
    assert signal.getsignal(signal.SIGINT) is signal.default_int_handler


def test_a_program_with_its_own_handler_keeps_it(handled_by):
    presses = []
    handled_by(lambda number, _: presses.append(number))
    with ctrl_c.never_lost():
        signal.raise_signal(signal.SIGINT)
    assert presses == [signal.SIGINT]


def test_other_errors_pass_in_any_thread():
    def fail():
        with ctrl_c.never_lost():
            raise LookupError

    with pytest.raises(LookupError):
        fail()
    with pytest.raises(LookupError), ThreadPoolExecutor(1) as pool:
        pool.submit(fail).result()
