"""From a survey's records, one row a person, to a table. Records are only ever held in memory."""
