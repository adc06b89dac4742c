packages:
  - packages/*
  - verification
  - apps/*
  - release

# Its binary comes as an ordinary package, so its install script is not needed.
allowBuilds:
  esbuild: false
