packages:
  - packages/*
  - tools/*
  - examples

# So that any script works on a fresh clone.
verifyDepsBeforeRun: install
