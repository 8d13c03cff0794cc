"""The mark of what templates may read. It stands apart, so that an outline can be made without importing Jinja."""


class Plain:
    """A template may read the public attributes of these, but no methods."""
