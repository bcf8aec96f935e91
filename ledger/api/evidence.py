"""Keeping documents with events, and getting them back."""

from pathlib import Path
from typing import Unpack

from events.errors import InputError, StoreError, quoted
from events.evidence import Evidence, documents_of
from ledger.api.recording import WriteOptions, append
from ledger.api.view import View
from ledger.documents.evidence_files import save_documents
from ledger.readers.options import File
from ledger.recording.evidence import listed, read_document
from ledger.recording.receipts import Receipt
from projections.timeline.timeline import retractions, with_attachments


def attach(
    view: View,
    target: int | str,
    *files: File,
    ref: str | None = None,
    note: str | None = None,
    **options: Unpack[WriteOptions],
) -> Receipt:
    """Keep documents with an earlier event. One that it already has is skipped."""
    given = [*files, *(own for own in listed(options.get("attach", ())) if not isinstance(own, tuple))]
    if not given:
        raise InputError("name at least one file to attach.")
    if ref and given[1:]:
        raise InputError("a ref names one event, and each document makes one. Attach them one at a time.")
    entry = view.visible().find(target)
    if entry.type == "attachment":
        raise InputError(f"{entry.title} is itself a document. Attach to #{entry.derived['target']} instead.")
    held = evidence(view, entry.seq)
    documents = [
        read_document(file, view.database.location.path)._replace(for_every_event=False) for file in given
    ]
    fresh = [document for document in documents if document.evidence not in held]
    shared = {"type": "attachment", "target": entry.seq, "ref": ref, "note": note}
    options["attach"] = fresh
    receipt = append(
        view,
        [shared | {"name": own.evidence.name, "sha256": own.evidence.sha256} for own in fresh],
        **options,
    )
    return receipt._replace(skipped=receipt.skipped + len(documents) - len(fresh))


def evidence(view: View, seq_or_ref: int | str) -> list[Evidence]:
    """An event's documents: those recorded with it, then those attached later and not retracted."""
    snapshot = view.visible()
    entry = snapshot.find(seq_or_ref)
    stream = snapshot.stream(entry.stream)
    entry = next(own for own in with_attachments(stream, retractions(stream)) if own.seq == entry.seq)
    return list(documents_of(entry))


def document(view: View, seq_or_ref: int | str, sha256: str) -> bytes:
    """The bytes of one of an event's documents, checked against its hash."""
    view = view.at()
    named = next((own for own in evidence(view, seq_or_ref) if own.sha256 == sha256), None)
    if named is None:
        raise InputError(f"that event has no document {quoted(sha256)}. See `revledger evidence`.")
    content = view.visible().document(sha256)
    if content is None:
        raise StoreError(
            f"The stored document {named.name} has been changed or removed. Run `revledger verify`."
        )
    return content


def save_evidence(view: View, seq_or_ref: int | str, folder: File) -> list[Path]:
    """Write an event's documents into a folder, in the order of `evidence`. No other file is replaced."""
    view = view.at()
    contents = [(own, document(view, seq_or_ref, own.sha256)) for own in evidence(view, seq_or_ref)]
    return save_documents(Path(folder), contents)
