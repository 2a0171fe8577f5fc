project.level(1).tile(1400, 1400).ground = 33; project.level(1).addObject({ item: project.items[0].item, x: 1401, y: 1400, lift: 3 });
