"""The documents that events name, each stored once under the SHA-256 of its bytes."""

from collections.abc import Mapping
from hashlib import sha256

from sqlalchemy import Connection, Integer, func, select

from ledger.store.schema import documents


def document_hash(content: bytes) -> str:
    return sha256(content).hexdigest()


def stored_size(connection: Connection, digest: str) -> int | None:
    """None if there is no such document. Its bytes are not loaded."""
    query = select(func.length(documents.c.content, type_=Integer)).where(documents.c.hash == digest)
    size: int | None = connection.scalar(query)
    return size


def insert_documents(connection: Connection, contents: Mapping[str, bytes]) -> None:
    for digest, content in contents.items():
        if stored_size(connection, digest) is None:
            connection.execute(documents.insert(), {"hash": digest, "content": content})


def sound_document(connection: Connection, digest: str) -> bytes | None:
    """None if it is gone, or is not what its hash says."""
    # Untyped, so that whatever was put in its place comes back to be judged.
    mark = "?" if connection.dialect.name == "sqlite" else "%s"
    query = f"SELECT content FROM {documents.name} WHERE hash = {mark}"
    content = connection.exec_driver_sql(query, (digest,)).scalar()
    return content if isinstance(content, bytes) and document_hash(content) == digest else None


def stored_hashes(connection: Connection) -> list[str]:
    return list(connection.scalars(select(documents.c.hash)))
