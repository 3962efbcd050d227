"""Tables of people by level of education, and of rates, recognised by what their labels mean.

A sheet's `headings` give its `layout`. Each of its `figures` gets the labels of its row and column,
and `picking` keeps those of one country and year. They become either `cells`, `counts` and a
`table`, or `schedules` and the `rates` of a scenario.
"""
