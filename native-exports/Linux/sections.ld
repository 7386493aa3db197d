/* The bounds of the library's writable sections, for fork.c. */
HIDDEN(data_start = ADDR(.data));
HIDDEN(data_end = ADDR(.data) + SIZEOF(.data));
HIDDEN(bss_start = ADDR(.bss));
HIDDEN(bss_end = ADDR(.bss) + SIZEOF(.bss));
HIDDEN(hydrated_start = ADDR(.hydrated));
HIDDEN(hydrated_end = ADDR(.hydrated) + SIZEOF(.hydrated));
