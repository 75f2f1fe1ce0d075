disable:
  - align-assignments
