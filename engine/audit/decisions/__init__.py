"""The reviewer's sheet of remarks and decisions, carried from one revision of a schedule to the next."""
