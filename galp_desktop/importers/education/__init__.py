"""Tables of people by level of education, and of rates.

The one reader finds a file's series. They become either `cells`, `counts` and a `table`, or
`schedules` and the `rates` of a scenario.
"""
