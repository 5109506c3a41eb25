import pytest

import qdblas as qb


@pytest.fixture(params=[qb.dd, qb.qd])
def dtype(request):
    return request.param


@pytest.fixture(params=[qb.dd, qb.qd, qb.dd_complex, qb.qd_complex])
def kind(request):
    return request.param
