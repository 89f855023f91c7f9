"""Checks a cron expression and a time zone before anything is started."""

import asyncio
from datetime import datetime
from typing import NamedTuple
from zoneinfo import ZoneInfo

import tzlocal
from prefect.client.schemas.schedules import CronSchedule
from prefect.server.schemas import schedules as on_server

from data_contracts.text import Text
from transforms.common.errors import WrongCallError

_BAD_CRON = Text(
    '--cron "{cron}" names no time. Give the minute, hour, day, month and weekday: "30 2 * * *" is 02:30 daily.',
    '--cron "{cron}" не задаёт время. Нужны минута, час, день, месяц и день недели: "30 2 * * *" — ежедневно в 02:30.',
)
_BAD_ZONE = Text(
    'There is no time zone "{zone}". Give --timezone a name such as Europe/Moscow, Europe/Minsk or UTC.',
    'Часового пояса "{zone}" нет. Укажите в --timezone название вроде Europe/Moscow, Europe/Minsk или UTC.',
)
_NO_LOCAL_ZONE = Text(
    "This machine's time zone has no known name. Give one, such as --timezone Europe/Moscow.",
    "Не удалось определить часовой пояс этой машины. Укажите его, например: --timezone Europe/Moscow.",
)


class Timetable(NamedTuple):
    cron: str
    zone: str
    first_run: datetime


def checked_timetable(cron: str, zone: str | None) -> Timetable:
    zone = _local_zone() if zone is None else zone
    if not _is_zone(zone):
        raise WrongCallError(_BAD_ZONE.fill(zone=zone))
    try:
        # The 31st of February is well formed, but never comes.
        (first_run,) = asyncio.run(on_server.CronSchedule(cron=cron.strip(), timezone=zone).get_dates(n=1))
    except ValueError as error:
        raise WrongCallError(_BAD_CRON.fill(cron=cron)) from error
    return Timetable(cron.strip(), zone, first_run.astimezone(ZoneInfo(zone)))


def _is_zone(zone: str) -> bool:
    try:
        CronSchedule(cron="0 0 * * *", timezone=ZoneInfo(zone).key)
    except (ValueError, LookupError, OSError):
        return False
    return True


def _local_zone() -> str:
    try:
        zone = tzlocal.get_localzone_name()
    except (ValueError, LookupError, OSError):
        zone = None
    if not zone or not _is_zone(zone):
        raise WrongCallError(_NO_LOCAL_ZONE)
    return zone
