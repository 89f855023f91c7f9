import pyarrow as pa
from hypothesis import given
from hypothesis import strategies as st

from transforms.common.arrays import combinations, mask

NUMBERS = st.integers(-3, 3) | st.sampled_from([-(2**63), 2**15, 2**63 - 1])


@given(st.lists(st.booleans() | st.none(), max_size=40), st.integers(0, 20))
def test_a_mask_holds_where_a_flag_is_true(flags, start):
    array, expected = pa.array(flags, pa.bool_()), [flag is True for flag in flags]
    assert mask(array.slice(start)).tolist() == expected[start:]
    assert mask(pa.chunked_array([array[:start], array[start:]])).tolist() == expected


@given(st.lists(st.tuples(NUMBERS, NUMBERS | st.none(), st.sampled_from(["a", "b", None])), max_size=30))
def test_equal_rows_and_only_those_share_a_number(rows):
    kinds = {"whole": pa.int64(), "blank": pa.int64(), "text": pa.string()}
    table = pa.table({name: pa.array([row[i] for row in rows], kinds[name]) for i, name in enumerate(kinds)})
    numbers, samples = combinations(table)
    assert [rows[position] for position in samples[numbers]] == rows
    assert len(samples) == len(set(rows))
