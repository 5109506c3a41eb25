"""What needs an interpreter of its own: the import, and Ctrl-C."""

import functools
import subprocess
import sys

import pytest

import qdblas as qb


def run(program):
    """The limit is only there to end a test that has failed."""
    return subprocess.run([sys.executable, "-B", "-c", program], capture_output=True, text=True, timeout=120)


def test_importing_changes_nothing_for_other_dtypes():
    result = run("""if True:
        import numpy as np
        from numpy import vdot
        def results():
            z = np.array([[1 + 2j, 3], [4j, 5]]) / 7
            z.imag = z.real[::-1]
            table = np.genfromtxt(["1 a"], None, encoding=None)
            arrays = [z, z.imag, np.dot(z, z), np.fft.fft(z), np.linalg.inv(z), np.linspace(0, 1, num=4)]
            return np.dot, np.linalg.solve, repr([table, *arrays])
        before = results()
        from qdblas import qd_complex
        assert results() == before and vdot([qd_complex(1j)], [1j]) == 1""")
    assert result.returncode == 0, result.stderr


@pytest.mark.parametrize("spoil, cause", [
    ("np.__version__ = '1.23.5'", "from 1.24"),
    ("np.vdot = lambda: 0; np.vdot._implementation = len", "cannot be redirected")])
def test_a_numpy_that_would_be_wrong_is_refused(spoil, cause):
    last_line = run(f"import numpy as np; {spoil}; import qdblas").stderr.splitlines()[-1]
    assert last_line.startswith("ImportError: qdblas cannot work with NumPy") and cause in last_line


def test_the_function_inside_a_compiled_dispatcher_can_be_replaced():
    # From 1.25, NumPy's dispatchers hold their function in a read-only field, as a partial does.
    holder = functools.partial(min, 1, 2)
    assert qb._core.replace_field(holder, min, max) and holder() == 2
    assert not qb._core.replace_field(holder, min, max)


# Run to its end, each would pass the limit or write the last entry of `out`.
@pytest.mark.parametrize("work", ["qb.linalg.eigvals(np.resize(a, (2500, 2500)))",
                                  "np.matmul(square, square, out=out)", "np.power(square, square, out=out)",
                                  "np.power.reduce(np.broadcast_to(a[0], (10**6, 1000)))"])
def test_ctrl_c_interrupts_long_work(work, monkeypatch):
    monkeypatch.setenv("OMP_NUM_THREADS", "1")
    result = run(f"""if True:
        import signal, numpy as np, qdblas as qb
        a = np.asarray(qb.random(9973, qb.qd, 1), qb.qd)
        square, out = np.resize(a, (1200, 1200)), np.zeros((1200, 1200), qb.qd)
        signal.signal(signal.SIGALRM, signal.default_int_handler)
        try:
            signal.setitimer(signal.ITIMER_REAL, 0.2)
            {work}
        except KeyboardInterrupt:
            print(out[-1, -1], (a[:5] * 0 + 1).sum())""")
    assert (result.returncode, result.stdout) == (0, "0 5\n"), result.stderr
