"""How codes are spelled: reading them with Lark, and writing them from the same grammar."""
