packages:
  - packages/*
  - apps/*
  - tooling/*

verifyDepsBeforeRun: install

ignoredBuiltDependencies:
  - esbuild
  - msgpackr-extract
