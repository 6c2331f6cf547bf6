packages:
  - packages/*
  - tools/*
  - examples

# So that any script works on a fresh clone.
verifyDepsBeforeRun: install

# Every package's tests import this. The root cannot depend on it, since npm reads the root manifest to install from git.
publicHoistPattern:
  - '@meshwright/test-support'
  # This puts the commands in node_modules/.bin.
  - '@meshwright/cli'

confirmModulesPurge: false
ignoredBuiltDependencies:
  - esbuild
