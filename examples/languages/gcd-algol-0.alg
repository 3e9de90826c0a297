co The greatest common divisor, in Algol-0.
begin
  read(a); read(b);
  while b /= 0 do
    r := a - a / b * b;
    a := b;
    b := r
  endwhile;
  print(a)
end
