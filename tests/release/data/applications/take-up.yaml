# A file may leave its format out.
line: rex
bore: 2..2-1/2
housing: take-up
travel: 12 in
