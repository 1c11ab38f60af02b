"""From a duty to a unit: reading the duty, rating the candidates and choosing."""
