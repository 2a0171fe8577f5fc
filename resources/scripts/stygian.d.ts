// All that a Stygian script can use. For completion and type checks in your own editor, keep this file beside your
// script, and start the script with:  // @ts-check  and  /// <reference path="stygian.d.ts" />
//
// A value out of range, an unknown property or a removed object throws. Ask with `"isLocked" in object`.

/** The open project. A script can reach nothing else. */
declare const project: Project;
/** What the window shows and has selected. On the command line: the first level, and nothing. */
declare const selection: { readonly level: Level; readonly tiles: Tile[]; readonly objects: GameObject[] };
declare const console: ScriptConsole;

interface ScriptConsole {
    /** Prints a line. */
    log(...values: unknown[]): void;
    /** The same as log. */
    info(...values: unknown[]): void;
    /** Prints a warning, which the command line sends to standard error. */
    warn(...values: unknown[]): void;
    /** The same as warn. */
    error(...values: unknown[]): void;
}

/** Underworld's tiles count from 0,0 in the south-west, and those of the other games from the north-west. */
interface Point {
    readonly x: number;
    readonly y: number;
}

/** Its x and y are its lowest corner. */
interface Rectangle extends Point {
    readonly width: number;
    readonly height: number;
}

type Tiles = Rectangle | Point[];
/** The value of a field. A choice is its id where it has one, else its number, and can be set by its label too. */
type Value = number | boolean | string | Point | Rectangle | GameObject | null;

interface Project {
    /** "uw1", "uw2", "wolf3d" or "ultima7". */
    readonly game: string;
    readonly levels: Level[];
    /** What can be placed. */
    readonly items: { item: number; name: string; group: string }[];
    /** Where a new game starts. */
    readonly start: Tile | null;
    /** Null without a PLAYER.DAT. */
    readonly player: Player | null;
    readonly inventory: Inventory | null;
    /** Null without a STRINGS.PAK. */
    readonly strings: Strings | null;
    /** The ids of all else that can be edited: tables, conversations and so on. */
    readonly sheets: string[];
    /** One of the sheets. */
    sheet(id: string): Sheet;
    /** Levels count from 1. */
    level(number: number): Level;
    /** Fills an empty place with a level of rock. */
    addLevel(number: number): Level;
    /** Not in UW1, which always has nine. */
    removeLevel(number: number): void;
    /** What the Problems panel would list now. */
    problems(): Problem[];
    /** Applies every safe fix for an error, and returns what it fixed. */
    fixErrors(): Problem[];
    /** The ways to fix a problem. The safe one, if it has one, has the id "default". */
    fixesOf(problem: Problem): { id: string; label: string; needsTile: boolean }[];
    /** Applies one of them. A tile is on the problem's level. */
    fix(problem: Problem, id?: string, tile?: Point): void;
}

interface Problem {
    readonly rule: string;
    readonly severity: "error" | "warning";
    readonly level: number | null;
    readonly x: number | null;
    readonly y: number | null;
    readonly slot: number | null;
    readonly message: string;
}

interface Level {
    readonly number: number;
    readonly name: string;
    readonly width: number;
    readonly height: number;
    /** A snapshot in slot order, with contents, traps and triggers. */
    readonly objects: GameObject[];
    /** How many more objects and critters fit. */
    readonly capacities: { name: string; free: number; total: number }[];
    /** Wolfenstein's kills, treasure and secrets, at a difficulty from 0 to 2. Ultima VII's chunks, fixed and movable. */
    totals(difficulty?: number): { [id: string]: number };
    /** The ids of the level's own sheets, such as its texture lists. */
    readonly sheets: string[];
    /** One of the level's sheets. */
    sheet(id: string): Sheet;
    /** One tile. */
    tile(x: number, y: number): Tile;
    /** What is in that slot, or null. */
    object(slot: number): GameObject | null;
    /** Places an item on the tile x, y or inside another object, and sets the other values given. */
    addObject(values: NewObject): GameObject;

    /** These tiles, or all; at most 512 by 512. */
    tiles(where?: Tiles): Tile[];
    /** The tiles of a line that can be walked. */
    line(from: Point, to: Point): Tile[];
    /** The tiles of the ellipse in a rectangle. */
    ellipse(within: Rectangle): Tile[];
    /** The joined tiles that are open or rock like this one, and agree in these properties. */
    flood(start: Point, properties?: string[]): Tile[];
    /** Where the player can walk to. */
    reachable(): Tile[];

    /** Sets these values. Of a list, each tile gets one at random. */
    paint(where: Tiles, values: Paint): void;
    /** Opens the rock, with these values or those of the first tile. Open tiles stay. */
    carve(where: Tiles, values?: Paint): void;
    /** Turns the square corners of rock into diagonals. */
    smooth(where: Tiles): void;
    /** Joins two floors with slopes. */
    ramp(from: Point, to: Point, values?: Paint): void;
    /** Joins two floors with steps. */
    stairs(from: Point, to: Point, values?: Paint): void;

    /** Tiles with their objects and links. */
    copy(where: Tiles): Clip;
    /** Replaces tiles and objects, with the lowest corner at x, y. */
    paste(clip: Clip, x: number, y: number, orientation?: Orientation): void;
    /** Takes tiles elsewhere with every link kept, and leaves rock. */
    move(where: Tiles, x: number, y: number, orientation?: Orientation): void;

    /** The entry for one of the game's textures, which the level takes in if it must. */
    useTexture(property: TextureProperty, texture: number): number;
    /** One of the game's textures for another, everywhere or on these tiles. */
    replaceTexture(property: TextureProperty, from: number, to: number, where?: Tiles): void;
    /** Takes one of the game's floor textures. */
    setCeiling(texture: number): void;

    /** Ready-made arrangements of objects, triggers and traps. */
    readonly recipes: { id: string; description: string; inputs: string[] }[];
    /** Builds a recipe, and returns what the player meets first. */
    build(recipe: string, inputs: Record<string, Value>): GameObject;
    /** Leaves rock, and a small room where the player stands. */
    clear(): void;
    /** Becomes a copy of another level. */
    copyFrom(level: Level): void;
}

type TextureProperty = "floorTexture" | "wallTexture";
type Paint = { [Property in keyof TileValues]?: TileValues[Property] | TileValues[Property][] };
type NewObject = Partial<Omit<ObjectValues, "item">> & { item: number | string } & (Point | { inside: GameObject });

/** Mirrored east to west first, and then turned clockwise by 0 to 3 quarters. */
interface Orientation {
    mirrored?: boolean;
    turns?: number;
}

interface Clip {
    readonly width: number;
    readonly height: number;
}

interface HasFields {
    /** Its editable properties, with their ranges and choices. */
    readonly fields: Field[];
}

interface Field {
    readonly id: string;
    readonly label: string;
    readonly kind: "number" | "flag" | "choice" | "texture" | "tile" | "area" | "object" | "text";
    readonly minimum: number;
    readonly maximum: number;
    readonly choices: { value: number | string; label: string }[];
}

type TileType =
    | "solid" | "open"
    | "diagonalSE" | "diagonalSW" | "diagonalNE" | "diagonalNW"
    | "slopeN" | "slopeS" | "slopeE" | "slopeW";

/** A tile has those of its game, and throws on the others. */
interface TileValues {
    // Underworld
    type: TileType;
    /** 0 to 15. Objects on the floor follow it. */
    height: number;
    /** These two are entries of the level's texture lists. */
    floorTexture: number;
    wallTexture: number;
    noMagic: boolean;
    light: boolean;
    holdsDoorOpen: boolean;
    spare: boolean;

    // Wolfenstein: the codes of planes 0 and 1
    wall: number;
    thing: number;

    // Ultima VII. Setting the ground gives the place a chunk of its own first, unless the toolbar says otherwise.
    /** 32 times the shape, plus the frame. */
    ground: number;
    shape: number;
    frame: number;
    chunk: number;
    readonly chunkUses: number;
}

interface Tile extends TileValues, Point, HasFields {
    readonly level: Level;
    /** What lies directly on it. */
    readonly objects: GameObject[];
    /** Walking onto the tile sets off a door or a trap. Returns the trigger. */
    linkTo(target: GameObject | Point): GameObject;
}

interface GameObject extends ObjectValues, Point, HasFields {
    readonly name: string;
    /** What it does or says, in a sentence. */
    readonly description: string;
    readonly category: "item" | "creature" | "door" | "fixture" | "scenery" | "trap" | "trigger";
    /** Null for what the player carries. */
    readonly level: Level | null;
    readonly holder: GameObject | null;
    readonly contents: GameObject[];
    /** Onto a tile, and out of its holder. */
    moveTo(x: number, y: number): void;
    /** Into a container, a critter or a trap. */
    putInside(holder: GameObject): void;
    /** Clockwise, to the next heading that suits it. */
    turn(steps?: number): void;
    /** With its contents, onto this tile or its own. */
    duplicate(x?: number, y?: number): GameObject;
    /** As the link tool does: a switch toggles a door, a key fits a lock, a teleport leads to a tile.
     * The lock of a key and the tile of a teleport may be on another level. */
    linkTo(target: GameObject | Point): GameObject;
    /** Makes a step follow this condition when it holds, or when it fails. */
    linkOutcome(holds: boolean, step: GameObject): void;
    /** Takes the step that follows this trigger or trap off it. */
    unlinkFrom(step: GameObject): void;
    /** With its contents, and the triggers of a trap. */
    remove(): void;
}

/** The inspector's fields. An object has those that suit its item; the ones with "?" throw on the others. */
interface ObjectValues {
    item: number;
    /** Underworld only. What the player carries has a place instead. */
    tile: Point;
    place?: string | number;
    elevation?: number;
    facing?: number;

    // Items
    quantity?: number;
    condition?: number;
    belongsTo?: number;
    enchantment?: number;
    charges?: number;
    text?: number;
    wording?: string;
    style?: number;
    picture?: number;
    surface?: number;
    isOn?: boolean;
    position?: number;

    // Doors, chests, locks and keys
    state?: number;
    swing?: number;
    isSpiked?: boolean;
    lock?: number;
    isLocked?: boolean;
    keyNumber?: number;
    pickDifficulty?: number;
    survivesUnlocking?: boolean;

    // Critters
    hitPoints?: number;
    attitude?: number;
    goal?: number;
    home?: Point;
    conversation?: number;
    talkedTo?: boolean;
    powerful?: boolean;
    loner?: boolean;
    ally?: boolean;

    // Triggers
    trap?: GameObject | null;
    target?: Point;
    repeats?: boolean;
    byPlayer?: boolean;
    byCritters?: boolean;
    byObjects?: boolean;
    searchDifficulty?: number;
    interval?: number;
    threshold?: number;
    stepsTexture?: boolean;
    isPressed?: boolean;

    // Traps that move or harm the player
    destination?: Point;
    destinationLevel?: number;
    turnsPlayer?: boolean;
    arrivalFacing?: number;
    dropsPlayer?: boolean;
    losesMap?: boolean;
    amount?: number;
    missile?: number;
    poisons?: boolean;
    spell?: number;
    victimKind?: number;
    upwardSpeed?: number;
    leastSpeed?: number;
    stopsMotion?: boolean;

    // Traps that set or test something
    variable?: number;
    variableCount?: number;
    operation?: number;
    operand?: number;
    raisesClock?: boolean;
    expected?: number;
    joining?: number;
    wanted?: number;
    leastCount?: number;
    mustBeWorn?: boolean;
    skill?: number;
    /** Also the lowest setting at which a Wolfenstein enemy appears. */
    difficulty?: number | "easy" | "medium" | "hard";
    rollsDice?: boolean;
    dividingHeight?: number;
    acceptsAbove?: boolean;
    acceptsBelow?: boolean;

    // Traps that change the level
    object?: GameObject | null;
    doorAction?: number;
    replacesLock?: boolean;
    creates?: number;
    failureChance?: number;
    area?: Rectangle;
    tileType?: TileType | number;
    tileHeight?: number;
    tileFloor?: number;
    tileWall?: number;
    steps?: number;
    lowerBound?: number;
    upperBound?: number;
    isRising?: boolean;
    topHeight?: number;
    bottomFloor?: number;
    topFloor?: number;
    bridgeAction?: number;
    bridgeHeight?: number;
    length?: number;
    direction?: number;

    // Action traps, by their action
    action?: number;
    cameraX?: number;
    cameraY?: number;
    cameraZ?: number;
    cameraHeading?: number;
    baseHeight?: number;
    baseZ?: number;
    race?: number;
    strength?: number;
    move?: number;
    rise?: number;
    newValue?: number;
    machine?: number;
    phase?: number;
    firstEntry?: number;
    lastEntry?: number;
    halfWidth?: number;
    halfDepth?: number;
    wallsToo?: boolean;
    iceFloor?: number;
    brokenFloor?: number;
    switchState?: number;
    mask?: number;
    heights?: number;
    graffitiSet?: number;
    hides?: boolean;
    character?: number;
    upperHalf?: boolean;
    allOfThem?: boolean;
    targetsPlayer?: boolean;
    side?: number;

    // Other traps
    message?: number;
    effect?: number;
    effectValue?: number;
    experience?: number;

    // Wolfenstein
    patrols?: boolean;
    ambush?: boolean;
    code?: number;

    // Ultima VII. Only fixed objects can be changed.
    frame?: number;
    lift?: number;
    readonly movable?: boolean;
    readonly eggType?: number;
    readonly trigger?: number;
    readonly distance?: number;
    readonly probability?: number;
    readonly nocturnal?: boolean;
    readonly once?: boolean;
    readonly hatched?: boolean;
    readonly resets?: boolean;
    readonly data1?: number;
    readonly data2?: number;
    readonly data3?: number;

    // As the file stores them
    readonly slot: number;
    flags: number;
    doorDirection: boolean;
    invisible: boolean;
    xpos: number;
    ypos: number;
    zpos: number;
    heading: number;
    quality: number;
    owner: number;
    isQuantity: boolean;
    link: number;
    readonly next: number;
    mobileHitPoints?: number;
    travelDirection?: number;
    timingByte?: number;
    goalWord?: number;
    moodWord?: number;
    destinationWord?: number;
    recentDamage?: number;
    lastAttacker?: number;
    speedByte?: number;
    motionByte?: number;
    animationByte?: number;
    path?: number;
    facingByte?: number;
    alertByte?: number;
    whoami?: number;
}

interface Sheet {
    readonly id: string;
    readonly title: string;
    readonly rows: Row[];
    /** By the key that the text form shows. */
    row(key: number | string): Row;
    /** A row with this key, or after the last. Not every sheet can grow. */
    add(key?: number | string): Row;
}

/** It has the fields of its sheet. */
interface Row extends HasFields {
    readonly row: string;
    readonly rowName: string;
    /** Not every sheet can shrink. */
    remove(): void;
    [field: string]: any;
}

/** It also has each skill, quest flag and variable: see its fields. */
interface Player extends Row {
    name: string;
    strength: number;
    dexterity: number;
    intelligence: number;
}

interface Inventory {
    /** From the head to the backpack. */
    readonly places: string[];
    /** With the contents of containers. */
    readonly objects: GameObject[];
    /** What is in that place, or null. */
    at(place: string): GameObject | null;
    /** Into the place given, inside a container, or into the backpack. */
    addObject(values: Partial<Omit<ObjectValues, "item">> & { item: number | string; place?: string; inside?: GameObject }): GameObject;
    /** To another place. */
    move(object: GameObject, place: string): void;
}

interface Strings {
    /** One string. */
    get(block: number, index: number): string;
    /** Replaces a string, or adds one at the end of its block. */
    set(block: number, index: number, text: string): void;
    /** How many strings the block has. */
    count(block: number): number;
}
