"""What later observations tell: cohorts between censuses, back-tests and intervals."""
