"""What comes before any flow. Prefect is imported only once it has been told to keep quiet."""

import importlib.util
from collections.abc import Iterator
from contextlib import contextmanager

from data_contracts.text import Text
from flows.quiet import quiet_prefect
from transforms.common.errors import WrongCallError

_NO_EXTRA = Text(
    'A run on a cluster needs Dask. In the project\'s folder, run: pip install ".[cluster]"',
    'Для расчёта на кластере нужен Dask. В папке проекта выполните: pip install ".[cluster]"',
)


@contextmanager
def prepared(cluster: str | None) -> Iterator[None]:
    with quiet_prefect(*(["prefect_dask"] if cluster and _has_dask() else [])):
        check_cluster(cluster)
        yield


def check_cluster(address: str | None) -> None:
    if not address:
        return
    if not _has_dask():
        raise WrongCallError(_NO_EXTRA)
    from flows.cluster import check_address

    check_address(address)


def _has_dask() -> bool:
    return all(map(importlib.util.find_spec, ("prefect_dask", "distributed")))
