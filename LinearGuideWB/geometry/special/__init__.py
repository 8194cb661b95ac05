"""The shapes of the special forms. They are cut, since their holes and channels lie in many directions."""
