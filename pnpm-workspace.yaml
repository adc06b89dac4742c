packages:
  - packages/*
  - verification
  - apps/*
