box(20)
