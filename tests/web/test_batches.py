"""Work that a server's threads share."""

import os
import threading
from concurrent.futures import ThreadPoolExecutor
from operator import call

from grader.storage.batcher import Batcher
from grader.workflows import workers


def test_each_thread_gets_its_own_result_and_only_its_own_error():
    sizes, together = [], threading.Barrier(20)

    def invert_all(numbers):
        sizes.append(len(numbers))
        return [1 / number for number in numbers]

    invert = Batcher(invert_all, linger=0.05)

    def ask(number):
        together.wait()
        return invert(number)

    with ThreadPoolExecutor(20) as pool:
        zero, *others = [pool.submit(ask, number) for number in range(20)]
    assert [future.result() for future in others] == [1 / number for number in range(1, 20)]
    assert isinstance(zero.exception(), ZeroDivisionError)
    assert max(sizes) > 1


def test_a_standing_helper_works_elsewhere_and_its_failure_costs_only_time(monkeypatch):
    monkeypatch.setattr(workers, "helpers_for", lambda _: 1)
    helper = workers.StandingHelper(call)
    assert helper(os.getpid) == os.getpid()
    helper.start()
    assert helper(os.getpid) != os.getpid()
    helper.stop()
    assert helper(os.getpid) == os.getpid()
