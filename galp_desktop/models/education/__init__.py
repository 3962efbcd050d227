"""Multi-state projection by sex, five-year age group and level of education.

Start with `engine.step`, which is the model. `assumptions` turns a scenario into the rates that it
applies, and `projection` turns its counts into indicators. docs/education-method.md has the
equations with worked examples.

Shapes are written as [period, sex, age, level]; `axes` says what each axis holds. Shares and
probabilities are proportions, unless a name says percent. The sources are:

- Goujon and Wils (1996), The importance of education in future population, IIASA WP-96-138.
- KC and others (2008), Projection of populations by level of educational attainment, age and sex
  for 120 countries for 2005-2050, IIASA IR-08-038.
- Courbage, New demographic scenarios in the Mediterranean region.
- Ecker, Tanzania: fertility, education, future population size and composition.
"""
