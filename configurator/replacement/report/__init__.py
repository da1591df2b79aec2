"""Put a graded unit into words: its differences, its findings and what to check."""
