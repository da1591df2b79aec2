"""Find codes and described units in what people write. `checking` gives the verdicts on them."""
