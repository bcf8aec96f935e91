"""The time at which a batch is recorded. `--known-at` rests on it, so a wrong clock is named."""

from collections.abc import Sequence
from datetime import datetime, timedelta

from sqlalchemy import Connection

from events.dates import timestamp
from events.entry import Entry
from events.errors import InputError
from ledger import clock
from ledger.recording.staging import Batch
from ledger.store import postgresql
from ledger.store.snapshot import Snapshot

_DRIFT = timedelta(minutes=5)  # sound clocks differ by less
_LONGEST_REST = timedelta(days=400)  # a ledger in use is written at least once a year
_OTHER_DAY = timedelta(days=1)


def stamp(connection: Connection, batch: Batch, entries: Sequence[Entry]) -> str:
    """The server's time if there is a server. Only a `clock-reset` lets it precede the last event's."""
    own, server = clock.now(), postgresql.server_time(connection)
    now, last = server or own, batch.snapshot.head
    if not entries:
        return last.recorded_at
    if server and abs(own - server) > _OTHER_DAY:
        batch.warnings.append(
            f"this computer's clock says {_shown(own)}, and the server's {_shown(server)}. Events get the "
            "server's time, but a date left to its default comes from this computer. Set its clock."
        )
    if resets := [batch.targets[entry.seq] for entry in entries if entry.type == "clock-reset"]:
        for target in resets:
            _check_reset(batch.snapshot, target, now)
        entries[0].derived["clock_was"] = last.recorded_at
        return max(timestamp(now), batch.snapshot.up_to(resets[0].seq - 1).head.recorded_at)
    whose = "the server's" if server else "this computer's"
    if last.recorded_at > timestamp(now + _DRIFT):
        first = _first_ahead(batch.snapshot, now)
        batch.warnings.append(
            f"{whose} clock says {_shown(now)}, but event #{last.seq} was recorded at "
            f"{_shown(last.recorded_at)}, so new events get that time too. If this clock is wrong, set it. "
            f"If it is right, run `revledger reset-clock {first} --reason ...`."
        )
    elif last.seq and not server and last.recorded_at < timestamp(now - _LONGEST_REST):
        batch.warnings.append(
            f"{whose} clock says {_shown(now)}, long after the last event, at {_shown(last.recorded_at)}. "
            f"If it is wrong, set it; then, once this is recorded, run `revledger reset-clock {batch.first} "
            "--reason ...`."
        )
    return max(timestamp(now), last.recorded_at)


def _first_ahead(snapshot: Snapshot, now: datetime) -> int:
    return snapshot.known_at(timestamp(now + _DRIFT)) + 1


def _check_reset(snapshot: Snapshot, target: Entry, now: datetime) -> None:
    """The user names the event, so that a clock which is itself far behind cannot undo years of times."""
    first = _first_ahead(snapshot, now)
    if first > snapshot.head.seq:
        raise InputError(
            f"the clock says {_shown(now)}, and the last event was not recorded later than that, "
            "so there is nothing to reset. If this clock is the wrong one, set it first."
        )
    if target.seq != first:
        raise InputError(
            f"the clock says {_shown(now)}, so the first event with a wrong time would be #{first}, "
            f"not #{target.seq}. Check this clock, then name that event."
        )


def _shown(moment: datetime | str) -> str:
    text = moment if isinstance(moment, str) else timestamp(moment)
    return f"{text[:10]} {text[11:16]} UTC"
