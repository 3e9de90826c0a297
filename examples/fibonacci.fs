/* The Fibonacci numbers below 100. */
BEGINPROG Fibonacci
  current := 1
  next := 1
  WHILE (100 > current) DO   // the only comparisons are = and >
    PRINT(current)
    sum := current + next
    current := next
    next := sum
  ENDWHILE
ENDPROG
