// Zeroing a frame of vectors on every call would cost the short inner functions a good part of their time.
[module: System.Runtime.CompilerServices.SkipLocalsInit]
