"""What every part shares: ages, sexes, places, population, and notices as data."""
