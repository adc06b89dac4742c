packages:
  - packages/*
  - verification
  - apps/*
  - release

# Their binaries come as ordinary packages, so their install scripts are not needed.
allowBuilds:
  esbuild: false
  msgpackr-extract: false
