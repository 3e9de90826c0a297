BEGINPROG Lines2   // a comment ends with its line

  READ(n) /* but this one
  /* nests */ and hides a line end */
  WHILE (n > 0) DO
    IF (n = 2) THEN
    ELSE
      PRINT(n)
    ENDIF
    n := n + -1
  ENDWHILE
ENDPROG
/*
input: 3
prints: 3
prints: 1
*/
