co The greatest common divisor, in Supralgol. co
begin
  read(a); read(b);
  while b /= 0 do
    r := a - a / b * b;
    a := b;
    b := r
  od;
  print(a)
end
