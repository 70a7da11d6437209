box(10)
