rules: nyiso
