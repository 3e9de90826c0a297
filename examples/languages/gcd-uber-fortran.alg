c The greatest common divisor, in Über-Fortran, whose only loop counts.
PROGRAM Gcd
  INTEGER a, b, r
  READ*, a, b
  DO step = 1, 100
    IF (b .NE. 0) THEN
      r = a - a / b * b
      a = b
      b = r
    ENDIF
  ENDDO
  PRINT*, a
END
