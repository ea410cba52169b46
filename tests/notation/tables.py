"""Test tables whose last column lists ways of typing one thing, with " | " between them."""

import pytest


def each(table):
    return [
        pytest.param(*shared, text, id=ascii(text[:30]))
        for *shared, texts in table
        for text in texts.split(" | ")
    ]
