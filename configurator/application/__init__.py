"""An application as its engineer describes it: a shaft, its loads, a duty and surroundings."""
