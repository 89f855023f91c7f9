import hashlib
import random

import pytest

from transforms.inbox.listing import identify, walk


@pytest.mark.parametrize("size_bytes", [1, 2**16 - 1, 2**16, 2**16 + 1, 2**20])
def test_every_byte_of_a_file_is_hashed(tmp_path, size_bytes):
    content = random.Random(size_bytes).randbytes(size_bytes)
    (tmp_path / "painting.csv").write_bytes(content)
    [file], _ = identify(list(walk(tmp_path)))
    assert file.sha256 == hashlib.sha256(content).hexdigest()
