project.level(1).tile(2, 2).wall = 9; project.level(1).tile(3, 2).thing = 52;
