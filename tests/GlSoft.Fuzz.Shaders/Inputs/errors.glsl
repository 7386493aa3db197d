const int n = m; float a[n], b = (1, c;
void main() { if (x) { y; } else z; for (int i = 0; i < 1.0; i++) break; { sin(1.0; } return 1; }
