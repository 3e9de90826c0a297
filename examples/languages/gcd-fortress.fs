:: The greatest common divisor, in Fortress.
BEGIN Gcd
  READ(a), READ(b),
  WHILE (b > 0) DO
    r := a - a / b * b,
    a := b,
    b := r,
  END,
  PRINT(a),
END
