"""What users' models and programs rely on. A released line of `fixtures/interface.txt` is never removed."""

from interface import current, pinned


def test_nothing_released_is_lost_or_changed():
    assert sorted(pinned() - current()) == []


def test_everything_public_is_pinned():
    assert sorted(current() - pinned()) == [], "If these are meant to stay, run tests/support/interface.py."
