/* Reads a number, and prints the sum of its digits. */
BEGINPROG DigitSum
  READ(number)
  IF (0 > number) THEN
    number := -number
  ENDIF
  sum := 0
  WHILE (number > 0) DO
    sum := sum + (number - number / 10 * 10)
    number := number / 10
  ENDWHILE
  PRINT(sum)
ENDPROG
